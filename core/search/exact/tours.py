"""The best single tour through every set of sites, at every risk: Held and Karp's recursion.

A set of sites is a bit mask, with bit s - 1 for stop s. A *curve* gives the least minutes at each
rank of risk or below, so it never rises.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cache

import numpy as np

from ...util.arrays import Array
from ..problem import Aggregation, LegOptions

#: The paper's problem has one source, which is the first stop.
SOURCE = 0
#: Wider curves than this would take hundreds of megabytes.
_MOST_RANKS = 800


class GiveUp(Exception):
    """The enumeration is out of time, or would outgrow memory."""


class BestTours:
    def __init__(self, legs: LegOptions, checkpoint: Callable[[], None]) -> None:
        self._additive = legs.aggregation is Aggregation.SUM
        self.sites = sites = legs.minutes.shape[1] - 1
        stops = range(sites + 1)
        self._choices = {(a, b): _choices(legs, a, b) for a in stops for b in stops if a != b}
        masks = np.arange(1 << sites)
        self.size = np.array([bin(mask).count("1") for mask in masks])
        self._row = np.zeros(len(masks), int)
        self._most_rank = max(rank for choices in self._choices.values() for rank, _, _ in choices)

        #: For each size of set: [row of the set, last stop] the curve from the source through it.
        self._reach = [np.zeros((1, sites + 1, 1))]
        self._reach[0][0, 1:] = np.inf
        closed = []
        for size in range(1, sites + 1):
            layer = masks[self.size == size]
            self._row[layer] = np.arange(len(layer))
            self._reach.append(self._extended(layer, checkpoint))
            before = self._widened(self._reach[-1])
            back = np.full((len(layer), before.shape[2]), np.inf)
            for last in stops[1:]:
                self._drive(before[:, last], last, SOURCE, back)
            closed.append((layer, _trimmed(back)))
        width = max(curves.shape[1] for _, curves in closed)
        #: [set, rank]
        self.curves = np.full((len(masks), width), np.inf)
        for layer, curves in closed:
            self.curves[layer] = _padded(curves, width)
        self.route = cache(self._route)

    def _extended(self, layer: Array, checkpoint: Callable[[], None]) -> Array:
        before = self._widened(self._reach[-1])
        reach = np.full((len(layer), *before.shape[1:]), np.inf)
        for stop in range(1, self.sites + 1):
            checkpoint()
            rows = np.flatnonzero(layer & _bit(stop))
            earlier = before[self._row[layer[rows] ^ _bit(stop)]]
            curves = reach[rows, stop]
            for last in range(self.sites + 1):
                if last != stop:
                    self._drive(earlier[:, last], last, stop, curves)
            reach[rows, stop] = curves
        return _trimmed(reach)

    def _widened(self, curves: Array) -> Array:
        """With room for one more leg's risk."""
        width = self._most_rank + (curves.shape[-1] if self._additive else 1)
        if width > _MOST_RANKS:
            raise GiveUp
        return _padded(curves, width)

    def _drive(self, curves: Array, start: int, end: int, best: Array) -> None:
        for rank, minutes, _ in self._choices[start, end]:
            before = curves[:, : curves.shape[1] - rank] if self._additive else curves[:, rank:]
            np.minimum(best[:, rank:], before + minutes, out=best[:, rank:])

    def _route(self, mask: int, rank: int) -> tuple[tuple[int, ...], tuple[int, ...]]:
        """The stops, and each leg's option, of the best tour through a set at this rank."""
        stops: list[int] = []
        options, here = [], SOURCE
        while True:
            reach = self._reach[self.size[mask]][self._row[mask]]
            _, last, option, rank = min(
                (reach.item(last, min(left, reach.shape[1] - 1)) + minutes, last, option, left)
                for last in range(self.sites + 1)
                if last != here
                for leg_rank, minutes, option in self._choices[last, here]
                if leg_rank <= rank
                for left in [rank - leg_rank * self._additive]
            )
            options.append(option)
            if last == SOURCE:
                return tuple(stops[::-1]), tuple(options[::-1])
            stops.append(last)
            here, mask = last, mask ^ _bit(last)


def _bit(stop: int) -> int:
    return 1 << (stop - 1)


def _choices(legs: LegOptions, start: int, end: int) -> list[tuple[int, float, int]]:
    """A leg's nondominated (rank, minutes, option)."""
    ranks, minutes = legs.risk_rank[:, start, end].tolist(), legs.minutes[:, start, end].tolist()
    kept: list[tuple[int, float, int]] = []
    for choice in sorted(zip(ranks, minutes, range(len(ranks)))):
        if choice[1] < (kept[-1][1] if kept else np.inf):
            kept.append(choice)
    return kept


def _padded(curves: Array, width: int) -> Array:
    return curves[..., np.arange(width).clip(max=curves.shape[-1] - 1)]


def _trimmed(curves: Array) -> Array:
    """Without the ranks past the last step of any curve."""
    flat = curves.reshape(-1, curves.shape[-1])
    steps = np.flatnonzero((flat[:, 1:] != flat[:, :-1]).any(axis=0))
    return curves[..., : steps.max(initial=-1) + 2].copy()
