"""Presents the last result: its dialog, its report, and whether it still fits the choices."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QObject, pyqtSignal, pyqtSlot
from qgis.PyQt.QtWidgets import QDialog, QStackedWidget

from ...core.model.settings import Settings
from ...core.util.text import tr, whole
from ..layers.inputs import Inputs
from ..widgets.banner import Tone
from ..widgets.files import results_folder
from ..widgets.prompts import waiting
from ..widgets.windows import Windows
from .choices import Choices
from .map_tools import MapTools
from .storage import PlanInUse
from .view import PanelView

if TYPE_CHECKING:
    from ...core.model.plan import Plan
    from ...core.model.result import Result


class LastPlans(QObject):
    panel_wanted = pyqtSignal()
    #: The path of the plans that the project was saved with, to be opened again.
    file_wanted = pyqtSignal(object)

    def __init__(
        self, choices: Choices, tools: MapTools, view: PanelView, canvas: QgsMapCanvas
    ) -> None:
        super().__init__(view)
        self._choices, self._tools, self._view, self._canvas = choices, tools, view, canvas
        self._windows = Windows()
        self._made_from: tuple[Inputs, Settings] | None = None
        #: The dialog was left for the tab of map tools, and that is still in view.
        self._adjusting = False
        choices.changed.connect(self._update_run_bar)
        choices.changed.connect(self._mark_in_use)
        tools.switched.connect(self._keep_on_map)
        view.adjust.left.connect(self._stop_adjusting)
        view.run_bar.jobs.busy_changed.connect(self._update_run_bar)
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
        # Until a project has a layer, QGIS shows its welcome page in place of the map.
        if isinstance(self._canvas.parent(), QStackedWidget):
            self._canvas.parent().setCurrentWidget(self._canvas)
        with waiting():
            from ..front.dialog import FrontDialog

            dialog = FrontDialog(result, path, self._canvas, self._canvas.window())
            dialog.adjust_wanted.connect(self._adjust)
            dialog.finished.connect(self._keep_on_map)
            dialog.put_in_use.connect(self._put_in_use)
            dialog.saved.connect(self._remember)
            self._windows.show("front", dialog)
        self._mark_in_use()
        self._keep_on_map()
        self._update_run_bar()

    def forget(self) -> None:
        self._stop_adjusting()
        self._tools.put_down()
        self._tools.know_tanks(Inputs(), {})
        self._windows.close()
        self._tools.make_way(False)
        self._made_from = None
        self._update_run_bar()
        self._view.report.forget()

    def _remember(self, path: Path) -> None:
        """An edited plan may have gone to another file, which is then the one to open again."""
        self._choices.remember_result(str(path))

    def _put_in_use(self, path: Path, plan: Plan) -> None:
        if self.dialog is None:
            return
        choices = self._choices
        was_current = self._made_from == (choices.inputs, choices.settings)
        standing = self.dialog.choice.result.as_previous(plan)
        choices.put_in_use(standing, PlanInUse(str(path), plan.number, _objectives(plan)))
        if was_current:
            self._made_from = (choices.inputs, choices.settings)
        self._update_run_bar()
        self._view.tabs.setCurrentWidget(self._view.adjust)
        self._view.run_bar.banner.say(
            tr("Plan {number} is in use. Save the project to keep it for tomorrow.").format(
                number=plan.number
            ),
            Tone.SUCCESS,
        )

    @pyqtSlot()
    def _mark_in_use(self) -> None:
        if self.dialog is None:
            return
        in_use, plans = self._choices.setup.in_use, self.dialog.choice.result.plans
        is_here = in_use and in_use[1:] in [(plan.number, _objectives(plan)) for plan in plans]
        self.dialog.mark_in_use(in_use.plan if in_use and is_here else None)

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
        if self.dialog is None:
            self.file_wanted.emit(self._saved_file())
        else:
            self._adjusting = False
            self._windows.show("front", self.dialog)
            self._keep_on_map()

    def _saved_file(self) -> Path:
        """Its path is relative only if the project had been saved before the run."""
        path = Path(self._choices.setup.last_result)
        moved = results_folder(self._choices.project) / path.name
        return moved if moved.exists() and not path.exists() else path

    def _adjust(self) -> None:
        if self.dialog is not None:
            self.dialog.close()
        self.panel_wanted.emit()
        self._view.tabs.setCurrentWidget(self._view.adjust)
        advice = tr('Make your changes here or under "Set up", then press "Plan".')
        self._view.run_bar.banner.say(advice)
        self._adjusting = True
        self._keep_on_map()

    @pyqtSlot()
    def _stop_adjusting(self) -> None:
        self._adjusting = False
        self._keep_on_map()

    @pyqtSlot()
    def _keep_on_map(self) -> None:
        """On a small screen the dialog is closed to reach the map tools, which need its plan."""
        if self.dialog is not None and not self.dialog.isVisible():
            if self._adjusting or self._tools.in_hand:
                self.dialog.on_map.show()
            else:
                self.dialog.on_map.clear()
        shown = self.dialog is not None and (
            self.dialog.isVisible() or self._adjusting or self._tools.in_hand
        )
        self._tools.make_way(shown)

    @pyqtSlot()
    def _update_run_bar(self) -> None:
        bar, now = self._view.run_bar, (self._choices.inputs, self._choices.settings)
        bar.outdated.setVisible(self._made_from not in (None, now) and not bar.busy)
        bar.plans_button.setVisible(bool(self._choices.setup.last_result or self.dialog))


def _objectives(plan: Plan) -> tuple[float, ...]:
    return tuple(map(float, plan.objectives))
