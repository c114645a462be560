"""A source's page, for its attendant: what it gives, and each load to sign for."""

from __future__ import annotations

import math

from ...core.reporting.loading import SourceDay, source_days
from ...core.reporting.schedule import clock
from ...core.util.progress import Progress
from ...core.util.text import number_runs, tr, whole
from . import wording
from .booklet import Booklet
from .briefing import Briefing
from .pages import Pages
from .tables import (
    PrintedColumn,
    PrintedRow,
    PrintedTable,
    TableStyle,
    centred,
    facts_table,
    fill_in_table,
    numbers,
)


def source_sheet(booklet: Booklet, day: SourceDay, progress: Progress) -> Pages:
    briefing = booklet.briefing
    names = [briefing.place(stop)[:40] for stop in range(len(briefing.result.sources))]
    title = tr("Loading at {source}").format(source=names[day.stop])
    if names.count(names[day.stop]) > 1:  # no two layouts may have one name
        title += f" ({day.stop + 1})"
    pages = booklet.start(title, progress)
    facts = _facts(briefing, day)
    facts[tr("Source")] += "\n" + wording.position(briefing.result.stops[day.stop].lonlat)
    pages.table(facts_table(facts), gap_mm=1)
    pages.table(fill_in_table(briefing.phone, tr("Attendant")))
    if day.most_at_once > 1:
        queue = tr(
            "Up to {count} trucks load here at once. With fewer filling points they will queue, "
            "and run later than their sheets say."
        )
        pages.table(
            PrintedTable.of_text([queue.format(count=day.most_at_once)], look=TableStyle.ALERT)
        )
    pages.sections((tr("Loads"), _loads(day)))
    return pages


def sources_table(briefing: Briefing) -> PrintedTable:
    """All of them, for the overview."""
    rows = [_facts(briefing, day) for day in source_days(briefing.result, briefing.shifts)]
    first, *others = rows[0]
    columns = [PrintedColumn(first, stretch=1), *map(centred, others)]
    return PrintedTable(columns, [PrintedRow(list(row.values())) for row in rows])


def _facts(briefing: Briefing, day: SourceDay) -> dict[str, str]:
    plan, most = briefing.plan, briefing.result.stops[day.stop].yield_litres
    facts = {
        tr("Source"): briefing.place(day.stop),
        tr("Loads"): whole(len(day.loads)),
        tr("Litres by truck"): whole(day.litres),
    }
    if any(use.people for use in plan.at_sources):
        on_foot = plan.at_sources[day.stop].people * plan.litres_per_person
        facts[tr("Litres on foot")] = whole(on_foot)
    return facts | {
        tr("Yield (litres)"): whole(most) if math.isfinite(most) else tr("no limit"),
        tr("Trucks"): number_runs(day.trucks),
        tr("Loading at once"): whole(day.most_at_once),
    }


def _loads(day: SourceDay) -> PrintedTable:
    columns = [
        centred(tr("Load at")),
        centred(tr("Leave")),
        centred(tr("Truck"), bold=True),
        centred(tr("Trip")),
        numbers(tr("Litres"), bold=True),
        centred(tr("Left at"), stretch=1),
        centred(tr("Litres loaded"), stretch=1),
        centred(tr("Chlorine (mg/l)"), stretch=1),
        PrintedColumn(tr("Signature"), stretch=2),
    ]
    rows = []
    for truck, trip in day.loads:
        times = [clock(trip.load_min), clock(trip.leave_min)]
        load = [str(truck), str(trip.number), wording.litres(trip.litres)]
        rows.append(PrintedRow([*times, *load, *[""] * 4]))
    return PrintedTable(columns, rows, TableStyle.FORM)
