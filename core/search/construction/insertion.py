"""A state for given tanks: routes carried over from other plans, and the rest by insertion."""

from __future__ import annotations

from collections.abc import Iterable

from ..context import SearchContext
from ..evaluation.assignment import assign, without_idle_tanks
from ..evaluation.demand import Demand
from ..evaluation.evaluator import Deliveries
from ..evaluation.leg_costs import LegCosts
from ..local_search.rationing import plain_router
from ..local_search.state import State


def demand_of(
    context: SearchContext, costs: LegCosts, tanks: Iterable[int], ration_litres: float
) -> Demand:
    """As like these tanks as the risk threshold and the required sites allow."""
    problem, usable = context.problem, context.usable_sites(costs)

    def demand_at(sites: Iterable[int]) -> Demand:
        return Demand(problem, without_idle_tanks(problem, assign(problem, sites)), ration_litres)

    chosen = set(tanks).intersection(usable).union(context.required)
    demand = demand_at(chosen)
    if not any(demand.litres) and usable:
        chosen = {*context.required, context.rng.pick(usable)}
        demand = demand_at(chosen)
    context.stop.tick()
    context.steps += 2 + len(chosen) // 10
    return demand


def construct(
    context: SearchContext, costs: LegCosts, demand: Demand, trips: Iterable[Deliveries] = ()
) -> State:
    return plain_router(context, costs, State(demand, context.vehicles)).adopt(demand, trips)
