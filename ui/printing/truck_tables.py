"""The layers behind the trucks' sheets. Each holds every truck, and shows one at a time."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

from ...core.model.result import Result
from ...core.reporting.figures import percent
from ...core.reporting.schedule import Shift, clock
from ...core.stress.backups import ALIKE
from ...core.util.arrays import Array
from ...core.util.lines import Lines
from ...core.util.text import tr
from ..results.maps.plan_layers import plan_tables
from ..results.tables.stretches import AGAINST, BOTH_WAYS, stretches
from ..results.tables.table import Column, Shapes, Table, columns_of
from . import truck_styles, wording
from .briefing import Briefing
from .truck_styles import BACKUP, RISKY, ROUTE

DELIVERIES, WARNINGS, TRUCK_TANKS = "deliveries", "warnings", "truck_tanks"
TRUCK_ROADS, ROADS = "truck_roads", "roads"
#: From the top down.
BY_TRUCK = (DELIVERIES, TRUCK_TANKS, WARNINGS, TRUCK_ROADS)


def pack_tables(briefing: Briefing) -> list[Table]:
    """From the top down, and without the empty ones."""
    depot, *whole_plan = plan_tables(briefing.result, briefing.plan)
    by_truck = [_deliveries(briefing), _tanks(briefing), _warnings(briefing), _ways(briefing)]
    tables = [depot, *by_truck, *whole_plan, _roads(briefing.result)]
    return [table for table in tables if len(table)]


def _deliveries(briefing: Briefing) -> Table:
    calls = [(s, trip, c) for s in briefing.shifts for trip in s.trips for c in trip.deliveries]
    columns = columns_of(
        [
            (
                shift.truck,
                trip.number,
                clock(call.arrive_min),
                call.tank,
                briefing.place(call.stop),
                call.litres,
                False,
                None,
            )
            for shift, trip, call in calls
        ],
        ("truck", int, tr("Truck")),
        ("trip", int, tr("Trip")),
        ("arrive", str, tr("Arrive")),
        ("tank", int, tr("Tank")),
        ("name", str, tr("Place")),
        ("litres", float, tr("Litres")),
        ("delivered", bool, tr("Delivered")),
        ("remark", str, tr("Remark")),
    )
    shapes = Shapes.points([briefing.result.stops[call.stop].lonlat for *_, call in calls])
    title = tr("Deliveries to tick")
    return Table(DELIVERIES, title, columns, shapes, truck_styles.style_deliveries)


def _tanks(briefing: Briefing) -> Table:
    calls = [(shift, call) for shift in briefing.shifts for call in briefing.first_calls(shift)]
    stops = briefing.result.stops
    columns = columns_of(
        [
            (
                shift.truck,
                call.tank,
                stops[call.stop].site,
                briefing.place(call.stop),
                wording.deliveries_to(shift, call.tank),
            )
            for shift, call in calls
        ],
        ("truck", int, tr("Truck")),
        ("tank", int, tr("Tank")),
        ("site", int, tr("Site (id)")),
        ("name", str, tr("Name")),
        ("deliveries", str, tr("Deliveries")),
    )
    shapes = Shapes.points([stops[call.stop].lonlat for _, call in calls])
    return Table(TRUCK_TANKS, tr("This truck's tanks"), columns, shapes, truck_styles.style_tanks)


def _warnings(briefing: Briefing) -> Table:
    found = [(truck, *each) for truck, own in briefing.backups.items() for each in own.items()]
    columns = columns_of(
        [
            (truck, letter, wording.stretch(b), percent(b.hazard), wording.way_round(briefing, b))
            for truck, letter, b in found
        ],
        ("truck", int, tr("Truck")),
        ("letter", str, tr("Warning")),
        ("road", str, tr("Where")),
        ("chance", str, tr("Chance of failing")),
        ("advice", str, tr("If it is blocked")),
    )
    shapes = Shapes.points([backup.lonlat for *_, backup in found])
    return Table(WARNINGS, tr("Hazard warnings"), columns, shapes, truck_styles.style_warnings)


def _ways(briefing: Briefing) -> Table:
    found = [way for shift in briefing.shifts for way in _ways_of(briefing, shift)]
    columns = columns_of(
        [row for row, _ in found],
        ("truck", int, tr("Truck")),
        ("kind", str, tr("Kind")),
        ("letter", str, tr("Warning")),
        ("both_ways", bool, tr("Driven both ways")),
    )
    shapes = Shapes.lines(Lines.of(line for _, line in found))
    return Table(TRUCK_ROADS, tr("This truck's roads"), columns, shapes, truck_styles.style_ways)


def _ways_of(briefing: Briefing, shift: Shift) -> Iterator[tuple[tuple[Any, ...], Array]]:
    truck, graph = shift.truck, briefing.result.graph
    for road in stretches(briefing.result, {(truck, call.path) for call in shift.calls}):
        way = road.ways[truck]
        yield (truck, ROUTE, None, way == BOTH_WAYS), road.lonlat[:: -1 if way == AGAINST else 1]
    # Also those with no warning of their own, which would otherwise look safe.
    driven = np.concatenate([briefing.result.paths[call.path].links for call in shift.calls])
    hazard = graph.hazard[driven]
    risky = set(driven[(hazard > 0) & (hazard >= briefing.result.settings.alpha)].tolist())
    for letter, backup in briefing.backups[truck].items():
        links = backup.replaces.links
        risky.update(links[graph.hazard[links] >= ALIKE * backup.hazard].tolist())
        if backup.route is not None:
            yield (truck, BACKUP, letter, backup.both_ways), graph.line(backup.route)
    for link in sorted(risky):
        yield (truck, RISKY, None, True), graph.lines[link]


def _roads(result: Result) -> Table:
    graph = result.graph
    hazard = graph.hazard if result.has_hazard else np.full(len(graph.hazard), np.nan)
    columns = [
        Column("name", str, tr("Road"), graph.names),
        Column("hazard", float, tr("Hazard (0 to 1)"), hazard),
    ]
    shapes = Shapes.lines(graph.lines)
    style = partial(truck_styles.style_roads, count=len(graph.lines))
    return Table(ROADS, tr("Other roads"), columns, shapes, style)
