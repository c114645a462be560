"""Roads fail together as water rises, the most hazardous first. All of it is exact.

One number is drawn evenly from 0 to 1, and every section whose hazard exceeds it fails. So each
section still fails with its own hazard, and a way fails with the hazard of its worst section.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..model.plan import DEPOT, Plan
from ..model.road_graph import RoadGraph
from ..util.progress import Progress
from .deliveries import Delivery
from .outlook import Estimate, Outlook, People
from .ways import Ways


@dataclass(frozen=True)
class Level:
    """Every section of this hazard or more has failed. The hazard is also the chance of that."""

    hazard: float
    supplied_on_routes: float
    supplied_with_detours: float


def rising_water(
    graph: RoadGraph, plan: Plan, trips: list[Delivery], people: People, progress: Progress
) -> tuple[Outlook, tuple[Level, ...]]:
    """The expectation, and each level at which supply drops, from the lowest water up."""
    trip_fails = np.array([trip.hazard for trip in trips])
    trip_people = np.array([trip.people for trip in trips])
    on_routes = np.ones(len(plan.tanks))
    for trip, fails in zip(trips, trip_fails):
        on_routes[list(trip.shares)] = np.minimum(on_routes[list(trip.shares)], fails)

    depot = int(graph.stop_nodes[DEPOT])
    tanks = graph.stop_nodes[[tank.stop for tank in plan.tanks]].tolist()
    there = Ways(graph, progress).least_hazards(depot, tanks, graph.hazard)
    back = Ways(graph, progress, backwards=True).least_hazards(depot, tanks, graph.hazard)
    with_detours = np.maximum(there, back)

    outlook = Outlook(
        Estimate.exact(people.share_left(trip_fails @ trip_people)),
        Estimate.exact(people.share_left(with_detours @ people.at_tanks)),
        tuple(map(Estimate.exact, on_routes)),
        tuple(map(Estimate.exact, with_detours)),
    )
    levels = tuple(
        Level(
            float(level),
            float(people.share_left(trip_people[trip_fails >= level].sum())),
            float(people.share_left(people.at_tanks[with_detours >= level].sum())),
        )
        for level in np.union1d(trip_fails, with_detours)[::-1]
        if level > 0
    )
    return outlook, levels
