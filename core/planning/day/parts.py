"""Evens out a tank's loads, so that no truck stops for a token delivery."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace

from ...search.problem import LITRE_SLACK, Aggregation, Problem
from ...search.solution import Tour

#: A part under this share of the truck's load is topped up from another trip to the same tank.
_SENSIBLE_SHARE = 0.2


def in_sensible_parts(
    problem: Problem, tours: Sequence[Tour], hazard: Callable[[Tour], float]
) -> list[Tour]:
    """Litres move only between trips from one source, so that no yield is overdrawn; and under
    measure 5 never to a riskier trip."""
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
            givers = [
                (other.litres[other.stops.index(tank)], at)
                for at, other in enumerate(tours)
                if tank in other.stops
                and other.source == tour.source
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


def _with_more(tour: Tour, tank: int, litres: float) -> Tour:
    amounts = [have + litres * (stop == tank) for stop, have in zip(tour.stops, tour.litres)]
    return replace(tour, repeats=1, litres=tuple(amounts))
