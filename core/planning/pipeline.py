"""The whole job on plain data: an area and settings in, a result out."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..model.area import Area, Villages
from ..model.plan import Plan
from ..model.report import Note, Topic
from ..model.result import Ending, FullSupply, Result, Stop
from ..model.settings import RiskMeasure, Settings
from ..model.stored_network import StoredNetwork
from ..paths.table import MOST_LEVELS
from ..search.construction.full_supply import full_supply
from ..search.problem import UNLIMITED, Problem
from ..search.solve import solve
from ..util.pareto import nondominated
from ..util.progress import Progress
from ..util.text import tr
from . import accounting
from .amounts import check_amounts
from .assembly import Assembly
from .fixed_tanks import plan_for_tanks
from .formulation import (
    Formulation,
    formulate,
    search_options,
    stops_with_rules,
    villages_in_need,
)
from .plan_notes import fit_notes, fleet_notes, tank_notes
from .preprocessing import Cache, Preprocessed
from .refusals import refuse_if_no_tank_can_help
from .walk_notes import walk_notes

#: The tanks in use need only routes, so they get this share of the search's time on top.
_IN_USE_TIME_SHARE = 0.1


def plan_deliveries(
    area: Area,
    settings: Settings | None = None,
    progress: Progress | None = None,
    cache: Cache | None = None,
) -> Result:
    """The front of plans. Raises InputError for unusable data, and Cancelled if asked to."""
    settings, progress = _for_area(settings or Settings(), area), progress or Progress()
    villages = villages_in_need(area.villages, settings)
    area = replace(area, notes=[*check_amounts(area, villages, settings), *area.notes])
    preprocessed = (cache or Cache()).preprocess(area, settings, progress.part(0, 0.25))
    stops = stops_with_rules(preprocessed, area, villages, settings)
    formulation = formulate(
        preprocessed, stops, villages, area.fleet, settings, progress.part(0.25, 0.25)
    )
    refuse_if_no_tank_can_help(formulation.problem, settings)

    searching = progress.stage(tr("Searching for plans"), 0.25, 0.9)
    front = solve(formulation.problem, search_options(settings), searching)

    tracing = progress.stage(tr("Tracing the tours"), 0.9, 1)
    assembly = Assembly(preprocessed, stops, area.previous.next_number if area.previous else 1)
    plans = _numbered(assembly.plans(formulation, front.solutions, tracing))
    ending = tracing.part(1, 1)
    network = preprocessed.network
    result = Result(
        settings=settings,
        plans=plans,
        plan_in_use=_plan_in_use(preprocessed, area, stops, villages, settings, assembly, ending),
        ending=_true_ending(front.ending, preprocessed, area),
        stops=stops,
        villages=villages,
        not_served=accounting.left_out(villages, network.villages_snapped),
        sites_left_out=accounting.left_out(network.sites, network.sites_snapped),
        graph=network.roads,
        paths=tuple(assembly.paths),
        has_hazard=area.roads.has_hazard,
        notes=(),
        crs_wkt=area.crs_wkt,
        credits=tuple(area.credits),
        closed_roads=network.closed_roads,
        fleet=tuple(area.fleet),
        previous=area.previous,
        full_supply=_full_supply(formulation.problem, plans, ending),
        omitted=tuple(area.omitted),
        failure_model=area.failure_model,
        network=_stored_network(preprocessed, stops),
    )
    return replace(result, notes=tuple(_notes(result, area, preprocessed, formulation, ending)))


def _for_area(settings: Settings, area: Area) -> Settings:
    if not area.previous:
        settings = replace(settings, max_changes=-1)
    if area.roads.has_hazard or settings.risk_measure == RiskMeasure.UNMET_NEED:
        return settings
    # The other measures would make a risk out of the shape of the network.
    return replace(settings, risk_measure=RiskMeasure.MINIMAL_TRAVEL_TIME)


def _numbered(plans: Sequence[Plan]) -> tuple[Plan, ...]:
    """Safest first. True hazards may show what rounded ones hid: that a plan fits or is beaten."""
    plans = [plan for plan in plans if not plan.shortfalls] or plans
    kept = nondominated([plan.objectives for plan in plans])
    return tuple(replace(plans[index], number=number) for number, index in enumerate(kept, 1))


def _stored_network(preprocessed: Preprocessed, stops: Sequence[Stop]) -> StoredNetwork | None:
    stored = preprocessed.network.stored
    if stored is None:
        return None
    is_site = np.array([[not (stop.is_source or stop.excluded)] for stop in stops])
    nearest_m = preprocessed.walk_m.min(axis=0, where=is_site, initial=np.inf)
    return replace(stored, nearest_site_m=nearest_m)


def _levels_are_rounded(preprocessed: Preprocessed) -> bool:
    return len(np.unique(preprocessed.network.roads.hazard)) > MOST_LEVELS


def _true_ending(ending: Ending, preprocessed: Preprocessed, area: Area) -> Ending:
    """A proof for a simpler problem than the one asked is none."""
    thinned = preprocessed.network.thinned_out - area.required_sites
    is_simpler = thinned or _levels_are_rounded(preprocessed)
    return Ending.CONVERGED if ending is Ending.PROVED and is_simpler else ending


def _plan_in_use(
    preprocessed: Preprocessed,
    area: Area,
    stops: Sequence[Stop],
    villages: Villages,
    settings: Settings,
    assembly: Assembly,
    progress: Progress,
) -> Plan | None:
    ids = area.tanks_in_use.ids.tolist() if area.tanks_in_use else []
    tanks = np.flatnonzero(np.isin([stop.site for stop in stops], ids)).tolist()
    if not tanks:
        return None
    progress = progress.stage(tr("Scoring the tanks in use"), 0, 1)
    # Stopping early must not make these tanks look worse than they are.
    quick = replace(settings, time_limit_s=max(1, settings.time_limit_s * _IN_USE_TIME_SHARE))
    if progress.wants_stop():
        quick = replace(quick, time_limit_s=1, iterations=0)
        progress = replace(progress, wants_stop=lambda: False)
    return plan_for_tanks(
        preprocessed, stops, tanks, villages, area.fleet, quick, assembly, progress
    )


def _full_supply(problem: Problem, plans: Sequence[Plan], progress: Progress) -> FullSupply | None:
    has_all_trucks = all(row.count == UNLIMITED for row in problem.fleet.vehicle_types)
    if has_all_trucks and np.isinf(problem.yield_litres).all():
        return None
    estimate = full_supply(problem, progress)
    if estimate is None:
        return None
    # The search may have done better than the estimate.
    found = [
        FullSupply(plan.people_supplied, plan.litres, plan.trucks)
        for plan in plans
        if plan.litres_per_person == problem.population.litres_per_person
        and plan.people_covered >= estimate.people - 0.5
    ]
    return min([estimate, *found], key=lambda supply: (-round(supply.people), supply.trucks))


def _notes(
    result: Result,
    area: Area,
    preprocessed: Preprocessed,
    formulation: Formulation,
    progress: Progress,
) -> Iterator[Note]:
    network, settings = preprocessed.network, result.settings
    # Trouble with a source's place or the network causes most other warnings, so it goes first.
    placing = list(accounting.placing_notes(network))
    yield from (note for note in placing if note.warning)
    yield from area.notes
    yield from (note for note in placing if not note.warning)
    yield from network.notes
    villages = network.villages_snapped
    yield from accounting.people_notes(result, villages)
    yield from accounting.village_notes(result.villages, villages, settings.max_offroad_m)
    yield from walk_notes(result, network, progress)
    yield from accounting.site_notes(area, network)
    yield from fleet_notes(result, formulation)
    if _levels_are_rounded(preprocessed):
        text = tr(
            "The search worked on {count} hazard levels, rounded up. The figures shown are from "
            "the true hazards."
        )
        yield Note(Topic.HAZARD, text.format(count=MOST_LEVELS))
    yield from tank_notes(result, formulation)
    yield from fit_notes(result)
