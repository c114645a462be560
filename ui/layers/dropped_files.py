"""Adds a dropped CSV or GeoJSON file that QGIS would refuse, for its title or its encoding."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProject, QgsProviderRegistry
from qgis.gui import QgsCustomDropHandler

from .text_files import SUFFIXES, is_wide, is_wide_json, open_text_file, open_utf8_copy


class TableDropHandler(QgsCustomDropHandler):
    def handleFileDrop(self, file: str) -> bool:
        """False leaves the file to QGIS."""
        project = QgsProject.instance()
        if is_wide_json(Path(file)):
            # Beside the file if that can be done, so that the project finds it again.
            copy = open_utf8_copy(Path(file), Path(file).parent) or open_text_file(file)
            return copy is not None and project.addMapLayer(copy) is not None
        if Path(file).suffix.lower() not in SUFFIXES:
            return False
        if not is_wide(Path(file)) and QgsProviderRegistry.instance().querySublayers(file):
            return False
        from .shapes import shape_of  # only now, so that QGIS starts no slower

        layer = open_text_file(file)
        if layer is None or shape_of(layer) is None:
            return False
        project.addMapLayer(layer)
        return True
