"""The shortcuts that eliminating a graph's nodes leaves, and the tree in which they lie.

It is the part of a customizable contraction hierarchy (Dibbelt, Strasser and Wagner, 2016) that
does not depend on the weights.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..util.arrays import Array, offsets_of, ranges
from ..util.progress import Progress
from .ordering import eliminate

#: Larger ones are divided, as the costs of a supernode are decoded all at once.
_LARGEST_SUPERNODE = 48


@dataclass(frozen=True, eq=False)
class Hierarchy:
    """Nodes go by rank. Each node's upper neighbours are ancestors in the elimination tree.

    Pair p joins lower[p] to upper[p]. Pairs are sorted by their lower node, then their upper.
    """

    rank: Array  # [node of the graph]
    pair_offsets: Array  # [rank + 1] each node's pairs
    lower: Array  # [pair]
    upper: Array  # [pair]
    pair_keys: Array  # [pair] to search for one
    depth: Array  # [rank] how many ancestors it has
    height: Array  # [rank] nodes of one height do not depend on each other
    first_below: Array  # [rank] the node's subtree is first_below[v]..v
    #: [supernode + 1] Each node of a supernode has the next, and all of the next one's upper
    #: neighbours, as its own upper neighbours.
    supernode_offsets: Array

    @property
    def node_count(self) -> int:
        return len(self.rank)

    def pairs(self, lower: Array, upper: Array) -> Array:
        """The pairs of these ranks. For two that are not neighbours, some other pair."""
        found = np.searchsorted(self.pair_keys, pair_keys(lower, upper))
        return np.minimum(found, len(self.pair_keys) - 1)

    def front(self, node: int) -> Array:
        """The node and its upper neighbours."""
        return np.append(node, self.upper[self.pair_offsets[node] : self.pair_offsets[node + 1]])

    def above(self, nodes: Array) -> Array:
        """These sorted nodes and their ancestors, rising."""
        first = np.searchsorted(nodes, self.first_below)
        return np.flatnonzero(np.searchsorted(nodes, np.arange(self.node_count), "right") > first)

    def ancestors(self, nodes: Array) -> Array:
        """[node, depth] for sorted nodes: from the root to the node itself, and then -1."""
        found = np.full((len(nodes), self.depth[nodes].max() + 1), -1)
        above = self.above(nodes)
        first = np.searchsorted(nodes, self.first_below[above])
        counts = np.searchsorted(nodes, above, "right") - first
        above = np.repeat(above, counts)
        found[ranges(first, counts), self.depth[above]] = above
        return found


def pair_keys(lower: Array, upper: Array) -> Array:
    return lower.astype(np.int64) << 32 | upper


def hierarchy_of(node_count: int, tail: Array, head: Array, progress: Progress) -> Hierarchy:
    supernode, place, borders = eliminate(node_count, tail, head, progress)
    owner, border, counts = borders.T
    sizes = np.bincount(supernode)
    parent = np.full(len(sizes), -1)
    starts = np.flatnonzero(np.diff(owner, prepend=-1))
    parent[owner[starts]] = np.minimum.reduceat(supernode[border], starts)
    progress.tick()
    first_below, first, height = _postorder(parent.tolist(), sizes.tolist())
    rank = first[supernode] + place
    progress.tick()

    order = np.argsort(pair_keys(owner, rank[border]), kind="stable")
    border = ranges(rank[border[order]], counts[order])
    border_sizes = np.bincount(owner, counts, len(sizes)).astype(np.int64)
    progress.tick()
    # A node's upper neighbours are the rest of its supernode, and then the supernode's border.
    by_rank = np.argsort(first)
    of_rank, nodes = np.repeat(by_rank, sizes[by_rank]), np.arange(node_count)
    later, beyond = (first + sizes)[of_rank] - nodes - 1, border_sizes[of_rank]
    pair_offsets = offsets_of(later + beyond)
    upper = np.empty(pair_offsets[-1], np.int32)
    upper[ranges(pair_offsets[:-1], later)] = ranges(nodes + 1, later)
    progress.tick()
    from_border = border[ranges(offsets_of(border_sizes)[of_rank], beyond)]
    upper[ranges(pair_offsets[:-1] + later, beyond)] = from_border
    lower = np.repeat(nodes.astype(np.int32), later + beyond)
    # A node's ancestors are those whose subtrees have begun and not yet ended.
    depth = np.cumsum(np.bincount(first_below[of_rank], minlength=node_count)) - nodes - 1
    return Hierarchy(
        rank,
        pair_offsets,
        lower,
        upper,
        pair_keys(lower, upper),
        depth,
        (height - first)[of_rank] + nodes,
        first_below[of_rank],
        np.append(np.flatnonzero((nodes - first[of_rank]) % _LARGEST_SUPERNODE == 0), node_count),
    )


def _postorder(parent: list[int], sizes: list[int]) -> tuple[Array, Array, Array]:
    """[supernode] the first rank in its subtree, its own first rank, and that one's height."""
    # The last entry stands above the roots.
    below, height = [0] * (len(sizes) + 1), [0] * (len(sizes) + 1)
    start = []
    for child, above in enumerate(parent):
        start.append(below[above])
        below[above] += below[child] + sizes[child]
        height[above] = max(height[above], height[child] + sizes[child])
    start.append(0)
    for child in reversed(range(len(parent))):
        start[child] += start[parent[child]]
    return np.array(start[:-1]), np.add(start, below)[:-1], np.array(height[:-1])
