"""The objectives and violations of any plan: while searching, enumerating or reporting."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple, Protocol

import numpy as np

from ...util.arrays import Array, offsets_of
from ..problem import Aggregation, Problem
from .demand import Demand, skippable_litres


class Deliveries(Protocol):
    """What the evaluator must know of a trip."""

    @property
    def source(self) -> int: ...
    @property
    def repeats(self) -> int: ...
    @property
    def stops(self) -> tuple[int, ...]: ...
    @property
    def litres(self) -> tuple[float, ...]: ...


class Violation(NamedTuple):
    """Both are 0 for a feasible plan."""

    #: The share of the people by which it misses the least coverage.
    coverage: float
    #: The sum of the shares by which it exceeds the other limits, litres not delivered included.
    limits: float


class Objectives(NamedTuple):
    """For each of several ways to drive the same trips."""

    risk: Array  # [way]
    drive_h: Array  # [way]
    trip_drive_min: Array  # [way, trip]


def excess(value: float, limit: float) -> float:
    """By what share a figure is over its limit. The tolerance covers tables in float32."""
    return (value - limit) / (limit or 1) if value > limit * (1 + 1e-6) else 0.0


def lacking_coverage(problem: Problem, demand: Demand) -> float:
    lacking = problem.limits.min_coverage - demand.coverage
    return lacking if lacking > 1e-11 else 0.0


def changes(problem: Problem, tanks: Sequence[int]) -> int:
    """Tanks added to the standing ones, plus those removed."""
    kept = np.count_nonzero(problem.standing[list(tanks)])
    return int(len(tanks) + np.count_nonzero(problem.standing) - 2 * kept)


def tank_excess(problem: Problem, tanks: Sequence[int]) -> float:
    limits = problem.limits
    over = excess(len(tanks), limits.max_tanks)
    if limits.max_changes < np.inf:
        over += excess(changes(problem, tanks), limits.max_changes)
    return over


class Evaluator:
    """For one plan's tanks, ration and trips. The paths that its legs take are given later."""

    def __init__(self, problem: Problem, demand: Demand, trips: Sequence[Deliveries]) -> None:
        self._problem = problem
        #: [leg], trip after trip.
        self.starts = np.array([s for trip in trips for s in (trip.source, *trip.stops)], int)
        self.ends = np.array([s for trip in trips for s in (*trip.stops, trip.source)], int)
        #: [trip]
        self.repeats = np.array([trip.repeats for trip in trips], int)
        self.leg_counts = np.array([len(trip.stops) + 1 for trip in trips], int)
        self._first_legs = offsets_of(self.leg_counts)[:-1]
        self.leg_repeats = np.repeat(self.repeats, self.leg_counts)
        unloaded = np.array([litres for trip in trips for litres in (*trip.litres, 0.0)])
        self._leg_litres = unloaded * self.leg_repeats
        self.delivered_litres: Array = np.bincount(self.ends, self._leg_litres, problem.stop_count)

        short = demand.litres_array - self.delivered_litres
        unserved = {
            tank: self.delivered_litres.item(tank)
            for tank in np.flatnonzero(short > 1e-5).tolist()
            if short[tank] > skippable_litres(problem, demand, tank) + 1e-5
        }
        dry = [tank for tank, litres in unserved.items() if not litres]
        #: Those that must stay, and get none of the litres that they ask for.
        self.dry_tanks_kept = sum(map(problem.may_stay_dry.item, dry))
        # Turning people away has its limits: some truck must drive, and to every optional tank.
        self._dry_tanks = len(dry) - self.dry_tanks_kept + bool(problem.useful_sites and not trips)
        #: Whether the ration is cut, or tanks supply fewer people than come to them.
        self.is_rationed = demand.ration_litres < problem.population.litres_per_person
        if unserved and problem.population.least_litres:
            self.is_rationed = True
            demand = Demand(problem, demand.assignment, demand.ration_litres, unserved)
            short = demand.litres_array - self.delivered_litres
        #: With only the people for whom there is water.
        self.demand = demand
        self.unserved_litres = sum(short.item(tank) for tank in unserved if short[tank] > 1e-5)
        #: [trip] the litres of one repeat that meet the need of covered people.
        self.trip_need_litres = self.by_trip(np.add, unloaded * demand.weight_array[self.ends])

    def by_trip(self, combine: np.ufunc, by_leg: Array) -> Array:
        if not len(self.repeats):
            return by_leg.astype(float)
        return combine.reduceat(by_leg, self._first_legs, axis=-1)

    def on_options(self, options: Array) -> Objectives:
        """`options` is [way, leg]."""
        legs = self._problem.legs
        at = options, self.starts, self.ends
        return self.on_paths(legs.minutes[at].astype(float), legs.risk_values[legs.risk_rank[at]])

    def on_paths(self, leg_min: Array, leg_risk: Array) -> Objectives:
        """Both are [way, leg]."""
        aggregation = self._problem.legs.aggregation
        if aggregation is Aggregation.HIGHEST:
            risk = leg_risk.max(axis=1, initial=0)
        elif aggregation is Aggregation.SUM:
            risk = leg_risk @ self.leg_repeats
        else:
            arriving = 1 - self.by_trip(np.maximum, leg_risk)
            on_foot = self.demand.people_covered[: self._problem.source_count].sum()
            met = arriving @ (self.trip_need_litres * self.repeats)
            met += on_foot * self.demand.ration_litres
            risk = np.maximum(0, 1 - met / (self._problem.population.need_litres or 1))
        trip_min = self.by_trip(np.add, leg_min)
        return Objectives(risk, trip_min @ self.repeats / 60, trip_min)

    def reliability(self, leg_hazard: Array) -> Array:
        """[stop] the share of its litres that is expected to arrive. `leg_hazard` is [leg]."""
        arriving = 1 - np.repeat(self.by_trip(np.maximum, leg_hazard), self.leg_counts)
        expected = np.bincount(self.ends, self._leg_litres * arriving, self._problem.stop_count)
        litres = self.demand.litres_array
        return np.divide(expected, litres, out=np.ones(len(litres)), where=litres > 0).clip(0, 1)

    def violation(self, risk: float, drive_h: float) -> Violation:
        """Trucks, shifts and yields are left out: trips are only ever made within them."""
        problem, demand = self._problem, self.demand
        over = tank_excess(problem, demand.tanks)
        over += excess(risk, problem.limits.max_risk) + excess(drive_h, problem.limits.max_drive_h)
        over += self.unserved_litres / problem.fleet.largest_litres
        over += self._dry_tanks if problem.population.least_litres else 0
        return Violation(lacking_coverage(problem, demand), over)
