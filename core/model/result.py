"""All that a run gives, and all that is needed to show, test and print its plans."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import Enum
from functools import cached_property

import numpy as np

from ..util.arrays import Array
from ..util.errors import InputError
from ..util.geodesy import metres_between
from ..util.lines import Lines
from ..util.text import tr
from .area import DEPOT_SITE, Villages
from .failure import FailureModel
from .fleet import VehicleType
from .omitted import OmittedPlace
from .plan import Plan, Trip
from .previous import PreviousPlan, StandingTank
from .report import Note
from .road_graph import Path, RoadGraph
from .settings import Settings
from .stored_network import StoredNetwork

#: Places chosen by hand count down from this, clear of every other kind of site.
FIRST_HAND_PLACED_SITE = -1_500_000_001


@dataclass(frozen=True)
class Stop:
    """A source or a usable site, at its place on the road."""

    site: int  # DEPOT_SITE for a source
    name: str  # may be empty; see `area.label`
    lonlat: tuple[float, float]
    required: bool = False
    excluded: bool = False
    #: Of a source: its feature id, and what it gives in a day.
    source: int | None = None
    yield_litres: float = math.inf
    #: The most people that it can supply, and what it gets besides their rations.
    max_people: float = math.inf
    fixed_litres: float = 0.0
    #: The number of the previous plan's tank that stands here, or 0.
    previous_number: int = 0
    #: No candidate: a place that was chosen for a tank in an edit.
    by_hand: bool = False

    @property
    def is_source(self) -> bool:
        return self.site == DEPOT_SITE


@dataclass(frozen=True)
class LeftOut:
    """A village that no plan can serve, or a site that no truck can."""

    id: int
    name: str
    lonlat: tuple[float, float]
    reason: str
    people: float = 0.0


@dataclass(frozen=True)
class FullSupply:
    """What it would take to give the full ration to all whom any choice of tanks can supply."""

    people: float
    litres: float  # by truck
    trucks: int  # the fleet's own first, then more of its largest size


class Ending(Enum):
    """Why the search ended."""

    PROVED = "proved"  # the front is complete
    CONVERGED = "converged"
    TIME = "time"
    ITERATIONS = "iterations"
    STOPPED = "stopped"


@dataclass(frozen=True, eq=False)
class Result:
    settings: Settings
    plans: tuple[Plan, ...]  # numbered from 1, in this order; those edited by hand come last
    ending: Ending
    stops: tuple[Stop, ...]  # the sources first
    villages: Villages  # every village of the input, with its people *in need*
    not_served: tuple[LeftOut, ...]
    sites_left_out: tuple[LeftOut, ...]
    graph: RoadGraph
    paths: tuple[Path, ...]
    has_hazard: bool  # if not, every risk is 0 and means "unknown"
    notes: tuple[Note, ...]
    #: How the tanks in use fare, if any were given. It is not one of `plans`.
    plan_in_use: Plan | None = None
    crs_wkt: str = ""
    credits: tuple[str, ...] = ()
    #: Straight pieces of road shut by a field or a closure, for maps: `graph` leaves them out.
    closed_roads: Lines = field(default_factory=lambda: Lines.of([]))
    #: The table of trucks that was given. If empty, the settings say what trucks there are.
    fleet: tuple[VehicleType, ...] = ()
    #: Its tanks that are no stop's `previous_number` can no longer be reached.
    previous: PreviousPlan | None = None
    #: Known only where the trucks or the water are limited.
    full_supply: FullSupply | None = None
    #: Known only for a hazard that says what it was made from.
    failure_model: FailureModel | None = None
    #: Rows of the population that could not be read. They are not among the people in need.
    omitted: tuple[OmittedPlace, ...] = ()
    #: What editing a plan needs. None for a very large network, and in files of version 1.
    network: StoredNetwork | None = None

    @property
    def sources(self) -> tuple[Stop, ...]:
        return tuple(stop for stop in self.stops if stop.is_source)

    @property
    def people_in_need(self) -> float:
        """With the unreachable."""
        return float(self.villages.people.sum())

    @property
    def people_served(self) -> float:
        """Those who can walk to some stop."""
        return self.people_in_need - sum(place.people for place in self.not_served)

    def need_met(self, plan: Plan) -> float:
        """From 0 to 1. Under measure 5, a plan's risk is the rest."""
        need_litres = self.people_in_need * self.settings.litres_per_person
        return plan.people_expected * plan.litres_per_person / need_litres

    def plan(self, number: int) -> Plan:
        if number == 0 and self.plan_in_use is not None:
            return self.plan_in_use
        if not 1 <= number <= len(self.plans):
            message = tr("This result has no plan {number}. Choose one from 1 to {last}.")
            raise InputError(message.format(number=number, last=len(self.plans)))
        return self.plans[number - 1]

    def as_previous(self, plan: Plan) -> PreviousPlan:
        """This plan on the ground, for tomorrow's. No number of an earlier day is free again."""
        placed = ((tank.number, self.stops[tank.stop]) for tank in plan.tanks)
        tanks = tuple(
            StandingTank(number, stop.lonlat, stop.name, stop.site, self._own_capacity(stop))
            for number, stop in placed
        )
        earlier = self.previous.next_number - 1 if self.previous else 0
        return PreviousPlan(tanks, max([earlier, *(tank.number for tank in tanks)]))

    def _own_capacity(self, stop: Stop) -> float | None:
        """What tomorrow's candidates could not tell: a town has a nearer one than this place."""
        if stop.by_hand:
            return (
                stop.max_people if self.settings.max_people < stop.max_people < math.inf else None
            )
        standing = self.previous.tanks if self.previous else ()
        return next((t.max_people for t in standing if t.number == stop.previous_number), None)

    @cached_property
    def path_km(self) -> Array:
        """[path] its length on the ground."""
        driven = np.zeros(len(self.graph.lines), bool)
        for path in self.paths:
            driven[path.links] = True
        lines = self.graph.lines.take(np.flatnonzero(driven))
        first, line = lines.segments()
        link_km = np.zeros(len(driven))
        if len(first):
            metres = metres_between(lines.lonlat[first], lines.lonlat[first + 1])
            link_km[driven] = np.bincount(line, metres, len(lines)) / 1000
        return np.array([link_km[path.links].sum() for path in self.paths])

    def km(self, trips: Iterable[Trip]) -> float:
        """With their repeats: a plan's trips, or one truck's."""
        return float(sum(t.repeats * self.path_km[leg.path] for t in trips for leg in t.legs))

    def fuel_litres(self, km: float) -> float:
        return km * self.settings.fuel_litres_per_100km / 100

    def leg_line(self, path: int, stop: int) -> Array:
        """The line of a path that ends at this stop: two equal points if it has no length."""
        line = self.graph.line(self.paths[path])
        return line if len(line) else np.array([self.stops[stop].lonlat] * 2)
