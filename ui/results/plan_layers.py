"""One plan as flat, styled layers, in memory or in a GeoPackage."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsRectangle, QgsVectorLayer

from ...core.plan import DEPOT, Plan, Trip
from ...core.progress import Progress
from ...core.result import Result
from .place_tables import depot_table, not_served_table, tank_table, village_heaps, village_table
from .point_styles import CROWD
from .route_tables import route_tables
from .store import open_table, write_tables
from .tables import Table, memory_layer, projected

#: The kind of GeoPackage that holds one plan's layers.
PLAN = "plan"
#: A plan with no length, such as one tank beside the depot, still gets a map this wide.
_LEAST_SPAN_DEGREES = 0.002


def plan_tables(
    result: Result, plan: Plan, truck: int | None = None, *, sketch: bool = False
) -> list[Table]:
    """From the top down, and without the empty ones. Given a truck, only what it serves.

    A sketch is for a quick look: it has fewer labels, and no row for each village.
    """
    villages = village_heaps(result, plan) if sketch else village_table(result, plan, truck)
    routes = route_tables(result, _trips(plan, truck))
    tables = [
        depot_table(result),
        tank_table(result, plan, truck, sketch),
        *([not_served_table(result)] if truck is None else []),
        # Tours would hide a few villages, and a crowd of villages would hide the tours.
        *([villages, *routes] if len(result.villages) <= CROWD else [*routes, villages]),
    ]
    return [table for table in tables if len(table)]


def plan_layers(result: Result, plan: Plan, truck: int | None = None) -> list[QgsVectorLayer]:
    """In memory and in no project, from the top down."""
    return [memory_layer(table, result.crs_wkt) for table in plan_tables(result, plan, truck)]


def write_plan_layers(result: Result, plan: Plan, path: Path) -> list[QgsVectorLayer]:
    """In a GeoPackage that holds their styles, from the top down."""
    tables = plan_tables(result, plan)
    write_tables(path, tables, result.crs_wkt, PLAN)
    return [open_table(path, table) for table in tables]


def plan_extent(
    result: Result, plan: Plan, crs: QgsCoordinateReferenceSystem, truck: int | None = None
) -> QgsRectangle:
    """Around the tours and the villages served, with a margin. Given a truck, around its tours."""
    paths = {leg.path for trip in _trips(plan, truck) for leg in trip.legs}
    links = np.unique(np.concatenate([np.empty(0, int), *(result.paths[p].links for p in paths)]))
    depot = np.array(result.stops[DEPOT].lonlat)
    around_depot = depot + np.array([[-0.5], [0.5]]) * _LEAST_SPAN_DEGREES
    lonlat = [around_depot, result.graph.lines.take(links).lonlat]
    if truck is None:
        lonlat.append(result.villages.lonlat[plan.village_stop >= 0])
    xy = projected(np.concatenate(lonlat), crs, Progress())
    if np.isnan(xy).all():
        return QgsRectangle()
    extent = QgsRectangle(*np.nanmin(xy, axis=0).tolist(), *np.nanmax(xy, axis=0).tolist())
    extent.scale(1.12)
    return extent


def _trips(plan: Plan, truck: int | None) -> Sequence[Trip]:
    return [trip for trip in plan.trips if truck in (None, trip.truck)]
