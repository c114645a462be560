"""NSGA-II's choice of survivors and parents."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import groupby

import numpy as np

from ..util.pareto import crowding, dominance_ranks, thin
from .chance import Chance
from .member import Member

#: Ranking takes time and memory that grow with the square of this.
_MOST_RANKED = 3000


class Population:
    def __init__(self, size: int) -> None:
        self._size = size
        self.members: list[Member] = []
        self._fitness: list[tuple[int, float]] = []  # least is best

    def renew(self, children: list[Member]) -> None:
        """Whole fronts survive while there is room, and the next one is thinned."""
        children = children[:: 1 + len(children) // _MOST_RANKED]
        distinct = {(member.point, member.misfit): member for member in (*self.members, *children)}
        self.members, self._fitness = [], []
        for rank, front in enumerate(_fronts(list(distinct.values()))):
            room = self._size - len(self.members)
            if not room:
                break
            front = [front[index] for index in thin([member.point for member in front], room)]
            self.members += front
            self._fitness += [(rank, -gap) for gap in crowding([member.point for member in front])]

    def parent(self, chance: Chance) -> Member:
        """The fitter of two."""
        places = range(len(self.members))
        rivals = chance.pick(places), chance.pick(places)
        return self.members[min(rivals, key=self._fitness.__getitem__)]


def _fronts(members: list[Member]) -> Iterable[list[Member]]:
    """Best first. A plan nearer to fitting beats any other, as in Deb's constrained dominance."""
    members.sort(key=_misfit)
    for _, group in groupby(members, key=_misfit):
        equals = list(group)
        ranks = dominance_ranks([member.point for member in equals])
        for rank in range(ranks.max() + 1):
            yield [equals[index] for index in np.flatnonzero(ranks == rank)]


def _misfit(member: Member) -> float:
    return member.misfit.coverage + member.misfit.limits
