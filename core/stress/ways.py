"""Single searches over the roads, obeying one-way rules."""

from __future__ import annotations

import heapq
import math
import operator
from collections import deque
from collections.abc import Callable, Collection

import numpy as np

from ..model.road_graph import RoadGraph, links_of
from ..util.arrays import Array, offsets_of
from ..util.progress import Progress

_NODES_PER_TICK = 4096


class Ways:
    """The steps that leave each node or, `backwards`, those that arrive at it."""

    def __init__(self, graph: RoadGraph, progress: Progress, backwards: bool = False) -> None:
        start, end, step = graph.arcs()
        if backwards:
            start, end = end, start
        order = np.argsort(start, kind="stable")
        self._graph = graph
        self._progress = progress
        self._first = offsets_of(np.bincount(start, minlength=graph.node_count)).tolist()
        self._start, self._end = start[order].tolist(), end[order].tolist()
        self._step = step[order]
        self._link = links_of(self._step)

    def least_hazards(self, start: int, goals: Collection[int], hazard: Array) -> list[float]:
        """The worst hazard on the safest way to each goal. Links of infinite hazard are shut."""
        best, _ = self._search(start, goals, hazard, max)
        return [best.get(goal, math.inf) for goal in goals]

    def quickest(self, start: int, goal: int, is_open: Array) -> Array | None:
        """The steps of the quickest way over open links, if there is one."""
        minutes = np.where(is_open, self._graph.minutes, math.inf)
        best, came_by = self._search(start, [goal], minutes, operator.add)
        if goal not in best:
            return None
        arcs = []
        while goal != start:
            arcs.append(came_by[goal])
            goal = self._start[arcs[-1]]
        return self._step[arcs[::-1]]

    def unavoidable(self, steps: Array) -> Array:
        """For each step of a path, whether every way between the path's ends takes it."""
        nodes = self._graph.nodes_along(steps).tolist()
        place = {node: index for index, node in enumerate(nodes)}
        off_path = (~np.isin(self._step, steps)).tolist()
        seen: set[int] = set()
        queue: deque[int] = deque()
        farthest, found = 0, []
        for index, origin in enumerate(nodes[:-1]):
            self._progress.tick()
            # Breadth first, and only until this step is passed: most ways round are short.
            queue.appendleft(origin)
            while queue and farthest <= index:
                node = queue.popleft()
                if node not in seen:
                    seen.add(node)
                    farthest = max(farthest, place.get(node, 0))
                    arcs = range(self._first[node], self._first[node + 1])
                    queue.extend(self._end[arc] for arc in arcs if off_path[arc])
            found.append(farthest <= index)
        return np.array(found, bool)

    def _search(
        self,
        start: int,
        goals: Collection[int],
        link_cost: Array,
        extend: Callable[[float, float], float],
    ) -> tuple[dict[int, float], dict[int, int]]:
        """Dijkstra's algorithm: each node's cost, and the arc that it is reached by."""
        cost, first, end = link_cost[self._link].tolist(), self._first, self._end
        best, came_by = {start: 0.0}, {}
        waiting, queue, taken = set(goals), [(0.0, start)], 0
        while queue and waiting:
            so_far, node = heapq.heappop(queue)
            if so_far > best[node]:
                continue
            if taken % _NODES_PER_TICK == 0:
                self._progress.tick()
            taken += 1
            waiting.discard(node)
            for arc in range(first[node], first[node + 1]):
                total = extend(so_far, cost[arc])
                if total < best.get(end[arc], math.inf):
                    best[end[arc]], came_by[end[arc]] = total, arc
                    heapq.heappush(queue, (total, end[arc]))
        return best, came_by
