"""What driving costs under one risk threshold or risk price, laid out for the inner loops."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, Protocol

import numpy as np

from ...util.arrays import Array
from ..problem import Problem

#: The cost of a leg above the threshold. It is finite, so that a search can work its way out.
FORBIDDEN = 1e9

#: From, to, and cost.
Legs = list[tuple[int, int, float]]
#: A route's level, legs, minutes and cost.
Trace = tuple[int, Legs, float, float]


class Lazy(dict):
    """Makes each value when it is first asked for."""

    def __init__(self, make: Callable[[Any], Any]) -> None:
        self._make = make

    def __missing__(self, key: Any) -> Any:
        return self.setdefault(key, self._make(key))


class LegCosts(Protocol):
    """Costs are in minutes. A route keeps to one level, and pays that level's rate a litre."""

    #: The highest risk that a plan may have, and the cost of one unit of a plan's risk.
    threshold: float
    risk_price: float
    #: The cost of a litre of need that is not met, and [level] of one that is carried.
    litre_price: float
    rates: list[float]
    #: [level][stop] the costs to it from each stop, and from it to each. Python indexes these
    #: far faster than arrays.
    rows: Sequence[Lazy]
    #: [stop][source] the (minutes, cost, level) of trips to it alone, safest first.
    round_trips: Lazy
    #: [from, to] where minutes differ from costs, else None.
    minutes: Array | None
    #: For estimates: [from, to] costs, and [stop] the cost and hazard of a full load's trip.
    matrix: Array
    full_load_cost: Array
    full_load_hazard: Array
    #: [stop] whether a truck can get there and back in a shift, if need be by other stops.
    usable: Array

    def trace(
        self, source: int, stops: tuple[int, ...], need_litres: float, most_min: float
    ) -> Trace | None:
        """The cheapest way to drive a route in so many minutes."""


class MatrixCosts:
    """One path for each pair of stops, whatever a truck carries."""

    def __init__(
        self, problem: Problem, cost: Array, minutes: Array, threshold: float, risk_price: float
    ) -> None:
        self.threshold, self.risk_price = threshold, risk_price
        self.litre_price, self.rates = 0.0, [0.0]
        self.matrix, sources = cost, problem.working_sources
        allowed = cost < FORBIDDEN
        reached = [_reached(allowed, source) & _reached(allowed.T, source) for source in sources]
        trip_min = minutes[sources] + minutes[:, sources].T + problem.fleet.handling_min(1)
        in_time = trip_min <= problem.fleet.shift_min * (1 + 1e-9)
        self.usable: Array = np.logical_or.reduce(np.array(reached) & in_time)
        in_use = self.usable | problem.required | (np.arange(len(cost)) < problem.source_count)
        is_plain = not risk_price and self.usable[problem.useful_sites].any()
        is_plain = is_plain and (cost == minutes)[np.ix_(in_use, in_use)].all()
        self.minutes = None if is_plain else minutes
        self.full_load_cost = (cost[sources] + cost[:, sources].T).min(axis=0)
        self.full_load_hazard: Array = np.zeros(len(cost))

        def round_trips(stop: int) -> list[list[tuple[float, float, int]]]:
            there = zip(
                (minutes[: problem.source_count, stop] + minutes[stop, : problem.source_count]),
                (cost[: problem.source_count, stop] + cost[stop, : problem.source_count]),
            )
            return [[(float(m), float(c), 0)] if c < math.inf else [] for m, c in there]

        self.round_trips = Lazy(round_trips)
        self._rows = Lazy(lambda stop: (cost[:, stop].tolist(), cost[stop].tolist()))
        self.rows: Sequence[Lazy] = [self._rows]

    def trace(
        self, source: int, stops: tuple[int, ...], need_litres: float, most_min: float
    ) -> Trace | None:
        rows, here, cost = self._rows, source, 0.0
        legs = []
        for there in (*stops, source):
            leg = rows[here][1][there]
            legs.append((here, there, leg))
            cost += leg
            here = there
        minutes = cost
        if self.minutes is not None and (self.risk_price or cost >= FORBIDDEN):
            minutes = sum([self.minutes.item(start, end) for start, end, _ in legs])
        return (0, legs, minutes, cost) if minutes <= most_min and cost < math.inf else None


def _reached(allowed: Array, source: int) -> Array:
    reached: Array = np.arange(len(allowed)) == source
    fresh = reached
    while fresh.any():
        fresh = allowed[fresh].any(axis=0) & ~reached
        reached = reached | fresh
    return reached


def level_rows(minutes: Array) -> list[Lazy]:
    """`LegCosts.rows` as views: lists for every level would take gigabytes."""
    return [Lazy(partial(_row_views, table)) for table in minutes]


def _row_views(table: Array, stop: int) -> tuple[memoryview, memoryview]:
    return table[:, stop].data, table[stop].data


class LevelCosts:
    """Each route takes the hazard level at which its minutes and its lost litres cost least."""

    def __init__(
        self, problem: Problem, hazards: Array, rows: Sequence[Lazy], litre_price: float
    ) -> None:
        self.threshold, self.litre_price = math.inf, litre_price
        self.risk_price = litre_price * problem.population.need_litres
        self._table, self._rates = problem.legs.minutes, litre_price * hazards
        self.rates: list[float] = self._rates.tolist()
        self.rows, self.matrix = rows, self._table[-1].astype(float)
        self.minutes: Array | None = None
        self.usable = problem.within_shift

        sources = slice(problem.source_count)
        # [level, source, stop]
        trip_min = self._table[:, sources] + self._table[:, :, sources].transpose(0, 2, 1)
        trip_min = trip_min.astype(float)
        most_min = problem.fleet.shift_min * (1 + 1e-9) - problem.fleet.handling_min(1)
        trip_min[trip_min > most_min] = np.inf
        loaded = trip_min + problem.fleet.largest_litres * self._rates[:, None, None]
        best_level = loaded.argmin(axis=0)
        working, stops = np.array(problem.working_sources), np.arange(problem.stop_count)
        source = working[loaded.min(axis=0)[working].argmin(axis=0)]
        self.full_load_cost = trip_min[best_level[source, stops], source, stops]
        self.full_load_hazard = hazards[best_level[source, stops]]

        def round_trips(stop: int) -> list[list[tuple[float, float, int]]]:
            # No lighter load is worth a longer way round than the largest is.
            found: list[list[tuple[float, float, int]]] = []
            for curve, first in zip(trip_min[:, :, stop].T.tolist(), best_level[:, stop].tolist()):
                found.append([])
                for level, minutes in enumerate(curve[first:], first):
                    if minutes < (found[-1][-1][0] if found[-1] else math.inf):
                        found[-1].append((minutes, minutes, level))
            return found

        self.round_trips = Lazy(round_trips)

    def trace(
        self, source: int, stops: tuple[int, ...], need_litres: float, most_min: float
    ) -> Trace | None:
        table, here = self._table, stops[0]
        curve = table[:, source, here].astype(float)
        for there in (*stops[1:], source):
            curve += table[:, here, there]
            here = there
        cost = curve + self._rates * need_litres
        level = int(cost.argmin())
        if curve.item(level) > most_min:
            cost[curve > most_min] = np.inf
            level = int(cost.argmin())
        if cost.item(level) == math.inf:
            return None
        rows = self.rows[level]
        ends = zip((source, *stops), (*stops, source))
        legs = [(start, end, rows[start][1][end]) for start, end in ends]
        return level, legs, curve.item(level), cost.item(level)
