"""What shapes a layer has, and geometry of any kind as flat, straight lines or as one point."""

from __future__ import annotations

import math
from collections import Counter

from qgis.core import QgsFeatureRequest, QgsGeometry, QgsMapLayer, QgsVectorLayer, QgsWkbTypes

from ...core.values.coordinates import coordinate_columns, geometry_column, wkt_kind
from ..wkb import VERTEX_BYTES, WKB_HEADER, WKB_LINE, WKB_LINES
from .layer_fields import fields_of
from .roles import Shape

_KIND = QgsWkbTypes.GeometryType
_WKT_SHAPES = {"point": Shape.POINT, "linestring": Shape.LINE, "polygon": Shape.POLYGON}


def shape_of(layer: QgsMapLayer) -> Shape | None:
    """A table has the shape of its WKT or its coordinates. None for any other kind."""
    if not isinstance(layer, QgsVectorLayer):
        return None
    if not layer.isSpatial():
        fields = fields_of(layer)
        if column := geometry_column(fields):
            kinds = Counter(filter(None, map(wkt_kind, fields.filled(column))))
            return _WKT_SHAPES[kinds.most_common(1)[0][0]]
        return Shape.POINT if coordinate_columns(fields) else None
    return {
        _KIND.PointGeometry: Shape.POINT,
        _KIND.LineGeometry: Shape.LINE,
        _KIND.PolygonGeometry: Shape.POLYGON,
    }.get(layer.geometryType())


def has_lines(layer: QgsVectorLayer) -> bool:
    """QGIS names a file of mixed geometry after its first feature, though it reads them all."""
    if layer.providerType() != "ogr" or layer.storageType() == "ESRI Shapefile":
        return False
    features = layer.getFeatures(QgsFeatureRequest().setNoAttributes())
    try:
        return any(line_vertices(feature.geometry()) for feature in features)
    finally:
        features.close()


def flat_parts(geometry: QgsGeometry) -> list[QgsGeometry]:
    """Its single parts, without curves, Z or M."""
    if geometry.isEmpty():
        return []
    flat = geometry.constGet().segmentize()
    flat.dropZValue()
    flat.dropMValue()
    whole = QgsGeometry(flat)
    if not whole.isMultipart():
        return [whole]
    return [part for member in whole.asGeometryCollection() for part in flat_parts(member)]


def line_vertices(geometry: QgsGeometry) -> list[bytes]:
    """For each of its lines, x and y as packed doubles. Quick for plain lines, which most are."""
    if geometry.isNull():
        return []
    wkb = bytes(geometry.asWkb())
    _, kind, count = WKB_HEADER.unpack_from(wkb)
    if kind == WKB_LINE:
        return [wkb[WKB_HEADER.size :]] if count > 1 else []
    if kind == WKB_LINES and count == 1:  # every line of a shapefile
        vertices = wkb[2 * WKB_HEADER.size :]
        return [vertices] if len(vertices) > VERTEX_BYTES else []
    lines = [part for part in flat_parts(geometry) if part.type() == _KIND.LineGeometry]
    return [vertices for line in lines for vertices in line_vertices(line)]


def one_point(geometry: QgsGeometry) -> tuple[float, float] | None:
    """A place that is on the feature, and as near its middle as is easy to find."""
    if geometry.isEmpty():
        return None
    if geometry.type() == _KIND.PointGeometry:
        points = [(vertex.x(), vertex.y()) for vertex in geometry.vertices()]
        middle = [sum(axis) / len(points) for axis in zip(*points)]
        place = min(points, key=lambda point: math.dist(point, middle))
    else:
        valid = geometry if geometry.isGeosValid() else geometry.makeValid()
        inside = valid.centroid()
        if not inside.intersects(valid):
            inside = valid.pointOnSurface()
        vertex = (geometry if inside.isEmpty() else inside).vertexAt(0)
        place = (vertex.x(), vertex.y())
    return place if all(map(math.isfinite, place)) else None
