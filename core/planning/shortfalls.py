"""Says how a plan misses the settings, and what would make it fit."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Sequence

from ..model.area import label
from ..model.plan import Plan
from ..model.result import Stop
from ..search.evaluation.evaluator import Evaluator, changes, excess, lacking_coverage
from ..search.problem import Problem
from ..search.solution import Solution
from ..util.arrays import Array
from ..util.text import duration, tr, whole


def shortfalls(
    problem: Problem,
    stops: Sequence[Stop],
    solution: Solution,
    plan: Plan,
    evaluator: Evaluator,
    trip_drive_min: Array,
) -> Iterator[str]:
    yield from _of_trucks(problem, solution)
    if lacking_coverage(problem, evaluator.demand):
        text = tr(
            "Only {share}% of people are within the walking limit, you asked for {asked}%. Add "
            'sites, or change "Walking limit" or "Least share within the limit".'
        )
        if plan.people_covered < plan.people_within_limit - 0.5:
            text = tr(
                "Only {share}% of people get water within the walking limit, you asked for "
                '{asked}%. Add trucks, water or sites, or lower "Least share within the limit".'
            )
        # Rounded down, so that it never reads as the share asked for.
        share_pct = math.floor(round(1000 * evaluator.demand.coverage, 9)) / 10
        yield text.format(share=f"{share_pct:g}", asked=f"{100 * problem.limits.min_coverage:g}")
    yield from _of_trips(problem, solution, plan, trip_drive_min)
    for source, most in enumerate(problem.yield_litres.tolist()):
        if excess(plan.litres_drawn(source), most):
            text = tr("Needs {needed} litres from {source}, which gives {have}.")
            name = label(stops[source].name, stops[source].source or 0)
            needed = whole(math.ceil(plan.litres_drawn(source)))
            yield text.format(needed=needed, source=name, have=whole(most))
    if evaluator.unserved_litres:
        text = tr("Its tanks must have {litres} litres more than the trucks and sources can give.")
        yield text.format(litres=whole(math.ceil(evaluator.unserved_litres)))
    yield from _of_limits(problem, solution, plan)


def _of_trucks(problem: Problem, solution: Solution) -> Iterator[str]:
    types = problem.fleet.vehicle_types
    used = Counter({tour.truck: tour.vehicle_type for tour in solution.tours}.values())
    for index, row in enumerate(types):
        if used[index] > row.count:
            text = (
                tr("Needs {needed} trucks, you have {have}.")
                if len(types) == 1
                else tr("Needs {needed} trucks of {litres} litres, you have {have}.")
            )
            yield text.format(needed=used[index], have=row.count, litres=whole(row.litres))


def _of_trips(
    problem: Problem, solution: Solution, plan: Plan, trip_drive_min: Array
) -> Iterator[str]:
    fleet = problem.fleet
    trips = zip(solution.tours, trip_drive_min.tolist())
    longest_min = max((m + fleet.handling_min(len(tour.stops)) for tour, m in trips), default=0)
    if excess(longest_min, fleet.shift_min):
        text = tr("Its longest trip needs a shift of {needed}, yours is {have}.")
        yield text.format(needed=duration(math.ceil(longest_min)), have=duration(fleet.shift_min))
    visits = Counter(s for tour in solution.tours for s in tour.stops * min(2, tour.repeats))
    if not fleet.refill and max(visits.values(), default=0) > 1:
        text = tr(
            "Its largest tank needs {needed} litres, and a truck brings {have}. Let trucks refill, "
            "or use larger ones."
        )
        largest = math.ceil(max(tank.litres for tank in plan.tanks))
        yield text.format(needed=whole(largest), have=whole(fleet.largest_litres))


def _of_limits(problem: Problem, solution: Solution, plan: Plan) -> Iterator[str]:
    limits = problem.limits
    if excess(len(plan.tanks), limits.max_tanks):
        text = tr("Needs {needed} tanks, you allow {have}.")
        yield text.format(needed=len(plan.tanks), have=limits.max_tanks)
    if excess(changed := changes(problem, solution.tanks), limits.max_changes):
        text = tr("Adds or removes {needed} tanks, you allow {have}.")
        yield text.format(needed=changed, have=limits.max_changes)
    if excess(plan.risk, limits.max_risk):
        text = tr("Its risk is {needed}, you allow {have}.")
        yield text.format(needed=f"{plan.risk:.4g}", have=f"{limits.max_risk:g}")
    if excess(plan.drive_h, limits.max_drive_h):
        text = tr("Needs {needed} of driving, you allow {have}.")
        yield text.format(
            needed=duration(math.ceil(plan.drive_h * 60)), have=duration(limits.max_drive_h * 60)
        )
