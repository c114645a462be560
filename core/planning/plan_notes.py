"""The data report's lines on the fleet, the shift, dry tanks, and plans that do not fit."""

from __future__ import annotations

import math
from collections.abc import Iterator

from ..model.area import label
from ..model.report import Note, Topic
from ..model.result import Result
from ..reporting.highlights import suggested
from ..util.text import duration, listed, tr, whole
from .formulation import Formulation


def fleet_notes(result: Result, formulation: Formulation) -> Iterator[Note]:
    """Trucks and sites that no plan can use, although the roads lead there."""
    problem, settings = formulation.problem, result.settings
    usable = {None, *(stop.source for stop in result.sources)}
    if stranded := sum(row.count for row in result.fleet if row.source not in usable):
        text = tr(
            "Trucks that no plan uses, as their source is left out: {count}. Free them from it, "
            "if they can drive to another."
        )
        yield Note(Topic.SITES, text.format(count=whole(stranded)), warning=True)
    trip_min = problem.round_trip_min + problem.fleet.handling_min(1) + settings.rest_min
    far = [site for site in problem.sites if not problem.within_shift[site]]
    for sites, text in (
        (
            [site for site in far if trip_min[site] < math.inf],
            tr(
                "Too far to drive there and back in one shift of {shift}: {names}. A shift of "
                "{needed} would reach them all."
            ),
        ),
        (
            [site for site in far if trip_min[site] == math.inf],
            tr("Sites whose only source has no truck or no water: {names}."),
        ),
    ):
        if sites:
            stops = [result.stops[formulation.stops[site]] for site in sites]
            text = text.format(
                shift=duration(60 * settings.shift_hours),
                names=listed([label(stop.name, stop.site) for stop in stops]),
                needed=duration(math.ceil(min(trip_min[sites].max(), 1e9))),
            )
            yield Note(Topic.SITES, text, warning=True)


def tank_notes(result: Result, formulation: Formulation) -> Iterator[Note]:
    """Tanks that were to stay, but go or get no water."""
    stops = [result.stops[stop] for stop in formulation.stops]
    gone = [
        str(stop.previous_number)
        for stop, stays in zip(stops, formulation.problem.standing)
        if stop.previous_number and not stays
    ]
    if gone:
        text = tr(
            "Tanks of the plan in use that are removed without counting as a change, as they lie "
            "beyond a shift or nobody comes to them: {tanks}."
        )
        yield Note(Topic.SITES, text.format(tanks=listed(gone, most=len(gone))), warning=True)
    plan = suggested(result)
    if dry := [str(tank.number) for tank in plan.tanks if not tank.litres]:
        text = tr(
            "Tanks that must stay, but get no water in plan {number}: {tanks}. Nobody comes to "
            "them, or no truck or water is left for them."
        )
        text = text.format(number=plan.number, tanks=listed(dry, most=len(dry)))
        yield Note(Topic.SITES, text, warning=True)


def fit_notes(result: Result) -> Iterator[Note]:
    """If no plan fits: what the suggested one lacks, and what the nearest to fitting does."""
    if not all(plan.shortfalls for plan in result.plans):
        return
    nearest = min(result.plans, key=lambda plan: (len(plan.shortfalls), plan.trucks))
    plans = dict.fromkeys([suggested(result), nearest])
    sentences = [tr("No plan was found that fits your settings. These come closest.")]
    why = tr("Plan {number}: {why}")
    sentences += [why.format(number=plan.number, why=" ".join(plan.shortfalls)) for plan in plans]
    trucks = sum(row.count for row in result.fleet) or result.settings.trucks or math.inf
    if any(plan.trucks > trucks for plan in plans):
        sentences.append(tr("Longer shifts, larger loads or less water would need fewer trucks."))
        if not result.settings.least_litres:
            sentences.append(tr('With a "Least ration", every plan fits the trucks that you have.'))
    yield Note(Topic.PLANS, " ".join(sentences), warning=True)
