"""One truck's pages: its day, what to do if a road is blocked, and a block for each route."""

from __future__ import annotations

from itertools import zip_longest

from ...core.reporting.schedule import Shift, clock
from ...core.util.progress import Progress
from ...core.util.text import duration, percent, tr, whole
from . import warning_words, wording
from .booklet import Booklet
from .briefing import Briefing, truck_name
from .lettering import in_sentence
from .pages import HEADING_MM, Pages
from .route_block import RouteBlock
from .route_maps import TruckMaps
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


def truck_sheet(booklet: Booklet, shift: Shift, progress: Progress) -> Pages:
    briefing = booklet.briefing
    pages = booklet.start(truck_name(shift.truck), progress)
    pages.table(_summary(briefing, shift), gap_mm=1)
    pages.table(fill_in_table(briefing.phone, tr("Driver"), tr("Number plate")))
    pages.table(PrintedTable.of_text(wording.driver_alerts(briefing), look=TableStyle.ALERT))
    how = tr(
        "Each trip has a map, directions and boxes to sign. In the directions, make the turn, "
        "then stay on that road for the distance."
    )
    pages.sections((tr("The day"), _day(briefing, shift)), ("", PrintedTable.of_text([how], 8)))

    maps = TruckMaps(pages, booklet, shift)
    routes = briefing.routes[shift.truck]
    blocks = [RouteBlock(pages, maps, briefing, shift, route) for route in routes]
    if briefing.backups[shift.truck]:
        warnings = pages.prepare(_warnings(briefing, shift))
        if HEADING_MM + pages.height_mm(warnings) > pages.room_mm:
            maps.fill_with_day()
        heading = tr("Hazard warnings: the stretches with the highest chance of being blocked")
        pages.table(warnings, heading=heading)
    if not blocks[0].fits(pages.room_mm):
        maps.fill_with_day()
    for block, following in zip_longest(blocks, blocks[1:]):
        block.place(following)
    return pages


def _summary(briefing: Briefing, shift: Shift) -> PrintedTable:
    truck, km = briefing.trucks[shift.truck], briefing.km(shift.calls)
    size = tr("{litres} litres").format(litres=whole(truck.litres))
    facts = {
        tr("Loads at"): briefing.place(truck.source),
        tr("Truck"): "\n".join(filter(None, [truck.name[:24], size])),
        tr("Start"): clock(shift.start_min),
        tr("Finish"): clock(shift.end_min),
        tr("Trips"): whole(len(shift.trips)),
        tr("Litres"): wording.litres(shift.litres),
        tr("Driving"): duration(shift.drive_min),
        tr("Distance"): wording.kilometres(km),
        wording.fuel_heading(briefing): wording.fuel(briefing, km),
    }
    return facts_table(facts)


def _day(briefing: Briefing, shift: Shift) -> PrintedTable:
    columns = [
        centred(tr("Trip"), bold=True),
        centred(tr("Load at")),
        numbers(tr("Litres"), bold=True),
        centred(tr("Leave")),
        PrintedColumn(tr("Deliver to"), stretch=1),
        centred(tr("Back")),
        numbers(tr("Distance")),
        PrintedColumn(tr("Way")),
    ]
    routes = briefing.routes[shift.truck]
    first_of = {trip.number: route.number for route in routes for trip in route.trips}
    timed = []
    for trip in shift.trips:
        first = first_of[trip.number]
        cells = [
            str(trip.number),
            clock(trip.load_min),
            wording.litres(trip.litres),
            clock(trip.leave_min),
            " · ".join(in_sentence(briefing.destination(call)) for call in trip.deliveries),
            clock(trip.calls[-1].arrive_min),
            wording.kilometres(briefing.km(trip.calls)),
            "" if first == trip.number else tr("as trip {number}").format(number=first),
        ]
        timed.append((trip.load_min, 1, PrintedRow(cells)))
    if shift.rest:
        cells = ["", "", "", "", wording.rest(briefing, shift), "", "", ""]
        timed.append((shift.rest[0], 0, PrintedRow(cells, shaded=True, bold=True)))
    rows = [row for *_, row in sorted(timed, key=lambda each: each[:2])]
    if len(routes) == len(shift.trips):
        columns, rows = (
            columns[:-1],
            [PrintedRow(row.cells[:-1], row.shaded, row.bold) for row in rows],
        )
    return PrintedTable(columns, rows, size_pt=8.5)


def _warnings(briefing: Briefing, shift: Shift) -> PrintedTable:
    columns = [
        centred(tr("Sign"), bold=True),
        PrintedColumn(tr("Where"), stretch=2),
        centred(tr("Hazard"), bold=True),
        PrintedColumn(tr("If it is blocked"), stretch=7),
    ]
    rows = []
    for letter, backup in briefing.backups[shift.truck].items():
        over = [
            t.number for t in shift.trips if letter in briefing.warnings_on(shift.truck, t.calls)
        ]
        stretch, legs = warning_words.stretch(briefing, backup), warning_words.legs(shift, backup)
        where = "\n".join([stretch, wording.trips_title(over), *legs])
        advice = warning_words.way_round(briefing, shift.truck, backup)
        rows.append(PrintedRow([letter, where, percent(backup.hazard), advice]))
    return PrintedTable(columns, rows, size_pt=8)
