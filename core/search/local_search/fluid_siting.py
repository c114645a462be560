"""Tabu search for tanks on a fluid model, in which trips are fractions and nothing is packed.

When the trucks' days are full, almost no change of tanks fits the routes, and so annealing cannot
cross the plateaus that lead to fewer tanks for the same people. Here the routes are left out.
"""

from __future__ import annotations

import numpy as np

from ...util.arrays import Array
from ..context import SearchContext
from ..evaluation.assignment import reassign, without_idle_tanks
from ..evaluation.demand import Demand
from ..evaluation.evaluator import tank_excess
from ..evaluation.leg_costs import LegCosts
from ..evaluation.site_estimates import Interchange
from .site_moves import added_excess
from .state import State

#: For so many moves, give or take a half, a site that has changed may not change back.
_TENURE = 6
_LEAST_MOVES, _MOVES_PER_TANK = 60, 3
#: A person expected is worth so many times the minutes now spent on one, within this factor either
#: way. Near 1, the tanks meet the most need; far above, they reach the most people.
_WORTH, _WORTH_FACTOR = 3.0, 2.0


def best_tanks(context: SearchContext, costs: LegCosts, state: State) -> Demand:
    """The most people expected for the trucks' minutes."""
    problem, rng, demand = context.problem, context.rng, state.demand
    per_covered, per_supplied, tank_min = _prices(context, costs, state)

    def minutes(demand: Demand) -> float:
        people = per_covered @ demand.people_covered + per_supplied @ demand.people_supplied
        return float(people + tank_min * len(demand.tanks))

    # By stop, and last for none: the first move at which it may open or close.
    free_from = np.full(problem.stop_count + 1, np.inf)
    free_from[[*context.usable_sites(costs), -1]] = 0
    free_from[context.required] = np.inf
    best, least_min = demand, minutes(demand)
    for move in range(_LEAST_MOVES + _MOVES_PER_TANK * len(demand.tanks)):
        context.steps += 2
        if context.stop.is_over():
            break
        tanks = [*demand.tanks, -1]
        table = Interchange(problem, context.estimates, demand.tanks).table(
            0.0, per_covered, per_supplied
        )
        table[:-1] += tank_min
        table[:, :-1] -= tank_min
        table += 0.05 * tank_min * rng.arrays.random(table.shape)
        table = np.where(added_excess(problem, tanks[:-1]) > 0, np.inf, table)
        table[free_from > move] = table[tanks[:-1]] = table[-1, -1] = np.inf
        table[:, free_from[tanks] > move] = np.inf
        row, column = divmod(int(table.argmin()), len(tanks))
        if table[row, column] == np.inf:
            continue
        opened = None if row == problem.stop_count else row
        closed = demand.tanks[column : column + 1]
        for site in filter(None, (opened, *closed)):
            free_from[site] = move + _TENURE * (0.5 + rng.uniform())
        assignment = reassign(problem, demand.assignment, opened, closed)
        moved = Demand(problem, without_idle_tanks(problem, assignment), demand.ration_litres)
        if any(moved.litres) and not tank_excess(problem, moved.tanks):
            demand = moved
            if minutes(demand) < least_min:
                best, least_min = demand, minutes(demand)
    return best


def _prices(context: SearchContext, costs: LegCosts, state: State) -> tuple[Array, Array, float]:
    """In minutes: [stop] for a person covered and for one supplied, and for a tank."""
    problem, demand, fleet = context.problem, state.demand, context.problem.fleet
    trips = max(1, sum(route.repeats for route in state.routes))
    legs = max(1, sum(route.repeats * len(route.legs) for route in state.routes))
    load_litres = max(1.0, sum(demand.litres)) / trips
    trip_min = np.where(costs.usable, costs.full_load_cost, 0) + fleet.handling_min(1)
    per_supplied = demand.ration_litres * trip_min / load_litres
    arriving = 1 - costs.full_load_hazard
    per_supplied[: problem.source_count], arriving[: problem.source_count] = 0, 1
    person_min = (state.drive_min + state.handling_min) / (1 + arriving @ demand.people_covered)
    tank_min = fleet.unloading_min + state.drive_min / legs / 2
    worth = _WORTH * context.rng.factor(_WORTH_FACTOR)
    return -worth * person_min * arriving, per_supplied, tank_min
