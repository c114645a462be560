"""NSGA-II's choice of survivors and parents (Deb and others, 2002)."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import groupby

import numpy as np

from ...util.pareto import Archive, crowding, dominance_ranks, thin
from ..parameters import Parameters
from ..random_generator import RandomGenerator
from .individual import Individual

#: Ranking takes time and memory that grow with the square of this.
_MOST_RANKED = 3000


class Nsga2Population:
    def __init__(self, parameters: Parameters, rng: RandomGenerator) -> None:
        self._parameters, self._rng = parameters, rng
        self.members: list[Individual] = []
        self._fitness: list[tuple[int, float]] = []  # least is best
        #: Infeasible individuals that no feasible one beats. Ranking alone would lose them, and
        #: with them the way to feasible plans that no single move leads to.
        self.infeasible: list[Individual] = []

    def renew(self, children: list[Individual], feasible: Archive[Individual]) -> None:
        """Whole fronts survive while there is room, and the next one is thinned."""
        promising = {
            each.tanks: each
            for each in (*self.infeasible, *children)
            if any(each.violation) and not feasible.covers(each.objectives)
        }
        ranked = sorted(promising.values(), key=lambda each: _violation(each) * self._noise())
        self.infeasible = ranked[: self._parameters.infeasible_size]

        children = children[:: 1 + len(children) // _MOST_RANKED]
        distinct = {(each.objectives, each.violation): each for each in (*self.members, *children)}
        self.members, self._fitness = [], []
        for rank, front in enumerate(_fronts(list(distinct.values()))):
            room = self._parameters.population_size - len(self.members)
            if not room:
                break
            front = [front[index] for index in thin([each.objectives for each in front], room)]
            self.members += front
            self._fitness += [(rank, -gap) for gap in crowding([each.objectives for each in front])]

    def _noise(self) -> float:
        return self._rng.factor(10)

    def parent(self) -> Individual:
        """By binary tournament."""
        places = range(len(self.members))
        rivals = self._rng.pick(places), self._rng.pick(places)
        return self.members[min(rivals, key=self._fitness.__getitem__)]


def _fronts(members: list[Individual]) -> Iterable[list[Individual]]:
    """Best first. Less violation beats any objectives, as in Deb's constrained dominance."""
    members.sort(key=_violation)
    for _, group in groupby(members, key=_violation):
        equals = list(group)
        ranks = dominance_ranks([each.objectives for each in equals])
        for rank in range(ranks.max() + 1):
            yield [equals[index] for index in np.flatnonzero(ranks == rank)]


def _violation(individual: Individual) -> float:
    return sum(individual.violation) + 1e-6 * individual.leaves_trucks_idle
