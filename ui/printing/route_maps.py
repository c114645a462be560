"""The maps on a truck's sheet: each route, with close-ups where its streets are too small."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from qgis.core import QgsExpressionContextUtils, QgsLayoutItemMap, QgsRectangle
from qgis.PyQt.QtCore import QRectF, QSizeF

from ...core.reporting.names import round_distance
from ...core.reporting.schedule import Call, Shift
from ...core.util.text import tr
from ..results.tables.closed_roads import CLOSED_ROADS
from .booklet import CREDIT_LINE_MM, Booklet
from .briefing import RepeatedTrip
from .maps import EDGE_MM, add_close_up, add_map, make_legend, metres_per_mm_for
from .pages import Pages
from .truck_styles import NAMES_M_PER_MM, SHEET_ROUTE, SHEET_TRUCK
from .truck_tables import LANDMARKS, TRUCK_ROADS, TRUCK_STREETS, TRUCK_TANKS, WARNINGS

#: At 1:10,000 a block of houses is wide enough for its street's name.
_STREET_M_PER_MM = 10
_SMALLEST_MAP_MM, _LEAST_DAY_MM = 65, 75
_MOST_IN_A_ROW = 4
_COLUMN_MM, _ROW_MM, _LOWEST_MM, _CAPTION_MM, _BETWEEN_MM = 58, 42, 29, 4, 1.5


class TruckMaps:
    def __init__(self, pages: Pages, booklet: Booklet, shift: Shift) -> None:
        self._truck = shift.truck
        self._pages, self._booklet, self._shift = pages, booklet, shift
        self._layers = booklet.named("depot", TRUCK_TANKS, WARNINGS, CLOSED_ROADS, TRUCK_ROADS)
        #: Under the truck's first map only.
        self._legends = [make_legend(pages, self._layers)]
        self._extents = {
            r.number: self._extent(r.calls) for r in booklet.briefing.routes[self._truck]
        }
        self._wants_day = len(self._extents) > 1

    @property
    def footing_mm(self) -> float:
        return 1 + CREDIT_LINE_MM + sum(height_mm for _, height_mm in self._legends)

    def wanted_mm(self, route: RepeatedTrip) -> float:
        """The height at which the whole route is at street scale, if any height will do."""
        shown = self._extents[route.number]
        if shown.width() / (self._pages.width_mm - 2 * EDGE_MM) > NAMES_M_PER_MM:
            return math.inf
        return max(_SMALLEST_MAP_MM, shown.height() / _STREET_M_PER_MM + 2 * EDGE_MM)

    def scale_in(self, route: RepeatedTrip, height_mm: float) -> float:
        """Metres to the millimetre on the route's map, if it and its close-ups get this height."""
        shown, box = self._extents[route.number], QRectF(0, 0, self._pages.width_mm, height_mm)
        alone = metres_per_mm_for(shown, box.size())
        if alone <= NAMES_M_PER_MM:
            return alone
        return metres_per_mm_for(shown, _arranged(box, shown, len(route.calls) - 1)[0].size())

    def more_close_ups_mm(self, route: RepeatedTrip) -> float:
        """For the rows of close-ups that have no place beside the route's map."""
        shown, size = self._extents[route.number], QSizeF(self._pages.width_mm, 90)
        if metres_per_mm_for(shown, size) <= NAMES_M_PER_MM:
            return 0
        rows = math.ceil(len(route.calls[:-1]) / _MOST_IN_A_ROW) - 1
        return rows * (_ROW_MM + _BETWEEN_MM)

    def fill_with_day(self) -> None:
        """A map of all its routes on the rest of the page, once, and if there is room."""
        pages = self._pages
        if not self._wants_day or pages.room_mm < _LEAST_DAY_MM + self.footing_mm:
            return
        self._wants_day = False
        pages.heading(tr("All of the day's trips"))
        box = pages.take(pages.room_mm - self.footing_mm - 0.1, gap_mm=1)
        self._overall(box, self._extent(self._shift.calls), 0)
        self._footing()

    def draw_route(self, route: RepeatedTrip, height_mm: float) -> None:
        pages, shown = self._pages, self._extents[route.number]
        more = self.more_close_ups_mm(route)
        box = pages.take(height_mm, gap_mm=1)
        if not more and metres_per_mm_for(shown, box.size()) <= NAMES_M_PER_MM:
            self._overall(box, shown, route.number)
        else:
            whole, boxes = _arranged(box, shown, len(route.calls) - 1)
            self._overall(whole, shown, route.number)
            # The source comes last, and only if there is a place to spare.
            for place, call in enumerate(route.calls):
                if place == len(boxes) and call.tank:
                    boxes += _side_by_side(pages.take(_ROW_MM, _BETWEEN_MM), _MOST_IN_A_ROW)
                if place < len(boxes):
                    self._close_up(boxes[place], call, route.number)
        self._footing()

    def _extent(self, calls: Sequence[Call]) -> QgsRectangle:
        briefing = self._booklet.briefing
        lines = [briefing.line(call) for call in calls]
        route = self._booklet.around(np.concatenate(lines))
        backups = briefing.warnings_on(self._truck, calls).values()
        detours = [briefing.result.graph.line(b.route) for b in backups if b.route is not None]
        both = self._booklet.around(np.concatenate(lines + detours))
        # A long way round must not shrink the route itself. Its turns are in the warning.
        longest = max(route.width(), route.height())
        return both if max(both.width(), both.height()) <= 1.3 * longest else route

    def _overall(self, box: QRectF, shown: QgsRectangle, route: int) -> None:
        booklet = self._booklet
        scale = metres_per_mm_for(shown, box.size())
        streets = booklet.named(TRUCK_STREETS) if route and scale > NAMES_M_PER_MM else []
        layers = [*self._layers, *streets, *booklet.named(LANDMARKS), *booklet.under(scale)]
        self._show(add_map(self._pages, box, layers, booklet.crs, shown), route)

    def _close_up(self, box: QRectF, call: Call, route: int) -> None:
        booklet = self._booklet
        name = tr("Tank {number}").format(number=call.tank)
        caption = tr("{place} · {distance} across").format(
            place=name if call.tank else booklet.briefing.place(call.stop)[:30],
            distance=round_distance(box.width() * _STREET_M_PER_MM),
        )
        self._pages.label(caption, QRectF(box.topLeft(), QSizeF(box.width(), _CAPTION_MM)), 7.5)
        stop = booklet.briefing.result.stops[call.stop]
        centre = booklet.around(np.array([stop.lonlat])).center()
        layers = [*self._layers, *booklet.under(_STREET_M_PER_MM)]
        frame = box.adjusted(0, _CAPTION_MM, 0, 0)
        item = add_close_up(self._pages, frame, layers, booklet.crs, centre, _STREET_M_PER_MM)
        self._show(item, route)

    def _show(self, item: QgsLayoutItemMap, route: int) -> None:
        QgsExpressionContextUtils.setLayoutItemVariable(item, SHEET_TRUCK, self._truck)
        QgsExpressionContextUtils.setLayoutItemVariable(item, SHEET_ROUTE, route)

    def _footing(self) -> None:
        while self._legends:
            legend, height_mm = self._legends.pop()
            self._pages.add(legend, self._pages.take(height_mm, gap_mm=0))
        self._booklet.credit_line(self._pages, self._booklet.areas)


def _arranged(box: QRectF, shown: QgsRectangle, tanks: int) -> tuple[QRectF, list[QRectF]]:
    """Places for the route and its close-ups: beside or under it, whichever leaves it larger."""
    above = box.adjusted(0, 0, 0, -_ROW_MM - _BETWEEN_MM)
    row = QRectF(box.left(), box.bottom() - _ROW_MM, box.width(), _ROW_MM)
    left = box.adjusted(0, 0, -_COLUMN_MM - _BETWEEN_MM, 0)
    places = min(tanks + 1, _MOST_IN_A_ROW, int(box.height() // _LOWEST_MM))
    low = above.height() < 2 * EDGE_MM + 15
    if (low or places >= min(tanks, _MOST_IN_A_ROW)) and (
        low or metres_per_mm_for(shown, left.size()) <= metres_per_mm_for(shown, above.size())
    ):
        step_mm = (box.height() + _BETWEEN_MM) / places
        size = (_COLUMN_MM, step_mm - _BETWEEN_MM)
        x = box.right() - _COLUMN_MM
        return left, [QRectF(x, box.top() + n * step_mm, *size) for n in range(places)]
    return above, _side_by_side(row, tanks + 1 if tanks < 3 else min(tanks, _MOST_IN_A_ROW))


def _side_by_side(row: QRectF, count: int) -> list[QRectF]:
    step_mm = (row.width() + _BETWEEN_MM) / count
    size = (step_mm - _BETWEEN_MM, row.height())
    return [QRectF(row.left() + n * step_mm, row.top(), *size) for n in range(count)]
