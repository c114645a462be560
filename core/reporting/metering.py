"""Litres as a driver can meter them: 2 500, and not 2 495."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

from ..model.plan import Plan, Trip
from ..model.result import Result

#: The unit to round to, and the least that a trip's smallest delivery must be for it.
_UNITS_LITRES = ((100, 2000), (50, 500), (10, 50), (1, 1))
_SLACK = 1e-6


def metered(result: Result, plan: Plan) -> Plan:
    """The plan in round amounts. No truck is overloaded, and no source overdrawn, by them."""
    loads = {truck.number: truck.litres for truck in plan.fleet}
    spare = [s.yield_litres - plan.litres_drawn(at) for at, s in enumerate(result.sources)]
    trips = []
    given = {tank.stop: 0.0 for tank in plan.tanks}
    for trip in plan.trips:
        most = min(loads[trip.truck], trip.litres + spare[trip.source] / trip.repeats)
        trips.append(_metered_trip(trip, max(most, trip.litres), loads[trip.truck]))
        spare[trip.source] -= trip.repeats * (trips[-1].litres - trip.litres)
        for leg in trips[-1].legs[:-1]:
            given[leg.stop] = given.get(leg.stop, 0.0) + trip.repeats * leg.litres
    tanks = tuple(replace(tank, litres=given[tank.stop]) for tank in plan.tanks)
    return replace(plan, trips=tuple(trips), tanks=tanks)


def _metered_trip(trip: Trip, most_litres: float, load_litres: float) -> Trip:
    amounts = [leg.litres for leg in trip.legs]
    least = min(filter(None, amounts), default=0)
    unit = next((unit for unit, smallest in _UNITS_LITRES if least >= smallest), None)
    if unit is None:
        return trip
    units = min(round(trip.litres / unit), math.floor(most_litres / unit + _SLACK))
    rounded = [float(unit * share) for share in _apportioned([a / unit for a in amounts], units)]
    if trip.litres >= load_litres - _SLACK:
        # A full truck needs no meter: its last tank gets all that is left.
        last = max(place for place, amount in enumerate(amounts) if amount)
        rounded[last] += load_litres - sum(rounded)
    return replace(trip, legs=tuple(replace(leg, litres=a) for leg, a in zip(trip.legs, rounded)))


def _apportioned(shares: Sequence[float], total: int) -> list[int]:
    """Whole numbers with this total, by the method of the largest remainder."""
    counts = [math.floor(share + _SLACK) for share in shares]
    by_remainder = sorted(range(len(shares)), key=lambda place: counts[place] - shares[place])
    for place in by_remainder[: max(0, total - sum(counts))]:
        counts[place] += 1
    return counts
