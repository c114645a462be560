"""Strings edges together between the vertices where something happens."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..util.arrays import Array, offsets_of
from ..util.lines import Lines
from ..util.progress import Progress


@dataclass(frozen=True, eq=False)
class Chains:
    """Chain c runs over rows offsets[c]:offsets[c + 1]."""

    edge: Array  # [row]
    against: Array  # [row] 1 where the chain runs against the edge's own direction
    start: Array  # [row] vertex
    end: Array  # [row] vertex
    offsets: Array

    def __len__(self) -> int:
        return len(self.offsets) - 1

    @property
    def tail(self) -> Array:
        return self.start[self.offsets[:-1]]

    @property
    def head(self) -> Array:
        return self.end[self.offsets[1:] - 1]

    def total(self, by_row: Array) -> Array:
        return np.add.reduceat(by_row, self.offsets[:-1])

    def highest(self, by_row: Array) -> Array:
        return np.maximum.reduceat(by_row, self.offsets[:-1])

    def lines(self, lonlat: Array) -> Lines:
        vertices = np.insert(self.start, self.offsets[1:], self.head)
        return Lines(lonlat[vertices], self.offsets + np.arange(len(self) + 1))

    def of_edges(self, edge_count: int) -> Array:
        """Each edge's chain, or -1."""
        chain = np.full(edge_count, -1)
        chain[self.edge] = np.repeat(np.arange(len(self)), np.diff(self.offsets))
        return chain


def chain_up(ends: Array, among: Array, breaks: Array, progress: Progress) -> Chains:
    """Chains of the edges `among` [edge], broken at junctions, dead ends and vertices `breaks`."""
    edges = np.flatnonzero(among)
    # Half-edge 2e runs along edge e, and 2e + 1 against it.
    start, end = ends[edges].ravel(), ends[edges, ::-1].ravel()
    passes = np.bincount(start, minlength=ends.max(initial=0) + 1) == 2
    passes[breaks] = False
    last, to_go, lowest, on_ring = _follow(start, end, passes, progress)
    if len(on_ring):
        passes[lowest[on_ring]] = False
        last, to_go, _, _ = _follow(start, end, passes, progress)
    # Every chain was followed both ways. Keep one of them.
    kept = np.flatnonzero(last < last[np.arange(len(last)) ^ 1])
    counts = np.bincount(last[kept], minlength=len(last))
    rows = np.empty_like(kept)
    rows[np.cumsum(counts)[last[kept]] - 1 - to_go[kept]] = kept
    return Chains(
        edges[rows // 2], rows % 2, start[rows], end[rows], offsets_of(counts[counts > 0])
    )


def _follow(
    start: Array, end: Array, passes: Array, progress: Progress
) -> tuple[Array, Array, Array, Array]:
    """For each half-edge: its chain's last one, the steps to it, and the lowest vertex ahead.

    Pointer doubling. Also gives the half-edges that never arrive, because they lie on a ring.
    """
    half = np.arange(len(start))
    # Where two half-edges leave a vertex, their sum less the way back is the way on.
    leaving = np.bincount(start, half, len(passes)).astype(np.int64)
    goes_on = passes[end]
    ahead = np.where(goes_on, leaving[end] - (half ^ 1), half)
    to_go, lowest = goes_on.astype(np.int64), end.copy()
    active = half[goes_on[ahead]]
    for _ in range(len(half).bit_length()):
        progress.tick()
        target = ahead[active]
        to_go[active] += to_go[target]
        lowest[active] = np.minimum(lowest[active], lowest[target])
        ahead[active] = ahead[target]
        active = active[goes_on[ahead[active]]]
    return ahead, to_go, lowest, active
