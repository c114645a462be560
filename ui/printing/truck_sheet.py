"""One truck's pages: its map, its trips to tick off, and what to do if a road is blocked."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsExpressionContextUtils, QgsLayoutItemMap, QgsRectangle
from qgis.PyQt.QtCore import QRectF

from ...core.arrays import Array
from ...core.figures import percent
from ...core.plan import DEPOT
from ...core.progress import Progress
from ...core.schedule import Call, Shift, clock
from ...core.text import duration, tr, whole
from ..results.tables import projected
from . import wording
from .booklet import Booklet
from .briefing import WARNINGS_PER_TRUCK, Briefing, truck_name
from .lettering import in_sentence
from .maps import add_map, make_legend, mark_close_up, metres_per_mm_for
from .pages import Pages
from .tables import TICK_BOX, Column, Look, Row, Table, centred, numbers
from .truck_styles import SHEET_TRUCK
from .truck_tables import ROADS, TRUCK_ROADS, TRUCK_TANKS, WARNINGS

_MAP_MM = 125
_LEAST_SPAN_M = 500
#: Tanks get a map of their own if it would be at this many times the scale.
_CLOSE_UP_FROM = 3


def truck_sheet(booklet: Booklet, shift: Shift, progress: Progress) -> Pages:
    briefing = booklet.briefing
    pages = booklet.start(truck_name(shift.truck), progress)
    pages.table(_summary(shift))
    pages.table(Table.of_text(wording.driver_alerts(briefing), look=Look.ALERT))
    _maps(pages, booklet, shift)
    pages.table(_trips(briefing, shift))
    if briefing.backups[shift.truck]:
        pages.heading(tr("Hazard warnings"))
        pages.table(_warnings(briefing, shift), gap_mm=1)
        if len(briefing.backups[shift.truck]) == WARNINGS_PER_TRUCK:
            others = tr("These are the riskiest stretches. Other roads on the route can fail too.")
            pages.table(Table.of_text([others], 8))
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


def _maps(pages: Pages, booklet: Booklet, shift: Shift) -> None:
    briefing, result = booklet.briefing, booklet.briefing.result
    detours = [b.route for b in briefing.backups[shift.truck].values() if b.route is not None]
    lines = [*map(briefing.line, shift.calls), *map(result.graph.line, detours)]
    route = _around(np.concatenate(lines), booklet)
    tanks = _around(np.array([result.stops[c.stop].lonlat for c in shift.deliveries]), booklet)
    layers = booklet.named("depot", TRUCK_TANKS, WARNINGS, TRUCK_ROADS, ROADS)

    def draw(box: QRectF, shown: QgsRectangle) -> QgsLayoutItemMap:
        item = add_map(pages, box, [*layers, *booklet.background], booklet.crs, shown)
        QgsExpressionContextUtils.setLayoutItemVariable(item, SHEET_TRUCK, shift.truck)
        return item

    box = pages.take(_MAP_MM, gap_mm=1)
    wide, close = _split(box, route)
    gain = metres_per_mm_for(route, wide.size()) / metres_per_mm_for(tanks, close.size())
    if gain >= _CLOSE_UP_FROM:
        whole_route = draw(wide, route)
        mark_close_up(whole_route, draw(close, tanks))
    else:
        draw(box, route)
    legend, height_mm = make_legend(pages, layers[:-1])
    pages.add(legend, pages.take(height_mm, gap_mm=0))
    booklet.credit_line(pages)


def _split(box: QRectF, route: QgsRectangle) -> tuple[QRectF, QRectF]:
    """Places for the whole route and for the close-up."""
    cut_mm = box.width() * (0.55 if route.height() > route.width() else 0.66)
    return box.adjusted(0, 0, cut_mm - box.width() - 1, 0), box.adjusted(cut_mm + 1, 0, 0, 0)


def _around(lonlat: Array, booklet: Booklet) -> QgsRectangle:
    xy = projected(lonlat, booklet.crs, Progress())
    least, most = xy.min(axis=0), xy.max(axis=0)
    spare = np.maximum(_LEAST_SPAN_M - (most - least), 0) / 2
    return QgsRectangle(*(least - spare).tolist(), *(most + spare).tolist())


def _trips(briefing: Briefing, shift: Shift) -> Table:
    columns = [
        centred(tr("Trip"), bold=True),
        centred(tr("Time"), bold=True),
        Column(tr("Where"), stretch=1),
        Column(tr("Latitude, longitude")),
        numbers(tr("Litres"), bold=True),
        centred(tr("Hazard on the way")),
        centred(tr("Done")),
    ]
    depot = wording.position(briefing.result.stops[DEPOT].lonlat)
    rows = []
    for trip in shift.trips:
        load = tr("Load {litres} litres at the depot. Leave at {time}.").format(
            litres=wording.litres(trip.litres), time=clock(trip.leave_min)
        )
        cells = [str(trip.number), clock(trip.load_min), load, depot, "", "", ""]
        rows.append(Row(cells, shaded=True))
        rows += [_call(briefing, shift, call) for call in trip.calls]
    return Table(columns, rows)


def _call(briefing: Briefing, shift: Shift, call: Call) -> Row:
    result = briefing.result
    path, delivers = result.paths[call.path], call.stop != DEPOT
    where = briefing.destination(call) if delivers else tr("Back at the depot")
    if roads := briefing.main_roads(path.links, most=3):
        where += "\n" + tr("by {roads}").format(roads=", ".join(map(in_sentence, roads)))
    hazard = percent(path.hazard) if result.has_hazard else tr("unknown")
    return Row(
        [
            "",
            clock(call.arrive_min),
            where,
            wording.position(result.stops[call.stop].lonlat) if delivers else "",
            wording.litres(call.litres) if delivers else "",
            "\n".join(filter(None, [hazard, " ".join(briefing.letters(shift, call))])),
            TICK_BOX if delivers else "",
        ]
    )


def _warnings(briefing: Briefing, shift: Shift) -> Table:
    columns = [
        centred(tr("Warning"), bold=True),
        Column(tr("Where"), stretch=2),
        centred(tr("Chance of failing"), bold=True),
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
    return Table(columns, rows)
