"""Finds the roads behind chosen entries of the path table."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cache

import numpy as np

from ..model.road_graph import Path, RoadGraph, links_of
from ..util.arrays import Array, offsets_of
from ..util.progress import Progress
from .shortcuts import COST_BYTES
from .sweeps import DOWN, UP, climb
from .table import PathTable

Entry = tuple[int, int, int]  # level, from stop, to stop


def unpack_paths(
    table: PathTable, entries: Iterable[Entry], link_cost: Array, progress: Progress
) -> dict[Entry, Path]:
    wanted = sorted(set(entries))
    unpacker = _Unpacker(table, link_cost)
    tree = table.shortcuts.hierarchy
    stop_rank = tree.rank[table.graph.stop_nodes]
    nodes = np.unique(stop_rank[[stop for _, *ends in wanted for stop in ends]])
    levels = np.unique([level for level, _, _ in wanted])
    label_bytes = 16 * (tree.depth.max() + 1) * len(nodes)
    at_once = min(table.shortcuts.levels_at_once, max(1, int(COST_BYTES / 2 / label_bytes)))
    batches = np.array_split(levels, -(-len(levels) // at_once))

    paths = {}
    for done, batch in enumerate(batches):
        share = progress.part(done / len(batches), (done + 1) / len(batches))
        unpacker.load(batch, nodes, share.part(0, 0.5))
        in_batch = [entry for entry in wanted if batch[0] <= entry[0] <= batch[-1]]
        for row, (level, start, end) in enumerate(in_batch):
            share.tick(None if row % 64 else 0.5 + 0.5 * row / len(in_batch))
            steps = unpacker.steps(int(stop_rank[start]), int(stop_rank[end]), level)
            paths[level, start, end] = table.graph.path(_without_loops(table.graph, steps))
    return paths


def _without_loops(graph: RoadGraph, steps: list[int]) -> Array:
    """A loop over roads that take no time costs nothing, so a fastest path may hold one."""
    driven = np.array(steps, np.int32)
    nodes = graph.nodes_along(driven).tolist() if steps else []
    if len(set(nodes)) == len(nodes):
        return driven
    last_visit = {node: place for place, node in enumerate(nodes)}
    kept, place = [], last_visit[nodes[0]]
    while place < len(steps):
        kept.append(place)
        place = last_visit[nodes[place + 1]]
    return driven[kept]


class _Unpacker:
    """Ask by rising level: a shortcut's roads are reused at any level where it costs the same."""

    def __init__(self, table: PathTable, link_cost: Array) -> None:
        self._shortcuts = table.shortcuts
        self._tree = tree = table.shortcuts.hierarchy
        self._road_step = table.graph.arcs()[2]
        link = links_of(self._road_step)
        self._road_cost, self._road_level = link_cost[link], table.link_level[link]
        self._roads = np.argsort(table.shortcuts.arc_of_road, kind="stable")
        counts = np.bincount(table.shortcuts.arc_of_road, minlength=table.shortcuts.arc_count)
        self._road_offsets = offsets_of(counts)
        self._from_below = np.argsort(tree.upper, kind="stable")
        self._below_offsets = offsets_of(np.bincount(tree.upper, minlength=tree.node_count))
        self._known: dict[tuple[int, float], tuple[int, ...]] = {}
        self._ancestors = cache(lambda node: tree.above(np.array([node]))[0][::-1])

    def load(self, levels: Array, nodes: Array, progress: Progress) -> None:
        # Freed before their successors are made.
        self._cost: Array = None
        self._labels: list[Array] = []
        self._cost = self._shortcuts.costs(self._road_cost, self._road_level, levels, progress)
        self._labels = [climb(self._tree, self._cost, nodes, way, progress) for way in (UP, DOWN)]
        self._column = {level: column for column, level in enumerate(levels.tolist())}
        self._place = {node: place for place, node in enumerate(nodes.tolist())}

    def steps(self, start: int, end: int, level: int) -> list[int]:
        cost = self._cost[:, self._column[level]]
        out = self._labels[UP][:, self._column[level], self._place[start]]
        back = self._labels[DOWN][:, self._column[level], self._place[end]]
        one, other = self._ancestors(start), self._ancestors(end)
        shorter = min(len(one), len(other))
        shared = np.count_nonzero(one[:shorter] == other[:shorter])
        peak = int(one[(out[:shared] + back[:shared]).argmin()])
        arcs = list(self._down_to(start, peak, out, cost, UP))[::-1]
        arcs += self._down_to(end, peak, back, cost, DOWN)
        return [step for arc in arcs for step in self._expand(arc, cost, level)]

    def _pairs_below(self, node: int) -> Array:
        return self._from_below[self._below_offsets[node] : self._below_offsets[node + 1]]

    def _down_to(self, stop: int, node: int, label: Array, cost: Array, way: int) -> Iterator[int]:
        """The arcs that gave `label` its value at an ancestor, from there back to the stop."""
        tree = self._tree
        while node != stop:
            pairs = self._pairs_below(node)
            lower = tree.lower[pairs]
            pairs = pairs[(tree.first_below[lower] <= stop) & (stop <= lower)]
            pair = pairs[(label[tree.depth[tree.lower[pairs]]] + cost[2 * pairs + way]).argmin()]
            yield 2 * int(pair) + way
            node = int(tree.lower[pair])

    def _expand(self, whole: int, cost: Array, level: int) -> tuple[int, ...]:
        # Not recursive, as a long thin network nests shortcuts deeper than Python allows.
        known = self._known
        stack: list[tuple[int, tuple[int, int] | None]] = [(whole, None)]
        while stack:
            arc, halves = stack.pop()
            key = arc, cost[arc]
            if halves:
                known[key] = known[halves[0], cost[halves[0]]] + known[halves[1], cost[halves[1]]]
            elif key not in known:
                step = self._road_under(arc, cost[arc], level)
                if step is None:
                    halves = self._halves(arc, cost)
                    stack += [(arc, halves), (halves[0], None), (halves[1], None)]
                else:
                    known[key] = (step,)
        return known[whole, cost[whole]]

    def _road_under(self, arc: int, cost: float, level: int) -> int | None:
        for road in self._roads[self._road_offsets[arc] : self._road_offsets[arc + 1]]:
            if self._road_level[road] <= level and self._road_cost[road] == cost:
                return int(self._road_step[road])
        return None

    def _halves(self, arc: int, cost: Array) -> tuple[int, int]:
        """The two arcs, down to a lower node and up again, that a shortcut stands for."""
        tree = self._tree
        pair, way = divmod(arc, 2)
        low, high = self._pairs_below(tree.lower[pair]), self._pairs_below(tree.upper[pair])
        high = high[np.searchsorted(tree.lower[high], tree.lower[low]).clip(max=len(high) - 1)]
        shared = tree.lower[low] == tree.lower[high]
        first, second = (low[shared], high[shared]) if way == UP else (high[shared], low[shared])
        best = (cost[2 * first + DOWN] + cost[2 * second + UP]).argmin()
        return 2 * int(first[best]) + DOWN, 2 * int(second[best]) + UP
