"""Where the GeoPackages go that the panel and its dialogs make."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

from qgis.core import QgsProject
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import QStandardPaths

from ...core.util.text import tr

FILE_FILTER = "GeoPackage (*.gpkg)"


def results_folder(project: QgsProject) -> Path:
    """Beside the project. Not a temporary folder: these plans may be all that a team has."""
    if project.homePath():
        return Path(project.homePath())
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    return Path(documents or Path.home()) / "Relief Tours"


def output_box() -> QgsFileWidget:
    box = QgsFileWidget()
    box.setStorageMode(QgsFileWidget.StorageMode.SaveFile)
    box.setFilter(FILE_FILTER)
    box.lineEdit().setPlaceholderText(tr("A new file for each run"))
    return box


def output_path(project: QgsProject, name: str) -> Path:
    """The GeoPackage that a typed name or path stands for."""
    folder = results_folder(project)
    path = folder / name
    with suppress(RuntimeError):  # a name such as "~draft" is nobody's home
        path = folder / Path(name).expanduser()
    if path.suffix.lower() != ".gpkg":
        path = Path(f"{path}.gpkg")
    if path.parent == folder:
        with suppress(OSError):  # the check of the output will say so
            folder.mkdir(parents=True, exist_ok=True)
    return path
