"""The sections that a plan drives, and what the loss of each one alone would do."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..model.plan import Plan
from ..model.road_graph import RoadGraph
from ..util.arrays import Array
from ..util.progress import Progress
from .deliveries import Delivery
from .reach import round_trips

# Bounds the memory: every way between two junctions holds a bit for each of them.
_SECTIONS_AT_ONCE = 16_384


@dataclass(frozen=True, eq=False)
class CriticalSection:
    section: int
    links: Array
    name: str  # may be empty
    hazard: float
    bridge: bool
    people: float  # whose water is carried on trips over it
    #: Numbers of the tanks that no truck could reach and return from without it.
    tanks_cut_off: tuple[int, ...]
    people_cut_off: float

    @property
    def no_way_round(self) -> bool:
        return bool(self.tanks_cut_off)


def critical_sections(
    graph: RoadGraph, plan: Plan, trips: list[Delivery], progress: Progress
) -> list[CriticalSection]:
    """Those that most people depend on first; among equals, no way round, then by hazard."""
    people = np.zeros(graph.section.max(initial=0) + 1)
    driven = np.zeros(len(people), bool)
    for trip in trips:
        people[trip.sections] += trip.people
        driven[trip.sections] = True
    sections = np.flatnonzero(driven).tolist()
    links_in: dict[int, list[int]] = {section: [] for section in sections}
    for link in np.flatnonzero(driven[graph.section]).tolist():
        links_in[graph.section[link]].append(link)

    found = []
    for start in range(0, len(sections), _SECTIONS_AT_ONCE):
        batch = sections[start : start + _SECTIONS_AT_ONCE]
        part = progress.part(start / len(sections), (start + len(batch)) / len(sections))
        for section, cut_off in zip(batch, _cut_off_by_each(graph, plan, batch, part)):
            progress.tick()
            links, tanks = np.array(links_in[section]), np.flatnonzero(cut_off).tolist()
            found.append(
                CriticalSection(
                    section=section,
                    links=links,
                    name=str(next(filter(None, graph.names[links]), "")),
                    hazard=float(graph.hazard[links[0]]),
                    bridge=bool(graph.bridge[links].any()),
                    people=float(people[section]),
                    tanks_cut_off=tuple(tank + 1 for tank in tanks),
                    people_cut_off=float(sum(plan.tanks[tank].people for tank in tanks)),
                )
            )
    # Rounded, so that sums of the same people in another order tie.
    return sorted(found, key=lambda s: (-round(s.people, 6), -s.people_cut_off, -s.hazard))


def _cut_off_by_each(
    graph: RoadGraph, plan: Plan, sections: list[int], progress: Progress
) -> Array:
    """[section, tank] bool, from one scenario for each section in which it alone fails."""
    always = (1 << len(sections)) - 1
    is_open = [always] * (graph.section.max() + 1)
    for scenario, section in enumerate(sections):
        is_open[section] = always ^ (1 << scenario)
    stops = [tank.stop for tank in plan.tanks]
    return ~round_trips(graph, is_open, len(sections), stops, progress).T
