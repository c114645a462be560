"""One plan: its tanks, its trucks and trips, and its figures."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..util.arrays import Array
from .settings import Settings

#: People are assumed to draw a tank's water evenly over this long, from the start of the shift.
COLLECTION_MIN = 600.0


@dataclass(frozen=True)
class Tank:
    stop: int
    people: float  # supplied: each gets the plan's ration
    litres: float  # really delivered, with the site's fixed litres
    number: int  # on maps and sheets; it lasts from one day's plan to the next
    people_covered: float  # the supplied who live within the walking limit
    #: The share of its litres that is expected to arrive, when each trip fails with its hazard.
    reliability: float

    def taps(self, settings: Settings) -> int:
        return units_for(self.people, settings.people_per_tap)


def units_for(amount: float, per_unit: float) -> int:
    # Rounded first, so that a sum of fractions a hair over a whole number asks for no more.
    return max(1, math.ceil(round(amount / per_unit, 9)))


@dataclass(frozen=True)
class SourceUse:
    """The people who are supplied on foot at a source."""

    stop: int
    people: float
    people_covered: float


@dataclass(frozen=True)
class Truck:
    number: int  # from 1
    litres: float  # its load
    source: int  # the stop that it works from all day
    name: str = ""  # of its row in the fleet's table


@dataclass(frozen=True)
class Leg:
    """Drives `Result.paths[path]` to `stop`, and unloads there."""

    stop: int
    litres: float
    path: int


@dataclass(frozen=True)
class Trip:
    """From the truck's source and back, so its last leg ends there."""

    truck: int
    repeats: int
    legs: tuple[Leg, ...]

    @property
    def source(self) -> int:
        return self.legs[-1].stop

    @property
    def litres(self) -> float:
        """Of one of its repeats."""
        return sum(leg.litres for leg in self.legs)


@dataclass(frozen=True, eq=False)
class Plan:
    number: int  # from 1; 0 for the tanks in use
    risk: float  # in the chosen measure
    access: float
    drive_h: float
    worst_hazard: float  # the worst that its trucks meet, whatever the measure
    people_within_limit: float  # of a water point, whether or not it can supply them
    mean_walk_min: float
    tanks: tuple[Tank, ...]  # by number
    trips: tuple[Trip, ...]  # by truck, and in each truck's order of driving
    #: [village] its nearest water point, which need not supply it; -1 if it can walk to none.
    village_stop: Array
    village_walk_min: Array  # [village] NaN if it can walk to none
    litres_per_person: float  # the ration
    fleet: tuple[Truck, ...]  # the trucks that drive, by number
    at_sources: tuple[SourceUse, ...]  # one for each source
    #: Why the plan misses the settings and what would make it fit. Empty if it fits.
    shortfalls: tuple[str, ...] = ()
    #: The number of the plan that it was made from by hand. None for one that the search found.
    edited_from: int | None = None

    @property
    def trucks(self) -> int:
        return len(self.fleet)

    @property
    def litres(self) -> float:
        """By truck."""
        return sum(tank.litres for tank in self.tanks)

    @property
    def people_supplied(self) -> float:
        return sum(tank.people for tank in self.tanks) + sum(use.people for use in self.at_sources)

    @property
    def people_covered(self) -> float:
        at_sources = sum(use.people_covered for use in self.at_sources)
        return at_sources + sum(tank.people_covered for tank in self.tanks)

    @property
    def people_expected(self) -> float:
        """The covered who can count on their water if roads fail."""
        at_sources = sum(use.people_covered for use in self.at_sources)
        return at_sources + sum(tank.people_covered * tank.reliability for tank in self.tanks)

    @property
    def objectives(self) -> tuple[float, float, float]:
        return self.risk, self.access, self.drive_h

    def litres_drawn(self, source: int) -> float:
        """From the source at this stop, by trucks and on foot."""
        trucked = sum(trip.repeats * trip.litres for trip in self.trips if trip.source == source)
        return trucked + self.at_sources[source].people * self.litres_per_person
