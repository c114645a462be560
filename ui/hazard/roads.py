"""The roads that are to get a hazard: where they run, and which are bridges."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform

from ...core.hazard.segments import Segments
from ...core.network.barriers import barriers_on
from ...core.util.arrays import Array, offsets_of
from ...core.util.errors import InputError
from ...core.util.lines import Lines
from ...core.util.progress import Progress
from ...core.util.text import tr
from ...core.values.column import FieldValues
from ...core.values.flags import is_structure
from ...core.values.status_fields import StatusTable
from ..crs import wgs84
from ..layers.attributes import cell
from ..layers.barriers import barriers_beside
from ..layers.coordinates import check_not_degrees, to_lonlat
from ..layers.layer_snapshot import LayerSnapshot
from ..layers.shapes import line_vertices
from ..projection import transformed
from ..wkb import VERTEX_BYTES

#: Segments this short are as good as straight in every CRS.
_LONGEST_DEGREES = 0.005
_LONGEST_METRES = 500
#: A segment that comes out longer than this has jumped from one edge of a world map to the other.
_JUMP_METRES = 1e6


@dataclass(frozen=True, eq=False)
class RoadShapes:
    source: LayerSnapshot
    ids: list[int]
    bridge: Array
    segments: Segments  # in the layer's own CRS
    #: By row, the barrier nodes on a road, as `Barriers.text`.
    barriers: Mapping[int, str] = field(default_factory=dict)

    def in_degrees(self) -> Segments:
        return self.in_crs(wgs84())

    def in_crs(self, crs: QgsCoordinateReferenceSystem) -> Segments:
        """With NaN where that CRS cannot hold them."""
        if crs == self.source.crs:
            return self.segments
        transform = QgsCoordinateTransform(self.source.crs, crs, self.source.transform_context)
        ends = transformed(np.concatenate([self.segments.start, self.segments.end]), transform)
        start, end = np.split(ends, 2)
        if crs.isGeographic():
            return replace(self.segments, start=start, end=end).short_way()
        jumps = np.abs(end - start).max(axis=1, keepdims=True) > _JUMP_METRES
        return replace(self.segments, start=start, end=np.where(jumps, start, end))


def read_shapes(source: LayerSnapshot, bridge_field: str, progress: Progress) -> RoadShapes:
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
    segments = Segments.of(lines, np.array(owners, np.int64), len(ids))
    segments = segments.take(np.isfinite(segments.start + segments.end).all(axis=1))
    if not len(segments):
        message = tr('Layer "{layer}" has no lines. Check its filter, or choose another layer.')
        raise InputError(message.format(layer=source.name))
    finite = np.isfinite(xy).all(axis=1)
    check_not_degrees(xy[finite], source)
    lonlat = to_lonlat(xy[finite], source, progress.part(1, 1))  # which refuses a wrong CRS
    placed = Lines(lonlat, offsets_of(finite)[lines.offsets])
    barriers = _barriers_by_row(source, placed, np.array(owners), progress.part(1, 1))
    if source.crs.isGeographic():
        segments = segments.short_way().cut(_LONGEST_DEGREES)
    else:
        segments = segments.cut(_LONGEST_METRES)
    bridge = FieldValues(source.name, bridge_field, bridges).or_tag("bridge").read(is_structure)
    return RoadShapes(source, ids, np.array(bridge, bool), segments, barriers)


def _barriers_by_row(
    source: LayerSnapshot, lines: Lines, owners: Array, progress: Progress
) -> dict[int, str]:
    """The copy holds no nodes, and without these plans made from it would drive through them."""
    barriers, _ = barriers_beside(source, StatusTable({}), progress)
    if not len(barriers):
        return {}
    spots, _ = barriers_on(lines, barriers, progress)
    rows = owners[lines.segments()[1][spots.segment]]
    return {row: barriers.text(np.unique(spots.point[rows == row])) for row in set(rows.tolist())}
