"""An evaluated plan as the population and the archive keep it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice

from ...util.arrays import Array
from ..evaluation.evaluator import Violation
from ..evaluation.trucks import Vehicle, with_trucks
from ..local_search.state import Route
from ..problem import Problem
from ..solution import Solution, Tour


@dataclass(frozen=True, eq=False)
class Individual:
    objectives: tuple[float, float, float]  # risk, access, drive_h
    violation: Violation
    risk_parameter: int  # under which its legs' options are the cheapest
    tanks: tuple[int, ...]
    ration_litres: float
    routes: list[Route]
    vehicles: Sequence[Vehicle]
    options: Array  # [leg]
    route_min: Array  # [route] of driving, on those options
    delivered_litres: float
    unserved_litres: float
    dry_tanks_kept: int
    is_rationed: bool
    #: Whether it is rationed although much of the fleet's time and the water go unused.
    leaves_trucks_idle: bool

    def tours(self) -> list[Tour]:
        """Each on the truck that it is booked on."""
        options = iter(self.options.tolist())
        return [
            Tour(
                route.source,
                self.vehicles[route.vehicle].vehicle_type,
                route.vehicle,
                route.repeats,
                route.stops,
                route.litres,
                tuple(islice(options, len(route.stops) + 1)),
            )
            for route in self.routes
        ]

    def solution(self, problem: Problem) -> Solution:
        booked = [self.vehicles[route.vehicle].work_limit < math.inf for route in self.routes]
        tours = with_trucks(problem, self.tours(), self.route_min.tolist(), booked)
        feasible = not any(self.violation)
        return Solution(self.objectives, self.tanks, self.ration_litres, tours, feasible)
