"""Tests one plan of a saved result against failing roads."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingParameterEnum,
    QgsProcessingParameterNumber,
)

from ....core.model.failure import FailureModel
from ....core.stress.sampling import FEWEST_SAMPLES, MOST_SAMPLES, Sampling
from ....core.util.progress import Progress
from ....core.util.text import tr, translatable
from ..base import Algorithm, Parameters
from ..destinations import add_geopackage, add_loading, geopackage_path, load_if_asked
from ..saved_plan import add_saved_plan, read_saved_plan, result_path

if TYPE_CHECKING:
    from ....core.stress.assess import Assessment

_NUMBERS = {
    "PLAN": translatable("Plan tested"),
    "PEOPLE_EXPECTED": translatable("People who can count on water if roads fail"),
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
        "It gives the share of all people in need who can count on water, if trucks keep their "
        "routes and if they may detour, and each tank's chance of being cut off.\n\n"
        "The output ranks the sections by the people who depend on them, marks bridges and those "
        "with no way round, and holds backup routes for the riskiest stretches."
    )

    def initAlgorithm(self, configuration: Any = None) -> None:
        add_saved_plan(self)
        labels = [tr("Automatic"), *(model.label for model in FailureModel)]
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
        add_loading(self, tr("Add the layers to the map"))
        add_geopackage(
            self,
            tr("Stress test"),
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
        from ....core.reporting.figures import plan_title
        from ....core.stress.assess import assess
        from ....core.stress.wording import cautions, findings, likely_model
        from ...results.files.output import check_output
        from ...results.files.stamp import STRESS
        from ...stress.layers import add_to_project, write_stress

        def number(name: str) -> int:
            return self.parameterAsInt(parameters, name, context)

        output = geopackage_path(self, parameters, context)
        check_output(output, [result_path(self, parameters, context)], STRESS)
        result, plan = read_saved_plan(self, parameters, context, progress.part(0, 0.1))
        sampling = Sampling(number("SAMPLES"), number("SEED"))
        assessment = assess(result, plan, sampling, progress.part(0.1, 0.9))
        model = [likely_model(result), *FailureModel][
            self.parameterAsEnum(parameters, "MODEL", context)
        ]
        file = write_stress(assessment, model, output, progress.part(0.9, 1))
        load_if_asked(self, parameters, context, lambda project: add_to_project(project, file))

        feedback.pushInfo(plan_title(plan))
        for line in findings(assessment):
            (feedback.pushWarning if line in cautions(assessment) else feedback.pushInfo)(line)
        return {"OUTPUT": str(output), **dict.fromkeys(_NUMBERS), **_numbers(assessment)}


def _whole_number(
    name: str, title: str, default: int, least: int, most: int
) -> QgsProcessingParameterNumber:
    kind = QgsProcessingParameterNumber.Type.Integer
    return QgsProcessingParameterNumber(name, title, kind, default, False, least, most)


def _numbers(assessment: Assessment) -> Parameters:
    numbers: Parameters = {
        "PLAN": assessment.plan.number,
        "NO_WAY_ROUND": assessment.no_way_round,
        "BRIDGES": assessment.bridges,
    }
    if assessment.outlooks:
        numbers["PEOPLE_EXPECTED"] = assessment.plan.people_expected
    for model, outlook in assessment.outlooks.items():
        numbers[f"{model.value.upper()}_ROUTES_PCT"] = 100 * outlook.supplied_on_routes.value
        numbers[f"{model.value.upper()}_DETOURS_PCT"] = 100 * outlook.supplied_with_detours.value
        if model is FailureModel.INDEPENDENT:
            numbers["INDEPENDENT_MARGIN_PCT"] = 100 * outlook.supplied_with_detours.margin
    return numbers
