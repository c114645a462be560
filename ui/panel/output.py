"""Where a run's result goes."""

from __future__ import annotations

import os
from datetime import datetime
from pathlib import Path

from qgis.core import QgsProject
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import QSignalBlocker, QStandardPaths

from ...core.errors import InputError
from ...core.text import tr
from ..results.output import free_name
from .choices import Choices
from .widgets import Section, ask, hint_label

FILE_FILTER = "GeoPackage (*.gpkg)"


def results_folder(project: QgsProject) -> Path:
    """Beside the project. Not a temporary folder: these plans may be all that a team has."""
    if project.homePath():
        return Path(project.homePath())
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    return Path(documents or Path.home()) / "Relief Tours"


class OutputSection(Section):
    def __init__(self, choices: Choices) -> None:
        super().__init__(tr("Result file"))
        self._choices = choices
        self.file = QgsFileWidget()
        self.file.setAccessibleName(tr("Result file"))
        self.file.setStorageMode(QgsFileWidget.StorageMode.SaveFile)
        self.file.setFilter(FILE_FILTER)
        self.file.setConfirmOverwrite(False)  # asked at each run instead
        self.file.lineEdit().setPlaceholderText(tr("A new file for each run"))
        self._where = hint_label()
        self.add_wide(self.file)
        self.add_wide(self._where)
        self.file.fileChanged.connect(choices.set_output)

    def set_path(self, path: Path | str) -> None:
        self._choices.set_output(str(path))

    def display(self) -> None:
        output = self._choices.setup.output
        if self.file.filePath() != output:
            with QSignalBlocker(self.file):
                self.file.setFilePath(output)
        # With places to break the line at.
        folder = str(results_folder(self._choices.project)).replace(os.sep, f"{os.sep}\u200b")
        self._where.setText(tr("If left empty, results go to {folder}").format(folder=folder))

    def next_path(self) -> Path | None:
        """For the run about to start. None if the user thinks better of it."""
        folder = results_folder(self._choices.project)
        chosen = self._choices.setup.output.strip()
        path = folder / Path(chosen or f"water_plans_{datetime.now():%Y-%m-%d_%H%M}").expanduser()
        if path.suffix.lower() != ".gpkg":
            path = path.with_name(f"{path.name}.gpkg")
        if path.parent == folder:
            _make(folder)
        return self._ask_about(path) if chosen and path.exists() else free_name(path)

    def _ask_about(self, path: Path) -> Path | None:
        paths = {tr("Keep both"): free_name(path), tr("Replace it"): path}
        return paths.get(ask(self, tr('"{file}" exists already.').format(file=path.name), *paths))


def _make(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        message = tr('The folder {folder} cannot be made. Choose another under "Result file".')
        raise InputError(message.format(folder=folder)) from error
