"""Array idioms that numpy has no name for."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from .progress import Progress

# Comments at each use give an array's shape and unit. numpy 1.20 cannot subscript it at run time.
if TYPE_CHECKING:
    Array = np.ndarray[Any, np.dtype[Any]]
else:
    Array = np.ndarray

_SORTED_AT_ONCE = 3_000_000


def offsets_of(counts: Array | Sequence[int]) -> Array:
    """Where each run starts, and where the last one ends, for runs of these lengths."""
    offsets = np.zeros(len(counts) + 1, np.int64)
    np.cumsum(counts, dtype=np.int64, out=offsets[1:])
    return offsets


def ranges(starts: Array, counts: Array) -> Array:
    """The ranges from each start, of each count, end to end."""
    offsets = offsets_of(counts)
    return np.arange(offsets[-1]) + np.repeat(starts - offsets[:-1], counts)


def least_of_each(groups: Array, values: Array) -> Array:
    """The index of the least value in each group, in order of group. The first wins a tie."""
    order = np.lexsort((values, groups))
    return order[np.diff(groups[order], prepend=-1) != 0]


def sort_order(keys: Array, progress: Progress) -> Array:
    """The order that sorts whole numbers, found in parts so that Cancel is heard.

    It is stable, and twice as quick, where each key leaves room in 63 bits for its row.
    """
    bounds = list(range(_SORTED_AT_ONCE, len(keys), _SORTED_AT_ONCE))
    parts = [slice(start, start + _SORTED_AT_ONCE) for start in [0, *bounds]]
    row_bits = len(keys).bit_length()
    if keys.min(initial=0) < 0 or int(keys.max(initial=0)).bit_length() + row_bits > 63:
        order = np.argpartition(keys, bounds) if bounds else np.arange(len(keys))
        for part in parts:
            progress.tick()
            order[part] = order[part][np.argsort(keys[order[part]])]
        return order
    order = keys.astype(np.int64)
    order <<= row_bits
    order |= np.arange(len(keys))
    progress.tick()
    if bounds:
        order.partition(bounds)
    for part in parts:
        progress.tick()
        order[part].sort()
    order &= (1 << row_bits) - 1
    return order
