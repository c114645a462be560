"""Snaps sources, sites and villages to the nearest usable place on a road."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum
from functools import reduce
from typing import Any

import numpy as np

from ..util.arrays import Array, least_of_each
from ..util.errors import InputError
from ..util.geodesy import metres_between, on_earth
from ..util.progress import Progress
from ..util.text import distance, tr
from .mesh import SAME_PLACE_M, Mesh
from .reach import Components, connected_components
from .spatial import SegmentIndex, Spots

#: How much farther than its nearest road a point may snap, when that road is on an island or
#: behind a closure. Any farther, and the straight line would cross whatever cuts the road off.
_PAST_ISLAND_M, _PAST_CLOSURE_M = 500.0, 100.0


class SnapStatus(IntEnum):
    SNAPPED = 0
    MOVED = 1  # snapped, though not to the nearest road
    TOO_FAR = 2
    ISLAND = 3
    CLOSED = 4
    HAZARD = 5  # behind a road that is above `Settings.max_hazard`


@dataclass(frozen=True, eq=False)
class Snapped:
    edge: Array  # [point]
    share: Array
    metres: Array  # to that place; for a point left out, to the nearest road
    outcome: Array

    @property
    def usable(self) -> Array:
        return self.outcome <= SnapStatus.MOVED

    def take(self, rows: Any) -> Snapped:
        return Snapped(*(column[rows] for column in vars(self).values()))

    def plus(self, other: Snapped) -> Snapped:
        return Snapped(*map(np.append, vars(self).values(), vars(other).values()))

    def with_rows(self, rows: Array, other: Snapped) -> Snapped:
        """A copy in which these points have the other's places."""
        columns = [column.copy() for column in vars(self).values()]
        for column, values in zip(columns, vars(other).values()):
            column[rows] = values
        return Snapped(*columns)


@dataclass(frozen=True, eq=False)
class Snapper:
    """The edges that one kind of point may snap to, and why not to the others."""

    mesh: Mesh
    among: Array  # [edge] what counts as a road for these points
    usable: Array  # [edge]
    island: Array  # [edge]
    behind_closure: Array  # [edge]
    behind_hazard: Array  # [edge]
    limit_m: float
    #: Nobody gets into a tunnel from above it, or onto a viaduct from below.
    ground_only: bool = True

    @classmethod
    def of(
        cls,
        mesh: Mesh,
        among: Array,
        limit_m: float,
        wanted: Array,
        is_open: Array,
        allowed: Array,
        *,
        island: Array,
    ) -> Snapper:
        """Of the `wanted` edges, closures leave `is_open`, and the hazard limit then `allowed`."""
        behind_closure, behind_hazard = wanted & ~is_open, wanted & is_open & ~allowed
        return cls(mesh, among, wanted & allowed, island, behind_closure, behind_hazard, limit_m)

    def snap(self, lonlat: Array, progress: Progress) -> Snapped:
        edge, share, metres = self._nearest(self.among, lonlat, progress)
        outcome = np.where(metres > self.limit_m, SnapStatus.TOO_FAR, SnapStatus.SNAPPED)
        astray = np.flatnonzero(~self.usable[edge] & (metres <= self.limit_m))
        if len(astray):
            # Stubs and one-way traps are ignored here: the nearest other road decides whether the
            # point is cut off, and how much farther it may snap.
            real = self.usable | self.island | self.behind_closure | self.behind_hazard
            beside, _, beside_m = self._nearest(real, lonlat[astray], progress)
            closed = self.behind_closure[beside] & (beside_m <= self.limit_m)
            hazard = self.behind_hazard[beside] & (beside_m <= self.limit_m)
            # A site that was put on a junction behind a hazard is meant to be just there.
            pinned = hazard & (metres[astray] <= SAME_PLACE_M)
            rows = astray[pinned]
            pinned[pinned] = self.mesh.at_line_end(edge[rows], share[rows], progress)
            extra_m = np.where(
                closed | hazard, _PAST_CLOSURE_M * ~pinned, _PAST_ISLAND_M * self.island[beside]
            )
            other = self._nearest(self.usable, lonlat[astray], progress)
            moves = other[2] <= np.minimum(beside_m + extra_m + SAME_PLACE_M, self.limit_m)
            # A junction lies on all of its arms, usable or not.
            stays = moves & (other[2] <= metres[astray] + SAME_PLACE_M)
            outcome[astray] = np.select(
                [stays, moves, closed, hazard],
                [SnapStatus.SNAPPED, SnapStatus.MOVED, SnapStatus.CLOSED, SnapStatus.HAZARD],
                SnapStatus.ISLAND,
            )
            for column, values in zip((edge, share, metres), other):
                column[astray[moves]] = values[moves]
        return Snapped(edge, share, metres, outcome)

    def refuse_if_all_miss(self, what: str, lonlat: Array, found: Snapped) -> None:
        if (found.outcome == SnapStatus.TOO_FAR).all():
            raise InputError(f"{what} {self.cure_for_miss(lonlat, found)}")

    def cure_for_miss(self, lonlat: Array, found: Snapped) -> str:
        """What to do about points that are near no road. It says so if their axes look swapped."""
        swapped = self._nearest(self.among, lonlat[:1000, ::-1], Progress())[2]
        if (swapped <= self.limit_m).mean() >= 0.5:
            return tr("Latitude and longitude seem to be swapped: exchange the X and Y fields.")
        if np.isfinite(found.metres.min()):
            return tr(
                "The nearest road is {distance} away. Check the layer's coordinates and CRS, add "
                'the missing roads, or raise "Farthest from a road".'
            ).format(distance=distance(found.metres.min()))
        return tr("The coordinates are not on Earth. Give the layer its true CRS.")

    def _nearest(
        self, among: Array, lonlat: Array, progress: Progress
    ) -> tuple[Array, Array, Array]:
        if not len(lonlat) or not among.any():
            return np.zeros(len(lonlat), int), np.zeros(len(lonlat)), np.full(len(lonlat), np.inf)
        mesh, real = self.mesh, on_earth(lonlat)
        lonlat = np.where(real[:, None], lonlat, mesh.plane.centre)
        xy = mesh.plane.project(lonlat)
        spots = mesh.index(among).nearest(xy, progress)
        edge, share = spots.segment, spots.share
        if self.ground_only and len(rows := np.flatnonzero(mesh.off_ground[edge])):
            spots = _nearest_on_ground(mesh, among, xy[rows], progress) or spots.take(rows)
            edge[rows], share[rows] = spots.segment, spots.share
        return edge, share, np.where(real, metres_between(lonlat, mesh.place(edge, share)), np.inf)


def _nearest_on_ground(mesh: Mesh, among: Array, xy: Array, progress: Progress) -> Spots | None:
    """A bridge's dead end counts, as that is its foot. None if there is no such place."""
    found = []
    if (on_ground := among & ~mesh.off_ground).any():
        found.append(mesh.index(on_ground).nearest(xy, progress))
    bridges = np.flatnonzero(among & mesh.bridge & ~mesh.tunnel)
    degree = np.bincount(mesh.ends.compress(among, axis=0).ravel())
    row, side = np.nonzero(degree[mesh.ends[bridges]] == 1)
    if len(row):
        feet = mesh.xy[mesh.ends[bridges[row], side]]
        near = SegmentIndex.between(feet, feet).nearest(xy, progress)
        found.append(replace(near, segment=bridges[row[near.segment]], share=side[near.segment]))
    if not found:
        return None
    spots = reduce(Spots.plus, found)
    return spots.take(least_of_each(spots.point, spots.metres))


def walking_snapper(
    trucks: Snapper, water_edges: Array, roads: Components, progress: Progress
) -> Snapper:
    """Roads and footpaths that lead to water. `roads` are the components without footpaths."""
    mesh, every = trucks.mesh, np.ones(len(trucks.among), bool)
    joined = roads if trucks.among.all() else connected_components(mesh, every, progress, roads)
    usable = joined.holding(water_edges)
    island = ~usable & ~joined.is_stub
    return Snapper.of(mesh, every, trucks.limit_m, usable, every, every, island=island)
