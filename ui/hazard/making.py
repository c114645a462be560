"""Gives roads their hazard: the work behind the dialog and the four algorithms."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, Protocol

from qgis.core import (
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsLayerMetadata,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.hazard.assumptions import Assumptions
from ...core.hazard.estimate import HazardEstimate, note, warning
from ...core.model.report import Note
from ...core.planning.limits import check_counts
from ...core.util.errors import InputError
from ...core.util.progress import Progress
from ...core.util.text import tr, whole
from ..layers.attributes import cell
from ..layers.barriers import BARRIERS_FIELD
from ..layers.guess import guess_fields
from ..layers.hazard_record import FIELD, record
from ..layers.input_snapshot import InputSnapshot
from ..layers.inputs import Inputs
from ..layers.layer_snapshot import Subset
from ..layers.roles import Shape
from ..layers.shapes import shape_of
from ..qt import make_field
from ..results.files.layer_files import Contents
from .roads import RoadShapes, read_shapes

#: Qt's numbers for a map, a list and a list of strings, which few formats can store.
_NESTED_TYPES = (8, 9, 11)
_NO_LINES = (QgsWkbTypes.GeometryType.PointGeometry, QgsWkbTypes.GeometryType.PolygonGeometry)


class HazardMap(Protocol):
    """An epicentre, a ShakeMap, a raster or polygons, readable on any thread."""

    @property
    def file(self) -> Path | None: ...

    @property
    def credits(self) -> Sequence[str]: ...

    def estimate(
        self, roads: RoadShapes, assumed: Assumptions, progress: Progress
    ) -> HazardEstimate: ...


class RoadLayer:
    """All that the copy needs of the roads, taken on the main thread."""

    def __init__(
        self,
        layer: QgsVectorLayer | None,
        bridge_field: str,
        subset: Subset,
        context: QgsCoordinateTransformContext,
    ) -> None:
        """Without a bridge field, one is guessed."""
        inputs = Inputs(bridge_field=bridge_field)
        sources = InputSnapshot.from_layers(inputs, {"roads": layer}, {"roads": subset}, context)
        self.source = sources.layers["roads"]
        check_counts(roads=self.source.count)
        roads: QgsVectorLayer = layer
        self.bridge_field = bridge_field or guess_fields("roads", roads)["bridge_field"]
        self.geometry_type = roads.wkbType()
        #: QGIS names a file of mixed geometry after its first feature.
        self._as_multi = bool(self.source.geometry_field) or shape_of(roads) is not Shape.LINE
        if self._as_multi:
            self.geometry_type = QgsWkbTypes.Type.MultiLineString
        self.metadata = QgsLayerMetadata(roads.metadata())
        self.fields = QgsFields()
        typed = self.source.typed_fields
        #: The indices of the fields that are copied.
        self.kept = [i for i, field in enumerate(typed) if field.name().lower() != FIELD]
        #: Positions of the fields whose values the copy could not hold as they are.
        self._conversions: dict[int, Callable[[Any], Any]] = {}
        #: The field that numbers a GeoPackage's features, if every feature has its number.
        self.key_field = ""
        keys = roads.primaryKeyAttributes() if roads.storageType() == "GPKG" else []
        for position, index in enumerate(self.kept):
            field = typed[index]
            if getattr(field.type(), "value", field.type()) in _NESTED_TYPES:
                field, self._conversions[position] = make_field(field.name(), str), cell
            elif index in keys and roads.isModified():  # a new feature's is "Autogenerate"
                self._conversions[position] = lambda key: key if isinstance(key, int) else None
            elif index in keys:
                self.key_field = field.name()
            self.fields.append(field)
        self.fields.append(make_field(FIELD, float))

    def copy_of(self, original: QgsFeature, hazard: float | None) -> QgsFeature:
        attributes = original.attributes()
        values = [attributes[index] for index in self.kept]
        for position, convert in self._conversions.items():
            values[position] = convert(values[position])
        copy = QgsFeature(self.fields)
        geometry = original.geometry()
        if geometry.type() in _NO_LINES:
            geometry = QgsGeometry()  # a layer of lines cannot hold a point or an area
        elif self._as_multi:
            geometry.convertToMultiType()
        copy.setGeometry(geometry)
        copy.setAttributes([*values, hazard])
        return copy


@dataclass(frozen=True, eq=False)
class RatedRoads:
    roads: RoadLayer
    ids: list[int]
    hazard: list[float | None]
    notes: list[Note]
    metadata: QgsLayerMetadata
    barriers: Mapping[int, str]

    @cached_property
    def fields(self) -> QgsFields:
        fields = QgsFields(self.roads.fields)
        if self.barriers:
            fields.append(make_field(BARRIERS_FIELD, str))
        return fields

    def contents(self, progress: Progress) -> Contents:
        roads = self.roads
        return Contents(self.fields, roads.geometry_type, roads.source.crs, self.features(progress))

    def features(self, progress: Progress) -> Iterator[QgsFeature]:
        """Read a second time, as holding half a million features would take too much memory."""
        source = self.roads.source
        features = source.features(self.roads.kept, progress)
        for row, (feature_id, hazard) in enumerate(zip(self.ids, self.hazard)):
            original = next(features, None)
            if original is None or original.id() != feature_id:
                message = tr('Layer "{layer}" changed while it was being read. Run this again.')
                raise InputError(message.format(layer=source.name))
            copy = self.roads.copy_of(original, hazard)
            if self.fields.count() > self.roads.fields.count():
                values = [*copy.attributes(), self.barriers.get(row)]
                copy.setFields(self.fields)
                copy.setAttributes(values)
            yield copy


def rate_roads(
    roads: RoadLayer, hazard_map: HazardMap, assumed: Assumptions, progress: Progress
) -> RatedRoads:
    """On any thread."""
    shapes = read_shapes(
        roads.source, roads.bridge_field, progress.stage(tr("Reading roads"), 0, 0.3)
    )
    stage = progress.stage(tr("Finding each road's worst place"), 0.3, 1)
    estimate = hazard_map.estimate(shapes, assumed, stage)
    notes = [*estimate.notes, *map(note, roads.source.remarks)]
    if estimate.bridges_matter:
        notes.append(_bridge_note(int(shapes.bridge.sum()), roads.bridge_field))
    if len(roads.kept) < len(roads.source.fields.names):
        notes.append(note(tr('The roads\' own field "hazard" was replaced in this copy.')))
    metadata = QgsLayerMetadata(roads.metadata)
    metadata.setRights(list(dict.fromkeys([*roads.source.credits, *hazard_map.credits])))
    record(metadata, notes, estimate.failure_model)
    # More digits would only show the noise of single precision.
    hazard = [float(f"{h:.6g}") if h == h else None for h in estimate.hazard.tolist()]
    return RatedRoads(roads, shapes.ids, hazard, notes, metadata, shapes.barriers)


def _bridge_note(count: int, field: str) -> Note:
    if count:
        text = tr('Bridges found by the field "{field}": {count}.')
        return note(text.format(field=field, count=whole(count)))
    return warning(
        tr(
            "No road is marked as a bridge, so all count as plain road. If a field marks them, "
            'choose it under "Bridge field".'
        )
    )
