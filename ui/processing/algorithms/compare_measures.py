"""Repeats the paper's comparison of the risk measures on the user's data."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFileDestination,
    QgsProcessingUtils,
)

from ....core.util.errors import InputError
from ....core.util.progress import Progress
from ....core.util.text import tr, translatable
from ... import libraries
from ..base import Algorithm, Parameters
from ..destinations import add_geopackage, geopackage_path
from ..log import log_notes
from ..plan_parameters import add_plan_parameters, read_plan_parameters

#: `plan`'s parameters are all accepted, but the study sets these itself.
_OVERRIDDEN = ("RISK_MEASURE", "ENRICH", "MAX_RISK")


class CompareMeasures(Algorithm):
    ID = "comparemeasures"
    TITLE = translatable("Compare risk measures")
    HELP = translatable(
        "Plans the area with each of the six risk measures, and again with safer detours where "
        "those apply: eight runs, each with the whole search time.\n\n"
        "The report shows how many people each measure's suggested plan supplies, and how many can "
        "count on it if roads fail. It then judges all plans by the worst hazard that their trucks "
        "meet: each measure's range, a chart, and the share of its plans that another's equal or "
        "beat."
    )

    def initAlgorithm(self, configuration: Any = None) -> None:
        add_plan_parameters(self)
        for name in _OVERRIDDEN:
            parameter = self.parameterDefinition(name)
            parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagHidden)
        add_geopackage(
            self, tr("Tables"), tr("The ranges, the mutual coverage, and each measure's plans.")
        )
        report = QgsProcessingParameterFileDestination(
            "REPORT", tr("Report"), "HTML (*.html)", optional=True
        )
        self.add(report, tr("The tables and the chart, on one page."))

    def gather(self, parameters: Parameters, context: QgsProcessingContext) -> None:
        self._sources, self._settings = read_plan_parameters(self, parameters, context)
        self._output = geopackage_path(self, parameters, context)
        self._report = Path(
            self.parameterAsFileOutput(parameters, "REPORT", context)
            or QgsProcessingUtils.generateTempFilename("measures.html")
        )

    def work(
        self,
        parameters: Parameters,
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        progress: Progress,
    ) -> Parameters:
        from ...planning import run_study
        from ...results.files.output import atomic_write
        from ...study.page import check_page, study_page, verdict

        check_page(self._report, [*self._sources.files, self._output])
        study = run_study(self._sources, self._settings, self._output, progress)
        log_notes(feedback, study.notes)
        feedback.pushInfo(verdict(study))
        try:
            libraries.require(libraries.FOR_CHARTS)
        except InputError as missing:
            feedback.pushWarning(str(missing))
            chart = None
        else:
            from ...study.chart import chart_png

            chart = chart_png(study)
        check_page(self._report, [])
        with atomic_write(self._report) as draft:
            draft.write_text(study_page(study, chart), encoding="utf-8")
        return {"OUTPUT": str(self._output), "REPORT": str(self._report)}
