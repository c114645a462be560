"""Small seeded towns, as the core takes them."""

from functools import cache

import numpy as np

from relief_tours.core.model.area import Area, Roads, Sites, Villages
from relief_tours.core.model.settings import Settings
from relief_tours.core.planning.pipeline import plan_deliveries

ORIGIN = np.array([34.8, -19.8])
BLOCK_DEGREES = 0.005  # about 540 m


def town(seed=1, size=6, sites=5, villages=12, one_way_share=0.15, hazard_levels=8):
    """A bent street grid with every point on a junction, and the depot at a corner.

    The outer ring and every column are two-way, so a truck reaches each junction.
    """
    rng = np.random.default_rng(seed)
    grid = np.stack(np.meshgrid(range(size), range(size), indexing="ij"), axis=-1)
    places = (ORIGIN + BLOCK_DEGREES * (grid + rng.uniform(-0.25, 0.25, grid.shape))).round(6)
    lines, direction = [], []
    for x, y in grid.reshape(-1, 2):
        for east, north in ((1, 0), (0, 1)):
            if x + east < size and y + north < size:
                one, other = places[x, y], places[x + east, y + north]
                bend = (one + other) / 2 + BLOCK_DEGREES * rng.uniform(-0.08, 0.08, 2)
                lines.append([one, bend.round(6), other])
                one_way = east and 0 < y < size - 1 and rng.random() < one_way_share
                direction.append(rng.choice([-1, 1]) if one_way else 0)
    roads = Roads(
        lines,
        hazard=rng.choice(np.linspace(0.05, 0.75, hazard_levels).round(4), len(lines)),
        speed_kmh=rng.uniform(15, 50, len(lines)),
        direction=direction,
        bridge=rng.random(len(lines)) < 0.1,
        names=[f"Rua {number + 1}" for number in range(len(lines))],
    )
    depot, *others = places.reshape(-1, 2)
    homes = rng.permutation(others)[: max(sites, villages)]
    return Area(
        roads,
        Villages(
            homes[:villages],
            rng.integers(40, 500, villages),
            names=[f"Bairro {number + 1}" for number in range(villages)],
            ids=np.arange(villages) + 1,
        ),
        tuple(depot),
        Sites(
            homes[:sites],
            names=[f"Escola {number + 1}" for number in range(sites)],
            ids=np.arange(sites) + 1,
        ),
        depot_name="Estação",
    )


@cache
def town_result(**settings):
    """The real front of `town()`."""
    return plan_deliveries(town(), Settings(**{"walk_limit_min": 20, "iterations": 3, **settings}))
