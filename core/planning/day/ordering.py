"""Orders each truck's trips: first water early to every tank, and then to the emptiest."""

from __future__ import annotations

import heapq
import math
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import groupby

from ...model.plan import COLLECTION_MIN
from ...search.solution import Tour

#: A day with more trips is no real one, and its repeats are left together.
_MOST_TRIPS = 40


def in_driving_order(tours: Sequence[Tour], trip_min: Callable[[Tour], float]) -> list[Tour]:
    """By truck. This is list scheduling: whichever truck is back first takes its next trip."""
    days: dict[int, list[Tour]] = defaultdict(list)
    daily_litres: dict[int, float] = defaultdict(float)
    for tour in tours:
        days[tour.truck].append(tour)
        for tank, litres in zip(tour.stops, tour.litres):
            daily_litres[tank] += tour.repeats * litres
    #: By tank, when the water that is on its way or there will have run out.
    empty_min: dict[int, float] = {}

    def priority(tour: Tour) -> tuple[float, float]:
        # Smith's rule gives the least waiting in all: the most dry tanks for the minutes first.
        dry = sum(tank not in empty_min for tank in tour.stops)
        return -dry / (trip_min(tour) or 1e-9), max(empty_min.get(t, -math.inf) for t in tour.stops)

    ordered: dict[int, list[Tour]] = {truck: [] for truck in sorted(days)}
    left: dict[int, Counter[Tour]] = {}
    for truck, day in days.items():
        if sum(tour.repeats for tour in day) > _MOST_TRIPS:
            ordered[truck] = sorted(day, key=priority)
        else:
            left[truck] = Counter(replace(t, repeats=1) for t in day for _ in range(t.repeats))
    # Trucks with the least choice go first, so that the others take what those do not.
    back = sorted((0.0, len(day), truck) for truck, day in left.items())
    while back:
        now_min, rank, truck = heapq.heappop(back)
        tour = min(left[truck], key=priority)
        left[truck] -= Counter([tour])
        ordered[truck].append(tour)
        for tank, litres in zip(tour.stops, tour.litres):
            begins_min = max(empty_min.get(tank, 0.0), now_min + trip_min(tour) / 2)
            empty_min[tank] = begins_min + COLLECTION_MIN * litres / daily_litres[tank]
        if left[truck]:
            heapq.heappush(back, (now_min + trip_min(tour), rank, truck))
    return [
        replace(tour, repeats=sum(each.repeats for each in same))
        for day in ordered.values()
        for tour, same in groupby(day)
    ]
