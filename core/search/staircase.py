"""The front as one stance sees it: the least cost for each access."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections import deque

import numpy as np

from ..util.arrays import Array
from ..util.pareto import TOLERANCE
from .draft import Draft
from .leg_costs import LegCosts
from .problem import LegOptions

#: Where risks add up, a draft this share above its step is still worth enriching.
_NEAR_MISS = 0.12


class Staircase:
    """A local search reads its prices from this, and adds the drafts that beat it."""

    def __init__(self, front: Array, costs: LegCosts, legs: LegOptions) -> None:
        risk, access, drive_h = front.T
        cost = 60 * drive_h + costs.price * risk
        if not legs.additive:
            cost[risk > legs.risk_values[costs.stance]] = np.inf
        order = np.lexsort((cost, access))
        steps = order[cost[order] < np.minimum.accumulate(np.append(np.inf, cost[order][:-1]))]
        self._rows: list[int] = steps.tolist()
        self.access: list[float] = access[steps].tolist()
        self.cost: list[float] = cost[steps].tolist()
        self._drafts: list[Draft | None] = [None] * len(steps)
        # One price for risk hides the plans in the hollows of the front, just above these steps.
        self._near = 1 + _NEAR_MISS if legs.additive else 1 - TOLERANCE
        self._near_misses: deque[Draft] = deque(maxlen=30)

    def _cost_at(self, access: float) -> float:
        step = bisect_right(self.access, access * (1 + 1e-9))
        return self.cost[step - 1] if step else math.inf

    def is_neared_by(self, access: float, cost: float) -> bool:
        return cost < self._cost_at(access) * self._near

    def add(self, access: float, cost: float, draft: Draft) -> None:
        """For a draft that nears it."""
        if cost >= self._cost_at(access) * (1 - TOLERANCE):
            self._near_misses.append(draft)
            return
        first = last = bisect_left(self.access, access)
        while last < len(self.cost) and self.cost[last] >= cost:
            last += 1
        self.access[first:last], self.cost[first:last] = [access], [cost]
        self._drafts[first:last] = [draft]

    def news(self, most: int) -> list[Draft]:
        """An even choice among the drafts that are now steps, and then the latest near misses."""
        drafts = [draft for draft in self._drafts if draft]
        places = np.linspace(0, len(drafts) - 1, min(most, len(drafts))).round()
        return [drafts[int(place)] for place in places] + list(reversed(self._near_misses))

    def best_near(self, access: float, reach: float) -> int:
        """The front's row that bulges most within reach of this access; at an end, the end's."""
        step = bisect_right(self.access, access * (1 + TOLERANCE)) - 1
        if not 0 < step < len(self.access) - 1:
            return self._rows[max(0, step)]
        price = self.slope(access, 4 * reach) or 0.0
        first = min(step, bisect_left(self.access, access - reach))
        near = range(first, max(step + 1, bisect_right(self.access, access + reach)))
        return self._rows[min(near, key=lambda step: self.cost[step] + price * self.access[step])]

    def slope(self, access: float, reach: float) -> float | None:
        """The cost of a unit of access, from `reach` below this access to as far above."""
        low = max(0, bisect_right(self.access, access - reach) - 1)
        high = min(len(self.access) - 1, bisect_left(self.access, access + reach))
        if high <= low:
            return None
        return (self.cost[low] - self.cost[high]) / (self.access[high] - self.access[low])
