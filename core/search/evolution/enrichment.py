"""The paper's second phase: the best ways to drive a plan's legs, from safest to fastest."""

from __future__ import annotations

import numpy as np

from ...util.arrays import Array
from ...util.pareto import Archive, two_objective_front
from ..context import SearchContext
from ..evaluation.evaluator import Evaluator
from ..evaluation.shifts import MINUTE_SLACK
from ..local_search.remainders import with_settled_remainders
from ..local_search.state import State
from .individual import Individual

#: Rationing looks forced when the trucks are this busy, or a source is this drained.
_BUSY_SHARE, _DRAINED_SHARE = 0.8, 0.92


def enrich(
    context: SearchContext,
    state: State,
    parameter: int,
    known: Archive[Individual] | None = None,
    alternatives: bool = True,
) -> list[Individual]:
    """First the way that the state was made for, and then any that `known` does not cover."""
    state = with_settled_remainders(context, context.risk.costs(parameter), state)
    problem, model, routes = context.problem, context.risk, state.routes
    plan = Evaluator(problem, state.demand, routes)
    options = model.options(plan, parameter, [route.level for route in routes])[None]
    if alternatives and routes:
        options = np.vstack([options, model.alternatives(plan)])
    risk, drive_h, route_min = plan.on_options(options)

    ways = np.flatnonzero(_fits_the_trucks(context, state, plan, route_min))
    if plan.is_rationed:
        # Faster roads would leave time for more water, which is the local search's to find.
        ways = ways[drive_h[ways] >= drive_h[0] * (1 - 1e-9)]
    ways = ways[two_objective_front(risk[ways], drive_h[ways])]
    parameters = model.parameters_of(risk[ways], drive_h[ways], parameter)
    # Of the ways that are as good as the state's own, the safest stands for it.
    own = int(np.argmax(drive_h[ways] <= drive_h[0] * (1 + 1e-9) + 1e-12))
    wanted = np.ones(len(ways), bool)
    if known is not None:
        wanted = ~known.covers_each(risk[ways], plan.demand.access, drive_h[ways])
    wanted[own] = False

    delivered_litres = float(plan.delivered_litres.sum())
    leaves_trucks_idle = plan.is_rationed and not _is_stretched(context, state, plan)
    return [
        Individual(
            (risk.item(way), plan.demand.access, drive_h.item(way)),
            plan.violation(risk.item(way), drive_h.item(way)),
            parameter if plan.is_rationed and place == own else parameters.item(place),
            state.demand.tanks,
            state.demand.ration_litres,
            routes,
            context.vehicles,
            options[way].astype(np.uint8),
            route_min[way].copy(),
            delivered_litres,
            plan.unserved_litres,
            plan.dry_tanks_kept,
            plan.is_rationed,
            leaves_trucks_idle,
        )
        for place in [own, *np.flatnonzero(wanted).tolist()]
        for way in [ways.item(place)]
    ]


def _fits_the_trucks(
    context: SearchContext, state: State, plan: Evaluator, route_min: Array
) -> Array:
    """[way] whether each trip still fits a shift, and its own truck's day."""
    trip_min = route_min + np.array([route.handling_min for route in state.routes])
    too_long = trip_min > context.problem.fleet.shift_min + MINUTE_SLACK
    fits: Array = ~np.logical_or.reduce(too_long, axis=1)
    if context.has_limited_time and state.routes:
        used, column = np.unique([route.vehicle for route in state.routes], return_inverse=True)
        work = np.zeros((len(used), len(trip_min)))
        np.add.at(work, column, (trip_min * plan.repeats).T)
        limits = np.array([context.vehicles[vehicle].work_limit for vehicle in used])
        fits &= (work <= limits[:, None] + MINUTE_SLACK).all(axis=0)
    fits[0] = True
    return fits


def _is_stretched(context: SearchContext, state: State, plan: Evaluator) -> bool:
    problem = context.problem
    on_foot = plan.demand.people_supplied[: problem.source_count] * plan.demand.ration_litres
    drawn = on_foot + state.drawn_litres
    if ((drawn >= _DRAINED_SHARE * problem.yield_litres) & (drawn > 0)).any():
        return True
    limit = sum(vehicle.work_limit for vehicle in context.vehicles)
    return not context.has_limited_time or sum(state.work) >= _BUSY_SHARE * limit
