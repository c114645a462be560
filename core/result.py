"""All that a run gives, and all that is needed to show, test and print its plans."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum

import numpy as np

from .area import Villages
from .arrays import Array
from .errors import InputError
from .lines import Lines
from .plan import Plan
from .report import Note
from .road_graph import Path, RoadGraph
from .settings import Settings
from .text import tr


@dataclass(frozen=True)
class Stop:
    """The depot or a usable site, at its place on the road."""

    site: int
    name: str  # may be empty; see `area.label`
    lonlat: tuple[float, float]
    required: bool = False
    excluded: bool = False


@dataclass(frozen=True)
class LeftOut:
    """A village that no plan can serve, or a site that no truck can."""

    id: int
    name: str
    lonlat: tuple[float, float]
    reason: str
    people: float = 0.0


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
    plans: tuple[Plan, ...]  # numbered from 1, in this order
    ending: Ending
    stops: tuple[Stop, ...]  # the depot first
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

    @property
    def people_served(self) -> float:
        return float(self.villages.people[self.plans[0].village_stop >= 0].sum())

    def share_within_limit(self, plan: Plan) -> float:
        """Of the people who can reach a stop, from 0 to 1."""
        return plan.people_within_limit / self.people_served

    def plan(self, number: int) -> Plan:
        if number == 0 and self.plan_in_use is not None:
            return self.plan_in_use
        if not 1 <= number <= len(self.plans):
            message = tr("This result has no plan {number}. Choose one from 1 to {last}.")
            raise InputError(message.format(number=number, last=len(self.plans)))
        return self.plans[number - 1]

    def leg_line(self, path: int, stop: int) -> Array:
        """The line of a path that ends at this stop: two equal points if it has no length."""
        line = self.graph.line(self.paths[path])
        return line if len(line) else np.array([self.stops[stop].lonlat] * 2)
