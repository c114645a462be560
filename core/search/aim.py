"""What one local search strives for: a single figure, in minutes of driving."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..util.arrays import Array
from .chance import Chance
from .draft import Draft
from .leg_costs import FORBIDDEN
from .staircase import Staircase

# These four are shares of the front's span of access.
_SLOPE_REACH = 0.08
_ROAMING_SHIFT = 0.1
_ROAMING_WIDTH = 0.15
_POLISHING_WIDTH = 0.05
#: How often a plan at an end of the front pushes that end further.
_PUSH = 0.7
#: How often the fine for a limit is light: the best plans within it can lie across some beyond.
_LENIENT = 0.35


@dataclass(frozen=True)
class Aim:
    """Access has a price that rises as it passes the target, which holds a plan in its place."""

    price: float
    target: float = 0.0
    #: How far from the target the price has doubled, or gone.
    width: float = math.inf
    #: The cost of lacking all coverage, and of being twice over a limit.
    per_coverage: float = 0.0
    per_excess: float = 0.0

    def access_cost(self, access: float) -> float:
        off = max(access - self.target, -self.width)
        return self.price * off * (1 + off / (2 * self.width))

    def price_at(self, access: float) -> float:
        return self.price * max(0.0, 1 + (access - self.target) / self.width)


def choose_aim(
    draft: Draft,
    parent_access: float,
    staircase: Staircase,
    front: Array,
    chance: Chance,
    roam: bool,
) -> Aim:
    """Access is priced at the slope of the front. A roaming aim is set a little aside."""
    access = draft.sites.service.access
    size = 1 + (draft.cost if draft.cost < FORBIDDEN else draft.drive_min)
    span = (float(np.ptp(front[:, 1])) if len(front) else 0) or access or 1
    price = staircase.slope(access, _SLOPE_REACH * span) or size / span * chance.factor(10)
    per_coverage = per_excess = 10 * size
    if not len(front):  # nothing fits yet: try each way out in turn
        per_coverage *= chance.pick((0.03, 1, 1000))
    elif chance.uniform() < _LENIENT:
        per_excess = 0.1 * size * chance.factor(5)
    if len(staircase.access) > 1 and chance.uniform() < _PUSH:
        if parent_access <= staircase.access[0]:
            return Aim(1000 * price, access, math.inf, 1000 * per_coverage, 1000 * per_excess)
        if parent_access >= staircase.access[-1]:
            # A fine near what coverage costs to provide lets it cross to other districts.
            return Aim(price / 100, access, math.inf, 4 * size * chance.factor(2.5), per_excess)
    if not roam:
        return Aim(price, access, _POLISHING_WIDTH * span, per_coverage, per_excess)
    target = access + _ROAMING_SHIFT * span * (2 * chance.uniform() - 1)
    width = _ROAMING_WIDTH * span * chance.factor(3)
    return Aim(price * chance.factor(2), target, width, per_coverage, per_excess)
