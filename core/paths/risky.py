"""Counts the risky sections on every path of the table, for the threshold measure."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..model.road_graph import Path, RoadGraph
from ..network.components import connected
from ..util.arrays import Array
from ..util.progress import Progress
from .customisation import customise
from .many_to_many import level_tables
from .table import PathTable


@dataclass(frozen=True, eq=False)
class RiskyCounts:
    sections: Array  # [level, from, to]
    #: [link] Unpack with these, and a tie between equally fast paths falls as it was counted.
    link_cost: Array


def risky_sections(graph: RoadGraph, path: Path, alpha: float) -> int:
    """A section counts if the path drives a risky link of it."""
    links = path.links
    visit = np.cumsum(np.diff(graph.section[links], prepend=-1) != 0)
    return len(np.unique(visit[graph.hazard[links] >= alpha]))


def count_risky(table: PathTable, alpha: float, progress: Progress) -> RiskyCounts:
    """The count rides in the low digits of a whole-number cost, so the same sweeps carry it."""
    graph = table.graph
    risky = graph.hazard >= alpha
    # A section counts a half where a path enters its risky links and a half where it leaves
    # them. A path that starts or ends among them takes that half at its stop.
    ends = np.column_stack([graph.tail, graph.head])
    enclosed = _enclosed_nodes(graph, ends, risky, progress)
    halves = risky * (~enclosed[ends]).sum(axis=1)
    at_stop = enclosed[graph.stop_nodes].astype(int)
    apart = graph.stops_apart

    base = min(int(halves.sum()) + 1, 2**15)
    longest_min = max(level.max(where=np.isfinite(level), initial=1) for level in table.minutes)
    link_cost = np.round(graph.minutes * (2**52 / base / float(longest_min))) * base + halves

    sections = np.zeros(table.minutes.shape, np.uint16)
    shortcuts, level_count = table.shortcuts, len(table.hazards)
    costs = customise(shortcuts, link_cost, table.link_level, level_count, progress.part(0, 0.3))
    tables = level_tables(shortcuts.hierarchy, costs, graph.stop_nodes, progress.part(0.3, 1))
    for level, cost in enumerate(tables):
        progress.tick()
        count = (np.where(np.isfinite(cost), cost, 0) % base + at_stop[:, None] + at_stop) // 2
        # Two stops may lie between the same risky links, with none between themselves.
        count *= table.hazards[level] >= alpha
        sections[level] = np.where(table.is_step(level), count * apart, sections[max(level - 1, 0)])
    return RiskyCounts(sections, link_cost)


def _enclosed_nodes(graph: RoadGraph, ends: Array, risky: Array, progress: Progress) -> Array:
    """[node] whether it lies inside a section, with no way to a junction but over a risky link."""
    section_at = np.empty(graph.node_count, int)
    section_at[ends] = graph.section[:, None]
    junctions = ends[section_at[ends] != graph.section[:, None]]
    component = connected(graph.node_count, graph.tail[~risky], graph.head[~risky], progress)
    return ~np.isin(component, component[junctions])
