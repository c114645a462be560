"""Who gets no water under a plan, village by village, and why."""

from __future__ import annotations

from enum import Enum

import numpy as np

from ..model.plan import Plan
from ..model.result import Result
from ..util.arrays import Array
from ..util.text import tr, translatable, whole
from .resources import lacks_water


class Reason(Enum):
    """Why people get no water. Show a value through `tr`."""

    UNREACHABLE = translatable("No road or path leads to water")
    TOO_FAR = translatable("No water point within the walking limit")
    SITE_FULL = translatable("Their water point is full")
    TRUCKS = translatable("Too few trucks")
    WATER = translatable("Too little water at the sources")


_CLAUSES = {
    Reason.UNREACHABLE: translatable("{people} cut off"),
    Reason.TOO_FAR: translatable("{people} too far from a water point"),
    Reason.SITE_FULL: translatable("{people} at a full water point"),
    Reason.TRUCKS: translatable("{people} for lack of trucks"),
    Reason.WATER: translatable("{people} for lack of water"),
}


def unsupplied(result: Result, plan: Plan) -> dict[Reason, Array]:
    """For each reason, the people of each village. With the supplied they are all in need.

    A water point serves those within the walking limit first. It treats the villages of either
    group alike, so each of them lacks the same share.
    """
    settings, people = result.settings, result.villages.people
    reachable = plan.village_stop >= 0
    near = reachable & (plan.village_walk_min <= np.float32(settings.walk_limit_min))
    far = reachable & ~near
    lacking = {reason: np.zeros(len(people)) for reason in Reason}
    lacking[Reason.UNREACHABLE][~reachable] = people[~reachable]
    if not settings.supply_beyond_limit:
        lacking[Reason.TOO_FAR][far] = people[far]

    supplied = np.zeros(len(result.stops))
    for tank in plan.tanks:
        supplied[tank.stop] = tank.people
    for use in plan.at_sources:
        supplied[use.stop] = use.people
    room = np.maximum([stop.max_people for stop in result.stops], supplied)
    # [stop] whether it is for lack of water that it supplies fewer than it has room for.
    dry = np.array([stop.is_source for stop in result.stops]) | lacks_water(result, plan)
    for group in (near, far) if settings.supply_beyond_limit else (near,):
        stops = plan.village_stop[group]
        come = np.bincount(stops, people[group], len(room))
        admitted = np.minimum(come, room)
        served = np.minimum(admitted, supplied)
        room, supplied = room - admitted, supplied - served
        lacking[Reason.SITE_FULL][group] = people[group] * _share(come - admitted, come)[stops]
        short = people[group] * _share(admitted - served, come)[stops]
        lacking[Reason.WATER][group] = short * dry[stops]
        lacking[Reason.TRUCKS][group] = short * ~dry[stops]
    return lacking


def unsupplied_totals(result: Result, plan: Plan) -> dict[Reason, float]:
    """The reasons that cost at least one person their water, the gravest first."""
    totals = {reason: float(each.sum()) for reason, each in unsupplied(result, plan).items()}
    ranked = sorted(totals.items(), key=lambda item: -item[1])
    return {reason: people for reason, people in ranked if people > 0.5}


def unsupplied_text(result: Result, plan: Plan) -> str:
    """The totals in one line. Empty if everybody is supplied."""
    totals = unsupplied_totals(result, plan).items()
    clauses = [reason_text(reason, people) for reason, people in totals]
    return tr("Without water: {reasons}.").format(reasons="; ".join(clauses)) if clauses else ""


def reason_text(reason: Reason, people: float) -> str:
    """As in "300 for lack of trucks"."""
    return tr(_CLAUSES[reason]).format(people=whole(people))


def supplied_by_village(result: Result, plan: Plan) -> Array:
    return np.maximum(0, result.villages.people - sum(unsupplied(result, plan).values()))


def _share(part: Array, total: Array) -> Array:
    """Nothing where the part is only the rounding error of a sum."""
    share = part / np.where(total > 0, total, 1)
    return np.where(share > 1e-6, share, 0)
