"""Counts the risky sections on every path of the table, for the threshold measure."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..model.road_graph import Path, RoadGraph
from ..util.arrays import Array
from ..util.progress import Progress
from .table import PathTable, level_tables


@dataclass(frozen=True, eq=False)
class RiskyCounts:
    sections: Array  # [level, from, to]
    #: [link] Unpack with these, and a tie between equally fast paths falls as it was counted.
    link_cost: Array


def risky_sections(graph: RoadGraph, path: Path, alpha: float) -> int:
    links = path.links
    enters = np.diff(graph.section[links], prepend=-1) != 0
    return int((enters & (graph.hazard[links] >= alpha)).sum())


def count_risky(table: PathTable, alpha: float, progress: Progress) -> RiskyCounts:
    """The count rides in the low digits of a whole-number cost, so the same sweeps carry it."""
    graph = table.graph
    risky = graph.hazard >= alpha
    # A section counts a half at each of its ends, and at a stop inside it that ends the path.
    ends = np.column_stack([graph.tail, graph.head])
    section_at = np.empty(graph.node_count, int)
    section_at[ends] = graph.section[:, None]
    inside = np.ones(graph.node_count, bool)
    inside[ends[section_at[ends] != graph.section[:, None]]] = False
    halves = risky * (~inside[ends]).sum(axis=1)
    at_stop = (inside & np.isin(section_at, graph.section[risky]))[graph.stop_nodes].astype(int)
    apart = graph.stops_apart

    base = min(int(halves.sum()) + 1, 2**15)
    longest_min = max(level.max(where=np.isfinite(level), initial=1) for level in table.minutes)
    link_cost = np.round(graph.minutes * (2**52 / base / float(longest_min))) * base + halves

    sections = np.zeros(table.minutes.shape, np.uint16)
    levels = np.arange(len(table.hazards))
    tables = level_tables(graph, table.shortcuts, link_cost, table.link_level, levels, progress)
    for level, cost in enumerate(tables):
        count = (np.where(np.isfinite(cost), cost, 0) % base + at_stop[:, None] + at_stop) // 2
        sections[level] = np.where(table.is_step(level), count * apart, sections[max(level - 1, 0)])
    return RiskyCounts(sections, link_cost)
