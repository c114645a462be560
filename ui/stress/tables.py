"""An assessment as the tables of its GeoPackage."""

from __future__ import annotations

from dataclasses import astuple
from functools import partial

import numpy as np
from shapely.ops import linemerge

from ...core.model.failure import FailureModel
from ...core.model.road_graph import RoadGraph
from ...core.reporting.figures import plan_title
from ...core.reporting.names import stop_name
from ...core.stress import wording
from ...core.stress.assess import Assessment
from ...core.stress.backups import Backup
from ...core.util.arrays import Array
from ...core.util.lines import Lines
from ...core.util.text import number_runs, tr
from ..results.tables.places import depot_table
from ..results.tables.table import Column, Shapes, Table, columns_of
from . import styles


def stress_tables(assessment: Assessment, model: FailureModel) -> list[Table]:
    """Map layers from the top down, then plain tables. `model` only colours the tanks."""
    numbered = list(enumerate(assessment.backups, 1))
    marks = wording.backup_marks(assessment.backups)
    return [
        depot_table(assessment.result),
        _stretches(numbered, marks),
        _tanks(assessment, model),
        _backups(assessment.result.graph, numbered, marks),
        _sections(assessment),
        _supply(assessment),
        _levels(assessment),
        _notes(assessment),
    ]


def section_lines(graph: RoadGraph, links: Array) -> list[Array]:
    """One line, unless a closure has cut the section in two."""
    lines = [graph.lines[link] for link in links]
    if len(lines) == 1:
        return lines
    merged = linemerge([line.tolist() for line in lines])
    return [np.array(part.coords) for part in getattr(merged, "geoms", [merged])] or lines[:1]


def _sections(assessment: Assessment) -> Table:
    rows, lines, everyone = [], [], assessment.result.people_in_need or 1.0
    for rank, section in enumerate(assessment.sections, 1):
        hazard = section.hazard if assessment.result.has_hazard else None
        row = (
            rank,
            section.name,
            round(section.people, 1),
            round(100 * section.people / everyone, 2),
            section.no_way_round,
            section.bridge,
            hazard,
            round(section.people_cut_off, 1),
            number_runs(section.tanks_cut_off),
            section.section,
        )
        for line in section_lines(assessment.result.graph, section.links):
            rows.append(row)
            lines.append(line)
    columns = columns_of(
        rows,
        ("rank", int, tr("Rank")),
        ("name", str, tr("Road")),
        ("people", float, tr("People who depend on it")),
        ("people_pct", float, tr("People who depend on it (% of all in need)")),
        ("no_way_round", bool, tr("No way round")),
        ("bridge", bool, tr("Bridge")),
        ("hazard", float, tr("Hazard (0 to 1)")),
        ("people_cut_off", float, tr("People cut off without it")),
        ("tanks_cut_off", str, tr("Tanks cut off without it")),
        ("section", int, tr("Section")),
    )
    shapes = Shapes.lines(Lines.of(lines))
    return Table(
        "critical_sections", tr("Critical sections"), columns, shapes, styles.style_sections
    )


def _backup_columns(numbered: list[tuple[int, Backup]], marks: dict[int, str]) -> list[Column]:
    rows = [
        (
            number,
            backup.name,
            backup.hazard,
            backup.bridge,
            backup.route is None,
            backup.extra_minutes,
            backup.route and backup.route.hazard,
            backup.both_ways,
            round(backup.people, 1),
            number_runs(backup.trucks),
            backup.section,
            f"{wording.backup_mark(number)} {wording.extra_text(backup)}",
            backup.leaves_at,
            backup.rejoins_at,
            wording.condition_text(backup, marks),
        )
        for number, backup in numbered
    ]
    return columns_of(
        rows,
        ("backup", int, tr("Backup")),
        ("name", str, tr("Risky road")),
        ("hazard", float, tr("Its hazard (0 to 1)")),
        ("bridge", bool, tr("Bridge")),
        ("no_way_round", bool, tr("No way round")),
        ("extra_minutes", float, tr("Extra driving (min)")),
        ("backup_hazard", float, tr("Backup's worst hazard (0 to 1)")),
        ("both_ways", bool, tr("For both directions")),
        ("people", float, tr("People who depend on it")),
        ("trucks", str, tr("Trucks")),
        ("section", int, tr("Section")),
        ("label", str, tr("Label")),
        ("leaves_at", str, tr("Leaves the route at")),
        ("rejoins_at", str, tr("Rejoins it at")),
        ("condition", str, tr("Condition")),
    )


def _stretches(numbered: list[tuple[int, Backup]], marks: dict[int, str]) -> Table:
    shapes = Shapes.points([backup.lonlat for _, backup in numbered])
    title, columns = tr("Riskiest stretches"), _backup_columns(numbered, marks)
    return Table("risky_stretches", title, columns, shapes, styles.style_stretches)


def _backups(graph: RoadGraph, numbered: list[tuple[int, Backup]], marks: dict[int, str]) -> Table:
    columns = _backup_columns(
        [(number, backup) for number, backup in numbered if backup.route], marks
    )
    lines = Lines.of(graph.line(backup.route) for _, backup in numbered if backup.route)
    title = tr("Backup routes")
    return Table("backup_routes", title, columns, Shapes.lines(lines), styles.style_backups)


def _tanks(assessment: Assessment, shown: FailureModel) -> Table:
    result, tanks = assessment.result, assessment.plan.tanks
    covered = np.array([tank.people_covered for tank in tanks])
    expected = covered * [tank.reliability if result.has_hazard else np.nan for tank in tanks]
    columns = [
        Column("tank", int, tr("Tank"), [tank.number for tank in tanks]),
        Column("site", int, tr("Site"), [result.stops[tank.stop].site for tank in tanks]),
        Column("name", str, tr("Name"), [stop_name(result, tank.stop) for tank in tanks]),
        Column("people", float, tr("People"), [round(tank.people, 1) for tank in tanks]),
        Column("people_covered", float, tr("People within the limit"), covered.round(1)),
        Column("people_expected", float, wording.expected_label(), expected.round(1)),
    ]
    for model in FailureModel:
        outlook = assessment.outlooks.get(model)
        routes = outlook.cut_off_on_routes if outlook else ()
        detours = outlook.cut_off_with_detours if outlook else ()
        figures = [
            ("routes", tr("Cut off, keeping routes (%). {model}"), [e.value for e in routes]),
            ("detours", tr("Cut off despite detours (%). {model}"), [e.value for e in detours]),
        ]
        if model is FailureModel.INDEPENDENT:
            alias = tr("Margin of error with detours (points). {model}")
            figures.append(("margin", alias, [estimate.margin for estimate in detours]))
        columns += [
            Column(
                f"{model.value}_{name}_pct",
                float,
                alias.format(model=model.label),
                [100 * share for share in shares] or [None] * len(tanks),
            )
            for name, alias, shares in figures
        ]
    title, field = tr("Tanks"), ""
    if assessment.outlooks:
        title = tr("Tanks cut off despite detours ({model})").format(model=shown.label)
        field = f"{shown.value}_detours_pct"
    shapes = Shapes.points([result.stops[tank.stop].lonlat for tank in tanks])
    style = partial(styles.style_tanks, chance_field=field, count=len(tanks))
    return Table("tanks", title, columns, shapes, style)


def _supply(assessment: Assessment) -> Table:
    everyone = assessment.result.people_in_need
    rows = [
        (
            assessment.plan.number,
            model.value,
            detours,
            *(100 * np.array(astuple(e))),
            e.value * everyone,
        )
        for model, outlook in assessment.outlooks.items()
        for detours, e in enumerate((outlook.supplied_on_routes, outlook.supplied_with_detours))
    ]
    columns = columns_of(
        rows,
        ("plan", int, tr("Plan")),
        ("model", str, tr("How roads fail")),
        ("detours", bool, tr("Trucks may detour")),
        ("supplied_pct", float, tr("People expected (% of all in need)")),
        ("low_pct", float, tr("At least (%)")),
        ("high_pct", float, tr("At most (%)")),
        ("people", float, tr("People expected")),
    )
    return Table("supply", tr("Expected supply"), columns)


def _levels(assessment: Assessment) -> Table:
    rows = [
        (level.hazard, 100 * level.supplied_on_routes, 100 * level.supplied_with_detours)
        for level in assessment.levels
    ]
    columns = columns_of(
        rows,
        ("hazard", float, tr("Roads fail from a hazard of (0 to 1)")),
        ("routes_pct", float, tr("Supplied if trucks keep their routes (%)")),
        ("detours_pct", float, tr("Supplied if trucks may detour (%)")),
    )
    return Table("water_levels", tr("Supply as water rises"), columns)


def _notes(assessment: Assessment) -> Table:
    title = plan_title(assessment.plan)
    rows = [(title, line) for line in wording.findings(assessment)]
    rows += wording.definitions(assessment)
    columns = columns_of(rows, ("topic", str, tr("Topic")), ("text", str, tr("Text")))
    return Table("notes", tr("Notes"), columns)
