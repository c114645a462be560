"""The study as tables, for a GeoPackage."""

from __future__ import annotations

from ...core.planning.study import Study
from ...core.util.text import tr
from ..results.tables.table import Table, columns_of


def study_tables(study: Study) -> list[Table]:
    which = [("measure", int, tr("Risk measure")), ("enrich", bool, tr("With detours"))]
    supply = [
        ("litres_per_person", float, tr("Ration (litres)")),
        ("people_supplied", float, tr("People supplied")),
        ("people_expected", float, tr("People who can count on water if roads fail")),
        ("need_met", float, tr("Need met (0 to 1)")),
    ]
    of_suggested = tr("Suggested plan: {figure}")
    ranges = columns_of(
        [
            (
                *(run.measure, run.enrich, run.title, len(run.front)),
                *(end(run.front[:, column]) for column in (0, 2) for end in (min, max)),
                *(*run.own_risk, run.fits, run.proved, *run.suggested, run.most_need_met.need_met),
            )
            for run in study.runs
        ],
        *which,
        ("name", str, tr("Name")),
        ("plans", int, tr("Plans")),
        ("hazard_min", float, tr("Worst hazard met, least")),
        ("hazard_max", float, tr("Worst hazard met, most")),
        ("drive_h_min", float, tr("Driving, least (h)")),
        ("drive_h_max", float, tr("Driving, most (h)")),
        ("risk_min", float, tr("Risk in its own measure, least")),
        ("risk_max", float, tr("Risk in its own measure, most")),
        ("fits", bool, tr("Fits the settings")),
        ("proved", bool, tr("Proved complete")),
        *((name, float, of_suggested.format(figure=alias)) for name, _, alias in supply),
        ("suggested_drive_h", float, of_suggested.format(figure=tr("Driving (h)"))),
        ("need_met_max", float, tr("Need met, most (0 to 1)")),
    )
    mutual = columns_of(
        [
            (a.measure, a.enrich, b.measure, b.enrich, share)
            for a, shares in zip(study.runs, study.coverage())
            for b, share in zip(study.runs, shares)
            if a is not b
        ],
        *which,
        ("other_measure", int, tr("Other risk measure")),
        ("other_enrich", bool, tr("Other with detours")),
        ("pm", float, tr("Share of the other's plans equalled or beaten")),
    )
    fronts = columns_of(
        [
            (run.measure, run.enrich, *plan, *people[: len(supply)])
            for run in study.runs
            for plan, people in zip(run.front, run.supply)
        ],
        *which,
        ("worst_hazard", float, tr("Worst hazard met")),
        ("access", float, tr("Access")),
        ("drive_h", float, tr("Driving (h)")),
        *supply,
    )
    return [
        Table("ranges", tr("Range of each measure"), ranges),
        Table("coverage", tr("Mutual coverage"), mutual),
        Table("fronts", tr("Plans of each measure"), fronts),
    ]
