"""The values in a layer that look like statuses, for the user to say what they mean."""

from __future__ import annotations

from qgis.core import QgsProject, QgsVectorLayer

from ...core.util.progress import Progress
from ...core.values.attributes import attributes_of
from ...core.values.cells import is_blank, text
from ...core.values.column import FieldValues
from ...core.values.status import Status
from ...core.values.status_fields import Statuses, StatusTable, is_named_as_status, table_key
from .attributes import cell
from .layer_snapshot import LayerSnapshot, Subset
from .telling_fields import read_columns, telling_fields

#: The panel must not wait for a whole country's roads.
_MOST_ROWS = 10_000
_MOST_VALUES = 40


def status_values(layer: QgsVectorLayer, chosen: str = "") -> dict[str, Status | None]:
    """By "field=value", how each is read unless the user says otherwise. On the main thread."""
    source = LayerSnapshot(
        layer, Subset(limit=_MOST_ROWS), QgsProject.instance().transformContext()
    )
    unaided = StatusTable({})
    fields = list(dict.fromkeys([*filter(None, [chosen]), *telling_fields(source, unaided)]))
    ids, columns = read_columns(source, fields, Progress())
    if len(ids) == _MOST_ROWS:  # the one fallen bridge may come later
        columns = [_with_rare_values(column, layer, chosen) for column in columns]
    count = max((len(column.values) for column in columns), default=0)
    attributes = attributes_of(columns, lambda name: True, Progress())
    found: dict[str, Status | None] = {}
    for reading in Statuses.read(attributes, count, unaided, chosen).readings:
        values = dict.fromkeys([*sorted(reading.doubts, key=text), *reading.meanings])
        for value in [value for value in values if not is_blank(value)][:_MOST_VALUES]:
            status = None if value in reading.doubts else reading.meanings[value]
            found[table_key(reading.column.field, value)] = status
    return found


def _with_rare_values(column: FieldValues, layer: QgsVectorLayer, chosen: str) -> FieldValues:
    index = layer.fields().lookupField(column.field)
    if index < 0 or not (column.field == chosen or is_named_as_status(column.field)):
        return column
    rare = map(cell, layer.uniqueValues(index, _MOST_VALUES))
    return FieldValues(column.layer, column.field, [*column.values, *rare])
