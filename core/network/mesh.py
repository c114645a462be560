"""Roads as straight edges between shared vertices: the form in which they are joined and cut."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..model.area import Direction, Roads
from ..model.settings import Settings
from ..util.arrays import Array, least_of_each, offsets_of, ranges
from ..util.errors import InputError
from ..util.geodesy import LocalPlane, between, metres_between, on_earth
from ..util.progress import Progress
from ..util.text import tr
from .spatial import SegmentIndex

#: Vertices that agree to seven decimals of a degree, about a centimetre, are one.
_STEPS_PER_DEGREE = 10**7
#: A cut this near to a vertex is made at the vertex.
SAME_PLACE_M = 0.02
_BY_EDGE = ("ends", "line", "metres", "minutes", "hazard", "closed", "bridge", "tunnel")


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
        return SegmentIndex(self.xy[self.ends[:, 0]], self.xy[self.ends[:, 1]], among)

    def place(self, edge: Array, share: Array) -> Array:
        return between(self.lonlat[self.ends[edge, 0]], self.lonlat[self.ends[edge, 1]], share)

    def place_xy(self, edge: Array, share: Array) -> Array:
        one, other = self.xy[self.ends[edge].T]
        return one + share[:, None] * (other - one)

    def vertex_at(self, edge: Array, share: Array) -> Array:
        """[place] the vertex that it lies on, or -1."""
        to_end_m = np.minimum(share, 1 - share) * self.metres[edge]
        return np.where(to_end_m <= SAME_PLACE_M, self.ends[edge, (share > 0.5).astype(int)], -1)

    def roads_at(self, vertices: Array) -> tuple[Array, Array]:
        """The drivable edges that meet these vertices: the place in `vertices`, and the edge."""
        first, edges = self._roads_by_vertex
        counts = first[vertices + 1] - first[vertices]
        return np.arange(len(vertices)).repeat(counts), edges[ranges(first[vertices], counts)]

    @cached_property
    def _roads_by_vertex(self) -> tuple[Array, Array]:
        edges = np.flatnonzero(self.drivable).astype(np.int32)
        vertex = self.ends[edges].ravel()
        first = offsets_of(np.bincount(vertex, minlength=len(self.lonlat)))
        return first, edges[np.argsort(vertex, kind="stable") // 2]

    def at_line_end(self, edge: Array, share: Array) -> Array:
        """[place] whether it is a junction, or where a drivable line starts or ends."""
        vertex = self.vertex_at(edge, share)
        rows = np.flatnonzero(vertex >= 0)
        of, other = self.roads_at(vertex[rows])
        other_lines = np.bincount(of, self.line[other] != self.line[edge[rows]][of], len(rows))
        at_end = np.zeros(len(edge), bool)
        at_end[rows] = (np.bincount(of, minlength=len(rows)) != 2) | (other_lines > 0)
        return at_end

    def take(self, edges: Array) -> Mesh:
        return replace(self, **{name: getattr(self, name)[edges] for name in _BY_EDGE})

    def plus(self, other: Mesh) -> Mesh:
        """With the edges of another mesh over the same vertices."""
        both: dict[str, Any] = {
            name: np.concatenate([getattr(self, name), getattr(other, name)]) for name in _BY_EDGE
        }
        return replace(self, **both)

    def cut(self, edge: Array, share: Array) -> Cut:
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

        origin = np.repeat(
            np.arange(len(self.ends)), 1 + np.bincount(edge[cuts], minlength=len(self.ends))
        )
        pieces = self.take(origin)
        span = np.tile([0.0, 1.0], (len(origin), 1))
        before = edge[cuts] + np.arange(len(cuts))
        span[before, 1] = span[before + 1, 0] = share[cuts]
        pieces.ends[before, 1] = pieces.ends[before + 1, 0] = vertex[cuts]
        part = span[:, 1] - span[:, 0]
        new = self.place(edge[cuts], share[cuts])
        mesh = replace(
            pieces,
            lonlat=np.vstack([self.lonlat, new]),
            xy=np.vstack([self.xy, self.plane.project(new)]),
            metres=pieces.metres * part,
            minutes=pieces.minutes * part[:, None],
        )
        return Cut(mesh, vertex, origin, span.mean(axis=1))


@dataclass(frozen=True, eq=False)
class Cut:
    mesh: Mesh
    vertex: Array  # [place]
    origin: Array  # [edge] the edge that it was, or is a piece of
    middle: Array  # [edge] where its middle lay along that edge, from 0 to 1


def mesh_of(roads: Roads, settings: Settings, progress: Progress) -> Mesh:
    """Every segment that has a length. Those drawn twice are still there twice."""
    _check(roads)
    lonlat, vertex = _shared_vertices(roads.lines.lonlat)
    progress.tick()
    first, line = roads.lines.segments()
    ends = np.column_stack([vertex[first], vertex[first + 1]])
    has_length = ends[:, 0] != ends[:, 1]
    ends, line = ends[has_length], line[has_length]
    if not roads.drivable[line].any():
        raise InputError(
            tr("No road can be driven. Choose a line layer of roads, and check their class.")
        )
    plane = LocalPlane.around(lonlat)
    metres = _in_batches(lambda pairs: metres_between(*lonlat[pairs.T]), ends, progress)
    hazard = np.where(np.isnan(roads.hazard), settings.unknown_hazard, roads.hazard)
    return Mesh(
        plane,
        lonlat,
        _in_batches(plane.project, lonlat, progress),
        ends,
        line,
        metres,
        _minutes(roads, line, metres, settings),
        (hazard * roads.drivable)[line],
        (roads.closed & roads.drivable)[line],
        roads.bridge[line],
        roads.tunnel[line],
    )


def without_duplicates(mesh: Mesh) -> Mesh:
    """One edge between two vertices, allowing what any copy allows, at the worst copy's hazard."""
    flipped = mesh.ends[:, 0] > mesh.ends[:, 1]
    ends = np.sort(mesh.ends, axis=1)
    key = ends[:, 0].astype(np.int64) * len(mesh.lonlat) + ends[:, 1]
    order = np.argsort(key, kind="stable")
    firsts = np.flatnonzero(np.diff(key[order], prepend=-1))
    minutes = np.where(flipped[:, None], mesh.minutes[:, ::-1], mesh.minutes)
    kept = least_of_each(key, ~mesh.drivable) if len(firsts) < len(key) else order
    return replace(
        mesh.take(kept),
        ends=ends[kept],
        minutes=np.minimum.reduceat(minutes[order], firsts),
        hazard=np.maximum.reduceat(mesh.hazard[order], firsts),
        closed=np.maximum.reduceat(mesh.closed[order], firsts),
        bridge=np.maximum.reduceat(mesh.bridge[order], firsts),
        tunnel=np.maximum.reduceat(mesh.tunnel[order], firsts),
    )


def _check(roads: Roads) -> None:
    if not on_earth(roads.lines.lonlat).all():
        raise InputError(
            tr("Some roads' coordinates are not on Earth. Give the layer its true CRS.")
        )
    if (roads.hazard < 0).any() or (roads.hazard > 1).any():
        raise InputError(tr("A road's hazard is outside 0 to 1. Give it as a probability."))


def _shared_vertices(lonlat: Array) -> tuple[Array, Array]:
    steps = np.round(lonlat * _STEPS_PER_DEGREE).astype(np.int64)
    around = 360 * _STEPS_PER_DEGREE
    key = steps[:, 1] * around + steps[:, 0] % around
    _, first, vertex = np.unique(key, return_index=True, return_inverse=True)
    return lonlat[first], vertex


def _minutes(roads: Roads, line: Array, metres: Array, settings: Settings) -> Array:
    speed_kmh = np.where(roads.speed_kmh > 0, roads.speed_kmh, settings.default_speed_kmh)
    per_metre = (0.06 / np.minimum(speed_kmh, settings.truck_max_kmh))[line]
    feature = np.unique(roads.ids, return_inverse=True)[1][line]
    stated = roads.minutes[line] / np.bincount(feature, metres)[feature]
    minutes = metres * np.where(np.isfinite(stated) & (stated >= 0), stated, per_metre)
    allowed = roads.direction[:, None] != [Direction.BACKWARD, Direction.FORWARD]
    return np.where((allowed & roads.drivable[:, None])[line], minutes[:, None], np.inf)


def _in_batches(work: Callable[[Array], Array], rows: Array, progress: Progress) -> Array:
    done = []
    for batch in np.array_split(rows, len(rows) // 100_000 + 1):
        progress.tick()
        done.append(work(batch))
    return np.concatenate(done)
