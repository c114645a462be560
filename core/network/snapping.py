"""Attaches the depot, sites and villages to the nearest usable place on a road."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..util.arrays import Array
from ..util.errors import InputError
from ..util.geodesy import metres_between, on_earth
from ..util.progress import Progress
from ..util.text import distance, tr
from .mesh import SAME_PLACE_M, Mesh
from .reach import Components, joined_components, round_trip_components

#: How much farther than its nearest road a point may attach, when that road is on an island or
#: behind a closure. Any farther, and the straight line would cross whatever cuts the road off.
_PAST_ISLAND_M, _PAST_CLOSURE_M = 500.0, 100.0


class Outcome(IntEnum):
    SNAPPED = 0
    MOVED = 1  # attached, though not to the nearest road
    TOO_FAR = 2
    ISLAND = 3
    CLOSED = 4


@dataclass(frozen=True, eq=False)
class Snapped:
    edge: Array  # [point]
    share: Array
    metres: Array  # to that place; for a point left out, to the nearest road
    outcome: Array

    @property
    def usable(self) -> Array:
        return self.outcome <= Outcome.MOVED


@dataclass(frozen=True, eq=False)
class Snapper:
    """The edges that one kind of point may attach to, and why not to the others."""

    mesh: Mesh
    among: Array  # [edge] what counts as a road for these points
    usable: Array  # [edge]
    island: Array  # [edge]
    behind_closure: Array  # [edge]
    limit_m: float
    #: For sites: the road in the largest part that trucks can drive round, closures aside.
    largest_m: float = 0.0

    def snap(self, lonlat: Array, progress: Progress) -> Snapped:
        edge, share, metres = self._nearest(self.among, lonlat, progress)
        outcome = np.where(metres > self.limit_m, Outcome.TOO_FAR, Outcome.SNAPPED)
        astray = np.flatnonzero(~self.usable[edge] & (metres <= self.limit_m))
        if len(astray):
            # Stubs and traps count for nothing, so one that lies in an area that is cut off must
            # not lead out of it.
            real = self.usable | self.island | self.behind_closure
            beside, _, beside_m = self._nearest(real, lonlat[astray], progress)
            barred = self.behind_closure[beside] & (beside_m <= self.limit_m)
            island = self.island[beside]
            extra_m = np.where(barred, _PAST_CLOSURE_M, _PAST_ISLAND_M * island)
            other = self._nearest(self.usable, lonlat[astray], progress)
            moves = other[2] <= np.minimum(beside_m + extra_m + SAME_PLACE_M, self.limit_m)
            outcome[astray] = np.select(
                [moves, barred], [Outcome.MOVED, Outcome.CLOSED], Outcome.ISLAND
            )
            for column, values in zip((edge, share, metres), other):
                column[astray[moves]] = values[moves]
        return Snapped(edge, share, metres, outcome)

    def refuse_if_all_miss(self, what: str, lonlat: Array, found: Snapped) -> None:
        """Raise if no point is near a road, and say so if their axes look swapped."""
        if (found.outcome != Outcome.TOO_FAR).any():
            return
        swapped = self._nearest(self.among, lonlat[:1000, ::-1], Progress())[2]
        if (swapped <= self.limit_m).mean() >= 0.5:
            cure = tr("Latitude and longitude seem to be swapped: exchange the X and Y fields.")
        elif np.isfinite(found.metres.min()):
            cure = tr(
                "The nearest road is {distance} away. Check the layer's coordinates and CRS, add "
                'the missing roads, or raise "Farthest from a road".'
            ).format(distance=distance(found.metres.min()))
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


def snap_sources(
    mesh: Mesh, lonlat: Array, limit_m: float, progress: Progress
) -> tuple[Snapped, Snapper]:
    """The sources' places, and the snapper for sites: what a truck reaches from one and back."""
    drivable = mesh.drivable
    is_open = drivable & ~mesh.closed
    now = round_trip_components(mesh, is_open, progress)
    before = round_trip_components(mesh, drivable, progress) if mesh.closed.any() else now
    if (now.of_edge < 0).all():
        raise InputError(
            tr("No road lets a truck drive out and back. Check the closures and the one-way field.")
        )
    places = [_depot_place(mesh, now, before, one[None], limit_m, progress) for one in lonlat]
    sources = Snapped(*map(np.concatenate, zip(*(vars(place).values() for place in places))))
    joined = joined_components(mesh, drivable, progress)
    usable = now.holding(sources.edge)
    island = ~joined.holding(sources.edge) & ~joined.is_stub
    own = before.holding(sources.edge)
    # A whole district that one-way rules cut off is no trap to step past.
    island |= ~own & ~before.is_stub
    largest_m = float(before.metres.max())
    return sources, Snapper(mesh, drivable, usable, island, own & ~usable, limit_m, largest_m)


def _depot_place(
    mesh: Mesh,
    now: Components,
    before: Components,
    lonlat: Array,
    limit_m: float,
    progress: Progress,
) -> Snapped:
    """`now` and `before` are the round-trip components with the closures and without."""
    nowhere = np.zeros(len(mesh.ends), bool)
    drives = now.of_edge >= 0
    # The depot shuns stubs, unless there is nothing else near. Stubs are told without the
    # closures, as a depot that these have walled in must stay walled in.
    no_stub = (before.of_edge >= 0) & ((before.of_edge == before.longest) | ~before.is_stub)
    for wanted in (no_stub, before.of_edge >= 0):
        if not (wanted & drives).any():
            continue
        snapper = Snapper(mesh, mesh.drivable, wanted & drives, nowhere, wanted & ~drives, limit_m)
        depot = snapper.snap(lonlat, progress)
        snapper.refuse_if_all_miss(tr("The depot misses the roads."), lonlat, depot)
        if depot.usable[0]:
            return depot
        if depot.outcome[0] == Outcome.CLOSED:
            raise InputError(
                tr(
                    "Closures shut the depot's road, so no truck can leave and return. Open that "
                    "road, or move the depot to one that is open."
                )
            )
    raise InputError(
        tr(
            "The depot's road is one-way with no way back, and no usable road is near. Move the "
            'depot, or run "Check network" and mend the roads.'
        )
    )


def walking_snapper(
    mesh: Mesh, source_vertices: Array, limit_m: float, progress: Progress
) -> Snapper:
    """Roads and footpaths that lead to a source, and so to the stops."""
    every = np.ones(len(mesh.ends), bool)
    joined = joined_components(mesh, every, progress)
    usable = np.isin(joined.of_edge, joined.of_vertex[source_vertices])
    return Snapper(mesh, every, usable, ~usable & ~joined.is_stub, ~every, limit_m)
