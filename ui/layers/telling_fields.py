"""Which fields must be read, though nobody chose them, as they may rule a road out."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.util.progress import Progress
from ...core.values.access import VEHICLE_KEYS
from ...core.values.cells import word
from ...core.values.column import FieldValues
from ...core.values.status_fields import StatusTable, is_named_as_status, may_hold_status
from ...core.values.vehicle_limits import is_conditional_access, limited_by
from .attributes import cell
from .layer_snapshot import LayerSnapshot


def may_tell(name: str, meanings: StatusTable) -> bool:
    return may_hold_status(name) or meanings.names(name) or is_conditional_access(name)


def telling_fields(source: LayerSnapshot, meanings: StatusTable) -> list[str]:
    """Any text may report damage. Numbers tell something only under a name that says what."""
    numeric = {field.name() for field in source.typed_fields if field.isNumeric()}
    return [
        name
        for name in source.fields.names
        if (name not in numeric and (may_tell(name, meanings) or word(name) == "railway"))
        or meanings.names(name)
        or is_named_as_status(name)
        or limited_by(name)
        or word(name) in (*VEHICLE_KEYS, "locked")
    ]


def read_columns(
    source: LayerSnapshot, fields: Sequence[str], progress: Progress
) -> tuple[list[int], list[FieldValues]]:
    """Each feature's id, and its values in these fields."""
    indices = [source.index_of(field) for field in fields]
    ids, rows = [], []
    for feature in source.features(indices, progress):
        ids.append(feature.id())
        rows.append([cell(feature.attribute(index)) for index in indices])
    return ids, [
        FieldValues(source.name, field, values) for field, values in zip(fields, zip(*rows))
    ]
