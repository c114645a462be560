"""Turns tanks and routes into a Solution with its trucks, and says how well that fits."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from ..model.plan import DEPOT
from ..model.settings import Settings
from ..util.arrays import Array
from ..util.pareto import nondominated, thin
from .limits import Misfit, misfit_of
from .problem import Problem, Solution, Tour
from .service import serve, split_litres
from .shifts import pack_shifts, spread_evenly

#: A tour's stops in order, without the depot.
Route = Sequence[int]


def legs_of(route: Route) -> Iterable[tuple[int, int]]:
    return zip((DEPOT, *route), (*route, DEPOT))


def trips_of(
    settings: Settings, tanks: Sequence[int], litres: Array, routes: Iterable[Route]
) -> list[tuple[int, tuple[int, ...], tuple[float, ...]]]:
    """(repeats, stops, litres): the full loads by tank, and then the routes."""
    loads = {int(tank): split_litres(float(litres[tank]), settings) for tank in tanks}
    full_load = (settings.truck_litres,)
    trips: list = [(full, (tank,), full_load) for tank, (full, _) in loads.items() if full]
    for route in routes:
        trips.append((1, tuple(map(int, route)), tuple(loads[tank][1] or 0.0 for tank in route)))
    return trips


def solution_of(problem: Problem, tours: Sequence[Tour], access: float) -> Solution:
    """Gives the tours their trucks, and works out the risk and driving of the legs driven."""
    legs, settings = problem.legs, problem.settings
    minutes = [drive_min(problem, tour) for tour in tours]
    ranks = [
        [
            legs.risk_rank.item(option, *leg)
            for option, leg in zip(tour.options, legs_of(tour.stops))
        ]
        for tour in tours
    ]
    if legs.additive:
        risk = float(sum(tour.repeats * sum(rank) for tour, rank in zip(tours, ranks)))
    else:
        risk = float(legs.risk_values[max(map(max, ranks))])
    return Solution(
        risk=risk,
        access=access,
        drive_h=sum(tour.repeats * length for tour, length in zip(tours, minutes)) / 60,
        tanks=tuple(sorted({stop for tour in tours for stop in tour.stops})),
        tours=_with_trucks(tours, minutes, settings),
    )


def drive_min(problem: Problem, tour: Tour) -> float:
    """For one of the tour's repeats."""
    legs = zip(tour.options, legs_of(tour.stops))
    return sum(problem.legs.minutes.item(option, *leg) for option, leg in legs)


def _with_trucks(
    tours: Sequence[Tour], minutes: Sequence[float], settings: Settings
) -> tuple[Tour, ...]:
    repeats = [tour.repeats for tour in tours]
    lengths = [settings.trip_min(drive, len(tour.stops)) for tour, drive in zip(tours, minutes)]
    days: Sequence[Mapping[int, int]]
    if not settings.refill:
        days = [{trip: 1} for trip, times in enumerate(repeats) for _ in range(times)]
    elif settings.shift_hours:
        days = pack_shifts(lengths, repeats, settings.shift_min)
    else:
        days = spread_evenly(lengths, repeats, settings.trucks or 1)
    return tuple(
        replace(tours[trip], truck=truck, repeats=times)
        for truck, day in enumerate(days, 1)
        for trip, times in day.items()
    )


def misfit(problem: Problem, solution: Solution) -> Misfit:
    settings = problem.settings
    trips = [
        settings.trip_min(drive_min(problem, tour), len(tour.stops)) for tour in solution.tours
    ]
    return misfit_of(
        settings,
        serve(problem, solution.tanks),
        tanks=len(solution.tanks),
        risk=solution.risk,
        drive_h=solution.drive_h,
        trucks=solution.tours[-1].truck,
        longest_trip_min=max(trips),
    )


def fits(problem: Problem, solution: Solution) -> bool:
    """Whether it keeps to the coverage, fleet, shift, delivery rule and caps of the settings."""
    return not any(misfit(problem, solution))


def objectives(solutions: Iterable[Solution]) -> list[tuple[float, float, float]]:
    return [(solution.risk, solution.access, solution.drive_h) for solution in solutions]


def best_of(solutions: Sequence[Solution], most: int) -> tuple[Solution, ...]:
    """The nondominated ones, safest first, thinned to `most` unless that is 0."""
    front = [solutions[index] for index in nondominated(objectives(solutions))]
    return tuple(front[index] for index in thin(objectives(front), most))
