"""Turns the search's solutions into plans, with figures taken from the roads really driven."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..model.plan import Leg, Plan, SourceUse, Tank, Trip, Truck
from ..model.result import Stop
from ..model.road_graph import Path
from ..paths.unpack import Entry, unpack_paths
from ..search.evaluation.assignment import assign
from ..search.evaluation.demand import Demand
from ..search.evaluation.evaluator import Evaluator
from ..search.solution import Solution, Tour
from ..util.arrays import Array
from ..util.progress import Progress
from .day.ordering import in_driving_order
from .day.parts import in_sensible_parts
from .day.sharing import shared_evenly
from .formulation import Formulation
from .preprocessing import Tables
from .shortfalls import shortfalls


class Assembly:
    """Gathers the paths of all the plans that it makes, each distinct path once."""

    def __init__(self, tables: Tables, stops: Sequence[Stop], next_number: int) -> None:
        """`next_number` is the first that a new tank may take."""
        self.paths: list[Path] = []
        self._table, self._stops, self._next_number = tables.table, stops, next_number
        self._reached = tables.reached
        self._numbers: dict[tuple[bytes, int], int] = {}
        lon, lat = np.array([stop.lonlat for stop in stops]).T
        east = ((lon - lon[0] + 180) % 360) * np.cos(np.radians(lat.mean()))
        self._xy = np.column_stack([east, lat])
        # Numbers run along the area's longer side, so that they say where to look for a tank.
        self._map_order = east if np.ptp(east) > np.ptp(lat) else -lat

    def plans(
        self, formulation: Formulation, solutions: Sequence[Solution], progress: Progress
    ) -> list[Plan]:
        """Not yet numbered."""
        entries = {
            entry
            for solution in solutions
            for tour in solution.tours
            for entry in _entries(tour, formulation)
        }
        link_cost = formulation.measure.link_cost
        found = unpack_paths(self._table, entries, link_cost, progress) if entries else {}
        numbers = {entry: self._number(found[entry], entry[2]) for entry in sorted(found)}
        plans = []
        for solution in solutions:
            progress.tick()
            plans.append(self._plan(formulation, solution, numbers))
        return plans

    def _number(self, path: Path, end: int) -> int:
        # The stop tells apart paths of no length, whose place nothing else gives.
        number = self._numbers.setdefault((path.steps.tobytes(), end), len(self.paths))
        if number == len(self.paths):
            self.paths.append(path)
        return number

    def _plan(
        self, formulation: Formulation, solution: Solution, numbers: dict[Entry, int]
    ) -> Plan:
        problem, tours = formulation.problem, self._day(formulation, solution, numbers)
        solution = replace(solution, tours=tours)
        trips = tuple(
            Trip(
                tour.truck,
                tour.repeats,
                tuple(
                    Leg(entry[2], litres, numbers[entry])
                    for entry, litres in zip(_entries(tour, formulation), (*tour.litres, 0.0))
                ),
            )
            for tour in tours
        )
        assignment = assign(problem, solution.tanks)
        evaluator = Evaluator(problem, Demand(problem, assignment, solution.ration_litres), tours)
        paths = [self.paths[leg.path] for trip in trips for leg in trip.legs]
        options = np.array([option for tour in tours for option in tour.options], int)
        ranks = problem.legs.risk_rank[options, evaluator.starts, evaluator.ends]
        leg_risk = list(map(formulation.measure.leg_risk, paths, problem.legs.risk_values[ranks]))
        leg_min, hazard = [path.minutes for path in paths], [path.hazard for path in paths]
        risk, drive_h, trip_min = evaluator.on_paths(np.array([leg_min]), np.array([leg_risk]))

        demand, types = evaluator.demand, problem.fleet.vehicle_types
        trucks = {tour.truck: (types[tour.vehicle_type], tour.source) for tour in tours}
        walk_min = 60 * assignment.walk_m / problem.population.walk_m_per_h
        village_stop = np.append(formulation.stops, -1)[assignment.village_stop]
        walks = village_stop >= 0
        people = problem.population.people[walks]
        plan = Plan(
            number=0,
            risk=risk.item(),
            access=demand.access,
            drive_h=drive_h.item(),
            worst_hazard=max(hazard, default=0.0),
            people_within_limit=float(assignment.people_near.sum()),
            mean_walk_min=float(people @ walk_min[walks] / (people.sum() or 1)),
            tanks=self._tanks(formulation, evaluator, evaluator.reliability(np.array(hazard))),
            trips=trips,
            village_stop=self._by_village(village_stop, -1, np.int16),
            village_walk_min=self._by_village(
                np.where(walks, walk_min, np.nan), np.nan, np.float32
            ),
            litres_per_person=solution.ration_litres,
            fleet=tuple(
                Truck(number, row.litres, source, row.name)
                for number, (row, source) in trucks.items()
            ),
            at_sources=tuple(
                SourceUse(stop, demand.people_supplied.item(stop), demand.people_covered.item(stop))
                for stop in range(problem.source_count)
            ),
        )
        lacks = shortfalls(problem, self._stops, solution, plan, evaluator, trip_min[0])
        return replace(plan, shortfalls=tuple(lacks))

    def _day(
        self, formulation: Formulation, solution: Solution, numbers: dict[Entry, int]
    ) -> tuple[Tour, ...]:
        problem = formulation.problem
        figures: dict[tuple[int, tuple[int, ...], tuple[int, ...]], tuple[float, float]] = {}
        for tour in solution.tours:
            paths = [self.paths[numbers[entry]] for entry in _entries(tour, formulation)]
            minutes = sum(p.minutes for p in paths) + problem.fleet.handling_min(len(tour.stops))
            figures[tour.way] = minutes, max(path.hazard for path in paths)

        def trip_min(tour: Tour) -> float:
            return figures[tour.way][0]

        tours = in_sensible_parts(problem, solution.tours, lambda tour: figures[tour.way][1])
        tours = shared_evenly(problem, tours, trip_min, self._xy[formulation.stops])
        return tuple(in_driving_order(tours, trip_min))

    def _by_village(self, values: Array, unreachable: float, dtype: type) -> Array:
        """From the problem's villages to all those of the input."""
        column: Array = np.full(len(self._reached), unreachable, dtype)
        column[self._reached] = values
        return column

    def _tanks(
        self, formulation: Formulation, evaluator: Evaluator, reliability: Array
    ) -> tuple[Tank, ...]:
        demand, tanks, number = evaluator.demand, [], self._next_number
        for site in sorted(demand.tanks, key=lambda s: self._map_order[formulation.stops[s]]):
            stop = formulation.stops.item(site)
            litres = evaluator.delivered_litres.item(site)
            # Parts of a split add up to the whole but for their last digits.
            litres = demand.litres[site] if abs(demand.litres[site] - litres) < 1e-4 else litres
            tanks.append(
                Tank(
                    stop,
                    demand.people_supplied.item(site),
                    litres,
                    self._stops[stop].previous_number or number,
                    demand.people_covered.item(site),
                    reliability.item(site),
                )
            )
            number += not self._stops[stop].previous_number
        return tuple(sorted(tanks, key=lambda tank: tank.number))


def _entries(tour: Tour, formulation: Formulation) -> Iterator[Entry]:
    stops, level = formulation.stops, formulation.measure.level
    for option, (start, end) in zip(tour.options, tour.legs):
        yield level.item(option, start, end), stops.item(start), stops.item(end)
