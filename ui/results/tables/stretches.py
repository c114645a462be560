"""Cuts the roads that trucks drive into stretches, so that each is drawn once, in lanes."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ....core.model.result import Result
from ....core.model.road_graph import RoadGraph, links_of
from ....core.util.arrays import Array, offsets_of
from ....core.util.lines import Lines

#: Which ways a stretch is driven.
ALONG, AGAINST, BOTH_WAYS = 1, 2, 3


@dataclass(frozen=True, eq=False)
class Stretch:
    """A run of road that the same drivers use in the same ways."""

    lonlat: Array  # in the direction in which it is first driven
    ways: dict[int, int]  # by driver, rising


def stretches(result: Result, driven: Iterable[tuple[int, int]]) -> list[Stretch]:
    """From (driver, path) pairs. A driver is whatever the map tells apart: a truck or a plan."""
    graph, pairs = result.graph, list(dict.fromkeys(driven))
    paths = [result.paths[path].steps for _, path in pairs]
    if not any(map(len, paths)):
        return []
    steps = np.concatenate(paths).astype(np.int64)
    drivers = np.repeat([driver for driver, _ in pairs], [len(path) for path in paths])

    # Each link once, in the order and the direction in which it is first driven.
    _, first, link = np.unique(links_of(steps), return_index=True, return_inverse=True)
    way = np.where(steps == steps[first][link], ALONG, AGAINST)
    span = 4 * (int(drivers.max()) + 1)
    uses = np.unique(
        np.argsort(np.argsort(first)).astype(np.int64)[link] * span + 4 * drivers + way
    )
    legs = np.repeat(np.arange(len(paths)), [len(path) for path in paths])[np.sort(first)]
    steps = steps[np.sort(first)]
    bounds = np.searchsorted(uses, span * np.arange(len(steps) + 1, dtype=np.int64)).tolist()
    codes = (uses % span).tolist()
    users = [codes[start:end] for start, end in zip(bounds, bounds[1:])]

    links, forward = links_of(steps), steps >= 0
    tails = np.where(forward, graph.tail[links], graph.head[links])
    heads = np.where(forward, graph.head[links], graph.tail[links])
    changes = np.array([before != after for before, after in zip(users, users[1:])], bool)
    # Also at each stop, where a tour often turns back: a line that meets itself has no lanes.
    changes |= legs[1:] != legs[:-1]
    cuts = [0, *(1 + np.flatnonzero(changes | (tails[1:] != heads[:-1]))).tolist(), len(steps)]
    lines = driven_lines(graph, steps, np.array(cuts))
    return [Stretch(lines[place], _ways(users[start])) for place, start in enumerate(cuts[:-1])]


def driven_lines(graph: RoadGraph, steps: Array, cuts: Array) -> Lines:
    """`RoadGraph.line` for many paths at once: path i is steps[cuts[i]:cuts[i + 1]], not empty."""
    path, offsets = graph.path(steps), graph.lines.offsets
    segments = offsets_of(offsets[path.links + 1] - offsets[path.links] - 1)[cuts]
    # Taken as one path, each link is missing its first vertex, which the first of each needs back.
    opening, link = steps[cuts[:-1]], path.links[cuts[:-1]]
    first = graph.lines.lonlat[np.where(opening >= 0, offsets[link], offsets[link + 1] - 1)]
    lonlat = np.insert(graph.line(path)[1:], segments[:-1], first, axis=0)
    return Lines(lonlat, segments + np.arange(len(cuts)))


def _ways(codes: list[int]) -> dict[int, int]:
    ways: dict[int, int] = {}
    for code in codes:
        driver, way = divmod(code, 4)
        ways[driver] = ways.get(driver, 0) | way
    return ways
