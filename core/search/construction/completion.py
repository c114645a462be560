"""When nothing is feasible, and no ration can make it so: the plan that still delivers every litre,
with more trucks, more water, a longer shift or more visits, so that the officer sees what it takes.
"""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..context import SearchContext
from ..evaluation.assignment import assign
from ..evaluation.demand import Demand
from ..evaluation.evaluator import Evaluator
from ..evaluation.trucks import with_trucks
from ..evolution.enrichment import enrich
from ..evolution.individual import Individual
from ..problem import LITRE_SLACK, UNLIMITED, Problem
from ..solution import Solution, Tour
from .insertion import construct


def completed(context: SearchContext, individual: Individual) -> Solution:
    problem = context.problem
    fleet = problem.fleet
    types = tuple(replace(row, count=UNLIMITED) for row in fleet.vehicle_types)
    relaxed = replace(problem, fleet=replace(fleet, vehicle_types=types))
    inner = SearchContext(relaxed, context.options, context.stop)
    parameter = individual.risk_parameter
    demand = Demand(relaxed, assign(problem, individual.tanks), individual.ration_litres)
    # As tours, since the routes name trucks that the larger fleet does not have.
    state = construct(inner, inner.risk.costs(parameter), demand, individual.tours())
    tours = enrich(inner, state, parameter, alternatives=False)[0].tours()
    for tank in sorted(state.unserved):
        tours += _straight_tours(problem, tank, state.short[tank][0])

    plan = Evaluator(problem, demand, tours)
    options = np.array([[option for tour in tours for option in tour.options]], int)
    risk, drive_h, trip_min = plan.on_options(options)
    return Solution(
        (risk.item(), plan.demand.access, drive_h.item()),
        demand.tanks,
        demand.ration_litres,
        with_trucks(problem, tours, trip_min[0].tolist(), [False] * len(tours)),
        is_feasible=False,
    )


def _straight_tours(problem: Problem, tank: int, litres: float) -> list[Tour]:
    """By the fastest way from the nearest source, whatever the shift and the yields."""
    minutes, types = problem.legs.minutes[-1], problem.fleet.vehicle_types
    sources = problem.working_sources
    source = min(sources, key=lambda source: minutes[source, tank] + minutes[tank, source])
    if litres <= LITRE_SLACK or math.isinf(minutes[source, tank] + minutes[tank, source]):
        return []
    kind = max(
        range(len(types)), key=lambda k: (types[k].source in (None, source), types[k].litres)
    )
    loads, rest = divmod(litres, types[kind].litres)
    fastest = (len(problem.legs.minutes) - 1,) * 2
    return [
        Tour(source, kind, 0, repeats, (tank,), (amount,), fastest)
        for repeats, amount in ((int(loads), types[kind].litres), (1, rest))
        if repeats and amount > LITRE_SLACK
    ]
