"""What one set of tanks asks of the trucks, and the plans that it must beat."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...util.arrays import Array
from ...util.pareto import TOLERANCE
from ..evaluation.demand import Demand
from ..problem import LITRE_SLACK, Fleet
from .splits import Splits


class Loads:
    def __init__(self, demand: Demand, fleet: Fleet) -> None:
        (vehicles,) = fleet.vehicle_types
        self.tanks = demand.tanks
        #: Pairs of a one-site set and its number of full loads.
        self.full_loads: list[tuple[int, int]] = []
        #: Litres for each tank that needs a shared tour.
        self.remainders: dict[int, float] = {}
        for tank in demand.tanks:
            litres = demand.litres[tank]
            full = int((litres + LITRE_SLACK) // vehicles.litres) if fleet.refill else 0
            if full:
                self.full_loads.append((1 << (tank - 1), full))
            if (rest := litres - full * vehicles.litres) > LITRE_SLACK:
                self.remainders[tank] = rest
        self.shared_sites = sum(1 << (tank - 1) for tank in self.remainders)
        self.most_tours = min(len(self.tanks), len(self.tanks) if fleet.refill else vehicles.count)
        self._load_litres = vehicles.litres + LITRE_SLACK

    def splits(self) -> Splits:
        return Splits(list(self.remainders), list(self.remainders.values()), self._load_litres)


class Routing(NamedTuple):
    rank: int
    minutes: float
    shared: tuple[tuple[int, int], ...]  # a set of sites, and the rank that its tour keeps to
    full: tuple[tuple[int, int, int], ...]  # the same, and the number of loads


class Bounds:
    """At each rank of risk, the minutes that a plan must stay under to be worth keeping."""

    def __init__(self, most_rank: int, most_min: float) -> None:
        # Step k holds from rank k up to the next step's.
        self._ranks = np.array([0, most_rank + 1])
        self._minutes = np.array([most_min, -np.inf])

    def minutes_at(self, ranks: Array | int) -> Array:
        return self._minutes[np.searchsorted(self._ranks, ranks, side="right") - 1]

    def corners(self) -> Array:
        """Rows of (rank, minutes). A plan is worth keeping if it is within some corner."""
        return np.column_stack([self._ranks[1:] - 1, self._minutes[:-1]])

    def add(self, rank: int, minutes: float) -> bool:
        """Whether this is worth keeping, in which case it becomes the figure to beat."""
        if minutes >= self.minutes_at(rank):
            return False
        minutes = minutes * (1 - TOLERANCE) - 1e-9
        before, after = self._ranks < rank, (self._ranks > rank) & (self._minutes < minutes)
        self._ranks = np.concatenate([self._ranks[before], [rank], self._ranks[after]])
        self._minutes = np.concatenate([self._minutes[before], [minutes], self._minutes[after]])
        return True
