"""Which edges meet at a vertex."""

from __future__ import annotations

import numpy as np

from ..util.arrays import Array, offsets_of, ranges, sort_order
from ..util.progress import Progress


class Incidence:
    """Of the edges where `among` is set. Its table is made when first needed."""

    def __init__(self, ends: Array, among: Array) -> None:
        self._ends, self._among = ends, among
        self._table: tuple[Array, Array] | None = None

    def edges_at(self, vertices: Array, progress: Progress) -> tuple[Array, Array]:
        """Rows of the place in `vertices`, and an edge there. Each must have one."""
        if not len(vertices):
            return vertices, vertices
        first, edges = self._table = self._table or self._sorted(progress)
        counts = first[vertices + 1] - first[vertices]
        return np.arange(len(vertices)).repeat(counts), edges[ranges(first[vertices], counts)]

    def _sorted(self, progress: Progress) -> tuple[Array, Array]:
        progress.tick()
        vertex = self._ends.compress(self._among, axis=0).ravel()
        first = offsets_of(np.bincount(vertex))
        order = sort_order(vertex, progress)
        order >>= 1
        return first, np.flatnonzero(self._among).astype(np.int32)[order]
