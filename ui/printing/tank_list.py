"""For those who set up the tanks: what changes, what stands where, and who is left out."""

from __future__ import annotations

import numpy as np

from ...core.model.area import label
from ...core.model.plan import COLLECTION_MIN, Tank, units_for
from ...core.reporting.changes import Action, changes_text, tank_changes
from ...core.reporting.names import gazetteer
from ...core.reporting.schedule import clock
from ...core.util.geodesy import on_earth
from ...core.util.progress import Progress
from ...core.util.text import duration, number_runs, tr, whole
from . import wording
from .booklet import CREDIT_LINE_MM, Booklet
from .briefing import Briefing
from .maps import add_map, make_legend, metres_per_mm_for
from .pages import Pages
from .tables import TICK_BOX, PrintedColumn, PrintedRow, PrintedTable, centred, numbers
from .without_water import DryPlace, dry_places

#: A population grid can leave thousands of cells without water, which nobody reads on paper.
MOST_DRY_PLACES = 25
_LEAST_MAP_MM = 90


def tank_list(booklet: Booklet, progress: Progress) -> Pages:
    pages = booklet.start(tr("Tank list"), progress)
    briefing = booklet.briefing
    result, settings = briefing.result, briefing.result.settings
    basis = tr(
        "Litres are for one day. Bladders of {litres} litres hold what must be stored at once, if "
        "people draw evenly over {time}. People per tap: at most {people}."
    ).format(
        litres=whole(settings.tank_litres),
        time=duration(COLLECTION_MIN),
        people=whole(settings.people_per_tap),
    )
    pages.table(
        PrintedTable.of_text([*filter(None, [changes_text(result, briefing.plan)]), basis]), 1
    )
    pages.sections(
        (tr("To install and remove"), _changes(briefing)),
        (tr("Tanks"), _tanks(briefing)),
        (tr("Places without water"), _dry_places(briefing)),
        after_mm=_LEAST_MAP_MM,
    )
    _map(pages, booklet)
    return pages


def _map(pages: Pages, booklet: Booklet) -> None:
    """With no tours or villages, so that there is room for the tanks' numbers."""
    briefing = booklet.briefing
    if pages.room_mm < _LEAST_MAP_MM + 3 * min(len(briefing.plan.tanks), 28):
        pages.new_page()
    pages.heading(tr("Where the tanks stand"))
    own = booklet.named("depot", "tanks", "tank_changes")
    legend, legend_mm = make_legend(pages, own)
    box = pages.take(pages.room_mm - legend_mm - CREDIT_LINE_MM - 1, gap_mm=0.5)
    changed = [change.lonlat for change in tank_changes(briefing.result, briefing.plan)]
    shown = booklet.around(np.array([*briefing.water_points(), *changed]))
    under = booklet.under(metres_per_mm_for(shown, box.size()))
    add_map(pages, box, [*own, *under], booklet.crs, shown)
    pages.add(legend, pages.take(legend_mm, gap_mm=0))
    booklet.credit_line(pages, booklet.areas)


def _changes(briefing: Briefing) -> PrintedTable:
    columns = [
        PrintedColumn(tr("To do"), bold=True),
        centred(tr("Tank"), bold=True),
        PrintedColumn(tr("Place"), stretch=1),
        PrintedColumn(tr("Latitude, longitude")),
        numbers(tr("Bladders")),
        numbers(tr("Taps")),
        centred(tr("Done")),
    ]
    rows = []
    for change in tank_changes(briefing.result, briefing.plan):
        if change.action is not Action.KEEP:
            tank, kit = change.tank, ["", ""]
            if tank:
                taps = tank.taps(briefing.result.settings)
                kit = [whole(briefing.bladders[tank.number]), whole(taps)]
            where = [_name(briefing, change.name, change.lonlat), wording.position(change.lonlat)]
            rows.append(
                PrintedRow([tr(change.action.value), str(change.number), *where, *kit, TICK_BOX])
            )
    return PrintedTable(columns, rows)


def _tanks(briefing: Briefing) -> PrintedTable:
    result, tanks = briefing.result, briefing.plan.tanks
    columns = [
        centred(tr("Tank"), bold=True),
        PrintedColumn(tr("Place"), stretch=3.5),
        PrintedColumn(tr("Latitude, longitude")),
        *map(numbers, (tr("People"), tr("Litres"), tr("Bladders"), tr("Taps"))),
        centred(tr("First water")),
        centred(tr("Trucks"), stretch=1),
    ]
    first_min: dict[int, float] = {}
    for call in (call for shift in briefing.shifts for call in shift.deliveries):
        first_min[call.tank] = min(call.arrive_min, first_min.get(call.tank, np.inf))
    amounts = [
        (
            t.people,
            briefing.litres_at[t.number],
            briefing.bladders[t.number],
            t.taps(result.settings),
        )
        for t in tanks
    ]
    rows = [
        PrintedRow(
            [
                str(tank.number),
                _tank_place(briefing, tank),
                wording.position(result.stops[tank.stop].lonlat),
                *map(whole, own),
                clock(first_min[tank.number]) if tank.number in first_min else "",
                number_runs(briefing.trucks_at[tank.number]),
            ]
        )
        for tank, own in zip(tanks, amounts)
    ]
    if rows:
        totals = [whole(sum(column)) for column in zip(*amounts)]
        rows.append(PrintedRow(["", tr("Total"), "", *totals, "", ""], shaded=True, bold=True))
    return PrintedTable(columns, rows, size_pt=8.5)


def _tank_place(briefing: Briefing, tank: Tank) -> str:
    """A town that is given as one point gets one tank, however many sites it needs."""
    name, most = briefing.place(tank.stop), briefing.result.settings.max_people
    sites = units_for(tank.people, most) if most else 1
    if sites == 1:
        return name
    note = tr("stands for {sites} sites of up to {people} people")
    return f"{name}\n" + note.format(sites=whole(sites), people=whole(most))


def _dry_places(briefing: Briefing) -> PrintedTable:
    columns = [
        PrintedColumn(tr("Place"), stretch=1),
        PrintedColumn(tr("Latitude, longitude")),
        numbers(tr("People")),
        PrintedColumn(tr("Why they get no water"), stretch=1),
    ]

    def row(place: DryPlace) -> PrintedRow:
        name = _name(briefing, place.name, place.lonlat) or label(place.name, place.id)
        return PrintedRow([name, wording.position(place.lonlat), whole(place.people), place.reason])

    places = [place for place in dry_places(briefing.result, briefing.plan) if place.people]
    rows = [row(place) for place in places[:MOST_DRY_PLACES]]
    if rest := places[MOST_DRY_PLACES:]:
        more = tr("Further places, all listed in the spreadsheet: {count}")
        people = whole(sum(place.people for place in rest))
        rows.append(PrintedRow([more.format(count=whole(len(rest))), "", people, ""], bold=True))
    return PrintedTable(columns, rows, size_pt=8.5)


def _name(briefing: Briefing, name: str, lonlat: tuple[float, float]) -> str:
    point = np.array([lonlat])
    if name or not on_earth(point)[0]:
        return name
    return gazetteer(briefing.result).whereabouts(point[0])
