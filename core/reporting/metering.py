"""Litres as a driver can meter them: 2 500, and not 2 495."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

from ..model.plan import Plan
from ..model.result import Result
from .schedule import Shift

#: The unit to round to, and the least that a trip's smallest delivery must be for it.
_UNITS_LITRES = ((100, 2000), (50, 500), (10, 50), (1, 1))
_SLACK = 1e-6


def metered(result: Result, plan: Plan, shifts: Sequence[Shift]) -> list[Shift]:
    """The same shifts in round amounts, which overload no truck and overdraw no source."""
    trucks = {truck.number: truck for truck in plan.fleet}
    spare = [s.yield_litres - plan.litres_drawn(at) for at, s in enumerate(result.sources)]
    rounded = []
    for shift in shifts:
        truck, trips = trucks[shift.truck], []
        for trip in shift.trips:
            more = max(0, min(truck.litres - trip.litres, spare[truck.source]))
            amounts = _round_amounts([call.litres for call in trip.calls], more, truck.litres)
            spare[truck.source] -= sum(amounts) - trip.litres
            calls = tuple(replace(call, litres=each) for call, each in zip(trip.calls, amounts))
            trips.append(replace(trip, calls=calls))
        rounded.append(replace(shift, trips=tuple(trips)))
    return rounded


def _round_amounts(amounts: list[float], more_litres: float, load_litres: float) -> list[float]:
    """Their sum may grow by `more_litres` at most."""
    least, total = min(filter(None, amounts), default=0), sum(amounts)
    unit = next((unit for unit, smallest in _UNITS_LITRES if least >= smallest), None)
    if unit is None:
        return amounts
    units = min(round(total / unit), math.floor((total + more_litres) / unit + _SLACK))
    rounded = [float(unit * share) for share in _apportioned([a / unit for a in amounts], units)]
    if math.isclose(total, load_litres):
        # A full truck needs no meter at its last tank, which gets all that is left.
        last = max(place for place, amount in enumerate(amounts) if amount)
        rounded[last] += load_litres - sum(rounded)
    return rounded


def _apportioned(shares: Sequence[float], total: int) -> list[int]:
    """Whole numbers with this total, by the method of the largest remainder."""
    counts = [math.floor(share + _SLACK) for share in shares]
    by_remainder = sorted(range(len(shares)), key=lambda place: counts[place] - shares[place])
    for place in by_remainder[: max(0, total - sum(counts))]:
        counts[place] += 1
    return counts
