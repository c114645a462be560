"""Every equally fast way to split entries of the path table into roads.

An entry is a climb and a fall, each of those is a shorter one and an arc, and an arc is a road or
two lower arcs. A split is a row of (part, its first half, its second half), in driving order.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator

import numpy as np

from ..model.road_graph import links_of
from ..util.arrays import Array, offsets_of, ranges
from ..util.progress import Progress
from .customisation import customise
from .labels import climb
from .shortcuts import DOWN, UP
from .table import PathTable, hazard_levels, with_rounding

#: A part is one number, with its kind in the top bits. It sorts after its halves, and part 0 has
#: no length.
ROAD, ARC, CLIMB, ENTRY = (np.int64(kind << 56) for kind in (1, 2, 3, 4))
#: How many parts are split between two checks for Cancel.
_AT_ONCE = 2048


def split_entries(arcs: Arcs, entries: Array, progress: Progress) -> Array:
    """The splits of these rows of (level, from node's rank, to node's rank), and of their parts."""
    climbs = _Climbs(arcs, entries, progress.part(0, 0.5))
    splits = []
    for first in range(0, len(entries), _AT_ONCE):
        progress.tick()
        splits.append(climbs.split_at_peaks(slice(first, first + _AT_ONCE)))
    progress.tick(0.6)
    splits += _split_all(splits, climbs.split, CLIMB, progress)
    del climbs
    progress.tick(0.8)
    splits += _split_all(splits, arcs.split, ARC, progress)
    return np.concatenate(splits)


def _split_all(
    splits: list[Array], split: Callable[[Array], Array], kind: np.int64, progress: Progress
) -> list[Array]:
    """Split the halves of one kind, then their halves of that kind, and so on."""
    found: list[Array] = []
    seen: Array = np.zeros(1, np.int64)
    while splits:
        progress.tick()
        halves = np.concatenate(splits)[:, 1:]
        parts = np.unique(halves[halves >> 56 == kind >> 56])
        parts = parts[seen[np.searchsorted(seen, parts, "right") - 1] != parts]
        seen = np.sort(np.append(seen, parts), kind="stable")
        splits = []
        for first in range(0, len(parts), _AT_ONCE):
            progress.tick()
            splits.append(split(parts[first : first + _AT_ONCE]))
        found += splits
    return found


class Arcs:
    """As a part, an arc is a run of its costs, and a way."""

    def __init__(self, table: PathTable, link_cost: Array, progress: Progress) -> None:
        self._shortcuts = shortcuts = table.shortcuts
        self.tree = tree = shortcuts.hierarchy
        #: The most that ties with a cost.
        self.as_fast: Callable[[Array], Array]
        if np.array_equal(link_cost, table.graph.minutes):
            self.costs, self.cost_level, self.as_fast = table.costs, table.cost_level, with_rounding
            link_level = np.searchsorted(hazard_levels(table.graph.hazard), table.graph.hazard)
        else:
            link_level, level_count = table.link_level, len(table.hazards)
            self.costs = customise(shortcuts, link_cost, link_level, level_count, progress)
            # The counts of risky sections are in the last digits.
            self.cost_level, self.as_fast = np.arange(level_count), np.asarray
        links = links_of(shortcuts.road_step)
        self._road_cost, self._road_level = link_cost[links], link_level[links]
        progress.tick()
        #: A bound that spares most searches for a cost.
        self.least = self.costs.least()
        progress.tick()
        self._from_below = np.argsort(tree.upper, kind="stable")
        self._below_offsets = offsets_of(np.bincount(tree.upper, minlength=tree.node_count))

    def split(self, parts: Array) -> Array:
        """At the first level that gives each its cost, as no way that opens later is safer."""
        run, way = np.divmod(parts - ARC, 2)
        arcs = self.costs.pair_of(run), way, self.costs.first_level(run)
        most = self.as_fast(self.costs.values[run])
        splits = np.concatenate([self._roads(*arcs, most), self._triangles(*arcs, most)])
        splits[:, 0] = parts[splits[:, 0]]
        return splits

    def _roads(self, pair: Array, way: Array, level: Array, most: Array) -> Array:
        arc, road = _expand(*np.searchsorted(self._shortcuts.road_pair, [pair, pair + 1]))
        fits = (self._road_cost[road] <= most[arc]) & (self._road_level[road] <= level[arc])
        fits &= self._shortcuts.road_way[road] == way[arc]
        return np.column_stack([arc, ROAD + road, np.zeros_like(road)])[fits]

    def _triangles(self, pair: Array, way: Array, level: Array, most: Array) -> Array:
        """Down to a node that is a lower neighbour of both ends, and up again."""
        tree, costs, bottom = self.tree, self.costs, self.tree.lower[pair]
        arc, below = _expand(self._below_offsets[bottom], self._below_offsets[bottom + 1])
        low = self._from_below[below]
        arc, low = _where(self.least[low, 1 - way[arc]] <= most[arc], arc, low)
        middle, top = tree.lower[low], tree.upper[pair[arc]]
        high = tree.pairs(middle, top)
        exists = (tree.lower[high] == middle) & (tree.upper[high] == top)
        arc, low, high = _where(exists, arc, low, high)
        falls, rises = np.where(way[arc] == UP, [low, high], [high, low])
        falls, rises = costs.runs(falls, DOWN, level[arc]), costs.runs(rises, UP, level[arc])
        fits = costs.values[falls] + costs.values[rises] <= most[arc]
        arc, falls, rises = _where(fits, arc, falls, rises)
        return np.column_stack([arc, ARC + 2 * falls + DOWN, ARC + 2 * rises + UP])


class _Climbs:
    """As a part, a climb or a fall is a row of the labels, a way, and the depth that it reaches."""

    def __init__(self, arcs: Arcs, entries: Array, progress: Progress) -> None:
        self._arcs, tree, costs = arcs, arcs.tree, arcs.costs
        nodes, ends = np.unique(entries[:, 1:], return_inverse=True)
        width = costs.way_count * costs.level_count
        columns = costs.column(np.array([UP, DOWN]), arcs.cost_level[entries[:, :1]])
        keys, rows = np.unique(ends.reshape(-1, 2) * width + columns, return_inverse=True)
        self._rows = rows.reshape(-1, 2)  # [entry, way]
        self._end, column = np.divmod(keys, width)  # [row]
        self._level, self._own_depth = column % costs.level_count, tree.depth[nodes[self._end]]
        label = climb(tree, costs, nodes[self._end], column[:, None], progress)
        self._label = label[..., 0]  # [depth, row]

        above, ancestors = tree.above(nodes), tree.ancestors(nodes)
        self._ancestor = np.where(ancestors < 0, -1, np.searchsorted(above, ancestors))
        self._first_pair = tree.pair_offsets[above]
        owner, pair = _expand(self._first_pair, tree.pair_offsets[above + 1])
        # [ancestor, depth] which of its pairs leads to that depth, or -1
        self._pair_to = np.full((len(above), len(label)), -1, np.min_scalar_type(-len(label)))
        self._pair_to[owner, tree.depth[tree.upper[pair]]] = pair - self._first_pair[owner]

    def split_at_peaks(self, entries: slice) -> Array:
        out, back = self._rows[entries].T
        is_shared = self._ancestor[self._end[out]] == self._ancestor[self._end[back]]
        total = np.where(
            is_shared, (self._label.take(out, 1) + self._label.take(back, 1)).T, np.inf
        )
        least = total.min(axis=1, keepdims=True)
        if np.isinf(least).any():
            raise ValueError("no path joins two of the stops at the level asked for")
        entry, peak = np.nonzero(total <= self._arcs.as_fast(least))
        halves = self._part(out[entry], UP, peak), self._part(back[entry], DOWN, peak)
        return np.column_stack([ENTRY + entries.start + entry, *halves])

    def split(self, parts: Array) -> Array:
        label, costs, depths = self._label, self._arcs.costs, len(self._label)
        row_and_way, from_bottom = np.divmod(parts - CLIMB, depths)
        (row, way), depth = np.divmod(row_and_way, 2), depths - 1 - from_bottom
        most = self._arcs.as_fast(label[depth, row])
        is_near = (label.take(row, 1) <= most) & (np.arange(depths)[:, None] > depth)
        part, lower = np.divmod(np.flatnonzero(is_near.T), depths)
        node = self._ancestor[self._end[row[part]], lower]
        which = self._pair_to[node, depth[part]]
        part, lower, pair = _where(which >= 0, part, lower, self._first_pair[node] + which)
        so_far = label[lower, row[part]]
        may_fit = so_far + self._arcs.least[pair, way[part]] <= most[part]
        part, lower, pair, so_far = _where(may_fit, part, lower, pair, so_far)
        run = costs.runs(pair, way[part], self._level[row[part]])
        part, lower, run = _where(so_far + costs.values[run] <= most[part], part, lower, run)
        rest, arc = self._part(row[part], way[part], lower), ARC + 2 * run + way[part]
        return np.column_stack([parts[part], *np.where(way[part] == UP, [rest, arc], [arc, rest])])

    def _part(self, row: Array, way: Array | int, depth: Array) -> Array:
        number = (2 * row.astype(np.int64) + way + 1) * len(self._label) - 1 - depth
        return np.where(depth == self._own_depth[row], 0, CLIMB + number)


def _expand(starts: Array, ends: Array) -> tuple[Array, Array]:
    """For every number in these ranges: which range, and the number."""
    return np.repeat(np.arange(len(starts)), ends - starts), ranges(starts, ends - starts)


def _where(keep: Array, *columns: Array) -> Iterator[Array]:
    rows = np.flatnonzero(keep)
    return (column[rows] for column in columns)
