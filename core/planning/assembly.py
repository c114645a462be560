"""Turns the search's solutions into plans, with figures taken from the roads really driven."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..model.plan import Leg, Plan, SourceUse, Tank, Trip, Truck
from ..model.road_graph import Path
from ..paths.unpack import Entry, unpack_paths
from ..search.problem import Problem, Solution, Tour
from ..search.service import serve
from ..search.solutions import legs_of
from ..util.arrays import Array
from ..util.progress import Progress
from .measures import Measured
from .shortfalls import shortfalls


class _Route(NamedTuple):
    """A tour, whichever truck drives it and however often."""

    stops: tuple[int, ...]
    litres: tuple[float, ...]
    options: tuple[int, ...]


class _Driven(NamedTuple):
    """A route on its roads, driven once."""

    legs: tuple[Leg, ...]
    risk: float
    minutes: float
    hazard: float


class Assembly:
    """Gathers the paths of all the plans that it makes, each distinct path once."""

    def __init__(self, served: Array) -> None:
        self.paths: list[Path] = []
        self._served = served  # [village of the input] whether the problems hold it
        self._numbers: dict[tuple[bytes, int], int] = {}

    def plans(
        self,
        problem: Problem,
        measured: Measured,
        solutions: Sequence[Solution],
        progress: Progress,
    ) -> list[Plan]:
        """Not yet numbered."""
        # A large fleet drives the same few routes thousands of times.
        routes = dict.fromkeys(_route(tour) for each in solutions for tour in each.tours)
        entries = (entry for route in routes for entry in _entries(route, measured))
        found = unpack_paths(measured.table, entries, measured.link_cost, progress)
        numbers = {entry: self._number(path, entry[2]) for entry, path in found.items()}
        driven = {}
        for route in routes:
            progress.tick()
            driven[route] = self._driven(route, problem, measured, numbers)
        plans = []
        for solution in solutions:
            progress.tick()
            plans.append(self._plan(problem, measured, solution, driven))
        return plans

    def _number(self, path: Path, end: int) -> int:
        # The stop tells apart paths of no length, whose place nothing else gives.
        number = self._numbers.setdefault((path.steps.tobytes(), end), len(self.paths))
        if number == len(self.paths):
            self.paths.append(path)
        return number

    def _driven(
        self, route: _Route, problem: Problem, measured: Measured, numbers: dict[Entry, int]
    ) -> _Driven:
        legs = tuple(
            Leg(entry[2], litres, numbers[entry])
            for entry, litres in zip(_entries(route, measured), (*route.litres, 0.0))
        )
        paths = [self.paths[leg.path] for leg in legs]
        risks = [
            measured.leg_risk(option, *ends, path)
            for option, ends, path in zip(route.options, legs_of(route.stops), paths)
        ]
        return _Driven(
            legs,
            sum(risks) if problem.legs.additive else max(risks),
            sum(path.minutes for path in paths),
            max(path.hazard for path in paths),
        )

    def _plan(
        self, problem: Problem, measured: Measured, solution: Solution, by: dict[_Route, _Driven]
    ) -> Plan:
        trips = [(tour, by[_route(tour)]) for tour in solution.tours]
        settings, people = problem.settings, problem.people
        service = serve(problem, solution.tanks)
        users = np.bincount(service.village_stop, people, len(measured.stops))
        # Numbered as the trucks first reach them, so that each truck's tanks run in order.
        in_order = dict.fromkeys(stop for tour in solution.tours for stop in tour.stops)
        village_stop = np.full(len(self._served), -1, np.int16)
        village_stop[self._served] = measured.stops[service.village_stop]
        village_walk_min = np.full(len(self._served), np.nan, np.float32)
        village_walk_min[self._served] = 60 * service.walk_h
        near = people * (service.walk_h <= settings.walk_limit_min / 60)
        covered = np.bincount(service.village_stop, near, len(measured.stops)).tolist()
        lost = np.zeros(len(covered))
        for tour, driven in trips:
            lost[list(tour.stops)] += tour.repeats * driven.hazard * np.array(tour.litres)
        reliability = (1 - lost / np.maximum(service.litres, 1e-9)).tolist()
        plan = Plan(
            number=0,
            risk=float(
                sum(tour.repeats * driven.risk for tour, driven in trips)
                if problem.legs.additive
                else max(driven.risk for _, driven in trips)
            ),
            access=service.access,
            drive_h=sum(tour.repeats * driven.minutes for tour, driven in trips) / 60,
            worst_hazard=max(driven.hazard for _, driven in trips),
            people_within_limit=float(people[service.walk_h <= settings.walk_limit_min / 60].sum()),
            mean_walk_min=60 * float(np.average(service.walk_h, weights=people)),
            tanks=tuple(
                Tank(
                    int(measured.stops[stop]),
                    float(users[stop]),
                    float(service.litres[stop]),
                    number,
                    covered[stop],
                    reliability[stop],
                )
                for number, stop in enumerate(in_order, 1)
            ),
            litres_per_person=settings.litres_per_person,
            fleet=tuple(
                Truck(n + 1, settings.truck_litres, 0) for n in range(solution.tours[-1].truck)
            ),
            at_sources=(SourceUse(0, float(users[0]), covered[0]),),
            trips=tuple(Trip(tour.truck, tour.repeats, driven.legs) for tour, driven in trips),
            village_stop=village_stop,
            village_walk_min=village_walk_min,
        )
        longest_min = max(
            settings.trip_min(driven.minutes, len(tour.stops)) for tour, driven in trips
        )
        return replace(plan, shortfalls=tuple(shortfalls(plan, service, longest_min, settings)))


def _route(tour: Tour) -> _Route:
    return _Route(tour.stops, tour.litres, tour.options)


def _entries(route: _Route, measured: Measured) -> Iterator[Entry]:
    stops = measured.stops
    for option, (start, end) in zip(route.options, legs_of(route.stops)):
        yield measured.level.item(option, start, end), stops.item(start), stops.item(end)
