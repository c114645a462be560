"""Strings edges together between the vertices where something happens."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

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

    @cached_property
    def tail(self) -> Array:
        return self.start[self.offsets[:-1]]

    @cached_property
    def head(self) -> Array:
        return self.end[self.offsets[1:] - 1]

    def total(self, by_row: Array) -> Array:
        return np.add.reduceat(by_row, self.offsets[:-1])

    def highest(self, by_row: Array) -> Array:
        return np.maximum.reduceat(by_row, self.offsets[:-1])

    def lines(self, lonlat: Array) -> Lines:
        vertices = np.insert(self.start, self.offsets[1:], self.head)
        return Lines(lonlat.take(vertices, axis=0), self.offsets + np.arange(len(self) + 1))

    def split(self, starts: Array, kept: Array) -> Chains:
        """Also broken before the rows `starts`, with only the rows `kept`. Both are [row] bool."""
        starts = starts.copy()
        starts[self.offsets[:-1]] = True
        starts[1:] |= ~kept[:-1]
        offsets = np.append(np.flatnonzero(starts[kept]), np.count_nonzero(kept))
        columns = self.edge, self.against, self.start, self.end
        edge, against, start, end = (column[kept] for column in columns)
        return Chains(edge, against, start, end, offsets)

    def of_edges(self, edge_count: int) -> Array:
        """Each edge's chain, or -1."""
        chain = np.full(edge_count, -1)
        chain[self.edge] = np.repeat(np.arange(len(self)), np.diff(self.offsets))
        return chain


def chain_up(ends: Array, among: Array, breaks: Array, progress: Progress) -> Chains:
    """Chains of the edges `among` [edge], broken at junctions, dead ends and vertices `breaks`."""
    edges = np.flatnonzero(among)
    # Half-edge 2e runs along edge e, and 2e + 1 against it.
    start = ends.take(edges, axis=0).ravel()
    passes = np.bincount(start, minlength=breaks.max(initial=0) + 1) == 2
    passes[breaks] = False
    progress.tick()
    rows, counts = _in_order(start, passes, progress)
    progress.tick()
    if len(rows) < len(edges):
        # What is left lies on rings, which have no end to start from.
        on_ring = np.ones(len(start), bool)
        on_ring[rows] = on_ring[rows ^ 1] = False
        ring = np.flatnonzero(on_ring)
        passes[
            _lowest_on_rings(start[ring], _successors(start[ring], passes, progress), progress)
        ] = False
        ring_rows, ring_counts = _in_order(start[ring], passes, progress)
        rows, counts = np.append(rows, ring[ring_rows]), np.append(counts, ring_counts)
    return Chains(edges[rows >> 1], rows & 1, start[rows], start[rows ^ 1], offsets_of(counts))


def _in_order(start: Array, passes: Array, progress: Progress) -> tuple[Array, Array]:
    """The half-edges of the chains that have ends, chain after chain, and how many each has."""
    ahead, first = _successors(start, passes, progress), np.flatnonzero(~passes[start])
    last, counts = first.copy(), np.ones(len(first), np.int64)
    for steps, (chain, half) in enumerate(_follow(first, ahead, progress), 1):
        last[chain], counts[chain] = half, steps
    # Every chain was followed both ways. Keep one of them.
    kept = last < first ^ 1
    offsets = offsets_of(counts[kept])
    rows = np.empty(offsets[-1], np.int64)
    for step, (chain, half) in enumerate(_follow(first[kept], ahead, progress)):
        rows[offsets[chain] + step] = half
    return rows, counts[kept]


def _successors(start: Array, passes: Array, progress: Progress) -> Array:
    """[half-edge] the next of its chain, or -1."""
    half = np.flatnonzero(passes[start])
    vertex = start[half]
    # Two half-edges leave each of these vertices. Whichever is written here, the other finds it.
    leaving = np.empty(len(passes), np.int64)
    leaving[vertex] = half
    progress.tick()
    other = leaving[vertex]
    finds = np.flatnonzero(other != half)
    one, other = half[finds], other[finds]
    progress.tick()
    ahead = np.full(len(start), -1)
    ahead[one ^ 1], ahead[other ^ 1] = other, one
    return ahead


def _follow(first: Array, ahead: Array, progress: Progress) -> Iterator[tuple[Array, Array]]:
    """Step by step, the chains that still go on and the half-edge that each has come to."""
    chain: Array = np.arange(len(first))
    half = first
    while len(chain):
        progress.tick()
        yield chain, half
        half = ahead[half]
        goes_on = np.flatnonzero(half >= 0)
        chain, half = chain[goes_on], half[goes_on]


def _lowest_on_rings(start: Array, ahead: Array, progress: Progress) -> Array:
    """[half-edge] the lowest vertex of its ring, by pointer doubling."""
    lowest = start
    for _ in range(len(start).bit_length()):
        progress.tick()
        lowest, ahead = np.minimum(lowest, lowest[ahead]), ahead[ahead]
    return lowest
