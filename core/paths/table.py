"""The risk-time Pareto paths between all stops, as least minutes at each hazard level."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..model.road_graph import RoadGraph, links_of
from ..util.arrays import Array
from ..util.progress import Progress
from .shortcuts import Shortcuts
from .sweeps import least_costs

MOST_LEVELS = 100
#: A larger table is kept in float32. Its steps are still found in float64.
FLOAT64_BYTES = 300e6
_BATCH_BYTES = 100e6


@dataclass(frozen=True, eq=False)
class PathTable:
    """P_ij is the list of levels at which `minutes[:, i, j]` steps down."""

    graph: RoadGraph
    shortcuts: Shortcuts
    hazards: Array  # [level] rising
    link_level: Array  # [link] the first level at which it is open
    minutes: Array  # [level, from, to]; infinite where there is no path
    step_level: Array  # [level, from, to] the level at which that path first appears

    def is_step(self, level: int) -> Array:
        """[from, to] whether P_ij has a path of just this hazard."""
        return (self.step_level[level] == level) & np.isfinite(self.minutes[level])

    def pareto_paths(self, start: int, end: int) -> list[tuple[float, float]]:
        """(hazard, minutes), safest first."""
        minutes = self.minutes[:, start, end]
        levels = np.unique(self.step_level[np.isfinite(minutes), start, end])
        return [(float(self.hazards[level]), float(minutes[level])) for level in levels]


def hazard_levels(hazard: Array) -> Array:
    """All distinct values, or else 100 of them: some evenly by value, the rest evenly by rank."""
    values = np.unique(hazard)
    if len(values) <= MOST_LEVELS:
        return values
    by_value = np.searchsorted(values, np.linspace(values[0], values[-1], 61), side="right") - 1
    others = np.setdiff1d(np.arange(len(values)), by_value)
    count = MOST_LEVELS - (len(values) - len(others))
    by_rank = others[np.linspace(0, len(others) - 1, count).round().astype(int)]
    return values[np.union1d(by_value, by_rank)]


def tabulate_paths(graph: RoadGraph, progress: Progress) -> PathTable:
    hazards = hazard_levels(graph.hazard)
    link_level = np.searchsorted(hazards, graph.hazard)
    start, end, _ = graph.arcs()
    shortcuts = Shortcuts(graph.node_count, start, end, progress.part(0, 0.1))

    shape = (len(hazards), len(graph.stop_nodes), len(graph.stop_nodes))
    minutes = np.empty(shape, np.float64 if 8 * math.prod(shape) <= FLOAT64_BYTES else np.float32)
    step_level = np.empty(shape, np.uint8)
    best, since = np.full(shape[1:], np.inf), np.zeros(shape[1:], np.uint8)
    kept: list[int] = []
    levels = np.arange(len(hazards))
    tables = level_tables(
        graph, shortcuts, graph.minutes, link_level, levels, progress.part(0.1, 1)
    )
    for level, table in enumerate(tables):
        # Sums in another order differ in their last digits, and that is no faster path.
        steps = table * (1 + 1e-12) + 1e-9 < best
        # A level that opens no faster path would only slow the search.
        if steps.any():
            best[steps], since[steps] = table[steps], len(kept)
            minutes[len(kept)], step_level[len(kept)] = best, since
            kept.append(level)
    link_level = np.searchsorted(kept, link_level)
    return PathTable(
        graph, shortcuts, hazards[kept], link_level, minutes[: len(kept)], step_level[: len(kept)]
    )


def level_tables(
    graph: RoadGraph,
    shortcuts: Shortcuts,
    link_cost: Array,
    link_level: Array,
    levels: Array,
    progress: Progress,
) -> Iterator[Array]:
    """[from, to] least costs between stops at each level in turn, in bounded memory."""
    stops = graph.stop_nodes
    link = links_of(graph.arcs()[2])
    at_once = min(shortcuts.levels_at_once, max(1, int(_BATCH_BYTES / (8 * len(stops) ** 2))))
    batches = np.array_split(levels, -(-len(levels) // at_once))
    for done, batch in enumerate(batches):
        share = progress.part(done / len(batches), (done + 1) / len(batches))
        cost = shortcuts.costs(link_cost[link], link_level[link], batch, share.part(0, 0.25))
        table = least_costs(shortcuts.hierarchy, cost, stops, stops, share.part(0.25, 1))
        del cost
        yield from table
