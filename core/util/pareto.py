"""Fronts as arrays of (risk, access, drive_h) rows, all minimised and none negative."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Generic, TypeVar, Union

import numpy as np

from .arrays import Array

#: Figures this close, relatively, are equal: the same minutes added in another order must not
#: make a second plan.
TOLERANCE = 1e-6
#: The far corner of a hypervolume, where the front spans 0 to 1.
CORNER = 1.1

Item = TypeVar("Item")
Points = Union[Array, Sequence[Sequence[float]]]


def _loosened(values: Any) -> Any:
    return values * (1 + TOLERANCE) + 1e-10


def _rows(points: Points) -> Array:
    return np.asarray(points, float).reshape(-1, 3)


class Archive(Generic[Item]):
    """The nondominated among all the points added, each with its item. Of equals, the first."""

    def __init__(self) -> None:
        self._columns: Array = np.empty((3, 0))
        self._items: Array = np.empty(0, object)

    def __len__(self) -> int:
        return len(self._items)

    @property
    def points(self) -> Array:
        return self._columns.T

    @property
    def items(self) -> list[Item]:
        return self._items.tolist()

    def covers(self, point: Sequence[float]) -> bool:
        """Whether a member equals or beats this point."""
        risk, access, drive = self._columns
        as_good = risk <= _loosened(point[0])
        as_good &= access <= _loosened(point[1])
        as_good &= drive <= _loosened(point[2])
        return bool(as_good.any())

    def covers_each(self, risks: Array, access: float, drives: Array) -> Array:
        """`covers`, for points that share their access."""
        risk, _, drive = self._columns[:, self._columns[1] <= _loosened(access)]
        as_good: Any = (risk <= _loosened(risks)[:, None]) & (drive <= _loosened(drives)[:, None])
        return as_good.any(axis=1)

    def add(self, point: Sequence[float], item: Item) -> bool:
        """Whether the point was kept."""
        if self.covers(point):
            return False
        column = np.array(point, float)[:, None]
        beaten: Any = (column <= _loosened(self._columns)).all(axis=0)
        if beaten.any():
            self.keep(~beaten)
        self._columns = np.concatenate([self._columns, column], axis=1)
        self._items = np.concatenate([self._items, [None]])
        self._items[-1] = item
        return True

    def keep(self, members: Array | Sequence[int]) -> None:
        self._columns = np.ascontiguousarray(self._columns[:, members])
        self._items = self._items[members]


def nondominated(points: Points) -> Array:
    """The indices of the nondominated rows, one for each distinct row, safest first."""
    points = _rows(points)
    archive: Archive[int] = Archive()
    for index in np.lexsort(points.T[::-1]).tolist():
        archive.add(points[index].tolist(), index)
    return np.array(archive.items, int)


def two_objective_front(first: Array, second: Array) -> Array:
    """The indices of the nondominated pairs, by rising first figure. Last digits are noise."""
    order = np.lexsort((second, first))
    least_before = np.minimum.accumulate(np.append(np.inf, second[order][:-1]))
    return order[second[order] < least_before * (1 - 1e-9)]


def dominance_ranks(points: Points) -> Array:
    """0 for the nondominated rows, 1 for those that only they dominate, and so on."""
    points = _rows(points)
    as_good = np.ones((len(points), len(points)), bool)
    for values in points.T:
        as_good &= values[:, None] <= values
    beats = as_good & ~as_good.T
    ranks, beaten_by = np.zeros(len(points), int), beats.sum(axis=0)
    left = np.ones(len(points), bool)
    while left.any():
        front = left & (beaten_by == 0)
        beaten_by -= beats[front].sum(axis=0)
        left &= ~front
        ranks += left
    return ranks


def crowding(points: Points) -> Array:
    """NSGA-II's crowding distance: large where a row has no close neighbours, infinite at ends."""
    distance = np.zeros(len(points))
    for values in scaled(points, points).T:
        if values.any():
            order = np.argsort(values, kind="stable")
            padded = np.concatenate([[-np.inf], values[order], [np.inf]])
            distance[order] += padded[2:] - padded[:-2]
    return distance


def covered(points: Points, by: Points) -> Array:
    """Which rows are equalled or beaten by a row of `by`."""
    by = _rows(by)
    return np.array([(by <= row).all(axis=1).any() for row in _loosened(_rows(points))], bool)


def coverage(a: Points, b: Points) -> float:
    """The paper's PM(A, B): the share of B that A equals or beats."""
    return float(covered(b, by=a).mean())


def scaled(points: Points, reference: Points) -> Array:
    """The points in units where the reference spans 0 to 1."""
    reference = _rows(reference)
    span = np.ptp(reference, axis=0)
    return (_rows(points) - reference.min(axis=0)) / np.where(span > 0, span, 1)


def hypervolume(points: Points, reference: Points) -> float:
    """The volume that the points dominate, in the reference's units, up to CORNER."""
    points = scaled(points, reference)
    points = points[(points < CORNER).all(axis=1)]
    risk, access, drive = points[np.argsort(points[:, 1])].T
    widths = np.diff(access, append=CORNER)
    levels = np.unique(risk)
    areas = [
        widths @ (CORNER - np.minimum.accumulate(np.where(risk <= level, drive, CORNER)))
        for level in levels
    ]
    return float(np.diff(levels, append=CORNER) @ areas)


def thin(points: Points, most: int, keep: Sequence[int] = ()) -> Array:
    """The rising indices of at most this many rows of a front; of all, if `most` is 0.

    The rows to keep and the best on each objective come first, then some of the least walking at
    each risk, and then whichever adds the most hypervolume.
    """
    points = _rows(points)
    if not 0 < most < len(points):
        return np.arange(len(points))
    points = scaled(points, points)
    gains = (CORNER - points).prod(axis=1)
    # With no room for the three ends, good compromises serve better than some of them.
    ends = [int(np.lexsort((-gains, values))[0]) for values in points.T] if most >= 3 else []
    ends = list(dict.fromkeys([*keep, *ends, *_closest_at_each_risk(points, most // 10)]))[::-1]
    kept: list[int] = []
    while len(kept) < most:
        pick = ends.pop() if ends else int(gains.argmax())
        low, high = sole_boxes(points[pick], points[kept])
        if len(low):
            near = np.flatnonzero((points < high.max(axis=0)).all(axis=1))
            sides = high - np.maximum(points[near, None], low)
            gains[near] -= np.maximum(sides, 0).prod(axis=2).sum(axis=1)
        gains[pick] = -np.inf
        kept.append(pick)
    return np.sort(kept)


def _closest_at_each_risk(points: Array, most: int) -> list[int]:
    """These add little hypervolume, yet answer "how many can we reach at this risk?"."""
    order = np.lexsort(points.T[::-1])
    access = points[order, 1]
    edge = order[access < np.minimum.accumulate(np.append(np.inf, access))[:-1] - TOLERANCE]
    return edge[np.linspace(len(edge) - 1, 0, most).round().astype(int)].tolist()


def sole_boxes(point: Array, others: Array) -> tuple[Array, Array]:
    """What a scaled point dominates and the others do not: disjoint boxes, as two corners."""
    others = np.maximum(others, point)
    worse = others > point
    worse_once = (worse.sum(axis=1) <= 1)[:, None]
    if not worse.any(axis=1).all():
        return np.empty((0, 3)), np.empty((0, 3))
    far = np.where(worse & worse_once, others, CORNER).min(axis=0, initial=CORNER)
    others = others[(others < far).all(axis=1)]
    others = others[np.lexsort(others.T)].tolist()

    # Sweep along driving. Each open box is a strip of risk, cut short in access as points pass.
    risk, access, drive = point.tolist()
    strips = [(risk, far[0], far[1])]
    boxes = []
    for cut_risk, cut_access, cut_drive in others:
        remaining = []
        for start, end, top in strips:
            if end <= cut_risk or top <= cut_access:
                remaining.append((start, end, top))
                continue
            if start < cut_risk:
                remaining.append((start, cut_risk, top))
            start = max(start, cut_risk)
            boxes.append((start, cut_access, drive, end, top, cut_drive))
            if cut_access > access:
                remaining.append((start, end, cut_access))
        strips = remaining
    boxes += [(start, access, drive, end, top, far[2]) for start, end, top in strips]
    corners = np.array(boxes).reshape(-1, 6)
    return corners[:, :3], corners[:, 3:]
