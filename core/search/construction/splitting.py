"""Plans that beat enumerated ones by splitting loads, which the enumeration never does."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...util.progress import Progress
from ..context import SearchContext
from ..evolution.enrichment import enrich
from ..local_search.annealing import Annealing, Effort
from ..local_search.scalarisation import for_feasibility
from ..parameters import SearchOptions
from ..problem import Problem
from ..solution import Solution, best_of
from ..stopping import StopRule
from .insertion import construct, demand_of

_MOST_TRIED = 100
_STEPS_PER_TANK = 10


def with_split_loads(
    problem: Problem, options: SearchOptions, solutions: Sequence[Solution], progress: Progress
) -> list[Solution]:
    """It tries the plans whose trips have a whole load of room between them."""
    roomy = [
        each for each in solutions if _room_litres(problem, each) >= problem.fleet.largest_litres
    ]
    if not roomy:
        return []
    options = replace(options, generations=1)
    context = SearchContext(problem, options, StopRule(options, progress.part(1, 1)))
    found = []
    for solution in best_of(roomy, _MOST_TRIED):
        parameter = context.risk.parameter_for(solution.objectives[0])
        costs = context.risk.costs(parameter)
        demand = demand_of(context, costs, solution.tanks, solution.ration_litres)
        start = construct(context, costs, demand, solution.tours)
        annealing = Annealing(context, costs, for_feasibility(start), start)
        state = annealing.run(Effort(_STEPS_PER_TANK * len(demand.tanks)))
        if state.cost < start.cost * (1 - 1e-9):
            plans = enrich(context, state, parameter)
            found += [plan.solution(problem) for plan in plans if not any(plan.violation)]
    return found


def _room_litres(problem: Problem, solution: Solution) -> float:
    return sum(problem.fleet.largest_litres - sum(tour.litres) for tour in solution.tours)
