"""Coordinate reference systems."""

from __future__ import annotations

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsMapSettings,
    QgsPointXY,
)

from ..core.util.errors import InputError
from ..core.util.text import tr


def wgs84() -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem("EPSG:4326")


def crs_of(wkt: str) -> QgsCoordinateReferenceSystem:
    """WGS 84 where none is given, or where this QGIS does not understand the one given."""
    crs = QgsCoordinateReferenceSystem.fromWkt(wkt)
    return crs if crs.isValid() else wgs84()


def map_point(lonlat: tuple[float, float], view: QgsMapSettings) -> QgsPointXY | None:
    """In the map's CRS. None if that has no place for it."""
    transform = QgsCoordinateTransform(wgs84(), view.destinationCrs(), view.transformContext())
    try:
        return transform.transform(QgsPointXY(*lonlat))
    except QgsCsException:
        return None


def check_has_crs(crs: QgsCoordinateReferenceSystem, layer_name: str) -> None:
    if not crs.isValid():
        message = tr(
            'Layer "{layer}" has no CRS, so its place on Earth is unknown. '
            "Set it under Layer > Set CRS of Layer."
        )
        raise InputError(message.format(layer=layer_name))
