"""A feature's attributes as plain values."""

from __future__ import annotations

import json
from functools import cache
from typing import Any

from qgis.core import QgsFeatureRequest, QgsVectorLayer
from qgis.PyQt.QtCore import QVariant

from ...core.values.cells import Cell
from ...core.values.field_names import Fields

_PLAIN = frozenset({str, int, bool, type(None)})
_SAMPLE_ROWS = 2000


def cell(value: Any) -> Cell:
    """NULL and NaN become None; lists, maps and dates become text, as a CSV would have them."""
    kind = type(value)
    if kind in _PLAIN:
        return value
    if kind is QVariant:
        return None
    if kind is float:
        return value if value == value else None
    if kind is dict:
        return json.dumps(value, default=str, ensure_ascii=False)
    return value.toString() if hasattr(value, "toString") else str(value)


def fields_of(layer: QgsVectorLayer) -> Fields:
    """For guessing, on the main thread."""

    @cache
    def sample(name: str) -> list[Cell]:
        request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
        request.setSubsetOfAttributes([name], layer.fields()).setLimit(_SAMPLE_ROWS)
        return [cell(feature[name]) for feature in layer.getFeatures(request)]

    return Fields(layer.fields().names(), sample)
