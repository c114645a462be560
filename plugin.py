"""Wires the plugin into QGIS, and out again."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from .ui.processing.provider import ReliefToursProvider


class ReliefToursPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: ReliefToursProvider | None = None

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = ReliefToursProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
