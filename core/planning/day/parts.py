"""Evens out a tank's loads, so that no truck stops for a token delivery."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

from ...search.problem import LITRE_SLACK, Aggregation, Problem
from ...search.solution import Tour

#: A part under this share of the truck's load is topped up from another trip to the same tank.
_SENSIBLE_SHARE = 0.2


def in_sensible_parts(
    problem: Problem, tours: Sequence[Tour], hazard: Callable[[Tour], float]
) -> list[Tour]:
    """No yield is overdrawn, and under measure 5 no litres move to a riskier trip."""
    tours, types = list(tours), problem.fleet.vehicle_types
    counts_losses = problem.legs.aggregation is Aggregation.UNMET_NEED
    for index in range(len(tours)):
        for place, tank in enumerate(tours[index].stops):
            tour = tours[index]
            capacity = types[tour.vehicle_type].litres
            wanted = min(
                _SENSIBLE_SHARE * capacity - tour.litres[place], capacity - sum(tour.litres)
            )
            if wanted <= LITRE_SLACK or tour.repeats > 1:
                continue
            may_draw = _spare_litres(problem, tours, tour.source) >= wanted
            givers = [
                (other.litres[other.stops.index(tank)], at)
                for at, other in enumerate(tours)
                if tank in other.stops
                and (may_draw or other.source == tour.source)
                and not (counts_losses and hazard(other) < hazard(tour))
            ]
            litres, at = max(givers)
            moved = min(wanted, (litres - tour.litres[place]) / 2)
            if moved > LITRE_SLACK:
                giver = tours[at]
                if giver.repeats > 1:
                    tours.append(replace(giver, repeats=giver.repeats - 1))
                tours[at] = _with_more(giver, tank, -moved)
                tours[index] = _with_more(tour, tank, moved)
    return tours


def _spare_litres(problem: Problem, tours: Sequence[Tour], source: int) -> float:
    """None is counted on where people on foot draw on a limited yield too."""
    most = problem.yield_litres.item(source)
    if problem.population.fetch_at_sources and math.isfinite(most):
        return 0.0
    return most - sum(tour.repeats * sum(tour.litres) for tour in tours if tour.source == source)


def _with_more(tour: Tour, tank: int, litres: float) -> Tour:
    amounts = [have + litres * (stop == tank) for stop, have in zip(tour.stops, tour.litres)]
    return replace(tour, repeats=1, litres=tuple(amounts))
