"""A plan as its drivers live it: every trip written out, with times of day.

Times are minutes since the midnight before the start, so they run on past 24 hours.
"""

from __future__ import annotations

import re
from dataclasses import dataclass

from ..model.plan import COLLECTION_MIN, Plan, Trip, units_for
from ..model.result import Result
from ..util.errors import InputError
from ..util.text import tr, whole

DAY_MIN = 24 * 60
DEFAULT_START_MIN = 7 * 60
#: More than any fleet drives in a day: a sign of a mistyped load, and thousands of pages.
MAX_TRIPS = 10_000
#: A shorter day has no rest.
_REST_FROM_MIN = 180
#: A rest is taken at the source if a trip ends there this near the middle of the day.
_REST_AT_SOURCE_MIN = 60


@dataclass(frozen=True)
class Call:
    """An arrival at a tank, or back at the source."""

    stop: int
    tank: int  # its number on maps and sheets; 0 for the source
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
    calls: tuple[Call, ...]  # the last one is at the source

    @property
    def source(self) -> int:
        return self.calls[-1].stop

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
    #: When the driver's rest begins and ends: straight after a call, at its place.
    rest: tuple[float, float] | None = None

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
    """Each truck's shift. All begin loading at the start, and none waits for another."""
    count = sum(trip.repeats for trip in plan.trips)
    if count > MAX_TRIPS:
        message = tr(
            "This plan has {count} trips, and a schedule holds at most {most}. "
            'Check "Truck load" and "Water per person and day", or plan a smaller area.'
        )
        raise InputError(message.format(count=whole(count), most=whole(MAX_TRIPS)))
    tank_at = {tank.stop: tank.number for tank in plan.tanks}
    days: dict[int, list[Trip]] = {}
    for trip in plan.trips:
        days.setdefault(trip.truck, []).extend([trip] * trip.repeats)
    shifts = []
    for _, trips in sorted(days.items()):
        shift = _timed(result, trips, tank_at, start_min, None)
        if result.settings.rest_min and shift.end_min - start_min >= _REST_FROM_MIN:
            shift = _timed(result, trips, tank_at, start_min, _call_before_rest(shift))
        shifts.append(shift)
    return shifts


def _call_before_rest(shift: Shift) -> int:
    middle_min, calls = (shift.start_min + shift.end_min) / 2, shift.calls[:-1]
    away_min = [
        abs(call.leave_min - middle_min) + _REST_AT_SOURCE_MIN * bool(call.tank) for call in calls
    ]
    return away_min.index(min(away_min))


def _timed(
    result: Result,
    trips: list[Trip],
    tank_at: dict[int, int],
    start_min: float,
    rest_after: int | None,
) -> Shift:
    """`rest_after` is a place among the day's calls."""
    settings, now, made = result.settings, start_min, 0
    timed, rest = [], None
    for number, trip in enumerate(trips, 1):
        load_min, now = now, now + settings.loading_min
        calls = []
        for leg in trip.legs:
            drive_min, tank = result.paths[leg.path].minutes, tank_at.get(leg.stop, 0)
            arrive_min = now + drive_min
            now = arrive_min + (settings.unloading_min if tank else 0)
            calls.append(Call(leg.stop, tank, leg.litres, leg.path, drive_min, arrive_min, now))
            if made == rest_after:
                rest, now = (now, now + settings.rest_min), now + settings.rest_min
            made += 1
        timed.append(TimedTrip(number, load_min, load_min + settings.loading_min, tuple(calls)))
    return Shift(trips[0].truck, tuple(timed), rest)


def bladders(result: Result, plan: Plan) -> dict[int, int]:
    """By tank number, enough to hold every load when it arrives, day after day."""
    stored = {tank.number: tank.litres for tank in plan.tanks}
    if sum(trip.repeats for trip in plan.trips) <= MAX_TRIPS:
        arrivals: dict[int, list[tuple[float, float]]] = {}
        for shift in schedule(result, plan, 0):
            for call in shift.deliveries:
                arrivals.setdefault(call.tank, []).append((call.arrive_min, call.litres))
        stored.update(
            {tank: _most_stored_litres(sorted(loads)) for tank, loads in arrivals.items()}
        )
    size_litres = result.settings.tank_litres
    return {tank: units_for(litres, size_litres) for tank, litres in stored.items()}


def _most_stored_litres(loads: list[tuple[float, float]]) -> float:
    """`loads` are (minutes into the shift, litres). What is left at night is there in the
    morning, so the second day is the fullest, and every later one is like it."""
    daily_litres = sum(litres for _, litres in loads)
    if loads[-1][0] >= DAY_MIN:
        return daily_litres
    stock = most = open_before_min = 0.0
    for day in (0, 1):
        for minutes, litres in loads:
            open_min = day * COLLECTION_MIN + min(minutes, COLLECTION_MIN)
            drawn_litres = daily_litres * (open_min - open_before_min) / COLLECTION_MIN
            stock, open_before_min = max(0.0, stock - drawn_litres) + litres, open_min
            most = max(most, stock)
    return most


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
