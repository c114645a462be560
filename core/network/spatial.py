"""Finds segments near points and segments that cross, for many at once.

A packed R-tree in numpy: shapely 1.8's tree takes one Python object for each segment.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from copy import copy
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import numpy as np

from ..util.arrays import Array, sort_order
from ..util.progress import Progress

_FANOUT = 8  # a power of two
_QUERIES_AT_ONCE = 1024
_GRID_BITS = 16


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


class _SortedBoxes(NamedTuple):
    ids: Array  # the segments, neighbours together
    boxes: Array  # [side, segment in that order]


class _Tree(NamedTuple):
    ids: Array
    tiers: list[Array]  # from the root down, each [side, node, child]
    extent_m: float  # its largest coordinate


class SegmentIndex:
    """Each box is held as its west, south, -east and -north, so that uniting is one minimum.

    Boxes have 32 bits, for speed and memory, and every test of one allows for their rounding.
    """

    def __init__(self, xy: Array, ends: Array) -> None:
        """`xy` is [vertex, 2] in metres, and `ends` [segment, 2] vertex."""
        self._xy, self._ends = xy, ends
        self._among: Array | None = None
        # Sorted by the first search that needs it, and shared with the indexes made by `only`.
        self._sorted: list[_SortedBoxes] = []
        self._tree: _Tree | None = None

    @classmethod
    def between(cls, start: Array, end: Array) -> SegmentIndex:
        return cls(np.vstack([start, end]), np.arange(2 * len(start)).reshape(2, -1).T)

    def only(self, among: Array) -> SegmentIndex:
        """Of the segments where `among` is set, out of all that it was made with."""
        index = copy(self)
        index._among, index._tree = among, None
        return index

    def nearest(self, xy: Array, progress: Progress) -> Spots:
        """One spot for each point. The index must not be empty."""
        corners, slack_m = self._corners(xy, xy, progress)

        def may_hold_nearest(point: Array, boxes: Array) -> Array:
            past = boxes - corners.take(point, axis=1)[:, None]
            near, far = np.maximum(past[:2], past[2:]), np.minimum(past[:2], past[2:])
            outside = np.square(np.maximum(near, 0))
            near, far = np.square(near, out=near), np.square(far, out=far)
            # Some segment touches each side of a box (Roussopoulos and others, 1995).
            within = np.minimum(near[0] + far[1], far[0] + near[1]).min(axis=0)
            firsts = np.flatnonzero(np.diff(point, prepend=-1))
            bound = np.sqrt(np.minimum.reduceat(within, firsts)) + slack_m[point[firsts]]
            return outside[0] + outside[1] <= np.square(bound)[point - point[0]]

        found: list[Array] = [np.empty((2, 0), int)]
        for point, segment in self._search(len(xy), may_hold_nearest, progress):
            spots = self._spots(xy, point, segment)
            # A junction beats a road that merely passes through the same place.
            metres = spots.metres + 1e-3 * ((spots.share > 0) & (spots.share < 1))
            firsts = np.flatnonzero(np.diff(point, prepend=-1))
            is_least = metres == np.minimum.reduceat(metres, firsts)[point - point[0]]
            best = np.minimum.reduceat(np.where(is_least, segment, len(self._ends)), firsts)
            found.append(np.array([point[firsts], best]))
        return self._spots(xy, *np.hstack(found))

    def within(self, xy: Array, metres: float, progress: Progress) -> Spots:
        """Every segment within this distance of each point."""
        found: list[Array] = [np.empty((2, 0), int)]
        for pairs in self._overlapping(xy - metres, xy + metres, progress):
            found.append(pairs[:, self._spots(xy, *pairs).metres <= metres])
        return self._spots(xy, *np.hstack(found))

    def crossings(
        self, start: Array, end: Array, progress: Progress
    ) -> tuple[Array, Array, Array, Array]:
        """Where these segments meet ours: theirs, ours, and the share along each."""
        found: list[Array] = [np.empty((4, 0))]
        for theirs, ours in self._overlapping(start, end, progress):
            their_start, (our_start, our_step) = start.take(theirs, axis=0), self._segments(ours)
            their_step, apart = end.take(theirs, axis=0) - their_start, our_start - their_start
            with np.errstate(divide="ignore", invalid="ignore"):
                turn = _cross(their_step, our_step)
                shares = np.array([_cross(apart, our_step), _cross(apart, their_step)]) / turn
            meet = (np.abs(shares - 0.5) <= 0.5 + 1e-9).all(axis=0)
            found.append(np.vstack([theirs, ours, shares.clip(0, 1)]).compress(meet, axis=1))
        theirs, ours, their_share, our_share = np.hstack(found)
        return theirs.astype(int), ours.astype(int), their_share, our_share

    def _corners(self, one: Array, other: Array, progress: Progress) -> tuple[Array, Array]:
        """The boxes between these corners, and by how much rounding may put a test of one out."""
        boxes = _boxes(*one.T, *other.T)
        return boxes, 1e-6 * (self._built(progress).extent_m + np.abs(boxes).max(axis=0)) + 2e-3

    def _overlapping(self, one: Array, other: Array, progress: Progress) -> Iterator[Array]:
        """Rows of query and segment, where the box between these corners meets the segment's."""
        corners, slack_m = self._corners(one, other, progress)
        opposite = slack_m - corners[[2, 3, 0, 1]]

        def overlap(query: Array, boxes: Array) -> Array:
            return np.logical_and.reduce(boxes <= opposite.take(query, axis=1)[:, None])

        return self._search(len(one), overlap, progress)

    def _search(
        self, count: int, keep: Callable[[Array, Array], Array], progress: Progress
    ) -> Iterator[Array]:
        """Descend the tree with a batch of queries at a time, giving rows of query and segment.

        `keep` takes each pair's query and its boxes [side, child, pair], and gives [child, pair].
        """
        ids, tiers, _ = self._built(progress)
        for first in range(0, count if len(ids) else 0, _QUERIES_AT_ONCE):
            progress.tick()
            query = np.arange(first, min(first + _QUERIES_AT_ONCE, count))
            node = np.zeros(len(query), int)
            for tier in tiers:
                boxes = np.ascontiguousarray(tier.take(node, axis=1).transpose(0, 2, 1))
                pair, child = np.divmod(np.flatnonzero(keep(query, boxes).T), _FANOUT)
                query, node = query[pair], node[pair] * _FANOUT + child
            yield np.array([query, ids[node]])

    def _built(self, progress: Progress) -> _Tree:
        if self._tree is None:
            if not self._sorted:
                self._sorted.append(_sorted_boxes(self._xy, self._ends, progress))
            self._tree = _tree(*self._sorted[0], self._among, progress)
        return self._tree

    def _segments(self, segment: Array) -> tuple[Array, Array]:
        """Where each starts, and the step to its end."""
        start, end = self._xy.take(self._ends.take(segment, axis=0).T, axis=0)
        return start, end - start

    def _spots(self, xy: Array, point: Array, segment: Array) -> Spots:
        start, step = self._segments(segment)
        (x, y), (east, north) = (xy.take(point, axis=0) - start).T, step.T
        squared = np.maximum(east * east + north * north, 1e-18)
        share = ((x * east + y * north) / squared).clip(0, 1)
        x, y = x - share * east, y - share * north
        return Spots(point, segment, share, np.sqrt(x * x + y * y))


def _boxes(x: Array, y: Array, other_x: Array, other_y: Array) -> Array:
    boxes = np.empty((4, len(x)), np.float32)
    boxes[0], boxes[1] = np.minimum(x, other_x), np.minimum(y, other_y)
    boxes[2], boxes[3] = -np.maximum(x, other_x), -np.maximum(y, other_y)
    return boxes


def _sorted_boxes(xy: Array, ends: Array, progress: Progress) -> _SortedBoxes:
    progress.tick()
    x, y = (column.astype(np.float32)[ends] for column in xy.T)
    progress.tick()
    boxes = _boxes(x[:, 0], y[:, 0], x[:, 1], y[:, 1])
    progress.tick()
    ids = _z_order(boxes[0] - boxes[2], boxes[1] - boxes[3], progress)
    progress.tick()
    return _SortedBoxes(ids, boxes.take(ids, axis=1))


def _tree(ids: Array, boxes: Array, among: Array | None, progress: Progress) -> _Tree:
    progress.tick()
    if among is not None and not among.all():
        rows = np.flatnonzero(among[ids])
        ids, boxes = ids[rows], boxes.take(rows, axis=1)
    tiers: list[Array] = []
    while not tiers or boxes.shape[1] > 1:
        progress.tick()
        # Empty boxes fill up the last node.
        boxes = np.hstack([boxes, np.full((4, -boxes.shape[1] % _FANOUT), np.inf, np.float32)])
        tiers.insert(0, boxes.reshape(4, -1, _FANOUT))
        for _ in range(_FANOUT.bit_length() - 1):
            boxes = np.minimum(boxes[:, ::2], boxes[:, 1::2])
    return _Tree(ids, tiers, float(np.abs(boxes).max(initial=0)))


def _cross(u: Array, v: Array) -> Array:
    return u[:, 0] * v[:, 1] - u[:, 1] * v[:, 0]


def _z_order(x: Array, y: Array, progress: Progress) -> Array:
    """An order that keeps neighbours together: by the bits of x and y, interleaved."""
    if not len(x):
        return np.empty(0, int)
    x, y = x - x.min(), y - y.min()
    scale = (2**_GRID_BITS - 1) / (float(max(x.max(), y.max())) + 1)
    key = _spread()[(x * scale).astype(int)] << 1
    progress.tick()
    key |= _spread()[(y * scale).astype(int)]
    return sort_order(key, progress)


@cache
def _spread() -> Array:
    """[number] with a zero put in front of each of its bits."""
    bits: Array = np.arange(2**_GRID_BITS, dtype=np.int64)
    for shift in (16, 8, 4, 2, 1):
        mask = (2**64 - 1) // (2**shift + 1)  # runs of `shift` ones and zeros
        bits = (bits | bits << shift) & mask
    return bits
