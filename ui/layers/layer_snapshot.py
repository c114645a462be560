"""One layer as it stood when a run began, readable on any thread whatever happens to the layer."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsFeature,
    QgsFeatureRequest,
    QgsField,
    QgsGeometry,
    QgsPointXY,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
    QgsWkbTypes,
)

from ...core.util.errors import InputError
from ...core.util.progress import Progress
from ...core.util.text import listed, tr, whole
from ...core.values.cells import text, word
from ...core.values.coordinates import CoordinateColumns, coordinate_columns, geometry_column
from ...core.values.field_names import Fields
from ...core.values.table import Row
from ..crs import wgs84
from ..qt import make_field
from .attributes import cell
from .layer_fields import fields_of
from .origin import credits_of, file_of, warning_of_other_layers
from .tables import TableFile, read_table
from .text_files import warning_of_mistyped_features, warning_of_skipped_rows

_ROWS_PER_TICK = 1000


@dataclass(frozen=True)
class Subset:
    """Which of a layer's features to read, beyond its own filter."""

    selected_only: bool = False
    expression: str = ""
    limit: int | None = None


class LayerSnapshot:
    def __init__(
        self, layer: QgsVectorLayer, subset: Subset, context: QgsCoordinateTransformContext
    ) -> None:
        """On the main thread."""
        self.name: str = layer.name()
        found = read_table(layer)
        if found and found.fault:
            raise InputError(found.fault)
        fields = found.table.fields if found else fields_of(layer)
        self.fields = Fields(fields.names, hxl=fields.hxl)
        #: The same fields with their types. Those of a file that we read ourselves hold text.
        self.typed_fields: list[QgsField] = (
            [make_field(name, str) for name in fields.names] if found else list(layer.fields())
        )
        #: The names that QGIS shows to whoever chooses a field.
        self._shown_names: list[str] = layer.fields().names()
        self.transform_context = QgsCoordinateTransformContext(context)
        self.file = file_of(layer)
        self.credits = credits_of(layer)
        #: For the data report.
        self.remarks = [*_remarks(layer, subset), *(found.remarks if found else ())]
        doubts = (warning_of_skipped_rows, warning_of_mistyped_features, warning_of_other_layers)
        self.warnings = list(found.warnings if found else filter(None, (d(layer) for d in doubts)))
        self._locate(layer, found, fields)

        self._subset = subset
        self._ids = frozenset(layer.selectedFeatureIds()) if subset.selected_only else None
        if subset.selected_only and not self._ids:
            message = tr(
                'Nothing is selected in layer "{layer}". Select features, or use the whole layer.'
            )
            raise InputError(message.format(layer=self.name))
        self._scopes = QgsExpressionContext(
            QgsExpressionContextUtils.globalProjectLayerScopes(layer)
        )
        self._features = QgsVectorLayerFeatureSource(layer)
        self._rows = self._chosen_rows(found.table.rows, layer) if found else None
        #: 0 where only reading can tell, as in an OpenStreetMap extract.
        self.count: int = len(self._ids) if self._ids else max(layer.featureCount(), 0)
        if self._rows is not None:
            self.count = len(self._rows)
        if subset.expression or subset.limit is not None:
            self.count = 0

    def _locate(self, layer: QgsVectorLayer, found: TableFile | None, fields: Fields) -> None:
        """Finds the columns that give a table's rows their geometry."""
        self.coordinates: CoordinateColumns | None = found.chosen_coordinates if found else None
        self.geometry_field = found.chosen_geometry if found else ""
        # To QGIS, a layer of geometry collections is not spatial, and has no CRS.
        is_spatial = layer.isSpatial() or QgsWkbTypes.isMultiType(layer.wkbType())
        typed = bool(found) or not is_spatial
        if typed and not self.coordinates and not self.geometry_field:
            self.geometry_field = geometry_column(fields)
            options = [] if self.geometry_field else coordinate_columns(fields)
            self.coordinates = next(iter(options), None)
            self.warnings += _warn_of_choice(self.name, options)
        #: It has no geometry of its own or in WKT. Typed coordinates may still place its rows.
        self.is_table: bool = typed and not self.geometry_field
        crs = layer.crs() if layer.isSpatial() else layer.dataProvider().crs()
        has_crs = not typed or (is_spatial and crs.isValid())
        self.crs = QgsCoordinateReferenceSystem(crs) if has_crs else wgs84()
        self.crs_is_assumed = not has_crs

    def _chosen_rows(self, rows: Sequence[Row], layer: QgsVectorLayer) -> Sequence[Row]:
        if not (self._ids or self._subset.expression or layer.subsetString()):
            return rows
        shown = {feature.id() for feature in layer.getFeatures(self._request([]))}
        chosen = shown & self._ids if self._ids else shown
        return [row for row in rows if row.id in chosen]

    def index_of(self, field: str) -> int:
        names = list(self.fields.names)
        for same, spelled in ((str, names), (word, names), (str, self._shown_names[: len(names)])):
            if same(field) in (known := [same(name) for name in spelled]):
                return known.index(same(field))
        message = tr('Layer "{layer}" has no field "{field}". Choose one of its fields: {fields}.')
        said = message.format(layer=self.name, field=field, fields=listed(names, most=20))
        raise InputError(said)

    def features(self, indices: Sequence[int], progress: Progress) -> Iterator[QgsFeature]:
        """With at least the attributes at these indices filled in."""
        names = self.coordinates.names if self.coordinates else filter(None, [self.geometry_field])
        placing = [self.index_of(name) for name in names]
        if self._rows is None:
            features = self._chosen(self._request([*indices, *placing]), progress)
        else:
            features = _as_features(self._rows, progress)
        if placing:
            features = (self._placed(feature, placing) for feature in features)
        return islice(features, self._subset.limit)

    def _request(self, indices: Sequence[int]) -> QgsFeatureRequest:
        request = QgsFeatureRequest().setSubsetOfAttributes(list(indices))
        if self._subset.expression:
            request.setFilterExpression(self._subset.expression).setExpressionContext(self._scopes)
        return request

    def _placed(self, feature: QgsFeature, placing: Sequence[int]) -> QgsFeature:
        cells = [cell(feature.attribute(index)) for index in placing]
        if not self.coordinates:
            wkt = re.sub(r"(?i)^SRID=\d+;", "", text(cells[0]))
            feature.setGeometry(QgsGeometry.fromWkt(wkt))
        elif place := self.coordinates.place(cells):
            feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(*place)))
        return feature

    def _chosen(self, request: QgsFeatureRequest, progress: Progress) -> Iterator[QgsFeature]:
        # A selection is picked out here, as not every format can fetch features by id.
        features = self._features.getFeatures(request)
        found = 0
        try:
            for row, feature in enumerate(features):
                if row % _ROWS_PER_TICK == 0:
                    progress.tick(found / self.count if self.count else None)
                if self._ids is None or feature.id() in self._ids:
                    found += 1
                    yield feature
                    if self._ids and found == len(self._ids):
                        return
        finally:
            features.close()  # or Windows keeps the file locked


def _warn_of_choice(layer: str, options: Sequence[CoordinateColumns]) -> Iterator[str]:
    if len(options) > 1 and not options[0].is_plain:
        message = tr(
            'Layer "{layer}" has several sets of coordinates, and is placed by {used}. To use '
            'others, such as {other}, call them "lon" and "lat".'
        )
        used, other = (listed([f'"{name}"' for name in each.names]) for each in options[:2])
        yield message.format(layer=layer, used=used, other=other)


def _as_features(rows: Sequence[Row], progress: Progress) -> Iterator[QgsFeature]:
    for number, row in enumerate(rows):
        if number % _ROWS_PER_TICK == 0:
            progress.tick(number / len(rows))
        feature = QgsFeature(row.id)
        feature.setAttributes(list(row.cells))
        yield feature


def _remarks(layer: QgsVectorLayer, subset: Subset) -> list[str]:
    """What makes the features read differ from those in the layer's file."""
    remarks = []
    for expression in filter(None, (layer.subsetString(), subset.expression)):
        message = tr('Layer "{layer}" is filtered by: {filter}')
        remarks.append(message.format(layer=layer.name(), filter=expression))
    if subset.selected_only:
        message = tr('Only the selected features of layer "{layer}" are used: {count}.')
        remarks.append(
            message.format(layer=layer.name(), count=whole(layer.selectedFeatureCount()))
        )
    if layer.isModified():
        remarks.append(tr('Unsaved edits of layer "{layer}" are used.').format(layer=layer.name()))
    return remarks
