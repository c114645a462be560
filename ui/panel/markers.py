"""Icons on the map, at places that the user has clicked."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import (
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.gui import QgsMapCanvas, QgsMapCanvasItem, QgsRubberBand
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPoint, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter

from ..crs import map_point, wgs84
from ..layers.inputs import LonLat
from ..qt import RESOURCES

_ICON_PX = 24
_ABOVE_THE_PREVIEW = 1000


class _Name(QgsMapCanvasItem):
    """Beside an icon."""

    def __init__(self, canvas: QgsMapCanvas, point: QgsPointXY, text: str, gap_px: int) -> None:
        super().__init__(canvas)
        self._point, self._text, self._font = point, text, canvas.font()
        metrics = canvas.fontMetrics()
        width, height = metrics.horizontalAdvance(text) + 6, metrics.height()
        self._box = QRectF(gap_px, -height / 2, width, height)
        self.setZValue(_ABOVE_THE_PREVIEW)
        self.updatePosition()

    def updatePosition(self) -> None:
        self.setPos(self.toCanvasCoordinates(self._point))

    def boundingRect(self) -> QRectF:
        return self._box

    def paint(self, painter: QPainter, *_: object) -> None:
        painter.fillRect(self._box, QColor(255, 255, 255, 220))
        painter.setFont(self._font)
        painter.setPen(QColor("black"))
        painter.drawText(self._box, Qt.AlignmentFlag.AlignCenter, self._text)


class Markers:
    def __init__(self, canvas: QgsMapCanvas) -> None:
        self._canvas = canvas
        self._items: list[QgsMapCanvasItem] = []

    def add(self, icon_name: str, places: Iterable[LonLat]) -> None:
        for lonlat in places:
            band = QgsRubberBand(self._canvas, QgsWkbTypes.GeometryType.PointGeometry)
            path = RESOURCES / "icons" / f"{icon_name}.svg"
            band.setSvgIcon(str(path), QPoint(-_ICON_PX // 2, -_ICON_PX // 2))
            band.setIconSize(_ICON_PX)
            band.setZValue(_ABOVE_THE_PREVIEW)
            band.setToGeometry(QgsGeometry.fromPointXY(QgsPointXY(*lonlat)), wgs84())
            self._items.append(band)

    def name(self, lonlat: LonLat, text: str, gap_px: int = _ICON_PX // 2 + 1) -> None:
        point = map_point(lonlat, self._canvas.mapSettings())
        if text and point is not None:
            self._items.append(_Name(self._canvas, point, text, gap_px))

    def clear(self) -> None:
        while self._items:
            sip.delete(self._items.pop())  # which also takes it off the canvas


def places_of(layer: QgsVectorLayer | None, ids: frozenset[int]) -> dict[int, LonLat]:
    """One point on each of these features."""
    if layer is None or not ids:
        return {}
    request = QgsFeatureRequest().setFilterFids(list(ids)).setNoAttributes()
    request.setDestinationCrs(wgs84(), layer.transformContext())
    points = {found.id(): found.geometry().pointOnSurface() for found in layer.getFeatures(request)}
    return {key: tuple(point.asPoint()) for key, point in points.items() if not point.isEmpty()}
