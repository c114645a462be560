"""The table, the limits and the data report, with a count of the plans left."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtWidgets import QHBoxLayout, QLabel, QTabWidget, QToolButton, QWidget

from ...core.util.text import tr
from ..widgets.report_view import ReportView
from . import notices
from .choice import Choice
from .limits import Limits
from .table import PlanTable


class Tabs(QTabWidget):
    def __init__(self, choice: Choice, result_path: Path) -> None:
        super().__init__()
        self._choice = choice
        self.table, self.limits, self.report = PlanTable(choice), Limits(choice), ReportView()
        self.report.display(choice.result.notes, result_path)
        self.report.setAccessibleName(tr("Data report"))
        self.tabBar().setAccessibleName(tr("Table, limits and data report"))
        # Or Tab would stop at the bar twice, once for this widget and once for the bar itself.
        self.setFocusProxy(None)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.addTab(self.table, tr("&Table"))
        self.addTab(self.limits, tr("&Limits"))
        report_tab = self.addTab(self.report, tr("&Data report"))
        if self.report.warnings:
            self.setTabIcon(report_tab, QgsApplication.getThemeIcon("/mIconWarning.svg"))
        self.count_label = QLabel()
        self.reset_button = QToolButton()
        self.reset_button.setText(tr("&Reset"))
        self.reset_button.setToolTip(tr("Lift all limits"))
        self.reset_button.clicked.connect(self.limits.reset)
        corner = QWidget()
        row = QHBoxLayout(corner)
        row.setContentsMargins(0, 0, 0, 1)
        row.addWidget(self.count_label)
        row.addWidget(self.reset_button)
        self.setCornerWidget(corner)
        choice.narrowed.connect(self._follow)
        self._follow()

    def minimumSizeHint(self) -> QSize:
        return QSize(18, 5) * self.fontMetrics().height()

    def _follow(self) -> None:
        left, total = self._choice.count_left, len(self._choice.result.plans)
        self.count_label.setText(notices.count_text(left, total))
        self.reset_button.setEnabled(left < total)
