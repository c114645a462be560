"""Packs trips into trucks' shifts. Equal trips come as one length and a number of repeats."""

from __future__ import annotations

import heapq
import math
from bisect import bisect_right
from collections import Counter
from collections.abc import Sequence

#: What sums of minutes may be off by.
MINUTE_SLACK = 1e-7
#: How many choices of trips one packing may try, for all its trucks together.
_TRIES = 4000

#: One truck's day: how often it drives each trip.
Day = Counter[int]


def pack_shifts(minutes: Sequence[float], repeats: Sequence[int], shift_min: float) -> list[Day]:
    """The days of as few trucks as can be found.

    A trip longer than a shift has a truck to itself.
    """
    # The same trips must pack the same way, in whatever order their legs were added up.
    minutes = [round(length, 9) for length in minutes]
    goal = fewest_trucks(minutes, repeats, shift_min)
    days = _fill_in_turn(minutes, repeats, shift_min, tries=0)
    if len(days) > goal:
        fuller = _fill_in_turn(minutes, repeats, shift_min, tries=_TRIES // len(days))
        days = min(days, fuller, key=len)
    while len(days) > goal:
        even = spread_evenly(minutes, repeats, len(days) - 1)
        if not all(_fits(day, minutes, shift_min) for day in even):
            break
        days = even
    return days


def fewest_trucks(minutes: Sequence[float], repeats: Sequence[int], shift_min: float) -> int:
    """A lower bound: by the total of the trips, and by how many long ones a shift can hold."""
    if math.isinf(shift_min):
        return 1
    shift_min += MINUTE_SLACK
    bound, count, total = 1, 0, 0.0
    for length, times in sorted(zip(minutes, repeats), reverse=True):
        length = min(length, shift_min)
        count += times
        total += length * times
        if length > 0:
            bound = max(bound, math.ceil(count / (shift_min // length)))
    return max(bound, math.ceil(total / shift_min - 1e-9))


def spread_evenly(minutes: Sequence[float], repeats: Sequence[int], trucks: int) -> list[Day]:
    """Each trip, longest first, goes to the truck with the least to do. No day is empty."""
    days: list[Day] = [Counter() for _ in range(min(trucks, sum(repeats)))]
    idlest = [(0.0, 0, truck) for truck in range(len(days))]
    for trip in sorted(range(len(minutes)), key=lambda trip: -minutes[trip]):
        rounds, odd = divmod(repeats[trip], len(days))
        # Whole rounds at once, where there are too many loads to deal one by one.
        deals = [rounds] * len(days) + [1] * odd if rounds > 50 else [1] * repeats[trip]
        for times in deals:
            busy, trips, truck = idlest[0]
            days[truck][trip] += times
            heapq.heapreplace(idlest, (busy + times * minutes[trip], trips + times, truck))
    return days


def _busy_min(day: Day, minutes: Sequence[float]) -> float:
    return sum(minutes[trip] * times for trip, times in day.items())


def _fits(day: Day, minutes: Sequence[float], shift_min: float) -> bool:
    return _busy_min(day, minutes) <= shift_min + MINUTE_SLACK or sum(day.values()) == 1


def _fill_in_turn(
    minutes: Sequence[float], repeats: Sequence[int], shift_min: float, tries: int
) -> list[Day]:
    """Each truck takes the longest trip left, and then those that fill its shift best.

    With no tries to spare this is first fit decreasing.
    """
    trips = sorted(range(len(minutes)), key=lambda trip: minutes[trip])
    lengths, left = [minutes[trip] for trip in trips], [repeats[trip] for trip in trips]
    days: list[Day] = []
    while trips:
        taken = _fullest_day(lengths, left, shift_min + MINUTE_SLACK, tries)
        alike = min(left[place] // times for place, times in taken)
        days += [Counter({trips[place]: times for place, times in taken}) for _ in range(alike)]
        for place, times in taken:
            left[place] -= alike * times
            if not left[place]:
                del trips[place], lengths[place], left[place]
    return days


def _fullest_day(
    lengths: list[float], left: list[int], shift_min: float, tries: int
) -> list[tuple[int, int]]:
    """(place among the rising lengths, times), longest first, by a short depth-first search."""
    place = len(lengths) - 1
    if lengths[place] > shift_min:
        return [(place, 1)]
    taken: list[tuple[int, int]] = []
    best, least_room, room = taken, math.inf, shift_min
    for _ in range(tries + 1):
        while place >= 0:
            times = left[place]
            if times * lengths[place] > room:
                times = int(room // lengths[place])
            taken.append((place, times))
            room = max(0.0, room - times * lengths[place])
            place = bisect_right(lengths, room, 0, place) - 1
        if room < least_room or not best:
            best, least_room = taken.copy(), room
        place, times = taken.pop()
        if times > 1:
            taken.append((place, times - 1))
        if not taken or room < 1e-3:
            break
        room += lengths[place]
        place = bisect_right(lengths, room, 0, place) - 1
    return best
