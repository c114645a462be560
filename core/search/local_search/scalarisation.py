"""The one figure, in minutes of driving, that a local search minimises."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...util.arrays import Array
from ..evaluation.leg_costs import FORBIDDEN
from ..random_generator import RandomGenerator
from .state import State
from .tradeoff import Tradeoff

# These four are shares of the front's span of access.
_SLOPE_REACH = 0.08
_EXPLORING_SHIFT = 0.1
_EXPLORING_WIDTH = 0.15
_IMPROVING_WIDTH = 0.05
#: How often a plan at an end of the front pushes that end further.
_PUSH = 0.7
#: How often a limit's penalty is light: the best plans within it can lie across some beyond.
_LENIENT = 0.35


@dataclass(frozen=True)
class Scalarisation:
    """Access has a price that rises as it passes the target, which holds a plan in its place."""

    #: The penalties for lacking all coverage, and for being twice over a limit.
    coverage_penalty: float
    excess_penalty: float
    price: float = 0.0
    target: float = 0.0
    #: How far from the target the price has doubled, or gone.
    width: float = math.inf
    #: For each person covered, on top of what access and need not met make of them.
    covered_reward: float = 0.0

    def access_cost(self, access: float) -> float:
        off = max(access - self.target, -self.width)
        return self.price * off * (1 + off / (2 * self.width))

    def price_at(self, access: float) -> float:
        return self.price * max(0.0, 1 + (access - self.target) / self.width)


def _size(state: State) -> float:
    """About what the plan would cost with every litre delivered."""
    cost = 1 + (state.cost if state.cost < FORBIDDEN else state.drive_min)
    litres = float(state.demand.litres_array.sum())
    return cost * (litres + 1) / max(litres + 1 - state.unserved_litres, 0.05 * litres)


def for_feasibility(state: State) -> Scalarisation:
    """For when the tanks are fixed, and every litre should be delivered."""
    return Scalarisation(10 * _size(state), 10 * _size(state))


def for_supply(state: State, rng: RandomGenerator) -> Scalarisation:
    """Walks count for nothing, so a tank that covers nobody more goes, and its stop's time is
    free for water. People count from not at all to many times what they cost to supply."""
    size = _size(state)
    reward = rng.pick((0, 1, 1)) * 3 * rng.factor(8)
    penalty = 10 * size * (1 + reward)
    reward *= size / (1 + state.demand.total_covered)
    return Scalarisation(penalty, penalty, covered_reward=reward)


def choose_scalarisation(
    state: State,
    parent_access: float,
    tradeoff: Tradeoff,
    front: Array,
    rng: RandomGenerator,
    explores: bool,
) -> Scalarisation:
    """Access is priced at the slope of the front. To explore, the target is set a little aside."""
    access, size = state.demand.access, _size(state)
    span = (float(np.ptp(front[:, 1])) if len(front) else 0) or access or 1
    price = tradeoff.slope(access, _SLOPE_REACH * span) or size / span * rng.factor(10)
    coverage = excess = 10 * size
    if not len(front):  # nothing is feasible yet: try each way out in turn
        coverage *= rng.pick((0.03, 1, 1000))
    elif rng.uniform() < _LENIENT:
        excess = 0.3 * size * rng.factor(5)
    if len(tradeoff.access) > 1 and rng.uniform() < _PUSH:
        if parent_access <= tradeoff.access[0]:
            return Scalarisation(1000 * coverage, 1000 * excess, 1000 * price, access)
        if parent_access >= tradeoff.access[-1]:
            # A penalty near what coverage costs to provide lets it cross to other districts.
            return Scalarisation(4 * size * rng.factor(2.5), excess, price / 100, access)
    if not explores:
        return Scalarisation(coverage, excess, price, access, _IMPROVING_WIDTH * span)
    target = access + _EXPLORING_SHIFT * span * (2 * rng.uniform() - 1)
    width = _EXPLORING_WIDTH * span * rng.factor(3)
    return Scalarisation(coverage, excess, price * rng.factor(2), target, width)
