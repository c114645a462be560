"""The roads that a plan drives, as tables: tours by truck, crowded roads and risky sections."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from functools import partial

import networkx as nx
import numpy as np

from ....core.model.plan import Trip
from ....core.model.result import Result
from ....core.model.road_graph import RoadGraph
from ....core.util.lines import Lines
from ....core.util.text import number_runs, percent, tr
from ..styles import routes as route_styles
from ..styles.routes import MOST_LANES
from .stretches import AGAINST, BOTH_WAYS, Stretch, stretches
from .table import Shapes, Table, columns_of

#: On a map of hundreds of risky sections, only the worst say their chance.
_MOST_LABELLED = 8
#: Less is no cause for alarm, or the safest plan's map would look the most dangerous.
SLIGHT_HAZARD = 0.1
#: Past this many, nobody follows one truck through the legend, and a copy of each crowded road for
#: each truck would only swell the file and slow the map.
_MOST_TRUCKS_IN_FULL = 60


def route_tables(result: Result, trips: Sequence[Trip]) -> list[Table]:
    """From the top down."""
    roads = stretches(result, [(trip.truck, leg.path) for trip in trips for leg in trip.legs])
    trucks = sorted({trip.truck for trip in trips})
    return [_crowded(roads), _tours(roads, trucks), _risky(result, trips)]


def _tours(roads: Sequence[Stretch], trucks: Sequence[int]) -> Table:
    rows, lines = [], []
    for road in roads:
        sharing, count = number_runs(road.ways), len(road.ways)
        if count > MOST_LANES and len(trucks) > _MOST_TRUCKS_IN_FULL:
            continue
        for place, (truck, way) in enumerate(road.ways.items()):
            lane = place - (count - 1) / 2 if count <= MOST_LANES else 0
            turn = -1 if way == AGAINST else 1
            rows.append((truck, way == BOTH_WAYS, sharing, count, turn * lane))
            lines.append(road.lonlat[::turn])
    columns = columns_of(
        rows,
        ("truck", int, tr("Truck")),
        ("both_ways", bool, tr("Driven both ways")),
        ("trucks", str, tr("Trucks on this road")),
        ("truck_count", int, tr("Number of trucks on this road")),
        ("lane", float, tr("Lane on the map")),
    )
    style = partial(
        route_styles.style_tours, trucks=sorted({row[0] for row in rows}), fleet=len(trucks)
    )
    return Table("tours", tr("Tours by truck"), columns, Shapes.lines(Lines.of(lines)), style)


def _crowded(roads: Sequence[Stretch]) -> Table:
    rows, lines = [], []
    for road in roads:
        if len(road.ways) > MOST_LANES:
            both_ways = np.bitwise_or.reduce(list(road.ways.values())) == BOTH_WAYS
            rows.append((number_runs(road.ways), len(road.ways), both_ways))
            lines.append(road.lonlat)
    columns = columns_of(
        rows,
        ("trucks", str, tr("Trucks on this road")),
        ("truck_count", int, tr("Number of trucks on this road")),
        ("both_ways", bool, tr("Driven both ways")),
    )
    title = tr("Roads of {count} trucks or more").format(count=MOST_LANES + 1)
    shapes = Shapes.lines(Lines.of(lines))
    return Table("shared_roads", title, columns, shapes, route_styles.style_crowded)


def _risky(result: Result, trips: Sequence[Trip]) -> Table:
    """The sections that count as risky or, where none does, the worst driven, unless slight."""
    graph = result.graph
    drivers = defaultdict(set)
    for trip in trips:
        for leg in trip.legs:
            drivers[leg.path].add(trip.truck)
    worst = max((result.paths[path].hazard for path in drivers), default=0.0)
    least = min(max(worst, SLIGHT_HAZARD), result.settings.alpha)
    trucks: dict[int, set[int]] = defaultdict(set)
    for path in drivers if result.has_hazard else ():
        links = result.paths[path].links
        hazard = graph.hazard[links]
        for link in links[(hazard >= least) & (hazard > 0)].tolist():
            trucks[link] |= drivers[path]
    risky = sorted(trucks, key=lambda link: (-graph.hazard[link], link))
    labelled = _worst_of_each_run(graph, risky)
    columns = columns_of(
        [
            (
                graph.names[link],
                graph.hazard[link],
                percent(graph.hazard[link]),
                graph.bridge[link],
                number_runs(trucks[link]),
                len(trucks[link]),
                link in labelled,
            )
            for link in risky
        ],
        ("name", str, tr("Road")),
        ("hazard", float, tr("Hazard (0 to 1)")),
        ("chance", str, tr("Chance of failing")),
        ("bridge", bool, tr("Bridge")),
        ("trucks", str, tr("Trucks on this road")),
        ("truck_count", int, tr("Number of trucks on this road")),
        ("labelled", bool, tr("Labelled on the map")),
    )
    title = (
        tr("Risky roads driven ({hazard} or more)")
        if worst >= result.settings.alpha
        else tr("Worst road driven ({hazard})")
    )
    shapes = Shapes.lines(graph.lines.take(np.array(risky, np.int64)))
    style = partial(route_styles.style_risky, truck_count=len({trip.truck for trip in trips}))
    return Table("risky_roads", title.format(hazard=percent(least)), columns, shapes, style)


def _worst_of_each_run(graph: RoadGraph, links: Sequence[int]) -> list[int]:
    """Given links from the worst down: one for each of the worst runs of links that touch."""
    runs = nx.utils.UnionFind()
    for link in links:
        runs.union(graph.tail[link], graph.head[link])
    worst: dict[int, int] = {}
    for link in links:
        worst.setdefault(runs[graph.tail[link]], link)
    return list(worst.values())[:_MOST_LABELLED]
