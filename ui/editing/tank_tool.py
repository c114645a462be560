"""The map tool that adds a tank with a click, moves one with a drag and removes one."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping

import numpy as np
from qgis.core import QgsPointXY, QgsWkbTypes
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsRubberBand
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPoint, Qt, pyqtSignal, pyqtSlot
from qgis.PyQt.QtGui import QColor, QCursor, QKeyEvent, QKeySequence
from qgis.PyQt.QtWidgets import QApplication

from ...core.network.sources import ASTRAY_M
from ...core.planning.editing.editor import Edit
from ...core.util.errors import InputError
from ...core.util.geodesy import metres_between
from ...core.util.text import tr
from ..crs import map_point
from ..layers.inputs import LonLat
from ..widgets.click import Click
from ..widgets.click_tool import ClickTool

#: On the screen: how near a tank is taken hold of, a site draws a tank to it, and a road counts
#: as the one that was meant. A shorter drag is a click.
_TANK_MM, _SITE_MM, _ROAD_MM, _DRAG_MM = 3.0, 1.6, 5.0, 1.2
#: Over the map, but hiding none of the plan's numbers.
_UNDER_THE_PLAN = -6
_ACCENT = QColor("#e69f00")
_Cursor = Qt.CursorShape


class TankTool(ClickTool):
    """A drag on open ground pans the map."""

    edit_wanted = pyqtSignal(object)
    undo_wanted = pyqtSignal()
    redo_wanted = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas, labels_at: Callable[[QgsPointXY], list[str]]) -> None:
        super().__init__(canvas, lambda click: None)
        self._labels_at = labels_at
        self._tanks: Mapping[int, LonLat] = {}
        self._sites: list[LonLat] = []
        self._ringed: LonLat | None = None
        self._busy = self._dragging = False
        self._pressed: QPoint | None = None
        self._held: int | None = None
        self._bands: list[QgsRubberBand] = []
        self._dots = self._band(QgsWkbTypes.GeometryType.PointGeometry, QColor("#303030"), 1)
        self._dots.setZValue(_UNDER_THE_PLAN)
        self._dots.setFillColor(QColor("white"))
        self._dots.setIconSize(round(self._px(_SITE_MM)))
        self._ring = self._band(QgsWkbTypes.GeometryType.PointGeometry, _ACCENT, 3)
        self._ring.setIconSize(round(1.5 * self._px(_TANK_MM)))
        self._trail = self._band(QgsWkbTypes.GeometryType.LineGeometry, _ACCENT, 3)
        canvas.destinationCrsChanged.connect(self._draw)

    def show_places(
        self, tanks: Mapping[int, LonLat], sites: Iterable[LonLat], ringed: LonLat | None
    ) -> None:
        """The tanks by number, the free sites, and the place of the last edit."""
        self._tanks, self._sites, self._ringed = tanks, list(sites), ringed
        self._draw()

    def set_busy(self, busy: bool) -> None:
        """It takes no edit meanwhile, as the map does not yet show the plan that would get it."""
        self._busy = busy
        self.setCursor(QCursor(_Cursor.BusyCursor if busy else _Cursor.CrossCursor))

    def shut_down(self) -> None:
        if not sip.isdeleted(self._canvas):
            self.put_down()
            while self._bands:
                sip.delete(self._bands.pop())
            sip.delete(self)

    def canvasPressEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._pressed, self._dragging = event.pos(), False
            self._held = None if self._busy else self._tank_at(event.pos())

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        if self._pressed is None:
            if not self._busy:
                on_tank = self._tank_at(event.pos()) is not None
                self.setCursor(QCursor(_Cursor.OpenHandCursor if on_tank else _Cursor.CrossCursor))
            return
        self._dragging |= (event.pos() - self._pressed).manhattanLength() > self._px(_DRAG_MM)
        if self._dragging and self._held is not None:
            self._fill(self._ring, [event.mapPoint()])
            self._fill(self._trail, [self.toMapCoordinates(self._pressed), event.mapPoint()])
        elif self._dragging:
            self._canvas.panAction(event)

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        is_left = event.button() == Qt.MouseButton.LeftButton
        if self._pressed is not None and not is_left:
            self._let_go()
        elif event.button() == Qt.MouseButton.RightButton:
            self._ask(self._removal, event.pos())
        elif self._pressed is not None:
            self._pressed = None
            if self._dragging and self._held is None:
                self._canvas.panActionEnd(event.pos())
            else:
                self._ask(self._placing, event.pos())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Undo):
            self.undo_wanted.emit()
        elif event.matches(QKeySequence.StandardKey.Redo):
            self.redo_wanted.emit()
        elif event.key() == Qt.Key.Key_Escape:
            self._let_go()

    def _let_go(self) -> None:
        if self._held is not None:
            self._pressed = None
            self._draw()

    def _ask(self, edit_at: Callable[[QPoint], Edit], pixel: QPoint) -> None:
        if self._busy:
            return
        try:
            self.edit_wanted.emit(edit_at(pixel))
        except InputError as error:
            self._draw()
            self.answered.emit(str(error))

    def _removal(self, pixel: QPoint) -> Edit:
        number = self._tank_at(pixel)
        if number is None:
            raise InputError(tr("There is no tank there. Right-click on a tank to remove it."))
        self._fill(self._ring, [self._on_map(self._tanks[number])])
        return Edit(number)

    def _placing(self, pixel: QPoint) -> Edit:
        if self._held is not None and not self._dragging:
            message = tr("That is tank {number}. Drag it to move it, or right-click to remove it.")
            raise InputError(message.format(number=self._held))
        if self._held is not None and not self._is_in_view(pixel):
            raise InputError(tr("The tank was let go outside the map, and stays where it was."))
        site = self._nearest(dict(enumerate(self._sites)), pixel, _SITE_MM)
        aside = pixel + QPoint(round(self._px(_ROAD_MM)), 0)
        aim, other = (Click(self._canvas, self.toMapCoordinates(p)).lonlat for p in (pixel, aside))
        reach_m = max(ASTRAY_M, float(metres_between(np.array(aim), np.array(other))[0]))
        self._fill(self._ring, [self.toMapCoordinates(pixel)])
        return Edit(self._held, aim if site is None else self._sites[site], reach_m)

    def _is_in_view(self, pixel: QPoint) -> bool:
        """On a small screen, the dialog lies over a part of the map."""
        view = self._canvas.viewport()
        on_top = QApplication.topLevelAt(view.mapToGlobal(pixel))
        return view.rect().contains(pixel) and on_top in (None, view.window())

    def _tank_at(self, pixel: QPoint) -> int | None:
        """By its number, which is easier to see, or by its dot."""
        texts = {text.strip() for text in self._labels_at(self.toMapCoordinates(pixel))}
        labelled = {number: at for number, at in self._tanks.items() if str(number) in texts}
        # A number that lies far from its tank is another label's, such as a village's name.
        return (
            self._nearest(self._tanks, pixel, _DRAG_MM)
            or self._nearest(labelled, pixel, 4 * _TANK_MM)
            or self._nearest(self._tanks, pixel, _TANK_MM)
        )

    def _nearest(self, places: Mapping[int, LonLat], pixel: QPoint, most_mm: float) -> int | None:
        here = self.toMapCoordinates(pixel)
        away = {
            key: math.inf if point is None else point.distance(here)
            for key, point in zip(places, map(self._on_map, places.values()))
        }
        most = self._px(most_mm) * self._canvas.mapUnitsPerPixel()
        return min((key for key in away if away[key] <= most), key=away.__getitem__, default=None)

    def _px(self, millimetres: float) -> float:
        return millimetres / 25.4 * self._canvas.logicalDpiX()

    def _on_map(self, lonlat: LonLat) -> QgsPointXY | None:
        return map_point(lonlat, self._canvas.mapSettings())

    def _band(self, kind: QgsWkbTypes.GeometryType, colour: QColor, width: int) -> QgsRubberBand:
        band = QgsRubberBand(self._canvas, kind)
        band.setIcon(QgsRubberBand.IconType.ICON_CIRCLE)
        band.setStrokeColor(colour)
        band.setFillColor(QColor(0, 0, 0, 0))
        band.setWidth(width)
        self._bands.append(band)
        return band

    def _fill(self, band: QgsRubberBand, points: Iterable[QgsPointXY | None]) -> None:
        kinds = QgsWkbTypes.GeometryType
        band.reset(kinds.LineGeometry if band is self._trail else kinds.PointGeometry)
        shown = [point for point in points if point is not None]
        for point in shown:
            band.addPoint(point, point is shown[-1])

    @pyqtSlot()
    def _draw(self) -> None:
        self._fill(self._dots, map(self._on_map, self._sites))
        self._fill(self._ring, [self._on_map(self._ringed)] if self._ringed else [])
        self._fill(self._trail, [])
