"""Warns where a plan has people walk roads that are closed or probably impassable."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..model.plan import Plan
from ..model.report import Note, Topic
from ..model.result import Result
from ..network.build import Network
from ..network.graphs import IMPASSABLE_HAZARD, WalkGraph
from ..reporting.highlights import highlights
from ..util.arrays import Array, offsets_of, ranges
from ..util.progress import Progress
from ..util.text import tr, whole
from .place_lists import listed_places

#: A tank this near along the road is at people's door, whatever the road's state.
_AT_THE_DOOR_M = 15.0
#: A walk's cost is its millimetres times this, plus the number of impassable links on it.
_BASE = 2**20


def walk_notes(result: Result, network: Network, progress: Progress) -> Iterator[Note]:
    """Only the highlighted plans, as each takes a search. It is a warning for the suggested one."""
    if not network.walks.impassable.any():
        return
    villages, search = result.villages, _Search(network.walks)
    snapped = np.flatnonzero(network.villages_snapped.usable)
    checked = dict.fromkeys(highlights(result).values())
    crossing = {
        plan: snapped[_crossing(result, plan, snapped, search, progress)] for plan in checked
    }
    plans = [plan for plan in checked if len(crossing[plan])]
    if not plans:
        return
    rows = crossing[plans[0]]
    rows = rows[np.argsort(-villages.people[rows], kind="stable")]
    sentences = [
        tr(
            "In plan {number}, {people} people walk to their water over roads that are closed or "
            "probably impassable (hazard above {hazard}). They live at {names}. Check that they "
            "can get through on foot, or require a tank on their side."
        ).format(
            number=plans[0].number,
            hazard=f"{IMPASSABLE_HAZARD:g}",
            names=listed_places(villages, rows),
            people=whole(villages.people[rows].sum()),
        )
    ]
    for plan in plans[1:]:
        people = whole(villages.people[crossing[plan]].sum())
        text = tr("People who do so in plan {number}: {people}.")
        sentences.append(text.format(number=plan.number, people=people))
    if len(checked) < len(result.plans):
        sentences.append(tr("Other plans may have such walks too."))
    yield Note(Topic.PEOPLE, " ".join(sentences), warning=plans[0] is next(iter(checked)))


def _crossing(
    result: Result, plan: Plan, snapped: Array, search: _Search, progress: Progress
) -> Array:
    """[snapped village] whether it is to fetch water, and its shortest walk is not clear."""
    settings, graph = result.settings, search.graph
    stop, walk_min = plan.village_stop[snapped], plan.village_walk_min[snapped]
    walks = (stop >= 0) & (result.villages.people[snapped] > 0)
    if not settings.supply_beyond_limit:
        walks &= walk_min <= settings.walk_limit_min + 1e-6
    longest_m = walk_min[walks].max(initial=0) * settings.walk_kmh * 1000 / 60
    cost = search.least_costs(graph.stop_nodes[stop[walks]], 1.01 * longest_m + 1, progress)
    millimetres, impassable = np.divmod(cost[graph.village_nodes], _BASE)
    return walks & (impassable > 0) & (millimetres > 1000 * _AT_THE_DOOR_M)


class _Search:
    """Label-correcting shortest paths from the nearest of several nodes, a frontier at a time."""

    def __init__(self, graph: WalkGraph) -> None:
        self.graph = graph
        start = np.append(graph.tail, graph.head)
        order = np.argsort(start, kind="stable")
        cost = np.round(graph.metres * 1000).astype(np.int64) * _BASE + graph.impassable
        self._first = offsets_of(np.bincount(start))
        self._end = np.append(graph.head, graph.tail)[order]
        self._cost = np.tile(cost, 2)[order]
        # Nodes far ahead of the nearest wait, or most would be corrected many times.
        self._window = 8 * int(cost.mean())

    def least_costs(self, origins: Array, most_m: float, progress: Progress) -> Array:
        best = np.full(len(self._first) - 1, int(most_m * 1000) * _BASE, np.int64)
        waiting = np.unique(origins)
        best[waiting] = 0
        while len(waiting):
            progress.tick()
            due = best[waiting] <= best[waiting].min() + self._window
            nodes = waiting[due]
            counts = self._first[nodes + 1] - self._first[nodes]
            arcs = ranges(self._first[nodes], counts)
            end, cost = self._end[arcs], np.repeat(best[nodes], counts) + self._cost[arcs]
            better = cost < best[end]
            np.minimum.at(best, end[better], cost[better])
            waiting = np.union1d(waiting[~due], end[better])
        return best
