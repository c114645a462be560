"""The tanks of the first generation."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from .workshop import Workshop

#: (place in the range of stances, share of the sites to choose from, sizes of plan to make).
#: Choosing among the sites nearest the depot gives the plans with little driving, and a single
#: size is the plan with the least walking.
_FAMILIES = (
    (1.0, 1.0, 14),
    (0.0, 1.0, 14),
    (0.25, 1.0, 12),
    (1.0, 0.7, 8),
    (1.0, 0.5, 8),
    (0.1, 0.7, 8),
    (0.1, 1.0, 1),
    (0.5, 1.0, 1),
)


def first_tanks(shop: Workshop) -> Iterator[tuple[int, list[int]]]:
    """Stances with greedy choices of sites, from all that are allowed down to one."""
    stances, required = shop.worthwhile_stances, shop.required
    made = set()
    for place, share, count in _FAMILIES:
        stance = stances[round(place * (len(stances) - 1))]
        costs = shop.stances.costs(stance)
        free = [site for site in shop.sites_under(costs) if site not in required]
        free.sort(key=costs.out_and_back_min.item)
        order = required + shop.siting.greedy_order(required, free[: int(share * len(free)) + 1])
        least = max(1, len(required))
        most = max(least, min(len(order), shop.problem.settings.max_tanks or len(order)))
        for size in [*np.geomspace(most, least, count).round().astype(int).tolist(), len(order)]:
            if (founder := (stance, frozenset(order[:size]))) not in made:
                made.add(founder)
                yield stance, order[:size]
