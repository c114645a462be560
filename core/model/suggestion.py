"""Which plan is suggested under measure 5. The search keeps it, and the dialog opens on it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..util.arrays import Array

#: Within 3% of the most people, or of the most need met, counts as just as good.
_NEARLY = 0.97


class BestSupplies(NamedTuple):
    """Places among the plans, one for each step of the rule."""

    most_expected: int
    most_met: int  # among those that have nearly the most people expected
    suggested: int  # the least driving among those that are nearly best on both


def best_supplies(people_expected: Array, need_met: Array, drive_h: Array) -> BestSupplies:
    """Each figure breaks the ties of the one before it, so the plans' order does not count."""
    expected, met, drive_h = (each.round(9) for each in (people_expected, need_met, drive_h))
    kept = expected >= _NEARLY * expected.max()
    most_met = np.lexsort((drive_h, -met, ~kept))[0]
    kept &= met >= _NEARLY * met[most_met]
    return BestSupplies(
        int(np.lexsort((drive_h, -met, -expected))[0]),
        int(most_met),
        int(np.lexsort((-met, drive_h, ~kept))[0]),
    )
