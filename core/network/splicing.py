"""Adds a stop to a finished road graph, and keeps the paths over it valid."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..model.area import Direction
from ..model.road_graph import Path, RoadGraph
from ..util.arrays import Array
from ..util.lines import Lines
from .mesh import Mesh


@dataclass(frozen=True, eq=False)
class Splice:
    """Each divided link keeps its number for its first part. Its second part is a new link."""

    graph: RoadGraph
    second_parts: dict[int, int]

    def paths(self, paths: Sequence[Path]) -> tuple[Path, ...]:
        """The same ways, as steps of the new graph."""
        return tuple(map(self._path, paths))

    def _path(self, path: Path) -> Path:
        steps = path.steps
        for link, second in self.second_parts.items():
            for step, added, side in ((link, second, 1), (~link, ~second, 0)):
                if step in steps:
                    steps = np.insert(steps, np.flatnonzero(steps == step) + side, added)
        return path if steps is path.steps else replace(path, steps=steps)


def with_stop(graph: RoadGraph, mesh: Mesh, names: Array, vertex: int) -> Splice:
    """`mesh` has been cut at the graph's stops and at the new one, which is this vertex."""
    point, lines = mesh.lonlat[vertex], graph.lines
    ends = lines.lonlat[np.append(lines.offsets[:-1], lines.offsets[1:] - 1)]
    nodes = np.append(graph.tail, graph.head)[_is_at(ends, point)]
    node = int(nodes[0]) if len(nodes) else graph.node_count
    graph = replace(graph, stop_nodes=np.append(graph.stop_nodes, node))
    second_parts = {}
    # Where the two ways of a road differ, each is a link of its own.
    for link, first, second in [] if len(nodes) else _links_through(lines, mesh, vertex):
        second_parts[link] = len(graph.tail)
        graph = _divided(graph, mesh, names, link, (first, second), node)
    return Splice(graph, second_parts)


def _is_at(lonlat: Array, point: Array) -> Array:
    """Exactly: the graph's vertices are copies of the mesh's."""
    return (lonlat[:, 0] == point[0]) & (lonlat[:, 1] == point[1])


def _links_through(lines: Lines, mesh: Mesh, vertex: int) -> list[tuple[int, Array, Array]]:
    """Each with its vertices up to this one, and from it on."""
    point = mesh.lonlat[vertex]
    row, link = lines.segments()
    before = _is_at(lines.lonlat, point)[row + 1]
    is_new = not before.any()
    if is_new:
        around = mesh.ends[(mesh.ends == vertex).any(axis=1)]
        one, other = (_is_at(lines.lonlat, mesh.lonlat[end]) for end in around[around != vertex])
        before = one[row] & other[row + 1] | other[row] & one[row + 1]
    found = []
    for each, count in zip(link[before].tolist(), (row + 1 - lines.offsets[link])[before].tolist()):
        line = np.insert(lines[each], count, point, axis=0) if is_new else lines[each]
        found.append((each, line[: count + 1], line[count:]))
    return found


def _divided(
    graph: RoadGraph, mesh: Mesh, names: Array, link: int, parts: Sequence[Array], node: int
) -> RoadGraph:
    count = len(graph.tail)
    rows, places = np.append(np.arange(count), link), [link, count]
    by_link = ("tail", "head", "minutes", "direction", "hazard", "section", "bridge", "names")
    columns = {name: getattr(graph, name)[rows] for name in by_link}
    columns["head"][link] = columns["tail"][count] = node
    for place, part in zip(places, parts):
        edge, against = _edges_along(mesh, part)
        way = against ^ int(graph.direction[link] == Direction.BACKWARD)
        named = mesh.line[edge][names[mesh.line[edge]] != ""]
        columns["minutes"][place] = mesh.minutes[edge, way].sum()
        columns["hazard"][place] = mesh.hazard[edge].max()
        columns["bridge"][place] = mesh.bridge[edge].any()
        columns["names"][place] = names[named.max()] if len(named) else ""
    old, new = graph.lines, Lines.of(parts)
    offsets = np.append(old.offsets, old.offsets[-1] + new.offsets[1:])
    rows[places] = count, count + 1
    lines = Lines(np.vstack([old.lonlat, new.lonlat]), offsets).take(rows)
    return replace(graph, lines=lines, **columns)


def _edges_along(mesh: Mesh, line: Array) -> tuple[Array, Array]:
    """[segment] its edge, and 1 where that is drawn the other way."""
    on_line = np.isin(mesh.lonlat[:, 0], line[:, 0])
    found = {}
    for edge in np.flatnonzero(on_line[mesh.ends].all(axis=1) & mesh.drivable).tolist():
        start, end = map(tuple, mesh.lonlat[mesh.ends[edge]].tolist())
        found[start, end], found[end, start] = (edge, 0), (edge, 1)
    points = list(map(tuple, line.tolist()))
    edge, against = np.array([found[segment] for segment in zip(points, points[1:])]).T
    return edge, against
