"""All that a pack tells, worked out once so that its sheets and files agree."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from string import ascii_uppercase

import numpy as np

from ...core.model.plan import Plan, Truck
from ...core.model.result import Result
from ...core.reporting.directions import Directions, Instruction
from ...core.reporting.metering import metered
from ...core.reporting.names import stop_name
from ...core.reporting.schedule import Call, Shift, TimedTrip, bladders, schedule
from ...core.stress.backups import Backup, backup_routes
from ...core.util.arrays import Array
from ...core.util.geodesy import metres_between
from ...core.util.progress import Progress
from ...core.util.text import tr
from ..results.tables.routes import SLIGHT_HAZARD
from .lettering import printable

#: More than these would bury the worst ones, and crowd the map.
WARNINGS_PER_TRUCK = 5
#: Nearer than this, two signs on a map lie on each other.
_SAME_SPOT_M = 50


@dataclass(frozen=True, eq=False)
class RepeatedTrip:
    """The trips on which one truck drives the same roads to the same tanks."""

    trips: list[TimedTrip]
    #: For each call, the way there.
    directions: list[list[Instruction]]

    @property
    def number(self) -> int:
        """That of its first trip."""
        return self.trips[0].number

    @property
    def calls(self) -> tuple[Call, ...]:
        return self.trips[0].calls


@dataclass(frozen=True, eq=False)
class Briefing:
    result: Result
    plan: Plan
    #: In amounts that can be metered, and as they were planned.
    shifts: list[Shift]
    exact_shifts: list[Shift]
    #: By truck, in the order in which it first drives them.
    routes: dict[int, list[RepeatedTrip]]
    #: For each truck, its riskiest stretches by the letter that marks them.
    backups: dict[int, dict[str, Backup]]
    directions: Directions
    #: The dispatcher's. If empty, the sheets leave room to write it in.
    phone: str = ""

    @classmethod
    def of(
        cls, result: Result, plan: Plan, start_min: float, progress: Progress, phone: str = ""
    ) -> Briefing:
        exact = schedule(result, plan, start_min)
        shifts, directions = metered(result, plan, exact), Directions(result)
        routes = {s.truck: _routes(result, s, directions, progress) for s in shifts}
        backups = _backups(result, plan, shifts, progress)
        phone = " ".join(printable(phone).split())
        return cls(result, plan, shifts, exact, routes, backups, directions, phone)

    @cached_property
    def trucks(self) -> dict[int, Truck]:
        return {truck.number: truck for truck in self.plan.fleet}

    @cached_property
    def bladders(self) -> dict[int, int]:
        return bladders(self.result, self.plan)

    @cached_property
    def litres_at(self) -> dict[int, float]:
        """What the sheets bring to each tank, by its number."""
        litres = {tank.number: 0.0 for tank in self.plan.tanks}
        for shift in self.shifts:
            for call in shift.deliveries:
                litres[call.tank] += call.litres
        return litres

    @cached_property
    def trucks_at(self) -> dict[int, list[int]]:
        """The trucks that deliver to each tank, by its number."""
        trucks: dict[int, list[int]] = {tank.number: [] for tank in self.plan.tanks}
        for shift in self.shifts:
            for tank in {call.tank for call in shift.deliveries}:
                trucks[tank].append(shift.truck)
        return trucks

    def place(self, stop: int) -> str:
        return printable(stop_name(self.result, stop))

    def tank_name(self, number: int, stop: int) -> str:
        return tr("Tank {number}: {name}").format(number=number, name=self.place(stop))

    def destination(self, call: Call) -> str:
        return self.tank_name(call.tank, call.stop) if call.tank else self.place(call.stop)

    def first_calls(self, shift: Shift) -> list[Call]:
        """A truck's first arrival at each of its tanks, in that order."""
        first: dict[int, Call] = {}
        for call in shift.deliveries:
            first.setdefault(call.tank, call)
        return list(first.values())

    def km(self, calls: Iterable[Call]) -> float:
        return float(sum(self.result.path_km[call.path] for call in calls))

    def line(self, call: Call) -> Array:
        return self.result.leg_line(call.path, call.stop)

    def water_points(self) -> Array:
        stops = [*range(len(self.result.sources)), *(tank.stop for tank in self.plan.tanks)]
        return np.array([self.result.stops[stop].lonlat for stop in stops])

    def driven(self) -> Array:
        """The water points, and every vertex of the ways between them."""
        calls = {call.path: call for shift in self.shifts for call in shift.calls}
        return np.concatenate([self.water_points(), *map(self.line, calls.values())])

    def warnings_on(self, truck: int, calls: Iterable[Call]) -> dict[str, Backup]:
        """The warnings that concern the ways to these calls, by letter."""
        paths = {call.path for call in calls}
        return {k: backup for k, backup in self.backups[truck].items() if paths & backup.paths}


def _routes(
    result: Result, shift: Shift, directions: Directions, progress: Progress
) -> list[RepeatedTrip]:
    alike: dict[tuple[tuple[int, int], ...], list[TimedTrip]] = {}
    for trip in shift.trips:
        alike.setdefault(tuple((call.path, call.stop) for call in trip.calls), []).append(trip)
    routes = []
    for trips in alike.values():
        legs, arrived_by = [], None
        for call in trips[0].calls:
            progress.tick()
            path = result.paths[call.path]
            legs.append(directions.along(path, arrived_by))
            arrived_by = int(path.steps[-1]) if len(path.steps) else arrived_by
        routes.append(RepeatedTrip(trips, legs))
    return routes


def _backups(
    result: Result, plan: Plan, shifts: list[Shift], progress: Progress
) -> dict[int, dict[str, Backup]]:
    # Below this, only a truck's worst stretch gets a warning.
    least_hazard = min(SLIGHT_HAZARD, result.settings.alpha)
    backups = {}
    # Trucks that only shuttle to the same tank share their warnings.
    found: dict[frozenset[int], list[Backup]] = {}
    for done, shift in enumerate(shifts):
        paths = frozenset(call.path for call in shift.calls)
        if paths not in found:
            own = replace(plan, trips=tuple(t for t in plan.trips if t.truck == shift.truck))
            part = progress.part(done / len(shifts), (done + 1) / len(shifts))
            slight = all(result.paths[path].hazard < least_hazard for path in paths)
            most = 1 if slight else WARNINGS_PER_TRUCK
            worst = _one_for_each_spot(backup_routes(result, own, part, most))
            found[paths] = [
                b for b in worst if b.hazard >= least_hazard or b.section == worst[0].section
            ]
        backups[shift.truck] = _lettered(found[paths])
    return backups


def _lettered(backups: list[Backup]) -> dict[str, Backup]:
    """A letter for each stretch, and a number after it where legs have different ways round."""
    by_section: dict[int, list[Backup]] = {}
    for backup in backups:
        by_section.setdefault(backup.section, []).append(backup)
    return {
        f"{letter}{number}" if len(own) > 1 else letter: backup
        for letter, own in zip(ascii_uppercase, by_section.values())
        for number, backup in enumerate(own, 1)
    }


def _one_for_each_spot(worst_first: list[Backup]) -> list[Backup]:
    """The way into a dead end and the way out again would be two warnings with the same words."""
    kept: list[Backup] = []
    for backup in worst_first:
        for place, other in enumerate(kept):
            alike = backup.route is None and other.route is None and backup.name == other.name
            apart_m = metres_between(np.array(backup.lonlat), np.array(other.lonlat))[0]
            if alike and apart_m < _SAME_SPOT_M:
                cuts_off = tuple(sorted({*other.cuts_off, *backup.cuts_off}))
                kept[place] = replace(other, paths=other.paths | backup.paths, cuts_off=cuts_off)
                break
        else:
            kept.append(backup)
    return kept


def truck_name(truck: int | str) -> str:
    return tr("Truck {number}").format(number=truck)
