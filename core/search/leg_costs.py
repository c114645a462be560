"""The matrices that routes are planned on: one for each stance towards risk.

Where a plan's risk is its highest leg, a stance is the highest rank allowed. Where risks add up,
it is a place on a ladder of prices, in minutes for each risky section.
"""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Callable
from functools import lru_cache
from typing import Any

import numpy as np

from ..model.plan import DEPOT
from ..util.arrays import Array
from .problem import LegOptions

#: The cost of a leg above the stance's rank. It is finite, so that a search can work its way out.
FORBIDDEN = 1e9
#: Prices of a risky section, safest first, in units of the mean minutes between two of them.
_PRICES = (100, 12, 5, 2.5, 1.4, 0.8, 0.4, 0.2, 0.1, 0.05, 0.02, 1e-5)
#: How many matrix entries to keep at hand, over all stances.
_KEPT_ENTRIES = 1_500_000


class LegCosts:
    """Arrays [from, to], and their rows as lists, which Python indexes far faster."""

    def __init__(self, stance: int, cost: Array, minutes: Array, price: float = 0.0) -> None:
        self.stance, self.cost, self.minutes, self.price = stance, cost, minutes, price
        allowed = cost < FORBIDDEN
        #: [stop] whether a truck can get there and back, if need be by way of other stops.
        self.usable = _reached(allowed) & _reached(allowed.T)
        self.out_and_back = cost[DEPOT] + cost[:, DEPOT]
        self.out_and_back_min = minutes[DEPOT] + minutes[:, DEPOT]
        among_usable = allowed | ~self.usable | ~self.usable[:, None]
        #: Whether cost and minutes are the same thing, between usable stops.
        self.plain = not price and bool(among_usable.all())
        self.cost_from: list[Any] = [None] * len(cost)
        self.cost_to: list[Any] = [None] * len(cost)
        self.minutes_from = self.cost_from if self.plain else self.cost_from.copy()
        self.list_rows(DEPOT)

    def list_rows(self, stop: int) -> None:
        """Call this before a stop is routed."""
        if self.cost_from[stop] is None:
            self.cost_from[stop] = self.cost[stop].tolist()
            self.cost_to[stop] = self.cost[:, stop].tolist()
            if not self.plain:
                self.minutes_from[stop] = self.minutes[stop].tolist()


def _reached(allowed: Array) -> Array:
    reached = np.zeros(len(allowed), bool)
    reached[DEPOT] = True
    fresh = reached
    while fresh.any():
        fresh = allowed[fresh].any(axis=0) & ~reached
        reached = reached | fresh
    return reached


class Stances:
    """Numbered from 0, the safest, to `boldest`."""

    def __init__(self, legs: LegOptions, tick: Callable[[], None]) -> None:
        self.legs = legs
        if legs.additive:
            sections = legs.risk_rank[-1]
            risky_min = float(legs.minutes[-1][sections > 0].sum())
            unit_min = risky_min / int(sections.sum()) if risky_min else 1.0
            self.prices = [unit_min * price for price in _PRICES]
            self.priced_options = _cheapest_options(legs, self.prices, tick)
            self.boldest = len(self.prices) - 1
        else:
            tops = []
            for minutes, ranks in zip(legs.minutes, legs.risk_rank):
                tick()
                tops.append(int((ranks * np.isfinite(minutes)).max()))
            self._top_ranks = np.maximum.accumulate(tops).tolist()
            self.boldest = self._top_ranks[-1]
        kept = min(128, max(2, _KEPT_ENTRIES // legs.minutes[0].size))
        self.costs = lru_cache(kept)(self._priced if legs.additive else self._capped)

    def of_risk(self, risk: float) -> int:
        """The boldest stance that a plan of this risk may need."""
        if self.legs.additive:
            return self.boldest
        return min(self.boldest, bisect_right(self.legs.risk_values, risk * (1 + 1e-9)) - 1)

    def _priced(self, stance: int) -> LegCosts:
        options, price = self.priced_options[stance][None], self.prices[stance]
        minutes = np.take_along_axis(self.legs.minutes, options, 0)[0].astype(float)
        sections = np.take_along_axis(self.legs.risk_rank, options, 0)[0]
        return LegCosts(stance, minutes + price * sections.astype(float), minutes, price)

    def _capped(self, stance: int) -> LegCosts:
        option = max(0, bisect_right(self._top_ranks, stance) - 1)
        minutes, ranks = self.legs.minutes[option].astype(float), self.legs.risk_rank[option]
        missing = np.isinf(minutes)
        minutes[missing] = self.legs.minutes[-1][missing]
        forbidden = missing | (ranks > stance)
        return LegCosts(stance, minutes + FORBIDDEN * forbidden, minutes)


def _cheapest_options(legs: LegOptions, prices: list[float], tick: Callable[[], None]) -> Array:
    """[price, from, to] the option with the least minutes + price x risky sections."""
    size = legs.minutes[0].size
    options = np.zeros((len(prices), size), np.min_scalar_type(len(legs.minutes)))
    least = np.full(options.shape, np.inf)
    before = np.full(size, np.inf)
    for option, (minutes, sections) in enumerate(zip(legs.minutes, legs.risk_rank)):
        tick()
        new = np.flatnonzero(minutes.ravel() < before)
        before = minutes.ravel()
        new_minutes, new_sections = before[new].astype(float), sections.ravel()[new]
        for place, price in enumerate(prices):
            cost = new_minutes + price * new_sections
            cheaper = cost < least[place, new]
            least[place, new[cheaper]] = cost[cheaper]
            options[place, new[cheaper]] = option
    return options.reshape(len(prices), *legs.minutes[0].shape)
