"""Picks candidate sites from too many population points."""

from __future__ import annotations

import numpy as np

from ..util.arrays import Array, least_of_each
from ..util.progress import Progress
from .spatial import SegmentIndex

_ROUNDS = 6


def spread_by_people(xy: Array, people: Array, count: int, progress: Progress) -> Array:
    """Up to `count` of the points, denser where more people live, with no group left far off."""
    # By place, so that the order of the features does not matter.
    order = np.lexsort(xy.round(2).T)
    xy, people = xy[order], people[order] + 1e-9
    chosen = [int(people.argmax())]
    x, y = xy.T.copy()
    weighted = people * ((x - x[chosen[0]]) ** 2 + (y - y[chosen[0]]) ** 2)
    while len(chosen) < count and weighted.max() > 0:
        progress.tick()
        chosen.append(pick := int(weighted.argmax()))
        np.minimum(weighted, people * ((x - x[pick]) ** 2 + (y - y[pick]) ** 2), out=weighted)
    # Farthest-point sampling picks the rims of settlements. Lloyd's algorithm centres the picks.
    picks = np.array(chosen)
    for _ in range(_ROUNDS):
        group = SegmentIndex.between(xy[picks], xy[picks]).nearest(xy, progress).segment
        weights = np.bincount(group, people)[group]
        centre = np.column_stack(
            [np.bincount(group, people * axis)[group] / weights for axis in xy.T]
        )
        picks = least_of_each(group, np.hypot(*(xy - centre).T).round(3))
    return np.sort(order[picks])
