"""Polygons as a source of hazard."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cached_property

import numpy as np
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsGeometry,
    QgsRectangle,
    QgsSpatialIndex,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.hazard.assumptions import Assumptions, Quantity
from ...core.hazard.estimate import HazardEstimate, estimate_with_gaps, note, warning
from ...core.hazard.quantities import spare_bridges
from ...core.hazard.segments import Segments
from ...core.hazard.zones import uniform_hazards, with_inferred_quantity, zone_hazards
from ...core.model.report import Note
from ...core.util.arrays import Array
from ...core.util.errors import InputError
from ...core.util.progress import Progress
from ...core.util.text import tr, whole
from ...core.values.cells import Cell
from ...core.values.column import FieldValues
from ..crs import check_has_crs
from ..layers.attributes import cell
from ..layers.layer_snapshot import LayerSnapshot, Subset
from ..layers.roles import Shape
from ..layers.shapes import flat_parts, shape_of
from ..wkb import LITTLE_ENDIAN, WKB_HEADER, WKB_LINE, WKB_LINES
from .roads import RoadShapes

_WKB_SEGMENT = np.dtype([("order", "u1"), ("kind", "<u4"), ("count", "<u4"), ("xy", "<f8", 4)])
#: What rounding may leave of a road between two polygons that adjoin, as a share of its length.
_SLIVER = 1e-6


class _Zone:
    """One part of a feature."""

    def __init__(self, shape: QgsGeometry, feature: int) -> None:
        self.shape, self.feature = shape, feature

    @cached_property
    def engine(self) -> QgsGeometry:
        engine = QgsGeometry.createGeometryEngine(self.shape.constGet())
        engine.prepareGeometry()
        return engine


class Polygons:
    def __init__(
        self,
        layer: QgsVectorLayer | None,
        field: str,
        classes: Mapping[str, float],
        subset: Subset,
        context: QgsCoordinateTransformContext,
    ) -> None:
        """On the main thread."""
        source = _checked_source(layer, subset, context)
        self._source, self._field, self._classes = source, field, classes
        self._fields = [field] if field else list(source.fields.names)
        self._indices = [source.index_of(name) for name in self._fields]
        self.file, self.credits = source.file, source.credits

    def estimate(
        self, roads: RoadShapes, assumed: Assumptions, progress: Progress
    ) -> HazardEstimate:
        zones, values, notes = self._read(progress.part(0, 0.3))
        name = self._source.name
        columns = [FieldValues(name, field, its) for field, its in zip(self._fields, zip(*values))]
        if self._field:
            assumed = with_inferred_quantity(columns[0], self._classes, assumed)
            hazards, told = zone_hazards(columns[0], self._classes, assumed)
        else:
            hazards, told = uniform_hazards(name, len(values), columns, assumed)

        index, extent = QgsSpatialIndex(), zones[0].shape.boundingBox()
        for number, zone in enumerate(zones):
            index.addFeature(number, zone.shape.boundingBox())
            extent.combineExtentWith(zone.shape.boundingBox())
        segments = roads.in_crs(self._source.crs)
        if self._source.crs.isGeographic():
            segments = segments.east_of(min(max(-180, extent.xMaximum() - 360), extent.xMinimum()))
        outside = np.nan if assumed.outside_unknown else assumed.outside_hazard
        known = np.full(segments.road_count, np.nan)
        placed = np.isfinite(segments.start + segments.end).all(axis=1)
        gaps = segments.any(~placed)
        touching, beyond = 0, 0
        around = None
        for road, line in _lines(segments.take(placed), progress.part(0.3, 1)):
            box = line.boundingBox()
            around = _joined(around, box)
            near = (zones[number] for number in index.intersects(box))
            met = [zone for zone in near if zone.engine.intersects(line.constGet())]
            found = [hazards[zone.feature, int(roads.bridge[road])] for zone in met]
            if not any(hazard >= outside for hazard in found) and not _covered(line, met):
                found.append(outside)
            known[road] = np.fmax.reduce(found)
            gaps[road] |= np.isnan(found).any()
            touching += bool(met)
            beyond += not extent.intersects(box)
        apart = around is None or not extent.intersects(around)
        if not touching and (apart or assumed.outside_unknown):
            message = tr(
                'The polygons of "{layer}" lie away from the roads. Choose a map of this area, or '
                "check the CRS of both layers."
            )
            raise InputError(message.format(layer=self._source.name))
        known, spared = spare_bridges(known, roads.bridge, assumed)
        notes = [*told, *notes, *_reach_notes(touching, beyond, assumed), *spared]
        shaking = bool(self._field) and assumed.polygon_values is Quantity.INTENSITY
        return estimate_with_gaps(known, gaps, assumed, notes, shaking)

    def _read(self, progress: Progress) -> tuple[list[_Zone], list[list[Cell]], list[Note]]:
        zones: list[_Zone] = []
        values: list[list[Cell]] = []
        repaired, shapeless = 0, 0
        for row, feature in enumerate(self._source.features(self._indices, progress)):
            progress.tick()
            values.append([cell(feature.attribute(index)) for index in self._indices])
            before, broken = len(zones), False
            # Part by part: mending the whole would cut out where its parts overlap.
            for part in _areas(feature.geometry()):
                valid = part.isGeosValid()
                broken |= not valid
                zones += [_Zone(area, row) for area in ([part] if valid else _mended(part))]
            repaired += broken
            shapeless += len(zones) == before
        if not zones:
            message = tr('Layer "{layer}" has no polygons. Check its filter, or choose another.')
            raise InputError(message.format(layer=self._source.name))
        notes = [note(remark) for remark in self._source.remarks]
        if repaired:
            text = tr("Invalid polygons, mended for this run: {count}.")
            notes.append(note(text.format(count=whole(repaired))))
        if shapeless:
            text = tr("Features with no area to them, left out: {count}.")
            notes.append(warning(text.format(count=whole(shapeless))))
        return zones, values, notes


def _checked_source(
    layer: QgsVectorLayer | None, subset: Subset, context: QgsCoordinateTransformContext
) -> LayerSnapshot:
    if layer is None or not layer.isValid():
        raise InputError(tr("Choose a layer of polygons that QGIS can open."))
    if not layer.isSpatial() or shape_of(layer) not in (Shape.POLYGON, None):
        message = tr('Layer "{layer}" has no polygons. Check its filter, or choose another.')
        raise InputError(message.format(layer=layer.name()))
    check_has_crs(layer.crs(), layer.name())
    return LayerSnapshot(layer, subset, context)


def _areas(geometry: QgsGeometry) -> list[QgsGeometry]:
    kind = QgsWkbTypes.GeometryType.PolygonGeometry
    return [part for part in flat_parts(geometry) if part.type() == kind and not part.isEmpty()]


def _mended(part: QgsGeometry) -> list[QgsGeometry]:
    """Both repairs: `makeValid` drops an area ringed twice, and a buffer half of a bow tie."""
    return _areas(part.makeValid()) + _areas(part.buffer(0, 1))


def _joined(box: QgsRectangle | None, other: QgsRectangle) -> QgsRectangle:
    joined = QgsRectangle(other)
    if box is not None:
        joined.combineExtentWith(box)
    return joined


def _lines(segments: Segments, progress: Progress) -> Iterator[tuple[int, QgsGeometry]]:
    """Each road's number, and its segments as one geometry."""
    segments = segments.take(np.argsort(segments.road, kind="stable"))
    wkb: Array = np.empty(len(segments), _WKB_SEGMENT)
    wkb["order"], wkb["kind"], wkb["count"] = LITTLE_ENDIAN, WKB_LINE, 2
    wkb["xy"] = np.hstack([segments.start, segments.end])
    found = np.unique(segments.road, return_index=True, return_counts=True)
    for road, first, count in zip(*(column.tolist() for column in found)):
        progress.tick(first / len(segments) if road % 500 == 0 else None)
        line = QgsGeometry()
        head = WKB_HEADER.pack(LITTLE_ENDIAN, WKB_LINES, count)
        line.fromWkb(head + wkb[first : first + count].tobytes())
        yield road, line


def _covered(line: QgsGeometry, zones: list[_Zone]) -> bool:
    if not zones:
        return False
    if any(zone.engine.contains(line.constGet()) for zone in zones):
        return True
    # Clipping first spares GEOS the rest of an outline that may be a whole flood's.
    box = line.boundingBox().buffered(line.length())
    rest = line
    for zone in zones:
        less = rest.difference(zone.shape.clipped(box).makeValid())
        rest = rest if less.lastError() else less
    return bool(rest.length() <= _SLIVER * line.length())


def _reach_notes(touching: int, beyond: int, assumed: Assumptions) -> list[Note]:
    if assumed.outside_unknown:
        text = tr("Roads that touch a polygon: {count}. Outside them, the hazard is unknown.")
        return [note(text.format(count=whole(touching)))]
    text = tr("Roads that touch a polygon: {count}. Assumed: outside them, the hazard is {h:g}.")
    say = note if touching else warning
    notes = [say(text.format(count=whole(touching), h=assumed.outside_hazard))]
    if beyond:
        text = tr(
            "Roads beyond the extent of the polygons: {count}. If that ground was not mapped, "
            'tick "Outside is unknown".'
        )
        notes.append(warning(text.format(count=whole(beyond))))
    return notes
