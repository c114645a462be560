"""The layer behind a feature source parameter.

Processing's own sources read the live layer, which may be removed during a run, and they abort
at the first invalid geometry. So we take the layer, and copy it as the panel does.
"""

from __future__ import annotations

from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
)

from ...core.util.errors import InputError
from ...core.util.text import tr
from ..layers.layer_snapshot import Subset
from ..layers.text_files import open_text_file, why_unopened
from .base import Parameters

_OSM_SUFFIXES = (".pbf", ".osm")


def source_layer(
    algorithm: QgsProcessingAlgorithm,
    parameters: Parameters,
    context: QgsProcessingContext,
    role: str,
) -> tuple[QgsMapLayer | None, Subset]:
    key = role.upper()
    value, subset = parameters.get(key), Subset()
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        limit = value.featureLimit if value.featureLimit >= 0 else None
        expression = getattr(value, "filterExpression", "")  # since QGIS 3.32
        value, subset = value.source, Subset(value.selectedFeaturesOnly, expression, limit)
    if isinstance(value, QgsMapLayer):
        return value, subset
    named = algorithm.parameterAsString({key: value}, key, context)
    if not named:
        return None, subset
    # QGIS would open an extract's first layer, which is its points.
    if role == "roads" and named.lower().endswith(_OSM_SUFFIXES):
        value = f"{named}|layername=lines"
    if role == "population_raster":
        layer = algorithm.parameterAsRasterLayer({key: value}, key, context)
    elif (layer := algorithm.parameterAsVectorLayer({key: value}, key, context)) is None:
        layer = open_text_file(named)
    if layer is None:
        message = tr('"{source}" cannot be opened as a layer for "{role}". Check its name or path.')
        label = algorithm.parameterDefinition(key).description()
        raise InputError(why_unopened(named) or message.format(source=named, role=label))
    return layer, subset
