"""How far each village walks to each stop."""

from __future__ import annotations

import numpy as np

from ..network.graphs import WalkGraph
from ..util.arrays import Array
from ..util.progress import Progress
from .shortcuts import Shortcuts
from .sweeps import least_costs


def walking_metres(graph: WalkGraph, off_road_m: Array, progress: Progress) -> Array:
    """[stop, village], with each village's straight line to the road."""
    start, end = np.append(graph.tail, graph.head), np.append(graph.head, graph.tail)
    shortcuts = Shortcuts(int(start.max()) + 1, start, end, progress.part(0, 0.4))
    level = np.zeros(len(start), int)
    cost = shortcuts.costs(np.tile(graph.metres, 2), level, level[:1], progress.part(0.4, 0.6))
    (metres,) = least_costs(
        shortcuts.hierarchy, cost, graph.stop_nodes, graph.village_nodes, progress.part(0.6, 1)
    )
    metres += off_road_m
    # To a tenth of a millimetre, so that walks of equal length tie whatever the order of adding.
    return metres.round(4, out=metres)
