"""New routes after a change of tanks, which keep as much as they can of the old ones."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..util.progress import Progress
from .construction.completion import completed
from .construction.insertion import construct, demand_of
from .context import SearchContext
from .evaluation.demand import Demand
from .evaluation.trucks import FREE
from .evolution.enrichment import enrich
from .local_search.annealing import Annealing, Effort
from .local_search.rationing import Rationing
from .local_search.scalarisation import for_feasibility
from .local_search.state import Route, State
from .parameters import SearchOptions
from .problem import LITRE_SLACK, Aggregation, Problem
from .solution import Solution, Tour
from .stopping import StopRule

#: Route moves to improve the plan, and to try before a ration is given up. They are counted, not
#: timed, so that an edit gives the same plan on a slow computer as on a quick one.
_REPAIRING_STEPS, _IMPROVING_STEPS, _RATIONING_STEPS = 12, 1000, 150
#: A smaller gain is not worth changing trips that the edit did not touch.
_CLEAR_SHARE = 0.02


class WarmStart(NamedTuple):
    """The plan before the change, less its visits to tanks that have gone."""

    tours: Sequence[Tour]  # their options are not read
    drive_min: Sequence[float]  # [tour] as it was driven; NaN where its stops have changed
    ration_litres: float
    risk: float


def reoptimise(problem: Problem, start: WarmStart, seed: int, progress: Progress) -> Solution:
    """For the required sites. It weighs risk against driving as the old plan did."""
    options = SearchOptions(generations=1, seed=seed)
    context = SearchContext(problem, options, StopRule(options, progress))
    repaired, improved = zip(
        *(_reoptimised(context, start, each) for each in _risk_parameters(context, start))
    )
    best, *others = repaired + improved
    for other in others:
        if _is_clearly_better(problem, other, best):
            best = other
    return best


def _reoptimised(
    context: SearchContext, start: WarmStart, parameter: int
) -> tuple[Solution, Solution]:
    """With the least change that the new tanks need, and then with any change that pays."""
    costs = context.risk.costs(parameter)
    demand = demand_of(context, costs, context.required, start.ration_litres)
    state = construct(context, costs, demand, _on_their_trucks(context, start.tours))
    repaired = state = Rationing(context, costs, _REPAIRING_STEPS).fitted(state)
    if state.routes:
        annealing = Annealing(context, costs, for_feasibility(state), state)
        state = annealing.run(Effort(_IMPROVING_STEPS))
        state = Rationing(context, costs, _RATIONING_STEPS).fitted(state)
    return _solution(context, repaired, parameter), _solution(context, state, parameter)


def _solution(context: SearchContext, state: State, parameter: int) -> Solution:
    plan = enrich(context, state, parameter, alternatives=False)[0]
    if not plan.routes or (plan.unserved_litres and not context.problem.population.least_litres):
        return completed(context, plan)
    return plan.solution(context.problem)


def _is_clearly_better(problem: Problem, one: Solution, other: Solution) -> bool:
    """On the first of these figures in which the two clearly differ."""

    def figures(solution: Solution) -> tuple[float, ...]:
        risk, _, drive_h = solution.objectives
        # Somebody has chosen each tank, so none goes dry for the sake of a better total.
        dry = len(set(solution.tanks).difference(*(tour.stops for tour in solution.tours)))
        litres = sum(tour.repeats * sum(tour.litres) for tour in solution.tours)
        if problem.legs.aggregation is Aggregation.UNMET_NEED:
            return -dry, (1 - risk) / solution.ration_litres, 1 - risk, -drive_h
        return -dry, litres, -risk, -drive_h

    if one.is_feasible != other.is_feasible:
        return one.is_feasible
    for mine, theirs in zip(figures(one), figures(other)):
        if not math.isclose(mine, theirs, rel_tol=_CLEAR_SHARE):
            return mine > theirs
    return False


def _risk_parameters(context: SearchContext, start: WarmStart) -> list[int]:
    """The old threshold, if it reaches every tank; or the prices that explain the old paths."""
    problem, risk = context.problem, context.risk
    if problem.legs.aggregation is Aggregation.HIGHEST:
        return [max(context.safest, risk.parameter_for(start.risk))]
    demand = demand_of(context, risk.costs(risk.last), context.required, start.ration_litres)
    off_min = np.array(
        [_minutes_off(context, parameter, demand, start) for parameter in range(risk.last + 1)]
    )
    fitting = np.flatnonzero(off_min <= off_min.min() + 1e-6)
    return sorted({int(fitting[0]), int(fitting[len(fitting) // 2])})


def _minutes_off(context: SearchContext, parameter: int, demand: Demand, start: WarmStart) -> float:
    costs, off_min = context.risk.costs(parameter), 0.0
    for tour, minutes in zip(start.tours, start.drive_min):
        need_litres = float(demand.weight_array[list(tour.stops)] @ tour.litres)
        traced = costs.trace(tour.source, tour.stops, need_litres, math.inf)
        if traced and not math.isnan(minutes):
            off_min += tour.repeats * abs(traced[2] - minutes)
    return off_min


def _on_their_trucks(context: SearchContext, tours: Sequence[Tour]) -> Iterator[Route | Tour]:
    """Days that were tightly packed would not fit again if their trips were shared out anew."""
    vehicles = context.vehicles
    booked: dict[int, int | None] = {}
    taken: dict[int | None, bool] = defaultdict(bool)
    for tour in tours:
        if tour.truck not in booked:
            fitting = [
                index
                for index, vehicle in enumerate(vehicles)
                if vehicle.vehicle_type == tour.vehicle_type
                and vehicle.source in (tour.source, FREE)
            ]
            booked[tour.truck] = min(fitting, key=taken.__getitem__, default=None)
            taken[booked[tour.truck]] = True
        vehicle = booked[tour.truck]
        if vehicle is None:
            yield tour
            continue
        route = Route()
        route.source, route.stops, route.litres = tour.source, tour.stops, tour.litres
        # Only a full load to one tank may have repeats.
        is_full = len(tour.stops) == 1 and tour.litres[0] >= vehicles[vehicle].litres - LITRE_SLACK
        route.vehicle, route.repeats = vehicle, tour.repeats if is_full else 1
        yield from [route] * (tour.repeats // route.repeats)
