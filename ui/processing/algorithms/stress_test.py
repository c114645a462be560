"""Tests one plan of a saved result against failing roads."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
)
from qgis.PyQt.QtCore import QThread

from ....core.progress import Progress
from ....core.stress.models import FEWEST_SAMPLES, MOST_SAMPLES, Model, Sampling
from ....core.text import tr, translatable
from ...tasks import explain
from ..base import Algorithm, Parameters

if TYPE_CHECKING:
    from ....core.stress.assess import Assessment
    from ...stress.layers import StressFile

_GEOPACKAGE = "GeoPackage (*.gpkg)"
_NUMBERS = {
    "PLAN": translatable("Plan tested"),
    "RISING_ROUTES_PCT": translatable("Supplied as water rises, keeping routes (%)"),
    "RISING_DETOURS_PCT": translatable("Supplied as water rises, with detours (%)"),
    "INDEPENDENT_ROUTES_PCT": translatable("Supplied if roads fail singly, keeping routes (%)"),
    "INDEPENDENT_DETOURS_PCT": translatable("Supplied if roads fail singly, with detours (%)"),
    "INDEPENDENT_MARGIN_PCT": translatable("Margin of error of that figure (points)"),
    "NO_WAY_ROUND": translatable("Sections with no way round"),
    "BRIDGES": translatable("Sections with a bridge"),
}


class StressTest(Algorithm):
    ID = "stresstest"
    TITLE = translatable("Stress-test a plan")
    HELP = translatable(
        "Shows what a plan still delivers when roads fail: together as water rises, which suits "
        "floods, and each by itself, which suits aftershocks.\n\n"
        "It gives the expected share of people still supplied, if trucks keep their routes and if "
        "they may detour, and each tank's chance of being cut off.\n\n"
        "The output ranks the sections by the people who depend on them, marks bridges and those "
        "with no way round, and holds backup routes for the riskiest stretches."
    )

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.add(
            QgsProcessingParameterFile("RESULT", tr("Plans"), fileFilter=_GEOPACKAGE),
            tr("A result GeoPackage. The layers that it was planned from are not needed."),
        )
        self.add(
            _whole_number("PLAN", tr("Plan number"), None, 0, 2**31 - 1),
            tr("Left empty, the suggested plan. 0 is the tanks in use, if they were scored."),
        )
        labels = [tr("Automatic"), *(tr(model.label) for model in Model)]
        self.add(
            QgsProcessingParameterEnum("MODEL", tr("Colour the tanks for"), labels, defaultValue=0),
            tr("The figures for both are always worked out and stored."),
        )
        self.add(
            _whole_number("SAMPLES", tr("Samples"), Sampling.samples, FEWEST_SAMPLES, MOST_SAMPLES),
            tr("For independent failures. Four times as many halve the margin of error."),
            advanced=True,
        )
        self.add(
            _whole_number("SEED", tr("Random seed"), Sampling.seed, 0, 2**31 - 1),
            tr("One seed gives one answer, and tests every plan against the same failures."),
            advanced=True,
        )
        # On in the dialog, and off for scripts, which expect the project to stay as it is.
        load = QgsProcessingParameterBoolean("LOAD_LAYERS", tr("Add the layers to the map"), False)
        load.setGuiDefaultValueOverride(True)
        self.add(load, tr("As a group of styled layers."))
        self.add(
            QgsProcessingParameterFileDestination("OUTPUT", tr("Stress test"), _GEOPACKAGE),
            tr("Critical sections, backup routes, tanks and expected supply."),
        )
        for name, description in _NUMBERS.items():
            self.addOutput(QgsProcessingOutputNumber(name, tr(description)))

    def work(
        self,
        parameters: Parameters,
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        progress: Progress,
    ) -> Parameters:
        from ....core.figures import plan_title
        from ....core.highlights import suggested
        from ....core.stress.assess import assess
        from ....core.stress.wording import findings, likely_model
        from ...results.geopackage import read_result
        from ...results.output import check_output
        from ...stress.layers import KIND, write_stress

        def number(name: str) -> int:
            return self.parameterAsInt(parameters, name, context)

        source = Path(self.parameterAsFile(parameters, "RESULT", context))
        output = Path(self.parameterAsFileOutput(parameters, "OUTPUT", context))
        output = output if output.suffix else output.with_suffix(".gpkg")
        check_output(output, [source], KIND)
        result = read_result(source, progress.stage(tr("Reading the plans"), 0, 0.1))
        # As text, since a number that is left empty reads as 0, which is a plan too.
        chosen = self.parameterAsString(parameters, "PLAN", context)
        plan = result.plan(number("PLAN")) if chosen else suggested(result)
        sampling = Sampling(number("SAMPLES"), number("SEED"))
        assessment = assess(result, plan, sampling, progress.part(0.1, 0.9))
        model = [likely_model(result), *Model][self.parameterAsEnum(parameters, "MODEL", context)]
        file = write_stress(assessment, model, output, progress.part(0.9, 1))
        self._to_load: StressFile | None = None
        if self.parameterAsBoolean(parameters, "LOAD_LAYERS", context):
            self._to_load = file

        feedback.pushInfo(plan_title(plan))
        for line in findings(assessment):
            (feedback.pushInfo if result.has_hazard else feedback.pushWarning)(line)
        return {"OUTPUT": str(output), **dict.fromkeys(_NUMBERS), **_numbers(assessment)}

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Parameters:
        # Inside a model this can run on the model's thread, which must not touch the project.
        on_main_thread = QThread.currentThread() == QgsApplication.instance().thread()
        file = getattr(self, "_to_load", None)
        if file is not None and context.project() and on_main_thread:
            from ...stress.layers import add_to_project

            try:
                add_to_project(context.project(), file)
            except Exception as error:  # the file is saved, so the run has not failed
                feedback.pushWarning(explain(error))
        return {}


def _whole_number(
    name: str, title: str, default: int | None, least: int, most: int
) -> QgsProcessingParameterNumber:
    kind = QgsProcessingParameterNumber.Type.Integer
    return QgsProcessingParameterNumber(name, title, kind, default, default is None, least, most)


def _numbers(assessment: Assessment) -> Parameters:
    numbers: Parameters = {
        "PLAN": assessment.plan.number,
        "NO_WAY_ROUND": assessment.no_way_round,
        "BRIDGES": assessment.bridges,
    }
    for model, outlook in assessment.outlooks.items():
        numbers[f"{model.key.upper()}_ROUTES_PCT"] = 100 * outlook.supplied_on_routes.value
        numbers[f"{model.key.upper()}_DETOURS_PCT"] = 100 * outlook.supplied_with_detours.value
        if model is Model.INDEPENDENT:
            numbers["INDEPENDENT_MARGIN_PCT"] = 100 * outlook.supplied_with_detours.margin
    return numbers
