"""One plan: its tanks, its trips and its figures."""

from __future__ import annotations

import math
from dataclasses import dataclass

from .arrays import Array
from .settings import Settings

#: The depot's place among the stops.
DEPOT = 0


@dataclass(frozen=True)
class Tank:
    stop: int
    people: float
    litres: float

    def bladders(self, settings: Settings) -> int:
        return _units_for(self.litres, settings.tank_litres)

    def taps(self, settings: Settings) -> int:
        return _units_for(self.people, settings.people_per_tap)


def _units_for(amount: float, per_unit: float) -> int:
    # Rounded first, so that a sum of fractions a hair over a whole number asks for no more.
    return max(1, math.ceil(round(amount / per_unit, 9)))


@dataclass(frozen=True)
class Leg:
    """Drives `Result.paths[path]` to `stop`, and unloads there."""

    stop: int
    litres: float
    path: int


@dataclass(frozen=True)
class Trip:
    """From the depot and back, so its last leg ends at DEPOT. Trucks count from 1."""

    truck: int
    repeats: int
    legs: tuple[Leg, ...]


@dataclass(frozen=True, eq=False)
class Plan:
    number: int  # from 1; 0 for the tanks in use
    risk: float  # in the chosen measure
    access: float
    drive_h: float
    worst_hazard: float  # the worst that its trucks meet, whatever the measure
    people_within_limit: float
    mean_walk_min: float
    tanks: tuple[Tank, ...]  # a tank's number on maps and sheets is its place here, from 1
    trips: tuple[Trip, ...]  # by truck, and in each truck's order of driving
    village_stop: Array  # [village] the stop that it fetches water at; -1 if not served
    village_walk_min: Array  # [village] NaN if not served
    #: Why the plan misses the settings and what would make it fit. Empty if it fits.
    shortfalls: tuple[str, ...] = ()

    @property
    def trucks(self) -> int:
        return len({trip.truck for trip in self.trips})

    @property
    def litres(self) -> float:
        return sum(tank.litres for tank in self.tanks)

    @property
    def objectives(self) -> tuple[float, float, float]:
        return self.risk, self.access, self.drive_h
