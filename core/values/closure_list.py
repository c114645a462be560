"""Which features of a layer of closures shut a road, where it lists open ones too."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..model.report import Note, Topic
from ..util.arrays import Array
from ..util.progress import Progress
from ..util.text import tr, whole
from .attributes import attributes_of
from .cells import word
from .column import FieldValues
from .road_classes import KIND_FIELDS, is_railway
from .status import Status
from .status_fields import Statuses, StatusTable


def closing_rows(
    layer: str, count: int, columns: Sequence[FieldValues], table: StatusTable, progress: Progress
) -> tuple[Array, list[Note]]:
    """By row. A feature that says nothing, or nothing that is understood, is a closure."""
    statuses = Statuses.read(attributes_of(columns, lambda name: True, progress), count, table)
    status = statuses.of_rows
    damaged = np.isin(status, (Status.POSSIBLY_DAMAGED, Status.DAMAGED))
    # "Bridge damaged" may be why a road is closed, unless the layer tells the two apart.
    tells_apart = (status == Status.OPEN).any() or any(
        {Status.CLOSED} < set(reading.meanings.values()) for reading in statuses.readings
    )
    # In a survey of all roads, one that was not seen is not closed.
    unseen = (status == Status.UNKNOWN) & tells_apart
    closes = (status != Status.OPEN) & ~(damaged & tells_apart) & ~unseen
    railway = np.zeros(count, bool)
    for column in columns:
        if word(column.field) in KIND_FIELDS.split():
            railway |= (status != 0) & column.read(is_railway)

    spared = (Status.OPEN, Status.POSSIBLY_DAMAGED, Status.DAMAGED) if tells_apart else ()
    notes = [*statuses.notes((Status.CLOSED, *spared)), *statuses.warnings(all_closed=True)]
    for rows, is_warning, message in (
        (
            ~closes | railway,
            not (closes & ~railway).any(),
            tr('Features of "{layer}" that are not closed roads, and shut nothing: {count}.'),
        ),
        (
            damaged & ~closes & ~railway,
            True,
            tr(
                'Features of "{layer}" that are damaged but not closed: {count}. Trucks may drive '
                'there, at no added hazard. To shut them, say so under "Road status values".'
            ),
        ),
    ):
        if rows.any():
            said = message.format(layer=layer, count=whole(rows.sum()))
            notes.append(Note(Topic.ROADS, said, is_warning))
    return closes & ~railway, notes
