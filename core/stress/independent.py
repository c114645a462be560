"""Each section fails by itself, with its hazard as its chance.

Kept routes have a closed form. Detours have none, so they are sampled.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..model.plan import Plan
from ..model.road_graph import RoadGraph, Subsections
from ..util.arrays import Array
from ..util.progress import Progress
from .critical import CriticalSection
from .deliveries import Delivery
from .models import Sampling
from .outlook import Estimate, Outlook, People
from .reach import packed, round_trips

# Sections times samples held at once, at one bit each.
_MOST_BITS = 1_200_000_000
_CHANCE_OF_MISSING = 0.05


def independent_failures(
    graph: RoadGraph,
    plan: Plan,
    trips: list[Delivery],
    people: People,
    critical: Sequence[CriticalSection],
    sampling: Sampling,
    progress: Progress,
) -> Outlook:
    hazard = graph.subsections.conditional_hazard()
    lost_on_routes = sum(trip.people * _any_fails(hazard[trip.subsections]) for trip in trips)
    supplied_on_routes = Estimate.exact(people.share_left(lost_on_routes))
    routes_of: list[list[Array]] = [[] for _ in plan.tanks]
    for trip in trips:
        for tank in trip.shares:
            routes_of[tank].append(trip.subsections)
    on_routes = np.array([_all_fail(routes, hazard) for routes in routes_of])

    # A tank is cut off at least when a section with no way round fails, and at most when its
    # routes do. Where the two meet, as on a lone road, sampling adds no error.
    survives = np.ones(len(plan.tanks))
    by_hazard = sorted(critical, key=lambda part: part.hazard)
    worst = {(part.section, tank): part.hazard for part in by_hazard for tank in part.tanks_cut_off}
    for (_, number), chance in worst.items():
        survives[number - 1] *= 1 - chance
    least = np.minimum(1 - survives, on_routes)
    seen = _sample_cut_off(graph, plan, sampling, progress)
    likeliest = np.clip(seen, least, on_routes)
    with_detours = tuple(
        _estimate(sampling.samples, *figures) for figures in zip(likeliest, seen, least, on_routes)
    )
    weights = people.at_tanks / (people.at_tanks.sum() or 1.0)
    lost = _estimate(sampling.samples, *(weights @ x for x in (likeliest, seen, least, on_routes)))
    supplied = people.share_left(
        people.at_tanks.sum() * np.array([lost.value, lost.high, lost.low])
    )
    return Outlook(
        supplied_on_routes,
        Estimate(*supplied.tolist()),
        tuple(map(Estimate.exact, on_routes)),
        with_detours,
    )


def confidence_range(mean: float, samples: int) -> tuple[float, float]:
    """Where the true mean of a quantity from 0 to 1 lies, by the Chernoff-Hoeffding bound.

    The usual two standard errors claim no error at all when every sample agrees, which hides
    rare disasters. This bound holds for any distribution and any number of samples.
    """
    most = math.log(2 / _CHANCE_OF_MISSING) / samples

    def edge(outside: float) -> float:
        inside = mean
        while abs(outside - inside) > 1e-12:
            true = (inside + outside) / 2
            pairs = ((mean, true), (1 - mean, 1 - true))
            if sum(p * math.log(p / q) for p, q in pairs if p > 0) > most:
                outside = true
            else:
                inside = true
        return outside

    return edge(0.0), edge(1.0)


def _estimate(samples: int, value: float, seen: float, least: float, most: float) -> Estimate:
    if most - least < 1e-12:
        return Estimate.exact(most)
    low, high = np.clip(confidence_range(float(seen), samples), least, most)
    # Only a freak sample misses the known limits wholly; those limits then stand alone.
    if low >= high:
        low, high = least, most
    return Estimate(float(value), float(min(low, value)), float(max(high, value)))


def _any_fails(hazards: Array) -> float:
    return float(1 - np.prod(1 - hazards))


def _all_fail(routes: list[Array], hazard: Array) -> float:
    """By inclusion and exclusion. A tank has few routes: its full loads' and a shared tour."""
    if not routes:
        return 1.0
    first, *rest = routes
    rest_given_first_open = _all_fail([np.setdiff1d(route, first) for route in rest], hazard)
    return _all_fail(rest, hazard) - (1 - _any_fails(hazard[first])) * rest_given_first_open


def _sample_cut_off(graph: RoadGraph, plan: Plan, sampling: Sampling, progress: Progress) -> Array:
    """[tank] the share of samples that cut it off. One seed gives all plans the same samples."""
    rng = np.random.default_rng(sampling.seed)
    stops = [tank.stop for tank in plan.tanks]
    batches = math.ceil(sampling.samples * max(len(graph.subsections.hazard), 10_000) / _MOST_BITS)
    reached = np.zeros(len(stops))
    for batch in range(batches):
        count = len(range(batch, sampling.samples, batches))
        part = progress.part(batch / batches, (batch + 1) / batches)
        is_open = _draw(graph.subsections, count, rng, part.part(0, 0.5))
        reached += round_trips(graph, is_open, count, stops, part.part(0.5, 1)).sum(axis=1)
    return 1 - reached / sampling.samples


def _draw(
    subsections: Subsections, count: int, rng: np.random.Generator, progress: Progress
) -> list[int]:
    always, is_open = (1 << count) - 1, []
    drawn_for, draw = -1, np.empty(0)
    for section, chance in zip(subsections.section.tolist(), subsections.hazard.tolist()):
        if len(is_open) % 64 == 0:
            progress.tick(len(is_open) / len(subsections.hazard))
        if chance and section != drawn_for:
            drawn_for, draw = section, rng.random(count, np.float32)
        is_open.append(packed(draw >= chance) if chance else always)
    return is_open
