"""Polygons of a layer as shapely regions in longitude and latitude."""

from __future__ import annotations

from collections.abc import Collection

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes
from shapely import wkb

from ...core.util.errors import InputError
from ...core.util.geodesy import densified
from ...core.util.polygons import Region, merged, moved
from ...core.util.progress import Progress
from ...core.util.text import tr
from ...core.values.dasymetric import is_large
from .coordinates import to_lonlat
from .layer_snapshot import LayerSnapshot
from .places import site_id
from .shapes import flat_parts

#: A long side that is straight in the layer's CRS is bent in degrees.
_STEPS_PER_OUTLINE = 64


def read_affected_area(source: LayerSnapshot, progress: Progress) -> Region:
    features = source.features([], progress)
    region = merged(_region(feature.geometry(), source) for feature in features)
    if not region.area:
        message = tr(
            'Layer "{layer}" has no polygon, so nobody would be in need. Draw the affected area '
            "in it, or leave it out."
        )
        raise InputError(message.format(layer=source.name))
    return region


def read_large_zones(
    source: LayerSnapshot, ids: Collection[int], progress: Progress
) -> dict[int, Region]:
    """Those of these features that are polygons too large for one point to stand for."""
    zones = {}
    for feature in source.features([], progress):
        geometry = feature.geometry()
        if _is_polygon(geometry) and site_id(feature.id()) in ids:
            box = geometry.boundingBox()
            corners = [(box.xMinimum(), box.yMinimum()), (box.xMaximum(), box.yMaximum())]
            if is_large(to_lonlat(np.array(corners), source, Progress())):
                zones[site_id(feature.id())] = _region(geometry, source)
    return {feature_id: zone for feature_id, zone in zones.items() if zone.area}


def _is_polygon(geometry: QgsGeometry) -> bool:
    return not geometry.isEmpty() and geometry.type() == QgsWkbTypes.GeometryType.PolygonGeometry


def _region(geometry: QgsGeometry, source: LayerSnapshot) -> Region:
    parts = [part for part in flat_parts(geometry) if _is_polygon(part) and part.length() > 0]
    if not source.crs.isGeographic():
        parts = [part.densifyByDistance(part.length() / _STEPS_PER_OUTLINE) for part in parts]
    return merged(
        moved(
            wkb.loads(bytes(part.asWkb())),
            lambda xy: densified(to_lonlat(xy, source, Progress()), 1),
        )
        for part in parts
    )
