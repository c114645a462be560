"""Who fetches water where, and the loads that follow, once the tanks are chosen."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ..model.plan import DEPOT
from ..model.settings import Settings
from ..util.arrays import Array
from .problem import Problem

#: What sums of litres may be off by.
LITRE_SLACK = 1e-7


@dataclass(frozen=True, eq=False)
class Service:
    village_stop: Array  # [village]
    walk_h: Array  # [village]
    litres: Array  # [stop] to be trucked there, so 0 at the depot
    access: float
    coverage_pct: float


def water_points(tanks: Iterable[int], settings: Settings) -> list[int]:
    """The stops where people can fetch water, in the order that settles ties."""
    return [DEPOT] * settings.depot_serves + sorted(tanks)


def nearest_points(walk_h: Array, points: list[int], villages: Array) -> tuple[Array, Array]:
    """For these villages, the nearest of the points and the hours to it. The first wins a tie."""
    rows = np.array(points)
    stop = rows[walk_h[rows, villages[:, None]].argmin(axis=1)]
    return stop, walk_h[stop, villages]


def serve(problem: Problem, tanks: Iterable[int]) -> Service:
    """Everyone goes to the nearest water point; a tie goes to the depot, then the earlier stop."""
    first, *rest = water_points(tanks, problem.settings)
    hours = problem.walk_h[first].astype(float)
    stop = np.full(len(hours), first)
    for point in rest:
        stop[problem.walk_h[point] < hours] = point
        np.minimum(hours, problem.walk_h[point], out=hours)
    return service_of(problem, stop, hours)


def service_of(problem: Problem, village_stop: Array, walk_h: Array) -> Service:
    settings, people = problem.settings, problem.people
    beyond = float(people.dot(walk_h > settings.walk_limit_min / 60))
    access = settings.gamma * float(people.dot(walk_h)) + (1 - settings.gamma) * beyond
    litres = np.bincount(village_stop, people, len(problem.required)) * settings.litres_per_person
    litres[DEPOT] = 0
    coverage_pct = 100 * (1 - beyond / float(people.sum())) if beyond else 100.0
    return Service(village_stop, walk_h, litres, access, coverage_pct)


def split_litres(litres: float, settings: Settings) -> tuple[int, float | None]:
    """A tank's full loads, and what a shared tour brings it: None if it needs no such tour.

    A tank that nobody uses is still visited. Without refills every tank is on a tour, and any
    full load besides means that the plan does not fit.
    """
    load = settings.truck_litres
    full = int((litres + LITRE_SLACK) // load)
    rest = litres - full * load
    if not full or rest > LITRE_SLACK:
        return full, rest
    return (full, None) if settings.refill else (full - 1, load)
