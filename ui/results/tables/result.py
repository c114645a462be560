"""The tables of a result file that people and other programs read."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import groupby
from typing import Any

import numpy as np

from ....core.model.plan import Plan
from ....core.model.result import Result
from ....core.model.settings import SPECS, RiskMeasure
from ....core.reporting.figures import (
    ending_text,
    highlight_labels,
    setting_text,
)
from ....core.reporting.names import stop_name
from ....core.util.arrays import offsets_of
from ....core.util.lines import Lines
from ....core.util.progress import Progress
from ....core.util.text import tr
from ...crs import crs_of
from ...projection import projected
from ..styles import points as point_styles
from ..styles import routes as route_styles
from .places import left_out_table, not_served_table, tank_columns
from .stretches import driven_lines
from .table import Column, Shapes, Table, columns_of

_PATHS_AT_ONCE = 250


def result_tables(result: Result, progress: Progress) -> list[Table]:
    return [
        _plans(result),
        _tanks(result, progress.part(0, 0.3)),
        _trucks(result),
        _sources(result),
        _legs(result, progress.part(0.3, 0.4)),
        _paths(result, progress.part(0.4, 1)),
        not_served_table(result),
        left_out_table(result),
        _report(result),
        _settings(result),
    ]


def _plans(result: Result) -> Table:
    plans, labels = result.plans, highlight_labels(result)
    reached, inhabited = result.people_served, result.villages.people > 0
    km = {plan: result.km(plan.trips) for plan in plans}

    def column(name: str, kind: type, alias: str, value: Callable[[Plan], Any]) -> Column:
        return Column(name, kind, alias, [value(plan) for plan in plans])

    def rounded(name: str, alias: str, value: Callable[[Plan], Any]) -> Column:
        return column(name, float, alias, lambda plan: round(float(value(plan)), 2))

    def at_sources(plan: Plan) -> float:
        return sum(use.people for use in plan.at_sources)

    columns = [
        column("plan", int, tr("Plan"), lambda p: p.number),
        column("risk", float, _risk_alias(result), lambda p: p.risk),
        column("access", float, tr("Walking burden (less is better)"), lambda p: p.access),
        column("drive_h", float, tr("Driving (h)"), lambda p: p.drive_h),
        column("highlights", str, tr("Stands out as"), lambda p: labels.get(p.number, "")),
        column(
            "worst_hazard",
            float,
            tr("Worst hazard met (0 to 1)"),
            lambda p: p.worst_hazard if result.has_hazard else None,
        ),
        rounded(
            "within_limit_pct",
            tr("Within the walking limit (% of the people reached)"),
            lambda p: 100 * p.people_within_limit / reached if reached else 100,
        ),
        rounded(
            "people_beyond_limit",
            tr("People beyond the walking limit"),
            lambda p: max(0.0, reached - p.people_within_limit),
        ),
        rounded("mean_walk_min", tr("Mean walk (min)"), lambda p: p.mean_walk_min),
        rounded(
            "longest_walk_min",
            tr("Longest walk (min)"),
            lambda p: np.fmax.reduce(p.village_walk_min[inhabited], initial=0),
        ),
        rounded(
            "at_depot_pct",
            tr("Supplied at a source (% of the people reached)"),
            lambda p: 100 * at_sources(p) / reached if reached else 0,
        ),
        column("tanks", int, tr("Tanks"), lambda p: len(p.tanks)),
        column("trucks", int, tr("Trucks"), lambda p: p.trucks),
        rounded("litres", tr("Water a day (litres)"), lambda p: p.litres),
        column("shortfalls", str, tr("Falls short"), lambda p: " ".join(p.shortfalls)),
        column("litres_per_person", float, tr("Ration (litres)"), lambda p: p.litres_per_person),
        Column("people_in_need", float, tr("People in need"), [result.people_in_need] * len(plans)),
        column("people_supplied", float, tr("People supplied"), lambda p: p.people_supplied),
        column("people_covered", float, _covered_alias(), lambda p: p.people_covered),
        column("people_expected", float, _expected_alias(result), lambda p: p.people_expected),
        rounded("km", tr("Distance (km)"), lambda p: km[p]),
        rounded("fuel_litres", tr("Fuel (litres)"), lambda p: result.fuel_litres(km[p])),
        column("edited_from", int, tr("Edited by hand from plan"), lambda p: p.edited_from),
    ]
    return Table("plans", tr("All plans"), columns)


def _risk_alias(result: Result) -> str:
    measure = result.settings.risk_measure
    if not result.has_hazard and measure is not RiskMeasure.UNMET_NEED:
        return tr("Risk (unknown: no hazard was given)")
    label = setting_text(result.settings, "risk_measure")
    if measure is RiskMeasure.THRESHOLD:
        return label
    return tr("{measure} (0 to 1)").format(measure=label)


def _covered_alias() -> str:
    return tr("People supplied within the walking limit")


def _expected_alias(result: Result) -> str:
    if not result.has_hazard:
        return tr("People expected (road risk unknown)")
    return tr("People who can count on water if roads fail")


def _tanks(result: Result, progress: Progress) -> Table:
    tanks = [tank for plan in result.plans for tank in plan.tanks]
    plans = [plan.number for plan in result.plans for _ in plan.tanks]
    reliability = [tank.reliability if result.has_hazard else None for tank in tanks]
    return Table(
        "tanks",
        tr("Tanks of all plans"),
        [
            Column("plan", int, tr("Plan"), plans),
            *tank_columns(result, result.plans, progress),
            Column("people_covered", float, _covered_alias(), [t.people_covered for t in tanks]),
            Column("reliability", float, tr("Water expected to arrive (0 to 1)"), reliability),
        ],
        Shapes.points([result.stops[tank.stop].lonlat for tank in tanks]),
        point_styles.style_all_tanks,
    )


def _trucks(result: Result) -> Table:
    rows = []
    for plan in result.plans:
        days = {truck: list(trips) for truck, trips in groupby(plan.trips, lambda t: t.truck)}
        for truck in plan.fleet:
            trips, source = days.get(truck.number, []), result.stops[truck.source].source
            km, loads = result.km(trips), sum(trip.repeats for trip in trips)
            day = loads, round(km, 2), round(result.fuel_litres(km), 2)
            rows.append((plan.number, truck.number, truck.litres, source, truck.name, *day))
    columns = columns_of(
        rows,
        ("plan", int, tr("Plan")),
        ("truck", int, tr("Truck")),
        ("litres", float, tr("Load (litres)")),
        ("source", int, tr("Source (id)")),
        ("name", str, tr("Name")),
        ("trips", int, tr("Trips")),
        ("km", float, tr("Distance (km)")),
        ("fuel_litres", float, tr("Fuel (litres)")),
    )
    return Table("trucks", tr("Trucks of all plans"), columns)


def _sources(result: Result) -> Table:
    uses = [(plan, use, result.stops[use.stop]) for plan in result.plans for use in plan.at_sources]
    names = [stop_name(result, stop) for stop in range(len(result.sources))]
    columns = columns_of(
        [
            (
                plan.number,
                stop.source,
                names[use.stop],
                stop.yield_litres if math.isfinite(stop.yield_litres) else None,
                plan.litres_drawn(use.stop),
                use.people,
            )
            for plan, use, stop in uses
        ],
        ("plan", int, tr("Plan")),
        ("source", int, tr("Source (id)")),
        ("name", str, tr("Name")),
        ("yield_litres", float, tr("Yield a day (litres)")),
        ("litres", float, tr("Drawn a day (litres)")),
        ("people", float, tr("People supplied on foot")),
    )
    shapes = Shapes.points([stop.lonlat for _, _, stop in uses])
    return Table("sources", tr("Sources of all plans"), columns, shapes)


def _legs(result: Result, progress: Progress) -> Table:
    places = [(stop.site, stop_name(result, index)) for index, stop in enumerate(result.stops)]
    rows: list[Sequence[Any]] = []
    for done, plan in enumerate(result.plans):
        progress.tick(done / len(result.plans))
        for truck, trips in groupby(plan.trips, key=lambda trip: trip.truck):
            rows += [
                (plan.number, truck, n, seq, trip.repeats, *places[leg.stop], leg.litres, leg.path)
                for n, trip in enumerate(trips, 1)
                for seq, leg in enumerate(trip.legs, 1)
            ]
    columns = columns_of(
        rows,
        ("plan", int, tr("Plan")),
        ("truck", int, tr("Truck")),
        ("trip", int, tr("Trip")),
        ("seq", int, tr("Leg")),
        ("repeats", int, tr("Times driven")),
        ("site", int, tr("To site (id; -1 is the truck's source)")),
        ("name", str, tr("To")),
        ("litres", float, tr("Unloaded each time (litres)")),
        ("path", int, tr("Path")),
    )
    km = result.path_km[np.array(columns[-1].values, int)].round(3)
    columns.append(Column("km", float, tr("Distance each time (km)"), km))
    return Table("legs", tr("Legs of all plans"), columns)


def _paths(result: Result, progress: Progress) -> Table:
    ends = {leg.path: leg.stop for p in result.plans for trip in p.trips for leg in trip.legs}
    numbers = sorted(ends)
    hazard = tr("Worst hazard (0 to 1)") if result.has_hazard else tr("Hazard (unknown)")
    columns = columns_of(
        [(n, result.paths[n].minutes, result.paths[n].hazard, result.path_km[n]) for n in numbers],
        ("path", int, tr("Path")),
        ("minutes", float, tr("Driving (min)")),
        ("hazard", float, hazard),
        ("km", float, tr("Distance (km)")),
    )
    lines = _projected_lines(result, {number: ends[number] for number in numbers}, progress)
    shapes = Shapes("LineString", lines, is_projected=True)
    return Table("paths", tr("Paths of all plans"), columns, shapes, route_styles.style_all_paths)


def _projected_lines(result: Result, ends: dict[int, int], progress: Progress) -> Lines:
    """The paths that end at these stops. Paths overlap, so it is their roads that are projected."""
    crs, roads = crs_of(result.crs_wkt), result.graph.lines
    driven = [number for number in ends if len(result.paths[number].steps)]
    used = np.zeros(len(roads), bool)
    for number in driven:
        used[result.paths[number].links] = True
    vertices, xy = np.repeat(used, np.diff(roads.offsets)), np.zeros(roads.lonlat.shape)
    xy[vertices] = projected(roads.lonlat[vertices], crs, progress.part(0, 0.3))
    graph = replace(result.graph, lines=Lines(xy, roads.offsets))

    stops = projected(np.array([stop.lonlat for stop in result.stops]), crs)
    lines = {number: stops[[stop, stop]] for number, stop in ends.items()}  # if of no length
    for done in range(0, len(driven), _PATHS_AT_ONCE):
        progress.tick(0.3 + 0.7 * done / len(driven))
        batch = driven[done : done + _PATHS_AT_ONCE]
        steps = [result.paths[number].steps for number in batch]
        drawn = driven_lines(graph, np.concatenate(steps), offsets_of(list(map(len, steps))))
        lines.update((number, drawn[place]) for place, number in enumerate(batch))
    return Lines.of(lines.values())


def _report(result: Result) -> Table:
    rows = [(note.topic.value, note.warning, note.text) for note in result.notes]
    rows.append(("search", False, ending_text(result)))
    rows += [("credits", False, credit) for credit in result.credits]
    columns = columns_of(
        rows,
        ("topic", str, tr("Topic")),
        ("warning", bool, tr("Warning")),
        ("text", str, tr("Note")),
    )
    return Table("report", tr("Data report"), columns)


def _settings(result: Result) -> Table:
    columns = columns_of(
        [
            (name.upper(), value, tr(SPECS[name].label), setting_text(result.settings, name))
            for name, value in result.settings.to_dict().items()
        ],
        ("parameter", str, tr("Parameter")),
        ("value", float, tr("Value")),
        ("setting", str, tr("Setting")),
        ("text", str, tr("In words")),
    )
    return Table("settings", tr("Settings"), columns)
