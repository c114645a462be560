"""Array idioms that numpy has no name for."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

# Comments at each use give an array's shape and unit. numpy 1.20 cannot subscript it at run time.
if TYPE_CHECKING:
    Array = np.ndarray[Any, np.dtype[Any]]
else:
    Array = np.ndarray


def offsets_of(counts: Array | Sequence[int]) -> Array:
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


def sort_order(keys: Array) -> Array:
    """A stable argsort of whole numbers from 0, quicker where each has room for its row's bits."""
    row_bits = len(keys).bit_length()
    if int(keys.max(initial=0)).bit_length() + row_bits > 63:
        return np.argsort(keys, kind="stable")
    packed = keys.astype(np.int64) << row_bits | np.arange(len(keys))
    packed.sort()
    return packed & ((1 << row_bits) - 1)
