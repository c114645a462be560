"""Tells the plugin's output from the user's layers, so that it is never taken for an input."""

from __future__ import annotations

from qgis.core import QgsMapLayer, QgsVectorLayer

_MARK = "relief_tours/output"
#: Our tables, when they are opened straight from their file.
_OUR_COLUMNS = (
    {"plan", "site"},
    {"plan", "truck"},
    {"path", "minutes", "hazard"},
    {"rank", "kind", "cut_off_m"},
)


def mark_as_ours(layer: QgsMapLayer) -> None:
    layer.setCustomProperty(_MARK, True)


def is_ours(layer: QgsMapLayer) -> bool:
    """A plan, a list of faults or the like."""
    if layer.customProperty(_MARK, False):
        return True
    columns = set(layer.fields().names()) if isinstance(layer, QgsVectorLayer) else set()
    return any(ours <= columns for ours in _OUR_COLUMNS)
