"""Every nondominated plan of the paper's problem, by trying every set of tanks.

With refills, a tank gets full loads straight out and back, and its remainder on one shared tour.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Iterator
from contextlib import suppress

import numpy as np

from ...util.progress import Progress
from ..evaluation.assignment import assign
from ..evaluation.demand import Demand
from ..evaluation.evaluator import Evaluator, lacking_coverage, tank_excess
from ..evaluation.trucks import with_trucks
from ..problem import LITRE_SLACK, Aggregation, Problem
from ..solution import Solution, Tour
from .highest import HighestRisk
from .loads import Bounds, Loads, Routing
from .summed import SummedRisk
from .tours import SOURCE, BestTours, GiveUp

MOST_SITES = 12
_ANY_RANK = 10**9
#: A figure that only rounding puts over its limit is within it.
_WITHIN = 1 + 1e-9


def can_enumerate(problem: Problem) -> bool:
    population = problem.population
    return (
        len(problem.sites) <= MOST_SITES
        and problem.source_count == len(problem.fleet.vehicle_types) == 1
        and math.isinf(problem.yield_litres[SOURCE])
        and not (population.least_litres or population.skip_share)
        and problem.legs.aggregation is not Aggregation.UNMET_NEED
    )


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
    fleet, tours = problem.fleet, BestTours(problem.legs, checkpoint)
    trip_min = tours.curves + fleet.loading_min + fleet.unloading_min * tours.size[:, None]
    curves = np.where(trip_min > fleet.shift_min * _WITHIN, np.inf, tours.curves)
    adds_up = problem.legs.aggregation is Aggregation.SUM
    router = SummedRisk(curves, checkpoint) if adds_up else HighestRisk(curves)
    bounds = Bounds(_most_rank(problem), 60 * problem.limits.max_drive_h * _WITHIN)

    # By rising access, so that a set must beat all earlier ones on risk and driving alone.
    sets = sorted(_tank_sets(problem, checkpoint), key=lambda found: found[0])
    for done, (_, loads) in enumerate(sets):
        checkpoint()
        progress.tick(None if done % 64 else done / len(sets))
        for routing in router.routings(loads, bounds):
            if bounds.add(routing.rank, routing.minutes):
                checkpoint()
                yield _solution(problem, tours, loads, routing)


def _most_rank(problem: Problem) -> int:
    cap = problem.limits.max_risk * _WITHIN
    if math.isinf(cap):
        return _ANY_RANK
    if problem.legs.aggregation is Aggregation.SUM:
        return int(cap)
    return int(np.searchsorted(problem.legs.risk_values, cap, side="right")) - 1


def _demand(problem: Problem, tanks: tuple[int, ...]) -> Demand:
    return Demand(problem, assign(problem, tanks), problem.population.litres_per_person)


def _tank_sets(problem: Problem, checkpoint: Callable[[], None]) -> Iterator[tuple[float, Loads]]:
    fleet = problem.fleet
    required = np.flatnonzero(problem.required).tolist()
    optional = [site for site in problem.sites if site not in required]
    most_litres = math.inf if fleet.refill else fleet.largest_litres + LITRE_SLACK
    for count in range(len(optional) + 1):
        for extra in itertools.combinations(optional, count):
            checkpoint()
            demand = _demand(problem, (*required, *extra))
            if (
                0 < max(demand.litres) <= most_litres
                and all(demand.litres[tank] for tank in extra)
                and not lacking_coverage(problem, demand)
                and not tank_excess(problem, demand.tanks)
            ):
                yield demand.access, Loads(demand, fleet)


def _solution(problem: Problem, best: BestTours, loads: Loads, routing: Routing) -> Solution:
    (vehicles,) = problem.fleet.vehicle_types
    tours = []
    for sites, rank, repeats in routing.full:
        stops, options = best.route(sites, rank)
        tours.append(Tour(SOURCE, 0, 0, repeats, stops, (vehicles.litres,), options))
    for sites, rank in routing.shared:
        stops, options = best.route(sites, rank)
        litres = tuple(loads.remainders[stop] for stop in stops)
        tours.append(Tour(SOURCE, 0, 0, 1, stops, litres, options))
    demand = _demand(problem, loads.tanks)
    chosen = np.array([[option for tour in tours for option in tour.options]])
    risk, drive_h, trip_min = Evaluator(problem, demand, tours).on_options(chosen)
    driven = with_trucks(problem, tours, trip_min[0].tolist(), [False] * len(tours))
    objectives = risk.item(), demand.access, drive_h.item()
    is_feasible = driven[-1].truck <= vehicles.count
    return Solution(objectives, demand.tanks, demand.ration_litres, driven, is_feasible)
