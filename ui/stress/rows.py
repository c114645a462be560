"""What the dialog's three lists say."""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Sequence
from functools import partial
from itertools import groupby

import numpy as np

from ...core.model.road_graph import RoadGraph
from ...core.reporting.figures import number_runs, percent, stop_name
from ...core.stress import wording
from ...core.stress.assess import Assessment
from ...core.stress.backups import Backup
from ...core.stress.critical import CriticalSection
from ...core.stress.models import Model
from ...core.util.arrays import Array
from ...core.util.text import tr, translatable, whole
from .listing import Cell, Row
from .tables import section_lines

Contents = tuple[list[str], list[Row]]

SECTION_FILTERS: dict[str, Callable[[CriticalSection], bool]] = {
    translatable("Inspect first: bridges, and no way round"): lambda s: s.bridge or s.no_way_round,
    translatable("No way round"): lambda s: s.no_way_round,
    translatable("Bridges"): lambda s: s.bridge,
    translatable("Every section driven"): lambda s: True,
}


def tank_rows(assessment: Assessment, model: Model) -> Contents:
    headings = [tr("Tank"), tr("Name"), tr("People")]
    outlook = assessment.outlooks.get(model)
    if outlook:
        headings += [tr("Chance cut off,\nkeeping routes"), tr("Chance cut off,\nwith detours")]
    rows = []
    for index, tank in enumerate(assessment.plan.tanks):
        name = stop_name(assessment.result, tank.stop)
        cells = [_count(index + 1), _name(name), _count(tank.people)]
        if outlook:
            chances = outlook.cut_off_on_routes[index], outlook.cut_off_with_detours[index]
            cells += [(wording.estimate_text(chance), chance.value) for chance in chances]
        rows.append(Row(cells, partial(_point, assessment.result.stops[tank.stop].lonlat)))
    return headings, rows


def section_rows(assessment: Assessment, wanted: Callable[[CriticalSection], bool]) -> Contents:
    headings = [
        tr("Rank"),
        tr("Road"),
        tr("People who\ndepend on it"),
        tr("Hazard"),
        tr("Bridge"),
        tr("No way round:\npeople cut off"),
    ]
    result, rows = assessment.result, []
    for _, run in groupby(enumerate(assessment.sections, 1), key=_street):
        ranks, sections = zip(*run)
        section = max(sections, key=lambda section: section.hazard)
        if wanted(section):
            cells = [
                (number_runs(ranks), ranks[0]),
                _name(wording.road_name(section.name)),
                _count(section.people),
                _chance(section.hazard) if result.has_hazard else (tr("unknown"), 0),
                (tr("bridge") if section.bridge else "", not section.bridge),
                _count(section.people_cut_off) if section.no_way_round else ("", -1),
            ]
            rows.append(Row(cells, partial(_street_lines, result.graph, sections)))
    return headings, rows


def backup_rows(assessment: Assessment) -> Contents:
    headings = [
        tr("No."),
        tr("Risky road"),
        tr("Hazard"),
        tr("Extra\ndriving"),
        tr("Backup's\nworst hazard"),
        tr("Trucks"),
    ]
    rows = []
    for number, backup in enumerate(assessment.backups, 1):
        mark, minutes = wording.backup_mark(number), backup.extra_minutes
        cells = [
            (mark if backup.both_ways else f"{mark} →", number),
            _name(wording.road_name(backup.name)),
            _chance(backup.hazard),
            (wording.extra_text(backup), math.inf if minutes is None else minutes),
            _backup_hazard(backup),
            (_trucks(backup), len(backup.trucks)),
        ]
        rows.append(Row(cells, partial(_backup_lines, assessment.result.graph, backup)))
    return headings, rows


def _street(ranked: tuple[int, CriticalSection]) -> Hashable:
    """Sections of one street that matter to the same people share a row. A bridge has its own."""
    rank, section = ranked
    if section.bridge or not section.name:
        return rank
    return section.name, section.people, section.no_way_round, tuple(section.tanks_cut_off)


def _street_lines(graph: RoadGraph, sections: Sequence[CriticalSection]) -> list[Array]:
    """The riskiest last, which is the one that gets the ring."""
    by_hazard = sorted(sections, key=lambda section: section.hazard)
    return [line for section in by_hazard for line in section_lines(graph, section.links)]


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
