"""Numbers an edited plan's trucks so that each still goes where it went, as far as it can."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace

from ...model.plan import Plan


def with_lasting_truck_numbers(plan: Plan, before: Plan) -> Plan:
    """They still run from 1. Trucks are matched greedily, by the litres they have in common."""
    now, then = _litres_by_tank(plan), _litres_by_tank(before)
    pairs = sorted(
        (-sum((now[new.number] & then[old.number]).values()), new.number, old.number)
        for new in plan.fleet
        for old in before.fleet
        if replace(new, number=old.number) == old and old.number <= plan.trucks
    )
    numbers: dict[int, int] = {}
    for _, new_number, old_number in pairs:
        if new_number not in numbers and old_number not in numbers.values():
            numbers[new_number] = old_number
    spare = iter(sorted(set(now) - set(numbers.values())))
    numbers.update({truck: next(spare) for truck in now if truck not in numbers})
    trips = (replace(trip, truck=numbers[trip.truck]) for trip in plan.trips)
    fleet = (replace(truck, number=numbers[truck.number]) for truck in plan.fleet)
    return replace(
        plan,
        trips=tuple(sorted(trips, key=lambda trip: trip.truck)),
        fleet=tuple(sorted(fleet, key=lambda truck: truck.number)),
    )


def _litres_by_tank(plan: Plan) -> dict[int, Counter[int]]:
    """By truck, and then by the tank's number."""
    number_at = {tank.stop: tank.number for tank in plan.tanks}
    litres: dict[int, Counter[int]] = {truck.number: Counter() for truck in plan.fleet}
    for trip in plan.trips:
        for leg in trip.legs[:-1]:
            litres[trip.truck][number_at[leg.stop]] += round(trip.repeats * leg.litres)
    return litres
