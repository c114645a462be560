"""Roads as straight edges between shared vertices: the form in which they are joined and cut."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..model.area import Direction, Roads
from ..model.settings import Settings
from ..util.arrays import Array, sort_order
from ..util.errors import InputError
from ..util.geodesy import LocalPlane, between, on_earth, segment_metres
from ..util.progress import Progress
from ..util.text import tr
from .incidence import Incidence
from .spatial import SegmentIndex

#: Vertices that agree to seven decimals of a degree, about a centimetre, are one.
_STEPS_PER_DEGREE = 10**7
#: A cut this near to a vertex is made at the vertex.
SAME_PLACE_M = 0.02
_BY_EDGE = ("ends", "line", "metres", "minutes", "hazard", "closed", "bridge", "tunnel")
_UNWATCHED = Progress()


@dataclass(frozen=True, eq=False)
class Mesh:
    plane: LocalPlane
    lonlat: Array  # [vertex, 2]
    xy: Array  # [vertex, 2] metres in the plane
    ends: Array  # [edge, 2] vertex
    line: Array  # [edge] row of Roads
    metres: Array  # [edge]
    minutes: Array  # [edge, (along, against)] by truck; infinite where no truck may go
    hazard: Array  # [edge]
    closed: Array  # [edge]
    bridge: Array  # [edge]
    tunnel: Array  # [edge]

    @cached_property
    def off_ground(self) -> Array:
        return self.bridge | self.tunnel

    @cached_property
    def drivable(self) -> Array:
        """Roads, open or closed, as against footpaths."""
        return np.isfinite(self.minutes[:, 0]) | np.isfinite(self.minutes[:, 1])

    def above(self, max_hazard: float) -> Array:
        """[edge] The margin is for hazards from 32-bit fields, in which 0.3 is 0.30000001."""
        return self.hazard > max_hazard + 1e-7

    def index(self, among: Array) -> SegmentIndex:
        return self._index.only(among)

    @cached_property
    def _index(self) -> SegmentIndex:
        return SegmentIndex(self.xy, self.ends)

    def place(self, edge: Array, share: Array) -> Array:
        return between(self.lonlat[self.ends[edge, 0]], self.lonlat[self.ends[edge, 1]], share)

    def place_xy(self, edge: Array, share: Array) -> Array:
        one, other = self.xy[self.ends[edge].T]
        return one + share[:, None] * (other - one)

    def vertex_at(self, edge: Array, share: Array) -> Array:
        """[place] the vertex that it lies on, or -1."""
        to_end_m = np.minimum(share, 1 - share) * self.metres[edge]
        return np.where(to_end_m <= SAME_PLACE_M, self.ends[edge, (share > 0.5).astype(int)], -1)

    @cached_property
    def drivable_incidence(self) -> Incidence:
        return Incidence(self.ends, self.drivable)

    def at_line_end(self, edge: Array, share: Array, progress: Progress) -> Array:
        """[place on a drivable edge] whether it is a junction, or where a line starts or ends."""
        vertex = self.vertex_at(edge, share)
        rows = np.flatnonzero(vertex >= 0)
        of, other = self.drivable_incidence.edges_at(vertex[rows], progress)
        other_lines = np.bincount(of, self.line[other] != self.line[edge[rows]][of], len(rows))
        at_end = np.zeros(len(edge), bool)
        at_end[rows] = (np.bincount(of, minlength=len(rows)) != 2) | (other_lines > 0)
        return at_end

    def take(self, edges: Array, progress: Progress = _UNWATCHED) -> Mesh:
        edges = np.flatnonzero(edges) if edges.dtype == bool else edges
        return self._with_columns(lambda name: getattr(self, name).take(edges, axis=0), progress)

    def plus(self, other: Mesh, progress: Progress) -> Mesh:
        """With the edges of another mesh over the same vertices."""
        return self._with_columns(
            lambda name: np.concatenate([getattr(self, name), getattr(other, name)]), progress
        )

    def _with_columns(self, column: Callable[[str], Array], progress: Progress) -> Mesh:
        columns: dict[str, Any] = {}
        for name in _BY_EDGE:
            progress.tick()
            columns[name] = column(name)
        return replace(self, **columns)

    def cut(self, edge: Array, share: Array, progress: Progress = _UNWATCHED) -> Cut:
        """Put a vertex at each of these places."""
        along_m = share * self.metres[edge]
        vertex = self.ends[edge, (share > 0.5).astype(int)]
        inner = np.flatnonzero(np.minimum(along_m, self.metres[edge] - along_m) > SAME_PLACE_M)
        inner = inner[np.lexsort((share[inner], edge[inner]))]
        distinct = (np.diff(edge[inner], prepend=-1) != 0) | (
            np.diff(along_m[inner], prepend=0) > SAME_PLACE_M
        )
        vertex[inner] = len(self.lonlat) + np.cumsum(distinct) - 1
        cuts = inner[distinct]

        origin = np.insert(np.arange(len(self.ends)), edge[cuts], edge[cuts])
        if not len(cuts):
            return Cut(self, vertex, origin, cuts, np.empty((0, 2)))
        before = edge[cuts] + np.arange(len(cuts))
        pieces = np.union1d(before, before + 1)
        span, row = np.tile([0.0, 1.0], (len(pieces), 1)), np.searchsorted(pieces, before)
        span[row, 1] = span[row + 1, 0] = share[cuts]
        new = self.place(edge[cuts], share[cuts])
        mesh = replace(
            self.take(origin, progress),
            lonlat=np.vstack([self.lonlat, new]),
            xy=np.vstack([self.xy, self.plane.project(new)]),
        )
        mesh.ends[before, 1] = mesh.ends[before + 1, 0] = vertex[cuts]
        mesh.metres[pieces] *= span[:, 1] - span[:, 0]
        mesh.minutes[pieces] *= span[:, 1:] - span[:, :1]
        return Cut(mesh, vertex, origin, pieces, span)


@dataclass(frozen=True, eq=False)
class Cut:
    mesh: Mesh
    vertex: Array  # [place]
    origin: Array  # [edge] the edge that it was, or is a piece of
    pieces: Array  # the edges that are pieces
    span: Array  # [piece, (from, to)] along the edge that it is a piece of, from 0 to 1

    @cached_property
    def middle(self) -> Array:
        """[edge] where its middle lay along its origin, from 0 to 1."""
        middle = np.full(len(self.origin), 0.5)
        middle[self.pieces] = self.span.mean(axis=1)
        return middle

    def places(self, edge: Array, share: Array) -> tuple[Array, Array]:
        """Places on the uncut mesh, as edges and shares of the cut one."""
        now, share = np.searchsorted(self.origin, edge), share.copy()
        rows = np.flatnonzero(np.isin(now, self.pieces))
        starts = 2 * self.origin[self.pieces] + self.span[:, 0]
        piece = np.searchsorted(starts, 2 * edge[rows] + share[rows], side="right") - 1
        start, end = self.span[piece].T
        now[rows], share[rows] = self.pieces[piece], (share[rows] - start) / (end - start)
        return now, share.clip(0, 1)


def mesh_of(roads: Roads, settings: Settings, progress: Progress) -> Mesh:
    """Every segment that has a length. Those drawn twice are still there twice."""
    _check(roads)
    lonlat, vertex = _shared_vertices(roads.lines.lonlat, progress)
    progress.tick()
    first, line = roads.lines.segments()
    progress.tick()
    has_length = (vertex[:-1] != vertex[1:])[first]
    first, line = first[has_length], line[has_length]
    if not roads.drivable[line].any():
        raise InputError(
            tr("No road can be driven. Choose a line layer of roads, and check their class.")
        )

    def metres_from(some: Array) -> Array:
        return segment_metres(roads.lines.lonlat[some[0] : some[-1] + 2], some - some[0])

    plane = LocalPlane.around(lonlat)
    metres = _in_batches(metres_from, first, progress)
    hazard = np.where(np.isnan(roads.hazard), settings.unknown_hazard, roads.hazard)
    minutes = _minutes(roads, line, metres, settings)
    return Mesh(
        plane,
        lonlat,
        _in_batches(plane.project, lonlat, progress),
        np.column_stack([vertex[first], vertex[1:][first]]),
        line,
        metres,
        minutes,
        (hazard * roads.drivable)[line],
        (roads.closed & roads.drivable)[line],
        roads.bridge[line],
        roads.tunnel[line],
    )


def without_duplicates(mesh: Mesh, progress: Progress = _UNWATCHED) -> Mesh:
    """One edge between two vertices, allowing what any copy allows, at the worst copy's hazard."""
    key = edge_keys(mesh.ends, len(mesh.lonlat))
    order = sort_order(key, progress)
    key = key[order]
    later = np.flatnonzero(key[1:] == key[:-1]) + 1
    del key
    merged = _forwards(mesh.take(np.delete(order, later), progress), progress)
    copies = _forwards(mesh.take(order[later], progress), progress)
    into = later - np.arange(len(later)) - 1
    # Each round merges one more copy of every edge that still has one.
    rows = np.arange(len(into))
    while len(rows):
        progress.tick()
        is_next = np.diff(into[rows], prepend=-1) != 0
        now, rows = rows[is_next], rows[~is_next]
        # The first line names the edge, unless it is a footpath and a later one is a road.
        own, other = merged.line[into[now]], copies.line[now]
        is_road, other_is_road = (
            np.isfinite(merged.minutes[into[now]]).any(axis=1),
            copies.drivable[now],
        )
        renames = np.where(is_road == other_is_road, other < own, other_is_road)
        merged.line[into[now]] = np.where(renames, other, own)
        for name in ("minutes", "hazard", "closed", "bridge", "tunnel"):
            column, merge = getattr(merged, name), np.minimum if name == "minutes" else np.maximum
            column[into[now]] = merge(column[into[now]], getattr(copies, name)[now])
    return merged


def edge_keys(ends: Array, vertex_count: int) -> Array:
    """[edge] the same for edges between the same two vertices."""
    one, other = ends.T
    return np.minimum(one, other).astype(np.int64) * vertex_count + np.maximum(one, other)


def _forwards(mesh: Mesh, progress: Progress) -> Mesh:
    """Turns each edge, in place, to run from its lower vertex to its higher."""
    flipped = np.flatnonzero(mesh.ends[:, 0] > mesh.ends[:, 1])
    for one, other in (mesh.ends.T, mesh.minutes.T):
        progress.tick()
        one[flipped], other[flipped] = other[flipped], one[flipped]
    return mesh


def _check(roads: Roads) -> None:
    if not on_earth(roads.lines.lonlat).all():
        raise InputError(
            tr("Some roads' coordinates are not on Earth. Give the layer its true CRS.")
        )
    if (roads.hazard < 0).any() or (roads.hazard > 1).any():
        raise InputError(tr("A road's hazard is outside 0 to 1. Give it as a probability."))


def _shared_vertices(lonlat: Array, progress: Progress) -> tuple[Array, Array]:
    """The distinct places, from south to north, and each row's."""
    key = _in_batches(_place_key, lonlat, progress)
    order = sort_order(key, progress)
    progress.tick()
    key = key[order]
    is_first = np.append(True, key[1:] != key[:-1])[: len(key)]
    vertex = np.empty(len(key), np.int64)
    vertex[order] = np.cumsum(is_first) - 1
    progress.tick()
    first = np.empty(np.count_nonzero(is_first), np.int64)
    first[vertex[::-1]] = np.arange(len(vertex))[::-1]
    return lonlat.take(first, axis=0), vertex


def _place_key(lonlat: Array) -> Array:
    east, north = np.rint(lonlat * _STEPS_PER_DEGREE).astype(np.int64).T
    around = 360 * _STEPS_PER_DEGREE
    return north * around + np.where(east < 0, east + around, east * (east < around))


def _minutes(roads: Roads, line: Array, metres: Array, settings: Settings) -> Array:
    speed_kmh = np.where(roads.speed_kmh > 0, roads.speed_kmh, settings.default_speed_kmh)
    per_metre = 0.06 / np.minimum(speed_kmh, settings.truck_max_kmh)
    if (is_stated := np.isfinite(roads.minutes) & (roads.minutes >= 0)).any():
        feature = np.unique(roads.ids, return_inverse=True)[1]
        feature_m = np.bincount(feature, np.bincount(line, metres, len(roads)))[feature]
        np.divide(roads.minutes, feature_m, out=per_metre, where=is_stated & (feature_m > 0))
    allowed = roads.direction[:, None] != [Direction.BACKWARD, Direction.FORWARD]
    minutes = np.where(allowed & roads.drivable[:, None], per_metre[:, None], np.inf).take(line, 0)
    # An edge that has no length at a pole must not make a NaN of a way that is barred.
    metres = np.maximum(metres, 1e-9)
    for way in minutes.T:
        way *= metres
    return minutes


def _in_batches(work: Callable[[Array], Array], rows: Array, progress: Progress) -> Array:
    """Small enough for the processor's cache."""
    done = []
    for batch in np.array_split(rows, len(rows) // 16_000 + 1):
        progress.tick()
        done.append(work(batch))
    return np.concatenate(done)
