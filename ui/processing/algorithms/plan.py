"""Plans water deliveries from the toolbox, a model, a script or qgis_process."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFileDestination,
)
from qgis.PyQt.QtCore import QThread

from ....core.progress import Progress
from ....core.text import tr, translatable, whole
from ...tasks import explain
from ..base import Algorithm, Parameters
from ..log import log_notes
from ..plan_parameters import add_plan_parameters, read_plan_parameters

if TYPE_CHECKING:
    from ....core.result import Result


class PlanDeliveries(Algorithm):
    ID = "plan"
    TITLE = translatable("Plan water deliveries")
    HELP = translatable(
        "Finds where to put water tanks and which roads trucks should take, weighing the risk "
        "that a tour becomes impassable, people's walk to water, and driving time.\n\n"
        "Give roads, population and a depot. Fields that you leave empty are guessed, and the "
        "log says how the data was read.\n\n"
        "The output GeoPackage holds every plan that no other plan beats on all three counts. "
        "Open it in the Relief Tours panel to compare them."
    )

    def initAlgorithm(self, configuration: Any = None) -> None:
        add_plan_parameters(self)
        # On in the dialog, and off for scripts, which expect the project to stay as it is.
        load = QgsProcessingParameterBoolean(
            "LOAD_PLAN", tr("Add the suggested plan to the map"), False
        )
        load.setGuiDefaultValueOverride(True)
        self.add(load, tr("As a group of styled layers."))
        output = QgsProcessingParameterFileDestination("OUTPUT", tr("Plans"), "GeoPackage (*.gpkg)")
        self.add(output, tr("All that is needed to reopen, test and print any of the plans."))
        self.addOutput(QgsProcessingOutputNumber("PLANS", tr("Number of plans")))
        self.addOutput(QgsProcessingOutputNumber("SUGGESTED_PLAN", tr("Suggested plan")))

    def gather(self, parameters: Parameters, context: QgsProcessingContext) -> None:
        self._to_load: Result | None = None
        self._sources, self._settings = read_plan_parameters(self, parameters, context)
        self._output = Path(self.parameterAsFileOutput(parameters, "OUTPUT", context))
        if not self._output.suffix:
            self._output = self._output.with_suffix(".gpkg")

    def work(
        self,
        parameters: Parameters,
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        progress: Progress,
    ) -> Parameters:
        from ....core.highlights import suggested
        from ...planning import run_plan

        result = run_plan(self._sources, self._settings, self._output, progress)
        log_notes(feedback, result.notes)
        _log_plans(feedback, result)
        if self.parameterAsBoolean(parameters, "LOAD_PLAN", context):
            self._to_load = result
        return {
            "OUTPUT": str(self._output),
            "PLANS": len(result.plans),
            "SUGGESTED_PLAN": suggested(result).number,
        }

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Parameters:
        # Inside a model this can run on the model's thread, which must not touch the project.
        on_main_thread = QThread.currentThread() == QgsApplication.instance().thread()
        result, self._to_load = getattr(self, "_to_load", None), None
        if result is not None and context.project() and on_main_thread:
            from ....core.highlights import suggested
            from ...results.plan_map import add_plan_to_project

            try:
                add_plan_to_project(context.project(), result, suggested(result), self._output)
            except Exception as error:  # the plans are saved, so the run has not failed
                feedback.pushWarning(explain(error))
        return {}


def _log_plans(feedback: QgsProcessingFeedback, result: Result) -> None:
    from ....core.figures import ending_text, highlight_labels, key_figures

    feedback.pushInfo(tr("Plans found: {count}.").format(count=whole(len(result.plans))))
    feedback.pushInfo(ending_text(result))
    figures = key_figures(result).values()
    for number, marks in highlight_labels(result).items():
        plan = result.plan(number)
        feedback.pushInfo(tr("Plan {number} ({marks})").format(number=number, marks=marks))
        feedback.pushInfo("; ".join(f"{figure.label}: {figure.text(plan)}" for figure in figures))
        for shortfall in plan.shortfalls:
            feedback.pushWarning(shortfall)
