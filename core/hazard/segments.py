"""Roads as straight segments, so that every place along them can be looked at."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..util.arrays import Array, ranges
from ..util.lines import Lines


@dataclass(frozen=True, eq=False)
class Segments:
    """In any plane: a CRS, or the columns and rows of a grid."""

    start: Array  # [segment, 2]
    end: Array  # [segment, 2]
    road: Array  # [segment], the number of the road that it is part of
    road_count: int

    @classmethod
    def of(cls, lines: Lines, road_of_line: Array, road_count: int) -> Segments:
        first, line = lines.segments()
        return cls(lines.lonlat[first], lines.lonlat[first + 1], road_of_line[line], road_count)

    def __len__(self) -> int:
        return len(self.road)

    def take(self, which: Array) -> Segments:
        return Segments(self.start[which], self.end[which], self.road[which], self.road_count)

    def at(self, share: Array) -> Array:
        """The place this far along each segment."""
        return self.start + share[:, None] * (self.end - self.start)

    def cut(self, longest: float) -> Segments:
        """In equal parts that span at most this much along either axis."""
        span = np.abs(self.end - self.start).max(axis=1)
        parts = np.maximum(np.ceil(span / longest), 1).astype(np.int64)
        whole = self.take(np.repeat(np.arange(len(self)), parts))
        part, of = ranges(np.zeros_like(parts), parts), np.repeat(parts, parts)
        end = np.where((part + 1 == of)[:, None], whole.end, whole.at((part + 1) / of))
        return replace(whole, start=whole.at(part / of), end=end)

    def short_way(self) -> Segments:
        """For degrees: no segment goes the long way round the Earth."""
        end = self.end.copy()
        end[:, 0] -= 360 * np.round((end[:, 0] - self.start[:, 0]) / 360)
        return replace(self, end=end)

    def east_of(self, west: float) -> Segments:
        """For degrees: with longitudes from `west` to `west` + 360, cut where they pass there."""
        near = self.short_way()
        flip = (near.end[:, 0] < near.start[:, 0])[:, None]
        start, end = np.where(flip, near.end, near.start), np.where(flip, near.start, near.end)
        turns = np.floor((start[:, :1] - west) / 360) * [360, 0]
        start, end = start - turns, end - turns
        over = np.flatnonzero(end[:, 0] > west + 360)
        step = end[over] - start[over]
        seam = start[over] + step * (west + 360 - start[over, :1]) / step[:, :1]
        rest = end[over] - [360, 0]
        end[over] = seam
        return Segments(
            np.concatenate([start, seam - [360, 0]]),
            np.concatenate([end, rest]),
            np.concatenate([self.road, self.road[over]]),
            self.road_count,
        )

    def within_cells(self) -> Segments:
        """Cut at every whole number along both axes, so that each segment lies in one cell."""
        short = self.cut(1.0)
        step = short.end - short.start
        line = np.floor(np.maximum(short.start, short.end))
        with np.errstate(divide="ignore", invalid="ignore"):
            crossing = np.nan_to_num((line - short.start) / step, nan=0.0).clip(0, 1)
        shares = np.column_stack([np.zeros(len(short)), np.sort(crossing), np.ones(len(short))])
        # A corner or an edge that is only touched, give or take rounding, is not entered.
        segment, part = np.nonzero(np.diff(shares) > 1e-9)
        whole = short.take(segment)
        return replace(
            whole, start=whole.at(shares[segment, part]), end=whole.at(shares[segment, part + 1])
        )

    def near_box(self, size: Array) -> Array:
        """Which segments may enter the box from 0, 0 to `size`."""
        low, high = np.minimum(self.start, self.end), np.maximum(self.start, self.end)
        return ((high >= 0) & (low <= size) & np.isfinite(low) & np.isfinite(high)).all(axis=1)

    def highest(self, values: Array) -> Array:
        """Each road's highest value but for NaN, and NaN where it has no other."""
        highest = np.full(self.road_count, np.nan)
        known = ~np.isnan(values)
        np.fmax.at(highest, self.road[known], values[known])
        return highest

    def any(self, which: Array) -> Array:
        """Whether each road has one of these segments."""
        return np.bincount(self.road[which], minlength=self.road_count) > 0
