"""The plan for an edited set of tanks, from tables over just those tanks and the sources."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ...model.plan import Plan, Trip
from ...model.result import Result
from ...model.road_graph import Path
from ...model.settings import RiskMeasure
from ...paths.table import hazard_levels, tabulate_paths
from ...search.problem import Problem
from ...search.reoptimisation import WarmStart, reoptimise
from ...search.solution import Tour
from ...util.arrays import Array
from ...util.progress import Progress
from ..assembly import Assembly
from ..fixed_tanks import formulate_for_tanks
from ..formulation import Formulation
from ..preprocessing import Tables
from .placing import stored_network_of
from .truck_numbers import with_lasting_truck_numbers

#: These rate a leg against all pairs of stops, so they need a table of all.
_RELATIVE_MEASURES = (RiskMeasure.ALTERNATIVE_PATHS, RiskMeasure.UNREACHABILITY)
_HAZARD_MEASURES = (RiskMeasure.MINIMAL_TRAVEL_TIME, RiskMeasure.MINIMAL_RISK)


def stops_to_tabulate(result: Result, tanks: Sequence[int]) -> Array:
    """Rising, as the order of the stops settles ties."""
    every = result.settings.risk_measure in _RELATIVE_MEASURES
    return np.union1d(
        np.flatnonzero([stop.is_source or (every and not stop.by_hand) for stop in result.stops]),
        tanks,
    )


class Rerouting:
    """Its own stops are numbered apart from the result's, and only its plans leave it."""

    def __init__(self, result: Result, stops: Array, walk_m: Array, progress: Progress) -> None:
        self._result, self._stops = result, stops
        self._own = {stop: place for place, stop in enumerate(stops.tolist())}
        graph = replace(result.graph, stop_nodes=result.graph.stop_nodes[stops])
        table = tabulate_paths(graph, progress)
        self._tables = Tables(table, walk_m, stored_network_of(result).reached)

    def within_shift(self, tank: int) -> bool:
        formulation = self._formulation([tank], Progress())
        return bool(formulation.problem.within_shift[-1])

    def plan(
        self, numbers: Mapping[int, int], before: Plan, progress: Progress
    ) -> tuple[Plan, list[Path]]:
        """For the tanks with these numbers, by stop. Its legs index the paths given with it."""
        result, tanks = self._result, sorted(numbers)
        formulation = self._formulation(tanks, progress)
        in_problem = {
            numbers[stop]: place
            for place, stop in enumerate(self._stops[formulation.stops].tolist())
            if stop in numbers
        }
        start = _warm_start(result, formulation.problem, before, numbers, in_problem)
        solution = reoptimise(formulation.problem, start, result.settings.seed, progress)
        assembly = Assembly(self._tables, [result.stops[stop] for stop in self._stops], 1)
        (plan,) = assembly.plans(formulation, [solution], progress)
        plan = self._on_stops_of_result(plan, numbers)
        return with_lasting_truck_numbers(plan, before), assembly.paths

    def _formulation(self, tanks: Sequence[int], progress: Progress) -> Formulation:
        result = self._result
        return formulate_for_tanks(
            self._tables,
            [result.stops[stop] for stop in self._stops],
            {self._own[tank] for tank in tanks},
            result.villages,
            result.fleet,
            result.settings,
            progress,
        )

    def _on_stops_of_result(self, plan: Plan, numbers: Mapping[int, int]) -> Plan:
        stops = self._stops.tolist()
        tanks = [replace(t, stop=stops[t.stop], number=numbers[stops[t.stop]]) for t in plan.tanks]
        return replace(
            plan,
            tanks=tuple(sorted(tanks, key=lambda tank: tank.number)),
            trips=tuple(
                replace(trip, legs=tuple(replace(leg, stop=stops[leg.stop]) for leg in trip.legs))
                for trip in plan.trips
            ),
            village_stop=np.append(self._stops, -1)[plan.village_stop],
        )


def _warm_start(
    result: Result,
    problem: Problem,
    before: Plan,
    numbers: Mapping[int, int],
    in_problem: Mapping[int, int],
) -> WarmStart:
    """A tank that has moved keeps its number, and so its place on the trips."""
    number_at = {tank.stop: tank.number for tank in before.tanks}
    types = problem.fleet.vehicle_types
    type_of: dict[int, int] = {}
    for truck in before.fleet:
        alike = [
            index
            for index, row in enumerate(types)
            if (row.litres, row.name) == (truck.litres, truck.name)
            and row.source in (None, truck.source)
        ]
        used = list(type_of.values()).count
        type_of[truck.number] = min(
            alike,
            key=lambda index: (used(index) >= types[index].count, types[index].source is None),
        )

    def drive_min(trip: Trip) -> float:
        if any(leg.stop not in numbers for leg in trip.legs[:-1]):
            return math.nan
        return sum(result.paths[leg.path].minutes for leg in trip.legs)

    tours, minutes = [], []
    # The trips that need no change go first, so that they are the ones sure to fit.
    for trip in sorted(before.trips, key=lambda trip: math.isnan(drive_min(trip))):
        if legs := [leg for leg in trip.legs[:-1] if number_at[leg.stop] in in_problem]:
            stops = tuple(in_problem[number_at[leg.stop]] for leg in legs)
            litres = tuple(leg.litres for leg in legs)
            kind = type_of[trip.truck]
            tours.append(Tour(trip.source, kind, trip.truck, trip.repeats, stops, litres, ()))
            minutes.append(drive_min(trip))
    return WarmStart(tours, minutes, before.litres_per_person, _tabulated_risk(result, before))


def _tabulated_risk(result: Result, plan: Plan) -> float:
    """The search knows a hazard by the level that it is rounded up to."""
    if result.settings.risk_measure not in _HAZARD_MEASURES or not plan.risk:
        return plan.risk
    levels = hazard_levels(result.graph.hazard)
    return float(levels[levels >= plan.risk].min(initial=levels[-1]))
