"""Every nondominated plan, by trying every set of tanks."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator
from contextlib import suppress

import numpy as np

from ...util.progress import Progress
from ..limits import lacking_coverage, overload
from ..problem import Problem, Solution, Tour
from ..service import serve
from ..solutions import solution_of
from .demand import Demand, Routing, Staircase
from .highest import HighestRisk
from .summed import SummedRisk
from .tours import BestTours, GiveUp

MOST_SITES = 12
_ANY_RANK = 10**9
#: A figure that only rounding puts over its limit is within it.
_WITHIN = 1 + 1e-9


def exact_front(
    problem: Problem, progress: Progress, should_stop: Callable[[], bool]
) -> tuple[list[Solution], bool]:
    """The plans found, and whether they are all. Each trip fits a shift; packing is left open."""

    def checkpoint() -> None:
        progress.tick()
        if should_stop():
            raise GiveUp

    solutions = []
    with suppress(GiveUp):
        for solution in _solutions(problem, progress, checkpoint):
            solutions.append(solution)
        return solutions, True
    return solutions, False


def _solutions(
    problem: Problem, progress: Progress, checkpoint: Callable[[], None]
) -> Iterator[Solution]:
    settings = problem.settings
    tours = BestTours(problem.legs, checkpoint)
    trip_min = settings.trip_min(tours.curves, tours.size[:, None])
    curves = np.where(trip_min > settings.shift_min * _WITHIN, np.inf, tours.curves)
    router = SummedRisk(curves, checkpoint) if problem.legs.additive else HighestRisk(curves)
    beaten = Staircase(_most_rank(problem), 60 * settings.max_drive_h * _WITHIN or np.inf)

    # By rising access, so that a set must beat all earlier ones on risk and driving alone.
    sets = sorted(_tank_sets(problem, checkpoint), key=lambda found: found[0])
    for done, (access, demand) in enumerate(sets):
        checkpoint()
        progress.tick(None if done % 64 else done / len(sets))
        for routing in router.routings(demand, beaten):
            if beaten.add(routing.rank, routing.minutes):
                checkpoint()
                yield solution_of(problem, _tours(problem, tours, demand, routing), access)


def _most_rank(problem: Problem) -> int:
    cap = problem.settings.max_risk * _WITHIN
    if not cap:
        return _ANY_RANK
    if problem.legs.additive:
        return int(cap)
    return int(np.searchsorted(problem.legs.risk_values, cap, side="right")) - 1


def _tank_sets(problem: Problem, checkpoint: Callable[[], None]) -> Iterator[tuple[float, Demand]]:
    settings = problem.settings
    required = np.flatnonzero(problem.required).tolist()
    optional = np.flatnonzero(~problem.required)[1:].tolist()
    for count in range(max(1, len(required)), (settings.max_tanks or MOST_SITES) + 1):
        for extra in itertools.combinations(optional, count - len(required)):
            checkpoint()
            tanks = sorted([*required, *extra])
            service = serve(problem, tanks)
            if not lacking_coverage(settings, service) and not overload(settings, service):
                yield service.access, Demand(tanks, service.litres, settings)


def _tours(problem: Problem, best: BestTours, demand: Demand, routing: Routing) -> list[Tour]:
    tours = []
    for sites, rank, loads in routing.full:
        stops, options = best.route(sites, rank)
        tours.append(Tour(0, loads, stops, (problem.settings.truck_litres,), options))
    for sites, rank in routing.shared:
        stops, options = best.route(sites, rank)
        tours.append(Tour(0, 1, stops, tuple(demand.remainders[stop] for stop in stops), options))
    return tours
