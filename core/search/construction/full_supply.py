"""What it would take to give everybody the full ration, were trucks and water no object."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...model.fleet import VehicleType
from ...model.result import FullSupply
from ...util.progress import Progress
from ..context import SearchContext
from ..evaluation.assignment import assign, reassign, without_idle_tanks
from ..evaluation.demand import Demand
from ..evolution.enrichment import enrich
from ..local_search.annealing import Annealing, Effort
from ..local_search.scalarisation import for_feasibility
from ..local_search.state import State
from ..parameters import SearchOptions
from ..problem import UNLIMITED, Limits, Problem
from ..stopping import StopRule
from .insertion import construct

_STEPS_PER_TANK = 4
#: The most trucks that are taken away again, one at a time.
_MOST_SAVED = 2
_OPTIONS = SearchOptions(generations=1)


def full_supply(problem: Problem, progress: Progress) -> FullSupply | None:
    """A quick estimate, on the fastest roads. None if trucks can serve no site."""
    sites = [site for site in problem.useful_sites if problem.within_shift[site]]
    if not sites:
        return None
    problem = replace(
        problem.on_fastest_paths(),
        population=replace(problem.population, least_litres=0),
        limits=Limits(),
    )
    plenty = replace(problem, yield_litres=np.where(problem.yield_litres > 0, np.inf, 0))
    demand = _fewest_tanks(plenty, sites, progress)
    stop = StopRule(_OPTIONS, replace(progress, wants_stop=lambda: False))
    # Where the water is enough, a small source still sends trucks on to a farther one.
    within_yields = Demand(problem, demand.assignment, demand.ration_litres)
    is_enough = sum(within_yields.water_litres) >= sum(demand.litres)
    trucks = _trucks_for(problem, within_yields, stop) if is_enough else 0
    trucks = trucks or _trucks_for(plenty, demand, stop)
    return FullSupply(float(demand.people_supplied.sum()), sum(demand.litres), trucks)


def _trucks_for(problem: Problem, demand: Demand, stop: StopRule) -> int:
    """0 if no number of trucks was found to bring it within the yields."""
    # The fleet's own trucks are filled first, and keep their places in any larger one.
    own, trucks = _routed(problem, 0, State(demand, []), stop)
    if not own.unserved:
        return trucks
    state, trucks = _routed(problem, UNLIMITED, own, stop)
    if state.unserved and np.isfinite(problem.yield_litres[problem.working_sources]).any():
        return 0
    # With trucks to spare, routes save driving and not trucks. So fewer are tried.
    added = trucks - sum(row.count for row in problem.fleet.vehicle_types)
    for more in range(added - 1, 0, -1)[:_MOST_SAVED]:
        state, fewer = _routed(problem, more, own, stop)
        if state.unserved:
            break
        trucks = fewer
    return trucks


def _routed(problem: Problem, more: int, start: State, stop: StopRule) -> tuple[State, int]:
    """With so many more trucks of the largest size; and the trucks that its routes take."""
    fleet, demand = problem.fleet, start.demand
    if more:
        types = (*fleet.vehicle_types, VehicleType(fleet.largest_litres, more))
        problem = replace(problem, fleet=replace(fleet, vehicle_types=types))
    context = SearchContext(problem, _OPTIONS, stop)
    costs = context.risk.costs(context.risk.last)
    state = construct(context, costs, demand, start.routes)
    annealing = Annealing(context, costs, for_feasibility(state), state)
    state = annealing.run(Effort(_STEPS_PER_TANK * len(demand.tanks)))
    (plan,) = enrich(context, state, context.risk.last, alternatives=False)
    return state, plan.solution(problem).trucks


def _fewest_tanks(problem: Problem, sites: list[int], progress: Progress) -> Demand:
    """From all the sites, the farthest are closed while nobody loses by it."""
    litres = problem.population.litres_per_person
    demand = Demand(problem, without_idle_tanks(problem, assign(problem, sites)), litres)
    for tank in sorted(demand.tanks, key=problem.round_trip_min.item, reverse=True):
        progress.tick()
        if not problem.required[tank] and len(demand.tanks) > 1:
            fewer = Demand(problem, reassign(problem, demand.assignment, None, [tank]), litres)
            if (
                fewer.total_covered >= demand.total_covered - 1e-6
                and fewer.people_supplied.sum() >= demand.people_supplied.sum() - 1e-6
            ):
                demand = fewer
    return demand
