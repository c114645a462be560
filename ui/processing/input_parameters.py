"""The parameters for the input layers, their fields, and how their values are read."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterMatrix,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ...core.model.report import Note, Topic
from ...core.util.text import tr, translatable
from ...core.values.hazards import HAZARD_CLASSES
from ...core.values.road_classes import CLASS_SPEEDS
from ...core.values.tags import holds_tags
from ..layers.class_tables import flat_table, meanings_from, table_from
from ..layers.guess import guess_fields
from ..layers.input_snapshot import TOPICS, InputSnapshot
from ..layers.inputs import Inputs
from ..layers.roles import CHOICES, FIELDS, LAYERS, STATUS_TABLE, TABLES, Shape
from .base import Algorithm, Parameters
from .setting_parameters import setting_value
from .source_layers import source_layer
from .supply_parameters import (
    add_clicked_sources,
    add_fleet_rows,
    add_previous,
    read_supply,
    supply_values,
)
from .typed_lists import ids_from, ids_text, points_from, points_text

GUESS_FIELDS = "GUESS_FIELDS"
STATUS_MEANINGS = "STATUS_MEANINGS"
_TYPES = {
    Shape.POINT: QgsProcessing.SourceType.TypeVectorPoint,
    Shape.LINE: QgsProcessing.SourceType.TypeVectorLine,
    Shape.POLYGON: QgsProcessing.SourceType.TypeVectorPolygon,
    Shape.TABLE: QgsProcessing.SourceType.TypeVector,
}
#: Each table's usual rows, and the highest number that it may hold.
_TABLE_ROWS = {"class_speeds": (CLASS_SPEEDS, 200), "hazard_classes": (HAZARD_CLASSES, 1)}
_SITE_IDS = translatable(
    "Feature ids of the candidate sites or, without those, of the population: 3, 17, 42."
)
#: Label, help, how it is read and how it is written.
_LISTS: dict[str, tuple[str, str, Any, Any]] = {
    "required_sites": (translatable("Required sites"), _SITE_IDS, ids_from, ids_text),
    "excluded_sites": (translatable("Ruled-out sites"), _SITE_IDS, ids_from, ids_text),
    "closure_points": (
        translatable("Closed places"),
        translatable("Each shuts the nearest road. Longitude,latitude: 34.85,-19.83; 34.87,-19.84"),
        points_from,
        points_text,
    ),
}


def add_inputs(algorithm: Algorithm) -> None:
    """A parameter for everything in `Inputs`."""
    for role in LAYERS:
        add_layer(algorithm, role, [name for name in FIELDS if FIELDS[name].layer == role])
        if role == "depot":
            add_clicked_sources(algorithm)
        elif role == "fleet":
            add_fleet_rows(algorithm)
    add_previous(algorithm)
    add_reading_rules(algorithm, [*CHOICES, *TABLES])
    headers = [tr(header) for header in STATUS_TABLE.headers]
    statuses = QgsProcessingParameterMatrix(
        STATUS_MEANINGS, tr(STATUS_TABLE.label), headers=headers, optional=True
    )
    algorithm.add(statuses, tr(STATUS_TABLE.help), advanced=True)
    for name, (label, help, _, _) in _LISTS.items():
        parameter = QgsProcessingParameterString(name.upper(), tr(label), optional=True)
        algorithm.add(parameter, tr(help), advanced=True)


def input_values(inputs: Inputs) -> Parameters:
    """The parameters that `read_sources` reads as these inputs."""
    values: Parameters = {name: getattr(inputs, name) or None for name in (*LAYERS, *FIELDS)}
    if isinstance(QgsProject.instance().mapLayer(inputs.population), QgsRasterLayer):
        values |= {"population": None, "population_raster": inputs.population}
    for role in inputs.selected_only:
        if values[role]:
            values[role] = QgsProcessingFeatureSourceDefinition(values[role], True)
    values |= {name: int(getattr(inputs, name)) for name in CHOICES}
    values |= {
        name: flat_table({**_TABLE_ROWS[name][0], **getattr(inputs, name)}) for name in TABLES
    }
    values |= {name: write(getattr(inputs, name)) for name, (*_, write) in _LISTS.items()}
    values |= supply_values(inputs)
    if inputs.clicked_sources:
        values["depot"] = None
    values[STATUS_MEANINGS] = flat_table(inputs.status_meanings) or None
    values[GUESS_FIELDS] = False
    return {name.upper(): value for name, value in values.items()}


def add_layer(algorithm: Algorithm, role: str, fields: Sequence[str]) -> None:
    layer = LAYERS[role]
    if layer.shapes == (Shape.RASTER,):
        raster = QgsProcessingParameterRasterLayer(role.upper(), tr(layer.label), optional=True)
        algorithm.add(raster, tr(layer.help))
        return
    types = [_TYPES[shape] for shape in layer.shapes if shape in _TYPES]
    if role in ("population", "depot"):  # it may be a table of longitudes and latitudes
        types = [QgsProcessing.SourceType.TypeVector]
    optional = layer.optional or role in ("depot", "population")  # a place or a raster may stand in
    source = QgsProcessingParameterFeatureSource(
        role.upper(), tr(layer.label), types, optional=optional
    )
    algorithm.add(source, tr(layer.help))
    for name in fields:
        field = FIELDS[name]
        parameter = QgsProcessingParameterField(
            name.upper(), tr(field.label), parentLayerParameterName=role.upper(), optional=True
        )
        algorithm.add(parameter, tr(field.help), advanced=not field.main)


def add_reading_rules(algorithm: Algorithm, names: Sequence[str]) -> None:
    """Whether to guess fields, and these of CHOICES and TABLES."""
    guess = QgsProcessingParameterBoolean(GUESS_FIELDS, tr("Guess the fields left empty"), True)
    algorithm.add(guess, tr("The log says what was guessed. Off: an empty field means none."))
    for name in names:
        if choice := CHOICES.get(name):
            options = [tr(option) for option in choice.choices]
            menu = QgsProcessingParameterEnum(
                name.upper(), tr(choice.label), options, defaultValue=0
            )
            algorithm.add(menu, tr(choice.help), advanced=True)
        else:
            table = TABLES[name]
            matrix = QgsProcessingParameterMatrix(
                name.upper(),
                tr(table.label),
                headers=[tr(header) for header in table.headers],
                defaultValue=flat_table(_TABLE_ROWS[name][0]),
                optional=True,
            )
            algorithm.add(matrix, tr(table.help), advanced=True)


def read_sources(
    algorithm: Algorithm, parameters: Parameters, context: QgsProcessingContext
) -> InputSnapshot:
    """From those of the input parameters that the algorithm has. On the main thread."""
    inputs = _read_inputs(algorithm, parameters, context)
    layers, subsets, notes = {}, {}, []
    for role in _declared(algorithm, LAYERS):
        if role == "depot" and inputs.clicked_sources:
            continue
        layer, subsets[role] = source_layer(algorithm, parameters, context, role)
        layers[role] = layer
        if role == "depot" and _means_selected_depot(parameters, layer):
            subsets[role] = replace(subsets[role], selected_only=True)
        may_guess = algorithm.parameterAsBoolean(parameters, GUESS_FIELDS, context)
        if may_guess and isinstance(layer, QgsVectorLayer):
            guessed = _guesses(algorithm, inputs, role, layer)
            unused = {name: guessed.pop(name) for name in list(guessed) if FIELDS[name].called}
            notes += [_unused_note(layer, name, field) for name, field in unused.items()]
            inputs = replace(inputs, **guessed)
            notes += [_guess_note(role, layer, guessed)] if guessed else []
    sources = InputSnapshot.from_layers(inputs, layers, subsets, context.transformContext())
    return replace(sources, notes=[*notes, *sources.notes])


def _declared(algorithm: Algorithm, names: Mapping[str, Any]) -> list[str]:
    return [name for name in names if algorithm.parameterDefinition(name.upper())]


def _read_inputs(
    algorithm: Algorithm, parameters: Parameters, context: QgsProcessingContext
) -> Inputs:
    values: dict[str, Any] = read_supply(algorithm, parameters, context)
    for name in _declared(algorithm, FIELDS):
        values[name] = algorithm.parameterAsString(parameters, name.upper(), context)
    for name in _declared(algorithm, CHOICES):
        values[name] = setting_value(algorithm, parameters, context, name, getattr(Inputs, name))
    for name in _declared(algorithm, TABLES):
        usual, maximum = _TABLE_ROWS[name]
        flat = algorithm.parameterAsMatrix(parameters, name.upper(), context)
        table = table_from(flat, tr(TABLES[name].label), maximum)
        values[name] = {row: number for row, number in table.items() if usual.get(row) != number}
    if algorithm.parameterDefinition(STATUS_MEANINGS):
        flat = algorithm.parameterAsMatrix(parameters, STATUS_MEANINGS, context)
        values["status_meanings"] = meanings_from(flat, tr(STATUS_TABLE.label))
    for name in _declared(algorithm, _LISTS):
        label, _, read, _ = _LISTS[name]
        given = parameters.get(name.upper())
        if isinstance(given, (list, tuple, set, frozenset)):  # as a script would give them
            values[name] = read(";".join(str(item).strip("()[]") for item in given), tr(label))
        else:
            typed = algorithm.parameterAsString(parameters, name.upper(), context)
            values[name] = read(typed, tr(label))
    return Inputs(**values)


def _means_selected_depot(parameters: Parameters, layer: Any) -> bool:
    """Scripts for a single depot pick it by selecting it. The data report says so."""
    several = parameters.get("YIELD_FIELD") or parameters.get("FLEET")
    if several or not isinstance(layer, QgsVectorLayer):
        return False
    return layer.selectedFeatureCount() == 1 and layer.featureCount() != 1


def _guesses(
    algorithm: Algorithm, inputs: Inputs, role: str, layer: QgsVectorLayer
) -> dict[str, Any]:
    """For the empty fields only, and none that would undo or reuse a field that was given."""
    given = {getattr(inputs, name) for name in FIELDS if FIELDS[name].layer == role}
    given = {field for field in given if not holds_tags(field)}
    guessed = guess_fields(role, layer)
    if inputs.speed_field:
        guessed.pop("minutes_field", None)
    return {
        name: guessed[name]
        for name in _declared(algorithm, guessed)
        if guessed[name] and guessed[name] not in given and not getattr(inputs, name)
    }


def _unused_note(layer: QgsVectorLayer, name: str, field: str) -> Note:
    message = tr(
        'Field "{field}" of layer "{layer}" is not used. To use it, choose it as "{role}".'
    )
    said = message.format(field=field, layer=layer.name(), role=tr(FIELDS[name].label))
    return Note(Topic.SITES, said, warning=True)


def _guess_note(role: str, layer: QgsVectorLayer, guessed: Mapping[str, str]) -> Note:
    pairs = "; ".join(f'{tr(FIELDS[name].label)} = "{field}"' for name, field in guessed.items())
    said = tr('Fields guessed in layer "{layer}": {fields}.').format(
        layer=layer.name(), fields=pairs
    )
    return Note(TOPICS.get(role, Topic.SITES), said)
