"""The risk-time Pareto paths between all stops, as least minutes at each hazard level."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..model.road_graph import RoadGraph
from ..util.arrays import Array
from ..util.progress import Progress
from .customisation import customise
from .many_to_many import level_tables
from .shortcuts import ShortcutCosts, Shortcuts

MOST_LEVELS = 100
#: A larger table is kept in float32. Its steps are still found in float64.
FLOAT64_BYTES = 300e6


@dataclass(frozen=True, eq=False)
class PathTable:
    """P_ij is the list of levels at which `minutes[:, i, j]` steps down."""

    graph: RoadGraph
    shortcuts: Shortcuts
    hazards: Array  # [level] rising
    link_level: Array  # [link] the first level at which it is open
    minutes: Array  # [level, from, to]; infinite where there is no path
    step_level: Array  # [level, from, to] the level at which that path first appears
    costs: ShortcutCosts  # in minutes, kept for tracing paths
    cost_level: Array  # [level] its level in `costs`, which has the skipped ones too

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
    values = np.unique(hazard) if len(hazard) else np.zeros(1)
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
    shortcuts = Shortcuts.of(graph.node_count, *graph.arcs(), progress.part(0, 0.05))
    costs = customise(shortcuts, graph.minutes, link_level, len(hazards), progress.part(0.05, 0.35))

    shape = (len(hazards), len(graph.stop_nodes), len(graph.stop_nodes))
    minutes = np.empty(shape, np.float64 if 8 * math.prod(shape) <= FLOAT64_BYTES else np.float32)
    step_level = np.empty(shape, np.uint8)
    best, since = np.full(shape[1:], np.inf), np.zeros(shape[1:], np.uint8)
    kept: list[int] = []
    tables = level_tables(shortcuts.hierarchy, costs, graph.stop_nodes, progress.part(0.35, 1))
    for level, table in enumerate(tables):
        progress.tick()
        steps = with_rounding(table) < best
        # A level that opens no faster path would only slow the search.
        if steps.any():
            best = np.where(steps, table, best)
            np.maximum(since, steps * np.uint8(len(kept)), out=since)
            minutes[len(kept)], step_level[len(kept)] = best, since
            kept.append(level)
    return PathTable(
        graph,
        shortcuts,
        hazards[kept],
        np.searchsorted(kept, link_level),
        minutes[: len(kept)],
        step_level[: len(kept)],
        costs,
        np.array(kept),
    )


def with_rounding(minutes: Array) -> Array:
    """The most that is still as fast: sums in another order differ in their last digits."""
    return minutes * (1 + 1e-12) + 1e-9
