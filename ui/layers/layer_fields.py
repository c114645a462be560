"""A layer's fields under their true names."""

from __future__ import annotations

from functools import cache

from qgis.core import QgsFeatureRequest, QgsVectorLayer

from ...core.values.cells import Cell
from ...core.values.field_names import Fields
from .attributes import cell
from .tables import read_table

_SAMPLE_ROWS = 2000


def fields_of(layer: QgsVectorLayer) -> Fields:
    """In the layer's order, also where QGIS has misread a file's header. On the main thread."""
    if found := read_table(layer, preview=True):
        return found.table.fields

    @cache
    def sample(name: str) -> list[Cell]:
        request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
        request.setSubsetOfAttributes([name], layer.fields()).setLimit(_SAMPLE_ROWS)
        return [cell(feature[name]) for feature in layer.getFeatures(request)]

    return Fields(layer.fields().names(), sample)
