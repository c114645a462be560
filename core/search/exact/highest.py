"""Routes one set of tanks exactly, where a plan's risk is that of its riskiest leg."""

from __future__ import annotations

import numpy as np

from ...util.arrays import Array, ranges
from .loads import Bounds, Loads, Routing
from .splits import any_split


class HighestRisk:
    def __init__(self, curves: Array) -> None:
        self._curves = curves
        self._at_least = any_split(curves)

    def routings(self, demand: Loads, bounds: Bounds) -> list[Routing]:
        """The best routing at each rank of risk where that is better than any plan so far."""
        curves = self._curves
        full_min = sum(
            (loads * curves[site] for site, loads in demand.full_loads), np.zeros(curves.shape[1])
        )
        to_beat = bounds.minutes_at(np.arange(curves.shape[1]))
        ranks = np.flatnonzero(full_min + self._at_least[demand.shared_sites] < to_beat)
        if not len(ranks):
            return []
        splits = demand.splits()
        cost = curves[splits.sites[:, None], ranks]
        distinct = np.append(True, (cost[:, 1:] != cost[:, :-1]).any(axis=0))
        cost, column_of = cost[:, distinct], np.cumsum(distinct) - 1
        least = splits.least_costs(cost, demand.most_tours)

        found: list[Routing] = []
        for rank, column in zip(ranks.tolist(), column_of):
            minutes = full_min[rank] + least[-1][splits.everyone, column]
            if minutes < min(to_beat[rank], found[-1].minutes if found else np.inf):
                shared, left = [], splits.everyone
                for fewer in least[-2::-1]:
                    if left:
                        tours = splits.first[ranges(*splits.rows_of(np.array([left])))]
                        tour = tours[(cost[tours, column] + fewer[left ^ tours, column]).argmin()]
                        shared.append((int(splits.sites[tour]), rank))
                        left ^= tour
                full = [(site, rank, loads) for site, loads in demand.full_loads]
                found.append(Routing(rank, minutes, tuple(shared), tuple(full)))
        return found
