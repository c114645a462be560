"""Gives every shortcut of a hierarchy its cost, at all hazard levels at once.

Bypassing a node joins each two of its upper neighbours, in a triangle: costs in series add, and
of costs in parallel the least stays. Nodes go by rising rank, a stretch at a time, and only the
pairs that a stretch can reach are held decoded.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..model.road_graph import links_of
from ..util.arrays import Array, ranges
from ..util.progress import Progress
from .hierarchy import Hierarchy
from .shortcuts import ShortcutCosts, Shortcuts, index_type

#: The costs in one stretch of nodes, and the most pairs, whose triangles take memory too.
_STRETCH_COSTS, _STRETCH_PAIRS = 4_000_000, 50_000
#: Beyond this much for the pairs held, the levels go in batches.
_HELD_BYTES = 300e6
#: Blocks of about this many numbers stay in the processor's cache.
_BLOCK = 1 << 15
#: A supernode of several nodes is bypassed as one matrix from this many nodes times neighbours.
_DENSE_FROM = 64


def customise(
    shortcuts: Shortcuts, link_cost: Array, link_level: Array, level_count: int, progress: Progress
) -> ShortcutCosts:
    tree = shortcuts.hierarchy
    # The pairs of a node's ancestors are all held. In a street grid, they are very many.
    degree = np.diff(tree.pair_offsets)
    held = np.cumsum(np.bincount(tree.first_below, degree, len(degree)) - degree).max()
    batch_count = 1 + int(8 * held * shortcuts.way_count * level_count / _HELD_BYTES)
    batches = []
    for levels in np.array_split(np.arange(level_count), min(batch_count, level_count)):
        share = progress.part(levels[0] / level_count, (levels[-1] + 1) / level_count)
        opens = np.clip(link_level - levels[0], 0, len(levels))
        batches.append(_customise(shortcuts, link_cost, opens, len(levels), share))
    return ShortcutCosts.joined(batches, progress)


def _customise(
    shortcuts: Shortcuts, link_cost: Array, link_level: Array, level_count: int, progress: Progress
) -> ShortcutCosts:
    tree, way_count = shortcuts.hierarchy, shortcuts.way_count
    width = way_count * level_count
    total = len(tree.upper) * width
    bounds = _stretches(tree, min(_STRETCH_PAIRS, max(1, _STRETCH_COSTS // width)))
    held = _HeldPairs(tree, tree.supernode_offsets[bounds], way_count, level_count)
    starts: list[Array] = []
    values: list[Array] = []
    for stretch, (first, end) in enumerate(zip(bounds, bounds[1:])):
        offsets = tree.supernode_offsets[first : end + 1]
        first_pair, end_pair = tree.pair_offsets[offsets[[0, -1]]].tolist()
        progress.tick(first_pair * width / max(total, 1))
        held.open(stretch)
        roads = slice(*np.searchsorted(shortcuts.road_pair, [first_pair, end_pair]))
        pair, way, step = (
            column[roads][shortcuts.road_way[roads] < way_count]
            for column in (shortcuts.road_pair, shortcuts.road_way, shortcuts.road_step)
        )
        held.add_roads(pair, way, link_cost[links_of(step)], link_level[links_of(step)])
        _bypass(tree, held, offsets, progress)
        for run_starts, run_values in held.close(first_pair, end_pair):
            starts.append(run_starts.astype(index_type(total)))
            values.append(run_values)
    del held
    starts.append(np.array([total], index_type(total)))
    values.append(np.empty(0))
    return ShortcutCosts(_drain(starts, progress), _drain(values, progress), way_count, level_count)


def _drain(parts: list[Array], progress: Progress) -> Array:
    """As np.concatenate, but it frees each part when that is copied, and hears Cancel."""
    end = sum(map(len, parts))
    whole = np.empty(end, parts[0].dtype)
    while parts:
        progress.tick()
        part = parts.pop()
        whole[end - len(part) : end] = part
        end -= len(part)
    return whole


def _stretches(tree: Hierarchy, pair_count: int) -> Array:
    """Offsets that divide the supernodes into stretches of about this many pairs."""
    stretch = tree.pair_offsets[tree.supernode_offsets[:-1]] // pair_count
    return np.append(np.flatnonzero(np.diff(stretch, prepend=-1)), len(stretch))


class _HeldPairs:
    """Decoded costs. A pair has a slot from the first stretch beneath it, to the end of its own."""

    def __init__(self, tree: Hierarchy, bounds: Array, way_count: int, level_count: int) -> None:
        self._tree = tree
        self._opens = np.searchsorted(bounds, tree.first_below, "right") - 1  # [rank] stretch
        opened = np.bincount(self._opens, np.diff(tree.pair_offsets), len(bounds) - 1).cumsum()
        slot_count = int((opened - tree.pair_offsets[bounds[:-1]]).max())
        self.cost = np.empty((slot_count, way_count, level_count))
        self.slot = np.empty(len(tree.upper), np.intp)
        self._free: Array = np.arange(slot_count)
        self._at_once = max(1, _BLOCK // (way_count * level_count))

    def open(self, stretch: int) -> None:
        nodes, offsets = np.flatnonzero(self._opens == stretch), self._tree.pair_offsets
        pairs = ranges(offsets[nodes], offsets[nodes + 1] - offsets[nodes])
        self.slot[pairs], self._free = np.split(self._free, [len(pairs)])
        self.cost[self.slot[pairs]] = np.inf

    def add_roads(self, pair: Array, way: Array, cost: Array, level: Array) -> None:
        _, way_count, level_count = self.cost.shape
        by_arc, arc = self.cost.reshape(-1, level_count), self.slot[pair] * way_count + way
        # [first level, level] nothing to add where a road is open
        barrier = np.where(np.tri(level_count + 1, level_count, -1, bool), np.inf, 0)
        for _, roads in _without_repeats(np.zeros_like(arc), arc, self._at_once):
            offered = barrier.take(level[roads], 0)
            offered += cost[roads, None]
            by_arc[arc[roads]] = np.minimum(offered, by_arc.take(arc[roads], 0), out=offered)

    def triangles(self, nodes: Array) -> Iterator[tuple[int, tuple[Array, Array, Array]]]:
        """Batches by rising height, for `relax`."""
        tree, way_count = self._tree, self.cost.shape[1]
        offsets = tree.pair_offsets
        pairs = ranges(offsets[nodes], offsets[nodes + 1] - offsets[nodes])
        later = offsets[tree.lower[pairs] + 1] - pairs - 1
        one, other = np.repeat(pairs, later), ranges(pairs + 1, later)
        across = self.slot[tree.pairs(tree.upper[one], tree.upper[other])]
        # Going up the pair across is going down `one` and up `other`, and the reverse.
        turned = self.slot[one, None] * way_count + np.arange(way_count)[::-1]
        other = self.slot[other]
        for height, rows in _without_repeats(tree.height[tree.lower[one]], across, self._at_once):
            yield height, (turned.take(rows, 0), other[rows], across[rows])

    def relax(self, turned: Array, other: Array, across: Array) -> None:
        through = self.cost.reshape(-1, self.cost.shape[2]).take(turned, 0)
        through += self.cost.take(other, 0)
        self.cost[across] = np.minimum(through, self.cost.take(across, 0), out=through)

    def bypass_dense(self, first: int, count: int, progress: Progress) -> None:
        """A whole supernode, so that each pair above it is read and written only once."""
        front = self._tree.front(first)
        size = len(front)
        slots, (lower, upper) = np.zeros((size, size), np.intp), np.triu_indices(size, 1)
        slots[lower, upper] = self.slot[self._tree.pairs(front[lower], front[upper])]
        own = self.cost.take(slots[:count], 0)  # [node, neighbour] where the node is the lower
        at_once = max(1, 2 * self._at_once // count)
        for start in range(2, size, at_once):
            progress.tick()
            end = min(size, start + at_once)
            for row in range(1, end - 1):
                columns = slice(max(start, row + 1), end)
                through = own[:row, row, None, ::-1].repeat(end - columns.start, axis=1)
                through = np.add(through, own[:row, columns], out=through).min(axis=0)
                across = slots[row, columns]
                self.cost[across] = np.minimum(through, self.cost.take(across, 0), out=through)
                if row < count:
                    own[row, columns] = through

    def close(self, first: int, end: int) -> Iterator[tuple[Array, Array]]:
        """Free these finished pairs, and give the starts and values of their runs."""
        self._free = np.append(self.slot[first:end], self._free)
        _, way_count, level_count = self.cost.shape
        for start in range(first, end, 2 * self._at_once):
            flat = self.cost.take(self.slot[start : min(end, start + 2 * self._at_once)], 0).ravel()
            changes = np.empty(len(flat), bool)
            np.not_equal(flat[1:], flat[:-1], out=changes[1:])
            changes[::level_count] = True
            index = np.flatnonzero(changes)
            yield index + np.int64(start * way_count * level_count), flat[index]


def _bypass(tree: Hierarchy, held: _HeldPairs, offsets: Array, progress: Progress) -> None:
    """The supernodes that these offsets bound."""
    first, count = offsets[:-1], np.diff(offsets)
    degree = tree.pair_offsets[first + 1] - tree.pair_offsets[first]
    is_dense = (count > 1) & (count * degree >= _DENSE_FROM)
    dense = np.column_stack([tree.height[first], first, count])[is_dense].tolist()
    dense.sort(reverse=True)
    for height, batch in held.triangles(ranges(first[~is_dense], count[~is_dense])):
        progress.tick()
        while dense and dense[-1][0] < height:
            _, node, size = dense.pop()
            held.bypass_dense(node, size, progress)
        held.relax(*batch)
    for _, node, size in reversed(dense):
        held.bypass_dense(node, size, progress)


def _without_repeats(stage: Array, target: Array, at_once: int) -> Iterator[tuple[int, Array]]:
    """Batches of rows by rising stage, with no target twice in one: np.minimum.at is far slower."""
    if not len(target):
        return
    keys = stage.astype(np.int64) << 32 | target
    order = np.argsort(keys)
    keys, place = keys[order], np.arange(len(keys))
    repeat = place - np.maximum.accumulate(place * (np.diff(keys, prepend=-1) != 0))
    turns = keys >> 32 << 32 | repeat
    by_turn = np.argsort(turns, kind="stable")
    order, turns = order[by_turn], turns[by_turn]
    bounds = np.flatnonzero(np.diff(turns, prepend=-1, append=-1)).tolist()
    for first, end in zip(bounds, bounds[1:]):
        for start in range(first, end, at_once):
            yield turns.item(first) >> 32, order[start : min(end, start + at_once)]
