"""A plan while it is being worked on, under one stance towards risk."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ..model.plan import DEPOT
from .leg_costs import LegCosts
from .problem import Problem
from .routing import Routes
from .service import Service, nearest_points, serve, service_of, split_litres, water_points
from .siting import Move


class Sites(NamedTuple):
    """The tanks, and all that follows from them alone."""

    tanks: tuple[int, ...]  # rising
    service: Service
    rests: list  # [stop] litres for a route to bring, or None
    full_loads: dict[int, int]  # by tank, where there are any
    full_cost: float
    full_min: float


class Draft(NamedTuple):
    sites: Sites
    routes: Routes

    @property
    def cost(self) -> float:
        return self.sites.full_cost + sum(self.routes.costs)

    @property
    def drive_min(self) -> float:
        return self.sites.full_min + sum(self.routes.minutes)


def open_sites(problem: Problem, costs: LegCosts, tanks: Iterable[int]) -> Sites:
    tanks = tuple(sorted(tanks))
    rests = [None] * len(problem.required)
    blank = Sites(tanks, serve(problem, tanks), rests, {}, 0.0, 0.0)
    return _with_loads(problem, costs, blank, tanks)


def move_sites(
    problem: Problem, costs: LegCosts, sites: Sites, move: Move
) -> tuple[Sites, list[int]]:
    """The sites after a move, and the stops whose litres it changes."""
    opened, closed = move
    tanks = sorted({*sites.tanks, opened} - {closed, DEPOT})
    stop, hours = sites.service.village_stop.copy(), sites.service.walk_h.copy()
    if closed:
        villages = (stop == closed).nonzero()[0]
        points = water_points(tanks, problem.settings)
        stop[villages], hours[villages] = nearest_points(problem.walk_h, points, villages)
    if opened:
        there = problem.walk_h[opened]
        villages = (there <= hours).nonzero()[0]
        villages = villages[(there[villages] < hours[villages]) | (opened < stop[villages])]
        stop[villages], hours[villages] = opened, there[villages]
    service = service_of(problem, stop, hours)
    reloaded = (service.litres != sites.service.litres).nonzero()[0].tolist()
    changed = list({*reloaded, *move} - {DEPOT})
    moved = Sites(tuple(tanks), service, *sites[2:])
    return _with_loads(problem, costs, moved, changed), changed


def _with_loads(problem: Problem, costs: LegCosts, sites: Sites, changed: Sequence[int]) -> Sites:
    tanks, service, rests, full_loads, full_cost, full_min = sites
    rests, full_loads = rests.copy(), full_loads.copy()
    for stop in changed:
        full, rests[stop] = 0, None
        if stop in tanks:
            full, rests[stop] = split_litres(service.litres.item(stop), problem.settings)
        more = full - full_loads.pop(stop, 0)
        if full:
            full_loads[stop] = full
        if more:
            full_cost += more * costs.out_and_back.item(stop)
            full_min += more * costs.out_and_back_min.item(stop)
    return Sites(tanks, service, rests, full_loads, full_cost, full_min)
