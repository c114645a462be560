"""A hierarchy over a graph's roads, and what its arcs cost at each hazard level."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..util.arrays import Array, offsets_of, ranges
from ..util.progress import Progress
from .hierarchy import Hierarchy, hierarchy_of

#: The two ways over a pair: from its lower node to its upper, and back.
UP, DOWN = 0, 1
_ARCS_AT_ONCE = 50_000


@dataclass(frozen=True, eq=False)
class Shortcuts:
    """A road is one allowed way over a link. Roads are sorted by pair, and loops are left out."""

    hierarchy: Hierarchy
    road_pair: Array
    road_way: Array
    road_step: Array  # as in `Path`
    #: 1 where every link can be driven both ways, so that one cost serves for both. Else 2.
    way_count: int

    @classmethod
    def of(
        cls, node_count: int, start: Array, end: Array, step: Array, progress: Progress
    ) -> Shortcuts:
        tree = hierarchy_of(node_count, start, end, progress)
        is_symmetric = np.array_equal(step[step >= 0], ~step[step < 0])
        no_loop = start != end
        start, end, step = tree.rank[start[no_loop]], tree.rank[end[no_loop]], step[no_loop]
        progress.tick()
        pair = tree.pairs(np.minimum(start, end), np.maximum(start, end))
        progress.tick()
        order = np.argsort(pair, kind="stable")
        way = np.where(start < end, UP, DOWN).astype(np.int8)
        return cls(tree, pair[order], way[order], step[order], 1 if is_symmetric else 2)


@dataclass(frozen=True, eq=False)
class ShortcutCosts:
    """[pair, way, level]: least costs through lower nodes, on roads up to each level.

    A cost changes at few levels, so the array is run-length encoded. Each level 0 starts a run.
    """

    starts: Array  # [run + 1] index in the flattened array
    values: Array  # [run]
    way_count: int
    level_count: int

    @classmethod
    def joined(cls, batches: list[ShortcutCosts], progress: Progress) -> ShortcutCosts:
        """Of batches of levels, rising. The list is emptied, to free them."""
        if len(batches) == 1:
            return batches.pop()
        way_count, level_count = batches[0].way_count, sum(each.level_count for each in batches)
        counts = [np.diff(each._first_runs()).astype(np.uint8) for each in batches]
        offsets = offsets_of(np.sum(counts, axis=0))
        total = (len(offsets) - 1) * level_count
        starts, values = np.empty(offsets[-1] + 1, index_type(total)), np.empty(offsets[-1])
        starts[-1], first_level = total, 0
        for count in counts:
            batch, done = batches.pop(0), 0
            for first in range(0, len(count), _ARCS_AT_ONCE):
                progress.tick()
                arcs = np.arange(first, min(len(count), first + _ARCS_AT_ONCE), dtype=np.int64)
                places = ranges(offsets[arcs], count[arcs].astype(np.int64))
                runs = slice(done, done + len(places))
                done = runs.stop
                level = first_level + batch.starts[runs] % batch.level_count
                starts[places] = np.repeat(arcs, count[arcs]) * level_count + level
                values[places] = batch.values[runs]
            offsets[:-1] += count
            first_level += batch.level_count
        return cls(starts, values, way_count, level_count)

    def column(self, way: Array | int, level: Array) -> Array:
        """Way and level as one index."""
        return way % self.way_count * self.level_count + level

    def of_pairs(self, first: int, end: int) -> Array:
        """[pair, column], decoded."""
        width = self.way_count * self.level_count
        start, stop = self.starts.searchsorted(np.array([first, end], self.starts.dtype) * width)
        lengths = (self.starts[start + 1 : stop + 1] - self.starts[start:stop]).astype(np.intp)
        return self.values[start:stop].repeat(lengths).reshape(-1, width)

    def runs(self, pair: Array, way: Array | int, level: Array) -> Array:
        """The runs that hold these entries."""
        width = self.way_count * self.level_count
        index = pair.astype(np.int64) * width + self.column(way, level)
        # With any other type, numpy would convert all of `starts` for each search.
        return self.starts.searchsorted(index.astype(self.starts.dtype), "right") - 1

    def first_level(self, run: Array) -> Array:
        return (self.starts[run] % self.level_count).astype(np.int64)

    def pair_of(self, run: Array) -> Array:
        return self.starts[run].astype(np.int64) // (self.way_count * self.level_count)

    def least(self) -> Array:
        """[pair, way] at the highest level."""
        by_way = self.values[self._first_runs()[1:] - 1].reshape(-1, self.way_count)
        return np.broadcast_to(by_way, (len(by_way), 2))

    def _first_runs(self) -> Array:
        """[pair and way + 1] the run at level 0."""
        return np.flatnonzero(self.starts % self.level_count == 0)


def index_type(size: int) -> type:
    return np.int32 if size < 2**31 else np.int64
