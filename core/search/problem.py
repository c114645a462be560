"""What the search is given: numbers only, with no geometry.

Stops are numbered with the sources first, and then the sites.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from enum import Enum
from functools import cached_property

import numpy as np

from ..model.fleet import VehicleType
from ..util.arrays import Array

#: The count of a vehicle type of which there are as many as needed.
UNLIMITED = 10**9
#: What sums of litres may be off by.
LITRE_SLACK = 1e-7


class Aggregation(Enum):
    """How a plan's risk follows from that of its legs."""

    HIGHEST = "highest"
    SUM = "sum"  # then a leg's rank is its risk
    UNMET_NEED = "unmet need"  # each trip loses its litres with the chance of its highest leg


@dataclass(frozen=True, eq=False)
class LegOptions:
    """The paths that the risk measure lets a truck take from each stop to each other.

    With enrichment, option l is the fastest path on roads up to hazard level l: minutes never
    rise with l, are infinite where there is no such path, and repeat where a level brings
    nothing faster. Otherwise there is one option.
    """

    minutes: Array  # [option, from, to]; float32 for the largest problems, else float64
    risk_rank: Array  # [option, from, to] index into risk_values; 0 from a stop to itself
    risk_values: Array  # rising
    aggregation: Aggregation = Aggregation.HIGHEST


@dataclass(frozen=True)
class Fleet:
    #: Here a type's `source` is that source's number among the stops.
    vehicle_types: tuple[VehicleType, ...]
    refill: bool = True
    shift_min: float = math.inf
    loading_min: float = 0.0
    unloading_min: float = 0.0

    @cached_property
    def largest_litres(self) -> float:
        return max(vehicles.litres for vehicles in self.vehicle_types)

    def handling_min(self, visits: int) -> float:
        """What a trip takes out of a shift besides its driving."""
        return self.loading_min + visits * self.unloading_min


@dataclass(frozen=True, eq=False)
class Population:
    """Who needs water, and the rules by which they get it."""

    people: Array  # [village] in need
    walk_m: Array  # [stop, village]; infinite between separate networks
    walk_m_per_h: float
    walk_limit_m: float
    gamma: float
    litres_per_person: float
    #: The least ration. With 0 nothing is rationed, and a plan may fail to fit.
    least_litres: float = 0.0
    supply_beyond_limit: bool = True
    fetch_at_sources: bool = True
    #: The share of its litres that a tank may go without, to save a stop.
    skip_share: float = 0.0
    #: In need too, but in no village here.
    people_unreachable: float = 0.0

    @cached_property
    def total(self) -> float:
        return float(self.people.sum())

    @cached_property
    def need_litres(self) -> float:
        return (self.total + self.people_unreachable) * self.litres_per_person

    @cached_property
    def stranded_m(self) -> Array:
        """[village] its walk where a plan opens nothing on its network: just past its farthest
        stop, so that opening any tank there counts as a gain."""
        farthest = np.zeros(len(self.people))
        for metres in self.walk_m:
            np.maximum(farthest, metres, out=farthest, where=np.isfinite(metres))
        return farthest * (1 + 1e-9) + 1e-9


@dataclass(frozen=True)
class Limits:
    min_coverage: float = 0.0  # a share of the people
    max_risk: float = math.inf
    max_drive_h: float = math.inf
    max_tanks: float = math.inf
    max_changes: float = math.inf  # tanks added to the standing ones, plus those removed


@dataclass(frozen=True, eq=False)
class Problem:
    legs: LegOptions
    yield_litres: Array  # [source]
    fleet: Fleet
    population: Population
    required: Array  # [stop] bool
    standing: Array  # [stop] bool: the previous plan has a tank there
    max_people: Array  # [stop]
    fixed_litres: Array  # [stop]
    limits: Limits = Limits()

    @property
    def source_count(self) -> int:
        return len(self.yield_litres)

    @property
    def stop_count(self) -> int:
        return len(self.required)

    @property
    def sites(self) -> range:
        return range(self.source_count, self.stop_count)

    def on_fastest_paths(self) -> Problem:
        minutes, ranks = self.legs.minutes[-1:], self.legs.risk_rank[-1:]
        return replace(self, legs=replace(self.legs, minutes=minutes, risk_rank=ranks))

    @cached_property
    def may_stay_dry(self) -> Array:
        """[stop] whether a plan may have to keep its tank with no water to bring there."""
        return self.required | (self.standing & (self.limits.max_changes < math.inf))

    @cached_property
    def working_sources(self) -> list[int]:
        """Those that have water, and a truck that may work from them."""
        homes = {vehicles.source for vehicles in self.fleet.vehicle_types}
        sources = [s for s in range(self.source_count) if None in homes or s in homes]
        return [source for source in sources if self.yield_litres[source] > 0] or sources

    @cached_property
    def round_trip_min(self) -> Array:
        """[stop] the least driving there and back from any source."""
        minutes, sources = self.legs.minutes[-1], self.working_sources
        return (minutes[sources] + minutes[:, sources].T).min(axis=0)

    @cached_property
    def within_shift(self) -> Array:
        """[stop] whether a trip to it alone fits a shift."""
        trip_min = self.round_trip_min + self.fleet.handling_min(1)
        return np.isfinite(trip_min) & (trip_min <= self.fleet.shift_min * (1 + 1e-9))

    @cached_property
    def useful_sites(self) -> list[int]:
        """Those whose tank would get some water if it were the only one."""
        population = self.population
        most_m = np.full(len(population.people), np.finfo(float).max)
        if not population.supply_beyond_limit:
            most_m[:] = population.walk_limit_m
        most_m[population.people <= 0] = -1
        if population.fetch_at_sources:
            at_source_m = population.walk_m[: self.source_count].min(axis=0)
            most_m = np.minimum(most_m, np.nextafter(at_source_m, -1))
        return [
            site
            for site in self.sites
            if self.fixed_litres[site]
            or (self.max_people[site] > 0 and (population.walk_m[site] <= most_m).any())
        ]
