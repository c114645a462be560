"""Puts bollards, height bars and the like into the roads that they stand on."""

from __future__ import annotations

import re
from collections.abc import Iterable
from copy import copy
from dataclasses import dataclass

import numpy as np

from ..model.area import Roads
from ..util.arrays import Array
from ..util.geodesy import LocalPlane, between
from ..util.lines import Lines
from ..util.progress import Progress
from .mesh import SAME_PLACE_M
from .spatial import SegmentIndex, Spots

#: A barrier is mapped on its road. One further off stands on a fence, a path or a pavement.
_REACH_M = 1.0
#: It takes this much road on each side, so that trucks still reach what lies before it.
_HALF_LENGTH_M = 0.5
_LIMITS = ("max_weight_t", "max_height_m", "max_width_m")
_NUMBER = r"-?\d+(?:\.\d+)?(?:e[+-]\d+)?"
_AS_TEXT = re.compile(f"({_NUMBER} {_NUMBER}(?: (?:{_NUMBER}|nan)){{3}});")


@dataclass(frozen=True, eq=False)
class Barriers:
    lonlat: Array  # [barrier, 2]
    #: [barrier, (tonnes, metres high, metres wide)] NaN for no limit, and 0 where no truck passes.
    limits: Array

    def __len__(self) -> int:
        return len(self.lonlat)

    def plus(self, other: Barriers) -> Barriers:
        return Barriers(
            np.vstack([self.lonlat, other.lonlat]), np.vstack([self.limits, other.limits])
        )

    def text(self, rows: Array) -> str:
        """Longitude, latitude and the three limits of each, for a field to hold."""
        table = np.hstack([self.lonlat[rows], self.limits[rows]])
        return "".join(" ".join(f"{number:.11g}" for number in row) + ";" for row in table)

    @classmethod
    def from_texts(cls, texts: Iterable[str]) -> Barriers:
        """What a short field has cut off is left out."""
        rows = [row.split() for text in texts for row in _AS_TEXT.findall(text)]
        table = np.array(rows, float).reshape(-1, 2 + len(_LIMITS))
        return cls(table[:, :2], table[:, 2:])


def barred_bridges(roads: Roads) -> Barriers:
    """One on each closed or weak bridge, which may be drawn over a road that says nothing of it."""
    limits = _limits_of(roads)
    bridges = np.flatnonzero(roads.bridge & roads.drivable & ~np.isnan(limits).all(axis=1))
    first = (roads.lines.offsets[bridges] + roads.lines.offsets[bridges + 1]) // 2 - 1
    start, end = roads.lines.lonlat[first], roads.lines.lonlat[first + 1]
    # Not the very middle, where the road beneath is likeliest to cross.
    return Barriers(between(start, end, np.full(len(first), 0.382)), limits[bridges])


def _limits_of(roads: Roads) -> Array:
    limits = np.column_stack([getattr(roads, name) for name in _LIMITS])
    limits[roads.closed | ~roads.drivable] = 0
    return limits


def barriers_on(lines: Lines, barriers: Barriers, progress: Progress) -> tuple[Spots, Array]:
    """The segments that each barrier stands on, and every segment's length in metres."""
    plane = LocalPlane.around(lines.lonlat)
    xy, first = plane.project(lines.lonlat), lines.segments()[0]
    metres = np.hypot(*(xy[first + 1] - xy[first]).T)
    index = SegmentIndex(xy, np.column_stack([first, first + 1])).only(metres > 0)
    spots = index.within(plane.project(barriers.lonlat), _REACH_M, progress)
    nearest_m = np.full(len(barriers), np.inf)
    np.minimum.at(nearest_m, spots.point, spots.metres)
    return spots.take(spots.metres <= nearest_m[spots.point] + SAME_PLACE_M), metres


def with_barriers(roads: Roads, barriers: Barriers, progress: Progress) -> tuple[Roads, int]:
    """The roads with a short line of its own at each barrier, and how many add to its limits."""
    if not len(barriers):
        return roads, 0
    spots, metres = barriers_on(roads.lines, barriers, progress)
    first, line_of = roads.lines.segments()
    known = np.nan_to_num(_limits_of(roads)[line_of[spots.segment]], nan=np.inf)
    spots = spots.take(np.flatnonzero((barriers.limits[spots.point] < known).any(axis=1)))
    if not len(spots.point):
        return roads, 0
    line = line_of[spots.segment]
    # Places along a line, as the number of a vertex plus a share of the next segment.
    margin = np.outer(_HALF_LENGTH_M / metres[spots.segment], [-1, 1])
    vertex = first[spots.segment] - roads.lines.offsets[line]
    spans = (spots.share[:, None] + margin).clip(0, 1) + vertex[:, None]

    pieces, origins, limits = [], [], []
    for each in np.unique(line).tolist():
        progress.tick()
        own = np.flatnonzero(line == each)
        cuts = np.unique(np.append(spans[own], [0, len(roads.lines[each]) - 1]))
        for start, end in zip(cuts, cuts[1:]):
            over = spots.point[own[(spans[own, 0] < end) & (start < spans[own, 1])]]
            pieces.append(_stretch(roads.lines[each], start, end))
            origins.append(each)
            limits.append(np.fmin.reduce(barriers.limits[over], axis=0, initial=np.nan))

    whole = np.setdiff1d(np.arange(len(roads)), line)
    split = _rows(roads, np.append(whole, origins))
    kept, new = roads.lines.take(whole), Lines.of(pieces)
    split.lines = Lines(
        np.vstack([kept.lonlat, new.lonlat]),
        np.append(kept.offsets, kept.offsets[-1] + new.offsets[1:]),
    )
    added = np.vstack([np.full((len(whole), len(_LIMITS)), np.nan), *limits])
    blocked = (added == 0).any(axis=1)
    split.drivable = split.drivable & ~blocked
    for name, limit in zip(_LIMITS, added.T):
        setattr(split, name, np.fmin(getattr(split, name), np.where(blocked, np.nan, limit)))
    return split, len(np.unique(spots.point))


def _rows(roads: Roads, rows: Array) -> Roads:
    taken = copy(roads)
    for name, column in vars(roads).items():
        if isinstance(column, np.ndarray):
            setattr(taken, name, column[rows])
    return taken


def _stretch(lonlat: Array, start: float, end: float) -> Array:
    def at(place: float) -> Array:
        vertex, share = int(place), np.array([place % 1])
        return (
            between(lonlat[[vertex]], lonlat[[vertex + 1]], share)
            if place % 1
            else lonlat[[vertex]]
        )

    return np.vstack([at(start), lonlat[int(start) + 1 : int(np.ceil(end))], at(end)])
