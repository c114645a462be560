"""Adds, moves and removes a plan's tanks. It changes no plan that the result had before."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...model.plan import Plan, Tank
from ...model.result import Result
from ...model.road_graph import Path
from ...network.snapping import Snapper
from ...network.sources import ASTRAY_M
from ...network.stored import restored_snapper, restored_walks
from ...paths.walking import walking_metres
from ...reporting.difference import difference
from ...reporting.edits import edit_sentences, trips_kept_text
from ...util.arrays import Array
from ...util.errors import InputError
from ...util.progress import Progress
from ...util.text import duration, tr
from .placing import place_on_road, stops_at, stored_network_of, with_stop_at
from .rerouting import Rerouting, stops_to_tabulate


@dataclass(frozen=True)
class Edit:
    """With no tank it adds one, and with no place it removes the tank."""

    tank: int | None = None  # its number
    lonlat: tuple[float, float] | None = None
    #: How far from `lonlat` the road may be.
    reach_m: float = ASTRAY_M


@dataclass(frozen=True, eq=False)
class Revision:
    """A plan as some edits have left it, in a result that holds it."""

    result: Result
    plan: Plan
    #: No new tank takes the number of one that has been removed.
    next_tank_number: int
    #: Of the last edit: what was done, what came of it, and where.
    description: str = ""
    effect: str = ""
    lonlat: tuple[float, float] | None = None

    @property
    def text(self) -> str:
        return f"{self.description}\n{self.effect}"


class PlanEditor:
    """Every revision of the plan is one more plan of the result, under the same new number."""

    def __init__(self, result: Result, plan: Plan) -> None:
        """Refuses a result that cannot be edited. The work is all in `apply`."""
        self._stored = stored_network_of(result)
        self._number = len(result.plans) + 1
        tanks = list(plan.tanks)
        earlier = plan
        while earlier.edited_from is not None:
            earlier = result.plan(earlier.edited_from)
            tanks += earlier.tanks
        first_free = result.previous.next_number if result.previous else 1
        self.original = Revision(result, plan, max([first_free, *(t.number + 1 for t in tanks)]))

    @cached_property
    def _snapper(self) -> Snapper:
        return restored_snapper(self._stored, self.original.result.settings.max_offroad_m)

    def apply(self, revision: Revision, edit: Edit, progress: Progress | None = None) -> Revision:
        """On any thread. Raises InputError, with the reason, for an edit that cannot be made."""
        progress = progress or Progress()
        result, before, next_number = revision.result, revision.plan, revision.next_tank_number
        old = None if edit.tank is None else _free_tank(result, before, edit.tank)
        numbers = {tank.stop: tank.number for tank in before.tanks if tank is not old}
        new = None
        if edit.lonlat is not None:
            result, new = self._placed(result, edit, numbers, old, progress.part(0, 0.1))
            # A tank that is on the ground there already has its number.
            numbers[new] = result.stops[new].previous_number or (old.number if old else next_number)
            next_number = max(next_number, numbers[new] + 1)
        elif not numbers:
            raise InputError(tr("A plan needs a tank. Add another before you remove this one."))

        stops = stops_to_tabulate(result, list(numbers))
        stored, walking = stored_network_of(result), progress.part(0.1, 0.3)
        walks = restored_walks(stored, self._snapper.mesh, stops, walking)
        walk_m = walking_metres(walks, stored.home_metres, walking)
        if new is not None and new >= len(revision.result.stops):
            result = _with_capacity(result, before, old, walk_m[-1])
        for idle in _idle_tanks(result, stops, walk_m, list(numbers)):
            if idle == new:
                raise InputError(_why_nobody_comes(result, walk_m[np.searchsorted(stops, new)]))
            if new is not None:
                del numbers[idle]

        rerouting = Rerouting(result, stops, walk_m, progress.part(0.3, 0.6))
        if new is not None and not rerouting.within_shift(new):
            message = tr(
                "No truck can drive there and back in one shift of {shift}. Put the tank nearer "
                "to a source that has trucks and water."
            )
            raise InputError(message.format(shift=duration(60 * result.settings.shift_hours)))
        plan, paths = rerouting.plan(numbers, before, progress.part(0.6, 1))
        if any(tank.stop == new and not tank.litres for tank in plan.tanks):
            raise InputError(
                tr(
                    "A tank there would supply nobody: no truck or water is left for it. Remove "
                    "another tank first."
                )
            )
        plan = replace(plan, number=self._number, edited_from=self.original.plan.number)
        result = _with_plan(result, plan, paths)
        plan = result.plans[-1]
        description = " ".join(edit_sentences(result, before, plan, edit.tank, new, edit.lonlat))
        effect = f"{difference(result, before, plan)} {trips_kept_text(before, plan)}".strip()
        places = [result.stops[stop].lonlat for stop in (new, old and old.stop) if stop]
        return Revision(result, plan, next_number, description, effect, places[0])

    def _placed(
        self,
        result: Result,
        edit: Edit,
        numbers: dict[int, int],
        old: Tank | None,
        progress: Progress,
    ) -> tuple[Result, int]:
        """A site that is aimed at is taken as it is, with its name and its capacity."""
        lonlat = edit.lonlat or (math.nan, math.nan)
        free = free_sites(result, numbers)
        stop = next((stop for stop in stops_at(result, lonlat) if stop in free), None)
        if stop is None:
            place = place_on_road(result, self._snapper, lonlat, edit.reach_m, progress)
            result, stop = with_stop_at(result, self._snapper, place, free, progress)
        for there in stops_at(result, result.stops[stop].lonlat):
            if there in numbers:
                message = tr("Tank {number} stands there already. Choose another place.")
                raise InputError(message.format(number=numbers[there]))
            if old and there == old.stop:
                message = tr("Tank {number} stays: it stands at the best place on that road.")
                raise InputError(message.format(number=old.number))
        return result, stop


def free_sites(result: Result, numbers: dict[int, int]) -> list[int]:
    """The stops that could take a tank, besides the tanks with these numbers, by stop."""
    return [
        index
        for index, stop in enumerate(result.stops)
        if not (stop.is_source or stop.excluded or stop.by_hand or index in numbers)
        and stop.previous_number not in numbers.values()
    ]


def _free_tank(result: Result, plan: Plan, number: int) -> Tank:
    tank = next((tank for tank in plan.tanks if tank.number == number), None)
    if tank is None:
        raise InputError(tr("This plan has no tank {number}.").format(number=number))
    if result.stops[tank.stop].required:
        message = tr(
            "Tank {number} must stay, as its site is locked in or has litres of its own. To free "
            "it, change that in the panel and plan again."
        )
        raise InputError(message.format(number=number))
    return tank


def _with_capacity(result: Result, before: Plan, old: Tank | None, walk_m: Array) -> Result:
    """For the last stop. A town given as one point cannot be split, so there is room for one that
    has no nearer site, and a tank that moves keeps its room for a town that it supplied."""
    stored, most = stored_network_of(result), float(result.settings.max_people)
    if not most:
        return result
    people = result.villages.people[stored.reached]
    most = people[walk_m < stored.nearest_site_m].max(initial=most)
    if old is not None:
        near = walk_m <= result.settings.walk_kmh * result.settings.walk_limit_min * 1000 / 60
        kept = people[near & (before.village_stop[stored.reached] == old.stop)].max(initial=0)
        most = max(most, min(kept, result.stops[old.stop].max_people))
    new = replace(result.stops[-1], max_people=float(most))
    return replace(result, stops=(*result.stops[:-1], new))


def _idle_tanks(result: Result, stops: Array, walk_m: Array, tanks: Sequence[int]) -> list[int]:
    """Those that would supply nobody, and are not required."""
    settings, people = result.settings, result.villages.people[stored_network_of(result).reached]
    points = np.union1d(np.arange(len(result.sources) * settings.depot_serves), tanks).astype(int)
    walk_h = walk_m[np.searchsorted(stops, points)] / (1000 * settings.walk_kmh)
    most_h = np.finfo(float).max if settings.supply_beyond_limit else settings.walk_limit_min / 60
    used = points[walk_h.argmin(axis=0)[(walk_h.min(axis=0) <= most_h) & (people > 0)]]
    return [
        tank
        for tank in tanks
        if not (result.stops[tank].required or (tank in used and result.stops[tank].max_people))
    ]


def _why_nobody_comes(result: Result, walk_m: Array) -> str:
    settings, people = result.settings, result.villages.people[stored_network_of(result).reached]
    least_min = 60 * walk_m[people > 0].min(initial=math.inf) / (1000 * settings.walk_kmh)
    if settings.supply_beyond_limit or least_min <= settings.walk_limit_min:
        return tr(
            "A tank there would supply nobody: everyone near it has a shorter walk to other "
            "water. Put it nearer to people who lack water."
        )
    return tr(
        "A tank there would supply nobody: no people are within a walk of {limit}. Put it nearer "
        "to where they live."
    ).format(limit=duration(settings.walk_limit_min))


def _with_plan(result: Result, plan: Plan, own_paths: Sequence[Path]) -> Result:
    """In place of its last revision, whose paths go with it. No path is kept twice."""
    others = result.plans[: plan.number - 1]
    ends = {
        leg.path: leg.stop
        for each in (*others, *filter(None, [result.plan_in_use]))
        for trip in each.trips
        for leg in trip.legs
    }
    paths = list(result.paths[: max(ends, default=-1) + 1])
    known = {(paths[index].steps.tobytes(), stop): index for index, stop in ends.items()}

    def index_of(path: Path, stop: int) -> int:
        index = known.setdefault((path.steps.tobytes(), stop), len(paths))
        if index == len(paths):
            paths.append(path)
        return index

    trips = tuple(
        replace(
            trip,
            legs=tuple(
                replace(leg, path=index_of(own_paths[leg.path], leg.stop)) for leg in trip.legs
            ),
        )
        for trip in plan.trips
    )
    return replace(result, plans=(*others, replace(plan, trips=trips)), paths=tuple(paths))
