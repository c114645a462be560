"""The project's likeliest layers and fields for each input."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import QgsMapLayer, QgsProject, QgsRasterLayer, QgsVectorLayer

from ...core.values.cells import word
from ...core.values.field_names import Fields
from ...core.values.head_count_field import is_vague_head_count
from ..own_layers import is_ours
from .inputs import Inputs
from .layer_fields import fields_of
from .roles import FIELDS, LAYERS
from .shapes import shape_of

#: What the layer for each input tends to be called.
_CALLED = {
    "roads": "road|street|highway|edges|network|(^|_)(vias?|red|rutas?|routes?|jalan)(_|$)|calle"
    "|carretera|estrada",
    "population": "pop|poblac|village|settlement|places|origins|census|censo|camps?(_|$)|towns",
    "affected_area": "area_?of_?interest|^aoi$|affected_area|(area|zona)_afectada|zone_sinistree",
    "depot": "depot|deposito|water_source|^sources$|^fuentes$|treatment_plant|filling_point",
    "candidates": "candidat|tank_sites|^sites$",
    "tanks_in_use": "tanks_in_use|existing_tanks|current_tanks",
    "closures": "closure|road_?block|(closed|blocked)_roads|roads_(closed|blocked)"
    "|cierres|bloqueos",
}
_PEOPLE_RASTERS = "pop|poblac|(^|_)ppp(_|$)|landscan|hrsl"
_OTHER_LINES = "river|water|rail|contour|boundar|admin|coast|fault|multilinestrings|rios?(_|$)"


def guess_fields(role: str, layer: QgsMapLayer) -> dict[str, str]:
    """Every field of `Inputs` that belongs to this one of LAYERS; "" where none is likely."""
    fields = fields_of(layer) if isinstance(layer, QgsVectorLayer) else Fields([])
    roles = [name for name, field in FIELDS.items() if field.layer == role]
    return {
        name: fields.first(FIELDS[name].called) if FIELDS[name].called else fields.guess(name)
        for name in roles
    }


def guess_inputs(project: QgsProject) -> Inputs:
    """Of equally likely layers, the one that is highest in the layer panel."""
    listed = [node.layer() for node in project.layerTreeRoot().findLayers()]
    free = [
        layer
        for layer in listed
        if isinstance(layer, QgsVectorLayer) and layer.isValid() and not is_ours(layer)
    ]
    guessed: dict[str, Any] = {}
    # Those known only by their names go first, so that "closed roads" are not the roads.
    for role in (
        "closures",
        "affected_area",
        "tanks_in_use",
        "depot",
        "roads",
        "population",
        "candidates",
    ):
        fitting = [layer for layer in free if shape_of(layer) in LAYERS[role].shapes]
        scores = [_likelihood(role, layer) for layer in fitting]
        if scores and max(scores) > 0:
            best = fitting[scores.index(max(scores))]
            free.remove(best)
            guessed |= {role: best.id(), **guess_fields(role, best)}
    rasters = [layer.id() for layer in listed if _is_population_raster(layer)]
    if rasters and not guessed.get("population_field"):
        guessed |= {"population": rasters[0], "population_name_field": ""}
    return Inputs(**guessed)


def _is_population_raster(layer: QgsMapLayer) -> bool:
    is_file = isinstance(layer, QgsRasterLayer) and layer.providerType() == "gdal"
    return is_file and bool(re.search(_PEOPLE_RASTERS, word(layer.name())))


def _likelihood(role: str, layer: QgsVectorLayer) -> int:
    """Above 0 if the layer may be offered for this role."""
    name = word(layer.name())
    score = 2 if re.search(_CALLED[role], name) else 0
    fields = fields_of(layer)
    if role == "roads":
        if not score and re.search(_OTHER_LINES, name):
            return 0
        # A hazard tool's output is the same roads with more known about them.
        return (
            score
            + 1
            + 3 * bool(fields.guess("class_field"))
            + 6 * bool(fields.guess("hazard_field"))
        )
    if role == "population" and (head_count := fields.guess("population_field")):
        return score + (1 if is_vague_head_count(head_count) else 4)
    return score
