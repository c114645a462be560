"""The names of the sources in a layer, for choosing among them before a run."""

from __future__ import annotations

from qgis.core import QgsCoordinateTransformContext, QgsVectorLayer

from ...core.util.errors import InputError
from ...core.util.progress import Progress
from ...core.values import cells
from .attributes import cell
from .layer_snapshot import LayerSnapshot, Subset

#: More are a layer of wells or villages that was chosen by mistake.
MOST_SOURCES = 50


def source_names(layer: QgsVectorLayer, context: QgsCoordinateTransformContext) -> dict[int, str]:
    """By feature id. Nothing for a layer that cannot be read: the run will say why."""
    try:
        source = LayerSnapshot(layer, Subset(limit=MOST_SOURCES), context)
    except InputError:
        return {}
    field = source.fields.guess("candidate_name_field")
    indices = [source.index_of(field)] if field else []
    return {
        feature.id(): cells.name(cell(feature.attribute(indices[0]))) if indices else ""
        for feature in source.features(indices, Progress())
    }
