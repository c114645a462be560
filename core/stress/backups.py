"""The riskiest stretches that a plan drives, each with its way round."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..model.plan import Plan
from ..model.result import Result
from ..model.road_graph import Path, links_of
from ..reporting.names import gazetteer, stop_name
from ..util.arrays import Array
from ..util.geodesy import between, metres_between
from ..util.progress import Progress
from .deliveries import Delivery, deliveries
from .detours import ALIKE, Detour, DetourSearch

__all__ = ["ALIKE", "Backup", "backup_routes", "halfway"]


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
    trucks: tuple[int, ...]  # that drive `paths`
    paths: frozenset[int]  # of `Result.paths`, that drive the worst section
    people: float  # the covered whose water is carried on trips over those
    #: The junctions, or stops, at the route's two ends, by name.
    leaves_at: str = ""
    rejoins_at: str = ""
    #: The `section` of each other backup whose stretch the route cannot help driving.
    relies_on: tuple[int, ...] = ()
    #: The tanks that its loss cuts off, by number. Trips to others may well have a way round.
    cuts_off: tuple[int, ...] = ()

    @property
    def extra_minutes(self) -> float | None:
        """Each time it is driven. Below 0 where the plan took a slower road for its safety."""
        return None if self.route is None else self.route.minutes - self.replaces.minutes


def backup_routes(
    result: Result, plan: Plan, progress: Progress, most: int = 10, every_leg: bool = True
) -> list[Backup]:
    """The `most` riskiest stretches, worst first. Roads of no known hazard get no backup.

    Legs may come to a stretch by different roads. With `every_leg` it then has several entries,
    each right for all its `paths`. Without, it has the one for the leg with most people's water.
    """
    planner = _BackupPlanner(result, plan, progress)
    stretches = planner.riskiest(most, progress.part(0, 0.5))
    warned: dict[int, list[int]] = {}
    for stretch in stretches:
        warned.setdefault(stretch.section, []).extend(planner.risky_subsections(stretch).tolist())
    backups: list[Backup] = []
    for done, stretch in enumerate(stretches):
        progress.tick(0.5 + 0.5 * done / len(stretches))
        others = {worst: run for worst, run in warned.items() if worst != stretch.section}
        backups += planner.backups(stretch, others, every_leg)
    return backups


class _Use(NamedTuple):
    """A leg that passes through a section may go round it. One with a stop on it cannot."""

    step: int
    passing: bool


class _RiskyStretch(NamedTuple):
    section: int
    link: int  # the worst
    paths: list[int]  # that drive it. `detour` is for the first
    detour: Detour


class _BackupPlanner:
    def __init__(self, result: Result, plan: Plan, progress: Progress) -> None:
        self._result, self._graph, self._progress = result, result.graph, progress
        self._search = DetourSearch(result.graph, progress)
        self._trips = deliveries(result, plan)
        self._numbers = {tank.stop: tank.number for tank in plan.tanks}
        self._people: dict[int, float] = {}
        for trip in self._trips:
            for path in trip.paths:
                self._people[path] = self._people.get(path, 0.0) + trip.people

    def riskiest(self, most: int, progress: Progress) -> list[_RiskyStretch]:
        graph, people, uses = self._graph, self._people, self._uses()
        # Mirrored, so that the step ~k, which indexes from the end, finds link k's hazard too.
        step_hazard = np.concatenate([graph.hazard, graph.hazard[::-1]]).tolist()

        def urgency(use: _Use) -> tuple[float, bool, float]:
            return step_hazard[use.step], use.passing, sum(people[path] for path in uses[use])

        found: list[_RiskyStretch] = []
        settled: set[_Use] = set()
        for use in sorted(uses, key=urgency, reverse=True):
            if len(found) >= most or step_hazard[use.step] <= 0:
                break
            if use in settled:
                continue
            progress.tick(len(found) / most)
            link, busiest = max(use.step, ~use.step), max(uses[use], key=people.__getitem__)
            leg = self._result.paths[busiest]
            detour = self._search.around(leg, link)
            if detour.route is None:
                same = self._blocked(leg, np.array([use.step]))
                settled |= self._blocked(leg, detour.covers)
            else:
                same = _passing([use.step], detour.both_ways)
                settled |= _passing(detour.covers.tolist(), detour.both_ways)
            others = {path for each in same for path in uses.get(each, ())} - {busiest}
            paths = [busiest, *sorted(others, key=lambda path: (-people[path], path))]
            found.append(_RiskyStretch(int(graph.section[link]), link, paths, detour))
        return found

    def risky_subsections(self, stretch: _RiskyStretch) -> Array:
        hazard, links = self._graph.hazard, stretch.detour.replaces.links
        return self._graph.subsections.of_link[links[hazard[links] >= ALIKE * hazard[stretch.link]]]

    def backups(
        self, stretch: _RiskyStretch, others: dict[int, list[int]], every_leg: bool
    ) -> Iterator[Backup]:
        """Off the `others` where a safer road allows: a warning must not lead into another."""
        avoided = [subsection for run in others.values() for subsection in run]
        variants: list[tuple[Detour, list[int]]] = []
        for path in stretch.paths:
            leg = self._result.paths[path]
            known = next((v for v in variants if not every_leg or v[0].suits(leg)), None)
            if known is None:
                detour = stretch.detour
                if variants or self._drives(detour, avoided):
                    detour = self._search.around(leg, self._link_on(leg, stretch), avoided)
                # The legs that have no way round share one entry.
                known = next((v for v in variants if not (v[0].route or detour.route)), None)
            if known is None:
                variants.append((detour, [path]))
            else:
                known[1].append(path)
        for detour, paths in variants:
            if detour.route is None and len(variants) > 1:
                detour = replace(detour, both_ways=False)
            crossed = tuple(worst for worst, run in others.items() if self._drives(detour, run))
            yield replace(self._backup(stretch, detour, frozenset(paths)), relies_on=crossed)

    def _link_on(self, leg: Path, stretch: _RiskyStretch) -> int:
        """A leg with a stop on the subsection may drive only another link of it."""
        subsection = self._graph.subsections.of_link
        return int(leg.links[subsection[leg.links] == subsection[stretch.link]][0])

    def _drives(self, detour: Detour, subsections: list[int]) -> bool:
        route, of_link = detour.route, self._graph.subsections.of_link
        return route is not None and bool(np.isin(of_link[route.links], subsections).any())

    def _uses(self) -> dict[_Use, list[int]]:
        """The paths that make each use of a road."""
        uses: dict[_Use, list[int]] = {}
        for path in self._people:
            self._progress.tick()
            leg = self._result.paths[path]
            if len(leg.steps):
                stops_on = self._search.holds_stop(leg, leg.links)
                for use in map(_Use, leg.steps.tolist(), (~stops_on).tolist()):
                    uses.setdefault(use, []).append(path)
        return uses

    def _blocked(self, leg: Path, steps: Array) -> set[_Use]:
        """The uses of these steps' subsections that, like this leg's, have no way round."""
        subsection = self._graph.subsections.of_link
        links = np.flatnonzero(np.isin(subsection, subsection[links_of(steps)]))
        passed = links[~self._search.holds_stop(leg, links)]
        stopping = {_Use(way, False) for link in links.tolist() for way in (link, ~link)}
        return stopping | _passing(passed.tolist(), both_ways=True)

    def _backup(self, stretch: _RiskyStretch, detour: Detour, paths: frozenset[int]) -> Backup:
        graph, link, route = self._graph, stretch.link, detour.route
        over = [trip for trip in self._trips if not paths.isdisjoint(trip.paths)]
        ends = [] if route is None else graph.nodes_along(route.steps)[[0, -1]].tolist()
        leaves_at, rejoins_at = [self._place_name(node, over) for node in ends] or ["", ""]
        return Backup(
            section=stretch.section,
            name=str(graph.names[link]),
            hazard=float(graph.hazard[link]),
            bridge=bool(graph.bridge[graph.section == stretch.section].any()),
            lonlat=halfway(graph.lines[link]),
            replaces=detour.replaces,
            route=route,
            both_ways=detour.both_ways,
            trucks=tuple(sorted({truck for trip in over for truck in trip.trucks})),
            paths=paths,
            people=sum(trip.people for trip in over),
            leaves_at=leaves_at,
            rejoins_at=rejoins_at,
            cuts_off=() if route else self._tanks_cut_off(link, over),
        )

    def _tanks_cut_off(self, link: int, trips: list[Delivery]) -> tuple[int, ...]:
        stops = set()
        for source in {trip.source for trip in trips}:
            own = {stop for trip in trips if trip.source == source for stop in trip.stops[:-1]}
            stops.update(self._search.cut_off(link, source, list(own)))
        return tuple(sorted(self._numbers[stop] for stop in stops))

    def _place_name(self, node: int, trips: list[Delivery]) -> str:
        """A stop's name if these trips stop there, and else the junction's."""
        for stop in (stop for trip in trips for stop in trip.stops):
            if self._graph.stop_nodes[stop] == node:
                return stop_name(self._result, stop)
        return gazetteer(self._result).junction_name(node)


def _passing(steps: Iterable[int], both_ways: bool) -> set[_Use]:
    return {_Use(way, True) for step in steps for way in ((step, ~step) if both_ways else (step,))}


def halfway(line: Array) -> tuple[float, float]:
    line = np.concatenate([line, line[-1:]])  # so that a lone point has a segment too
    metres = np.concatenate([[0], np.cumsum(metres_between(line[:-1], line[1:]))])
    place = np.interp(metres[-1] / 2, metres, np.arange(len(line)))
    vertex = min(int(place), len(line) - 2)
    lon, lat = between(line[[vertex]], line[[vertex + 1]], np.array([place - vertex]))[0]
    return float(lon), float(lat)
