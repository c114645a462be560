"""How each kind of risk is turned into a cost, and how a plan's paths are varied for it.

A *risk parameter* counts from 0, the safest. Where a plan's risk is its highest leg, it is a
threshold, as in the epsilon-constraint method. Otherwise it picks a price, as in a weighted sum.
"""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Protocol

import numpy as np

from ...util.arrays import Array
from ...util.pareto import two_objective_front
from ..problem import Aggregation, LegOptions, Problem
from .evaluator import Evaluator
from .leg_costs import FORBIDDEN, LegCosts, LevelCosts, MatrixCosts, level_rows

#: Prices of a risky section, in units of the mean minutes between two of them.
_SECTION_PRICES = (100, 12, 5, 2.5, 1.4, 0.8, 0.4, 0.2, 0.1, 0.05, 0.02, 1e-5)
#: Prices of a litre lost, in units of the mean minutes that it takes to bring one.
_LITRE_PRICES = (300, 60, 22, 11, 6.5, 4.2, 2.9, 2, 1.4, 0.95, 0.6, 0.35, 0.15, 1e-3)
#: How many matrix entries to keep at hand, over all parameters.
_KEPT_ENTRIES = 1_500_000
#: Up to this many legs, added risks are combined in every way; beyond, only at each price.
_MOST_LEGS_COMBINED = 40


class RiskModel(Protocol):
    #: The parameter that minds risk least.
    last: int
    costs: Callable[[int], LegCosts]

    def parameter_for(self, risk: float) -> int:
        """The last parameter that a plan of this risk may need."""

    def options(self, plan: Evaluator, parameter: int, levels: Sequence[int]) -> Array:
        """[leg] the paths that a plan was made for. `levels` are those of its routes."""

    def alternatives(self, plan: Evaluator) -> Array:
        """[way, leg] other paths for a plan's legs, from safest to fastest."""

    def parameters_of(self, risk: Array, drive_h: Array, near: int) -> Array:
        """[way] the parameter that suits each of a plan's nondominated ways."""


def risk_model(problem: Problem, tick: Callable[[], None]) -> RiskModel:
    if problem.legs.aggregation is Aggregation.UNMET_NEED:
        return LostLitres(problem)
    if problem.legs.aggregation is Aggregation.SUM:
        return SummedLegs(problem, tick)
    return HighestLeg(problem, tick)


def _cached(make: Callable[[int], LegCosts], legs: LegOptions) -> Callable[[int], LegCosts]:
    return lru_cache(min(128, max(2, _KEPT_ENTRIES // legs.minutes[0].size)))(make)


class HighestLeg:
    def __init__(self, problem: Problem, tick: Callable[[], None]) -> None:
        self._problem, self._legs = problem, problem.legs
        tops = []
        for minutes, ranks in zip(problem.legs.minutes, problem.legs.risk_rank):
            tick()
            tops.append(int((ranks * np.isfinite(minutes)).max()))
        self._top_ranks: list[int] = np.maximum.accumulate(tops).tolist()
        self.last = self._top_ranks[-1]
        self.costs = _cached(self._costs, problem.legs)

    def _option(self, parameter: int) -> int:
        return max(0, bisect_right(self._top_ranks, parameter) - 1)

    def _costs(self, parameter: int) -> LegCosts:
        legs, option = self._legs, self._option(parameter)
        minutes = legs.minutes[option].astype(float)
        missing = np.isinf(minutes)
        minutes[missing] = legs.minutes[-1][missing]
        cost = minutes + FORBIDDEN * (missing | (legs.risk_rank[option] > parameter))
        return MatrixCosts(self._problem, cost, minutes, legs.risk_values.item(parameter), 0.0)

    def parameter_for(self, risk: float) -> int:
        rank = int(np.searchsorted(self._legs.risk_values, risk * (1 + 1e-9), side="right")) - 1
        return min(self.last, rank)

    def options(self, plan: Evaluator, parameter: int, levels: Sequence[int]) -> Array:
        option = self._option(parameter)
        missing = np.isinf(self._legs.minutes[option, plan.starts, plan.ends])
        return np.where(missing, len(self._legs.minutes) - 1, option)

    def alternatives(self, plan: Evaluator) -> Array:
        """Only the highest leg counts, so at each level every leg may as well be fastest."""
        drive_min = self._legs.minutes[:, plan.starts, plan.ends].sum(axis=1)
        levels = np.flatnonzero(drive_min < np.append(np.inf, drive_min[:-1]))
        return np.broadcast_to(levels[:, None], (len(levels), len(plan.starts)))

    def parameters_of(self, risk: Array, drive_h: Array, near: int) -> Array:
        return np.searchsorted(self._legs.risk_values, risk)


class SummedLegs:
    def __init__(self, problem: Problem, tick: Callable[[], None]) -> None:
        self._problem, self._legs = problem, problem.legs
        sections, minutes = problem.legs.risk_rank[-1], problem.legs.minutes[-1]
        risky = (sections > 0) & np.isfinite(minutes)
        unit_min = float(minutes[risky].sum()) / max(1, int(sections[risky].sum())) or 1.0
        self._prices = unit_min * np.array(_SECTION_PRICES)
        self._options = _cheapest_options(problem.legs, self._prices.tolist(), tick)
        self.last = len(self._prices) - 1
        self.costs = _cached(self._costs, problem.legs)

    def _costs(self, parameter: int) -> LegCosts:
        options, price = self._options[parameter][None], self._prices.item(parameter)
        minutes = np.take_along_axis(self._legs.minutes, options, 0)[0].astype(float)
        sections = np.take_along_axis(self._legs.risk_rank, options, 0)[0].astype(float)
        return MatrixCosts(self._problem, minutes + price * sections, minutes, math.inf, price)

    def parameter_for(self, risk: float) -> int:
        return self.last

    def options(self, plan: Evaluator, parameter: int, levels: Sequence[int]) -> Array:
        return self._options[parameter, plan.starts, plan.ends]

    def alternatives(self, plan: Evaluator) -> Array:
        options = self._options[:, plan.starts, plan.ends]
        if len(self._legs.minutes) > 1 and len(plan.starts) <= _MOST_LEGS_COMBINED:
            return np.vstack([options, _all_combinations(self._legs, plan)])
        return options

    def parameters_of(self, risk: Array, drive_h: Array, near: int) -> Array:
        return _nearest_prices(self._prices, risk, drive_h, near)


class LostLitres:
    def __init__(self, problem: Problem) -> None:
        self._problem, self._legs = problem, problem.legs
        self._hazards = problem.legs.risk_values[
            [int(ranks.max()) for ranks in problem.legs.risk_rank]
        ]
        trip_min = problem.round_trip_min[problem.source_count :]
        trip_min = trip_min[np.isfinite(trip_min)]
        unit_min = (float(trip_min.mean()) if len(trip_min) else 0.0) or 1.0
        self._prices = unit_min / problem.fleet.largest_litres * np.array(_LITRE_PRICES)
        self._rows = level_rows(problem.legs.minutes)
        self.last = len(self._prices) - 1
        self.costs = _cached(self._costs, problem.legs)

    def _costs(self, parameter: int) -> LegCosts:
        return LevelCosts(self._problem, self._hazards, self._rows, self._prices.item(parameter))

    def parameter_for(self, risk: float) -> int:
        return self.last

    def options(self, plan: Evaluator, parameter: int, levels: Sequence[int]) -> Array:
        return np.repeat(np.array(levels, int), plan.leg_counts)

    def alternatives(self, plan: Evaluator) -> Array:
        """At each price, every trip takes its own best level."""
        fleet = self._problem.fleet
        trip_min = plan.by_trip(np.add, self._legs.minutes[:, plan.starts, plan.ends].astype(float))
        handling_min = fleet.loading_min + (plan.leg_counts - 1) * fleet.unloading_min
        trip_min[:-1][trip_min[:-1] + handling_min > fleet.shift_min] = np.inf
        lost_litres = self._hazards[:, None] * plan.trip_need_litres
        levels = [(trip_min + price * lost_litres).argmin(axis=0) for price in self._prices]
        return np.repeat(levels, plan.leg_counts, axis=1)

    def parameters_of(self, risk: Array, drive_h: Array, near: int) -> Array:
        prices = self._prices * self._problem.population.need_litres
        return _nearest_prices(prices, risk, drive_h, near)


def _nearest_prices(prices: Array, risk: Array, drive_h: Array, near: int) -> Array:
    """The price at which each way is nearest to being the cheapest; of several, that nearest to
    the one that the routes were made for."""
    cost = 60 * drive_h + prices[:, None] * (risk - risk.min())
    regret = cost / np.maximum(cost.min(axis=1, keepdims=True), 1e-12)
    regret += 1e-9 * np.abs(np.arange(len(prices)) - near)[:, None]
    return regret.argmin(axis=0)


def _cheapest_options(legs: LegOptions, prices: list[float], tick: Callable[[], None]) -> Array:
    """[price, from, to] the option with the least minutes + price x risky sections."""
    size = legs.minutes[0].size
    options = np.zeros((len(prices), size), np.min_scalar_type(len(legs.minutes)))
    least = np.full(options.shape, np.inf)
    before: Array = np.full(size, np.inf)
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


def _all_combinations(legs: LegOptions, plan: Evaluator) -> Array:
    """[way, leg] options, built leg by leg from the nondominated ways over the legs so far."""
    minutes = (legs.minutes[:, plan.starts, plan.ends] * plan.leg_repeats.astype(float)).T
    sections = (legs.risk_rank[:, plan.starts, plan.ends] * plan.leg_repeats).T
    risk: Array = np.zeros(1, int)
    total: Array = np.zeros(1)
    ways: Array = np.zeros((1, len(minutes)), np.min_scalar_type(len(legs.minutes)))
    for leg in range(len(minutes)):
        useful = two_objective_front(sections[leg], minutes[leg])
        risk = (risk[:, None] + sections[leg, useful]).ravel()
        total = (total[:, None] + minutes[leg, useful]).ravel()
        if len(useful) > 1:
            kept = two_objective_front(risk, total)
            # Many repeats can make thousands of ways; an even choice among them is enough.
            kept = np.append(kept[: -1 : 1 + len(kept) // 128], kept[-1])
            risk, total, ways = risk[kept], total[kept], ways[kept // len(useful)]
            useful = useful[kept % len(useful)]
        ways[:, leg] = useful
    return ways
