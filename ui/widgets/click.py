"""Finds what a click on the map is aimed at."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import TypeVar

from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas

from ...core.util.errors import InputError
from ...core.util.text import tr
from ..crs import map_point, wgs84
from ..layers.inputs import LonLat

Key = TypeVar("Key")
_REACH_MM = 3.5


class Click:
    """Distances are measured on the screen, as that is where the user aims."""

    def __init__(self, canvas: QgsMapCanvas, point: QgsPointXY) -> None:
        self._map = canvas.mapSettings()
        self._point = point
        if not self._map.destinationCrs().isValid():
            raise InputError(tr("The map has no CRS. Set one under Project > Properties > CRS."))
        self._to_lonlat = QgsCoordinateTransform(
            self._map.destinationCrs(), wgs84(), self._map.transformContext()
        )
        self._reach = _REACH_MM / 25.4 * canvas.logicalDpiX() * self._map.mapUnitsPerPixel()

    @property
    def lonlat(self) -> LonLat:
        return self._lonlat_of(self._point)

    def nearest_mark(self, marks: Mapping[Key, LonLat]) -> Key | None:
        here = {key: self._distance_to(lonlat) for key, lonlat in marks.items()}
        near = [key for key in here if here[key] <= self._reach]
        return min(near, key=here.__getitem__, default=None)

    def nearest_feature(
        self, layer: QgsVectorLayer, counts: Callable[[QgsFeature], bool] = lambda feature: True
    ) -> tuple[int, LonLat] | None:
        """A feature within reach, and the place on it that is nearest to the click."""
        x, y, reach = self._point.x(), self._point.y(), self._reach
        request = QgsFeatureRequest()
        request.setDestinationCrs(self._map.destinationCrs(), self._map.transformContext())
        request.setFilterRect(QgsRectangle(x - reach, y - reach, x + reach, y + reach))
        click = QgsGeometry.fromPointXY(self._point)
        shapes = {
            found.id(): found.geometry() for found in filter(counts, layer.getFeatures(request))
        }
        distances = {key: shape.distance(click) for key, shape in shapes.items()}
        near = [key for key in shapes if 0 <= distances[key] <= reach]
        if not near:
            return None
        nearest = min(near, key=distances.__getitem__)
        return nearest, self._lonlat_of(shapes[nearest].nearestPoint(click).asPoint())

    def _lonlat_of(self, point: QgsPointXY) -> LonLat:
        try:
            lon, lat = self._to_lonlat.transform(point)
        except QgsCsException:
            lon = lat = float("nan")
        if not abs(lat) <= 90:
            raise InputError(tr("That place is off the Earth. Click nearer to your roads."))
        return lon, lat

    def _distance_to(self, lonlat: LonLat) -> float:
        point = map_point(lonlat, self._map)
        return float("inf") if point is None else self._point.distance(point)
