"""Least costs between many nodes, by a sweep up the elimination tree and one down."""

from __future__ import annotations

import numpy as np

from ..util.arrays import Array
from ..util.progress import Progress
from .hierarchy import Hierarchy

UP, DOWN = 0, 1
#: Sources times levels in one sweep: enough to keep numpy busy, and few enough for the cache.
_COLUMNS = 8192


def climb(tree: Hierarchy, cost: Array, nodes: Array, way: int, progress: Progress) -> Array:
    """[depth, level, node]: least cost on upward paths from sorted nodes to their ancestors.

    With `way` DOWN, on downward paths from the ancestors to them.
    """
    label = np.full((tree.depth[nodes].max() + 1, cost.shape[1], len(nodes)), np.inf)
    label[tree.depth[nodes], :, np.arange(len(nodes))] = 0
    for node, first, end in zip(*(column.tolist() for column in tree.above(nodes))):
        progress.tick()
        start, stop = tree.pair_offsets[node : node + 2]
        uppers = tree.depth[tree.upper[start:stop]]
        onward = (
            cost[2 * start + way : 2 * stop : 2, :, None] + label[tree.depth[node], :, first:end]
        )
        label[uppers, :, first:end] = np.minimum(onward, label[uppers, :, first:end], out=onward)
    return label


def least_costs(
    tree: Hierarchy, cost: Array, sources: Array, targets: Array, progress: Progress
) -> Array:
    """[level, source, target] for nodes of the graph, which may repeat."""
    sources, source_of = np.unique(tree.rank[sources], return_inverse=True)
    levels = cost.shape[1]
    table = np.empty((levels, len(source_of), len(targets)))
    step = max(1, _COLUMNS // len(sources))
    for first in range(0, levels, step):
        part = np.s_[first : first + step]
        share = progress.part(first / levels, min(1, (first + step) / levels))
        label = climb(tree, cost[:, part], sources, UP, share)
        _descend(
            tree, cost[:, part], label, sources, tree.rank[targets], table[part], source_of, share
        )
    return table


def _descend(
    tree: Hierarchy,
    cost: Array,
    label: Array,
    sources: Array,
    targets: Array,
    table: Array,
    source_of: Array,
    progress: Progress,
) -> None:
    progress.tick()
    order = np.argsort(targets)
    nodes = tree.above(targets[order])[0][::-1]
    columns = np.column_stack(
        [
            tree.depth[nodes],
            tree.pair_offsets[nodes],
            tree.pair_offsets[nodes + 1],
            np.searchsorted(sources, tree.first_below[nodes]),
            np.searchsorted(sources, nodes, side="right"),
            np.searchsorted(targets[order], nodes),
            np.searchsorted(targets[order], nodes, side="right"),
        ]
    )
    # Falling ranks visit the tree depth first, so one row a depth holds all of a node's ancestors.
    reached = np.empty((tree.depth[nodes].max() + 1, *label.shape[1:]))
    for done, row in enumerate(columns):
        depth, start, stop, first_source, end_source, first_target, end_target = row.tolist()
        progress.tick(None if done % 256 else done / len(nodes))
        through = reached[tree.depth[tree.upper[start:stop]]]
        through += cost[2 * start + DOWN : 2 * stop : 2, :, None]
        here = through.min(axis=0, initial=np.inf, out=reached[depth])
        if end_source > first_source:
            below = np.s_[:, first_source:end_source]
            np.minimum(here[below], label[depth][below], out=here[below])
        if end_target > first_target:
            table[:, :, order[first_target:end_target]] = here[:, source_of, None]
