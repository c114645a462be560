"""Which roads a truck or a walker can use, seen from one place."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..progress import Progress
from .components import connected, strongly_connected
from .mesh import Mesh

#: An unconnected piece up to this long is a slip of the digitiser; a longer one is a real island.
STUB_M = 2000.0


@dataclass(frozen=True, eq=False)
class Pieces:
    """A division of the edges into pieces of network."""

    of_vertex: Array
    of_edge: Array  # -1 for an edge in no piece
    metres: Array  # [piece]

    @property
    def longest(self) -> int:
        return int(self.metres.argmax())

    @property
    def is_stub(self) -> Array:
        """[edge]"""
        return (self.of_edge < 0) | (self.metres[self.of_edge] <= STUB_M)


def joined_pieces(mesh: Mesh, among: Array, progress: Progress) -> Pieces:
    """Edges that hang together, whatever their direction."""
    tail, head = mesh.ends[among].T
    return _pieces(mesh, among, connected(len(mesh.lonlat), tail, head, progress))


def round_trip_pieces(mesh: Mesh, among: Array, progress: Progress) -> Pieces:
    """Edges between which a truck can drive there and back."""
    tail, head = mesh.ends[among].T
    allowed = np.isfinite(mesh.minutes[among])
    return _pieces(mesh, among, strongly_connected(len(mesh.lonlat), tail, head, allowed, progress))


def _pieces(mesh: Mesh, among: Array, of_vertex: Array) -> Pieces:
    one, other = of_vertex[mesh.ends.T]
    inside = among & (one == other)
    metres = np.bincount(one[inside], mesh.metres[inside], len(of_vertex))
    return Pieces(of_vertex, np.where(inside, one, -1), metres)
