"""One layer as it stood when a run began, readable on any thread whatever happens to the layer."""

from __future__ import annotations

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
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)

from ...core.util.errors import InputError
from ...core.util.progress import Progress
from ...core.util.text import listed, tr, whole
from ...core.values.field_names import Fields
from .origin import credits_of, file_of
from .text_files import UNREADABLE, advice_on, legible

_ROWS_PER_TICK = 1000


@dataclass(frozen=True)
class Subset:
    """Which of a layer's features to read, beyond its own filter."""

    selected_only: bool = False
    expression: str = ""
    limit: int | None = None


class Source:
    def __init__(
        self, layer: QgsVectorLayer, subset: Subset, context: QgsCoordinateTransformContext
    ) -> None:
        """On the main thread."""
        self.name: str = layer.name()
        read = layer if subset.expression else legible(layer)
        self.fields = Fields(read.fields().names())
        #: The same fields, as QGIS shows them to whoever chooses one.
        self._shown_names: list[str] = layer.fields().names()
        self.crs = QgsCoordinateReferenceSystem(layer.crs())
        self.transform_context = QgsCoordinateTransformContext(context)
        self.is_table: bool = not layer.isSpatial()
        self.file = file_of(layer)
        self.credits = credits_of(layer)
        self.remarks = _remarks(layer, subset)
        if read is not layer:
            message = tr(
                'Layer "{layer}" is not in UTF-8, and is read as Windows-1252. If its names look '
                "wrong, set its encoding under Layer Properties > Source."
            )
            self.remarks.append(message.format(layer=self.name))
        self._subset = subset
        self._ids = frozenset(layer.selectedFeatureIds()) if subset.selected_only else None
        if subset.selected_only and not self._ids:
            message = tr(
                'Nothing is selected in layer "{layer}". Select features, or use the whole layer.'
            )
            raise InputError(message.format(layer=self.name))
        #: 0 where only reading can tell, as in an OpenStreetMap extract.
        self.count: int = len(self._ids) if self._ids else max(layer.featureCount(), 0)
        if subset.expression or subset.limit is not None:
            self.count = 0
        self._scopes = QgsExpressionContext(
            QgsExpressionContextUtils.globalProjectLayerScopes(layer)
        )
        self._features = QgsVectorLayerFeatureSource(read)

    def index_of(self, field: str) -> int:
        names = list(self.fields.names)
        for same, spelled in ((str, names), (str, self._shown_names), (str.lower, names)):
            if same(field) in (known := [same(name) for name in spelled]):
                return known.index(same(field))
        message = tr('Layer "{layer}" has no field "{field}". Choose one of its fields: {fields}.')
        said = message.format(layer=self.name, field=field, fields=listed(names, most=20))
        raise self.refusal(said)

    def refusal(self, message: str) -> InputError:
        """The true cause is often in how a text file was saved."""
        decoded = UNREADABLE not in "".join(self.fields.names)
        advice = advice_on(self.file, decoded) if self.file else ""
        return InputError(f"{message} {advice}".strip())

    def features(self, indices: Sequence[int], progress: Progress) -> Iterator[QgsFeature]:
        """With only the attributes at these indices filled in."""
        request = QgsFeatureRequest().setSubsetOfAttributes(list(indices))
        if self._subset.expression:
            request.setFilterExpression(self._subset.expression).setExpressionContext(self._scopes)
        return islice(self._chosen(request, progress), self._subset.limit)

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
