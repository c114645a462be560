"""The tables of a result file that people and other programs read."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby
from typing import Any

import numpy as np

from ....core.model.result import Result
from ....core.model.settings import SPECS
from ....core.reporting.figures import (
    ending_text,
    highlight_labels,
    key_figures,
    setting_text,
    stop_name,
)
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
        _tanks(result),
        _legs(result, progress.part(0, 0.2)),
        _paths(result, progress.part(0.2, 1)),
        not_served_table(result),
        left_out_table(result),
        _report(result),
        _settings(result),
    ]


def _plans(result: Result) -> Table:
    plans, figures, labels = result.plans, key_figures(result), highlight_labels(result)
    risk = figures["risk"].label if result.has_hazard else tr("Risk (unknown: no hazard was given)")
    if result.has_hazard and "worst_hazard" not in figures:
        risk = tr("Risk (0 to 1)")

    def figure(name: str, key: str, kind: type = float) -> Column:
        shown = figures[key]
        return Column(name, kind, shown.heading, [round(shown.value(plan), 2) for plan in plans])

    worst = [plan.worst_hazard if result.has_hazard else None for plan in plans]
    columns = [
        Column("plan", int, tr("Plan"), [plan.number for plan in plans]),
        Column("risk", float, risk, [plan.risk for plan in plans]),
        Column("access", float, tr("Walking burden (less is better)"), [p.access for p in plans]),
        Column("drive_h", float, figures["driving"].heading, [plan.drive_h for plan in plans]),
        Column("highlights", str, tr("Stands out as"), [labels.get(p.number, "") for p in plans]),
        Column("worst_hazard", float, tr("Worst hazard met (0 to 1)"), worst),
        figure("within_limit_pct", "within_limit"),
        figure("people_beyond_limit", "beyond_limit"),
        figure("mean_walk_min", "mean_walk"),
        figure("longest_walk_min", "longest_walk"),
        figure("at_depot_pct", "at_depot"),
        figure("tanks", "tanks", int),
        figure("trucks", "trucks", int),
        figure("litres", "litres"),
        Column("shortfalls", str, tr("Falls short"), [" ".join(p.shortfalls) for p in plans]),
    ]
    return Table("plans", tr("All plans"), columns)


def _tanks(result: Result) -> Table:
    tanks = [pair for plan in result.plans for pair in enumerate(plan.tanks, 1)]
    plans = [plan.number for plan in result.plans for _ in plan.tanks]
    return Table(
        "tanks",
        tr("Tanks of all plans"),
        [Column("plan", int, tr("Plan"), plans), *tank_columns(result, tanks)],
        Shapes.points([result.stops[tank.stop].lonlat for _, tank in tanks]),
        point_styles.style_all_tanks,
    )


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
        ("site", int, tr("To site (id; -1 is the depot)")),
        ("name", str, tr("To")),
        ("litres", float, tr("Unloaded each time (litres)")),
        ("path", int, tr("Path")),
    )
    return Table("legs", tr("Legs of all plans"), columns)


def _paths(result: Result, progress: Progress) -> Table:
    ends = {leg.path: leg.stop for p in result.plans for trip in p.trips for leg in trip.legs}
    numbers = sorted(ends)
    hazard = tr("Worst hazard (0 to 1)") if result.has_hazard else tr("Hazard (unknown)")
    columns = columns_of(
        [(n, result.paths[n].minutes, result.paths[n].hazard) for n in numbers],
        ("path", int, tr("Path")),
        ("minutes", float, tr("Driving (min)")),
        ("hazard", float, hazard),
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
