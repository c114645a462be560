"""Reads what shuts roads: a layer of points, lines or polygons, and clicked points."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes
from shapely.geometry import LineString, Point, Polygon

from ...core.model.report import Note, Topic
from ...core.util.progress import Progress
from ...core.util.text import tr, whole
from ...core.values.closure_list import closing_rows
from ...core.values.status_fields import StatusTable
from .barriers import holds_barrier_nodes
from .coordinates import to_lonlat
from .input_snapshot import InputSnapshot
from .layer_snapshot import LayerSnapshot
from .places import read_places
from .shapes import flat_parts
from .telling_fields import read_columns

_KIND = QgsWkbTypes.GeometryType
_STEPS_PER_SHAPE = 64
Rings = list[list[tuple[float, float]]]


def read_closures(sources: InputSnapshot, progress: Progress) -> tuple[list[Any], list[Note]]:
    """Single-part shapely geometries in WGS 84."""
    closures = [Point(lonlat) for lonlat in sources.inputs.closure_points]
    notes = []
    if closures:
        message = tr("Closures clicked on the map: {count}.")
        notes.append(Note(Topic.ROADS, message.format(count=whole(len(closures)))))
    source = sources.layers.get("closures")
    if source and not holds_barrier_nodes(source):
        meanings = StatusTable(sources.inputs.status_meanings)
        ids, columns = read_columns(source, source.fields.names, progress)
        closes, told = closing_rows(source.name, len(ids), columns, meanings, progress)
        spared = {feature_id for feature_id, shuts in zip(ids, closes) if not shuts}
        if source.is_table:
            places = read_places(source, {}, Topic.ROADS, lambda count: None, progress)
            drawn = [Point(at) for at, row in zip(places.lonlat, places.ids) if row not in spared]
            found = places.notes
        else:
            drawn, found = _read_shapes(source, spared, progress)
        message = tr('Closures read from "{layer}": {count}.')
        notes.append(Note(Topic.ROADS, message.format(layer=source.name, count=whole(len(drawn)))))
        closures += drawn
        notes += [*told, *found]
    return closures, notes


def _read_shapes(
    source: LayerSnapshot, spared: set[int], progress: Progress
) -> tuple[list[Any], list[Note]]:
    parts: list[QgsGeometry] = []
    empty = 0
    for feature in source.features([], progress):
        if feature.id() in spared:
            continue
        # A flood outline drawn in a hurry often crosses itself.
        valid = [
            piece
            for part in flat_parts(feature.geometry())
            for piece in ([part] if part.isGeosValid() else flat_parts(part.makeValid()))
        ]
        parts += map(_in_short_steps, valid)
        empty += not valid

    rings = [_rings(part) for part in parts]
    flat = [ring for part in rings for ring in part]
    xy = np.array([vertex for ring in flat for vertex in ring], float).reshape(-1, 2)
    placed = iter(
        np.split(
            to_lonlat(xy, source, progress), np.cumsum([len(r) for r in flat])[:-1].astype(int)
        )
    )
    shapes = [_shape(part, [next(placed) for _ in its]) for part, its in zip(parts, rings)]
    if not empty:
        return shapes, []
    message = tr('Closures in "{layer}" that have no shape, and so shut no road: {count}.')
    said = message.format(layer=source.name, count=whole(empty))
    return shapes, [Note(Topic.ROADS, said, warning=True)]


def _in_short_steps(part: QgsGeometry) -> QgsGeometry:
    """A long side that is straight in the layer's CRS is bent in degrees."""
    length = part.length()
    return part.densifyByDistance(length / _STEPS_PER_SHAPE) if length > 0 else part


def _rings(part: QgsGeometry) -> Rings:
    """A polygon's outline and holes; else the one run of vertices."""
    runs = part.asPolygon() if part.type() == _KIND.PolygonGeometry else [part.vertices()]
    return [[(vertex.x(), vertex.y()) for vertex in run] for run in runs]


def _shape(part: QgsGeometry, rings: list[Any]) -> Any:
    if part.type() == _KIND.PolygonGeometry:
        return Polygon(rings[0], rings[1:])
    return LineString(rings[0]) if len(rings[0]) > 1 else Point(rings[0][0])
