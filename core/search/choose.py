"""Chooses between the exact method and the two-phase search."""

from __future__ import annotations

import math
import time
from dataclasses import replace

from ..model.result import Ending
from ..model.settings import Method
from ..util.progress import Progress
from .exact.front import MOST_SITES, exact_front
from .problem import Front, Problem
from .solutions import best_of, fits
from .solve import solve

#: The search keeps the rest of the time, in case the enumeration does not finish.
_EXACT_TIME_SHARE = 0.8


def find_front(problem: Problem, progress: Progress) -> Front:
    settings = problem.settings
    if settings.method == Method.TWO_PHASE or len(problem.required) - 1 > MOST_SITES:
        return solve(problem, progress)

    start = time.monotonic()
    deadline = (
        math.inf if settings.iterations else start + _EXACT_TIME_SHARE * settings.time_limit_s
    )
    solutions, complete = exact_front(
        problem, progress, lambda: progress.wants_stop() or time.monotonic() > deadline
    )
    # The enumeration leaves out the packing of trips into shifts. If its plans pack all the
    # same, none can beat them.
    if complete and solutions and all(fits(problem, solution) for solution in solutions):
        return Front(best_of(solutions, settings.max_plans), Ending.PROVED)
    left_s = max(0.1, settings.time_limit_s - (time.monotonic() - start))
    rest = replace(problem, settings=replace(settings, time_limit_s=left_s))
    return solve(rest, progress, seeds=solutions)
