"""The way round one risky stretch of one leg."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..model.road_graph import Path, RoadGraph
from ..util.arrays import Array
from ..util.progress import Progress
from .ways import Ways

#: Neighbouring sections with at least this share of the worst one's hazard form one stretch.
ALIKE = 0.8


@dataclass(frozen=True, eq=False)
class Detour:
    replaces: Path
    route: Path | None
    #: The leg's steps that need no detour of their own besides this one.
    covers: Array
    both_ways: bool = True

    def suits(self, leg: Path) -> bool:
        """Whether this leg too drives all that the route replaces, and so can take it."""
        steps = self.replaces.steps
        ways = (steps, ~steps) if self.both_ways else (steps,)
        return self.route is not None and any(np.isin(way, leg.steps).all() for way in ways)


class DetourSearch:
    def __init__(self, graph: RoadGraph, progress: Progress) -> None:
        self._graph, self._progress, self._ways = graph, progress, Ways(graph, progress)

    def holds_stop(self, leg: Path, links: Array) -> Array:
        """[link] whether its failure shuts every way from one of the leg's stops in its section."""
        graph, holds = self._graph, np.zeros(len(links), bool)
        for node in graph.nodes_along(leg.steps)[[0, -1]]:
            meeting = np.flatnonzero((graph.tail == node) | (graph.head == node))
            if len(np.unique(graph.section[meeting])) == 1:
                same_section = graph.section[links] == graph.section[meeting[0]]
                holds |= same_section & (graph.hazard[links] <= graph.hazard[meeting].min())
        return holds

    def cut_off(self, link: int, source: int, stops: Sequence[int]) -> list[int]:
        """The stops with no way from the source and back once this link has failed."""
        graph = self._graph
        hazard = np.where(self._failing_with(graph.subsections.of_link[[link]]), math.inf, 0.0)
        start, *goals = graph.stop_nodes[[source, *stops]].tolist()
        there, back = (w.least_hazards(start, goals, hazard) for w in (self._ways, self._back))
        return [stop for stop, *ways in zip(stops, there, back) if math.inf in ways]

    @cached_property
    def _back(self) -> Ways:
        return Ways(self._graph, self._progress, backwards=True)

    def _failing_with(self, failed: Array) -> Array:
        """[link] whether it fails when these subsections do."""
        subsections = self._graph.subsections
        shut = [each for one in failed.tolist() for each in subsections.failing_with(one)]
        return np.isin(subsections.of_link, shut)

    def around(self, leg: Path, link: int, avoided: Sequence[int] = ()) -> Detour:
        """Round this link's stretch, and off the `avoided` subsections if that is no riskier."""
        graph, ways, at = self._graph, self._ways, int(np.flatnonzero(leg.links == link)[0])
        subsection = graph.subsections.of_link
        hazards, driven = graph.hazard[leg.links], subsection[leg.links]
        worst = hazards[at]
        unavoidable = ways.unavoidable(leg.steps) | self.holds_stop(leg, leg.links)
        alike = (hazards >= ALIKE * worst) & (unavoidable == unavoidable[at])
        stretch = _run_around(alike, at)
        steps = leg.steps[stretch]
        none = Detour(graph.path(steps), None, steps)
        if unavoidable[at]:
            return none

        nodes = graph.nodes_along(leg.steps).tolist()
        planned = np.isin(subsection, driven)
        off_limits = np.isin(subsection, avoided) & ~planned

        def hazard_without(shut: slice) -> Array:
            hazard = np.where(planned, 0.0, graph.hazard)
            hazard[self._failing_with(driven[shut])] = math.inf
            return hazard

        def attempt(shut: slice, limit: float, avoid: bool) -> tuple[slice, Array] | None:
            is_open = (hazard_without(shut) < limit) & ~(off_limits & avoid)
            way = ways.quickest(nodes[0], nodes[-1], is_open)
            return None if way is None else _deviation(graph, nodes, shut, way)

        # Each try goes round some of the leg's steps, on roads under a hazard.
        worst_only = _run_around(driven == driven[at], at)
        (least,) = ways.least_hazards(nodes[0], nodes[-1:], hazard_without(worst_only))
        safer = [(stretch, ALIKE * worst), (_run_around(alike & (hazards >= worst), at), worst)]
        least_risky = [(worst_only, max(worst, np.nextafter(min(least, 1.0), 2)))]
        attempts = (
            attempt(shut, limit, avoid)
            for tries in (safer, least_risky)
            for avoid in ((True, False) if off_limits.any() else (False,))
            for shut, limit in tries
            if least < limit
        )
        found = next(filter(None, attempts), None)
        if found is None:
            return none
        replaced, route = leg.steps[found[0]], graph.path(found[1])
        both_ways = not graph.direction[route.links].any()
        return Detour(graph.path(replaced), route, np.concatenate([steps, replaced]), both_ways)


def _deviation(
    graph: RoadGraph, planned_nodes: list[int], shut: slice, steps: Array
) -> tuple[slice, Array]:
    """Of a whole new leg, only the part that passes the shut steps, and what it stands in for."""
    place = {node: index for index, node in enumerate(planned_nodes)}
    places = np.array([place.get(node, -1) for node in graph.nodes_along(steps).tolist()])
    leaves = np.flatnonzero((places >= 0) & (places <= shut.start))[-1]
    rejoins = leaves + np.flatnonzero(places[leaves:] >= shut.stop)[0]
    return slice(places[leaves], places[rejoins]), steps[leaves:rejoins]


def _run_around(holds: Array, at: int) -> slice:
    breaks = np.flatnonzero(~holds)
    start = breaks[breaks < at].max(initial=-1) + 1
    return slice(int(start), int(breaks[breaks > at].min(initial=len(holds))))
