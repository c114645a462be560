"""From layers to a result file: the one job that the panel and Processing both run."""

from __future__ import annotations

from pathlib import Path

from ..core.pipeline import Cache, plan_deliveries
from ..core.progress import Progress
from ..core.result import Result
from ..core.settings import Settings
from ..core.study import Study, compare_measures
from ..core.text import tr
from .layers.area import read_area
from .layers.sources import Sources
from .results.geopackage import write_result
from .results.output import check_output
from .results.store import write_tables
from .study.tables import STUDY, study_tables

_cache = Cache()


def run_plan(sources: Sources, settings: Settings, output: Path, progress: Progress) -> Result:
    """On any thread. An unusable output is refused before the work, not after it."""
    check_output(output, sources.files)
    area = read_area(sources, progress.part(0, 0.1))
    result = plan_deliveries(area, settings, progress.part(0.1, 0.95), _cache)
    write_result(result, output, progress.stage(tr("Saving the plans"), 0.95, 1))
    return result


def run_study(sources: Sources, settings: Settings, output: Path, progress: Progress) -> Study:
    """The same for the comparison of the risk measures."""
    check_output(output, sources.files, STUDY)
    area = read_area(sources, progress.part(0, 0.02))
    study = compare_measures(area, settings, progress.part(0.02, 1), _cache)
    write_tables(output, study_tables(study), area.crs_wkt, STUDY)
    return study


def forget() -> None:
    """Give back the memory of the last network, which is kept to make the next run quicker."""
    global _cache
    _cache = Cache()
