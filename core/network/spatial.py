"""Finds segments near points and segments that cross, for many at once.

A packed R-tree in numpy: shapely 1.8's tree takes one Python object for each segment.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from ..util.arrays import Array, least_of_each, ranges
from ..util.progress import Progress

_FANOUT = 8
_QUERIES_AT_ONCE = 512


@dataclass(frozen=True, eq=False)
class Spots:
    """Places on segments, each the nearest on its segment to some point."""

    point: Array
    segment: Array
    share: Array  # of the way along the segment
    metres: Array  # from the point, in the plane

    def take(self, rows: Array) -> Spots:
        return Spots(self.point[rows], self.segment[rows], self.share[rows], self.metres[rows])

    def plus(self, other: Spots) -> Spots:
        return Spots(*map(np.append, vars(self).values(), vars(other).values()))


class SegmentIndex:
    def __init__(self, start: Array, end: Array, among: Array) -> None:
        """`start` and `end` are [segment, 2] in metres; only those where `among` is set count."""
        self._start, self._end = start, end
        ids = np.flatnonzero(among)
        self._ids = ids[np.argsort(_z_order(start[ids] + end[ids]))]
        low = np.minimum(start[self._ids], end[self._ids])
        high = np.maximum(start[self._ids], end[self._ids])
        # Each tier holds boxes, and one point of a segment in each box.
        self._tiers = [(low, high, start[self._ids])]
        while len(low) > _FANOUT:
            firsts = np.arange(0, len(low), _FANOUT)
            low, high = np.minimum.reduceat(low, firsts), np.maximum.reduceat(high, firsts)
            self._tiers.insert(0, (low, high, self._tiers[0][2][firsts]))

    def nearest(self, xy: Array, progress: Progress) -> Spots:
        """One spot for each point. The index must not be empty."""

        def may_hold_nearest(point: Array, low: Array, high: Array, sample: Array) -> Array:
            firsts = np.flatnonzero(np.diff(point, prepend=-1))
            bound = np.minimum.reduceat(np.hypot(*(sample - xy[point]).T), firsts)
            bound = np.repeat(bound, np.diff(firsts, append=len(point)))
            return _metres_to_box(xy[point], low, high) <= bound + 1e-6

        found = [np.empty((2, 0), int)]
        for point, segment in self._search(len(xy), may_hold_nearest, progress):
            spots = self._spots(xy, point, segment)
            # A junction beats a road that merely passes through the same place.
            inside = (spots.share > 0) & (spots.share < 1)
            best = least_of_each(point, spots.metres + 1e-3 * inside)
            found.append(np.array([point[best], segment[best]]))
        return self._spots(xy, *np.hstack(found))

    def within(self, xy: Array, metres: float, progress: Progress) -> Spots:
        """Every segment within this distance of each point."""

        def near(point: Array, low: Array, high: Array, _: Array) -> Array:
            return _metres_to_box(xy[point], low, high) <= metres

        pairs = [np.empty((2, 0), int), *self._search(len(xy), near, progress)]
        spots = self._spots(xy, *np.hstack(pairs))
        return spots.take(spots.metres <= metres)

    def crossings(
        self, start: Array, end: Array, progress: Progress
    ) -> tuple[Array, Array, Array, Array]:
        """Where these segments meet ours: theirs, ours, and the share along each."""
        their_low, their_high = np.minimum(start, end), np.maximum(start, end)

        def overlap(theirs: Array, low: Array, high: Array, _: Array) -> Array:
            return ((their_low[theirs] <= high) & (low <= their_high[theirs])).all(axis=1)

        found = [np.empty((4, 0))]
        for theirs, ours in self._search(len(start), overlap, progress):
            their_step, our_step = end[theirs] - start[theirs], self._end[ours] - self._start[ours]
            apart = self._start[ours] - start[theirs]
            with np.errstate(divide="ignore", invalid="ignore"):
                turn = _cross(their_step, our_step)
                shares = np.array([_cross(apart, our_step), _cross(apart, their_step)]) / turn
            meet = (np.abs(shares - 0.5) <= 0.5 + 1e-9).all(axis=0)
            found.append(np.vstack([theirs, ours, shares.clip(0, 1)])[:, meet])
        theirs, ours, their_share, our_share = np.hstack(found)
        return theirs.astype(int), ours.astype(int), their_share, our_share

    def _search(
        self, count: int, keep: Callable[..., Array], progress: Progress
    ) -> Iterator[Array]:
        """Descend the tree with a batch of queries at a time, giving rows of query and segment."""
        for first in range(0, count if len(self._ids) else 0, _QUERIES_AT_ONCE):
            progress.tick()
            query = np.arange(first, min(first + _QUERIES_AT_ONCE, count))
            box = np.zeros(len(query), int)
            for low, high, sample in self._tiers:
                children = np.minimum(_FANOUT, len(low) - box * _FANOUT)
                query, box = np.repeat(query, children), ranges(box * _FANOUT, children)
                kept = keep(query, low[box], high[box], sample[box])
                query, box = query[kept], box[kept]
            yield np.array([query, self._ids[box]])

    def _spots(self, xy: Array, point: Array, segment: Array) -> Spots:
        step = self._end[segment] - self._start[segment]
        apart = xy[point] - self._start[segment]
        squared = np.maximum((step * step).sum(axis=1), 1e-18)
        share = ((apart * step).sum(axis=1) / squared).clip(0, 1)
        return Spots(point, segment, share, np.hypot(*(apart - share[:, None] * step).T))


def _cross(u: Array, v: Array) -> Array:
    return u[:, 0] * v[:, 1] - u[:, 1] * v[:, 0]


def _metres_to_box(xy: Array, low: Array, high: Array) -> Array:
    return np.hypot(*np.maximum(np.maximum(low - xy, xy - high), 0).T)


def _z_order(xy: Array) -> Array:
    """A key that keeps neighbours together: the bits of x and y, interleaved."""
    if not len(xy):
        return np.empty(0, int)
    bits = ((xy - xy.min(axis=0)) * (2**30 / (np.ptp(xy, axis=0).max() + 1))).astype(np.int64)
    for shift in (16, 8, 4, 2, 1):
        mask = (2**64 - 1) // (2**shift + 1)  # runs of `shift` ones and zeros
        bits = (bits | bits << shift) & mask
    return bits[:, 0] << 1 | bits[:, 1]
