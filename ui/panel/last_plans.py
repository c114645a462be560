"""Presents the last result: its dialog, its report, and whether it still fits the choices."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QObject, pyqtSlot
from qgis.PyQt.QtWidgets import QDialog, QStackedWidget

from ...core.settings import Settings
from ...core.text import tr, whole
from ..layers.inputs import Inputs
from ..widgets.banner import Tone
from ..widgets.prompts import waiting
from ..widgets.windows import Windows
from .choices import Choices
from .map_tools import MapTools
from .view import PanelView

if TYPE_CHECKING:
    from ...core.result import Result


class LastPlans(QObject):
    def __init__(
        self, choices: Choices, tools: MapTools, view: PanelView, canvas: QgsMapCanvas
    ) -> None:
        super().__init__(view)
        self._choices, self._tools, self._view, self._canvas = choices, tools, view, canvas
        self._windows = Windows()
        self._made_from: tuple[Inputs, Settings] | None = None
        choices.changed.connect(self._mark_outdated)
        tools.switched.connect(self._keep_on_map)
        view.run_bar.jobs.busy_changed.connect(self._mark_outdated)
        view.run_bar.plans_button.clicked.connect(self._show_again)

    @property
    def dialog(self) -> QDialog | None:
        return self._windows.get("front")

    def show(self, path: Path, result: Result, made_from: tuple[Inputs, Settings] | None) -> None:
        """`made_from` is None for a result that was opened from its file."""
        seen = self._view.report.warnings
        self.forget()
        self._made_from = made_from
        if made_from is not None:
            self._tools.know_tanks(made_from[0], {stop.site: stop.lonlat for stop in result.stops})
        self._report(path, result, seen)
        self._mark_outdated()
        # Until a project has a layer, QGIS shows its welcome page in place of the map.
        if isinstance(self._canvas.parent(), QStackedWidget):
            self._canvas.parent().setCurrentWidget(self._canvas)
        with waiting():
            from ..front.dialog import FrontDialog

            dialog = FrontDialog(result, path, self._canvas, self._canvas.window())
            self._windows.show("front", dialog)
        self._view.run_bar.plans_button.show()

    def forget(self) -> None:
        self._tools.put_down()
        self._tools.know_tanks(Inputs(), {})
        self._windows.close()
        self._made_from = None
        self._mark_outdated()
        self._view.report.forget()
        self._view.run_bar.plans_button.hide()

    def _report(self, path: Path, result: Result, seen: set[str]) -> None:
        report = self._view.report
        report.display(result.notes, path)
        if report.warnings - seen:
            self._view.tabs.setCurrentWidget(report)
        if report.warnings:
            message, tone = tr("Plans: {plans}. Warnings in the report: {warnings}."), Tone.WARNING
        else:
            message, tone = tr("Plans: {plans}. The report has no warnings."), Tone.SUCCESS
        counts = {"plans": whole(len(result.plans)), "warnings": len(report.warnings)}
        self._view.run_bar.banner.say(message.format(**counts), tone)

    def _show_again(self) -> None:
        if self.dialog is not None:
            self._windows.show("front", self.dialog)

    def _keep_on_map(self) -> None:
        """On a small screen the dialog is closed to reach the tools, whose aim is its plan."""
        if self.dialog is not None and not self.dialog.isVisible():
            if self._tools.in_hand:
                self.dialog.on_map.show()
            else:
                self.dialog.on_map.clear()

    @pyqtSlot()
    def _mark_outdated(self) -> None:
        bar, now = self._view.run_bar, (self._choices.inputs, self._choices.settings)
        bar.outdated.setVisible(self._made_from not in (None, now) and not bar.busy)
