"""Turns the search's solutions into plans, with figures taken from the roads really driven."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from .arrays import Array
from .measures import Measured
from .paths.unpack import Entry, unpack_paths
from .plan import Leg, Plan, Tank, Trip
from .problem import Problem, Solution, Tour
from .progress import Progress
from .road_graph import Path
from .search.service import serve
from .search.solutions import legs_of
from .shortfalls import shortfalls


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
        entries = (
            entry for s in solutions for tour in s.tours for entry in _entries(tour, measured)
        )
        found = unpack_paths(measured.table, entries, measured.link_cost, progress)
        numbers = {entry: self._number(path, entry[2]) for entry, path in found.items()}
        plans = []
        for solution in solutions:
            progress.tick()
            plans.append(self._plan(problem, measured, solution, numbers))
        return plans

    def _number(self, path: Path, end: int) -> int:
        # The stop tells apart paths of no length, whose place nothing else gives.
        number = self._numbers.setdefault((path.steps.tobytes(), end), len(self.paths))
        if number == len(self.paths):
            self.paths.append(path)
        return number

    def _plan(
        self, problem: Problem, measured: Measured, solution: Solution, numbers: dict[Entry, int]
    ) -> Plan:
        trips, risks = [], []
        for tour in solution.tours:
            legs = tuple(
                Leg(entry[2], litres, numbers[entry])
                for entry, litres in zip(_entries(tour, measured), (*tour.litres, 0.0))
            )
            trips.append(Trip(tour.truck, tour.repeats, legs))
            risks += [
                (measured.leg_risk(option, *ends, self.paths[leg.path]), tour.repeats)
                for option, ends, leg in zip(tour.options, legs_of(tour.stops), legs)
            ]
        driven = [(self.paths[leg.path], trip.repeats) for trip in trips for leg in trip.legs]

        settings, people = problem.settings, problem.people
        service = serve(problem, solution.tanks)
        users = np.bincount(service.village_stop, people, len(measured.stops))
        # Numbered as the trucks first reach them, so that each truck's tanks run in order.
        in_order = dict.fromkeys(stop for tour in solution.tours for stop in tour.stops)
        village_stop = np.full(len(self._served), -1, np.int16)
        village_stop[self._served] = measured.stops[service.village_stop]
        village_walk_min = np.full(len(self._served), np.nan, np.float32)
        village_walk_min[self._served] = 60 * service.walk_h
        plan = Plan(
            number=0,
            risk=float(
                sum(risk * times for risk, times in risks)
                if problem.legs.additive
                else max(risks)[0]
            ),
            access=service.access,
            drive_h=sum(path.minutes * times for path, times in driven) / 60,
            worst_hazard=max(path.hazard for path, _ in driven),
            people_within_limit=float(people[service.walk_h <= settings.walk_limit_min / 60].sum()),
            mean_walk_min=60 * float(np.average(service.walk_h, weights=people)),
            tanks=tuple(
                Tank(int(measured.stops[stop]), float(users[stop]), float(service.litres[stop]))
                for stop in in_order
            ),
            trips=tuple(trips),
            village_stop=village_stop,
            village_walk_min=village_walk_min,
        )
        return replace(plan, shortfalls=tuple(shortfalls(plan, self.paths, people.sum(), settings)))


def _entries(tour: Tour, measured: Measured) -> Iterator[Entry]:
    stops = measured.stops
    for option, (start, end) in zip(tour.options, legs_of(tour.stops)):
        yield measured.level.item(option, start, end), stops.item(start), stops.item(end)
