"""First routes for a set of tanks, by the savings method of Clarke and Wright."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..model.plan import DEPOT
from .leg_costs import LegCosts
from .problem import Problem
from .service import serve, split_litres

#: Only so many of the best savings for each tank are looked at.
_SAVINGS_A_TANK = 60


def savings_routes(problem: Problem, costs: LegCosts, tanks: Sequence[int]) -> list[list[int]]:
    """Joins the end of one route to the start of another while that fits, best saving first."""
    settings, needs = problem.settings, serve(problem, tanks).litres
    rests = {tank: split_litres(needs.item(tank), settings)[1] for tank in tanks}
    litres = {tank: rest for tank, rest in rests.items() if rest is not None}  # by first stop
    stops = np.array(list(litres), int)
    routes = {tank: [tank] for tank in litres}  # by first stop
    first_of = {tank: tank for tank in litres}  # by last stop
    drive_min = {tank: costs.out_and_back_min.item(tank) for tank in litres}

    cost, minutes = costs.cost, costs.minutes
    savings = cost[stops, DEPOT, None] + cost[DEPOT, stops] - cost[np.ix_(stops, stops)]
    columns = np.argsort(-savings, axis=1, kind="stable")[:, :_SAVINGS_A_TANK]
    rows, columns = np.indices(columns.shape)[0].ravel(), columns.ravel()
    order = np.argsort(-savings[rows, columns], kind="stable")
    order = order[savings[rows, columns][order] >= 0]
    for last, head in zip(stops[rows[order]].tolist(), stops[columns[order]].tolist()):
        first = first_of.get(last, head)
        if first == head or head not in routes:
            continue
        if litres[first] + litres[head] > settings.truck_litres:
            continue
        saved = minutes.item(last, DEPOT) + minutes.item(DEPOT, head) - minutes.item(last, head)
        joined_min = drive_min[first] + drive_min[head] - saved
        visits = len(routes[first]) + len(routes[head])
        if settings.trip_min(joined_min, visits) <= settings.shift_min:
            routes[first] += routes.pop(head)
            litres[first] += litres[head]
            drive_min[first] = joined_min
            first_of[routes[first][-1]] = first_of.pop(last)
    return list(routes.values())
