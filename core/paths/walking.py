"""How far each village walks to each stop."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..network.graphs import WalkGraph
from ..util.arrays import Array
from ..util.progress import Progress
from .customisation import customise
from .hierarchy import Hierarchy
from .labels import climb
from .shortcuts import Shortcuts

_NODES_AT_ONCE = 256


def walking_metres(graph: WalkGraph, off_road_m: Array, progress: Progress) -> Array:
    """[stop, village], with each village's straight line to the road. Infinite with no way."""
    start, end = np.append(graph.tail, graph.head), np.append(graph.head, graph.tail)
    node_count = 1 + int(np.concatenate([start, graph.stop_nodes, graph.village_nodes]).max())
    links = np.arange(len(graph.tail))
    shortcuts = Shortcuts.of(
        node_count, start, end, np.append(links, ~links), progress.part(0, 0.3)
    )
    tree = shortcuts.hierarchy
    costs = customise(shortcuts, graph.metres, np.zeros_like(links), 1, progress.part(0.3, 0.5))
    order = np.argsort(tree.rank[graph.stop_nodes])
    stops = tree.rank[graph.stop_nodes[order]]
    label = climb(tree, costs, stops, np.zeros((1, 1), int), progress.part(0.5, 0.6))[..., 0]
    villages, village_of = np.unique(tree.rank[graph.village_nodes], return_inverse=True)
    metres = np.empty((len(stops), len(village_of)))
    for row in metres:  # the system may take a second to hand over this much memory
        progress.tick()
        row[:] = 0
    pair_m = costs.of_pairs(0, len(tree.upper))
    for some, found in _descend(tree, pair_m, label, stops, villages, progress.part(0.6, 1)):
        metres[order, some] = found.T
    for row in metres:
        progress.tick()
        # To a tenth of a millimetre, so that equal walks tie whatever the order of adding.
        (row[village_of] + off_road_m).round(4, out=row)
    return metres


def _descend(
    tree: Hierarchy, pair_m: Array, label: Array, stops: Array, villages: Array, progress: Progress
) -> Iterator[tuple[slice, Array]]:
    """Metres [village, stop] for a slice of the sorted villages at a time, by a sweep down."""
    nodes = tree.above(villages)[::-1]
    columns = np.column_stack(
        [
            tree.depth[nodes],
            tree.pair_offsets[nodes],
            tree.pair_offsets[nodes + 1],
            np.searchsorted(stops, tree.first_below[nodes]),
            np.searchsorted(stops, nodes, side="right"),
            np.searchsorted(villages, nodes),
            np.searchsorted(villages, nodes, side="right"),
        ]
    )
    upper_depth = tree.depth[tree.upper]
    # Falling ranks visit the tree depth first, so one row a depth holds all of a node's ancestors.
    reached = np.empty((tree.depth[nodes].max(initial=0) + 1, len(stops)))
    for done in range(0, len(nodes), _NODES_AT_ONCE):
        progress.tick(done / len(nodes))
        batch = columns[done : done + _NODES_AT_ONCE].tolist()
        lowest, highest = batch[-1][-2], batch[0][-1]
        found = np.empty((highest - lowest, len(stops)))
        for depth, first, end, first_stop, end_stop, first_village, end_village in batch:
            through = reached.take(upper_depth[first:end], 0)
            through += pair_m[first:end]
            here = np.minimum.reduce(through, initial=np.inf, out=reached[depth])
            if end_stop > first_stop:
                below = here[first_stop:end_stop]
                np.minimum(below, label[depth, first_stop:end_stop], out=below)
            if end_village > first_village:
                found[first_village - lowest : end_village - lowest] = here
        yield slice(lowest, highest), found
