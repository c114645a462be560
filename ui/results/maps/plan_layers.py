"""One plan as flat, styled layers."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsRectangle, QgsVectorLayer

from ....core.model.plan import Plan
from ....core.model.result import Result
from ....core.util.arrays import Array
from ...projection import projected
from ..styles.points import CROWD
from ..tables.changes import change_table
from ..tables.closed_roads import closed_table
from ..tables.places import (
    depot_table,
    not_served_table,
    tank_table,
    village_multipoints,
    village_table,
)
from ..tables.routes import route_tables
from ..tables.table import Table, memory_layer

#: A plan with no length, such as one tank beside the depot, still gets a map this wide.
_LEAST_SPAN_DEGREES = 0.002
#: How far beyond a plan its map goes for people who are cut off, as a share of its size.
_CUT_OFF_MARGIN = 0.5


def plan_tables(result: Result, plan: Plan, *, sketch: bool = False) -> list[Table]:
    """From the top down, and without the empty ones.

    A sketch is for a quick look: of a crowd of villages, it has no row or name for each.
    """
    crowd = len(result.villages) > CROWD
    villages = (
        village_multipoints(result, plan) if sketch and crowd else village_table(result, plan)
    )
    routes = route_tables(result, plan.trips)
    tables = [
        depot_table(result, plan),
        tank_table(result, plan),
        change_table(result, plan),
        not_served_table(result),
        closed_table(result),
        # Tours would hide a few villages, and a crowd of villages would hide the tours.
        *([*routes, villages] if crowd else [villages, *routes]),
    ]
    return [table for table in tables if len(table)]


def plan_layers(result: Result, plan: Plan) -> list[QgsVectorLayer]:
    """In memory and in no project, from the top down."""
    return [memory_layer(table, result.crs_wkt) for table in plan_tables(result, plan)]


def plan_extent(result: Result, plan: Plan, crs: QgsCoordinateReferenceSystem) -> QgsRectangle:
    """Around the sources, the tours and the people, with a margin."""
    paths = {leg.path for trip in plan.trips for leg in trip.legs}
    links = np.unique(np.concatenate([np.empty(0, int), *(result.paths[p].links for p in paths)]))
    sources = np.array([source.lonlat for source in result.sources])
    around = [sources + side * _LEAST_SPAN_DEGREES for side in (-0.5, 0.5)]
    served = result.villages.lonlat[plan.village_stop >= 0]
    lonlat = np.vstack([*around, result.graph.lines.take(links).lonlat, served])
    # Those who are cut off too, unless so far away that the plan would shrink to a speck.
    low, high = lonlat.min(axis=0), lonlat.max(axis=0)
    margin = _CUT_OFF_MARGIN * (high - low).max()
    cut_off = result.villages.lonlat[(plan.village_stop < 0) & (result.villages.people > 0)]
    near = ((cut_off >= low - margin) & (cut_off <= high + margin)).all(axis=1)
    return extent_of(np.vstack([lonlat, cut_off[near]]), crs)


def extent_of(lonlat: Array, crs: QgsCoordinateReferenceSystem) -> QgsRectangle:
    """With a margin. Empty if no point has a place in this CRS."""
    xy = projected(lonlat, crs)
    if np.isnan(xy).all():
        return QgsRectangle()
    extent = QgsRectangle(*np.nanmin(xy, axis=0).tolist(), *np.nanmax(xy, axis=0).tolist())
    extent.scale(1.12)
    return extent
