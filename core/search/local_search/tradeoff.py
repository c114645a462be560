"""The front as one risk parameter sees it: a two-objective Pareto front of access and cost."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections import deque

import numpy as np

from ...util.arrays import Array
from ...util.pareto import TOLERANCE, two_objective_front
from ..evaluation.leg_costs import LegCosts
from .state import State

#: One price for risky sections hides the plans in the hollows of the front, so a state this
#: share above it is still worth enriching.
_NEAR_MISS = 0.12


class Tradeoff:
    """A local search reads its prices from this, and adds the states that improve on it."""

    def __init__(self, front: Array, costs: LegCosts) -> None:
        risk, access, drive_h = front.T
        cost = np.where(risk > costs.threshold, np.inf, 60 * drive_h + costs.risk_price * risk)
        rows = two_objective_front(access, cost)
        self._rows: list[int] = rows.tolist()
        self.access: list[float] = access[rows].tolist()
        self.cost: list[float] = cost[rows].tolist()
        self._states: list[State | None] = [None] * len(rows)
        prices_sections = costs.risk_price and not costs.litre_price
        self._near = 1 + _NEAR_MISS if prices_sections else 1 - TOLERANCE
        self._near_misses: deque[State] = deque(maxlen=30)

    def _cost_at(self, access: float) -> float:
        step = bisect_right(self.access, access * (1 + 1e-9))
        return self.cost[step - 1] if step else math.inf

    def is_neared_by(self, access: float, cost: float) -> bool:
        return cost < self._cost_at(access) * self._near

    def add(self, access: float, cost: float, state: State) -> None:
        """For a state that nears it."""
        if cost >= self._cost_at(access) * (1 - TOLERANCE):
            self._near_misses.append(state)
            return
        first = last = bisect_left(self.access, access)
        while last < len(self.cost) and self.cost[last] >= cost:
            last += 1
        self.access[first:last], self.cost[first:last] = [access], [cost]
        self._states[first:last] = [state]

    def improving(self, most: int) -> list[State]:
        """An even choice among the states that are now on it, and then the latest near misses."""
        states = [state for state in self._states if state]
        places = np.linspace(0, len(states) - 1, min(most, len(states))).round()
        return [states[int(place)] for place in places] + list(reversed(self._near_misses))

    def knee_near(self, access: float, reach: float) -> int:
        """The front's row that is the knee point within reach of this access, or the end's."""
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
