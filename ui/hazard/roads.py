"""The roads that are to get a hazard: where they run, and which are bridges."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform

from ...core.hazard.pieces import Pieces
from ...core.util.arrays import Array, offsets_of
from ...core.util.errors import InputError
from ...core.util.lines import Lines
from ...core.util.progress import Progress
from ...core.util.text import tr
from ...core.values.column import Column
from ...core.values.flags import is_structure
from ..crs import wgs84
from ..layers.attributes import cell
from ..layers.coordinates import check_not_degrees, to_lonlat
from ..layers.shapes import line_vertices
from ..layers.source import Source
from ..projection import transformed
from ..wkb import VERTEX_BYTES

#: Pieces this short are as good as straight in every CRS.
_LONGEST_DEGREES = 0.005
_LONGEST_METRES = 500
#: A piece that comes out longer than this has jumped from one edge of a world map to the other.
_JUMP_METRES = 1e6


@dataclass(frozen=True, eq=False)
class RoadShapes:
    source: Source
    ids: list[int]
    bridge: Array
    pieces: Pieces  # in the layer's own CRS

    def in_degrees(self) -> Pieces:
        return self.in_crs(wgs84())

    def in_crs(self, crs: QgsCoordinateReferenceSystem) -> Pieces:
        """With NaN where that CRS cannot hold them."""
        if crs == self.source.crs:
            return self.pieces
        transform = QgsCoordinateTransform(self.source.crs, crs, self.source.transform_context)
        ends = transformed(np.concatenate([self.pieces.start, self.pieces.end]), transform)
        start, end = np.split(ends, 2)
        if crs.isGeographic():
            return replace(self.pieces, start=start, end=end).short_way()
        jumps = np.abs(end - start).max(axis=1, keepdims=True) > _JUMP_METRES
        return replace(self.pieces, start=start, end=np.where(jumps, start, end))


def read_shapes(source: Source, bridge_field: str, progress: Progress) -> RoadShapes:
    indices = [source.index_of(bridge_field)] if bridge_field else []
    ids, bridges, parts, owners = [], [], [], []
    for row, feature in enumerate(source.features(indices, progress)):
        ids.append(feature.id())
        bridges.append(cell(feature.attribute(indices[0])) if indices else None)
        for vertices in line_vertices(feature.geometry()):
            parts.append(vertices)
            owners.append(row)
    xy = np.frombuffer(b"".join(parts), float).reshape(-1, 2)
    lines = Lines(xy, offsets_of([len(part) // VERTEX_BYTES for part in parts]))
    pieces = Pieces.of(lines, np.array(owners, np.int64), len(ids))
    pieces = pieces.take(np.isfinite(pieces.start + pieces.end).all(axis=1))
    if not len(pieces):
        message = tr('Layer "{layer}" has no lines. Check its filter, or choose another layer.')
        raise InputError(message.format(layer=source.name))
    xy = xy[np.isfinite(xy).all(axis=1)]
    check_not_degrees(xy, source)
    to_lonlat(xy, source, progress.part(1, 1))  # for its refusal of a wrong CRS
    if source.crs.isGeographic():
        pieces = pieces.short_way().cut(_LONGEST_DEGREES)
    else:
        pieces = pieces.cut(_LONGEST_METRES)
    bridge = Column(source.name, bridge_field, bridges).or_tag("bridge").read(is_structure)
    return RoadShapes(source, ids, np.array(bridge, bool), pieces)
