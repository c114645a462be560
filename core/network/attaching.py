"""Attaches the depot, sites and villages to the nearest usable place on a road."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..geodesy import metres_between, on_earth
from ..progress import Progress
from ..text import tr, whole
from .mesh import Mesh
from .reach import joined_pieces, round_trip_pieces

#: How much farther than its nearest road a point may attach, when that road is on an island or
#: behind a closure. Any farther, and the straight line would cross whatever cuts the road off.
_PAST_ISLAND_M, _PAST_CLOSURE_M = 500.0, 100.0


class Outcome(IntEnum):
    ATTACHED = 0
    MOVED = 1  # attached, though not to the nearest road
    TOO_FAR = 2
    ISLAND = 3
    CLOSED = 4


@dataclass(frozen=True, eq=False)
class Attached:
    edge: Array  # [point]
    share: Array
    metres: Array  # to that place; for a point left out, to the nearest road
    outcome: Array

    @property
    def usable(self) -> Array:
        return self.outcome <= Outcome.MOVED


@dataclass(frozen=True, eq=False)
class Ground:
    """The edges that one kind of point may attach to, and why not to the others."""

    mesh: Mesh
    among: Array  # [edge] what counts as a road for these points
    usable: Array  # [edge]
    island: Array  # [edge]
    behind_closure: Array  # [edge]
    limit_m: float

    def attach(self, lonlat: Array, progress: Progress) -> Attached:
        edge, share, metres = self._nearest(self.among, lonlat, progress)
        outcome = np.where(metres > self.limit_m, Outcome.TOO_FAR, Outcome.ATTACHED)
        astray = np.flatnonzero(~self.usable[edge] & (metres <= self.limit_m))
        if len(astray):
            barred, island = self.behind_closure[edge[astray]], self.island[edge[astray]]
            extra_m = np.select([barred, island], [_PAST_CLOSURE_M, _PAST_ISLAND_M], np.inf)
            other = self._nearest(self.usable, lonlat[astray], progress)
            moves = other[2] <= np.minimum(metres[astray] + extra_m, self.limit_m)
            outcome[astray] = np.select(
                [moves, barred], [Outcome.MOVED, Outcome.CLOSED], Outcome.ISLAND
            )
            for column, values in zip((edge, share, metres), other):
                column[astray[moves]] = values[moves]
        return Attached(edge, share, metres, outcome)

    def refuse_if_all_miss(self, what: str, lonlat: Array, found: Attached) -> None:
        """Raise if no point is near a road, and say so if their axes look swapped."""
        if (found.outcome != Outcome.TOO_FAR).any():
            return
        swapped = self._nearest(self.among, lonlat[:1000, ::-1], Progress())[2]
        if (swapped <= self.limit_m).mean() >= 0.5:
            cure = tr("Latitude and longitude seem to be swapped: exchange the X and Y fields.")
        elif np.isfinite(found.metres.min()):
            cure = tr(
                "The nearest road is {km} km away. Check the layer's coordinates and CRS, add "
                'the missing roads, or raise "Farthest from a road".'
            ).format(km=kilometres(found.metres.min()))
        else:
            cure = tr("The coordinates are not on Earth. Give the layer its true CRS.")
        raise InputError(f"{what} {cure}")

    def _nearest(
        self, among: Array, lonlat: Array, progress: Progress
    ) -> tuple[Array, Array, Array]:
        real = on_earth(lonlat)
        lonlat = np.where(real[:, None], lonlat, self.mesh.plane.centre)
        spots = self.mesh.index(among).nearest(self.mesh.plane.project(lonlat), progress)
        metres = metres_between(lonlat, self.mesh.place(spots.segment, spots.share))
        return spots.segment, spots.share, np.where(real, metres, np.inf)


def kilometres(metres: float) -> str:
    return f"{metres / 1000:.2g}" if metres < 9950 else whole(metres / 1000)


def attach_depot(
    mesh: Mesh, lonlat: Array, limit_m: float, progress: Progress
) -> tuple[Attached, Ground]:
    """The depot's place, and the ground for sites: what a truck reaches from it and back."""
    drivable = mesh.drivable
    is_open = drivable & ~mesh.closed
    now = round_trip_pieces(mesh, is_open, progress)
    before = round_trip_pieces(mesh, drivable, progress) if mesh.closed.any() else now
    if (now.of_edge < 0).all():
        raise InputError(
            tr("No road lets a truck drive out and back. Check the closures and the one-way field.")
        )
    joined = joined_pieces(mesh, drivable, progress)
    nowhere = np.zeros(len(drivable), bool)

    # The depot shuns stubs, but a depot that closures have walled in must stay walled in.
    main = before.of_edge == before.longest
    sound = (now.of_edge >= 0) & (main | ~before.is_stub)
    ground = Ground(
        mesh, drivable, sound if sound.any() else now.of_edge >= 0, nowhere, nowhere, limit_m
    )
    depot = ground.attach(lonlat, progress)
    ground.refuse_if_all_miss(tr("The depot misses the roads."), lonlat, depot)
    if not depot.usable[0]:
        raise InputError(
            tr(
                "The depot's road is closed, one-way or joined to nothing, and no usable road is "
                'near. Move the depot, or run "Check network" and mend the roads.'
            )
        )
    (edge,) = depot.edge
    usable = now.of_edge == now.of_edge[edge]
    island = (joined.of_edge != joined.of_edge[edge]) & ~joined.is_stub
    barred = (before.of_edge == before.of_edge[edge]) & ~usable
    return depot, Ground(mesh, drivable, usable, island, barred, limit_m)


def walking_ground(mesh: Mesh, depot_vertex: int, limit_m: float, progress: Progress) -> Ground:
    """Roads and footpaths that lead to the depot, and so to every stop."""
    every = np.ones(len(mesh.ends), bool)
    joined = joined_pieces(mesh, every, progress)
    usable = joined.of_edge == joined.of_vertex[depot_vertex]
    return Ground(mesh, every, usable, ~usable & ~joined.is_stub, ~every, limit_m)
