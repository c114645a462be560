"""Connected and strongly connected components."""

from __future__ import annotations

import networkx as nx
import numpy as np

from ..util.arrays import Array
from ..util.progress import Progress
from .chains import chain_up


def connected(node_count: int, tail: Array, head: Array, progress: Progress) -> Array:
    """Labels each node with the lowest node that it is joined to, whatever the direction."""
    progress.tick()
    label = np.arange(node_count)
    # Each node hooks onto its lowest neighbour, which halves the components every two rounds.
    high, low = np.maximum(tail, head)[::-1], np.minimum(tail, head)[::-1]
    label[high] = low
    lower = np.flatnonzero(low < label[high])
    np.minimum.at(label, high[lower], low[lower])
    jumped = label[label]
    moving, label = np.flatnonzero(jumped != label), jumped
    while len(moving):
        progress.tick()
        parent = label[moving]
        label[moving] = jumped = label[parent]
        moving = moving[jumped != parent]
    return also_joining(label, tail, head, progress)


def also_joining(label: Array, tail: Array, head: Array, progress: Progress) -> Array:
    """The labels of `connected` once these edges are added. It recurs on the components alone."""
    progress.tick()
    tail, head = label[tail], label[head]
    apart = np.flatnonzero(tail != head)
    if not len(apart):
        return label
    nodes, (tail, head) = renumbered(len(label), tail[apart], head[apart])
    merged = np.arange(len(label))
    merged[nodes] = nodes[connected(len(nodes), tail, head, progress)]
    return merged[label]


def renumbered(node_count: int, *groups: Array) -> tuple[Array, list[Array]]:
    """The nodes that these groups hold, in order, and the groups as places among those."""
    is_held = np.zeros(node_count, bool)
    for group in groups:
        is_held[group] = True
    nodes, place = np.flatnonzero(is_held), np.empty(node_count, np.int64)
    place[nodes] = np.arange(len(nodes))
    return nodes, [place[group] for group in groups]


def strongly_connected(
    node_count: int, tail: Array, head: Array, allowed: Array, progress: Progress
) -> Array:
    """Labels nodes alike if each can reach the other. `allowed` is [edge, (along, against)]."""
    # Two-way roads are most of any network, and need no walk through networkx.
    two_way = allowed[:, 0] & allowed[:, 1]
    label = connected(node_count, tail[two_way], head[two_way], progress)
    along, against = (np.flatnonzero(allowed[:, way] & ~two_way) for way in (0, 1))
    starts = label[np.concatenate([tail[along], head[against]])]
    ends = label[np.concatenate([head[along], tail[against]])]
    apart = starts != ends
    if not apart.any():
        return label
    nodes, (starts, ends) = renumbered(node_count, starts[apart], ends[apart])
    merged = np.arange(node_count)
    merged[nodes] = nodes[_strong_labels(len(nodes), starts, ends, progress)]
    return merged[label]


def _strong_labels(node_count: int, starts: Array, ends: Array, progress: Progress) -> Array:
    """Of one-way arcs. Only their junctions go through networkx, which is slow on many nodes."""
    one_out = np.bincount(starts, minlength=node_count) == 1
    every = np.ones(len(starts), bool)
    chains = chain_up(np.column_stack([starts, ends]), every, np.flatnonzero(~one_out), progress)
    backwards = chains.against[chains.offsets[:-1]] == 1
    tail = np.where(backwards, chains.head, chains.tail)
    head = np.where(backwards, chains.tail, chains.head)
    arcs = np.column_stack(
        np.divmod(np.unique((tail * node_count + head)[tail != head]), node_count)
    )
    one_ways = nx.DiGraph()
    for batch in np.array_split(arcs, len(arcs) // 20_000 + 1):
        progress.tick()
        one_ways.add_edges_from(batch.tolist())
    label = np.arange(node_count)
    for component in nx.strongly_connected_components(one_ways):
        progress.tick()
        if len(component) > 1:
            label[list(component)] = min(component)
    inside = np.repeat(label[tail] == label[head], np.diff(chains.offsets))
    return connected(node_count, chains.start[inside], chains.end[inside], progress)
