"""Recombines the routes that long runs have met, by set partitioning (Rochat and Taillard, 1995).

Annealing leaves each run with some districts right and others wrong. A Lagrangian bound sifts the
pooled routes, and a depth-first search picks those that together make every delivery once.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable, Iterable, Sequence

import numpy as np

from ...util.arrays import Array, offsets_of
from ..evaluation.trucks import Vehicle
from .state import Route, State

#: A tank and the litres of one visit to it.
_Delivery = tuple[int, float]
_SUBGRADIENT_STEPS = 250
_MOST_COLUMNS, _MOST_NODES = 1200, 12_000
# Python 3.9 lacks the quick way.
_bit_count: Callable[[int], int] = getattr(int, "bit_count", lambda mask: bin(mask).count("1"))


class RoutePool:
    """For routes that were all priced alike."""

    def __init__(self) -> None:
        self._met: set[Route] = set()
        self._cheapest: dict[tuple[int, int, frozenset[_Delivery]], Route] = {}

    def add(self, routes: Iterable[Route]) -> None:
        self._met.update(routes)

    def recombined(
        self, state: State, vehicles: Sequence[Vehicle], tick: Callable[[], None]
    ) -> list[Route] | None:
        """Cheaper routes for the same deliveries, if any are found."""
        # Sorted, as the order of a set of objects differs from run to run.
        for route in sorted(self._met, key=lambda r: (r.cost, r.stops, r.litres, r.vehicle)):
            key = route.source, route.vehicle, frozenset(zip(route.stops, route.litres))
            if route.repeats == 1 and route.cost < self._cheapest.setdefault(key, route).cost:
                self._cheapest[key] = route
        self._met.clear()
        kept = [r for r in state.routes if len(r.stops) == 1 and r.room_litres < 1e-6]
        own = [route for route in state.routes if route not in kept]
        deliveries = [delivery for route in own for delivery in zip(route.stops, route.litres)]
        row_of = {delivery: row for row, delivery in enumerate(deliveries)}
        if len(row_of) < max(2, len(deliveries)):
            return None
        routes = own + [r for key, r in self._cheapest.items() if key[2] <= row_of.keys()]
        rows = [[row_of[delivery] for delivery in zip(r.stops, r.litres)] for r in routes]
        cost, to_beat = np.array([r.cost for r in routes]), sum(r.cost for r in own) * (1 - 1e-9)
        prices, reduced = _lagrangian_prices(rows, cost, to_beat, tick)

        time_left = [vehicle.work_limit for vehicle in vehicles]
        for route in kept:
            time_left[route.vehicle] -= route.repeats * route.work
        search = _Partitioning(routes, rows, reduced, to_beat - prices.sum(), time_left)
        chosen = search.best(tick)
        return kept + chosen if chosen else None


def _lagrangian_prices(
    rows: list[list[int]], cost: Array, upper_bound: float, tick: Callable[[], None]
) -> tuple[Array, Array]:
    """[delivery] prices by subgradient ascent, and [route] its cost over its deliveries' prices."""
    sizes = np.array([len(each) for each in rows])
    row, firsts = np.concatenate(rows), offsets_of(sizes)[:-1]
    prices = np.full(row.max() + 1, np.inf)
    np.minimum.at(prices, row, np.repeat(cost / sizes, sizes))
    best, best_bound, pace = prices, -np.inf, 0.3
    direction = np.zeros(len(prices))
    for _ in range(_SUBGRADIENT_STEPS):
        tick()
        reduced = cost - np.add.reduceat(prices[row], firsts)
        bound = prices.sum() + reduced[reduced < 0].sum()
        best, pace = (prices, pace) if bound > best_bound else (best, pace * 0.98)
        best_bound = max(bound, best_bound)
        excess = 1 - np.bincount(row[np.repeat(reduced < 0, sizes)], minlength=len(prices))
        # Averaged with the earlier directions, which damps the zigzag.
        direction = 0.7 * direction + 0.3 * excess
        prices = prices + pace * (upper_bound - bound) / (excess @ excess + 1) * direction
    return best, cost - np.add.reduceat(best[row], firsts)


class _Partitioning:
    """Sets of columns, and of rows, are bit masks. Columns are by rising reduced cost."""

    def __init__(
        self,
        routes: list[Route],
        rows: list[list[int]],
        reduced: Array,
        allowance: float,
        time_left: list[float],
    ) -> None:
        order = np.argsort(reduced, kind="stable")[:_MOST_COLUMNS].tolist()
        self._routes, self._rows = [routes[c] for c in order], [rows[c] for c in order]
        self._reduced: list[float] = reduced[order].tolist()
        self._allowance, self._time_left, self._nodes = allowance, time_left, 0
        self._columns_of = [0] * (max(map(max, rows)) + 1)
        for column, covered in enumerate(self._rows):
            for row in covered:
                self._columns_of[row] |= 1 << column
        self._best: list[Route] = []

    def best(self, tick: Callable[[], None]) -> list[Route]:
        self._tick = tick
        self._branch((1 << len(self._routes)) - 1, list(range(len(self._columns_of))), 0.0, [])
        return self._best

    def _branch(
        self, columns: int, open_rows: list[int], spent: float, chosen: list[Route]
    ) -> None:
        if not open_rows:
            if spent < self._allowance:
                self._best, self._allowance = chosen, spent - 1e-9
            return
        self._nodes += 1
        self._tick()
        # Columns that alone would use up the allowance are out.
        columns &= (1 << bisect_left(self._reduced, self._allowance - spent)) - 1
        choices, fewest = 0, len(self._routes) + 1
        for row in open_rows:
            count = _bit_count(these := columns & self._columns_of[row])
            if count < fewest:
                choices, fewest = these, count
                if count <= 1:
                    break
        while choices and self._nodes < _MOST_NODES:
            column = (choices & -choices).bit_length() - 1
            choices &= choices - 1
            route, covered, left = self._routes[column], self._rows[column], columns
            if route.work > self._time_left[route.vehicle]:
                continue
            for row in covered:
                left &= ~self._columns_of[row]
            self._time_left[route.vehicle] -= route.work
            rest = [row for row in open_rows if row not in covered]
            self._branch(left, rest, spent + self._reduced[column], [*chosen, route])
            self._time_left[route.vehicle] += route.work
