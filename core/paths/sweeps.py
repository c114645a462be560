"""Least costs between many nodes. A fastest path climbs to an ancestor of both ends, then falls."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..util.arrays import Array
from ..util.progress import Progress
from ..util.threads import THREAD_COUNT, in_threads
from .hierarchy import Hierarchy
from .shortcuts import DOWN, UP, ShortcutCosts

#: The most that the labels and tables of one batch of levels may take.
BATCH_BYTES = 500e6
#: Blocks of about this many numbers stay in the processor's cache.
_BLOCK = 1 << 16


def climb(
    tree: Hierarchy, costs: ShortcutCosts, nodes: Array, columns: Array, progress: Progress
) -> Array:
    """Labels [row, depth]: least costs from sorted nodes up to their ancestors, or down from them.

    Each row is a node with one column of the costs: a way and a level.
    """
    label = np.empty((len(nodes), tree.depth[nodes].max() + 1))

    def climb_rows(rows: slice, progress: Progress) -> None:
        _climb(tree, costs, nodes[rows], columns[rows], label[rows], progress)

    count = min(THREAD_COUNT, 1 + label.size // (8 * _BLOCK))
    ends = np.linspace(0, len(nodes), count + 1).astype(int)
    in_threads(climb_rows, [slice(*rows) for rows in zip(ends, ends[1:])], progress)
    return label


def _climb(
    tree: Hierarchy,
    costs: ShortcutCosts,
    nodes: Array,
    columns: Array,
    label: Array,
    progress: Progress,
) -> None:
    for part in np.array_split(label, label.size // (64 * _BLOCK) + 1):
        progress.tick()
        part[:] = np.inf
    label[np.arange(len(nodes)), tree.depth[nodes]] = 0
    used, columns = np.unique(columns, return_inverse=True)
    firsts, ends = tree.supernode_offsets[:-1], tree.supernode_offsets[1:]
    row_bounds = np.searchsorted(nodes, [tree.first_below[firsts], ends])
    supernodes = np.vstack([firsts, ends, row_bounds]).T[row_bounds[0] < row_bounds[1]]
    flat, stride = label.ravel(), label.shape[1]
    for first, end, first_row, end_row in supernodes.tolist():
        progress.tick()
        # The deepest nodes of a supernode may lie below every row.
        first = max(first, nodes.item(first_row))
        depths, count = tree.depth[tree.front(first)], end - first
        own = label[first_row:end_row, depths[0] - count + 1 : depths[0] + 1]
        rows = first_row + np.flatnonzero(own.min(axis=1) < np.inf)
        if not len(rows):
            continue
        # [node, column, neighbour]
        onward = np.full((count, len(used), len(depths)), np.inf)
        decoded = costs.of_pairs(tree.pair_offsets[first], tree.pair_offsets[end])
        is_upper = np.arange(count)[:, None] < np.arange(len(depths))
        onward.transpose(0, 2, 1)[is_upper] = decoded[:, used]
        at_once = max(1, _BLOCK // len(depths))
        for start in range(0, len(rows), at_once):
            progress.tick()
            block = rows[start : start + at_once]
            cells, column = block[:, None] * stride + depths, columns[block]
            reached = flat.take(cells)
            for place in range(count):
                through = onward[place].take(column, 0)
                through += reached[:, place, None]
                np.minimum(reached, through, out=reached)
            flat[cells] = reached


def level_tables(
    tree: Hierarchy, costs: ShortcutCosts, stop_nodes: Array, progress: Progress
) -> Iterator[Array]:
    """[from, to] least costs between stops at each level in turn, in bounded memory."""
    nodes, node_of_stop = np.unique(tree.rank[stop_nodes], return_inverse=True)
    splits = list(_splits(tree.ancestors(nodes)))
    level_bytes = 8 * len(nodes) * (len(nodes) + costs.way_count * int(tree.depth.max() + 1))
    at_once = max(1, int(BATCH_BYTES / level_bytes))
    batches = np.array_split(np.arange(costs.level_count), -(-costs.level_count // at_once))
    for done, levels in enumerate(batches):
        share = progress.part(done / len(batches), (done + 1) / len(batches))
        for table in _tables(tree, costs, nodes, splits, levels, share):
            yield table.take(node_of_stop, 0).take(node_of_stop, 1)
        del table  # which holds the whole batch


def _splits(ancestors: Array) -> Iterator[tuple[slice, slice, int]]:
    """Two groups of nodes, and how many ancestors they share. Any two nodes meet in one at most."""
    shared = ((ancestors[1:] == ancestors[:-1]) & (ancestors[1:] >= 0)).sum(axis=1)
    groups = [(0, len(ancestors))]
    while groups:
        first, end = groups.pop()
        if end - first > 1:
            middle = first + 1 + int(shared[first : end - 1].argmin())
            groups += [(first, middle), (middle, end)]
            if shared[middle - 1]:
                yield slice(first, middle), slice(middle, end), int(shared[middle - 1])


def _tables(
    tree: Hierarchy,
    costs: ShortcutCosts,
    nodes: Array,
    splits: list[tuple[slice, slice, int]],
    levels: Array,
    progress: Progress,
) -> Array:
    """[level, from, to] between sorted nodes."""
    columns = costs.column(np.arange(costs.way_count)[:, None], levels).ravel()
    rows = np.repeat(nodes, len(columns)), np.tile(columns, len(nodes))
    label = climb(tree, costs, *rows, progress.part(0, 0.4))
    # [way, depth, level, node]
    label = label.reshape(len(nodes), costs.way_count, len(levels), -1).transpose(1, 3, 2, 0)
    tables = np.empty((len(levels), len(nodes), len(nodes)))
    for table in tables:
        progress.tick()
        table[:] = np.inf
        np.fill_diagonal(table, 0)

    def join(job: tuple[slice, slice, slice, int], progress: Progress) -> None:
        part, few, many, depth = job
        shared = label[:, :depth, part]
        back = DOWN % costs.way_count
        there = _min_plus(shared[UP, ..., few], shared[back, ..., many], progress)
        tables[part, few, many] = there
        if back != UP:
            there = _min_plus(shared[back, ..., few], shared[UP, ..., many], progress)
        tables[part, many, few] = there.swapaxes(1, 2)

    jobs = []
    for one, other, depth in splits:
        few, many = sorted([one, other], key=lambda group: group.stop - group.start)
        at_once = max(1, _BLOCK // (depth * (many.stop - many.start)))
        jobs += [
            (np.s_[at : at + at_once], few, many, depth) for at in range(0, len(levels), at_once)
        ]
    in_threads(join, jobs, progress.part(0.4, 1))
    return tables


def _min_plus(few: Array, many: Array, progress: Progress) -> Array:
    """[level, few, many] from labels [depth, level, node]: the least sum over the depths."""
    least = np.full((few.shape[1], few.shape[2], many.shape[2]), np.inf)
    # At low levels, most nodes reach none of these ancestors.
    rows = np.flatnonzero(few.min(axis=(0, 1)) < np.inf)
    columns = np.flatnonzero(many.min(axis=(0, 1)) < np.inf)
    if len(rows) and len(columns):
        many = np.ascontiguousarray(many[..., columns])
        found = np.empty((len(rows), *many.shape[1:]))
        sums = np.empty_like(many)
        for place, row in enumerate(rows.tolist()):
            progress.tick()
            np.add(many, few[..., row, None], out=sums).min(axis=0, out=found[place])
        least[:, rows[:, None], columns] = found.swapaxes(0, 1)
    return least
