"""What the dialog's lists say."""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Sequence
from functools import partial

import numpy as np

from ...core.model.failure import FailureModel
from ...core.model.plan import Tank
from ...core.model.result import Result
from ...core.model.road_graph import RoadGraph
from ...core.reporting.names import gazetteer, stop_name
from ...core.stress import wording
from ...core.stress.assess import Assessment
from ...core.stress.backups import Backup
from ...core.stress.critical import CriticalSection
from ...core.util.arrays import Array
from ...core.util.text import capitalised, number_runs, percent, tr, translatable, whole
from .listing import Cell, ListRow
from .tables import section_lines

HeadingsAndRows = tuple[list[str], list[ListRow]]

SECTION_FILTERS: dict[str, Callable[[CriticalSection], bool]] = {
    translatable("Inspect first: bridges, and no way round"): lambda s: s.bridge or s.no_way_round,
    translatable("No way round"): lambda s: s.no_way_round,
    translatable("Bridges"): lambda s: s.bridge,
    translatable("Every section driven"): lambda s: True,
}


def tank_rows(assessment: Assessment) -> HeadingsAndRows:
    """Those with most people at risk first. They add up to the plan's figure, but for sources."""
    result, headings = assessment.result, [tr("People within\nthe limit")]
    if result.has_hazard:
        headings += [tr("Can count\non it"), tr("At risk")]
    listed = []
    for tank in assessment.plan.tanks:
        covered, expected = (
            round(tank.people_covered),
            round(tank.people_covered * tank.reliability),
        )
        counts = [covered, expected, covered - expected][: len(headings)]
        listed.append((tank, [_count(count) for count in counts]))
    return _ranked_tanks(result, headings, listed)


def chance_rows(assessment: Assessment, model: FailureModel) -> HeadingsAndRows:
    """The tanks most likely to be cut off first, on their routes, as the plan's card has it."""
    outlook = assessment.outlooks[model]
    headings = [tr("Chance cut off,\nkeeping routes"), tr("Chance cut off,\nwith detours")]
    listed = [
        (tank, [(wording.estimate_text(chance), chance.value) for chance in chances])
        for tank, *chances in zip(
            assessment.plan.tanks, outlook.cut_off_on_routes, outlook.cut_off_with_detours
        )
    ]
    return _ranked_tanks(assessment.result, headings, listed, by_cell=0)


def _ranked_tanks(
    result: Result, headings: list[str], listed: list[tuple[Tank, list[Cell]]], by_cell: int = -1
) -> HeadingsAndRows:
    """The highest first."""
    rows, ranked = [], sorted(listed, key=lambda pair: -pair[1][by_cell][1])
    for rank, (tank, cells) in enumerate(ranked, 1):
        name = stop_name(result, tank.stop)
        title = tr("Tank {number}: {name}").format(number=tank.number, name=name)
        place = partial(_point, result.stops[tank.stop].lonlat)
        rows.append(ListRow([_count(rank), (title, tank.number), *cells], place))
    return [tr("Rank"), tr("Tank"), *headings], rows


def section_rows(
    assessment: Assessment, wanted: Callable[[CriticalSection], bool]
) -> HeadingsAndRows:
    headings = [
        tr("Rank"),
        tr("Road"),
        tr("People who\ndepend on it"),
        tr("Hazard"),
        tr("Bridge"),
        tr("No way round:\npeople cut off"),
    ]
    result = assessment.result
    rows: list[ListRow] = []
    streets: dict[Hashable, list[CriticalSection]] = {}
    for section in assessment.sections:
        streets.setdefault(_street(section), []).append(section)
    for sections in streets.values():
        section = max(sections, key=lambda section: section.hazard)
        if wanted(section):
            start = section_lines(result.graph, section.links[:1])[0][0]
            cells = [
                _count(len(rows) + 1),
                _name(section.name or _unnamed(result, start)),
                _count(section.people),
                _chance(section.hazard) if result.has_hazard else (tr("unknown"), 0),
                (tr("bridge") if section.bridge else "", not section.bridge),
                _count(section.people_cut_off) if section.no_way_round else ("", -1),
            ]
            rows.append(ListRow(cells, partial(_street_lines, result.graph, sections)))
    return headings, rows


def backup_rows(assessment: Assessment) -> HeadingsAndRows:
    headings = [
        tr("Rank"),
        tr("Risky road"),
        tr("Hazard"),
        tr("Extra\ndriving"),
        tr("Backup's\nworst hazard"),
        tr("Trucks"),
    ]
    rows, marks = [], wording.backup_marks(assessment.backups)
    for number, backup in enumerate(assessment.backups, 1):
        mark, minutes = wording.backup_mark(number), backup.extra_minutes
        name = backup.name or _unnamed(assessment.result, np.array(backup.lonlat))
        cells = [
            (mark if backup.both_ways else f"{mark} →", number),
            _name(f"{name}\n{wording.condition_text(backup, marks)}".strip()),
            _chance(backup.hazard),
            (wording.extra_text(backup), math.inf if minutes is None else minutes),
            _backup_hazard(backup),
            (_trucks(backup), len(backup.trucks)),
        ]
        place = partial(_backup_lines, assessment.result.graph, backup)
        rows.append(ListRow(cells, place, wording.junctions_text(backup)))
    return headings, rows


def _street(section: CriticalSection) -> Hashable:
    """Sections of one street that matter to the same people share a row. A bridge has its own."""
    if section.bridge or not section.name:
        return section
    return section.name, round(section.people, 6), section.flows_cut_off


def _street_lines(graph: RoadGraph, sections: Sequence[CriticalSection]) -> list[Array]:
    """The riskiest last, which is the one that gets the ring."""
    by_hazard = sorted(sections, key=lambda section: section.hazard)
    return [line for section in by_hazard for line in section_lines(graph, section.links)]


def _unnamed(result: Result, lonlat: Array) -> str:
    """By where it is, as in "Near Maraita"."""
    return capitalised(gazetteer(result).whereabouts(lonlat))


def _count(number: float) -> Cell:
    return whole(number), number


def _name(name: str) -> Cell:
    return name, name.casefold()


def _chance(chance: float) -> Cell:
    return percent(chance), chance


def _backup_hazard(backup: Backup) -> Cell:
    if backup.route is None:
        return "", math.inf
    text, hazard = _chance(backup.route.hazard)
    if hazard >= backup.hazard:
        text = tr("{hazard}, no safer").format(hazard=text)
    return text, hazard


def _trucks(backup: Backup) -> str:
    runs = number_runs(backup.trucks)
    return runs if len(runs) <= 12 else tr("{count} in all").format(count=len(backup.trucks))


def _point(lonlat: tuple[float, float]) -> list[Array]:
    return [np.array([lonlat])]


def _backup_lines(graph: RoadGraph, backup: Backup) -> list[Array]:
    return [graph.line(backup.route or backup.replaces), *_point(backup.lonlat)]
