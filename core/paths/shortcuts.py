"""Gives every shortcut of a hierarchy its cost, at many hazard levels at once."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..util.arrays import Array
from ..util.progress import Progress
from .hierarchy import hierarchy_of

#: The most that the costs of one batch of levels may take.
COST_BYTES = 400e6
#: Blocks of about this many numbers stay in the processor's cache.
_BLOCK = 1 << 16


class Shortcuts:
    """A hierarchy over directed road arcs, ready to be costed."""

    def __init__(self, node_count: int, start: Array, end: Array, progress: Progress) -> None:
        self.hierarchy = hierarchy_of(node_count, start, end, progress)
        self._find = self.hierarchy.arc_finder()
        #: One more than the hierarchy has: loops and diagonals go to the last, which nobody reads.
        self.arc_count = 2 * len(self.hierarchy.upper) + 1
        #: [road arc] the hierarchy's arc over it.
        self.arc_of_road = self._arcs(self.hierarchy.rank[start], self.hierarchy.rank[end])
        self._batches = list(self._batch_runs(progress))

    @property
    def levels_at_once(self) -> int:
        return max(1, int(COST_BYTES / (8 * self.arc_count)))

    def costs(
        self, road_cost: Array, road_level: Array, levels: Array, progress: Progress
    ) -> Array:
        """[arc, level]: least costs through lower nodes, on roads up to each of these levels."""
        cost = np.empty((self.arc_count, len(levels)))
        # The system may take most of a second to hand over this much memory.
        for part in np.array_split(cost, cost.size // (64 * _BLOCK) + 1):
            progress.tick()
            part[:] = np.inf
        owner = np.empty(self.arc_count, np.int64)
        for rows in np.array_split(
            np.arange(len(road_cost)), len(road_cost) * len(levels) // (16 * _BLOCK) + 1
        ):
            progress.tick()
            roads = np.where(road_level[rows, None] <= levels, road_cost[rows, None], np.inf)
            _lower(cost, owner, self.arc_of_road[rows], roads)
        for done, (pivots, batch) in enumerate(self._batches):
            progress.tick(done / len(self._batches))
            size = batch.shape[1]
            at_once = max(1, 4 * _BLOCK // (size * size * len(levels)))
            for first in range(0, len(batch), at_once):
                arcs = batch[first : first + at_once]
                cliques = _eliminated(cost[arcs], pivots, progress)
                progress.tick()
                real = arcs != self.arc_count - 1
                _lower(cost, owner, arcs[real], cliques[real])
        return cost

    def _arcs(self, start: Array, end: Array) -> Array:
        return np.where(start == end, self.arc_count - 1, self._find(start, end)).astype(np.int32)

    def _batch_runs(self, progress: Progress) -> Iterator[tuple[int, Array]]:
        """Runs of one height and shape: their node count, and their arcs [run, from, to]."""
        tree = self.hierarchy
        first, pivots, height = tree.runs.T
        size = np.diff(tree.pair_offsets)[first] + 1
        order = np.lexsort((size, pivots, height))
        order = order[size[order] > 2]
        shape = np.column_stack([height, pivots, size])[order]
        for runs in np.split(order, np.flatnonzero(np.diff(shape, axis=0).any(axis=1)) + 1):
            if len(runs):
                progress.tick()
                pairs = tree.pair_offsets[first[runs], None] + np.arange(size[runs[0]] - 1)
                members = np.column_stack([first[runs], tree.upper[pairs]])
                yield int(pivots[runs[0]]), self._arcs(members[:, :, None], members[:, None, :])


def _eliminated(cliques: Array, pivots: int, progress: Progress) -> Array:
    """[run, from, to, level] with the first nodes bypassed: in series add, in parallel least."""
    runs, size, _, levels = cliques.shape
    by_level = np.moveaxis(cliques, 3, 0)
    step = levels
    if size > levels or pivots > 4:
        # numpy is quick along the last axis in memory, so that should be a long one.
        by_level = np.ascontiguousarray(by_level)
        step = max(1, _BLOCK // (runs * size * size))
    for first in range(0, levels, step):
        block = by_level[first : first + step]
        for pivot in range(pivots):
            progress.tick()
            rest = np.s_[pivot + 1 :]
            through = block[:, :, rest, pivot, None] + block[:, :, None, pivot, rest]
            np.minimum(block[:, :, rest, rest], through, out=block[:, :, rest, rest])
    return np.moveaxis(by_level, 0, 3)


def _lower(cost: Array, owner: Array, arcs: Array, values: Array) -> None:
    """cost[arcs] = min(cost[arcs], values) where arcs may repeat; np.minimum.at is far slower."""
    while len(arcs):
        rows = np.arange(len(arcs))
        owner[arcs] = rows
        waits = owner[arcs] != rows
        now = ~waits if waits.any() else np.s_[:]
        cost[arcs[now]] = np.minimum(cost[arcs[now]], values[now])
        arcs, values = arcs[waits], values[waits]
