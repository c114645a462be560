"""From layers to results: the jobs that the panel and Processing both run."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace
from pathlib import Path

from ..core.model.area import Area
from ..core.model.report import Note, Topic
from ..core.model.result import Result
from ..core.model.settings import Settings
from ..core.network.faults import FaultKind, find_faults
from ..core.planning.pipeline import Cache, plan_deliveries
from ..core.planning.study import Study, compare_measures
from ..core.util.progress import Progress
from ..core.util.text import tr, whole
from .layers.area import read_area
from .layers.input_snapshot import InputSnapshot
from .layers.roads import read_roads
from .previous_plan import read_previous, with_bound_on_changes
from .results.files.geopackage import write_result
from .results.files.output import check_output
from .results.files.stamp import MEASURES
from .results.files.store import write_tables
from .results.tables.faults import NetworkCheck
from .study.tables import study_tables

_cache = Cache()


def run_plan(
    sources: InputSnapshot, settings: Settings, output: Path, progress: Progress
) -> Result:
    """On any thread. An unusable output is refused before the work, not after it."""
    check_output(output, sources.files)
    area = _read(sources, settings, progress.part(0, 0.1))
    result = plan_deliveries(area, settings, progress.part(0.1, 0.95), _cache)
    write_result(result, output, progress.stage(tr("Saving the plans"), 0.95, 1))
    return result


def run_study(
    sources: InputSnapshot, settings: Settings, output: Path, progress: Progress
) -> Study:
    """The same for the comparison of the risk measures."""
    check_output(output, sources.files, MEASURES)
    area = _read(sources, settings, progress.part(0, 0.02))
    study = compare_measures(area, settings, progress.part(0.02, 1), _cache)
    write_tables(output, study_tables(study), area.crs_wkt, MEASURES)
    return study


def _read(sources: InputSnapshot, settings: Settings, progress: Progress) -> Area:
    previous, notes = read_previous(sources.inputs, progress.part(0, 0))
    area = read_area(sources, progress, settings.max_offroad_m)
    area = replace(area, previous=previous, notes=[*area.notes, *notes])
    return area if settings.max_changes < 0 else with_bound_on_changes(area, sources)


def check_network(sources: InputSnapshot, settings: Settings, progress: Progress) -> NetworkCheck:
    """On any thread. Only the roads are read, and nothing is written."""
    reading = progress.stage(tr("Reading the roads"), 0, 0.3)
    roads, notes = read_roads(sources, reading, timed=False)
    faults = find_faults(roads, settings, progress.stage(tr("Looking for faults"), 0.3, 1))
    counts = Counter(fault.kind for fault in faults)
    found = [f"{tr(kind.value)}: {whole(counts[kind])}" for kind in FaultKind]
    summary = tr("Faults found: {count} ({kinds}).")
    summary = summary.format(count=whole(len(faults)), kinds="; ".join(found))
    notes = [*sources.notes, *notes, Note(Topic.ROADS, summary)]
    return NetworkCheck(faults, notes, sources.crs_wkt)


def forget() -> None:
    """Give back the memory of the last network, which is kept to make the next run quicker."""
    global _cache
    _cache = Cache()
