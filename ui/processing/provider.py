"""Offers every algorithm in the `algorithms` package."""

from __future__ import annotations

import importlib
import pkgutil

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..qt import icon
from . import algorithms
from .base import Algorithm


class ReliefToursProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "relieftours"

    def name(self) -> str:
        return "Relief Tours"

    def icon(self) -> QIcon:
        return icon("relief_tours")

    def loadAlgorithms(self) -> None:
        for found in pkgutil.iter_modules(algorithms.__path__):
            module = importlib.import_module(f"{algorithms.__name__}.{found.name}")
            for kind in vars(module).values():
                defined_here = isinstance(kind, type) and kind.__module__ == module.__name__
                if defined_here and issubclass(kind, Algorithm) and kind.ID:
                    self.addAlgorithm(kind())
