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


def full_supply(problem: Problem, progress: Progress) -> FullSupply | None:
    """A quick estimate, on the fastest roads. None if trucks can serve no site."""
    sites = [site for site in problem.useful_sites if problem.within_shift[site]]
    if not sites:
        return None
    problem = replace(
        problem.on_fastest_paths(),
        yield_litres=np.where(problem.yield_litres > 0, np.inf, 0),
        population=replace(problem.population, least_litres=0),
        limits=Limits(),
    )
    demand = _fewest_tanks(problem, sites, progress)
    more = VehicleType(problem.fleet.largest_litres, UNLIMITED)
    larger = replace(problem.fleet, vehicle_types=(*problem.fleet.vehicle_types, more))
    options = SearchOptions(generations=1)
    stop = StopRule(options, replace(progress, wants_stop=lambda: False))

    # The fleet's own trucks are filled first, and keep their places in the larger one.
    state = State(demand, [])
    for fleet in (problem.fleet, larger):
        context = SearchContext(replace(problem, fleet=fleet), options, stop)
        costs = context.risk.costs(context.risk.last)
        state = construct(context, costs, demand, state.routes)
        annealing = Annealing(context, costs, for_feasibility(state), state)
        state = annealing.run(Effort(_STEPS_PER_TANK * len(demand.tanks)))
        if not state.unserved:
            break
    (plan,) = enrich(context, state, context.risk.last, alternatives=False)
    people = float(demand.people_supplied.sum())
    return FullSupply(people, sum(demand.litres), plan.solution(context.problem).trucks)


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
