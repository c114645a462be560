"""Where a run's result goes."""

from __future__ import annotations

import os
from datetime import datetime
from pathlib import Path

from qgis.PyQt.QtCore import QSignalBlocker

from ...core.util.text import tr
from ..results.files.drafts import free_name
from ..widgets.files import output_box, output_path, results_folder
from ..widgets.labels import hint_label
from ..widgets.layouts import Section
from ..widgets.prompts import ask
from .choices import Choices


class OutputSection(Section):
    def __init__(self, choices: Choices) -> None:
        super().__init__(tr("Result file"))
        self._choices = choices
        self.file = output_box()
        self.file.setAccessibleName(tr("Result file"))
        self.file.setConfirmOverwrite(False)  # asked at each run instead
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
        chosen = self._choices.setup.output.strip()
        name = chosen or f"water_plans_{datetime.now():%Y-%m-%d_%H%M}"
        path = output_path(self._choices.project, name)
        return self._ask_about(path) if chosen and path.exists() else free_name(path)

    def _ask_about(self, path: Path) -> Path | None:
        paths = {tr("Keep both"): free_name(path), tr("Replace it"): path}
        return paths.get(ask(self, tr('"{file}" exists already.').format(file=path.name), *paths))
