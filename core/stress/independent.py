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
from .deliveries import Delivery, Flow, flows_by_tank
from .outlook import Coverage, IntervalEstimate, Outlook
from .reach import packed, round_trips
from .sampling import Sampling

# Sections times samples held at once, at one bit each.
_MOST_BITS = 1_200_000_000
_CHANCE_OF_MISSING = 0.05
# The exact chance that all of a tank's routes fail takes twice as long for each one more.
_MOST_ROUTES = 14


def independent_failures(
    graph: RoadGraph,
    plan: Plan,
    trips: list[Delivery],
    flows: list[Flow],
    people: Coverage,
    critical: Sequence[CriticalSection],
    sampling: Sampling,
    progress: Progress,
) -> Outlook:
    hazard = graph.subsections.conditional_hazard()
    lost_on_routes = sum(trip.people * _any_fails(hazard[trip.subsections]) for trip in trips)

    # A group of flows is lost when all of them are: each flow alone, then those of each tank.
    groups = [*([flow] for flow in range(len(flows))), *flows_by_tank(plan, flows)]
    on_routes = [
        _all_fail(_routes(trips, [flows[flow] for flow in group]), hazard) for group in groups
    ]
    # That happens at least when a section with no way round fails, and at most when their routes
    # do. Where the two meet, as on a lone road, sampling adds no error.
    most = np.array([chance.high for chance in on_routes])
    least = np.minimum(_cut_by_one_section(groups, len(flows), critical), most)
    seen = _sample_cut_off(graph, flows, groups, sampling, progress)
    figures = np.array([np.clip(seen, least, most), seen, least, most])

    weights = np.array([flow.people for flow in flows])
    trucked = weights.sum()
    lost = _estimate(sampling.samples, *(figures[:, : len(flows)] @ weights / (trucked or 1.0)))
    supplied = people.share_left(trucked * np.array([lost.value, lost.high, lost.low]))
    return Outlook(
        IntervalEstimate.exact(people.share_left(lost_on_routes)),
        IntervalEstimate(*supplied.tolist()),
        tuple(on_routes[len(flows) :]),
        tuple(_estimate(sampling.samples, *tank) for tank in figures.T[len(flows) :]),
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


def _estimate(
    samples: int, value: float, seen: float, least: float, most: float
) -> IntervalEstimate:
    if most - least < 1e-12:
        return IntervalEstimate.exact(most)
    low, high = np.clip(confidence_range(float(seen), samples), least, most)
    # Only a freak sample misses the known limits wholly; those limits then stand alone.
    if low >= high:
        low, high = least, most
    return IntervalEstimate(float(value), float(min(low, value)), float(max(high, value)))


def _any_fails(hazards: Array) -> float:
    return float(1 - np.prod(1 - hazards))


def _routes(trips: list[Delivery], flows: list[Flow]) -> list[Array]:
    return [
        trip.subsections
        for flow in flows
        for trip in trips
        if flow.tank in trip.shares and trip.source == flow.source
    ]


def _all_fail(routes: list[Array], hazard: Array) -> IntervalEstimate:
    """Exact for a few routes. With none, there is no water to lose.

    Beyond the safest few, a route can only lower the chance: at most by its own chance of being
    open, as routes that share sections tend to fail together (Harris's inequality).
    """
    if not routes:
        return IntervalEstimate.exact(0)
    routes = sorted(routes, key=lambda route: _any_fails(hazard[route]))
    high = IntervalEstimate.exact(_inclusion_exclusion(routes[:_MOST_ROUTES], hazard)).value
    rest = math.prod(_any_fails(hazard[route]) for route in routes[_MOST_ROUTES:])
    return IntervalEstimate(high, high * rest, high)


def _inclusion_exclusion(routes: list[Array], hazard: Array) -> float:
    """The chance that all fail, from that of each subset of them being open."""
    sections = np.unique(np.concatenate(routes))
    driven_by = sum(np.isin(sections, route) * (1 << bit) for bit, route in enumerate(routes))
    subsets, term = np.arange(1 << len(routes)), np.ones(1 << len(routes))
    for bit in range(len(routes)):
        term[subsets & (1 << bit) != 0] *= -1
    for users in np.unique(driven_by):
        term[subsets & users != 0] *= 1 - _any_fails(hazard[sections[driven_by == users]])
    return float(term.sum())


def _cut_by_one_section(
    groups: list[list[int]], flows: int, critical: Sequence[CriticalSection]
) -> Array:
    """[group] the chance that a section fails which none of its flows can go round."""
    vital = sorted((each for each in critical if each.no_way_round), key=lambda each: each.hazard)
    hazard, cuts = np.array([each.hazard for each in vital]), np.zeros((flows, len(vital)), bool)
    for place, section in enumerate(vital):
        cuts[list(section.flows_cut_off), place] = True
    sections, chances = [each.section for each in vital], []
    for group in groups:
        # A section has one draw, so of its parts only the riskiest counts.
        parts = np.flatnonzero(cuts[group].all(axis=0)).tolist()
        worst = {sections[part]: part for part in parts}
        chances.append(_any_fails(hazard[list(worst.values())]))
    return np.array(chances)


def _sample_cut_off(
    graph: RoadGraph,
    flows: list[Flow],
    groups: list[list[int]],
    sampling: Sampling,
    progress: Progress,
) -> Array:
    """[group] the share of samples that cut it off. One seed gives all plans the same samples."""
    rng = np.random.default_rng(sampling.seed)
    batches = math.ceil(sampling.samples * max(len(graph.subsections.hazard), 10_000) / _MOST_BITS)
    reached = np.zeros(len(groups))
    for batch in range(batches):
        count = len(range(batch, sampling.samples, batches))
        part = progress.part(batch / batches, (batch + 1) / batches)
        is_open = _draw(graph.subsections, count, rng, part.part(0, 0.5))
        by_flow = round_trips(graph, is_open, count, flows, part.part(0.5, 1))
        reached += [by_flow[group].any(axis=0).sum() for group in groups]
    return 1 - reached / sampling.samples


def _draw(
    subsections: Subsections, count: int, rng: np.random.Generator, progress: Progress
) -> list[int]:
    always, drawn_for = (1 << count) - 1, -1
    is_open: list[int] = []
    draw: Array = np.empty(0)
    for section, chance in zip(subsections.section.tolist(), subsections.hazard.tolist()):
        if len(is_open) % 64 == 0:
            progress.tick(len(is_open) / len(subsections.hazard))
        if chance and section != drawn_for:
            drawn_for, draw = section, rng.random(count, np.float32)
        is_open.append(packed(draw >= chance) if chance else always)
    return is_open
