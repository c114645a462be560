"""From the network, the people and the settings to the problem that the search is given."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..model.area import Area, Villages, label
from ..model.fleet import VehicleType
from ..model.result import Stop
from ..model.settings import Method, Settings
from ..search.evaluation.assignment import assign
from ..search.parameters import SearchOptions
from ..search.problem import UNLIMITED, Fleet, Limits, Population, Problem
from ..util.arrays import Array
from ..util.errors import InputError
from ..util.progress import Progress
from ..util.text import listed, tr
from .measures import Measure, measure_of
from .preprocessing import Preprocessed, Tables


@dataclass(frozen=True, eq=False)
class Formulation:
    problem: Problem
    measure: Measure
    stops: Array  # [stop of the problem] stop of the network


def villages_in_need(villages: Villages, settings: Settings) -> Villages:
    scale = settings.need_pct / 100
    if settings.total_people and villages.people.any():
        scale *= settings.total_people / villages.people.sum()
    return Villages(
        villages.lonlat, villages.people * scale, names=villages.names, ids=villages.ids
    )


def stops_with_rules(
    preprocessed: Preprocessed, area: Area, villages: Villages, settings: Settings
) -> tuple[Stop, ...]:
    """With what is required and ruled out, and the most people that each can supply."""
    stops = [
        replace(
            stop,
            required=not stop.is_source
            and (stop.site in area.required_sites or stop.fixed_litres > 0),
            excluded=not stop.is_source and stop.site in area.excluded_sites,
        )
        for stop in preprocessed.network.stops
    ]
    if both := [label(stop.name, stop.site) for stop in stops if stop.required and stop.excluded]:
        message = tr("Both required and ruled out: {names}. Undo one of the two.")
        raise InputError(message.format(names=listed(both)))
    sites = [index for index, stop in enumerate(stops) if not (stop.is_source or stop.excluded)]
    if not sites:
        raise InputError(tr("Every site that a truck can reach is ruled out. Allow at least one."))
    if not settings.max_people:
        return tuple(stops)

    # A town given as one point cannot be split, so its nearest site must be able to supply it.
    people = villages.people[preprocessed.reached]
    nearest, least_m = np.zeros(len(people), int), np.full(len(people), np.inf)
    for site in sites:
        nearest[preprocessed.walk_m[site] < least_m] = site
        np.minimum(least_m, preprocessed.walk_m[site], out=least_m)
    most = np.full(len(stops), float(settings.max_people))
    np.maximum.at(most, nearest, people * np.isfinite(least_m))
    return tuple(
        replace(stop, max_people=limit) if math.isinf(stop.max_people) else stop
        for stop, limit in zip(stops, most.tolist())
    )


def formulate(
    tables: Tables,
    stops: Sequence[Stop],
    villages: Villages,
    fleet: Sequence[VehicleType],
    settings: Settings,
    progress: Progress,
) -> Formulation:
    """Over the stops that are not ruled out. `villages` are all those of the input."""
    chosen = np.flatnonzero([not stop.excluded for stop in stops])
    stops = [stops[index] for index in chosen]
    sources = [stop for stop in stops if stop.is_source]
    measure = measure_of(
        tables.table,
        chosen,
        settings,
        lambda: tables.risky_counts(settings.alpha, progress),
    )
    progress.tick()
    problem = Problem(
        measure.legs,
        np.array([source.yield_litres for source in sources], float),
        _fleet(fleet, sources, settings),
        _population(tables, chosen, villages, settings),
        required=np.array([stop.required for stop in stops]),
        standing=np.array([stop.previous_number > 0 for stop in stops]),
        max_people=np.array([stop.max_people for stop in stops], float),
        fixed_litres=np.array([stop.fixed_litres for stop in stops], float),
        limits=Limits(
            settings.min_coverage_pct / 100,
            settings.max_risk or math.inf,
            settings.max_drive_h or math.inf,
            settings.max_tanks or math.inf,
        ),
    )
    if settings.least_litres and problem.within_shift[problem.useful_sites].any():
        # One tank that no truck can reach in a shift must not cut everybody's ration.
        served = problem.within_shift | (np.arange(len(stops)) < len(sources))
        problem = replace(problem, max_people=np.where(served, problem.max_people, 0))
    problem = _with_previous_plan(problem, settings.max_changes)
    return Formulation(problem, measure, chosen)


def search_options(settings: Settings) -> SearchOptions:
    return SearchOptions(
        settings.time_limit_s,
        settings.iterations,
        settings.seed,
        settings.max_plans,
        try_exact=settings.method == Method.AUTOMATIC,
    )


def _fleet(table: Sequence[VehicleType], sources: Sequence[Stop], settings: Settings) -> Fleet:
    places: dict[int | None, int | None] = {stop.source: at for at, stop in enumerate(sources)}
    places[None] = None
    table = table or [VehicleType(settings.truck_litres, settings.trucks or UNLIMITED)]
    rows = [replace(r, source=places[r.source]) for r in table if r.count and r.source in places]
    if not rows:
        raise InputError(
            tr(
                "The fleet has no truck at a source that can be used. Add trucks, or free some "
                "from their source."
            )
        )
    return Fleet(
        tuple(rows),
        settings.refill,
        settings.shift_min,
        settings.loading_min,
        settings.unloading_min,
    )


def _population(tables: Tables, stops: Array, villages: Villages, settings: Settings) -> Population:
    reached = tables.reached
    return Population(
        villages.people[reached],
        # The table can be hundreds of megabytes, so it is copied only if it must be.
        tables.walk_m if len(stops) == len(tables.walk_m) else tables.walk_m[stops],
        1000 * settings.walk_kmh,
        1000 * settings.walk_kmh * settings.walk_limit_min / 60,
        settings.gamma,
        settings.litres_per_person,
        settings.least_litres,
        settings.supply_beyond_limit,
        settings.depot_serves,
        settings.skip_under_pct / 100,
        people_unreachable=float(villages.people[~reached].sum()),
    )


def _with_previous_plan(problem: Problem, max_changes: int) -> Problem:
    """A standing tank that can no longer supply anybody goes, and is not counted as a change."""
    if max_changes < 0:
        return problem
    kept = np.flatnonzero(problem.standing & problem.within_shift | problem.required).tolist()
    in_use = assign(problem, kept).people_eligible * (problem.max_people > 0) > 0
    standing = problem.standing & (in_use | problem.required)
    if not (max_changes or standing.any() or problem.required.any()):
        raise InputError(
            tr(
                "No tank of the plan in use can be kept: trucks cannot reach them within a shift, "
                "or nobody lives near them. Allow some tanks to change."
            )
        )
    problem = replace(
        problem, standing=standing, limits=replace(problem.limits, max_changes=max_changes)
    )
    if max_changes:
        return problem
    required = standing | problem.required
    closed = ~required & (np.arange(problem.stop_count) >= problem.source_count)
    return replace(problem, required=required, max_people=np.where(closed, 0, problem.max_people))
