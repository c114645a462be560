"""Puts a chosen plan into the project, as a group of layers that lasts."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from qgis.core import QgsLayerTreeGroup, QgsProject

from ....core.model.plan import Plan
from ....core.model.result import Result
from ....core.reporting.figures import plan_title
from ....core.util.text import tr
from ..files.drafts import stem_of
from ..files.lasting import fingerprint_of, lasting_file
from ..files.store import open_table
from .groups import PLAN_MARK, STRESS_MARK, add_group, hide_group, marked_groups, show_group
from .plan_layers import plan_tables


def add_plan_to_project(
    project: QgsProject, result: Result, plan: Plan, result_path: Path
) -> QgsLayerTreeGroup:
    """Show the plan on top, and hide earlier plans and stress tests: two at once would read as one.

    The layers get a file of their own that is never replaced, so that a later run to the same
    result file cannot change what they show.
    """
    result_path = Path(result_path)
    tables = plan_tables(result, plan)
    fingerprint = fingerprint_of(tables, result.crs_wkt)
    earlier = list(plan_groups(project.layerTreeRoot()))
    group = next((g for g in earlier if _shows(g, fingerprint, len(tables))), None)
    if group is None:
        name = f"{stem_of(result_path)} - {plan_title(plan)}.gpkg"
        file = lasting_file(project, tables, result.crs_wkt, name, result_path)
        title = tr("{plan} (falls short)") if plan.shortfalls else "{plan}"
        copy_number = file.stem[len(Path(name).stem) :]
        title = f"{title.format(plan=plan_title(plan))} – {stem_of(result_path)}{copy_number}"
        group = add_group(project, title, [open_table(file, table) for table in tables])
        group.setCustomProperty(PLAN_MARK, fingerprint)
    for other in marked_groups(project.layerTreeRoot(), PLAN_MARK, STRESS_MARK):
        if other is not group:
            hide_group(other)
    show_group(group)
    return group


def plan_groups(parent: QgsLayerTreeGroup) -> Iterator[QgsLayerTreeGroup]:
    """The groups that `add_plan_to_project` made, wherever they have been moved."""
    return marked_groups(parent, PLAN_MARK)


def _shows(group: QgsLayerTreeGroup, fingerprint: str, layer_count: int) -> bool:
    layers = [node.layer() for node in group.findLayers()]
    whole = len(layers) >= layer_count and all(layer and layer.isValid() for layer in layers)
    return whole and group.customProperty(PLAN_MARK) == fingerprint
