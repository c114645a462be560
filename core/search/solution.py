"""What the search gives back."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from ..model.result import Ending
from ..util.pareto import nondominated, thin


@dataclass(frozen=True)
class Tour:
    """A trip from a source and back. A full load to one tank is a tour of one stop."""

    source: int
    vehicle_type: int
    truck: int  # from 1
    repeats: int
    stops: tuple[int, ...]  # without the source at either end
    litres: tuple[float, ...]  # for each stop
    options: tuple[int, ...]  # for each leg, so one more than there are stops

    @property
    def way(self) -> tuple[int, tuple[int, ...], tuple[int, ...]]:
        """What tours that drive the same roads have in common."""
        return self.source, self.stops, self.options

    @property
    def legs(self) -> Iterable[tuple[int, int]]:
        return zip((self.source, *self.stops), (*self.stops, self.source))


@dataclass(frozen=True)
class Solution:
    objectives: tuple[float, float, float]  # risk, access, drive_h
    tanks: tuple[int, ...]  # rising
    ration_litres: float
    tours: tuple[Tour, ...]  # by truck
    is_feasible: bool

    @property
    def trucks(self) -> int:
        return self.tours[-1].truck if self.tours else 0


@dataclass(frozen=True)
class Front:
    """Nondominated feasible solutions or, if none was found, those nearest to being feasible."""

    solutions: tuple[Solution, ...]
    ending: Ending


def best_of(solutions: Sequence[Solution], most: int) -> tuple[Solution, ...]:
    """The nondominated ones, safest first, thinned to `most` unless that is 0."""
    front = [solutions[index] for index in nondominated([each.objectives for each in solutions])]
    return tuple(front[index] for index in thin([each.objectives for each in front], most))
