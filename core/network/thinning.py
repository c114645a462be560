"""Picks candidate sites from too many population points."""

from __future__ import annotations

import numpy as np

from ..util.arrays import Array, least_of_each
from ..util.progress import Progress

_ROUNDS = 6


def spread_by_people(xy: Array, people: Array, count: int, progress: Progress) -> Array:
    """Up to `count` of the points, denser where more people live, with no group left far off."""
    # By place, so that the order of the features does not matter.
    order = np.lexsort(xy.round(2).T)
    xy, people = xy[order], people[order] + 1e-9
    chosen = [int(people.argmax())]
    metres = np.hypot(*(xy - xy[chosen[0]]).T)
    while len(chosen) < count and metres.max() > 0:
        progress.tick()
        chosen.append(int((np.sqrt(people) * metres).argmax()))
        metres = np.minimum(metres, np.hypot(*(xy - xy[chosen[-1]]).T))
    # Those picks sit at the rims of settlements. Lloyd's rounds move them to where people are.
    picks = np.array(chosen)
    for _ in range(_ROUNDS):
        group = _nearest(xy, xy[picks], progress)
        weights = np.bincount(group, people)[group]
        centre = np.column_stack(
            [np.bincount(group, people * axis)[group] / weights for axis in xy.T]
        )
        picks = least_of_each(group, np.hypot(*(xy - centre).T).round(3))
    return np.sort(order[picks])


def _nearest(xy: Array, centres: Array, progress: Progress) -> Array:
    nearest = []
    for batch in np.array_split(xy, len(xy) * len(centres) // 1_000_000 + 1):
        progress.tick()
        squared = (batch[:, :1] - centres[:, 0]) ** 2 + (batch[:, 1:] - centres[:, 1]) ** 2
        nearest.append(squared.argmin(axis=1))
    return np.concatenate(nearest)
