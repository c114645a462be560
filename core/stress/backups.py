"""Ways round the riskiest stretches that a plan drives."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..model.plan import Plan
from ..model.result import Result
from ..model.road_graph import Path, RoadGraph, links_of
from ..util.arrays import Array
from ..util.geodesy import between, metres_between
from ..util.progress import Progress
from .deliveries import Delivery, deliveries
from .ways import Ways

#: Neighbouring sections with at least this share of the worst one's hazard form one stretch.
ALIKE = 0.8


@dataclass(frozen=True, eq=False)
class Backup:
    """A risky stretch, known by its worst section, and the way round it if there is one."""

    section: int
    name: str  # may be empty
    hazard: float
    bridge: bool
    lonlat: tuple[float, float]  # on the worst section
    #: The planned road from where the backup leaves it to where it rejoins, in driving order.
    #: With no way round, the stretch that cannot be avoided.
    replaces: Path
    route: Path | None  # its `hazard` is the backup's own worst
    #: Whether this holds for the opposite direction too. If not, that has an entry of its own.
    both_ways: bool
    trucks: tuple[int, ...]  # that drive the worst section
    paths: frozenset[int]  # of `Result.paths`, that drive it
    people: float  # whose water is carried on trips over it

    @property
    def extra_minutes(self) -> float | None:
        """Each time it is driven. Below 0 where the plan took a slower road for its safety."""
        return None if self.route is None else self.route.minutes - self.replaces.minutes


def backup_routes(result: Result, plan: Plan, progress: Progress, most: int = 10) -> list[Backup]:
    """The riskiest stretches first. Roads of no hazard, or with none known, get no backup."""
    graph, trips = result.graph, deliveries(result, plan)
    people: dict[int, float] = {}
    for trip in trips:
        for path in trip.paths:
            people[path] = people.get(path, 0.0) + trip.people
    uses, ways = _uses(result, people, progress), Ways(graph, progress)
    # Mirrored, so that the step ~k, which indexes from the end, finds link k's hazard too.
    step_hazard = np.concatenate([graph.hazard, graph.hazard[::-1]]).tolist()

    def urgency(use: _Use) -> tuple[float, bool, float]:
        return step_hazard[use.step], use.passing, sum(people[path] for path in uses[use])

    backups: list[Backup] = []
    settled: set[_Use] = set()
    for use in sorted(uses, key=urgency, reverse=True):
        if len(backups) >= most or step_hazard[use.step] <= 0:
            break
        if use in settled:
            continue
        progress.tick(len(backups) / most)
        link, leg = max(use.step, ~use.step), result.paths[max(uses[use], key=people.__getitem__)]
        replaces, route, stretch = _way_round(graph, ways, leg, use.step)
        both_ways = route is None or not graph.direction[route.links].any()
        if route is None:
            same = _blocked(graph, leg, np.array([use.step]))
            settled |= _blocked(graph, leg, stretch)
        else:
            same = _passing([use.step], both_ways)
            settled |= _passing(stretch.tolist(), both_ways)
        paths = frozenset(path for each in same for path in uses.get(each, ()))
        backups.append(_backup(graph, link, replaces, route, both_ways, paths, trips))
    return backups


class _Use(NamedTuple):
    """A leg that passes through a section may go round it. One with a stop on it cannot."""

    step: int
    passing: bool


def _uses(result: Result, paths: Iterable[int], progress: Progress) -> dict[_Use, list[int]]:
    """The paths that make each use of a road."""
    uses: dict[_Use, list[int]] = {}
    for path in paths:
        progress.tick()
        leg = result.paths[path]
        if len(leg.steps):
            stops_on = _holds_stop(result.graph, leg, leg.links)
            for use in map(_Use, leg.steps.tolist(), (~stops_on).tolist()):
                uses.setdefault(use, []).append(path)
    return uses


def _passing(steps: list[int], both_ways: bool) -> set[_Use]:
    return {_Use(way, True) for step in steps for way in ((step, ~step) if both_ways else (step,))}


def _blocked(graph: RoadGraph, leg: Path, steps: Array) -> set[_Use]:
    """The uses of these steps' subsections that, like this leg's, have no way round."""
    subsection = graph.subsections.of_link
    links = np.flatnonzero(np.isin(subsection, subsection[links_of(steps)]))
    passed = links[~_holds_stop(graph, leg, links)]
    stopping = {_Use(way, False) for link in links.tolist() for way in (link, ~link)}
    return stopping | _passing(passed.tolist(), both_ways=True)


def _backup(
    graph: RoadGraph,
    link: int,
    replaces: Path,
    route: Path | None,
    both_ways: bool,
    paths: frozenset[int],
    trips: list[Delivery],
) -> Backup:
    over = [trip for trip in trips if not paths.isdisjoint(trip.paths)]
    return Backup(
        section=int(graph.section[link]),
        name=str(graph.names[link]),
        hazard=float(graph.hazard[link]),
        bridge=bool(graph.bridge[graph.section == graph.section[link]].any()),
        lonlat=halfway(graph.lines[link]),
        replaces=replaces,
        route=route,
        both_ways=both_ways,
        trucks=tuple(sorted({truck for trip in over for truck in trip.trucks})),
        paths=paths,
        people=sum(trip.people for trip in over),
    )


def _way_round(
    graph: RoadGraph, ways: Ways, leg: Path, step: int
) -> tuple[Path, Path | None, Array]:
    """What is replaced, by what, and the leg's steps that then need no entry of their own."""
    at = int(np.flatnonzero(leg.steps == step)[0])
    subsection = graph.subsections.of_link
    hazards, sections = graph.hazard[leg.links], subsection[leg.links]
    worst = hazards[at]
    unavoidable = ways.unavoidable(leg.steps) | _holds_stop(graph, leg, leg.links)
    alike = (hazards >= ALIKE * worst) & (unavoidable == unavoidable[at])
    stretch = _run_around(alike, at)
    if unavoidable[at]:
        return graph.path(leg.steps[stretch]), None, leg.steps[stretch]

    nodes = graph.nodes_along(leg.steps).tolist()
    planned = np.isin(subsection, sections)

    def attempt(shut: slice, limit: float | None) -> tuple[slice, Array] | None:
        """Round these steps on roads under the limit or, failing one, on the least risky."""
        hazard = np.where(planned, 0.0, graph.hazard)
        failed = map(graph.subsections.failing_with, sections[shut].tolist())
        hazard[np.isin(subsection, [each for run in failed for each in run])] = math.inf
        if limit is None:
            least = ways.least_hazards(nodes[0], nodes[-1:], hazard)[0]
            limit = max(worst, np.nextafter(min(least, 1.0), 2))
        steps = ways.quickest(nodes[0], nodes[-1], hazard < limit)
        return None if steps is None else _deviation(graph, nodes, shut, steps)

    found = (
        attempt(stretch, ALIKE * worst)
        or attempt(_run_around(alike & (hazards >= worst), at), worst)
        or attempt(_run_around(sections == sections[at], at), None)
    )
    if found is None:
        return graph.path(leg.steps[stretch]), None, leg.steps[stretch]
    replaced, steps = found
    settled = np.concatenate([leg.steps[stretch], leg.steps[replaced]])
    return graph.path(leg.steps[replaced]), graph.path(steps), settled


def _deviation(
    graph: RoadGraph, planned_nodes: list[int], shut: slice, steps: Array
) -> tuple[slice, Array]:
    """Of a whole new leg, only the part that passes the shut steps, and what it stands in for."""
    place = {node: index for index, node in enumerate(planned_nodes)}
    places = np.array([place.get(node, -1) for node in graph.nodes_along(steps).tolist()])
    leaves = np.flatnonzero((places >= 0) & (places <= shut.start))[-1]
    rejoins = leaves + np.flatnonzero(places[leaves:] >= shut.stop)[0]
    return slice(places[leaves], places[rejoins]), steps[leaves:rejoins]


def _holds_stop(graph: RoadGraph, leg: Path, links: Array) -> Array:
    """[link] whether its failure shuts every way from one of the leg's stops inside its section."""
    holds = np.zeros(len(links), bool)
    for node in graph.nodes_along(leg.steps)[[0, -1]]:
        meeting = np.flatnonzero((graph.tail == node) | (graph.head == node))
        if len(np.unique(graph.section[meeting])) == 1:
            same_section = graph.section[links] == graph.section[meeting[0]]
            holds |= same_section & (graph.hazard[links] <= graph.hazard[meeting].min())
    return holds


def _run_around(holds: Array, at: int) -> slice:
    breaks = np.flatnonzero(~holds)
    start = breaks[breaks < at].max(initial=-1) + 1
    return slice(int(start), int(breaks[breaks > at].min(initial=len(holds))))


def halfway(line: Array) -> tuple[float, float]:
    line = np.concatenate([line, line[-1:]])  # so that a lone point has a segment too
    metres = np.concatenate([[0], np.cumsum(metres_between(line[:-1], line[1:]))])
    place = np.interp(metres[-1] / 2, metres, np.arange(len(line)))
    vertex = min(int(place), len(line) - 2)
    lon, lat = between(line[[vertex]], line[[vertex + 1]], np.array([place - vertex]))[0]
    return float(lon), float(lat)
