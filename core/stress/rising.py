"""Roads fail together as water rises, the most hazardous first. All of it is exact.

One number is drawn evenly from 0 to 1, and every section whose hazard exceeds it fails. So each
section still fails with its own hazard, and a way fails with the hazard of its worst section.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..model.plan import Plan
from ..model.road_graph import RoadGraph
from ..util.arrays import Array
from ..util.progress import Progress
from .deliveries import Delivery, Flow, flows_by_tank
from .outlook import Coverage, IntervalEstimate, Outlook
from .ways import Ways


@dataclass(frozen=True)
class WaterLevel:
    """Every section of this hazard or more has failed. The hazard is also the chance of that."""

    hazard: float
    supplied_on_routes: float
    supplied_with_detours: float


def rising_water(
    graph: RoadGraph,
    plan: Plan,
    trips: list[Delivery],
    flows: list[Flow],
    people: Coverage,
    progress: Progress,
) -> tuple[Outlook, tuple[WaterLevel, ...]]:
    """The expectation, and each level at which supply drops, from the lowest water up."""
    trip_fails = np.array([trip.hazard for trip in trips])
    trip_people = np.array([trip.people for trip in trips])
    flow_fails = _safest_round_trips(graph, flows, progress)
    flow_people = np.array([flow.people for flow in flows])
    on_routes = [
        min((trip.hazard for trip in trips if tank in trip.shares), default=0.0)
        for tank in range(len(plan.tanks))
    ]
    with_detours = [min(flow_fails[own], default=0.0) for own in flows_by_tank(plan, flows)]
    outlook = Outlook(
        IntervalEstimate.exact(people.share_left(trip_fails @ trip_people)),
        IntervalEstimate.exact(people.share_left(flow_fails @ flow_people)),
        tuple(map(IntervalEstimate.exact, on_routes)),
        tuple(map(IntervalEstimate.exact, with_detours)),
    )
    levels = tuple(
        WaterLevel(
            float(level),
            float(people.share_left(trip_people[trip_fails >= level].sum())),
            float(people.share_left(flow_people[flow_fails >= level].sum())),
        )
        for level in np.union1d(trip_fails, flow_fails)[::-1]
        if level > 0
    )
    return outlook, levels


def _safest_round_trips(graph: RoadGraph, flows: list[Flow], progress: Progress) -> Array:
    """[flow] the worst hazard on the safest way from its source to its tank and back."""
    hazard, sources = np.zeros(len(flows)), np.array([flow.source for flow in flows])
    tanks = graph.stop_nodes[[flow.stop for flow in flows]]
    for backwards in (False, True):
        ways = Ways(graph, progress, backwards)
        for source in np.unique(sources):
            own, start = sources == source, int(graph.stop_nodes[source])
            least = ways.least_hazards(start, tanks[own].tolist(), graph.hazard)
            hazard[own] = np.maximum(hazard[own], least)
    return hazard
