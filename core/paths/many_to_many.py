"""Least costs between many nodes. A fastest path climbs to an ancestor of both ends, then falls."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..util.arrays import Array
from ..util.progress import Progress
from ..util.threads import in_threads
from .hierarchy import Hierarchy
from .labels import BATCH_BYTES, climb
from .shortcuts import DOWN, UP, ShortcutCosts

#: Blocks of about this many numbers stay in the processor's cache.
_BLOCK = 1 << 17
#: The labels of so many levels lie side by side in memory, and are best fetched together.
_LEVELS_AT_ONCE = 8
#: In pairs of nodes.
_SMALL_SPLIT = 200


class _Split(NamedTuple):
    """Two groups of nodes, with the same ancestors down to this depth and none beyond."""

    few: slice
    many: slice
    depth: int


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


def _splits(ancestors: Array) -> Iterator[_Split]:
    """Any two nodes that share an ancestor are on opposite sides of just one split."""
    shared = ((ancestors[1:] == ancestors[:-1]) & (ancestors[1:] >= 0)).sum(axis=1)
    groups = [(0, len(ancestors))]
    while groups:
        first, end = groups.pop()
        if end - first > 1:
            middle = first + 1 + int(shared[first : end - 1].argmin())
            groups += [(first, middle), (middle, end)]
            if shared[middle - 1]:
                sides = slice(first, middle), slice(middle, end)
                few, many = sides if middle - first < end - middle else sides[::-1]
                yield _Split(few, many, int(shared[middle - 1]))


def _tables(
    tree: Hierarchy,
    costs: ShortcutCosts,
    nodes: Array,
    splits: list[_Split],
    levels: Array,
    progress: Progress,
) -> Array:
    """[level, from, to] between sorted nodes."""
    columns = costs.column(np.arange(costs.way_count), levels[:, None]).reshape(1, -1)
    label = climb(tree, costs, nodes, columns, progress.part(0, 0.4))
    # [way, depth, level, node]
    label = label.reshape(-1, len(nodes), len(levels), costs.way_count).transpose(3, 0, 2, 1)
    tables = np.empty((len(levels), len(nodes), len(nodes)))
    for table in tables:
        progress.tick()
        table[:] = np.inf
        np.fill_diagonal(table, 0)

    def join(job: list[tuple[slice, _Split]], progress: Progress) -> None:
        for part, (few, many, depth) in job:
            shared, back = label[:, :depth, part], DOWN % costs.way_count
            least = _min_plus(shared[UP, ..., few], shared[back, ..., many], progress)
            tables[part, few, many] = least
            if back != UP:
                least = _min_plus(shared[back, ..., few], shared[UP, ..., many], progress)
            tables[part, many, few] = least.swapaxes(1, 2)

    # Threads would only wait for each other over small arrays, so one job has all of those.
    jobs: list[list[tuple[slice, _Split]]] = [[]]
    for split in splits:
        if (split.few.stop - split.few.start) * (split.many.stop - split.many.start) < _SMALL_SPLIT:
            jobs[0].append((np.s_[:], split))
        else:
            starts = range(0, len(levels), _LEVELS_AT_ONCE)
            jobs += [[(np.s_[start : start + _LEVELS_AT_ONCE], split)] for start in starts]
    in_threads(join, jobs, progress.part(0.4, 1))
    return tables


def _min_plus(few: Array, many: Array, progress: Progress) -> Array:
    """[level, few, many] from labels [depth, level, node]: the least sum over the depths."""
    depth, level_count, many_count = many.shape
    least = np.full((few.shape[2], level_count, many_count), np.inf)
    few, many = np.ascontiguousarray(few), np.ascontiguousarray(many)
    # At low levels, most nodes reach none of these ancestors.
    few_reach, many_reach = few.min(axis=0) < np.inf, many.min(axis=0) < np.inf
    at_once = max(1, _BLOCK // (depth * many_count))
    for start in range(0, level_count, at_once):
        part = np.s_[start : start + at_once]
        rows = np.flatnonzero(few_reach[part].any(axis=0))
        columns = np.flatnonzero(many_reach[part].any(axis=0))
        block = many[:, part].take(columns, 2)
        sums, found = np.empty_like(block), np.full((len(least), *block.shape[1:]), np.inf)
        for row in rows.tolist():
            progress.tick()
            sums[:] = few[:, part, row, None]
            np.add(sums, block, out=sums).min(axis=0, out=found[row])
        least[:, part, columns] = found
    return least.swapaxes(0, 1)
