"""Which features of a layer of closures shut a road, where it lists open ones too."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np

from ..model.report import Note, Topic
from ..util.arrays import Array
from ..util.progress import Progress
from ..util.text import tr, whole
from . import status_words
from .attributes import attributes_of
from .cells import Cell, word
from .column import FieldValues
from .flags import ACCESS_NAMES, flag
from .road_classes import KIND_FIELDS, is_railway
from .status import Status, is_unmistakable, read_status
from .status_fields import Statuses, StatusTable

_IN_FORCE = ("active", "is_active", "activo", "activa", "vigente", "actif", "ativo", "ativa")


def closing_rows(
    layer: str, count: int, columns: Sequence[FieldValues], table: StatusTable, progress: Progress
) -> tuple[Array, list[Note]]:
    """By row. A feature that says nothing, or nothing that is understood, is a closure."""
    table = table.with_defaults(dict.fromkeys(status_words.ENDED, "open"))
    statuses = Statuses.read(attributes_of(columns, lambda name: True, progress), count, table)
    status = statuses.of_rows.copy()
    for column in columns:
        status[(status == 0) & column.read(partial(_says_open, column.field))] = Status.OPEN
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


def _says_open(field: str, value: Cell) -> bool:
    """In ways that only a list of closures has. A drawn map may have no field but a name."""
    if word(field) in _IN_FORCE:
        return flag(value) is False
    if word(field) in ACCESS_NAMES.split():
        return flag(value) is True
    return is_unmistakable(value) and read_status(value) is Status.OPEN
