"""The tanks of the first generation."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..context import SearchContext


class _Family(NamedTuple):
    risk_place: float  # in the range of risk parameters, from 0 for the safest to 1
    #: Choosing among the sites that are cheapest to serve gives the plans with little driving.
    site_share: float
    sizes: int  # a single one is the plan with the least walking
    covering: bool = False


_FAMILIES = (
    _Family(1.0, 1.0, 14),
    _Family(0.35, 1.0, 4, covering=True),
    _Family(0.0, 1.0, 14),
    _Family(0.25, 1.0, 12),
    _Family(1.0, 0.7, 8),
    _Family(1.0, 0.5, 8),
    _Family(0.25, 0.3, 8),
    _Family(0.35, 0.6, 4, covering=True),
    _Family(0.1, 0.7, 8),
    _Family(0.1, 1.0, 1),
    _Family(0.5, 1.0, 1),
)


def initial_tanks(context: SearchContext) -> Iterator[tuple[int, list[int]]]:
    """Risk parameters with greedy choices of sites, from one to all that are allowed.

    The families take turns, so that a search that is cut short has some of each.
    """
    families = [_members(context, *family) for family in _FAMILIES]
    made = set()
    while families:
        for family in families.copy():
            found = next(family, None)
            if found is None:
                families.remove(family)
            elif (key := (found[0], frozenset(found[1]))) not in made:
                made.add(key)
                yield found


def _members(
    context: SearchContext, place: float, share: float, count: int, covering: bool
) -> Iterator[tuple[int, list[int]]]:
    problem, parameters = context.problem, context.risk_parameters
    parameter = parameters[round(place * (len(parameters) - 1))]
    costs, kept = context.risk.costs(parameter), context.required
    if problem.standing.any():
        standing = np.flatnonzero(problem.standing | problem.required).tolist()
        yield parameter, standing
        kept = standing if problem.limits.max_changes < len(standing) else kept
    free = [site for site in context.usable_sites(costs) if site not in kept]
    lost_cost = costs.litre_price * problem.fleet.largest_litres * costs.full_load_hazard
    free.sort(key=(costs.full_load_cost + lost_cost).item)
    order = kept + context.estimates.greedy_order(
        kept, free[: int(share * len(free)) + 1], covering
    )
    least = max(1, len(kept))
    most = min(len(order), problem.limits.max_tanks, len(kept) + problem.limits.max_changes)
    sizes = np.geomspace(max(least, most), least, count).round().astype(int).tolist()
    for size in [*sizes, len(order)]:
        yield parameter, order[:size]
