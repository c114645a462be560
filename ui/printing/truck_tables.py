"""The layers behind the trucks' sheets. Each holds every truck, and shows one at a time."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import groupby
from typing import Any

import numpy as np

from ...core.model.result import Result
from ...core.reporting.names import AT_PLACE_M, gazetteer
from ...core.reporting.schedule import Call, Shift, clock
from ...core.stress.backups import ALIKE
from ...core.util.arrays import Array
from ...core.util.geodesy import metres_between
from ...core.util.lines import Lines
from ...core.util.text import percent, tr
from ..results.maps.plan_layers import plan_tables
from ..results.tables.stretches import AGAINST, BOTH_WAYS, stretches
from ..results.tables.table import Column, Shapes, Table, columns_of
from . import truck_styles, warning_words, wording
from .briefing import Briefing
from .trails import trails
from .truck_styles import BACKUP, RISKY, ROUTE

_MOST_LANDMARKS = 300
DELIVERIES, WARNINGS, TRUCK_TANKS = "deliveries", "warnings", "truck_tanks"
TRUCK_ROADS, TRUCK_STREETS, ROADS = "truck_roads", "truck_streets", "roads"
ROAD_TRAILS, LANDMARKS = "road_trails", "landmarks"
#: For the printed maps alone.
PRINT_ONLY = (TRUCK_STREETS, LANDMARKS, ROAD_TRAILS)
#: From the top down.
BY_TRUCK = (DELIVERIES, TRUCK_TANKS, WARNINGS, TRUCK_ROADS)


def pack_tables(briefing: Briefing) -> list[Table]:
    """From the top down, and without the empty ones."""
    depot, *whole_plan = plan_tables(briefing.result, briefing.plan)
    by_truck = [_deliveries(briefing), _tanks(briefing), _warnings(briefing), _ways(briefing)]
    depot = replace(depot, style=truck_styles.style_sources)
    names = [_streets(briefing), _landmarks(briefing)]
    tables = [depot, *by_truck, *names, *whole_plan, *_roads(briefing.result)]
    near = _tanks_near_sources(briefing)
    for place, table in enumerate(tables):
        if table.name in ("tanks", TRUCK_TANKS) and table.style:
            style = partial(truck_styles.clear_of_sources, style=table.style, tanks=near)
            tables[place] = replace(table, style=style)
    return [table for table in tables if len(table)]


def _tanks_near_sources(briefing: Briefing) -> list[int]:
    stops = briefing.result.stops
    sources = np.array([source.lonlat for source in briefing.result.sources])
    return [
        tank.number
        for tank in briefing.plan.tanks
        if metres_between(sources, np.array(stops[tank.stop].lonlat)).min() <= AT_PLACE_M
    ]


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


def _views(briefing: Briefing) -> Iterator[tuple[Shift, int, Sequence[Call]]]:
    """What each map shows: a truck's whole day as route 0, and then each of its routes."""
    for shift in briefing.shifts:
        yield shift, 0, shift.calls
        for route in briefing.routes[shift.truck]:
            yield shift, route.number, route.calls


def _view_columns() -> list[tuple[str, type, str]]:
    return [("truck", int, tr("Truck")), ("route", int, tr("First trip (0 for the whole day)"))]


def _tanks(briefing: Briefing) -> Table:
    stops = briefing.result.stops
    found = [
        (shift, route, tank, stop)
        for shift, route, calls in _views(briefing)
        for tank, stop in {call.tank: call.stop for call in calls if call.tank}.items()
    ]
    columns = columns_of(
        [
            (
                shift.truck,
                route,
                tank,
                stops[stop].site,
                briefing.place(stop),
                wording.deliveries_to(shift, tank),
            )
            for shift, route, tank, stop in found
        ],
        *_view_columns(),
        ("tank", int, tr("Tank")),
        ("site", int, tr("Site (id)")),
        ("name", str, tr("Name")),
        ("deliveries", str, tr("Deliveries")),
    )
    shapes = Shapes.points([stops[stop].lonlat for *_, stop in found])
    return Table(TRUCK_TANKS, tr("This truck's tanks"), columns, shapes, truck_styles.style_tanks)


def _warnings(briefing: Briefing) -> Table:
    found = [
        (shift.truck, route, letter, backup)
        for shift, route, calls in _views(briefing)
        for letter, backup in briefing.warnings_on(shift.truck, calls).items()
    ]
    texts = {
        (truck, letter): (
            warning_words.stretch(briefing, backup),
            percent(backup.hazard),
            warning_words.way_round(briefing, truck, backup),
        )
        for truck, own in briefing.backups.items()
        for letter, backup in own.items()
    }
    columns = columns_of(
        [(truck, route, letter, *texts[truck, letter]) for truck, route, letter, _ in found],
        *_view_columns(),
        ("letter", str, tr("Warning")),
        ("road", str, tr("Where")),
        ("chance", str, tr("Chance of failing")),
        ("advice", str, tr("If it is blocked")),
    )
    shapes = Shapes.points([backup.lonlat for *_, backup in found])
    return Table(WARNINGS, tr("Hazard warnings"), columns, shapes, truck_styles.style_warnings)


def _ways(briefing: Briefing) -> Table:
    found = [
        ((shift.truck, route, *row), line)
        for shift, route, calls in _views(briefing)
        for row, line in _ways_of(briefing, shift.truck, calls)
    ]
    columns = columns_of(
        [row for row, _ in found],
        *_view_columns(),
        ("kind", str, tr("Kind")),
        ("letter", str, tr("Warning")),
        ("both_ways", bool, tr("Driven both ways")),
    )
    shapes = Shapes.lines(Lines.of(line for _, line in found))
    style = partial(truck_styles.style_ways, kinds={str(row[2]) for row, _ in found})
    return Table(TRUCK_ROADS, tr("This truck's roads"), columns, shapes, style)


def _ways_of(
    briefing: Briefing, truck: int, calls: Sequence[Call]
) -> Iterator[tuple[tuple[Any, ...], Array]]:
    result, graph = briefing.result, briefing.result.graph
    for road in stretches(result, [(truck, call.path) for call in calls]):
        way = road.ways[truck]
        yield (ROUTE, None, way == BOTH_WAYS), road.lonlat[:: -1 if way == AGAINST else 1]
    # Also those with no warning of their own, which would otherwise look safe.
    driven = np.concatenate([result.paths[call.path].links for call in calls])
    hazard = graph.hazard[driven]
    risky = set(driven[(hazard > 0) & (hazard >= result.settings.alpha)].tolist())
    for letter, backup in briefing.warnings_on(truck, calls).items():
        links = np.intersect1d(backup.replaces.links, driven)
        risky.update(links[graph.hazard[links] >= ALIKE * backup.hazard].tolist())
        if backup.route is not None:
            yield (BACKUP, letter, backup.both_ways), graph.line(backup.route)
    for link in sorted(risky):
        yield (RISKY, None, True), graph.lines[link]


def _streets(briefing: Briefing) -> Table:
    """Each named road of each route, where the route follows it for longest."""
    graph, rows, lines = briefing.result.graph, [], []
    for shift, route, calls in _views(briefing):
        runs = [
            (name, graph.path(np.array(list(steps))))
            for call in (calls if route else ())
            for name, steps in groupby(
                briefing.result.paths[call.path].steps.tolist(), lambda s: graph.names[max(s, ~s)]
            )
            if name
        ]
        for name, path in dict(sorted(runs, key=lambda run: run[1].minutes)).items():
            rows.append((shift.truck, route, name))
            lines.append(graph.line(path))
    columns = columns_of(rows, *_view_columns(), ("name", str, tr("Road")))
    title, shapes = tr("Street names for the sheets"), Shapes.lines(Lines.of(lines))
    return Table(TRUCK_STREETS, title, columns, shapes, truck_styles.style_streets)


def _landmarks(briefing: Briefing) -> Table:
    """The places that directions speak of, each with the maps on which a stop names it already."""
    places = dict(zip(*gazetteer(briefing.result).places()))
    for source in range(len(briefing.result.sources)):
        places.pop(briefing.place(source), None)
    if len(places) > _MOST_LANDMARKS:
        places = {}  # they would hide the streets
    named_on = dict.fromkeys(places, " ")
    for shift, route, calls in _views(briefing):
        for name in {briefing.place(call.stop) for call in calls} & places.keys():
            named_on[name] += f"{shift.truck}/{route} "
    columns = columns_of(list(named_on.items()), ("name", str, tr("Name")), ("named_on", str, ""))
    title, shapes = tr("Places for the sheets"), Shapes.points(list(places.values()))
    return Table(LANDMARKS, title, columns, shapes, truck_styles.style_landmarks)


def _roads(result: Result) -> list[Table]:
    """With their names, and again without for maps of a wide area."""
    graph = result.graph
    hazard = graph.hazard if result.has_hazard else np.full(len(graph.hazard), np.nan)
    columns = [
        Column("name", str, tr("Road"), graph.names),
        Column("hazard", float, tr("Hazard (0 to 1)"), hazard),
    ]
    shapes = Shapes.lines(graph.lines)
    style = partial(truck_styles.style_roads, count=len(graph.lines))
    lines = trails(graph)
    numbers = [Column("trail", int, "", np.arange(len(lines)))]
    bare = partial(truck_styles.style_trails, count=len(graph.lines))
    return [
        Table(ROADS, tr("Other roads"), columns, shapes, style),
        Table(ROAD_TRAILS, tr("Other roads, for wide maps"), numbers, Shapes.lines(lines), bare),
    ]
