"""The sections that a plan drives, and what the loss of each one alone would do."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..model.plan import Plan
from ..model.road_graph import RoadGraph
from ..util.arrays import Array
from ..util.progress import Progress
from .deliveries import Delivery, Flow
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
    people: float  # the covered whose water is carried on trips over it
    #: Without it: the numbers of the tanks that a source of theirs has no way to and back from,
    #: the places of those flows, and the people whose water they are.
    tanks_cut_off: tuple[int, ...]
    flows_cut_off: tuple[int, ...]
    people_cut_off: float

    @property
    def no_way_round(self) -> bool:
        return bool(self.tanks_cut_off)


def critical_sections(
    graph: RoadGraph, plan: Plan, trips: list[Delivery], flows: list[Flow], progress: Progress
) -> list[CriticalSection]:
    """Those that most people depend on first; among equals, no way round, then by hazard."""
    subsections = graph.subsections
    people = np.zeros(len(subsections.section))
    driven = np.zeros(len(people), bool)
    for trip in trips:
        people[trip.subsections] += trip.people
        driven[subsections.of_link[trip.links]] = True
    tried = np.flatnonzero(driven).tolist()
    links_in: dict[int, list[int]] = {
        section: [] for section in subsections.section[tried].tolist()
    }
    for link in np.flatnonzero(np.isin(graph.section, subsections.section[tried])).tolist():
        links_in[graph.section[link]].append(link)

    losses: list[tuple[int, float, list[int]]] = []
    for start in range(0, len(tried), _SECTIONS_AT_ONCE):
        batch = tried[start : start + _SECTIONS_AT_ONCE]
        part = progress.part(start / len(tried), (start + len(batch)) / len(tried))
        for subsection, cut_off in zip(batch, _cut_off_by_each(graph, flows, batch, part)):
            section, cut = int(subsections.section[subsection]), np.flatnonzero(cut_off).tolist()
            losses.append((section, float(people[subsection]), cut))

    found = []
    for index, (section, lost, cut) in enumerate(losses):
        progress.tick()
        # A section is listed twice only where a tank in it makes its parts' losses differ.
        if losses[index + 1 : index + 2] == [losses[index]]:
            continue
        hazard, links = float(subsections.hazard[tried[index]]), np.array(links_in[section])
        links_in[section] = links[graph.hazard[links] > hazard].tolist()
        links = links[graph.hazard[links] <= hazard]
        found.append(
            CriticalSection(
                section=section,
                links=links,
                name=str(next(filter(None, graph.names[links]), "")),
                hazard=hazard,
                bridge=bool(graph.bridge[links].any()),
                people=lost,
                tanks_cut_off=tuple(sorted({plan.tanks[flows[flow].tank].number for flow in cut})),
                flows_cut_off=tuple(cut),
                people_cut_off=float(sum(flows[flow].people for flow in cut)),
            )
        )
    # Rounded, so that sums of the same people in another order tie.
    return sorted(
        found, key=lambda s: (-round(s.people, 6), -round(s.people_cut_off, 6), -s.hazard)
    )


def _cut_off_by_each(
    graph: RoadGraph, flows: list[Flow], failing: list[int], progress: Progress
) -> Array:
    """[subsection, flow] bool, from one scenario for each in which no other section fails."""
    is_open = [(1 << len(failing)) - 1] * len(graph.subsections.section)
    for scenario, subsection in enumerate(failing):
        for shut in graph.subsections.failing_with(subsection):
            is_open[shut] ^= 1 << scenario
    return ~round_trips(graph, is_open, len(failing), flows, progress).T
