"""Shuts the roads that drawn points, lines and polygons bar."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np
from shapely.geometry import Polygon

from ..util.arrays import Array, ranges
from ..util.errors import InputError
from ..util.geodesy import NEAR_ANTIPODE_M, densified, on_earth
from ..util.polygons import contains
from ..util.progress import Progress
from ..util.text import tr
from .map_matching import PARALLEL_COSINE, Match, headings_of, match_line, places_of, run_along
from .mesh import Mesh
from .spatial import SegmentIndex, Spots

#: A point shuts the nearest road, if one is this near.
POINT_REACH_M = 50.0
#: A line follows roads that lie this near, and it surely does within the smaller distance.
LINE_REACH_M, _ON_ROAD_M = 120.0, 15.0
#: With this share of it along roads, a line spares those that it crosses. With less than the
#: smaller share, it is a barrier and shuts only those.
_TRACED_SHARE, _PARTLY_TRACED_SHARE = 0.7, 0.3
#: A longer line was probably meant to shut a stretch of road, and not one spot.
_LONGEST_BARRIER_M = 200.0
#: A barrier shuts this much road on each side, so that trucks still reach what lies before it.
_BARRIER_M = 0.5
#: The two halves of a divided road lie within this distance, and look like one on the map.
BESIDE_M = 30.0
#: Closures and roads are taken in steps, as a long straight line on the map bends in the plane.
_SIDE_STEP_DEGREES, _LONGEST_EDGE_M = 0.02, 1000.0


class _Spans(NamedTuple):
    edge: Array
    shares: Array  # [span, (from, to)] of the edge
    leaves_one_beside: bool = False
    falls_short: bool = False
    leaves_one_crossed: bool = False


@dataclass(frozen=True, eq=False)
class Closed:
    mesh: Mesh
    #: How many closures touch no road, and how many have an open road running beside them.
    idle: int = 0
    bypassed: int = 0
    #: How many lines shut much less than their length, and how many may have been meant to shut
    #: a road that they cross, in place of the one beside them.
    short: int = 0
    ambiguous: int = 0


def close_roads(mesh: Mesh, closures: Sequence[Any], progress: Progress) -> Closed:
    if not len(closures):
        return Closed(mesh)
    mesh = _in_short_edges(mesh)
    index = mesh.index(mesh.drivable)
    middles = mesh.place(np.arange(len(mesh.ends)), np.full(len(mesh.ends), 0.5))
    spans, idle = [], 0
    for closure in closures:
        progress.tick()
        found = [_spans(mesh, index, middles, part, progress) for part in _parts(closure)]
        idle += not any(len(each.edge) for each in found)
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
    return Closed(
        replace(cut.mesh, closed=closed),
        idle,
        bypassed=sum(each.leaves_one_beside for each in spans),
        short=sum(each.falls_short for each in spans),
        ambiguous=sum(each.leaves_one_crossed for each in spans),
    )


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


def _spans(
    mesh: Mesh, index: SegmentIndex, middles: Array, part: Any, progress: Progress
) -> _Spans:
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
    return _along_or_across(mesh, index, xy, progress)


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
    return index.within(places_of(mesh, spots), _BARRIER_M, Progress()).plus(beside.take(oncoming))


def _beside(mesh: Mesh, index: SegmentIndex, spots: Spots) -> tuple[Spots, Array]:
    """Where other roads run abreast of these spots, and whether each is their other half."""
    xy = places_of(mesh, spots)
    near = index.within(xy, BESIDE_M, Progress())
    own = spots.segment[near.point]
    heading = headings_of(mesh, own)
    cosine = (heading * headings_of(mesh, near.segment)).sum(axis=1)
    ahead_m = np.abs((heading * (places_of(mesh, near) - xy[near.point])).sum(axis=1))
    abreast = (np.abs(cosine) > PARALLEL_COSINE) & (ahead_m < near.metres / 2)
    abreast &= near.metres > _BARRIER_M
    oncoming = cosine * _one_way(mesh, own) * _one_way(mesh, near.segment) < 0
    return near.take(abreast), oncoming[abreast]


def _one_way(mesh: Mesh, edges: Array) -> Array:
    """1 for edges driven only as drawn, -1 only against that, and 0 both ways."""
    return np.isfinite(mesh.minutes[edges]) @ [1, -1]


def _crossed(index: SegmentIndex, lines: list[Array]) -> tuple[Array, Array]:
    """The edges that these lines in the plane cross, and the share along each."""
    start, end = np.vstack([xy[:-1] for xy in lines]), np.vstack([xy[1:] for xy in lines])
    whole = np.hypot(*start.T) < NEAR_ANTIPODE_M
    _, edge, _, share = index.crossings(start[whole], end[whole], Progress())
    return edge, share


def _along_or_across(mesh: Mesh, index: SegmentIndex, xy: Array, progress: Progress) -> _Spans:
    """The roads that a line follows or, if it follows none, the spots where it crosses them."""
    crossed, share = _crossed(index, [xy])
    length_m = np.hypot(*np.diff(xy, axis=0).T).sum()
    # A short stroke across a street is not meant for the next street that runs its way.
    reach_m = np.clip(length_m / 2, _ON_ROAD_M, LINE_REACH_M) if len(crossed) else LINE_REACH_M
    match = match_line(mesh, index, xy, reach_m, progress)
    is_long = bool(length_m > _LONGEST_BARRIER_M)
    across = _Spans(crossed, np.outer(share, [1, 1]), falls_short=is_long and bool(len(crossed)))
    if match.share < (_PARTLY_TRACED_SHARE if is_long or not len(crossed) else _TRACED_SHARE):
        return across
    along = _stretches(mesh, index, match)
    if match.share < _TRACED_SHARE:
        edge, shares = np.append(along.edge, crossed), np.vstack([along.shares, across.shares])
        return _Spans(edge, shares, falls_short=is_long)
    if np.median(match.spots.metres) <= max(_ON_ROAD_M, length_m / 10):
        return along
    return along._replace(leaves_one_crossed=not np.isin(crossed, along.edge).all())


def _stretches(mesh: Mesh, index: SegmentIndex, match: Match) -> _Spans:
    spots = _with_all_there(mesh, index, match.spots)
    headings = match.headings[match.spots.point[spots.point]]
    spots = spots.take(run_along(mesh, spots.segment, headings))
    spots = spots.take(np.lexsort((spots.share, spots.segment)))
    edge, first, counts = np.unique(spots.segment, return_index=True, return_counts=True)
    # Off the road, the line may as well mean another that runs beside the one that it shut.
    off_road = match.spots.take(match.spots.metres > _ON_ROAD_M)
    beside = _beside(mesh, index, off_road)[0]
    stays_open = ~np.isin(beside.segment, edge) & ~mesh.closed[beside.segment]
    bypassed = 2 * len(np.unique(beside.point[stays_open])) > len(match.spots.point)
    shares = spots.share[np.column_stack([first, first + counts - 1])]
    # Samples skip the inside of a bend, so two edges that meet are shut right up to their vertex.
    _, vertex, uses = np.unique(mesh.ends[edge].ravel(), return_inverse=True, return_counts=True)
    return _Spans(edge, np.where(uses[vertex].reshape(-1, 2) > 1, [0, 1], shares), bypassed)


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
    inside = contains(Polygon(rings[0], holes), east_of_west(lon), lat)
    return _Spans(edge[inside], shares[inside])
