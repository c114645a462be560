"""The dock: starts the work that its buttons ask for, and shows what comes of it."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsProject
from qgis.gui import QgsDockWidget, QgsMapCanvas
from qgis.PyQt.QtCore import QTimer, pyqtSignal, pyqtSlot
from qgis.PyQt.QtGui import QCloseEvent, QShowEvent
from qgis.PyQt.QtWidgets import QFileDialog, QWidget

from ...core.model.settings import Settings
from ...core.util.errors import InputError
from ...core.util.text import tr
from .. import libraries, samples
from ..hazard.kinds import Kind
from ..layers.input_snapshot import InputSnapshot
from ..layers.inputs import Inputs
from ..processing.saved_plan import result_filter
from ..widgets.banner import Tone
from ..widgets.files import results_folder
from ..widgets.prompts import ask, waiting
from ..widgets.windows import Windows
from . import work
from .choices import Choices
from .commands import Commands
from .comparison import Comparison
from .error_watch import ErrorWatch
from .last_plans import LastPlans
from .map_tools import MapTools
from .storage import Setup, is_saved
from .view import PanelView

if TYPE_CHECKING:
    from ..results.tables.faults import NetworkCheck


class Panel(QgsDockWidget):
    """Modules that need numpy and the like are imported late, so it opens without them."""

    #: With the dialog of plans.
    result_shown = pyqtSignal(object)
    failed = pyqtSignal(str)

    def __init__(
        self, project: QgsProject, canvas: QgsMapCanvas, commands: Commands, parent: QWidget
    ) -> None:
        super().__init__("Relief Tours", parent)
        self.setObjectName("ReliefToursPanel")
        self._project, self._canvas = project, canvas
        self._closed_during_run = False
        self._sample_setup: Setup | None = None
        self.windows = Windows()
        self.comparison = Comparison()
        # Before the choices connect to it, so that their warning about a project is not wiped.
        project.cleared.connect(self._project_closed)
        self.choices = Choices(project, self)
        self.tools = MapTools(self.choices, canvas, self)
        self.view = PanelView(self.choices, self.tools, commands, canvas)
        self.output, self._bar = self.view.setup.output, self.view.run_bar
        self._banner = self._bar.banner
        self.plans = LastPlans(self.choices, self.tools, self.view, canvas)
        self.setWidget(self.view)

        self._bar.plan_button.clicked.connect(self.plan)
        self._banner.failed.connect(self._refused)
        self.view.check_action.triggered.connect(self.check_network)
        self.view.compare_action.triggered.connect(self.compare_measures)
        self.plans.file_wanted.connect(self.open_result)
        self.plans.panel_wanted.connect(partial(self.setUserVisible, True))
        self.view.setup.hazard_wanted.connect(self.make_hazard)
        self.tools.answered.connect(self._banner.answer)
        self.tools.advised.connect(self._banner.advise)
        self.choices.warned.connect(partial(self._banner.say, tone=Tone.WARNING))
        self.choices.mended.connect(self._banner.take_back)
        self.view.setup.fleet.file_chosen.connect(self.read_fleet)
        self._error_watch = ErrorWatch(self._banner, self.choices, self._check_setup)
        self.choices.load()
        try:
            libraries.require()
        except InputError as error:
            self._banner.say(str(error), Tone.ERROR)

    def open_sample(self, sample: samples.Sample) -> None:
        question = tr("The sample takes the place of this project's set-up in the panel.")
        own_work = self.choices.inputs.roads and self.choices.setup != self._sample_setup
        if own_work and is_saved(self._project) and not ask(self, question, tr("Open the sample")):
            return
        with self._banner.refusals():
            self.choices.take_sample(*samples.open_sample(sample, self._project))
            self._sample_setup = self.choices.setup
            # Later, as QGIS is about to set the CRS and the view for a project's first layer.
            QTimer.singleShot(0, self._zoom_to_sample)
            self.view.tabs.setCurrentWidget(self.view.setup)
            self._banner.say(tr(sample.summary))

    @pyqtSlot()
    def plan(self) -> None:
        with self._banner.refusals():
            self._prepare()
            inputs, settings = self.choices.inputs, self.choices.settings
            sources = InputSnapshot.from_inputs(inputs, self._project)
            path = self.output.next_path()
            if path is not None:
                self.choices.confirm()
                self.tools.put_down()
                job = partial(work.plan, sources, settings, path)
                then = partial(self._planned, (inputs, settings))
                self._bar.jobs.start(tr("Planning water deliveries"), job, then)
                self._bar.stop_button.show()

    def open_result(self, path: Path | None = None) -> None:
        with self._banner.refusals():
            self._prepare()
            chosen = path or self._ask_for_result()
            if chosen is not None:
                self._bar.jobs.start(
                    tr("Opening the result"), partial(work.reopen, chosen), self._show
                )

    @pyqtSlot()
    def check_network(self) -> None:
        with self._banner.refusals():
            self._prepare()
            sources = InputSnapshot.for_roads(self.choices.inputs, self._project)
            job = partial(work.check, sources, self.choices.settings)
            self._bar.jobs.start(tr("Checking the road network"), job, self._checked)

    @pyqtSlot()
    def compare_measures(self) -> None:
        with self._banner.refusals():
            self.comparison.open(self.choices.inputs, self.choices.settings)

    def read_fleet(self, path: Path) -> None:
        with self._banner.refusals():
            self.view.setup.fleet.read(path)
            trucks = sum(row.trucks for row in self.choices.inputs.fleet_rows)
            message = tr('Trucks read from "{file}": {count}.')
            self._banner.say(message.format(file=path.name, count=trucks), Tone.SUCCESS)
            self.view.setup.reveal(self.view.setup.fleet)

    def make_hazard(self, kind: Kind) -> None:
        with self._banner.refusals():
            libraries.require()
            with waiting():
                from ..hazard.dialog import HazardDialog

            dialog = HazardDialog(kind, self.choices.layer("roads"), self._canvas, self.parent())
            dialog.made.connect(self.choices.use_hazard_layer)
            self.windows.show("hazard", dialog)

    def shut_down(self) -> None:
        self.windows.close()
        self.plans.forget()
        self.comparison.shut_down()
        self.tools.shut_down()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.tools.show_markers(True)
        if not self.choices.guessing:
            self.choices.guessing = True
            self.choices.catch_up()

    def closeEvent(self, event: QCloseEvent) -> None:
        super().closeEvent(event)
        self.tools.show_markers(False)
        self.choices.guessing = False

    def _prepare(self) -> None:
        if self._bar.busy:
            raise InputError(tr("Relief Tours is still working. Wait for it, or cancel it."))
        libraries.require()
        self._closed_during_run = False
        self.choices.catch_up()

    def _check_setup(self) -> None:
        libraries.require()
        InputSnapshot.from_inputs(self.choices.inputs, self._project)

    def _ask_for_result(self) -> Path | None:
        folder = str(results_folder(self._project))
        name, _ = QFileDialog.getOpenFileName(self, tr("Open result"), folder, result_filter())
        return Path(name) if name else None

    def _planned(self, made_from: tuple[Inputs, Settings], outcome: work.SavedResult) -> None:
        if self._closed_during_run:
            message = tr('The plans for the project that you closed are in "{file}".')
            self._banner.say(message.format(file=outcome.path), Tone.SUCCESS)
            return
        self.choices.remember_result(str(outcome.path))
        self._show(outcome, made_from)

    def _show(
        self, outcome: work.SavedResult, made_from: tuple[Inputs, Settings] | None = None
    ) -> None:
        self.plans.show(outcome.path, outcome.result, made_from)
        if outcome.warning:
            self._banner.say(outcome.warning, Tone.WARNING)
        self.result_shown.emit(self.plans.dialog)

    def _checked(self, checked: NetworkCheck) -> None:
        if not self._closed_during_run:
            self.view.network.display(checked)
            self.view.tabs.setCurrentWidget(self.view.network)

    def _refused(self, message: str) -> None:
        self.setUserVisible(True)
        # The cure is in the set-up, and the report is of an earlier run.
        if self.view.tabs.currentWidget() is self.view.report:
            self.view.tabs.setCurrentWidget(self.view.setup)
        self.failed.emit(message)

    @pyqtSlot()
    def _zoom_to_sample(self) -> None:
        roads = self._project.layerTreeRoot().findLayer(self.choices.inputs.roads)
        if roads is not None:
            on_map = self._canvas.mapSettings().layerExtentToOutputExtent
            layers = [node.layer() for node in roads.parent().findLayers()]
            extent, *others = (on_map(layer, layer.extent()) for layer in layers)
            for other in others:
                extent.combineExtentWith(other)
            self._canvas.setExtent(extent.scaled(1.05))
            self._canvas.refresh()

    @pyqtSlot()
    def _project_closed(self) -> None:
        """A run goes on, as it has its own copy of the data, and its file is worth having."""
        self._closed_during_run = True
        self.windows.close()
        self.plans.forget()
        self._banner.say("")
