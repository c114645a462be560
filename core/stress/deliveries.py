"""Whose water each trip carries, from which source, and over which sections."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..model.plan import Plan, Tank, Trip
from ..model.result import Result
from ..util.arrays import Array


@dataclass(frozen=True, eq=False)
class Delivery:
    """All of a plan's trips that drive one route, from a source and back."""

    trucks: frozenset[int]
    stops: tuple[int, ...]  # where each of the paths ends, and so the source last
    paths: tuple[int, ...]
    links: Array  # distinct
    #: Those whose failure stops it; see `Subsections`.
    subsections: Array
    hazard: float  # the worst
    #: For each tank that it fills, by its place in `Plan.tanks`: the share of its water brought.
    shares: dict[int, float]
    people: float  # the covered whose water this is

    @property
    def source(self) -> int:
        return self.stops[-1]


@dataclass(frozen=True)
class Flow:
    """All the water that one source sends to one tank, by whatever trips."""

    source: int  # a stop
    stop: int
    tank: int  # its place in `Plan.tanks`
    people: float  # the covered whose water this is


def deliveries(result: Result, plan: Plan) -> list[Delivery]:
    by_route: dict[tuple[tuple[int, int], ...], list[Trip]] = {}
    for trip in plan.trips:
        by_route.setdefault(tuple((leg.stop, leg.path) for leg in trip.legs), []).append(trip)
    return [_delivery(result, plan, trips) for trips in by_route.values()]


def flows_of(plan: Plan, trips: list[Delivery]) -> list[Flow]:
    shares: dict[tuple[int, int], float] = {}
    for trip in trips:
        for tank, share in trip.shares.items():
            shares[trip.source, tank] = shares.get((trip.source, tank), 0.0) + share
    return [
        Flow(source, plan.tanks[tank].stop, tank, share * plan.tanks[tank].people_covered)
        for (source, tank), share in sorted(shares.items())
    ]


def flows_by_tank(plan: Plan, flows: list[Flow]) -> list[list[int]]:
    """[tank] the places of its flows. One that gets no water has none."""
    places: list[list[int]] = [[] for _ in plan.tanks]
    for place, flow in enumerate(flows):
        places[flow.tank].append(place)
    return places


def _litres_due(result: Result, plan: Plan, tank: Tank) -> float:
    """More than it gets where a remainder is skipped, which counts as water that fails to come."""
    return tank.people * plan.litres_per_person + result.stops[tank.stop].fixed_litres


def _delivery(result: Result, plan: Plan, trips: list[Trip]) -> Delivery:
    place = {tank.stop: index for index, tank in enumerate(plan.tanks)}
    shares: dict[int, float] = {}
    for trip in trips:
        for leg in trip.legs:
            if leg.litres:
                tank = place[leg.stop]
                brought = trip.repeats * leg.litres / _litres_due(result, plan, plan.tanks[tank])
                shares[tank] = shares.get(tank, 0.0) + brought
    paths = tuple(leg.path for leg in trips[0].legs)
    links = np.concatenate([result.paths[path].links for path in paths])
    return Delivery(
        trucks=frozenset(trip.truck for trip in trips),
        stops=tuple(leg.stop for leg in trips[0].legs),
        paths=paths,
        links=np.unique(links),
        subsections=result.graph.subsections.stopping(links),
        hazard=max(result.paths[path].hazard for path in paths),
        shares=shares,
        people=sum(plan.tanks[tank].people_covered * share for tank, share in shares.items()),
    )
