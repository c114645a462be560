"""Adds a dropped CSV file that QGIS would refuse, for its title or for being in UTF-16."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProject, QgsProviderRegistry
from qgis.gui import QgsCustomDropHandler

from .text_files import SUFFIXES, open_text_file


class TableDropHandler(QgsCustomDropHandler):
    def handleFileDrop(self, file: str) -> bool:
        """False leaves the file to QGIS."""
        if Path(file).suffix.lower() not in SUFFIXES:
            return False
        if QgsProviderRegistry.instance().querySublayers(file):
            return False
        from .shapes import shape_of  # only now, so that QGIS starts no slower

        layer = open_text_file(file)
        if layer is None or shape_of(layer) is None:
            return False
        QgsProject.instance().addMapLayer(layer)
        return True
