"""Puts a chosen plan into the project, as a group of layers that lasts."""

from __future__ import annotations

import hashlib
import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

import numpy as np
from qgis.core import QgsLayerTreeGroup, QgsProcessingUtils, QgsProject

from ...core.errors import InputError
from ...core.figures import plan_title
from ...core.plan import Plan
from ...core.result import Result
from ...core.text import tr
from .output import numbered_names, spare_folder
from .plan_layers import PLAN, plan_tables
from .preview import PlanPreview
from .stamp import read_stamp, reading
from .store import open_table, write_tables
from .tables import Table

__all__ = ["PlanPreview", "add_plan_to_project", "lasting_file", "lasting_folders", "plan_groups"]

#: The group's custom property that says which plan it shows.
FINGERPRINT = "relief_tours/plan"
_MOST_UNFOLDED_LEGEND_ROWS = 8


def add_plan_to_project(
    project: QgsProject, result: Result, plan: Plan, result_path: Path
) -> QgsLayerTreeGroup:
    """Show the plan on top, and hide plans chosen before: two at once would read as one.

    The layers get a file of their own that is never replaced, so that a later run to the same
    result file cannot change what they show.
    """
    result_path = Path(result_path)
    tables = plan_tables(result, plan)
    fingerprint = _fingerprint(tables, result.crs_wkt)
    earlier = list(plan_groups(project.layerTreeRoot()))
    group = next((g for g in earlier if _shows(g, fingerprint, len(tables))), None)
    if group is None:
        name = f"{result_path.stem} - {plan_title(plan)}.gpkg"
        file = lasting_file(project, tables, result.crs_wkt, name, result_path)
        title = tr("{plan} (falls short)") if plan.shortfalls else "{plan}"
        copy_number = file.stem[len(Path(name).stem) :]
        title = f"{title.format(plan=plan_title(plan))} – {result_path.stem}{copy_number}"
        group = _add_group(project, title, file, tables)
        group.setCustomProperty(FINGERPRINT, fingerprint)
    for other in earlier:
        other.setItemVisibilityChecked(False)
    group.setItemVisibilityCheckedParentRecursive(True)
    return group


def _add_group(
    project: QgsProject, title: str, file: Path, tables: Sequence[Table]
) -> QgsLayerTreeGroup:
    layers = [open_table(file, table) for table in tables]
    group = project.layerTreeRoot().insertGroup(0, title)
    for layer in layers:
        # A tank dragged by accident would no longer be the plan's.
        layer.setReadOnly(True)
        project.addMapLayer(layer, False)
        rows = len(layer.renderer().legendSymbolItems())
        group.addLayer(layer).setExpanded(rows <= _MOST_UNFOLDED_LEGEND_ROWS)
    # The Layers panel folds a group that was empty when added, and heeds only a change.
    group.setExpanded(False)
    group.setExpanded(True)
    return group


def plan_groups(parent: QgsLayerTreeGroup) -> Iterator[QgsLayerTreeGroup]:
    """The groups that `add_plan_to_project` made, wherever they have been moved."""
    for group in parent.findGroups():
        if group.customProperty(FINGERPRINT):
            yield group
        else:
            yield from plan_groups(group)


def _shows(group: QgsLayerTreeGroup, fingerprint: str, layer_count: int) -> bool:
    layers = [node.layer() for node in group.findLayers()]
    whole = len(layers) >= layer_count and all(layer and layer.isValid() for layer in layers)
    return whole and group.customProperty(FINGERPRINT) == fingerprint


def _fingerprint(tables: Sequence[Table], crs_wkt: str) -> str:
    digest = hashlib.sha256(crs_wkt.encode())
    for table in tables:
        digest.update(ascii(table.title).encode())
        for column in table.columns:
            numeric = isinstance(column.values, np.ndarray) and column.kind is not str
            data = np.asarray(column.values).tobytes() if numeric else None
            digest.update(data or ascii(column.plain_values()).encode())
        if table.shapes:
            digest.update(table.shapes.vertices.lonlat.tobytes())
    return digest.hexdigest()


def lasting_folders(project: QgsProject, result_path: Path) -> list[Path]:
    """Where the layers may go, best first. Not Processing's folder, which ends with QGIS."""
    folders = [result_path.resolve().parent]
    if project.homePath():
        folders.append(Path(project.homePath()))
    fleeting = Path(QgsProcessingUtils.tempFolder()).resolve()
    return [*(f for f in folders if not f.is_relative_to(fleeting)), spare_folder()]


def lasting_file(
    project: QgsProject, tables: Sequence[Table], crs_wkt: str, name: str, result_path: Path
) -> Path:
    """A GeoPackage that holds just these tables, found or written. No file is ever replaced."""
    fingerprint, refusals = _fingerprint(tables, crs_wkt), []
    for folder in lasting_folders(project, result_path):
        if folder == spare_folder():
            with suppress(OSError):
                folder.mkdir(parents=True, exist_ok=True)
        for file in numbered_names(folder / name):
            if not file.exists():
                break
            if _fingerprint_of(file) == fingerprint:
                return file
        try:
            write_tables(file, tables, crs_wkt, PLAN, stamp={"fingerprint": fingerprint})
        except InputError as refusal:
            refusals.append(refusal)
        else:
            return file
    raise refusals[0]


def _fingerprint_of(file: Path) -> str | None:
    with suppress(sqlite3.Error), reading(file) as database:
        return read_stamp(database).get("fingerprint")
    return None
