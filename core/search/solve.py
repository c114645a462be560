"""The search for a front of plans."""

from __future__ import annotations

import numpy as np

from ..problem import Front, Problem
from ..progress import Progress
from ..result import Ending
from .service import serve, split_litres
from .solutions import best_of, build_solution, fits, legs_of


def solve(problem: Problem, progress: Progress) -> Front:
    """Opens tanks greedily, and joins each to the nearest tour with room."""
    settings, minutes = problem.settings, problem.legs.minutes
    tanks = np.flatnonzero(problem.required).tolist()
    found = []
    while True:
        progress.tick(len(tanks) / len(problem.required))
        if tanks:
            service = serve(problem, tanks)
            rests = {tank: split_litres(service.litres[tank], settings)[1] for tank in tanks}
            left = {tank: rest for tank, rest in rests.items() if rest is not None}
            routes: list[list[int]] = []
            room = -1.0
            while left:
                here = routes[-1][-1] if routes else 0
                tank = min(left, key=lambda tank: minutes[-1, here, tank])
                if left[tank] > room or len(routes[-1]) > 3:
                    routes.append([])
                    room = settings.truck_litres
                routes[-1].append(tank)
                room -= left.pop(tank)
            legs = [leg for route in routes + [[t] for t in tanks] for leg in legs_of(route)]
            usable = np.isfinite(sum(minutes[:, a, b] for a, b in legs))
            for option in {int(usable.argmax()), len(minutes) - 1}:
                found.append(build_solution(problem, tanks, routes, option, service))
        closed = [stop for stop in range(1, len(problem.required)) if stop not in tanks]
        if not closed or len(tanks) >= 60:
            break
        hours = serve(problem, tanks).walk_h if tanks else np.inf
        gains = np.minimum(problem.walk_h[closed], hours) @ problem.people
        tanks.append(closed[gains.argmin()])
    fitting = [solution for solution in found if fits(problem, solution)]
    return Front(best_of(fitting or found, settings.max_plans), Ending.CONVERGED)
