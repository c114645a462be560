"""Plans water deliveries from the toolbox, a model, a script or qgis_process."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
)

from ....core.util.progress import Progress
from ....core.util.text import tr, translatable, whole
from ..base import Algorithm, Parameters
from ..destinations import add_geopackage, add_loading, geopackage_path, load_if_asked
from ..log import log_notes
from ..plan_parameters import add_plan_parameters, read_plan_parameters

if TYPE_CHECKING:
    from ....core.model.result import Result


class PlanDeliveries(Algorithm):
    ID = "plan"
    TITLE = translatable("Plan water deliveries")
    HELP = translatable(
        "Finds where to put water tanks and which roads trucks should take, weighing the risk "
        "that people go without, their walk to water, and driving time.\n\n"
        "Give roads, population, water sources and the trucks at hand. "
        "Fields that you leave empty are guessed, and the "
        "log says how the data was read.\n\n"
        "The output GeoPackage holds every plan that no other plan beats on all three counts. "
        "Open it in the Relief Tours panel to compare them."
    )

    def initAlgorithm(self, configuration: Any = None) -> None:
        add_plan_parameters(self)
        add_loading(self, tr("Add the suggested plan to the map"))
        add_geopackage(
            self, tr("Plans"), tr("All that is needed to reopen, test and print any of the plans.")
        )
        self.addOutput(QgsProcessingOutputNumber("PLANS", tr("Number of plans")))
        self.addOutput(QgsProcessingOutputNumber("SUGGESTED_PLAN", tr("Suggested plan")))

    def gather(self, parameters: Parameters, context: QgsProcessingContext) -> None:
        self._sources, self._settings = read_plan_parameters(self, parameters, context)
        self._output = geopackage_path(self, parameters, context)

    def work(
        self,
        parameters: Parameters,
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        progress: Progress,
    ) -> Parameters:
        from ....core.reporting.highlights import suggested
        from ...planning import run_plan
        from ...results.maps.plan_map import add_plan_to_project

        result = run_plan(self._sources, self._settings, self._output, progress)
        log_notes(feedback, result.notes)
        _log_plans(feedback, result)
        plan, path = suggested(result), self._output
        load_if_asked(
            self, parameters, context, lambda to: add_plan_to_project(to, result, plan, path)
        )
        return {"OUTPUT": str(path), "PLANS": len(result.plans), "SUGGESTED_PLAN": plan.number}


def _log_plans(feedback: QgsProcessingFeedback, result: Result) -> None:
    from ....core.reporting.figures import (
        ending_text,
        highlight_labels,
        impassable_text,
        key_figures,
    )
    from ....core.reporting.headline import first_line
    from ....core.reporting.highlights import suggested

    feedback.pushInfo(first_line(result, suggested(result)))
    feedback.pushInfo(tr("Plans found: {count}.").format(count=whole(len(result.plans))))
    feedback.pushInfo(ending_text(result))
    figures = key_figures(result).values()
    for number, marks in highlight_labels(result).items():
        plan = result.plan(number)
        feedback.pushInfo(tr("Plan {number} ({marks})").format(number=number, marks=marks))
        feedback.pushInfo("; ".join(f"{figure.label}: {figure.text(plan)}" for figure in figures))
        for warning in filter(None, (*plan.shortfalls, impassable_text(result, plan))):
            feedback.pushWarning(warning)
