"""From a layer's own coordinates to longitudes and latitudes."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsCoordinateTransform,
)

from ...core.util.arrays import Array
from ...core.util.errors import InputError
from ...core.util.geodesy import on_earth
from ...core.util.progress import Progress
from ...core.util.text import tr
from ..crs import wgs84
from ..projection import transformed
from .layer_snapshot import LayerSnapshot


def to_lonlat(xy: Array, source: LayerSnapshot, progress: Progress) -> Array:
    """Refuses coordinates that the layer's CRS cannot have."""
    if not len(xy):
        return xy
    if source.crs.isGeographic():
        _check_degrees(xy, source)
    if source.crs_is_assumed:
        return xy
    transform = QgsCoordinateTransform(source.crs, wgs84(), source.transform_context)
    lonlat = transformed(xy, transform, progress)
    if not np.isfinite(lonlat).all():
        message = tr(
            'Layer "{layer}" has coordinates, such as {place}, that its CRS ({crs}) cannot place '
            "on Earth. Correct them, or set the right CRS under Layer > Set CRS of Layer."
        )
        raise _refusal(message, source, xy[~np.isfinite(lonlat).all(axis=1)])
    return lonlat


def check_not_degrees(xy: Array, source: LayerSnapshot) -> None:
    """Roads that all fit in a few metres beside the origin are degrees under a wrong label."""
    if source.crs.isGeographic() or not (np.abs(xy) <= (180, 90)).all():
        return
    if np.ptp(xy, axis=0).max() < 10:
        message = tr(
            'Layer "{layer}" has coordinates such as {place}, which look like degrees, but its '
            "CRS ({crs}) is not in degrees. Set the right one under Layer > Set CRS of Layer."
        )
        raise _refusal(message, source, xy)


def _check_degrees(xy: Array, source: LayerSnapshot) -> None:
    outside = ~on_earth(xy)
    if not outside.any():
        return
    if (np.abs(xy[outside]) <= (90, 180)).all():
        message = tr(
            'Layer "{layer}" has latitudes beyond 90, as in {place}. Latitude and longitude seem '
            'to be swapped: swap the columns, or run "Swap X and Y coordinates".'
        )
    elif source.crs_is_assumed:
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


def _refusal(message: str, source: LayerSnapshot, xy: Array) -> InputError:
    place = f"({xy[0, 0]:.8g}, {xy[0, 1]:.8g})"
    crs = source.crs.authid() or source.crs.description()
    return InputError(message.format(layer=source.name, place=place, crs=crs))
