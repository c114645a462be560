"""Array idioms that numpy has no name for."""

from __future__ import annotations

from typing import Any

import numpy as np

#: Any numpy array. Comments at each use give its shape and unit.
Array = Any


def offsets_of(counts: Array) -> Array:
    """Where each run starts, and where the last one ends, for runs of these lengths."""
    return np.concatenate([[0], np.cumsum(counts)]).astype(np.int64)


def ranges(starts: Array, counts: Array) -> Array:
    """The ranges from each start, of each count, end to end."""
    offsets = offsets_of(counts)
    return np.arange(offsets[-1]) + np.repeat(starts - offsets[:-1], counts)


def least_of_each(groups: Array, values: Array) -> Array:
    """The index of the least value in each group, in order of group. The first wins a tie."""
    order = np.lexsort((values, groups))
    return order[np.diff(groups[order], prepend=-1) != 0]
