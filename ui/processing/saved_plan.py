"""The parameters RESULT and PLAN, for algorithms that work on one plan of a saved result."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingContext, QgsProcessingParameterFile, QgsProcessingParameterNumber

from ...core.util.progress import Progress
from ...core.util.text import tr
from .base import Algorithm, Parameters
from .destinations import GEOPACKAGE, with_default_suffix

if TYPE_CHECKING:
    from ...core.model.plan import Plan
    from ...core.model.result import Result


def result_filter() -> str:
    """Processing refuses what the filter does not match, and a result may be named "plan v1.2"."""
    return f"{GEOPACKAGE};;{tr('All files')} (*)"


def as_written(name: str) -> Path:
    """The file that a run wrote when it was given this name as its output."""
    path = Path(name)
    return path if path.is_file() else with_default_suffix(path)


def add_saved_plan(algorithm: Algorithm) -> None:
    algorithm.add(
        QgsProcessingParameterFile("RESULT", tr("Plans"), fileFilter=result_filter()),
        tr("A result GeoPackage. The layers that it was planned from are not needed."),
    )
    whole = QgsProcessingParameterNumber.Type.Integer
    algorithm.add(
        QgsProcessingParameterNumber("PLAN", tr("Plan number"), whole, optional=True, minValue=0),
        tr("Left empty, the suggested plan. 0 is the tanks in use, if they were scored."),
    )


def result_path(
    algorithm: Algorithm, parameters: Parameters, context: QgsProcessingContext
) -> Path:
    return as_written(algorithm.parameterAsFile(parameters, "RESULT", context))


def read_saved_plan(
    algorithm: Algorithm, parameters: Parameters, context: QgsProcessingContext, progress: Progress
) -> tuple[Result, Plan]:
    from ...core.reporting.highlights import suggested
    from ..results.files.geopackage import read_result

    path = result_path(algorithm, parameters, context)
    result = read_result(path, progress.stage(tr("Reading the plans"), 0, 1))
    # As text, since a number that is left empty reads as 0, which is a plan too.
    if not algorithm.parameterAsString(parameters, "PLAN", context):
        return result, suggested(result)
    return result, result.plan(algorithm.parameterAsInt(parameters, "PLAN", context))
