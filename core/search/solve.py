"""The front of a problem: by enumeration where that is possible, else by the two-phase search."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..model.result import Ending
from ..util.progress import Progress
from .construction.completion import completed
from .construction.splitting import with_split_loads
from .context import SearchContext
from .evaluation.assignment import assign
from .evaluation.demand import Demand
from .evaluation.evaluator import Evaluator
from .evolution.generations import evolve
from .evolution.memetic import Memetic
from .exact.front import can_enumerate, exact_front
from .parameters import SearchOptions
from .problem import Problem
from .solution import Front, Solution, best_of
from .stopping import StopRule

#: The search keeps the rest of the time, in case the enumeration does not finish.
_EXACT_TIME_SHARE = 0.8


def solve(problem: Problem, options: SearchOptions, progress: Progress) -> Front:
    """At least one plan and at most `max_plans`, safest first."""
    if not problem.useful_sites:
        return Front((_without_trips(problem),), Ending.CONVERGED)
    if not (options.try_exact and can_enumerate(problem)):
        return search(problem, options, progress)
    start = options.clock()
    limit_s = math.inf if options.generations else _EXACT_TIME_SHARE * options.time_limit_s
    solutions, complete = exact_front(
        problem, progress, lambda: progress.wants_stop() or options.clock() - start > limit_s
    )
    # The enumeration leaves out the packing of trips into shifts. If its plans pack all the
    # same, none can beat them.
    if not (complete and solutions and all(solution.is_feasible for solution in solutions)):
        left_s = max(0.1, options.time_limit_s - (options.clock() - start))
        return search(problem, replace(options, time_limit_s=left_s), progress, solutions)
    if problem.fleet.refill:
        solutions += with_split_loads(problem, options, solutions, progress)
    return Front(best_of(solutions, options.max_plans), Ending.PROVED)


def search(
    problem: Problem, options: SearchOptions, progress: Progress, seeds: Sequence[Solution] = ()
) -> Front:
    """It starts from the seeds too, and loses no feasible one, except to thinning."""
    stop = StopRule(options, progress)
    feedback = options.parameters.enrichment_feedback
    memetic = Memetic(
        SearchContext(problem if feedback else problem.on_fastest_paths(), options, stop)
    )
    memetic.initialise(seeds)
    ending = evolve(memetic)
    if not feedback:
        plans = memetic.archive.best(options.max_plans)
        memetic = Memetic(SearchContext(problem, options, stop))
        for plan in plans:
            memetic.add(plan.tanks, plan.ration_litres, plan.routes, memetic.context.risk.last)

    solutions = []
    for plan in memetic.archive.best(options.max_plans):
        stop.tick()
        must_deliver_more = plan.unserved_litres and not problem.population.least_litres
        if must_deliver_more or not plan.routes:
            solutions.append(completed(memetic.context, plan))
        else:
            solutions.append(plan.solution(problem))
    if feasible_seeds := [seed for seed in seeds if seed.is_feasible]:
        feasible = feasible_seeds + [solution for solution in solutions if solution.is_feasible]
        return Front(best_of(feasible, options.max_plans), ending)
    return Front(best_of(solutions, 0), ending)


def _without_trips(problem: Problem) -> Solution:
    tanks = np.flatnonzero(problem.required).tolist()
    demand = Demand(problem, assign(problem, tanks), problem.population.litres_per_person)
    plan = Evaluator(problem, demand, [])
    risk = plan.on_options(np.empty((1, 0), int)).risk.item()
    is_feasible = not any(plan.violation(risk, 0.0))
    return Solution((risk, demand.access, 0.0), demand.tanks, demand.ration_litres, (), is_feasible)
