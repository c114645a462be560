"""From a layer's own coordinates to longitudes and latitudes."""

from __future__ import annotations

import struct
import sys

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
)

from ...core.arrays import Array
from ...core.errors import InputError
from ...core.progress import Progress
from ...core.text import tr
from .source import Source

#: Byte order, type and count: the start of a line, or of a collection, in the WKB that QGIS makes.
WKB_HEADER = struct.Struct("=BII")
WKB_LINE = 2
_VERTICES_PER_TICK = 200_000


def to_lonlat(xy: Array, source: Source, progress: Progress) -> Array:
    """Refuses coordinates that the layer's CRS cannot have. A table's are taken as WGS 84."""
    if not len(xy):
        return xy
    if source.is_table or source.crs.isGeographic():
        _check_degrees(xy, source)
    if source.is_table:
        return xy
    transform = QgsCoordinateTransform(
        source.crs, QgsCoordinateReferenceSystem("EPSG:4326"), source.transform_context
    )
    lonlat = np.full_like(xy, np.nan)
    for start in range(0, len(xy) if transform.isValid() else 0, _VERTICES_PER_TICK):
        progress.tick()
        part = slice(start, start + _VERTICES_PER_TICK)
        lonlat[part] = _transformed(xy[part], transform)
    if not np.isfinite(lonlat).all():
        message = tr(
            'Layer "{layer}" has coordinates, such as {place}, that its CRS ({crs}) cannot place '
            "on Earth. Correct them, or set the right CRS under Layer > Set CRS of Layer."
        )
        raise _refusal(message, source, xy[~np.isfinite(lonlat).all(axis=1)])
    return lonlat


def check_not_degrees(xy: Array, source: Source) -> None:
    """Roads that all fit in a few metres beside the origin are degrees under a wrong label."""
    if source.crs.isGeographic() or not (np.abs(xy) <= (180, 90)).all():
        return
    if np.ptp(xy, axis=0).max() < 10:
        message = tr(
            'Layer "{layer}" has coordinates such as {place}, which look like degrees, but its '
            "CRS ({crs}) is not in degrees. Set the right one under Layer > Set CRS of Layer."
        )
        raise _refusal(message, source, xy)


def _transformed(xy: Array, transform: QgsCoordinateTransform) -> Array:
    """As one long line, so that QGIS makes a single call to PROJ."""
    line = QgsGeometry()
    line.fromWkb(WKB_HEADER.pack(sys.byteorder == "little", WKB_LINE, len(xy)) + xy.tobytes())
    try:
        line.transform(transform)
    except QgsCsException:
        return np.nan
    return np.frombuffer(bytes(line.asWkb()), float, offset=WKB_HEADER.size).reshape(-1, 2)


def _check_degrees(xy: Array, source: Source) -> None:
    outside = (np.abs(xy) > (360, 90)).any(axis=1)
    if not outside.any():
        return
    if (np.abs(xy[outside]) <= (90, 180)).all():
        message = tr(
            'Layer "{layer}" has latitudes beyond 90, as in {place}. Latitude and longitude seem '
            'to be swapped: swap the columns, or run "Swap X and Y coordinates".'
        )
    elif source.is_table:
        message = tr(
            'Layer "{layer}" has coordinates such as {place}, which are not degrees. Correct '
            'or delete that row, or add it with "Add Delimited Text Layer" and choose its CRS.'
        )
    else:
        message = tr(
            'Layer "{layer}" has coordinates such as {place}, which look like metres, but its '
            "CRS ({crs}) is in degrees. Set the right one under Layer > Set CRS of Layer."
        )
    raise _refusal(message, source, xy[outside])


def _refusal(message: str, source: Source, xy: Array) -> InputError:
    place = f"({xy[0, 0]:.8g}, {xy[0, 1]:.8g})"
    crs = source.crs.authid() or source.crs.description()
    return InputError(message.format(layer=source.name, place=place, crs=crs))
