"""Lays the panel out: a toolbar, the tabs, and the run bar that is always in view."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtWidgets import (
    QAction,
    QMenu,
    QSizePolicy,
    QTabWidget,
    QToolBar,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ...core.util.text import tr
from ..qt import icon
from ..widgets.report_view import ReportView
from .adjust_tab import AdjustTab
from .choices import Choices
from .commands import Commands
from .map_tools import MapTools
from .network_tab import NetworkTab
from .run_bar import RunBar
from .setup_tab import SetupTab
from .tomorrow import reminder


class PanelView(QWidget):
    def __init__(
        self, choices: Choices, tools: MapTools, commands: Commands, canvas: QgsMapCanvas
    ) -> None:
        super().__init__()
        self.check_action = QAction(icon("check_network"), tr("Check network"), self)
        self.compare_action = QAction(icon("compare_measures"), tr("Compare risk measures…"), self)
        self.setup = SetupTab(choices, tools.actions["source_points"], self.compare_action)
        self.adjust = AdjustTab(choices, tools)
        self.network = NetworkTab(self.check_action, choices.project, canvas)
        self.report = ReportView()
        self.run_bar = RunBar()
        self.run_bar.jobs.busy_changed.connect(self.check_action.setDisabled)

        self.tabs = QTabWidget()
        self.tabs.setDocumentMode(True)
        self.tabs.setElideMode(Qt.TextElideMode.ElideRight)
        self.tabs.addTab(self.setup, tr("Set up"))
        self.tabs.addTab(self.adjust, self.adjust.title())
        self.tabs.addTab(self.network, tr("Network"))
        self.tabs.addTab(self.report, tr("Report"))
        choices.changed.connect(lambda: self.run_bar.remind(reminder(choices.setup)))
        choices.changed.connect(self._count_adjustments)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addWidget(self._toolbar(commands))
        layout.addWidget(self.tabs, 1)
        layout.addWidget(self.run_bar)

    def sizeHint(self) -> QSize:
        line_px = self.fontMetrics().height()
        return QSize(max(340, 18 * line_px), 36 * line_px)

    def _count_adjustments(self) -> None:
        self.tabs.setTabText(self.tabs.indexOf(self.adjust), self.adjust.title())

    def _toolbar(self, commands: Commands) -> QToolBar:
        beside = Qt.ToolButtonStyle.ToolButtonTextBesideIcon
        samples = QToolButton()
        samples.setIcon(QgsApplication.getThemeIcon("/mActionAddMap.svg"))
        samples.setText(tr("Sample"))
        samples.setToolButtonStyle(beside)
        samples.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        samples.setMenu(QMenu(samples))
        samples.menu().addActions(commands.samples)
        gap = QWidget()
        gap.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)

        toolbar = QToolBar()
        toolbar.setIconSize(QSize(1, 1) * self.fontMetrics().height())
        toolbar.addWidget(samples)
        toolbar.addAction(commands.open_result)
        toolbar.widgetForAction(commands.open_result).setToolButtonStyle(beside)
        toolbar.addWidget(gap)
        toolbar.addActions([self.compare_action, commands.help])
        return toolbar
