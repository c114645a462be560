"""How far each village walks to each stop."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..network.graphs import WalkGraph
from ..util.arrays import Array
from ..util.progress import Progress
from .customisation import customise
from .hierarchy import Hierarchy
from .shortcuts import Shortcuts
from .sweeps import climb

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
    label = climb(tree, costs, stops, np.zeros_like(stops), progress.part(0.5, 0.6))
    metres = np.empty((len(stops), len(graph.village_nodes)))
    pair_m = costs.of_pairs(0, len(tree.upper))
    villages = tree.rank[graph.village_nodes]
    for rows, found in _descend(tree, pair_m, label, stops, villages, progress.part(0.6, 1)):
        found += np.broadcast_to(off_road_m, villages.shape)[rows, None]
        # To a tenth of a millimetre, so that equal walks tie whatever the order of adding.
        metres[order[:, None], rows] = found.round(4, out=found).T
    return metres


def _descend(
    tree: Hierarchy, pair_m: Array, label: Array, stops: Array, villages: Array, progress: Progress
) -> Iterator[tuple[Array, Array]]:
    """Batches of villages, with their metres [village, stop], by a sweep down from the roots."""
    order = np.argsort(villages)
    nodes = tree.above(villages[order])[::-1]
    columns = np.column_stack(
        [
            tree.depth[nodes],
            tree.pair_offsets[nodes],
            tree.pair_offsets[nodes + 1],
            np.searchsorted(stops, tree.first_below[nodes]),
            np.searchsorted(stops, nodes, side="right"),
            np.searchsorted(villages[order], nodes),
            np.searchsorted(villages[order], nodes, side="right"),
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
                np.minimum(below, label[first_stop:end_stop, depth], out=below)
            if end_village > first_village:
                found[first_village - lowest : end_village - lowest] = here
        yield order[lowest:highest], found
