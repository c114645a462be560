"""An order in which to eliminate a graph's nodes, and the shortcuts that this leaves.

It is the part of a customizable contraction hierarchy that does not depend on the weights.
"""

from __future__ import annotations

import gc
import heapq
import itertools
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

import numpy as np

from ..util.arrays import Array, offsets_of, ranges
from ..util.progress import Progress


@dataclass(frozen=True, eq=False)
class Hierarchy:
    """Nodes go by rank. Each node's upper neighbours are ancestors in the elimination tree.

    Pair p joins lower[p] to upper[p]. Its two arcs are 2p, upward, and 2p + 1, downward.
    """

    rank: Array  # [node of the graph]
    pair_offsets: Array  # [rank + 1] each node's pairs, by rising upper node
    lower: Array  # [pair]
    upper: Array  # [pair]
    depth: Array  # [rank]
    first_below: Array  # [rank] the node's subtree is first_below[v]..v
    #: Runs of nodes that are eliminated together, as rows of (first rank, count, height).
    #: Runs of one height do not depend on each other.
    runs: Array

    @property
    def node_count(self) -> int:
        return len(self.rank)

    def arc_finder(self) -> ArcFinder:
        return ArcFinder(self.lower * self.node_count + self.upper, self.node_count)

    def above(self, nodes: Array) -> tuple[Array, Array, Array]:
        """The ancestors of these sorted nodes, rising, each with its slice of the nodes."""
        first = np.searchsorted(nodes, self.first_below)
        end = np.searchsorted(nodes, np.arange(self.node_count), side="right")
        ancestors = np.flatnonzero(end > first)
        return ancestors, first[ancestors], end[ancestors]


@dataclass(frozen=True, eq=False)
class ArcFinder:
    keys: Array
    node_count: int

    def __call__(self, start: Array, end: Array) -> Array:
        """The arcs between these ranks, which must be neighbours."""
        key = np.minimum(start, end, dtype=np.int64) * self.node_count + np.maximum(start, end)
        return 2 * np.searchsorted(self.keys, key) + (start > end)


def hierarchy_of(node_count: int, tail: Array, head: Array, progress: Progress) -> Hierarchy:
    runs, borders = _eliminate(node_count, tail, head, progress)
    progress.tick()
    run_of = np.empty(node_count, int)
    sizes = np.array([len(run) for run in runs])
    nodes = _flat(runs)
    run_of[nodes] = np.repeat(np.arange(len(runs)), sizes)
    border_sizes = np.array([len(border) for border in borders])
    border_offsets, border = offsets_of(border_sizes), _flat(borders)
    parent = np.full(len(runs), -1)
    has_border = border_sizes > 0
    parent[has_border] = np.minimum.reduceat(run_of[border], border_offsets[:-1][has_border])
    progress.tick()
    first_below, first, height = _postorder(parent.tolist(), sizes.tolist())
    progress.tick()

    # Before numpy 2, Windows' own integer has 32 bits: too few for a pair of 46,341 nodes.
    rank = np.empty(node_count, np.int64)
    rank[nodes] = ranges(first, sizes)
    owner = np.repeat(np.arange(len(runs), dtype=np.int64), border_sizes)
    border = np.sort(owner * node_count + rank[border]) % node_count
    progress.tick()
    # A node's upper neighbours are the rest of its run, and then the run's border.
    run = run_of[np.argsort(rank)]
    later = (first + sizes)[run] - np.arange(node_count) - 1
    pair_offsets = offsets_of(later + border_sizes[run])
    upper = np.empty(pair_offsets[-1], int)
    upper[ranges(pair_offsets[:-1], later)] = ranges(np.arange(node_count) + 1, later)
    progress.tick()
    from_border = border[ranges(border_offsets[:-1][run], border_sizes[run])]
    upper[ranges(pair_offsets[:-1] + later, border_sizes[run])] = from_border
    # A node's ancestors are those whose subtrees have begun and not yet ended.
    depth = (
        np.cumsum(np.bincount(first_below[run], minlength=node_count)) - np.arange(node_count) - 1
    )
    lower = np.repeat(np.arange(node_count, dtype=np.int64), np.diff(pair_offsets))
    runs_table = np.column_stack([first, sizes, height])
    return Hierarchy(rank, pair_offsets, lower, upper, depth, first_below[run], runs_table)


@contextmanager
def _without_garbage_collection() -> Iterator[None]:
    """With a set for each node, one pass of the collector would hold up Cancel for a second."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@_without_garbage_collection()
def _eliminate(
    node_count: int, tail: Array, head: Array, progress: Progress
) -> tuple[list[list[int]], list[tuple[int, ...]]]:
    """Minimum-degree elimination: the runs in order, and the neighbours that each leaves."""
    neighbours = _neighbours(node_count, tail, head, progress)
    # Among equal degrees, the node with the least beneath it goes first: the tree stays low.
    height = [0] * node_count
    queue = [(len(near), 0, node) for node, near in neighbours.items()]
    heapq.heapify(queue)
    runs: list[list[int]] = []
    borders = []
    while queue:
        degree, level, node = heapq.heappop(queue)
        if node not in neighbours or (len(neighbours[node]), height[node]) != (degree, level):
            continue
        if degree > 30 or len(runs) % 2000 == 0:
            progress.tick(1 - len(neighbours) / node_count)
        clique = neighbours.pop(node)
        # A neighbour that knows nobody outside the clique can go too, at no further cost.
        run = [node] + [
            other
            for other in clique
            if len(neighbours[other]) <= degree and len(neighbours[other] - clique) == 1
        ]
        for other in run[1:]:
            del neighbours[other]
        clique.difference_update(run)
        for other in clique:
            near = neighbours[other]
            near |= clique
            near.discard(other)
            near.difference_update(run)
            height[other] = max(height[other], level + 1)
            heapq.heappush(queue, (len(near), height[other], other))
        runs.append(run)
        borders.append(tuple(clique))
    return runs, borders


def _neighbours(
    node_count: int, tail: Array, head: Array, progress: Progress
) -> dict[int, set[int]]:
    neighbours: dict[int, set[int]] = {node: set() for node in range(node_count)}
    for row, (one, other) in enumerate(zip(tail.tolist(), head.tolist())):
        if row % 50_000 == 0:
            progress.tick()
        if one != other:
            neighbours[one].add(other)
            neighbours[other].add(one)
    return neighbours


def _postorder(parent: list[int], sizes: list[int]) -> tuple[Array, Array, Array]:
    """Ranks that keep each subtree together: where each run's subtree and the run itself start."""
    # The last entry stands above the roots.
    below, height = [0] * (len(sizes) + 1), [0] * (len(sizes) + 1)
    start = []
    for run, above in enumerate(parent):
        start.append(below[above])
        below[above] += below[run] + sizes[run]
        height[above] = max(height[above], height[run] + 1)
    start.append(0)
    for run in reversed(range(len(parent))):
        start[run] += start[parent[run]]
    return np.array(start[:-1]), np.add(start, below)[:-1], np.array(height[:-1])


def _flat(groups: list) -> Array:
    return np.fromiter(itertools.chain.from_iterable(groups), int)
