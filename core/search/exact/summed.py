"""Routes one set of tanks exactly, where a plan's risk is the sum over its legs.

Labels of (risk, minutes) grow a tour at a time. Weighted sums of the two, which are cheap to
minimise, bound what the remaining tours can do and cut off labels that cannot reach the front.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...util.arrays import Array, offsets_of, ranges
from .loads import Bounds, Loads, Routing
from .splits import Splits, any_split
from .tours import GiveUp

#: Past either of these, the labels would take hundreds of megabytes.
_MOST_LABELS, _MOST_CELLS = 1_000_000, 10_000_000
_REPEATS_KEPT = 2048


class _Labels(NamedTuple):
    left: Array  # the set of tanks that still need a shared tour
    risk: Array
    minutes: Array
    #: [label, column] first the full loads driven at each point of their sites' curves, and then
    #: the point of each shared tour.
    trips: Array

    def take(self, rows: Array) -> _Labels:
        return _Labels(*(column[rows] for column in self))

    def plus(
        self, rows: Array, other: _Labels, other_rows: Array, join: Callable = np.hstack
    ) -> _Labels:
        """The nondominated sums of these pairs of rows. The other's `left` is what it serves."""
        left = self.left[rows] ^ other.left[other_rows]
        risk = self.risk[rows] + other.risk[other_rows]
        minutes = self.minutes[rows] + other.minutes[other_rows]
        kept = _nondominated(left, risk, minutes)
        if len(kept) * (self.trips.shape[1] + other.trips.shape[1]) > _MOST_CELLS:
            raise GiveUp
        trips = join([self.trips[rows[kept]], other.trips[other_rows[kept]]])
        return _Labels(left[kept], risk[kept], minutes[kept], trips)

    def with_each(self, other: _Labels, join: Callable = np.hstack) -> _Labels:
        one, two = _expanded(np.zeros_like(self.risk), np.full(len(self.risk), len(other.risk)))
        return self.plus(one, other, two, join)


def _nondominated(left: Array, risk: Array, minutes: Array) -> Array:
    """The rows that no other with the same tanks left equals or beats."""
    # Each set's minutes are ranked below all earlier sets', so one running minimum serves all.
    speed = np.unique(minutes.round(9), return_inverse=True)[1] - left.astype(np.int64) * len(left)
    order = np.lexsort((speed, risk, left))
    best_before = np.minimum.accumulate(np.append(len(order), speed[order]))[:-1]
    return order[speed[order] < best_before]


def _expanded(starts: Array, counts: Array) -> tuple[Array, Array]:
    """Each row once for each member of its range, and those members."""
    if counts.sum() > _MOST_LABELS:
        raise GiveUp
    return np.repeat(np.arange(len(counts)), counts), ranges(starts, counts)


class SummedRisk:
    def __init__(self, curves: Array, checkpoint: Callable[[], None]) -> None:
        self._checkpoint = checkpoint
        steps = curves < np.column_stack([np.full(len(curves), np.inf), curves[:, :-1]]) - 1e-9
        self._sites, self._risk = np.nonzero(steps)
        self._minutes = curves[steps]
        self._longest_min = self._minutes.max(initial=0) + 1
        self._offsets = offsets_of(steps.sum(axis=1))
        # Prices of risk in minutes, from none, through the tours' own slopes, to risk above all.
        slopes = (-np.diff(self._minutes) / np.diff(self._risk).clip(1))[np.diff(self._sites) == 0]
        typical = np.quantile(slopes, [0.3, 0.6, 0.9]) if len(slopes) else []
        self._prices = np.unique([0, *typical, 1000 * self._longest_min])
        self._cost = np.column_stack(
            [(curves + price * np.arange(curves.shape[1])).min(axis=1) for price in self._prices]
        )
        self._at_least = any_split(self._cost)
        self._repeated = lru_cache(_REPEATS_KEPT)(self._repeat)

    def routings(self, demand: Loads, bounds: Bounds) -> list[Routing]:
        """Routings that are better than any plan so far, the set's nondominated ones among them."""
        corners = bounds.corners()
        # An infinite corner would let every price pass, however great the risk.
        trips = len(demand.remainders) + sum(loads for _, loads in demand.full_loads)
        to_beat = corners[:, 1:].clip(max=trips * self._longest_min) + corners[:, :1] * self._prices
        full_cost = sum(loads * self._cost[site] for site, loads in demand.full_loads)
        if not (self._at_least[demand.shared_sites] + full_cost < to_beat).all(axis=1).any():
            return []
        splits = demand.splits()
        least = splits.least_costs(self._cost[splits.sites], demand.most_tours)
        to_beat = to_beat[(least[-1][splits.everyone] + full_cost < to_beat).all(axis=1)]
        if not len(to_beat):
            return []

        labels = _Labels(
            np.array([splits.everyone]), np.zeros(1, int), np.zeros(1), np.zeros((1, 0), int)
        )
        for site, loads in demand.full_loads:
            self._checkpoint()
            labels = labels.with_each(self._repeated(site, loads))
        full_points = [point for site, _ in demand.full_loads for point in self._curve(site)]
        tours_left, found = demand.most_tours, []
        while len(labels.left):
            done = labels.left == 0
            better = done & (labels.minutes < bounds.minutes_at(labels.risk))
            found += [self._routing(labels, row, full_points) for row in np.flatnonzero(better)]
            tours_left -= 1
            bound = least[min(tours_left, len(least) - 1)]
            labels = self._one_more_tour(labels.take(~done), splits, bound, to_beat)
        return sorted(found)

    def _one_more_tour(
        self, labels: _Labels, splits: Splits, bound: Array, to_beat: Array
    ) -> _Labels:
        def hopeful(at_least: Array) -> Array:
            within = np.zeros(len(at_least), bool)
            for corner in to_beat:
                self._checkpoint()
                within |= (at_least < corner).all(axis=1)
            return within

        label, row = _expanded(*splits.rows_of(labels.left))
        tour = splits.first[row]
        rest = bound[labels.left[label] ^ tour]
        sites = splits.sites[tour]
        kept = hopeful(self._priced(labels)[label] + self._cost[sites] + rest)
        label, tour, sites = label[kept], tour[kept], sites[kept]
        row, point = _expanded(
            self._offsets[sites], self._offsets[sites + 1] - self._offsets[sites]
        )
        tours = _Labels(tour[row], self._risk[point], self._minutes[point], point[:, None])
        labels = labels.plus(label[row], tours, np.arange(len(row)))
        return labels.take(hopeful(self._priced(labels) + bound[labels.left]))

    def _priced(self, labels: _Labels) -> Array:
        return labels.minutes[:, None] + labels.risk[:, None] * self._prices

    def _curve(self, sites: int) -> range:
        """The points of the curve of one tour."""
        return range(self._offsets[sites], self._offsets[sites + 1])

    def _repeat(self, site: int, loads: int) -> _Labels:
        """Each full load may take its own roads."""
        if loads == 1:
            points = np.array(self._curve(site), int)
            once = np.eye(len(points), dtype=int)
            return _Labels(0 * points, self._risk[points], self._minutes[points], once)
        self._checkpoint()
        half = loads // 2
        return self._repeated(site, half).with_each(self._repeated(site, loads - half), join=sum)

    def _routing(self, labels: _Labels, row: int, full_points: list[int]) -> Routing:
        def tour(point: int) -> tuple[int, int]:
            return self._sites.item(point), self._risk.item(point)

        trips = labels.trips[row].tolist()
        full = tuple((*tour(point), loads) for point, loads in zip(full_points, trips) if loads)
        shared = tuple(map(tour, trips[len(full_points) :]))
        return Routing(int(labels.risk[row]), labels.minutes[row], shared, full)
