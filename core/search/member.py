"""A finished plan as the search keeps it: small, and short only of its trucks."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import islice

from ..util.arrays import Array
from .limits import Misfit
from .problem import Problem, Solution, Tour
from .solutions import solution_of, trips_of


@dataclass(frozen=True, eq=False)
class Member:
    point: tuple[float, float, float]  # risk, access, drive_h
    misfit: Misfit
    stance: int  # under which its legs' options are the cheapest
    tanks: tuple[int, ...]
    litres: Array  # [stop]
    routes: list[tuple[int, ...]]  # the shared tours, without the depot
    options: Array  # [leg] over the trips in the order of `trips_of`

    def solution(self, problem: Problem) -> Solution:
        options = iter(self.options.tolist())
        trips = trips_of(problem.settings, self.tanks, self.litres, self.routes)
        tours = [
            Tour(0, repeats, stops, litres, tuple(islice(options, len(stops) + 1)))
            for repeats, stops, litres in trips
        ]
        return solution_of(problem, tours, self.point[1])
