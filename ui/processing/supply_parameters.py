"""The parameters for clicked sources, typed trucks, and the plan that is on the ground."""

from __future__ import annotations

import json
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFile,
    QgsProcessingParameterMatrix,
    QgsProcessingParameterNumber,
    QgsProcessingParameterPoint,
    QgsProcessingParameterString,
)

from ...core.util.errors import InputError
from ...core.util.text import tr, translatable
from ...core.values import cells
from ...core.values.amounts import read_amounts
from ...core.values.column import FieldValues
from ...core.values.conventions import DecimalMark
from ...core.values.fleet_table import fleet_rows
from ..crs import wgs84
from ..layers.attributes import cell
from ..layers.inputs import ClickedSource, Inputs, LonLat
from .base import Algorithm, Parameters
from .saved_plan import as_written, result_filter
from .typed_lists import points_from, points_text

_NUMBER = QgsProcessingParameterNumber.Type
#: Each table's label, and the header of each of its columns.
_TABLES = {
    "SOURCE_POINTS": (
        translatable("Or several sources' places"),
        {
            "lon": translatable("Longitude"),
            "lat": translatable("Latitude"),
            "litres": translatable("Litres a day"),
            "name": translatable("Name"),
        },
    ),
    "FLEET_ROWS": (
        translatable("Or the trucks, typed in"),
        {
            "litres": translatable("Litres"),
            "count": translatable("Trucks"),
            "name": translatable("Name"),
            "source": translatable("Source"),
        },
    ),
}


def add_clicked_sources(algorithm: Algorithm) -> None:
    point = QgsProcessingParameterPoint("DEPOT_POINT", tr("Or a source's place"), optional=True)
    algorithm.add(point, tr("A point on the map, in place of the sources' layer."))
    litres = QgsProcessingParameterNumber(
        "SOURCE_LITRES", tr("Its litres a day (0: no limit)"), _NUMBER.Double, 0, True, 0
    )
    litres.setMetadata({"widget_wrapper": {"decimals": 0}})
    algorithm.add(litres, tr("For that point, or for each source of a layer without such a field."))
    _add_table(algorithm, "SOURCE_POINTS", tr("In WGS 84 degrees. Empty litres mean no limit."))


def add_fleet_rows(algorithm: Algorithm) -> None:
    _add_table(algorithm, "FLEET_ROWS", tr("A row for each size of truck, in place of a layer."))


def add_previous(algorithm: Algorithm) -> None:
    file = QgsProcessingParameterFile(
        "PREVIOUS", tr("Previous plans"), optional=True, fileFilter=result_filter()
    )
    algorithm.add(file, tr("An earlier result. The tanks of its plan keep their numbers."), True)
    number = QgsProcessingParameterNumber(
        "PREVIOUS_PLAN", tr("Number of the previous plan"), _NUMBER.Integer, -1, True, -1
    )
    algorithm.add(number, tr("The one that is on the ground. -1 takes the suggested one."), True)
    # How the panel hands over the plan in use, whose file may be gone.
    standing = QgsProcessingParameterString("STANDING", tr("Plan in use"), optional=True)
    standing.setFlags(standing.flags() | QgsProcessingParameterDefinition.Flag.FlagHidden)
    algorithm.add(standing)


def supply_values(inputs: Inputs) -> Parameters:
    """The parameters that `read_supply` reads as these inputs."""
    place = inputs.depot_point
    return {
        "DEPOT_POINT": f"{points_text([place])} [EPSG:4326]" if place else None,
        "SOURCE_LITRES": inputs.source_litres,
        "SOURCE_POINTS": [value for row in inputs.source_points for value in row] or None,
        "FLEET_ROWS": [value for row in inputs.fleet_rows for value in row] or None,
        "PREVIOUS": inputs.previous or None,
        "PREVIOUS_PLAN": inputs.previous_plan,
        "STANDING": json.dumps(inputs.to_dict()["standing"]) if inputs.standing else None,
    }


def read_supply(
    algorithm: Algorithm, parameters: Parameters, context: QgsProcessingContext
) -> dict[str, Any]:
    """By their names in `Inputs`. Nothing for an algorithm that only reads roads."""
    if not algorithm.parameterDefinition("DEPOT_POINT"):
        return {}
    trucks = _columns(algorithm, parameters, context, "FLEET_ROWS")
    previous = algorithm.parameterAsFile(parameters, "PREVIOUS", context)
    values = {
        "depot_point": _depot_point(algorithm, parameters, context),
        "source_litres": algorithm.parameterAsDouble(parameters, "SOURCE_LITRES", context),
        "source_points": _source_points(_columns(algorithm, parameters, context, "SOURCE_POINTS")),
        "fleet_rows": fleet_rows(trucks, DecimalMark.AUTOMATIC),
        "previous": previous and str(as_written(previous)),
        "previous_plan": algorithm.parameterAsInt(parameters, "PREVIOUS_PLAN", context),
    }
    if standing := algorithm.parameterAsString(parameters, "STANDING", context):
        values["standing"] = Inputs.from_dict({"standing": json.loads(standing)}).standing
    if values["previous_plan"] > 0 and not values["previous"]:
        message = tr('Plan {number} of which result? Choose its file under "Previous plans".')
        raise InputError(message.format(number=values["previous_plan"]))
    return values


def _add_table(algorithm: Algorithm, key: str, help: str) -> None:
    label, headers = _TABLES[key]
    table = QgsProcessingParameterMatrix(
        key, tr(label), headers=[tr(header) for header in headers.values()], optional=True
    )
    algorithm.add(table, help, advanced=True)


def _columns(
    algorithm: Algorithm, parameters: Parameters, context: QgsProcessingContext, key: str
) -> dict[str, FieldValues]:
    label, headers = _TABLES[key]
    flat = [cell(value) for value in algorithm.parameterAsMatrix(parameters, key, context)]
    width = len(headers)
    rows = [(flat[at : at + width] + [None] * width)[:width] for at in range(0, len(flat), width)]
    rows = [row for row in rows if any(map(cells.text, row))]
    return {
        name: FieldValues(tr(label), tr(header), [row[index] for row in rows])
        for index, (name, header) in enumerate(headers.items())
    }


def _source_points(columns: dict[str, FieldValues]) -> tuple[ClickedSource, ...]:
    refusal = tr('"{layer}" has {values} for "{field}". Give a number, or nothing for no limit.')
    yields = read_amounts(columns["litres"], DecimalMark.AUTOMATIC, refusal)
    clicked = []
    for lon, lat, litres, name in zip(
        columns["lon"].values, columns["lat"].values, yields, columns["name"].values
    ):
        typed = ",".join(cells.text(degrees).replace(",", ".") for degrees in (lon, lat))
        [place] = points_from(typed, columns["lon"].layer)
        clicked.append(ClickedSource(*place, litres or 0.0, cells.name(name)))
    return tuple(clicked)


def _depot_point(
    algorithm: Algorithm, parameters: Parameters, context: QgsProcessingContext
) -> LonLat | None:
    if parameters.get("DEPOT_POINT") in (None, ""):
        return None
    point = algorithm.parameterAsPoint(parameters, "DEPOT_POINT", context, wgs84())
    if not (abs(point.x()) <= 360 and abs(point.y()) <= 90):
        raise InputError(
            tr(
                "The source's place is not a longitude and latitude. Give its CRS too, as in "
                '"695000,7806000 [EPSG:32736]".'
            )
        )
    return point.x(), point.y()
