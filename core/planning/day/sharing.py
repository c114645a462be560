"""Shares a source's trips out among its trucks: evenly, each to an area, each tank to few.

It is a capacitated clustering: a sweep round the source, and then moves and swaps of trips.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...search.problem import LITRE_SLACK, Problem
from ...search.solution import Tour
from ...util.arrays import Array

#: Days within these shares of the mean leave the shortest at over 0.7 of the longest.
_SHORTEST, _LONGEST = 0.86, 1.18
#: A truck whose day is under this share of the longest is not sent, if others can do its work.
_SHORT_DAY = 0.7
#: Trucks are taken in groups of about this many trips, as the work grows with its square.
_GROUP_TRIPS = 160
#: What it is worth that two trips to one tank share a truck, in mean distances between trips.
_SAME_TANK = 1.0
# The prices of a day over the shift, of one outside the band, and of any unevenness.
_OVERTIME, _UNEVEN, _EVENNESS = 1e6, 30.0, 1.0
#: The price of the square of a truck's work on first deliveries. Shared out, they come early.
_FIRST_WATER = 3.0

#: One truck's trips.
Day = list[Tour]


def shared_evenly(
    problem: Problem, tours: Sequence[Tour], trip_min: Callable[[Tour], float], xy: Array
) -> list[Tour]:
    """The same trips, on the same trucks or fewer. `xy` is [stop, 2] in any plane."""
    if not problem.fleet.refill:
        return list(tours)
    by_source: dict[int, list[Day]] = defaultdict(list)
    for day in _by_truck(tours):
        by_source[day[0].source].append(day)
    roster = _Roster(problem, trip_min, xy)
    groups = [
        roster.shared(group)
        for source, days in by_source.items()
        for group in _groups(days, xy - xy[source])
    ]
    while fewer := roster.with_a_truck_fewer(groups):
        groups = fewer
    days = sorted((day for days in groups for day in days), key=lambda day: day[0].truck)
    return [replace(tour, truck=number) for number, day in enumerate(days, 1) for tour in day]


@dataclass(frozen=True)
class _Roster:
    """Works on groups of trucks, each group at one source."""

    problem: Problem
    trip_min: Callable[[Tour], float]
    xy: Array

    def shared(self, days: list[Day]) -> list[Day]:
        from_source = self.xy - self.xy[days[0][0].source]
        return _by_truck(_shared(self.problem, days, self.trip_min, from_source))

    def with_a_truck_fewer(self, groups: list[list[Day]]) -> list[list[Day]] | None:
        """None unless a short day can be done away with, and the days get no less even."""
        shortest_min, longest_min = self._range_min(groups)
        shift_min = self.problem.fleet.shift_min + 1e-6
        for place, days in enumerate(groups):
            minutes = list(map(self._day_min, days))
            is_short = min(minutes) < _SHORT_DAY * longest_min
            if len(days) > 1 and is_short and sum(minutes) <= (len(days) - 1) * shift_min:
                for fewer in _handed_on(self.problem, sorted(days, key=self._day_min)):
                    trial = [*groups[:place], self.shared(fewer), *groups[place + 1 :]]
                    least_min, most_min = self._range_min(trial)
                    if most_min <= shift_min and least_min * longest_min >= shortest_min * most_min:
                        return trial
        return None

    def _day_min(self, day: Day) -> float:
        return sum(tour.repeats * self.trip_min(tour) for tour in day)

    def _range_min(self, groups: list[list[Day]]) -> tuple[float, float]:
        minutes = [self._day_min(day) for days in groups for day in days]
        return min(minutes, default=0), max(minutes, default=0)


def _by_truck(tours: Sequence[Tour]) -> list[Day]:
    days: dict[int, Day] = defaultdict(list)
    for tour in tours:
        days[tour.truck].append(tour)
    return list(days.values())


def _handed_on(problem: Problem, days: list[Day]) -> Iterator[list[Day]]:
    """The days without the first truck of each type in turn. The largest other takes its trips."""
    types = problem.fleet.vehicle_types
    for vehicle_type in dict.fromkeys(day[0].vehicle_type for day in days):
        given_up = next(day for day in days if day[0].vehicle_type == vehicle_type)
        others = [day for day in days if day is not given_up]
        taker, *rest = sorted(others, key=lambda day: -types[day[0].vehicle_type].litres)
        truck, row = taker[0].truck, taker[0].vehicle_type
        if all(sum(tour.litres) <= types[row].litres + LITRE_SLACK for tour in given_up):
            yield [taker + [replace(t, truck=truck, vehicle_type=row) for t in given_up], *rest]


def _groups(days: list[Day], xy: Array) -> Iterator[list[Day]]:
    """Trucks that head the same way."""
    days.sort(key=lambda day: np.arctan2(*xy[day[0].stops[0]]))
    trips = np.cumsum([sum(tour.repeats for tour in day) for day in days])
    count = -(-trips[-1] // _GROUP_TRIPS)
    group = (trips - 1) * count // trips[-1]
    for number in np.unique(group):
        yield [days[index] for index in np.flatnonzero(group == number)]


def _shared(
    problem: Problem, days: list[Day], trip_min: Callable[[Tour], float], xy: Array
) -> list[Tour]:
    tours = [tour for day in days for tour in day]
    repeats = [tour.repeats for tour in tours]
    minutes = np.array([trip_min(tour) for tour in tours])
    is_too_long = minutes.max() > problem.fleet.shift_min
    if len(days) == 1 or is_too_long or not minutes.any() or sum(repeats) > 3 * _GROUP_TRIPS:
        return tours
    tour_of = np.repeat(np.arange(len(tours)), repeats)  # [trip]
    given = np.repeat([truck for truck, day in enumerate(days) for _ in day], repeats)
    capacity = np.array([problem.fleet.vehicle_types[day[0].vehicle_type].litres for day in days])
    load = np.array([sum(tour.litres) for tour in tours])[tour_of]
    centre = np.array([xy[list(tour.stops)].mean(axis=0) for tour in tours])
    visits = np.zeros((len(tours), len(xy)), np.float32)
    for row, tour in enumerate(tours):
        visits[row, list(tour.stops)] = 1
    apart = np.linalg.norm(centre[:, None] - centre, axis=2)
    apart = apart / (apart.mean() or 1) - _SAME_TANK * (visits @ visits.T > 0)

    clustering = _Clustering(
        minutes[tour_of],
        _brings_first_water(tours, minutes)[tour_of] & (np.diff(tour_of, prepend=-1) > 0),
        apart[np.ix_(tour_of, tour_of)],
        load[:, None] <= capacity + LITRE_SLACK,
        problem.fleet.shift_min,
    )
    best = clustering.improved(clustering.swept(np.arctan2(*centre[tour_of].T), given))
    if not clustering.is_even(best):
        best = min(clustering.improved(given), best, key=clustering.cost)
    if not clustering.is_feasible(best):
        best = given
    pairs, counts = np.unique(np.column_stack([best, tour_of]), axis=0, return_counts=True)
    return [
        replace(
            tours[tour],
            truck=days[truck][0].truck,
            vehicle_type=days[truck][0].vehicle_type,
            repeats=count,
        )
        for (truck, tour), count in zip(pairs.tolist(), counts.tolist())
    ]


def _brings_first_water(tours: list[Tour], minutes: Array) -> Array:
    """[tour] a few quick trips that between them reach every tank."""
    first, reached = np.zeros(len(tours), bool), set[int]()
    for index in np.argsort(minutes / [len(tour.stops) for tour in tours], kind="stable"):
        first[index] = not reached.issuperset(tours[index].stops)
        reached.update(tours[index].stops)
    return first


class _Clustering:
    """An assignment is [trip] truck. Work is counted in mean days."""

    def __init__(
        self, minutes: Array, is_first: Array, apart: Array, allowed: Array, shift_min: float
    ) -> None:
        self._trucks, self._allowed = allowed.shape[1], allowed
        mean_min = minutes.sum() / self._trucks
        self._work, self._most_work = minutes / mean_min, (shift_min + 1e-6) / mean_min
        self._pair_cost = apart * self._work[:, None] * self._work
        first_work = self._work * is_first
        self._pair_cost += 2 * _FIRST_WATER * first_work[:, None] * first_work
        np.fill_diagonal(self._pair_cost, 0)

    def _days(self, truck: Array) -> Array:
        return np.bincount(truck, self._work, self._trucks)

    def _day_cost(self, work: Array) -> Array:
        outside = np.maximum(0, np.maximum(_SHORTEST - work, work - _LONGEST))
        overtime = np.maximum(0, work - self._most_work)
        return (
            _EVENNESS * (work - 1) ** 2 + _UNEVEN * outside * (1 + outside) + _OVERTIME * overtime
        )

    def cost(self, truck: Array) -> float:
        together = self._pair_cost[truck[:, None] == truck].sum() / 2
        return float(together + self._day_cost(self._days(truck)).sum())

    def is_feasible(self, truck: Array) -> bool:
        uses_all = len(np.unique(truck)) == self._trucks
        return uses_all and bool(self._days(truck).max() <= self._most_work)

    def is_even(self, truck: Array) -> bool:
        days = self._days(truck)
        return self.is_feasible(truck) and days.min() >= _SHORTEST / _LONGEST * days.max()

    def swept(self, angle: Array, given: Array) -> Array:
        """Equal sectors, from the widest gap on. A load too large for its truck stays as given."""
        order = np.argsort(angle, kind="stable")
        gaps = np.diff(angle[order], append=angle[order[0]] + 2 * np.pi)
        order = np.roll(order, -1 - int(gaps.argmax()))
        truck = np.empty(len(order), int)
        middles = np.cumsum(self._work[order]) - self._work[order] / 2
        truck[order] = middles.astype(int).clip(max=self._trucks - 1)
        return np.where(self._allowed[np.arange(len(truck)), truck], truck, given)

    def improved(self, start: Array) -> Array:
        """By the best move of a trip to another truck or, failing any, the best swap of two."""
        truck, work, trips = start.copy(), self._work, np.arange(len(start))
        for _ in range(2 * len(trips)):
            days = self._days(truck)
            now = self._day_cost(days)
            # [trip, truck] the change in what it costs to be together.
            joining = self._pair_cost @ np.eye(self._trucks)[truck]
            joining -= joining[trips, truck][:, None]
            joining[~self._allowed] = joining[trips, truck] = np.inf
            leaving = self._day_cost(days[truck] - work) - now[truck]
            moves = joining + leaving[:, None] + self._day_cost(days + work[:, None]) - now
            if moves.min() < -1e-9:
                trip, other = np.unravel_index(moves.argmin(), moves.shape)
                truck[trip] = other
                continue
            half = self._day_cost((days[truck] - work)[:, None] + work) - now[truck][:, None]
            half += joining[:, truck] - self._pair_cost
            swaps = half + half.T
            if swaps.min() > -1e-9:
                break
            # Swaps between different pairs of trucks do not touch each other.
            while swaps.min() < -1e-9:
                one, other = np.unravel_index(swaps.argmin(), swaps.shape)
                touched = (truck == truck[one]) | (truck == truck[other])
                swaps[touched] = swaps[:, touched] = 0
                truck[[one, other]] = truck[[other, one]]
        return truck
