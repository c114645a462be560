"""A plan as its drivers live it: every trip written out, with times of day.

Times are minutes since the midnight before the start, so they run on past 24 hours.
"""

from __future__ import annotations

import re
from dataclasses import dataclass

from ..model.plan import DEPOT, Plan, Trip
from ..model.result import Result
from ..util.errors import InputError
from ..util.text import tr, whole

DAY_MIN = 24 * 60
DEFAULT_START_MIN = 7 * 60
#: More than any fleet drives in a day: a sign of a mistyped load, and thousands of pages.
MAX_TRIPS = 10_000


@dataclass(frozen=True)
class Call:
    """An arrival at a tank, or back at the depot."""

    stop: int
    tank: int  # its number on maps and sheets; 0 for the depot
    litres: float
    path: int  # the way here, in `Result.paths`
    drive_min: float
    arrive_min: float
    leave_min: float


@dataclass(frozen=True)
class TimedTrip:
    number: int  # from 1 for each truck
    load_min: float  # when loading begins
    leave_min: float
    calls: tuple[Call, ...]  # the last one is at the depot

    @property
    def deliveries(self) -> tuple[Call, ...]:
        return self.calls[:-1]

    @property
    def litres(self) -> float:
        return sum(call.litres for call in self.calls)


@dataclass(frozen=True)
class Shift:
    """One truck's day."""

    truck: int
    trips: tuple[TimedTrip, ...]

    @property
    def calls(self) -> list[Call]:
        return [call for trip in self.trips for call in trip.calls]

    @property
    def deliveries(self) -> list[Call]:
        return [call for trip in self.trips for call in trip.deliveries]

    @property
    def litres(self) -> float:
        return sum(trip.litres for trip in self.trips)

    @property
    def drive_min(self) -> float:
        return sum(call.drive_min for call in self.calls)

    @property
    def start_min(self) -> float:
        return self.trips[0].load_min

    @property
    def end_min(self) -> float:
        return self.trips[-1].calls[-1].arrive_min


def schedule(result: Result, plan: Plan, start_min: float = DEFAULT_START_MIN) -> list[Shift]:
    """Each truck's shift. All begin loading at the start, and none waits or rests."""
    count = sum(trip.repeats for trip in plan.trips)
    if count > MAX_TRIPS:
        message = tr(
            "This plan has {count} trips, and a schedule holds at most {most}. "
            'Check "Truck load" and "Water per person and day", or plan a smaller area.'
        )
        raise InputError(message.format(count=whole(count), most=whole(MAX_TRIPS)))
    tank_at = {DEPOT: 0} | {tank.stop: number for number, tank in enumerate(plan.tanks, 1)}
    driven: dict[int, list[TimedTrip]] = {}
    for trip in plan.trips:
        earlier = driven.setdefault(trip.truck, [])
        for _ in range(trip.repeats):
            load_min = earlier[-1].calls[-1].arrive_min if earlier else start_min
            earlier.append(_timed(result, trip, tank_at, len(earlier) + 1, load_min))
    return [Shift(truck, tuple(trips)) for truck, trips in sorted(driven.items())]


def _timed(
    result: Result, trip: Trip, tank_at: dict[int, int], number: int, load_min: float
) -> TimedTrip:
    now = leave_min = load_min + result.settings.loading_min
    calls = []
    for leg in trip.legs:
        drive_min = result.paths[leg.path].minutes
        arrive_min = now + drive_min
        now = arrive_min + (0 if leg.stop == DEPOT else result.settings.unloading_min)
        calls.append(
            Call(leg.stop, tank_at[leg.stop], leg.litres, leg.path, drive_min, arrive_min, now)
        )
    return TimedTrip(number, load_min, leave_min, tuple(calls))


def day_and_time(minutes: float) -> tuple[int, str]:
    """The day, from 1, and the time on a 24-hour clock, to the nearest minute."""
    day, rest = divmod(round(minutes), DAY_MIN)
    return day + 1, f"{rest // 60:02d}:{rest % 60:02d}"


def clock(minutes: float) -> str:
    day, time = day_and_time(minutes)
    return time if day == 1 else tr("{time} day {day}").format(time=time, day=day)


def parse_clock(text: str) -> int:
    """Minutes since midnight, from "07:30", "7.30", "7h30" or "7"."""
    found = re.fullmatch(r"([01]?\d|2[0-3])(?:[:.h]([0-5]\d))?h?", text.strip().lower())
    if not found:
        message = tr('The start time is "{text}". Give it on a 24-hour clock, such as 07:30.')
        raise InputError(message.format(text=text))
    return int(found[1]) * 60 + int(found[2] or 0)
