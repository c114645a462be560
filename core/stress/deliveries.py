"""Whose water each trip carries, and over which sections."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..model.plan import Plan, Trip
from ..model.result import Result
from ..util.arrays import Array


@dataclass(frozen=True, eq=False)
class Delivery:
    """All of a plan's trips that drive one route, from the depot and back."""

    trucks: frozenset[int]
    paths: tuple[int, ...]
    links: Array  # distinct
    #: Those whose failure stops it; see `Subsections`.
    subsections: Array
    hazard: float  # the worst
    #: For each tank visited, by its place in `Plan.tanks`: the share of its water brought.
    shares: dict[int, float]
    people: float  # whose water this is


def deliveries(result: Result, plan: Plan) -> list[Delivery]:
    by_route: dict[tuple[tuple[int, int], ...], list[Trip]] = {}
    for trip in plan.trips:
        by_route.setdefault(tuple((leg.stop, leg.path) for leg in trip.legs), []).append(trip)
    return [_delivery(result, plan, trips) for trips in by_route.values()]


def _delivery(result: Result, plan: Plan, trips: list[Trip]) -> Delivery:
    place = {tank.stop: index for index, tank in enumerate(plan.tanks)}
    shares: dict[int, float] = {}
    for trip in trips:
        for leg in trip.legs[:-1]:
            needed = plan.tanks[place[leg.stop]].litres
            brought = trip.repeats * leg.litres / needed if needed else 0.0
            shares[place[leg.stop]] = shares.get(place[leg.stop], 0.0) + brought
    paths = tuple(leg.path for leg in trips[0].legs)
    links = np.concatenate([result.paths[path].links for path in paths])
    return Delivery(
        trucks=frozenset(trip.truck for trip in trips),
        paths=paths,
        links=np.unique(links),
        subsections=result.graph.subsections.stopping(links),
        hazard=max(result.paths[path].hazard for path in paths),
        shares=shares,
        people=sum(plan.tanks[tank].people * share for tank, share in shares.items()),
    )
