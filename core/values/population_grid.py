"""People on a grid: summed inside regions, tile by tile, into as many points as a plan can take."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from shapely.geometry import box
from shapely.prepared import prep

from ..util.arrays import Array
from ..util.polygons import Region, contains
from ..util.progress import Progress

_TILE = 512
#: The search is quick with the first number of points. The second keeps walks true where cells
#: would otherwise grow past the size below.
_FEW_POINTS, _MOST_POINTS = 5_000, 20_000
_FINE_M = 300.0
#: A larger cell is cut up where a region's edge crosses it, and shares its people by area.
_WHOLE_CELL_M = 150.0
_MOST_CUTS = 8
#: Beyond this many cells in all, they are summed as they are read, to save memory.
_MOST_HELD = 1_000_000


@dataclass(frozen=True, eq=False)
class Cells:
    """Squares of a grid that hold something, each within one region."""

    xy: Array  # [cell, 2]: its centre of weight, in units of the finest cells
    weight: Array
    region: Array
    size: int = 1  # its side, in those units

    @classmethod
    def joined(cls, parts: Sequence[Cells], size: int = 1) -> Cells:
        parts = [cls(np.empty((0, 2)), np.empty(0), np.empty(0, int)), *parts]
        columns = zip(*((part.xy, part.weight, part.region) for part in parts))
        xy, weight, region = map(np.concatenate, columns)
        return cls(xy, weight, region, size)

    def __len__(self) -> int:
        return len(self.weight)

    def take(self, rows: Array) -> Cells:
        return Cells(self.xy[rows], self.weight[rows], self.region[rows], self.size)

    @property
    def corners(self) -> Array:
        return (self.xy // self.size).astype(np.int64) * self.size

    def summed(self, size: int) -> Cells:
        """Into squares of this side, by region and then row by row."""
        if not len(self):
            return Cells(self.xy, self.weight, self.region, size)
        squares = (self.xy // size).astype(np.int64)
        x, y = (squares - squares.min(axis=0)).T
        keys = (self.region * (y.max() + 1) + y) * (x.max() + 1) + x
        _, first, square = np.unique(keys, return_index=True, return_inverse=True)
        weight = np.bincount(square, self.weight)
        moments = [np.bincount(square, self.weight * axis) for axis in self.xy.T]
        return Cells(np.column_stack(moments) / weight[:, None], weight, self.region[first], size)

    def fitted(self, unit_m: float) -> Cells:
        """In the finest squares of which a plan can take as many as there are."""
        cells, multiple = self.summed(self.size), 1
        regions = len(np.unique(self.region))
        while len(cells) - 4 * regions > (
            _FEW_POINTS if cells.size * unit_m < _FINE_M else _MOST_POINTS
        ):
            multiple = math.ceil(multiple * 1.2)
            cells = self.summed(self.size * multiple)
        return cells


@dataclass(frozen=True)
class Grid:
    width: int
    height: int
    cell_m: float
    #: The people in a window, from its left, top, width and height: [row, column], 0 for none.
    read: Callable[[int, int, int, int], Array]

    @property
    def outline(self) -> Region:
        return box(0, 0, self.width, self.height)


def cells_in(grid: Grid, regions: Sequence[Region], progress: Progress) -> Cells:
    """Regions are in columns and rows. A cell is in one if its centre is."""
    regions = [region.intersection(grid.outline) for region in regions]
    size = max(1, int(math.sqrt(sum(region.area for region in regions) / _MOST_HELD)))
    cuts = min(math.ceil(grid.cell_m / _WHOLE_CELL_M), _MOST_CUTS)
    windows = [(number, *tile) for number, region in enumerate(regions) for tile in _tiles(region)]
    parts = []
    for done, (number, window, is_inside) in enumerate(windows):
        progress.tick(done / len(windows))
        people = grid.read(*window)
        rows, columns = np.nonzero(people)
        xy, weight = np.column_stack([columns, rows]) + window[:2], people[rows, columns]
        if is_inside:
            xy = xy + 0.5
        else:
            xy, weight = _parts_inside(xy, weight, regions[number], cuts)
        parts.append(Cells(xy, weight, np.full(len(weight), number)).summed(size))
    return Cells.joined(parts, size).summed(size)


def _tiles(region: Region) -> Iterator[tuple[tuple[int, int, int, int], bool]]:
    """The windows that a region touches, and whether each lies wholly in it."""
    if not region.area:
        return
    left, top = (math.floor(edge) for edge in region.bounds[:2])
    right, bottom = (math.ceil(edge) for edge in region.bounds[2:])
    prepared = prep(region)
    for y in range(top, bottom, _TILE):
        for x in range(left, right, _TILE):
            width, height = min(_TILE, right - x), min(_TILE, bottom - y)
            tile = box(x, y, x + width, y + height)
            if prepared.intersects(tile):
                yield (x, y, width, height), prepared.contains(tile)


def _parts_inside(corners: Array, people: Array, region: Region, cuts: int) -> tuple[Array, Array]:
    """Each cell's centre and people, as far as it lies in the region."""
    steps = (np.arange(cuts) + 0.5) / cuts
    count, offset = np.zeros(len(people)), np.zeros(corners.shape)
    for step in np.stack(np.meshgrid(steps, steps), axis=-1).reshape(-1, 2):
        # Nudged, so that a centre on the border of two regions is in just one of them.
        inside = contains(region, *(corners + step + (1e-7, 1.3e-7)).T)
        count += inside
        offset += inside[:, None] * step
    kept = count > 0
    return corners[kept] + offset[kept] / count[kept, None], (people * count)[kept] / cuts**2
