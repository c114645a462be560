"""The two-phase search for a front of plans."""

from __future__ import annotations

import time
from collections.abc import Callable, Sequence
from dataclasses import replace

from ..util.progress import Progress
from .generations import evolve
from .memetic import Memetic
from .problem import Front, Problem, Solution
from .solutions import best_of, fits
from .stopping import StopRule


def solve(
    problem: Problem,
    progress: Progress,
    *,
    seeds: Sequence[Solution] = (),
    relink: bool = True,
    feedback: bool = True,
    clock: Callable[[], float] = time.monotonic,
) -> Front:
    """At least one plan and at most `max_plans`, safest first.

    The search starts from the seeds too, and loses none that fits, except to thinning. The
    switches are for measuring what each part adds: without `feedback`, the search sees only the
    fastest paths, and its plans are enriched once, at the end.
    """
    most = problem.settings.max_plans
    stop = StopRule(problem.settings, progress, clock)
    search = Memetic(problem if feedback else _on_fastest_paths(problem), stop, relink)
    search.found(seeds)
    ending = evolve(search)
    if not feedback:
        members, search = search.elite.best(most), Memetic(problem, stop, relink)
        for member in members:
            search.add(member.tanks, member.routes, search.shop.stances.boldest)

    solutions = []
    for member in search.elite.best(most):
        stop.tick()
        solutions.append(member.solution(problem))
    if fitting_seeds := [seed for seed in seeds if fits(problem, seed)]:
        fitting = solutions + fitting_seeds if search.elite.has_fit else fitting_seeds
        return Front(best_of(fitting, most), ending)
    return Front(tuple(solutions), ending)


def _on_fastest_paths(problem: Problem) -> Problem:
    legs = problem.legs
    fastest = replace(legs, minutes=legs.minutes[-1:], risk_rank=legs.risk_rank[-1:])
    return replace(problem, legs=fastest)
