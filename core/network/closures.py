"""Shuts the roads that drawn points, lines and polygons bar."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import shapely
from shapely.geometry import Polygon

from ..arrays import Array, ranges
from ..progress import Progress
from .mesh import Mesh
from .spatial import SegmentIndex

#: A point shuts the nearest road, if one is this near.
POINT_REACH_M = 50.0
#: A line traces roads if this much of it runs beside one, this near and within about 30 degrees.
_TRACED_SHARE, _TRACE_REACH_M, _TRACE_COSINE = 0.7, 15.0, 0.85
_TRACE_STEP_M, _MOST_TRACE_SAMPLES = 5.0, 5000
#: A barrier shuts this much road on each side, so that trucks still reach what lies before it.
_BARRIER_M = 0.5

Spans = tuple[Array, Array]  # edges, and [edge, (from, to)] shares of them


def close_roads(mesh: Mesh, closures: Sequence[Any], progress: Progress) -> tuple[Mesh, int]:
    """The mesh with these closures, and how many of them touch no road."""
    index = mesh.index(mesh.drivable)
    middles = mesh.xy[mesh.ends].mean(axis=1)
    spans, idle = [], 0
    for closure in closures:
        progress.tick()
        found = [_spans(mesh, index, middles, part) for part in _parts(closure)]
        idle += not any(len(edges) for edges, _ in found)
        spans += found
    if not spans:
        return mesh, idle
    edge, shares = (np.concatenate(column) for column in zip(*spans))
    margin = (_BARRIER_M / mesh.metres[edge])[:, None] * [-1, 1]
    shares = (shares + margin * (np.ptp(shares, axis=1, keepdims=True) == 0)).clip(0, 1)
    cut = mesh.cut(edge.repeat(2), shares.ravel())

    first = np.searchsorted(cut.origin, edge)
    counts = np.searchsorted(cut.origin, edge, side="right") - first
    piece, shares = ranges(first, counts), shares.repeat(counts, axis=0)
    closed = cut.mesh.closed.copy()
    closed[piece[(shares[:, 0] <= cut.middle[piece]) & (cut.middle[piece] <= shares[:, 1])]] = True
    return replace(cut.mesh, closed=closed), idle


def _parts(geometry: Any) -> Iterator[Any]:
    if hasattr(geometry, "geoms"):
        for part in geometry.geoms:
            yield from _parts(part)
    elif not geometry.is_empty:
        yield geometry


def _spans(mesh: Mesh, index: SegmentIndex, middles: Array, part: Any) -> Spans:
    def in_plane(line: Any) -> Array:
        return mesh.plane.project(np.asarray(line.coords)[:, :2])

    if part.geom_type == "Polygon":
        rings = [in_plane(ring) for ring in (part.exterior, *part.interiors)]
        return _inside(mesh, index, middles, rings)
    xy = in_plane(part)
    if part.geom_type == "Point":
        spot = index.nearest(xy, Progress())
        spot = spot.take(spot.metres <= POINT_REACH_M)
        return spot.segment, np.outer(spot.share, [1, 1])
    traced = _traced(mesh, index, xy)
    if traced is not None:
        return traced
    _, edge, _, share = index.crossings(xy[:-1], xy[1:], Progress())
    return edge, np.outer(share, [1, 1])


def _traced(mesh: Mesh, index: SegmentIndex, xy: Array) -> Spans | None:
    """The stretches of road under a line that follows roads; None for a line across them."""
    along_m = np.append(0, np.cumsum(np.hypot(*np.diff(xy, axis=0).T)))
    count = int(np.clip(along_m[-1] / _TRACE_STEP_M, 4, _MOST_TRACE_SAMPLES))
    marks = np.linspace(0, along_m[-1], count + 1)
    places = np.column_stack([np.interp(marks, along_m, column) for column in xy.T])
    spots = index.nearest((places[:-1] + places[1:]) / 2, Progress())
    heading = np.diff(places, axis=0)
    road = np.diff(mesh.xy[mesh.ends[spots.segment]], axis=1)[:, 0]
    lengths = np.hypot(*heading.T) * np.hypot(*road.T)
    parallel = np.abs((heading * road).sum(axis=1)) > _TRACE_COSINE * lengths
    beside = parallel & (spots.metres <= _TRACE_REACH_M)
    if beside.mean() < _TRACED_SHARE:
        return None
    spots = spots.take(beside)
    spots = spots.take(np.lexsort((spots.share, spots.segment)))
    edge, first, counts = np.unique(spots.segment, return_index=True, return_counts=True)
    return edge, spots.share[np.column_stack([first, first + counts - 1])]


def _inside(mesh: Mesh, index: SegmentIndex, middles: Array, rings: list[Array]) -> Spans:
    start, end = (np.vstack([ring[part] for ring in rings]) for part in (np.s_[:-1], np.s_[1:]))
    _, crossed, _, share = index.crossings(start, end, Progress())
    boxed = ((start.min(axis=0) <= middles) & (middles <= start.max(axis=0))).all(axis=1)
    edges = np.union1d(np.flatnonzero(boxed), crossed)
    edges = edges[np.isfinite(mesh.minutes[edges]).any(axis=1)]
    # Between one crossing of the boundary and the next, an edge is wholly in or wholly out.
    edge = np.concatenate([edges, edges, crossed])
    share = np.concatenate([np.zeros(len(edges)), np.ones(len(edges)), share])
    order = np.lexsort((share, edge))
    edge, share = edge[order], share[order]
    piece = np.flatnonzero((np.diff(edge) == 0) & (np.diff(share) > 0))
    edge, shares = edge[piece], np.column_stack([share[piece], share[piece + 1]])
    one, other = mesh.xy[mesh.ends[edge].T]
    x, y = (one + shares.mean(axis=1, keepdims=True) * (other - one)).T
    inside = _contains(Polygon(rings[0], rings[1:]), x, y)
    return edge[inside], shares[inside]


def _contains(polygon: Polygon, x: Array, y: Array) -> Array:
    if hasattr(shapely, "contains_xy"):
        return shapely.contains_xy(polygon, x, y)
    from shapely.vectorized import contains  # shapely 1.8

    return contains(polygon, x, y)
