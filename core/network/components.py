"""Which nodes hang together."""

from __future__ import annotations

import networkx as nx
import numpy as np

from ..util.arrays import Array
from ..util.progress import Progress


def connected(node_count: int, tail: Array, head: Array, progress: Progress) -> Array:
    """Labels each node with the lowest node that it is joined to, whatever the direction."""
    label = np.arange(node_count)
    while len(tail):
        progress.tick()
        label[np.maximum(tail, head)] = np.minimum(tail, head)
        while not np.array_equal(label, jumped := label[label]):
            progress.tick()
            label = jumped
        apart = label[tail] != label[head]
        tail, head = label[tail[apart]], label[head[apart]]
    return label


def strongly_connected(
    node_count: int, tail: Array, head: Array, allowed: Array, progress: Progress
) -> Array:
    """Labels nodes alike if each can reach the other. `allowed` is [edge, (along, against)]."""
    # Two-way roads are most of any network, and need no walk through networkx.
    two_way = allowed.all(axis=1)
    label = connected(node_count, tail[two_way], head[two_way], progress)
    along, against = (allowed[:, way] & ~two_way for way in (0, 1))
    starts = label[np.concatenate([tail[along], head[against]])]
    ends = label[np.concatenate([head[along], tail[against]])]
    one_ways = nx.DiGraph()
    for batch in np.array_split(np.column_stack([starts, ends]), len(starts) // 50_000 + 1):
        progress.tick()
        one_ways.add_edges_from(batch.tolist())
    merged = np.arange(node_count)
    for component in nx.strongly_connected_components(one_ways):
        progress.tick()
        merged[list(component)] = min(component)
    return merged[label]
