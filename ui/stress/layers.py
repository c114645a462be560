"""Writes an assessment's GeoPackage, and puts its layers on the map."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsLayerTreeGroup, QgsProject

from ...core.model.failure import FailureModel
from ...core.reporting.figures import plan_title
from ...core.stress.assess import Assessment
from ...core.util.progress import Progress
from ...core.util.text import tr
from ..results.files.drafts import free_name
from ..results.files.lasting import in_first_folder
from ..results.files.stamp import STRESS
from ..results.files.store import open_table, write_tables
from ..results.maps.groups import STRESS_MARK, add_group, hide_group, marked_groups
from ..results.tables.table import Table
from .tables import stress_tables


@dataclass(frozen=True, eq=False)
class StressFile:
    path: Path
    title: str
    map_tables: Sequence[Table]  # from the top down, without the empty ones


def write_stress(
    assessment: Assessment, model: FailureModel, path: Path, progress: Progress
) -> StressFile:
    """Whole or not at all, on any thread."""
    progress = progress.stage(tr("Writing the layers"), 0, 1)
    tables = stress_tables(assessment, model)
    stamp = {
        "plan": str(assessment.plan.number),
        "samples": str(assessment.sampling.samples),
        "seed": str(assessment.sampling.seed),
    }
    write_tables(path, tables, assessment.result.crs_wkt, STRESS, progress, stamp=stamp)
    title = tr("Stress test – {plan}").format(plan=plan_title(assessment.plan))
    return StressFile(path, title, [table for table in tables if table.shapes and len(table)])


def write_to_new_file(
    assessment: Assessment,
    model: FailureModel,
    folders: Sequence[Path],
    name: str,
    progress: Progress,
) -> StressFile:
    """Replacing nothing, in the first folder that takes it."""
    return in_first_folder(
        folders, lambda folder: write_stress(assessment, model, free_name(folder / name), progress)
    )


def add_to_project(project: QgsProject, file: StressFile) -> QgsLayerTreeGroup:
    """On top, hiding earlier stress tests: two at once would read as one."""
    layers = [open_table(file.path, table) for table in file.map_tables]
    for earlier in marked_groups(project.layerTreeRoot(), STRESS_MARK):
        hide_group(earlier)
    group = add_group(project, file.title, layers)
    group.setCustomProperty(STRESS_MARK, True)
    return group
