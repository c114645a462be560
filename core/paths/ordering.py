"""The order in which to eliminate a graph's nodes, so that few shortcuts are needed.

Nodes go by approximate minimum mean fill (Rothberg and Eisenstat, 1998). Each round eliminates many
that are not neighbours (Liu, 1985), so that numpy can do the work.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..util.arrays import Array, offsets_of, ranges
from ..util.progress import Progress

#: Each round chooses among this share of the nodes. Less gives fewer shortcuts, in more rounds.
_CHEAPEST_SHARE = 0.15


class Elimination(NamedTuple):
    """Nodes with the same neighbours go together, as a supernode. Supernodes are in order."""

    supernode: Array  # [node]
    place: Array  # [node] within its supernode
    #: The neighbours that the supernodes leave, as rows of (supernode, node, count): that node,
    #: and those that follow it in its own supernode.
    borders: Array


def eliminate(node_count: int, tail: Array, head: Array, progress: Progress) -> Elimination:
    graph = _Remaining(node_count, tail, head)
    supernode, place = np.empty(node_count, np.int64), np.zeros(node_count, np.int64)
    merges, borders, done = [], [], 0
    while len(graph.nodes):
        progress.tick(1 - len(graph.nodes) / node_count)
        merges.append(graph.merge_twins())
        progress.tick()
        chosen = graph.cheap_independent_set()
        number = done + np.cumsum(chosen) - 1
        supernode[graph.nodes[chosen]] = number[chosen]
        done += int(chosen.sum())
        leaving = chosen[graph.start]
        start, end = graph.start[leaving], graph.end[leaving]
        borders.append(np.column_stack([number[start], graph.nodes[end], graph.size[end]]))
        progress.tick()
        graph.bypass(chosen, start, end)
    for merged, into, offset in reversed(merges):
        supernode[merged], place[merged] = supernode[into], place[into] + offset
    return Elimination(supernode, place, np.concatenate(borders))


class _Remaining:
    """The graph that is left, renumbered as it shrinks. Each edge is listed both ways, sorted."""

    def __init__(self, node_count: int, tail: Array, head: Array) -> None:
        # Before numpy 2, Windows' own integer has 32 bits: too few for a pair of 46,341 nodes.
        self.nodes: Array = np.arange(node_count, dtype=np.int64)
        self.size: Array = np.ones(node_count, np.int64)
        #: The size of the largest clique that eliminations have put the node in.
        self._clique: Array = np.zeros(node_count)
        self._hash = np.random.default_rng(0).integers(2**64, size=node_count, dtype=np.uint64)
        self.start = self.end = self.nodes[:0]
        self._join(np.append(tail, head).astype(np.int64), np.append(head, tail))

    def merge_twins(self) -> tuple[Array, Array, Array]:
        """Neighbours that share all other neighbours become one: who, into whom, at what place."""
        offsets = offsets_of(np.bincount(self.start, minlength=len(self.nodes)))
        sums = np.append(np.uint64(0), np.cumsum(self._hash[self.end]))
        around = self._hash + np.diff(sums[offsets])
        twins = np.flatnonzero(around[self.start] == around[self.end])
        twins = twins[self.start[twins] < self.end[twins]]
        is_merged = np.zeros(len(self.nodes), bool)
        is_merged[self.end[twins]] = True
        twins = twins[~is_merged[self.start[twins]]]
        into, merged = self.start[twins], self.end[twins]
        before = offsets_of(self.size[merged])[:-1]
        offset = self.size[into] + before - before[np.searchsorted(into, into)]
        merge = self.nodes[merged], self.nodes[into], offset
        np.add.at(self.size, into, self.size[merged])
        self._drop(is_merged)
        return merge

    def cheap_independent_set(self) -> Array:
        """[node] no two of them neighbours."""
        degree = np.bincount(self.start, self.size[self.end], len(self.nodes))
        joined = np.maximum(self._clique - self.size, 0)
        fill = (degree * (degree - 1) - joined * (joined - 1)) / self.size
        is_open = fill <= np.quantile(fill, _CHEAPEST_SHARE)
        chosen = np.zeros(len(self.nodes), bool)
        start, end = self.start, self.end
        while is_open.any():
            rivals = is_open[start] & is_open[end]
            start, end = start[rivals], end[rivals]
            wins = is_open.copy()
            # By hash in a tie: by number, a long chain would give one node a pass.
            is_later = self._hash[start] > self._hash[end]
            wins[start[np.where(fill[start] == fill[end], is_later, fill[start] > fill[end])]] = (
                False
            )
            chosen |= wins
            is_open &= ~wins
            is_open[end[wins[start]]] = False
        return chosen

    def bypass(self, chosen: Array, start: Array, end: Array) -> None:
        """Take out the chosen nodes, whose edges these are, and join each one's neighbours."""
        counts = np.bincount(start, minlength=len(self.nodes))
        np.maximum.at(self._clique, end, np.bincount(start, self.size[end])[start])
        others = ranges(offsets_of(counts)[start], counts[start])
        number = self._drop(chosen)
        self._join(number[np.repeat(end, counts[start])], number[end[others]])

    def _drop(self, gone: Array) -> Array:
        """Gives the new numbers of the nodes that stay."""
        stays = ~gone
        number = np.cumsum(stays, dtype=np.int64) - 1
        if gone.any():
            kept = stays[self.start] & stays[self.end]
            self.start, self.end = number[self.start[kept]], number[self.end[kept]]
            self.nodes, self.size = self.nodes[stays], self.size[stays]
            self._clique, self._hash = self._clique[stays], self._hash[stays]
        return number

    def _join(self, start: Array, end: Array) -> None:
        added = np.sort((start << 32 | end)[start != end])
        # A stable sort merges two sorted lists in one pass.
        keys = np.sort(np.append(self.start << 32 | self.end, added), kind="stable")
        keys = keys[np.diff(keys, prepend=-1) != 0]
        self.start, self.end = keys >> 32, keys & 0xFFFFFFFF
