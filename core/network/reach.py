"""Which roads a truck or a walker can use, seen from one place."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..util.arrays import Array
from ..util.progress import Progress
from .components import also_joining, connected, strongly_connected
from .mesh import Mesh

#: An unconnected component up to this long is a digitising error; a longer one is an island.
STUB_M = 2000.0


@dataclass(frozen=True, eq=False)
class Components:
    """A division of the edges into connected components."""

    of_vertex: Array
    of_edge: Array  # -1 for an edge in no component
    metres: Array  # [component]

    @property
    def longest(self) -> int:
        return int(self.metres.argmax())

    def holding(self, edges: Array) -> Array:
        """[edge] whether it lies in the same component as one of these."""
        held = np.zeros(len(self.metres) + 1, bool)
        held[self.of_edge[edges]] = True
        return held[self.of_edge]

    @cached_property
    def is_stub(self) -> Array:
        """[edge]"""
        return np.append(self.metres <= STUB_M, True)[self.of_edge]


class RoundTrips(NamedTuple):
    """Strongly connected components for trucks, as more and more roads are barred."""

    drawn: Components  # every drivable road
    open: Components  # less those that are closed
    allowed: Components  # and less those above the hazard limit


def round_trips(mesh: Mesh, max_hazard: float, progress: Progress) -> RoundTrips:
    drawn = is_open = round_trip_components(mesh, mesh.drivable, progress)
    if mesh.closed.any():
        is_open = round_trip_components(mesh, mesh.drivable & ~mesh.closed, progress)
    allowed, too_hazardous = is_open, mesh.above(max_hazard)
    if too_hazardous.any():
        among = mesh.drivable & ~mesh.closed & ~too_hazardous
        allowed = round_trip_components(mesh, among, progress)
    return RoundTrips(drawn, is_open, allowed)


def connected_components(
    mesh: Mesh, among: Array, progress: Progress, finer: Components | None = None
) -> Components:
    """Whatever the direction. It is quicker from components of fewer of these edges."""
    if finer is None:
        label = connected(len(mesh.lonlat), *_ends(mesh, among), progress)
    else:
        label = also_joining(finer.of_vertex, *_ends(mesh, among & (finer.of_edge < 0)), progress)
    progress.tick()
    return _components(mesh, among, label)


def round_trip_components(mesh: Mesh, among: Array, progress: Progress) -> Components:
    """Edges between which a truck can drive there and back."""
    progress.tick()
    allowed = np.isfinite(mesh.minutes).compress(among, axis=0)
    label = strongly_connected(len(mesh.lonlat), *_ends(mesh, among), allowed, progress)
    progress.tick()
    return _components(mesh, among, label)


def _ends(mesh: Mesh, among: Array) -> tuple[Array, Array]:
    return mesh.ends[:, 0][among], mesh.ends[:, 1][among]


def _components(mesh: Mesh, among: Array, of_vertex: Array) -> Components:
    one, other = of_vertex[mesh.ends].T
    inside = among & (one == other)
    metres = np.bincount(one, mesh.metres * inside)
    return Components(of_vertex, np.where(inside, one, -1), metres)
