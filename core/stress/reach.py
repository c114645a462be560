"""Which stops a truck can reach and return from, in thousands of scenarios at once.

A set of scenarios is a Python integer with one bit for each. Roads in series need both open
(and), roads in parallel either (or). Junctions are eliminated one by one, least connected first,
so the time taken hardly depends on which roads fail.
"""

from __future__ import annotations

import heapq
from collections.abc import Collection, Iterator, Sequence

import numpy as np

from ..model.road_graph import RoadGraph, links_of
from ..util.arrays import Array
from ..util.progress import Progress
from .deliveries import Flow

#: For each neighbouring node, the scenarios in which the way between the two is open.
_Neighbours = dict[int, int]

_NODES_PER_TICK = 64


def round_trips(
    graph: RoadGraph, is_open: Sequence[int], count: int, flows: Sequence[Flow], progress: Progress
) -> Array:
    """[flow, scenario] bool: whether a truck gets from the source to the tank and back.

    `is_open` has the scenarios in which each subsection is open.
    """
    ends = [graph.stop_nodes[[flow.source, flow.stop]].tolist() for flow in flows]
    sources, junctions = {source for source, _ in ends}, _Junctions(graph, is_open, progress)
    needed, kept = {tank for _, tank in ends}, []
    for node, arriving, leaving in junctions.eliminate(but=sources):
        if node in needed:
            needed.update(arriving, leaving)
            kept.append((node, arriving, leaving))
    between = junctions.closure(always=(1 << count) - 1)
    reached = np.zeros((len(flows), count), bool)
    for source in sources:
        there, back = dict(between[source]), {node: between[node][source] for node in sources}
        for node, arriving, leaving in reversed(kept):
            progress.tick()
            there[node], back[node] = _through(arriving, there), _through(leaving, back)
        for flow, (start, tank) in enumerate(ends):
            if start == source:
                reached[flow] = _unpacked(there[tank] & back[tank], count)
    return reached


def packed(flags: Array) -> int:
    """The set of scenarios whose flag is true."""
    return int.from_bytes(np.packbits(flags, bitorder="little").tobytes(), "little")


def _unpacked(scenarios: int, count: int) -> Array:
    octets = np.frombuffer(scenarios.to_bytes((count + 7) // 8, "little"), np.uint8)
    return np.unpackbits(octets, count=count, bitorder="little")


def _through(neighbours: _Neighbours, connected: dict[int, int]) -> int:
    scenarios = 0
    for neighbour, is_open in neighbours.items():
        scenarios |= is_open & connected[neighbour]
    return scenarios


class _Junctions:
    """The nodes not yet eliminated, and the ways between them."""

    def __init__(self, graph: RoadGraph, is_open: Sequence[int], progress: Progress) -> None:
        self._progress = progress
        self._arriving: dict[int, _Neighbours] = {node: {} for node in range(graph.node_count)}
        self._leaving: dict[int, _Neighbours] = {node: {} for node in self._arriving}
        starts, ends, steps = graph.arcs()
        sections = graph.subsections.of_link[links_of(steps)].tolist()
        for arc, (start, end, section) in enumerate(zip(starts.tolist(), ends.tolist(), sections)):
            if arc % _NODES_PER_TICK == 0:
                progress.tick()
            self._join(start, end, is_open[section])

    def eliminate(self, but: Collection[int]) -> Iterator[tuple[int, _Neighbours, _Neighbours]]:
        """Each node in turn, with its ways from and to the nodes that outlast it."""
        arriving, leaving, count = self._arriving, self._leaving, len(self._leaving)
        queue = sorted((self._cost(node), node) for node in leaving)
        while queue:
            queued_cost, node = heapq.heappop(queue)
            if node in but or node not in leaving or queued_cost != self._cost(node):
                continue
            if len(leaving) % _NODES_PER_TICK == 0 or queued_cost > 1000:
                self._progress.tick(1 - len(leaving) / count)
            into, out_of = arriving.pop(node), leaving.pop(node)
            for end in out_of:
                del arriving[end][node]
            for start, first in into.items():
                del leaving[start][node]
                for end, second in out_of.items():
                    self._join(start, end, first & second)
            for neighbour in {*into, *out_of}:
                heapq.heappush(queue, (self._cost(neighbour), neighbour))
            yield node, into, out_of

    def closure(self, always: int) -> dict[int, _Neighbours]:
        """From each node that is left to each, by way of any others: Warshall's algorithm."""
        ways = {
            start: {end: always if end == start else direct.get(end, 0) for end in self._leaving}
            for start, direct in self._leaving.items()
        }
        for via in ways:
            for start in ways:
                for end in ways:
                    ways[start][end] |= ways[start][via] & ways[via][end]
        return ways

    def _join(self, start: int, end: int, scenarios: int) -> None:
        if scenarios and start != end:
            if end in self._leaving[start]:
                scenarios |= self._leaving[start][end]
            self._leaving[start][end] = self._arriving[end][start] = scenarios

    def _cost(self, node: int) -> int:
        return len(self._arriving[node]) * len(self._leaving[node])
