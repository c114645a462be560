"""Many lines in two flat arrays, which stays quick at half a million roads."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from .arrays import Array, offsets_of, ranges


@dataclass(frozen=True, eq=False)
class Lines:
    lonlat: Array  # [vertex, 2], WGS 84 degrees
    offsets: Array  # [line + 1]: line i is lonlat[offsets[i]:offsets[i + 1]]

    @classmethod
    def of(cls, lines: Iterable[Array]) -> Lines:
        """From sequences of (longitude, latitude)."""
        parts = [np.asarray(line, float).reshape(-1, 2) for line in lines]
        lonlat = np.concatenate(parts) if parts else np.empty((0, 2))
        return cls(lonlat, offsets_of([len(part) for part in parts]))

    def __len__(self) -> int:
        return len(self.offsets) - 1

    def __getitem__(self, line: int) -> Array:
        return self.lonlat[self.offsets[line] : self.offsets[line + 1]]

    def take(self, lines: Array) -> Lines:
        starts = self.offsets[:-1][lines]
        counts = self.offsets[1:][lines] - starts
        return Lines(self.lonlat.take(ranges(starts, counts), 0), offsets_of(counts))

    def segments(self) -> tuple[Array, Array]:
        """Each straight segment's first vertex (its second is the next one), and its line."""
        counts = np.maximum(np.diff(self.offsets) - 1, 0)
        return ranges(self.offsets[:-1], counts), np.repeat(np.arange(len(self)), counts)
