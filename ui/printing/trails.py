"""A network as few long lines. QGIS takes as long over a short feature as over a long one."""

from __future__ import annotations

import numpy as np

from ...core.model.road_graph import RoadGraph
from ...core.util.arrays import offsets_of
from ...core.util.lines import Lines
from ..results.tables.stretches import driven_lines

#: Longer trails would wander in and out of every map.
_MOST_LINKS = 60


def trails(graph: RoadGraph) -> Lines:
    """Every link once, strung end to end through junctions, whatever its name or direction."""
    count = len(graph.tail)
    if not count:
        return graph.lines
    # End 2k is link k's tail, and end 2k + 1 its head. The ends at each node are joined in pairs.
    nodes = np.column_stack([graph.tail, graph.head]).ravel()
    ends = np.argsort(nodes, kind="stable")
    place = np.arange(len(ends)) - offsets_of(np.bincount(nodes))[nodes[ends]]
    second = np.flatnonzero(place % 2)
    joined = np.full(len(ends), -1)
    joined[ends[second]], joined[ends[second - 1]] = ends[second - 1], ends[second]

    partner, drawn = joined.tolist(), [False] * count
    steps: list[int] = []
    cuts = [0]
    # From the loose ends first. What is left after them is rings.
    for end in [*np.flatnonzero(joined < 0).tolist(), *range(0, 2 * count, 2)]:
        while end >= 0 and not drawn[end // 2]:
            drawn[end // 2] = True
            steps.append(~(end // 2) if end % 2 else end // 2)
            end = partner[end ^ 1]
            if len(steps) - cuts[-1] == _MOST_LINKS:
                cuts.append(len(steps))
        if len(steps) > cuts[-1]:
            cuts.append(len(steps))
    return driven_lines(graph, np.array(steps), np.array(cuts))
