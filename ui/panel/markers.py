"""Icons on the map, at places that the user has clicked."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import QgsFeatureRequest, QgsGeometry, QgsPointXY, QgsVectorLayer, QgsWkbTypes
from qgis.gui import QgsMapCanvas, QgsRubberBand
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPoint

from ..crs import wgs84
from ..layers.inputs import LonLat
from ..qt import RESOURCES

_ICON_PX = 24
_ABOVE_THE_PREVIEW = 1000


class Markers:
    def __init__(self, canvas: QgsMapCanvas) -> None:
        self._canvas = canvas
        self._bands: list[QgsRubberBand] = []

    def add(self, icon_name: str, places: Iterable[LonLat]) -> None:
        for lonlat in places:
            band = QgsRubberBand(self._canvas, QgsWkbTypes.GeometryType.PointGeometry)
            path = RESOURCES / "icons" / f"{icon_name}.svg"
            band.setSvgIcon(str(path), QPoint(-_ICON_PX // 2, -_ICON_PX // 2))
            band.setIconSize(_ICON_PX)
            band.setZValue(_ABOVE_THE_PREVIEW)
            band.setToGeometry(QgsGeometry.fromPointXY(QgsPointXY(*lonlat)), wgs84())
            self._bands.append(band)

    def clear(self) -> None:
        while self._bands:
            sip.delete(self._bands.pop())  # which also takes it off the canvas


def places_of(layer: QgsVectorLayer | None, ids: frozenset[int]) -> dict[int, LonLat]:
    """One point on each of these features."""
    if layer is None or not ids:
        return {}
    request = QgsFeatureRequest().setFilterFids(list(ids)).setNoAttributes()
    request.setDestinationCrs(wgs84(), layer.transformContext())
    points = {found.id(): found.geometry().pointOnSurface() for found in layer.getFeatures(request)}
    return {key: tuple(point.asPoint()) for key, point in points.items() if not point.isEmpty()}
