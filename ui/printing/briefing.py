"""All that a pack tells, worked out once so that its sheets and files agree."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, replace
from string import ascii_uppercase

import numpy as np

from ...core.model.plan import DEPOT, Plan
from ...core.model.result import Result
from ...core.reporting.figures import stop_name
from ...core.reporting.schedule import Call, Shift, schedule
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
class Briefing:
    result: Result
    plan: Plan
    shifts: list[Shift]
    #: For each truck, its riskiest stretches by the letter that marks them.
    backups: dict[int, dict[str, Backup]]

    @classmethod
    def of(cls, result: Result, plan: Plan, start_min: float, progress: Progress) -> Briefing:
        shifts = schedule(result, plan, start_min)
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
                worst = _one_for_each_spot(backup_routes(result, own, part, WARNINGS_PER_TRUCK))
                found[paths] = worst[:1] + [b for b in worst[1:] if b.hazard >= least_hazard]
            backups[shift.truck] = dict(zip(ascii_uppercase, found[paths]))
        return cls(result, plan, shifts, backups)

    def place(self, stop: int) -> str:
        return printable(stop_name(self.result, stop))

    def tank_name(self, number: int) -> str:
        stop = self.plan.tanks[number - 1].stop
        return tr("Tank {number}: {name}").format(number=number, name=self.place(stop))

    def destination(self, call: Call) -> str:
        if call.stop != DEPOT:
            return self.tank_name(call.tank)
        named = self.place(DEPOT) != tr("Depot")
        return tr("Depot: {name}").format(name=self.place(DEPOT)) if named else tr("Depot")

    def first_calls(self, shift: Shift) -> list[Call]:
        """A truck's first arrival at each of its tanks, in that order."""
        first: dict[int, Call] = {}
        for call in shift.deliveries:
            first.setdefault(call.tank, call)
        return list(first.values())

    def line(self, call: Call) -> Array:
        return self.result.leg_line(call.path, call.stop)

    def ground(self) -> Array:
        """The places that a map of the whole plan must show."""
        result = self.result
        calls = {call.path: call for shift in self.shifts for call in shift.calls}
        stops = [DEPOT, *(tank.stop for tank in self.plan.tanks)]
        return np.concatenate(
            [
                [result.stops[stop].lonlat for stop in stops],
                result.villages.lonlat[self.plan.village_stop >= 0],
                *map(self.line, calls.values()),
            ]
        )

    def letters(self, shift: Shift, call: Call) -> list[str]:
        """The warnings that concern the way to this call."""
        return [k for k, backup in self.backups[shift.truck].items() if call.path in backup.paths]

    def trucks_at(self) -> dict[int, list[int]]:
        """The trucks that deliver to each tank, by its number."""
        trucks: dict[int, list[int]] = {n: [] for n in range(1, len(self.plan.tanks) + 1)}
        for shift in self.shifts:
            for tank in {call.tank for call in shift.deliveries}:
                trucks[tank].append(shift.truck)
        return trucks

    def main_roads(self, links: Array, most: int = 4) -> list[str]:
        """The named roads on which these links spend the longest, in driving order."""
        graph = self.result.graph
        minutes: Counter[str] = Counter()
        for name, time in zip(graph.names[links], graph.minutes[links]):
            if name:
                minutes[str(name)] += time
        longest = {name for name, _ in minutes.most_common(most)}
        return [printable(name) for name in minutes if name in longest]


def _one_for_each_spot(worst_first: list[Backup]) -> list[Backup]:
    """The way into a dead end and the way out again would be two warnings with the same words."""
    kept: list[Backup] = []
    for backup in worst_first:
        for place, other in enumerate(kept):
            alike = backup.route is None and other.route is None and backup.name == other.name
            if alike and metres_between(backup.lonlat, other.lonlat)[0] < _SAME_SPOT_M:
                kept[place] = replace(other, paths=other.paths | backup.paths)
                break
        else:
            kept.append(backup)
    return kept


def truck_name(truck: int | str) -> str:
    return tr("Truck {number}").format(number=truck)
