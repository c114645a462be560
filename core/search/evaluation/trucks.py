"""The fleet as the search books it, and the trucks that a finished plan needs."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from ..problem import Problem
from ..solution import Tour
from .shifts import MINUTE_SLACK, pack_shifts, spread_evenly

#: A truck that may work from any source, and has none yet.
FREE = -1


class Vehicle(NamedTuple):
    """One truck, or a pool of like trucks among which any trips can be shared out."""

    vehicle_type: int
    litres: float
    source: int
    #: The most that it can work: minutes where trucks refill, and trips where they do not.
    work_limit: float


def vehicles_of(problem: Problem) -> list[Vehicle]:
    fleet, sources = problem.fleet, problem.working_sources
    most_litres = problem.population.total * problem.population.litres_per_person
    most_litres += float(problem.fixed_litres.sum())
    found = []
    for index, row in enumerate(fleet.vehicle_types):
        homes = sources if row.source is None else [row.source]
        home = homes[0] if len(homes) == 1 else FREE
        if not fleet.refill:
            enough, limit = float(len(problem.sites)), 1.0
        elif math.isinf(fleet.shift_min):
            enough, limit = len(homes), math.inf
        else:
            enough, limit = most_litres / row.litres + 2 * len(problem.sites), fleet.shift_min
        if row.count >= enough:
            found += [Vehicle(index, row.litres, source, math.inf) for source in homes]
        elif not fleet.refill and home != FREE:
            found.append(Vehicle(index, row.litres, home, row.count + MINUTE_SLACK))
        else:
            found += [Vehicle(index, row.litres, home, limit + MINUTE_SLACK)] * row.count
    return found


def with_trucks(
    problem: Problem, tours: Sequence[Tour], drive_min: Sequence[float], booked: Sequence[bool]
) -> tuple[Tour, ...]:
    """The tours on as few trucks as can be found, numbered from 1.

    Where `booked` holds, a tour's `truck` is already that of a packing which fits the shift.
    """
    fleet = problem.fleet
    groups: dict[tuple[int, int], list[int]] = defaultdict(list)
    for index, tour in enumerate(tours):
        groups[tour.source, tour.vehicle_type].append(index)
    sources_of_type = Counter(vehicle_type for _, vehicle_type in groups)
    numbered: list[Tour] = []
    for (_, vehicle_type), members in sorted(groups.items()):
        repeats = [tours[index].repeats for index in members]
        minutes = [drive_min[i] + fleet.handling_min(len(tours[i].stops)) for i in members]
        days: Sequence[Mapping[int, int]]
        if not fleet.refill:
            days = [{place: 1} for place, times in enumerate(repeats) for _ in range(times)]
        elif math.isinf(fleet.shift_min):
            row = fleet.vehicle_types[vehicle_type]
            count = 1 if row.count > 100_000 else row.count // sources_of_type[vehicle_type]
            days = spread_evenly(minutes, repeats, max(1, count))
        else:
            days = pack_shifts(minutes, repeats, fleet.shift_min)
            if all(booked[index] for index in members):
                given: dict[int, dict[int, int]] = defaultdict(dict)
                for place, index in enumerate(members):
                    given[tours[index].truck][place] = repeats[place]
                days = min(days, list(given.values()), key=len)
        first = numbered[-1].truck + 1 if numbered else 1
        numbered += [
            replace(tours[members[place]], truck=truck, repeats=times)
            for truck, day in enumerate(days, first)
            for place, times in day.items()
        ]
    return tuple(numbered)
