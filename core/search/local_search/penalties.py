"""Limits and shortage as costs that shrink as a state nears feasibility, to lead it there."""

from __future__ import annotations

import math

import numpy as np

from ..context import SearchContext
from ..evaluation.demand import Demand, least_ration_litres
from ..evaluation.evaluator import excess, lacking_coverage, tank_excess
from ..evaluation.leg_costs import LegCosts
from .scalarisation import Scalarisation
from .state import State

#: Any violation counts as at least this share, or a state would settle just outside.
_LEAST_SHARE = 0.01
#: Where people are turned away, a litre delivered earns this many times what it costs to bring,
#: so that no truck stands idle to save driving.
_DELIVERY_REWARD = 2.5


def is_short_of_water(context: SearchContext, state: State) -> bool:
    least_litres = context.problem.fleet.largest_litres / 2
    return all(state.water_left_litres(s) < least_litres for s in context.problem.working_sources)


class Penalties:
    """They hold for one run of a local search, and are set from the state that it starts in."""

    def __init__(
        self, context: SearchContext, costs: LegCosts, weights: Scalarisation, start: State
    ) -> None:
        self._problem = problem = context.problem
        self._costs, self._weights = costs, weights
        self._least_delivery_litres = context.least_delivery_litres
        population, demand = problem.population, start.demand
        #: Whether trucks or water are used up.
        self.is_saturated = bool(start.unserved) or (
            demand.ration_litres < population.litres_per_person
        )
        #: Whether the ration is at its least, so that litres not delivered are no violation.
        self.turns_people_away = bool(population.least_litres and start.unserved) and (
            demand.ration_litres <= least_ration_litres(problem)
        )
        self.is_short_of_time = (
            self.is_saturated and context.has_limited_time and not is_short_of_water(context, start)
        )
        #: What a minute of loading or unloading costs.
        self.handling_price = context.parameters.handling_price * problem.fleet.refill
        if self.is_short_of_time:
            self.handling_price = 1.0

        trip_cost = np.minimum(costs.full_load_cost, 10 * problem.round_trip_min)
        trip_cost = np.nan_to_num(trip_cost, posinf=0) + 1e-3
        trip_cost += self.handling_price * problem.fleet.handling_min(1)
        #: [stop] what it takes to bring a litre there, and the mean of that over the demand.
        self.litre_cost = trip_cost / problem.fleet.largest_litres
        litres = demand.litres_array + 1e-9
        self.mean_litre_cost = float(np.average(self.litre_cost, weights=litres))
        if self.turns_people_away:
            self._reward = _DELIVERY_REWARD * self.mean_litre_cost
            per_person = weights.price * (1 - population.gamma) + weights.covered_reward
            self._need_price = per_person / demand.ration_litres
        else:
            # Leaving out the farthest tank must gain nothing over leaving out the nearest.
            dearness = np.maximum(1, self.litre_cost / self.mean_litre_cost)
            self._unserved_price = (weights.excess_penalty / litres.sum() * dearness).tolist()

    def least_delivery_litres(self, demand: Demand, tank: int) -> float:
        fixed = self._problem.fixed_litres.item(tank)
        return min(demand.litres[tank], fixed + self._least_delivery_litres)

    def unserved_cost(self, demand: Demand, tank: int, litres: float) -> float:
        penalty = self._weights.excess_penalty
        if not self.turns_people_away:
            return self._unserved_price[tank] * litres + penalty * _LEAST_SHARE / len(demand.tanks)
        cost = (self._reward + self._need_price * demand.weight[tank]) * litres
        least = self.least_delivery_litres(demand, tank)
        lacking = least - demand.litres[tank] + litres
        return cost + penalty * (0.1 + lacking / least) if lacking > 1e-5 and least else cost

    def reward(self, demand: Demand) -> float:
        """For all the litres. `unserved_cost` takes it back for those that are not delivered."""
        return self._reward * float(demand.litres_array.sum()) if self.turns_people_away else 0.0

    def for_tanks(self, demand: Demand) -> float:
        weights, problem = self._weights, self._problem
        return _penalty(weights.coverage_penalty, lacking_coverage(problem, demand)) + _penalty(
            weights.excess_penalty, tank_excess(problem, demand.tanks)
        )

    def for_routes(self, state: State, cost: float) -> float:
        """`cost` is that of the state's driving and risk together."""
        limits, price = self._problem.limits, self._costs.risk_price
        over = excess(state.drive_min / 60, limits.max_drive_h)
        if price and limits.max_risk < math.inf:
            over += excess((cost - state.drive_min) / price, limits.max_risk)
        return _penalty(self._weights.excess_penalty, over)


def _penalty(rate: float, share: float) -> float:
    return rate * (_LEAST_SHARE + share) if share else 0.0
