"""One truck's pages: its map, its trips to tick off, and what to do if a road is blocked."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsExpressionContextUtils, QgsLayoutItemMap, QgsRectangle, QgsVectorLayer
from qgis.PyQt.QtCore import QRectF

from ...core.model.plan import DEPOT
from ...core.reporting.figures import percent
from ...core.reporting.schedule import Call, Shift, TimedTrip, clock
from ...core.util.progress import Progress
from ...core.util.text import duration, tr, whole
from ..results.tables.closed_roads import CLOSED_ROADS
from . import wording
from .booklet import CREDIT_LINE_MM, Booklet
from .briefing import Briefing, truck_name
from .lettering import in_sentence
from .maps import add_map, make_legend, mark_close_up, metres_per_mm_for
from .pages import Pages
from .tables import TICK_BOX, Column, Look, Row, Table, centred, numbers
from .truck_styles import SHEET_TRUCK
from .truck_tables import TRUCK_ROADS, TRUCK_TANKS, WARNINGS

_LEAST_MAP_MM = 115
_MOST_TANKS_ON_A_SMALL_MAP = 20
#: Tanks get a map of their own if it would be at this many times the scale.
_CLOSE_UP_FROM = 3


def truck_sheet(booklet: Booklet, shift: Shift, progress: Progress) -> Pages:
    briefing = booklet.briefing
    pages = booklet.start(truck_name(shift.truck), progress)
    pages.table(_summary(shift))
    pages.table(Table.of_text(wording.driver_alerts(briefing), look=Look.ALERT))
    trips = pages.prepare(_trips(briefing, shift))
    warnings = pages.prepare(_warnings(briefing, shift)) if briefing.backups[shift.truck] else None
    layers = booklet.named("depot", TRUCK_TANKS, WARNINGS, CLOSED_ROADS, TRUCK_ROADS)
    legend, legend_mm = make_legend(pages, layers)

    # The map takes what the first page can spare. Trips that do not fit it get the next.
    map_mm = pages.room_mm - legend_mm - CREDIT_LINE_MM - 1
    if warnings and len(briefing.first_calls(shift)) <= _MOST_TANKS_ON_A_SMALL_MAP:
        map_mm -= pages.section_mm(warnings)
    trips_mm = pages.section_mm(trips)
    one_page = map_mm - trips_mm >= _LEAST_MAP_MM
    map_mm = map_mm - trips_mm if one_page else max(map_mm, _LEAST_MAP_MM)
    _maps(pages, pages.take(map_mm, gap_mm=1), booklet, shift, layers)
    pages.add(legend, pages.take(legend_mm, gap_mm=0))
    booklet.credit_line(pages)
    if warnings:
        pages.section(
            tr("Hazard warnings: the stretches with the highest chance of being blocked"), warnings
        )
    if not one_page and not pages.page:
        pages.new_page()
    pages.section(tr("Trips of truck {number}").format(number=shift.truck), trips)
    return pages


def _summary(shift: Shift) -> Table:
    facts = {
        tr("Start"): clock(shift.start_min),
        tr("Finish"): clock(shift.end_min),
        tr("Trips"): whole(len(shift.trips)),
        tr("Deliveries"): whole(len(shift.deliveries)),
        tr("Litres"): wording.litres(shift.litres),
        tr("Driving"): duration(shift.drive_min),
    }
    blanks = [Column(tr("Driver"), stretch=2), Column(tr("Date"), stretch=1)]
    row = Row([*facts.values(), "", ""], bold=True)
    return Table([*map(centred, facts), *blanks], [row], size_pt=10)


def _maps(
    pages: Pages, box: QRectF, booklet: Booklet, shift: Shift, layers: list[QgsVectorLayer]
) -> None:
    briefing, result = booklet.briefing, booklet.briefing.result
    detours = [b.route for b in briefing.backups[shift.truck].values() if b.route is not None]
    lines = [*map(briefing.line, shift.calls), *map(result.graph.line, detours)]
    route = booklet.around(np.concatenate(lines))
    tanks = booklet.around([result.stops[call.stop].lonlat for call in shift.deliveries])
    drawn = [*layers, *booklet.plain_background]

    def draw(box: QRectF, shown: QgsRectangle) -> QgsLayoutItemMap:
        item = add_map(pages, box, drawn, booklet.crs, shown)
        QgsExpressionContextUtils.setLayoutItemVariable(item, SHEET_TRUCK, shift.truck)
        return item

    wide, close = _split(box, route)
    gain = metres_per_mm_for(route, wide.size()) / metres_per_mm_for(tanks, close.size())
    if gain >= _CLOSE_UP_FROM:
        whole_route = draw(wide, route)
        mark_close_up(whole_route, draw(close, tanks))
    else:
        draw(box, route)


def _split(box: QRectF, route: QgsRectangle) -> tuple[QRectF, QRectF]:
    """Places for the whole route and for the close-up."""
    cut_mm = box.width() * (0.55 if route.height() > route.width() else 0.66)
    return box.adjusted(0, 0, cut_mm - box.width() - 1, 0), box.adjusted(cut_mm + 1, 0, 0, 0)


def _trips(briefing: Briefing, shift: Shift) -> Table:
    columns = [
        centred(tr("Trip")),
        centred(tr("Time")),
        Column(tr("Where"), stretch=1),
        Column(tr("Latitude, longitude")),
        numbers(tr("Litres"), bold=True),
        Column(tr("Hazard")),
        centred(tr("Done")),
    ]
    depot = wording.position(briefing.result.stops[DEPOT].lonlat)
    rows = []
    driven: set[int] = set()
    for trip in shift.trips:
        load = tr("Load {litres} litres at the depot. Leave at {time}.").format(
            litres=wording.litres(trip.litres), time=clock(trip.leave_min)
        )
        cells = [str(trip.number), clock(trip.load_min), load, depot, "", "", ""]
        rows.append(Row(cells, shaded=True))
        for call in trip.calls:
            rows.append(_call(briefing, shift, trip, call, with_roads=call.path not in driven))
            driven.add(call.path)
    return Table(columns, rows, size_pt=8.5)


def _call(briefing: Briefing, shift: Shift, trip: TimedTrip, call: Call, with_roads: bool) -> Row:
    result = briefing.result
    path, delivers = result.paths[call.path], call.stop != DEPOT
    where = briefing.destination(call) if delivers else tr("Back at the depot")
    if with_roads and (roads := briefing.main_roads(path.links, most=3)):
        where += "\n" + tr("by {roads}").format(roads=", ".join(map(in_sentence, roads)))
    hazard = percent(path.hazard) if result.has_hazard else tr("unknown")
    return Row(
        [
            str(trip.number),
            clock(call.arrive_min),
            where,
            wording.position(result.stops[call.stop].lonlat) if delivers else "",
            wording.litres(call.litres) if delivers else "",
            " ".join([hazard, *briefing.letters(shift, call)]),
            TICK_BOX if delivers else "",
        ]
    )


def _warnings(briefing: Briefing, shift: Shift) -> Table:
    columns = [
        centred(tr("Sign"), bold=True),
        Column(tr("Where"), stretch=2),
        centred(tr("Hazard"), bold=True),
        Column(tr("If it is blocked"), stretch=5),
    ]
    rows = [
        Row(
            [
                letter,
                f"{wording.stretch(backup)}\n{wording.position(backup.lonlat)}",
                percent(backup.hazard),
                wording.way_round(briefing, backup),
            ]
        )
        for letter, backup in briefing.backups[shift.truck].items()
    ]
    return Table(columns, rows, size_pt=8.5)
