"""The whole job on plain data: an area and settings in, a result out."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..model.area import Area, Villages, label
from ..model.plan import DEPOT, Plan
from ..model.report import Note, Topic
from ..model.result import Ending, Result, Stop
from ..model.settings import RiskMeasure, Settings
from ..paths.table import MOST_LEVELS
from ..search.choose import find_front
from ..util.errors import InputError
from ..util.pareto import nondominated
from ..util.progress import Progress
from ..util.text import listed, tr
from . import accounting
from .assembly import Assembly
from .preprocessing import Cache, Preprocessed
from .walk_notes import walk_notes

#: The tanks in use need only routes, so they get this share of the search's time on top.
_IN_USE_TIME_SHARE = 0.1
#: Thinning to this many plans still keeps the best on each objective.
_ENDS = 3


def plan_deliveries(
    area: Area,
    settings: Settings | None = None,
    progress: Progress | None = None,
    cache: Cache | None = None,
) -> Result:
    """The front of plans. Raises InputError for unusable data, and Cancelled if asked to."""
    settings, progress = settings or Settings(), progress or Progress()
    if not area.roads.has_hazard:
        # The other measures would make a risk out of the shape of the network.
        settings = replace(settings, risk_measure=RiskMeasure.MINIMAL_TRAVEL_TIME)
    preprocessed = (cache or Cache()).preprocess(area, settings, progress.part(0, 0.25))
    network = preprocessed.network
    stops = _with_choices(network.stops, area)
    villages = _in_need(area.villages, settings)

    allowed = np.flatnonzero([not stop.excluded for stop in stops])
    required = np.array([stop.required for stop in stops])
    problem, measured = preprocessed.problem(
        villages.people, allowed, required, settings, progress.part(0.25, 0.25)
    )
    front = find_front(problem, progress.stage(tr("Searching for plans"), 0.25, 0.9))

    assembly = Assembly(network.villages_snapped.usable)
    tracing = progress.stage(tr("Tracing the tours"), 0.9, 1)
    plans = _numbered(assembly.plans(problem, measured, front.solutions, tracing))
    plan_in_use = _plan_in_use(area, preprocessed, villages, settings, assembly, tracing.part(1, 1))
    levels_rounded = len(np.unique(network.roads.hazard)) > MOST_LEVELS
    ending = front.ending
    if ending is Ending.PROVED and (levels_rounded or network.thinned_out - area.required_sites):
        # The proof was for a simpler problem than the one asked.
        ending = Ending.CONVERGED
    result = Result(
        settings=settings,
        plans=plans,
        ending=ending,
        stops=stops,
        villages=villages,
        not_served=accounting.left_out(villages, network.villages_snapped, network.several_sources),
        sites_left_out=accounting.left_out(
            network.sites, network.sites_snapped, network.several_sources
        ),
        graph=network.roads,
        paths=tuple(assembly.paths),
        has_hazard=area.roads.has_hazard,
        notes=(),
        plan_in_use=plan_in_use,
        crs_wkt=area.crs_wkt,
        credits=tuple(area.credits),
        closed_roads=network.closed_roads,
    )
    return replace(result, notes=tuple(_notes(result, area, preprocessed, levels_rounded, tracing)))


def _with_choices(stops: Sequence[Stop], area: Area) -> tuple[Stop, ...]:
    depot, *sites = stops
    sites = [
        replace(
            stop,
            required=stop.site in area.required_sites,
            excluded=stop.site in area.excluded_sites,
        )
        for stop in sites
    ]
    if both := [label(stop.name, stop.site) for stop in sites if stop.required and stop.excluded]:
        message = tr("Both required and ruled out: {names}. Undo one of the two.")
        raise InputError(message.format(names=listed(both)))
    if all(stop.excluded for stop in sites):
        raise InputError(tr("Every site that a truck can reach is ruled out. Allow at least one."))
    return (depot, *sites)


def _in_need(villages: Villages, settings: Settings) -> Villages:
    people = villages.people * (settings.need_pct / 100)
    return Villages(villages.lonlat, people, names=villages.names, ids=villages.ids)


def _numbered(plans: Sequence[Plan]) -> tuple[Plan, ...]:
    """Safest first. True hazards may show what rounded ones hid: that a plan fits or is beaten."""
    plans = [plan for plan in plans if not plan.shortfalls] or plans
    kept = nondominated([plan.objectives for plan in plans])
    return tuple(replace(plans[index], number=number) for number, index in enumerate(kept, 1))


def _plan_in_use(
    area: Area,
    preprocessed: Preprocessed,
    villages: Villages,
    settings: Settings,
    assembly: Assembly,
    progress: Progress,
) -> Plan | None:
    """Just the tanks that stand already, supplied with the least driving."""
    sites = [stop.site for stop in preprocessed.network.stops]
    in_use = np.isin(sites, area.tanks_in_use.ids if area.tanks_in_use else [])
    if not in_use.any():
        return None
    stops = np.append(DEPOT, np.flatnonzero(in_use))
    progress = progress.stage(tr("Scoring the tanks in use"), 0, 1)
    problem, measured = preprocessed.problem(villages.people, stops, in_use, settings, progress)
    # Stopping early or keeping few plans must not make these tanks look worse than they are.
    seconds = max(1, settings.time_limit_s * _IN_USE_TIME_SHARE)
    quick = replace(settings, time_limit_s=seconds, max_plans=_ENDS)
    if progress.wants_stop():
        quick = replace(quick, time_limit_s=1, iterations=0)
        progress = replace(progress, wants_stop=lambda: False)
    front = find_front(replace(problem, settings=quick), progress)
    least_driving = min(front.solutions, key=lambda solution: solution.drive_h)
    return assembly.plans(problem, measured, [least_driving], progress)[0]


def _notes(
    result: Result, area: Area, preprocessed: Preprocessed, levels_rounded: bool, progress: Progress
) -> Iterator[Note]:
    network, settings = preprocessed.network, result.settings
    # Trouble with the depot's place or the network causes most other warnings, so it goes first.
    placing = list(accounting.placing_notes(network))
    yield from (note for note in placing if note.warning)
    yield from area.notes
    yield from (note for note in placing if not note.warning)
    yield from network.notes
    villages = network.villages_snapped
    yield from accounting.people_notes(result, villages)
    yield from accounting.village_notes(
        result.villages, villages, settings.max_offroad_m, network.several_sources
    )
    yield from walk_notes(result, network, progress)
    yield from accounting.site_notes(area, network)
    yield from accounting.shift_notes(result.stops, preprocessed.table.minutes[-1], settings)
    if levels_rounded:
        text = tr(
            "The search worked on {count} hazard levels, rounded up. The figures shown are from "
            "the true hazards."
        )
        yield Note(Topic.HAZARD, text.format(count=MOST_LEVELS))
    yield from accounting.fit_notes(result)
