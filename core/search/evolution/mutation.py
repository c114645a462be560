"""How a child comes to differ from its parent before its local search."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

from ..context import SearchContext
from ..evaluation.leg_costs import LegCosts
from ..local_search.rationing import Rationing
from ..local_search.state import State
from .individual import Individual


def mutated_risk_parameter(
    context: SearchContext, parent: Individual, members: Sequence[Individual], has_feasible: bool
) -> int:
    """One nearby, another member's, the safest in use, or any."""
    rng, parameters = context.rng, context.risk_parameters
    parameter, draw = parent.risk_parameter, rng.uniform()
    if rng.uniform() < context.parameters.risk_mutation_share:
        # Steps go by the parameters in use: most of those that look worthwhile can have no plan.
        safest = min(member.risk_parameter for member in members)
        span = 2 + abs(parameters[-1] - safest)
        if draw < 0.4:
            parameter += rng.pick((-1, -1, 1)) * (1 + int(rng.uniform() ** 2 * span / 6))
        elif draw < 0.66:
            parameter = rng.pick(members).risk_parameter
        elif draw < 0.93:
            parameter = safest - rng.pick((0, 0, 0, 1)) * int(span * rng.exponential())
        else:
            parameter = rng.pick(parameters)
    return min(max(parameter, parameters[0]), parameters[-1] if has_feasible else context.risk.last)


def perturbed_tanks(context: SearchContext, costs: LegCosts, parent: Individual) -> set[int]:
    """Closes or opens a whole district, where no single move would look worth starting."""
    rng, tanks, sites = context.rng, set(parent.tanks), context.usable_sites(costs)
    count, draw = 1 + int(rng.uniform() ** 2 * (2 + len(tanks) / 5)), rng.uniform()
    if draw < 0.6:
        near = context.neighbours(rng.pick(parent.tanks))
        return tanks.difference([stop for stop in near if stop in tanks][:count])
    if context.shares_resources or not context.problem.fleet.refill:
        # Where one more tank would be overloaded, several together may share out the people.
        count += int(8 * rng.uniform()) * (draw > 0.8)
    near = context.neighbours(rng.pick(sites or parent.tanks))
    return tanks.union([near[0]], [rng.pick(near[: 4 * count]) for _ in range(count - 1)])


def mutated_ration(context: SearchContext, costs: LegCosts, state: State) -> State:
    """A smaller ration leaves room for more tanks, and a larger one drives the dearest out."""
    draw = context.rng.uniform()
    if draw < 0.5:
        return state
    factor = 0.0 if draw < 0.6 else context.rng.factor(1.25)
    return Rationing(context, costs, steps=6).at_ration(state, factor * state.demand.ration_litres)


def weakest_tanks(context: SearchContext, costs: LegCosts, plan: Individual) -> list[int]:
    """The few optional tanks with the fewest litres expected to arrive."""
    expected: dict[int, float] = defaultdict(float)
    for route in plan.routes:
        arriving = 1 - costs.rates[route.level] / costs.litre_price
        for tank, litres in zip(route.stops, route.litres):
            expected[tank] += route.repeats * litres * arriving
    optional = [tank for tank in plan.tanks if not context.problem.required[tank]]
    return sorted(optional, key=expected.__getitem__)[:4]
