"""The Pareto-front dialog."""

from __future__ import annotations

from pathlib import Path

from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QDialog, QPushButton, QSpinBox, QVBoxLayout, QWidget

from ...core.highlights import suggested
from ...core.plan import Plan
from ...core.result import Result
from ...core.text import tr


class FrontDialog(QDialog):
    """Modeless: `show` it, and `close` it to clear all that it has put on screen."""

    plan_chosen = pyqtSignal(object)

    def __init__(
        self, result: Result, result_path: Path, canvas: QgsMapCanvas, parent: QWidget | None = None
    ) -> None:
        super().__init__(parent)
        self._result = result
        self.setWindowTitle(tr("Choose a plan"))
        self._number = QSpinBox()
        self._number.setRange(1, len(result.plans))
        self._number.setValue(suggested(result).number)
        self.add_button = QPushButton(tr("Add to map"))
        self.add_button.clicked.connect(lambda: self.plan_chosen.emit(self.selected))
        layout = QVBoxLayout(self)
        layout.addWidget(self._number)
        layout.addWidget(self.add_button)

    @property
    def selected(self) -> Plan:
        return self._result.plan(self._number.value())
