"""Random immigrants (Grefenstette, 1992): sets of tanks that have not been tried."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from ..context import SearchContext
from ..evaluation.assignment import assign, without_idle_tanks
from ..evaluation.demand import Demand
from ..evaluation.evaluator import lacking_coverage, tank_excess
from .individual import Individual

#: Among more sites than this, a random set is almost never a good one.
_MOST_SITES = 24
_DRAWS = 500


class Immigrants:
    def __init__(self, context: SearchContext) -> None:
        self._context, problem = context, context.problem
        self._sites = [site for site in problem.useful_sites if not problem.required[site]]
        self._tried: set[frozenset[int]] = set()
        self._most_litres = self._most_per_tank = math.inf
        if not problem.fleet.refill and not problem.population.least_litres:
            margin = (1 + 1e-9) / (1 - problem.population.skip_share)
            self._most_litres = margin * sum(v.litres * v.work_limit for v in context.vehicles)
            self._most_per_tank = margin * problem.fleet.largest_litres

    def near(self, parents: Sequence[Individual]) -> Iterator[tuple[Individual, Demand]]:
        """Most are a few sites away from a parent. None is plainly infeasible."""
        problem, rng = self._context.problem, self._context.rng
        required = frozenset(self._context.required)
        for _ in range(_DRAWS if 1 < len(self._sites) <= _MOST_SITES else 0):
            parent, count = rng.pick(parents), 1 + int(2 * rng.exponential())
            tanks = frozenset(parent.tanks) ^ {rng.pick(self._sites) for _ in range(count)}
            if (draw := rng.uniform()) < 0.3:
                share = 0.3 + 2 * draw
                tanks = required | {site for site in self._sites if rng.uniform() < share}
            if tanks in self._tried:
                continue
            self._tried.add(tanks)
            assignment = without_idle_tanks(problem, assign(problem, tanks))
            demand = Demand(problem, assignment, parent.ration_litres)
            if (
                len(demand.tanks) == len(tanks)
                and 0 < max(demand.litres) <= self._most_per_tank
                and sum(demand.litres) <= self._most_litres
                and not (lacking_coverage(problem, demand) or tank_excess(problem, demand.tanks))
            ):
                yield parent, demand
