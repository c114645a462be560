"""One route of a truck: its maps, its directions, and the waybill of each trip that drives it."""

from __future__ import annotations

from ...core.model.road_graph import links_of
from ...core.reporting.directions import Instruction
from ...core.reporting.schedule import Call, Shift, clock
from ...core.stress.backups import Backup
from ...core.util.text import duration, percent, tr
from ..results.tables.routes import SLIGHT_HAZARD
from . import warning_words, wording
from .briefing import Briefing, RepeatedTrip
from .lettering import in_sentence
from .pages import GAP_MM, HEADING_MM, Pages
from .route_maps import TruckMaps
from .tables import TICK_BOX, PrintedColumn, PrintedRow, PrintedTable, TableStyle, centred, numbers

_LEAST_MAP_MM, _MOST_MAP_MM = 80, 240
#: To save a page, a map may be this many times smaller in scale than on a page of its own.
_MOST_SHRINKING = 1.8
#: Or at any scale up to 1:50,000, at which the streets of a town are still told apart.
_LEGIBLE_M_PER_MM = 50
#: The last map of a truck is not blown up by this much just to fill its page.
_MOST_FILLING_MM = 120
_MOST_TANKS_LISTED = 8


class RouteBlock:
    def __init__(
        self, pages: Pages, maps: TruckMaps, briefing: Briefing, shift: Shift, route: RepeatedTrip
    ) -> None:
        self._pages, self._maps, self._route = pages, maps, route
        self._heading = _heading(briefing, route)
        directions = _directions(briefing, shift.truck, route)
        self._legs = [place for place, row in enumerate(directions.rows) if row.shaded]
        self._directions = pages.prepare(directions, columns=2)
        self._waybill = pages.prepare(_waybill(briefing, shift, route))
        self._tables_mm = pages.columns_mm(self._directions, self._legs) + GAP_MM
        self._tables_mm += pages.height_mm(self._waybill)
        self._wanted_mm = min(maps.wanted_mm(route), _MOST_MAP_MM)

    def _spare_mm(self, room_mm: float) -> float:
        """What this room leaves for the maps, if all the rest is to go in it too."""
        beside = self._maps.footing_mm + self._maps.more_close_ups_mm(self._route)
        return room_mm - HEADING_MM - beside - self._tables_mm - 0.5

    def fits(self, room_mm: float) -> bool:
        """Whether this much of a page holds it all, with a map that can be read."""
        spare_mm = self._spare_mm(room_mm)
        if spare_mm < min(self._wanted_mm, _LEAST_MAP_MM):
            return False
        best = self._maps.scale_in(self._route, _MOST_MAP_MM)
        legible = max(_LEGIBLE_M_PER_MM, _MOST_SHRINKING * best)
        return self._maps.scale_in(self._route, spare_mm) <= legible

    def place(self, following: RouteBlock | None) -> None:
        """Its map fills the page, unless the following block can share it."""
        pages = self._pages
        if not self.fits(pages.room_mm):
            pages.new_page()
        map_mm, one_page = self._spare_mm(pages.room_mm), self.fits(pages.room_mm)
        left_mm = map_mm - self._wanted_mm - GAP_MM
        if not one_page:
            map_mm = max(map_mm + self._tables_mm, 2 * _LEAST_MAP_MM)
        elif following.fits(left_mm) if following else left_mm >= _MOST_FILLING_MM:
            map_mm = self._wanted_mm
        pages.heading(self._heading)
        self._maps.draw_route(self._route, map_mm)
        if not one_page:
            if pages.room_mm < self._tables_mm + HEADING_MM:
                pages.new_page()
            pages.heading(tr("{heading} (continued)").format(heading=self._heading))
        pages.in_columns(self._directions, self._legs)
        pages.table(self._waybill)


def _heading(briefing: Briefing, route: RepeatedTrip) -> str:
    tanks = [str(call.tank) for call in route.calls[:-1]]
    if len(tanks) > _MOST_TANKS_LISTED:
        text = tr("{trips}: {count} tanks · {distance} in all")
    elif len(tanks) > 1:
        text = tr("{trips}: tanks {tanks} · {distance} in all")
    elif any(route.directions):
        text = tr("{trips}: tank {tanks} · {distance} there and back")
    else:
        text = tr("{trips}: tank {tanks}, which stands at the source")
    return text.format(
        trips=wording.trips_title([trip.number for trip in route.trips]),
        tanks=", ".join(tanks),
        count=len(tanks),
        distance=wording.kilometres(briefing.km(route.calls)),
    )


def _directions(briefing: Briefing, truck: int, route: RepeatedTrip) -> PrintedTable:
    rows = []
    for call, instructions in zip(route.calls, route.directions):
        rows.append(_leg(briefing, call))
        warnings = briefing.warnings_on(truck, [call])
        for each in instructions:
            rows.append(PrintedRow([each.turn, in_sentence(each.way), each.distance]))
            for letter in _passed(briefing, each, warnings):
                backup = warnings.pop(letter)
                sign = tr("Warning {letter}").format(letter=letter)
                where = warning_words.stretch(briefing, backup)
                rows.append(PrintedRow([f"! {sign}", where, percent(backup.hazard)], bold=True))
    columns = [PrintedColumn(stretch=2.7), PrintedColumn(stretch=4.6), numbers("")]
    return PrintedTable(columns, rows, TableStyle.TIGHT, size_pt=8)


def _passed(briefing: Briefing, instruction: Instruction, warnings: dict[str, Backup]) -> list[str]:
    """The letters of the warnings on this part of the way, in driving order."""
    sections = dict.fromkeys(briefing.result.graph.section[links_of(instruction.steps)].tolist())
    return [k for section in sections for k, each in warnings.items() if each.section == section]


def _leg(briefing: Briefing, call: Call) -> PrintedRow:
    result = briefing.result
    to = tr("To tank {number}").format(number=call.tank) if call.tank else tr("Back to")
    path, about = result.paths[call.path], [in_sentence(briefing.place(call.stop))]
    if len(path.steps):
        about.append(duration(max(call.drive_min, 1)).replace(" ", "\u00a0"))
    else:
        about.append(tr("same place"))
    if result.has_hazard and path.hazard >= SLIGHT_HAZARD:
        about.append(
            tr("hazard {chance}").format(chance=percent(path.hazard)).replace(" ", "\u00a0")
        )
    km = wording.kilometres(briefing.km([call]))
    return PrintedRow([to, " · ".join(about), km], shaded=True, bold=True)


def _waybill(briefing: Briefing, shift: Shift, route: RepeatedTrip) -> PrintedTable:
    columns = [
        centred(tr("Trip"), bold=True),
        centred(tr("Due")),
        PrintedColumn(tr("Deliver to"), stretch=6),
        numbers(tr("Litres"), bold=True),
        centred(tr("Done")),
        centred(tr("Arrived")),
        centred(tr("Given (l)")),
        centred(tr("Chlorine (mg/l)")),
        PrintedColumn(tr("Signature"), stretch=3),
    ]
    rows = []
    for trip in route.trips:
        for call in trip.deliveries:
            where = tr("Tank {number}").format(number=call.tank)
            if trip is route.trips[0]:
                position = wording.position(briefing.result.stops[call.stop].lonlat)
                where = f"{briefing.destination(call)}\n{position}"
            planned = [str(trip.number), clock(call.arrive_min), where, wording.litres(call.litres)]
            rows.append(PrintedRow([*planned, TICK_BOX, *[""] * 4]))
            if shift.rest and shift.rest[0] == call.leave_min:
                rest = tr("Rest here until {time}").format(time=clock(shift.rest[1]))
                rows.append(PrintedRow(["", clock(call.leave_min), rest, *[""] * 6], shaded=True))
    return PrintedTable(columns, rows, TableStyle.FORM, size_pt=8.5)
