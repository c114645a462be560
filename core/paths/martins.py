"""Martins' labelling algorithm: the plain definition that the path table is checked against."""

from __future__ import annotations

import heapq
import math

from ..model.road_graph import RoadGraph


def pareto_paths_from(graph: RoadGraph, stop: int) -> list[list[tuple[float, float]]]:
    """For each stop, the nondominated (hazard, minutes) of the paths to it, safest first."""
    hazards, minutes = graph.hazard.tolist(), graph.minutes.tolist()
    onward: list[list[tuple[int, float, float]]] = [[] for _ in range(graph.node_count)]
    for start, end, step in zip(*(column.tolist() for column in graph.arcs())):
        link = max(step, ~step)
        onward[start].append((end, minutes[link], hazards[link]))

    # Labels become permanent by rising time, so a later one must be safer to be worth keeping.
    permanent: list[list[tuple[float, float]]] = [[] for _ in onward]
    safest = [math.inf] * len(onward)
    temporary = [(0.0, 0.0, int(graph.stop_nodes[stop]))]
    while temporary:
        time, risk, node = heapq.heappop(temporary)
        if risk >= safest[node]:
            continue
        safest[node] = risk
        permanent[node].append((risk, time))
        for neighbour, link_minutes, hazard in onward[node]:
            if max(risk, hazard) < safest[neighbour]:
                heapq.heappush(temporary, (time + link_minutes, max(risk, hazard), neighbour))
    return [permanent[node][::-1] for node in graph.stop_nodes]
