"""Least costs between nodes and their ancestors, by a sweep up the elimination tree."""

from __future__ import annotations

import numpy as np

from ..util.arrays import Array
from ..util.progress import Progress
from ..util.threads import THREAD_COUNT, in_threads
from .hierarchy import Hierarchy
from .shortcuts import ShortcutCosts

#: The most that the labels of one batch may take.
BATCH_BYTES = 500e6
#: Blocks of about this many numbers stay in the processor's cache.
_BLOCK = 1 << 17
#: With fewer labels beneath a node, threads would only wait for each other.
_THREADS_FROM = 1000


def climb(
    tree: Hierarchy, costs: ShortcutCosts, nodes: Array, columns: Array, progress: Progress
) -> Array:
    """Labels [depth, node, column]: from sorted nodes up to their ancestors, or back down.

    `columns` of the costs are [node, column], or [1, column] if they are the same for all.
    """
    label = np.empty((tree.depth[nodes].max() + 1, len(nodes), columns.shape[1]))
    for row in label:
        progress.tick()
        row[:] = np.inf
    label[tree.depth[nodes], np.arange(len(nodes))] = 0

    firsts, ends = tree.supernode_offsets[:-1], tree.supernode_offsets[1:]
    lows, highs = np.searchsorted(nodes, [tree.first_below[firsts], ends])
    supernodes = np.column_stack([firsts, ends, lows, highs])[lows < highs]
    # The deepest nodes of a supernode may lie below all of ours.
    supernodes[:, 0] = np.maximum(supernodes[:, 0], nodes[supernodes[:, 2]])
    is_wide = (highs - lows)[lows < highs] * columns.shape[1] >= _THREADS_FROM

    def sweep(job: tuple[Array, int, int], progress: Progress) -> None:
        rows, start, stop = job
        for done, (first, end, low, high) in enumerate(rows.tolist()):
            progress.tick(None if done % 256 else done / len(rows))
            some = slice(max(low, start), min(high, stop))
            if some.start < some.stop:
                own_columns = columns[some] if len(columns) > 1 else columns
                _pass(tree, costs, slice(first, end), own_columns, label[:, some], progress)

    sweep((supernodes[~is_wide], 0, len(nodes)), progress.part(0, 0.5))
    if is_wide.any():
        bounds = np.linspace(0, len(nodes), THREAD_COUNT + 1).astype(int).tolist()
        jobs = [(supernodes[is_wide], start, stop) for start, stop in zip(bounds, bounds[1:])]
        in_threads(sweep, jobs, progress.part(0.5, 1))
    return label


def _pass(
    tree: Hierarchy,
    costs: ShortcutCosts,
    supernode: slice,
    columns: Array,
    label: Array,
    progress: Progress,
) -> None:
    """Carry the labels of the nodes beneath a supernode through it, to its upper neighbours."""
    depths = tree.depth[tree.front(supernode.start)]
    offsets = tree.pair_offsets[supernode.start : supernode.stop + 1].tolist()
    pairs = [
        slice(one - offsets[0], other - offsets[0]) for one, other in zip(offsets, offsets[1:])
    ]
    cost = costs.of_pairs(offsets[0], offsets[-1])
    if len(columns) == 1:
        cost = cost.take(columns, 1)
    at_once = max(1, _BLOCK // (len(depths) * columns.shape[1]))
    for start in range(0, label.shape[1], at_once):
        progress.tick()
        some = slice(start, start + at_once)
        # The lowest levels seldom get this far.
        own = label[depths[len(pairs) - 1] : depths[0] + 1, some]
        live = slice((own.min(axis=0).min(axis=0) < np.inf).argmax(), None)
        reached = label[depths, some, live]
        for place, own_pairs in enumerate(pairs):
            if len(columns) == 1:
                # Repeating is quicker than adding with a short last axis broadcast.
                through = cost[own_pairs, :, live].repeat(reached.shape[1], axis=1)
            else:
                through = cost[own_pairs].take(columns[some, live], axis=1)
            through += reached[place]
            np.minimum(reached[place + 1 :], through, out=reached[place + 1 :])
        label[depths, some, live] = reached
