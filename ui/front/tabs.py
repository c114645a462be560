"""The table, the limits, the tanks to change and the data report."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtGui import QResizeEvent
from qgis.PyQt.QtWidgets import QHBoxLayout, QLabel, QStyle, QTabWidget, QToolButton, QWidget

from ...core.model.report import Note, Topic
from ...core.util.text import tr
from ..widgets.report_view import ReportView
from . import notices
from .choice import Choice
from .limits import LimitsPane
from .table import PlanTable
from .tomorrow import ChangeList

_LEAST_ROWS = 5


class Tabs(QTabWidget):
    def __init__(self, choice: Choice, result_path: Path) -> None:
        super().__init__()
        self._choice = choice
        self.table, self.limits, self.report = PlanTable(choice), LimitsPane(choice), ReportView()
        about_search = Note(Topic.PLANS, notices.introduction(choice.result))
        self.report.display([*choice.result.notes, about_search], result_path)
        self.report.setAccessibleName(tr("Data report"))
        self.tabBar().setAccessibleName(tr("Table, limits and data report"))
        # Or Tab would stop at the bar twice, once for this widget and once for the bar itself.
        self.setFocusProxy(None)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.addTab(self.table, tr("&Table"))
        self.addTab(self.limits, tr("&Limits"))
        self.changes = ChangeList(choice, self)
        self.changes.hide()
        if choice.result.previous:
            self.addTab(self.changes, tr("C&hanges"))
            if len(choice.plans) == 1:  # with nothing to choose, what is left is the work to do
                self.setCurrentWidget(self.changes)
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
        """Whatever else must give way, the table keeps its rows."""
        frame_px = 2 * self.style().pixelMetric(QStyle.PixelMetric.PM_DefaultFrameWidth) + 2
        bar_px = max(self.tabBar().sizeHint().height(), self.cornerWidget().sizeHint().height())
        height_px = bar_px + frame_px + self.table.height_for_rows(_LEAST_ROWS)
        return QSize(18 * self.fontMetrics().height(), height_px)

    def sizeHint(self) -> QSize:
        return self.minimumSizeHint()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.updateGeometry()  # as the table may have gained or lost its scroll bar

    def _follow(self) -> None:
        left, total = self._choice.count_left, len(self._choice.result.plans)
        self.count_label.setText(notices.count_text(left, total))
        self.reset_button.setVisible(left < total)
