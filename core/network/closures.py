"""Shuts the roads that drawn points, lines and polygons bar."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np
import shapely
from shapely.geometry import Polygon

from ..util.arrays import Array, ranges
from ..util.errors import InputError
from ..util.geodesy import densified, on_earth
from ..util.progress import Progress
from ..util.text import tr
from .mesh import Mesh
from .spatial import SegmentIndex, Spots

#: A point shuts the nearest road, if one is this near.
POINT_REACH_M = 50.0
#: A line traces roads if this much of it runs beside one, this near and within about 30 degrees.
_TRACED_SHARE, _TRACE_REACH_M, _TRACE_COSINE = 0.7, 15.0, 0.85
_TRACE_STEP_M, _MOST_TRACE_SAMPLES = 5.0, 5000
#: A barrier shuts this much road on each side, so that trucks still reach what lies before it.
_BARRIER_M = 0.5
#: The two halves of a divided road lie within this distance, and look like one on the map.
BESIDE_M = 30.0
#: Closures and roads are taken in steps, as a long straight line on the map bends in the plane.
_SIDE_STEP_DEGREES, _LONGEST_EDGE_M = 0.02, 1000.0
#: The plane tears at the far side of the Earth, where a step can seem to cross its middle.
_TORN_M = 15e6


class _Spans(NamedTuple):
    edge: Array
    shares: Array  # [span, (from, to)] of the edge
    leaves_one_beside: bool = False


@dataclass(frozen=True, eq=False)
class Closed:
    mesh: Mesh
    #: How many closures touch no road, and how many have an open road running beside them.
    idle: int = 0
    bypassed: int = 0


def close_roads(mesh: Mesh, closures: Sequence[Any], progress: Progress) -> Closed:
    if not len(closures):
        return Closed(mesh)
    mesh = _in_short_edges(mesh)
    index = mesh.index(mesh.drivable)
    middles = mesh.place(np.arange(len(mesh.ends)), np.full(len(mesh.ends), 0.5))
    spans, idle, bypassed = [], 0, 0
    for closure in closures:
        progress.tick()
        found = [_spans(mesh, index, middles, part) for part in _parts(closure)]
        idle += not any(len(each.edge) for each in found)
        bypassed += any(each.leaves_one_beside for each in found)
        spans += found
    if not spans:
        return Closed(mesh, idle)
    edge = np.concatenate([each.edge for each in spans])
    shares = np.concatenate([each.shares for each in spans])
    margin = (_BARRIER_M / mesh.metres[edge])[:, None] * [-1, 1]
    shares = (shares + margin * (np.ptp(shares, axis=1, keepdims=True) == 0)).clip(0, 1)
    cut = mesh.cut(edge.repeat(2), shares.ravel())

    first = np.searchsorted(cut.origin, edge)
    counts = np.searchsorted(cut.origin, edge, side="right") - first
    piece, shares = ranges(first, counts), shares.repeat(counts, axis=0)
    closed = cut.mesh.closed.copy()
    closed[piece[(shares[:, 0] <= cut.middle[piece]) & (cut.middle[piece] <= shares[:, 1])]] = True
    return Closed(replace(cut.mesh, closed=closed), idle, bypassed)


def _in_short_edges(mesh: Mesh) -> Mesh:
    counts = (mesh.metres // _LONGEST_EDGE_M).astype(int)
    edge = np.repeat(np.arange(len(counts)), counts)
    return mesh.cut(edge, ranges(np.ones_like(counts), counts) / (counts[edge] + 1)).mesh


def _parts(geometry: Any) -> Iterator[Any]:
    if hasattr(geometry, "geoms"):
        for part in geometry.geoms:
            yield from _parts(part)
    elif not geometry.is_empty:
        yield geometry


def _spans(mesh: Mesh, index: SegmentIndex, middles: Array, part: Any) -> _Spans:
    if part.geom_type == "Polygon":
        rings = [_course(ring) for ring in (part.exterior, *part.interiors)]
        return _inside(mesh, index, middles, rings)
    lonlat = _course(part)
    xy = mesh.plane.project(lonlat)
    if (lonlat == lonlat[0]).all():
        nearest = index.nearest(xy[:1], Progress())
        nearest = nearest.take(nearest.metres <= POINT_REACH_M)
        spots = _with_all_there(mesh, index, nearest)
        beside = _beside(mesh, index, nearest)[0]
        stays_open = ~np.isin(beside.segment, spots.segment) & ~mesh.closed[beside.segment]
        return _Spans(spots.segment, np.outer(spots.share, [1, 1]), bool(stays_open.any()))
    traced = _traced(mesh, index, xy)
    if traced is not None:
        return traced
    edge, share = _crossed(index, [xy])
    return _Spans(edge, np.outer(share, [1, 1]))


def _course(line: Any) -> Array:
    lonlat = np.asarray(line.coords)[:, :2]
    if not on_earth(lonlat).all():
        raise InputError(
            tr("Some closures' coordinates are not on Earth. Give the layer its true CRS.")
        )
    return densified(lonlat, _SIDE_STEP_DEGREES)


def _with_all_there(mesh: Mesh, index: SegmentIndex, spots: Spots) -> Spots:
    """Every road at these spots, each with the row of its spot as its `point`.

    That is all arms of a junction, both copies of a road drawn twice, and both halves of a
    divided one.
    """
    beside, oncoming = _beside(mesh, index, spots)
    return index.within(_xy(mesh, spots), _BARRIER_M, Progress()).plus(beside.take(oncoming))


def _beside(mesh: Mesh, index: SegmentIndex, spots: Spots) -> tuple[Spots, Array]:
    """Where other roads run abreast of these spots, and whether each is their other half."""
    xy = _xy(mesh, spots)
    near = index.within(xy, BESIDE_M, Progress())
    own = spots.segment[near.point]
    heading = _heading(mesh, own)
    cosine = (heading * _heading(mesh, near.segment)).sum(axis=1)
    ahead_m = np.abs((heading * (_xy(mesh, near) - xy[near.point])).sum(axis=1))
    abreast = (np.abs(cosine) > _TRACE_COSINE) & (ahead_m < near.metres / 2)
    abreast &= near.metres > _BARRIER_M
    oncoming = cosine * _one_way(mesh, own) * _one_way(mesh, near.segment) < 0
    return near.take(abreast), oncoming[abreast]


def _xy(mesh: Mesh, spots: Spots) -> Array:
    one, other = mesh.xy[mesh.ends[spots.segment].T]
    return one + spots.share[:, None] * (other - one)


def _heading(mesh: Mesh, edges: Array) -> Array:
    step = np.diff(mesh.xy[mesh.ends[edges]], axis=1)[:, 0]
    return step / np.hypot(*step.T).clip(1e-9)[:, None]


def _one_way(mesh: Mesh, edges: Array) -> Array:
    """1 for edges driven only as drawn, -1 only against that, and 0 both ways."""
    return np.isfinite(mesh.minutes[edges]) @ [1, -1]


def _crossed(index: SegmentIndex, lines: list[Array]) -> tuple[Array, Array]:
    """The edges that these lines in the plane cross, and the share along each."""
    start, end = np.vstack([xy[:-1] for xy in lines]), np.vstack([xy[1:] for xy in lines])
    whole = np.hypot(*start.T) < _TORN_M
    _, edge, _, share = index.crossings(start[whole], end[whole], Progress())
    return edge, share


def _traced(mesh: Mesh, index: SegmentIndex, xy: Array) -> _Spans | None:
    """The stretches of road under a line that follows roads; None for a line across them."""
    along_m = np.append(0, np.cumsum(np.hypot(*np.diff(xy, axis=0).T)))
    count = int(np.clip(along_m[-1] / _TRACE_STEP_M, 4, _MOST_TRACE_SAMPLES))
    marks = np.linspace(0, along_m[-1], count + 1)
    places = np.column_stack([np.interp(marks, along_m, column) for column in xy.T])
    spots = index.nearest((places[:-1] + places[1:]) / 2, Progress())
    heading = np.diff(places, axis=0)

    def run_along(edges: Array, headings: Array) -> Array:
        along_m = np.abs((headings * _heading(mesh, edges)).sum(axis=1))
        return along_m > _TRACE_COSINE * np.hypot(*headings.T)

    beside = run_along(spots.segment, heading) & (spots.metres <= _TRACE_REACH_M)
    if beside.mean() < _TRACED_SHARE:
        return None
    spots = _with_all_there(mesh, index, spots.take(beside))
    spots = spots.take(run_along(spots.segment, heading[beside][spots.point]))
    spots = spots.take(np.lexsort((spots.share, spots.segment)))
    edge, first, counts = np.unique(spots.segment, return_index=True, return_counts=True)
    return _Spans(edge, spots.share[np.column_stack([first, first + counts - 1])])


def _inside(mesh: Mesh, index: SegmentIndex, middles: Array, rings: list[Array]) -> _Spans:
    crossed, share = _crossed(index, [mesh.plane.project(ring) for ring in rings])
    (west, south), (east, north) = rings[0].min(axis=0), rings[0].max(axis=0)

    def east_of_west(lon: Array) -> Array:
        return west + (lon - west) % 360

    lon, lat = middles.T
    boxed = (south <= lat) & (lat <= north)
    boxed[boxed] = east_of_west(lon[boxed]) <= east
    edges = np.union1d(np.flatnonzero(boxed), crossed)
    edges = edges[np.isfinite(mesh.minutes[edges]).any(axis=1)]
    # Between one crossing of the boundary and the next, an edge is wholly in or wholly out.
    edge = np.concatenate([edges, edges, crossed])
    share = np.concatenate([np.zeros(len(edges)), np.ones(len(edges)), share])
    order = np.lexsort((share, edge))
    edge, share = edge[order], share[order]
    piece = np.flatnonzero((np.diff(edge) == 0) & (np.diff(share) > 0))
    edge, shares = edge[piece], np.column_stack([share[piece], share[piece + 1]])
    lon, lat = mesh.place(edge, shares.mean(axis=1)).T
    holes = [np.column_stack([east_of_west(x), y]) for x, y in (hole.T for hole in rings[1:])]
    inside = _contains(Polygon(rings[0], holes), east_of_west(lon), lat)
    return _Spans(edge[inside], shares[inside])


def _contains(polygon: Polygon, x: Array, y: Array) -> Array:
    if hasattr(shapely, "contains_xy"):
        return shapely.contains_xy(polygon, x, y)
    from shapely.vectorized import contains  # shapely 1.8

    return contains(polygon, x, y)
