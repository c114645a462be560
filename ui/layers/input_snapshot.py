"""All the layers of a run, taken on the main thread before the work begins."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsMapLayer,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ...core.model.failure import FailureModel
from ...core.model.report import Note, Topic
from ...core.util.errors import InputError
from ...core.util.text import listed, tr
from ...core.values.field_names import is_no_quantity
from ...core.values.tags import holds_tags
from ..crs import check_has_crs
from ..rasters import RasterSource
from .hazard_record import failure_model, hazard_notes
from .inputs import Inputs
from .layer_fields import fields_of
from .layer_snapshot import LayerSnapshot, Subset
from .origin import file_of, warning_of_other_layers
from .roles import FIELDS, LAYERS, NETWORK_FIELDS, Shape
from .shapes import has_lines, shape_of
from .text_files import is_wide_json, open_text_file

TOPICS = {
    "roads": Topic.ROADS,
    "closures": Topic.ROADS,
    "population": Topic.PEOPLE,
    "affected_area": Topic.PEOPLE,
    "fleet": Topic.PLANS,
}
_QUANTITIES = (
    "hazard_field",
    "speed_field",
    "minutes_field",
    "population_field",
    "yield_field",
    "capacity_field",
    "fixed_litres_field",
)


@dataclass(frozen=True)
class InputSnapshot:
    inputs: Inputs
    #: By the keys of LAYERS. A layer that was not given is absent.
    layers: Mapping[str, LayerSnapshot]
    notes: Sequence[Note] = ()
    population_raster: RasterSource | None = None
    failure_model: FailureModel | None = None

    @classmethod
    def from_inputs(cls, inputs: Inputs, project: QgsProject) -> InputSnapshot:
        return cls._from_project(inputs, project, tuple(LAYERS))

    @classmethod
    def for_roads(cls, inputs: Inputs, project: QgsProject) -> InputSnapshot:
        """For checking the network, which a doubt about hazards or minutes must not stop."""
        unused: dict[str, Any] = {name: "" for name in FIELDS if name not in NETWORK_FIELDS}
        return cls._from_project(replace(inputs, **unused), project, ("roads",))

    @classmethod
    def _from_project(
        cls, inputs: Inputs, project: QgsProject, roles: Sequence[str]
    ) -> InputSnapshot:
        layers = {}
        for role in roles:
            if role == "depot" and inputs.clicked_sources:
                continue
            layer_id = getattr(inputs, role)
            layers[role] = project.mapLayer(layer_id)
            if layer_id and layers[role] is None:
                message = tr('The layer for "{role}" is no longer in the project. Choose another.')
                raise InputError(message.format(role=tr(LAYERS[role].label)))
        subsets = {role: Subset(selected_only=True) for role in inputs.selected_only}
        return cls.from_layers(inputs, layers, subsets, project.transformContext())

    @classmethod
    def from_layers(
        cls,
        inputs: Inputs,
        layers: Mapping[str, QgsVectorLayer | None],
        subsets: Mapping[str, Subset],
        context: QgsCoordinateTransformContext,
    ) -> InputSnapshot:
        """`layers` has a key for each role that the work needs; the ids in `inputs` are unused."""
        sources = {}
        layers, raster, notes = _without_raster(layers)
        for role, given in layers.items():
            if given is None:
                _refuse_if_needed(role)
                continue
            layer = _readable(given)
            _check_kind(role, layer)
            subset = subsets.get(role, Subset())
            source = sources[role] = LayerSnapshot(layer, subset, context)
            if role != "fleet":
                _check_fields(role, layer, source, inputs)
            topic = TOPICS.get(role, Topic.SITES)
            notes += [Note(topic, remark) for remark in source.remarks]
            doubts = [*source.warnings, *_unlikely_fields(role, layer, inputs)]
            notes += [Note(topic, doubt, warning=True) for doubt in doubts if doubt]
        notes += hazard_notes(layers["roads"], inputs.hazard_field)
        return cls(
            inputs, sources, notes, raster, failure_model(layers["roads"], inputs.hazard_field)
        )

    @property
    def crs_wkt(self) -> str:
        """The roads' CRS, which outputs are written in."""
        return self.layers["roads"].crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)

    @property
    def files(self) -> list[Path]:
        """The files that must not be overwritten."""
        previous = [Path(self.inputs.previous)] if self.inputs.previous else []
        return [*(source.file for source in self.all if source.file), *previous]

    @property
    def all(self) -> list[LayerSnapshot | RasterSource]:
        return [*self.layers.values(), *filter(None, [self.population_raster])]


def _without_raster(
    layers: Mapping[str, QgsMapLayer | None],
) -> tuple[dict[str, QgsMapLayer | None], RasterSource | None, list[Note]]:
    """The vector layers, and the raster that is the population or that spreads its zones."""
    vectors = dict(layers)
    notes: list[Note] = []
    raster, population = vectors.pop("population_raster", None), vectors.get("population")
    if isinstance(population, QgsRasterLayer):
        raster, population = population, raster
    if raster is None:
        return vectors, None, notes
    if population is None or shape_of(population) is not Shape.POLYGON:
        vectors.pop("population", None)
        if population not in (None, raster):
            message = tr('The people come from the raster "{raster}". Layer "{layer}" is not used.')
            said = message.format(raster=raster.name(), layer=population.name())
            notes.append(Note(Topic.PEOPLE, said, warning=True))
    return vectors, RasterSource(raster), notes


def _readable(layer: QgsVectorLayer) -> QgsVectorLayer:
    """Itself or, for GeoJSON that QGIS could not open for its encoding, a copy."""
    file = None if layer.isValid() else file_of(layer)
    copy = open_text_file(str(file)) if file and is_wide_json(file) else None
    return layer if copy is None else copy


def _refuse_if_needed(role: str) -> None:
    if role == "depot":
        raise InputError(
            tr('There is no source. Under "Sources", choose a layer or click on the map.')
        )
    if not LAYERS[role].optional:
        raise InputError(tr('Choose a layer for "{role}".').format(role=tr(LAYERS[role].label)))


def _check_kind(role: str, layer: QgsVectorLayer) -> None:
    shapes = LAYERS[role].shapes
    if not isinstance(layer, QgsVectorLayer):
        message = tr('"{role}" needs a vector layer, which "{layer}" is not. Choose another.')
    elif not layer.isValid():
        message = tr('Layer "{layer}" cannot be read. Repair its data source, or choose another.')
    elif (
        role == "fleet"
        or shape_of(layer) in (*shapes, None)
        or (Shape.LINE in shapes and has_lines(layer))
    ):
        return
    elif Shape.LINE in shapes:
        message = tr('"{role}" needs lines, and layer "{layer}" has none. Choose a layer of lines.')
    elif shapes == (Shape.POLYGON,):
        message = tr('"{role}" needs polygons, and layer "{layer}" has none. Choose another.')
    else:
        message = tr('"{role}" needs points or polygons, but "{layer}" has lines. Choose another.')
    said = message.format(role=tr(LAYERS[role].label), layer=layer.name())
    raise InputError(f"{said} {warning_of_other_layers(layer)}".strip())


def _check_fields(role: str, layer: QgsVectorLayer, source: LayerSnapshot, inputs: Inputs) -> None:
    """Refuse now what would be refused after reading half a million roads."""
    is_geojson = layer.storageType() == "GeoJSON"
    if source.is_table and not source.coordinates and is_geojson:
        message = tr(
            'Layer "{layer}" has no geometry that can be read. In GeoJSON, coordinates must be '
            "numbers without quotation marks."
        )
        raise InputError(message.format(layer=source.name))
    if source.is_table and not source.coordinates:
        message = tr(
            'Layer "{layer}" has no geometry, and no columns of coordinates among these: '
            '{fields}. Call them "lon" and "lat". If they are not in degrees, add the file with '
            '"Add Delimited Text Layer" and choose their CRS.'
        )
        fields = listed(source.fields.names, most=20)
        raise InputError(message.format(layer=source.name, fields=fields))
    check_has_crs(source.crs, source.name)
    for name, field in FIELDS.items():
        if field.layer == role and getattr(inputs, name):
            source.index_of(getattr(inputs, name))
    uncounted = role == "population" and not inputs.population_field
    if uncounted and (choices := fields_of(layer).quantities()):
        message = tr(
            'Which field of layer "{layer}" counts the people? Choose it under "Head count". '
            "These hold numbers: {fields}."
        )
        raise InputError(message.format(layer=source.name, fields=listed(choices)))


def _unlikely_fields(role: str, layer: QgsVectorLayer, inputs: Inputs) -> Iterator[str]:
    """A slip in a list of fields gives numbers that read well, and plans that look right."""
    chosen = {name: getattr(inputs, name) for name in _QUANTITIES if FIELDS[name].layer == role}
    keys = [layer.fields().at(index).name() for index in layer.primaryKeyAttributes()]
    for name, field in chosen.items():
        if not field or holds_tags(field):
            continue
        other = next(other for other in chosen if chosen[other] == field)
        if other != name:
            message = tr(
                'In layer "{layer}", field "{field}" is chosen both as "{other}" and as "{role}". '
                "Check which it is."
            )
        elif field in keys or is_no_quantity(field):
            message = tr(
                'In layer "{layer}", field "{field}" is chosen as "{role}", but seems to hold ids '
                "or coordinates. Check the choice."
            )
        else:
            continue
        labels = {"role": tr(FIELDS[name].label), "other": tr(FIELDS[other].label)}
        yield message.format(layer=layer.name(), field=field, **labels)
