"""Reads a layer of points, zones or table rows as one named place for each feature."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...core.model.area import DEPOT_SITE, label
from ...core.model.report import Note, Topic
from ...core.util.arrays import Array
from ...core.util.progress import Progress
from ...core.util.text import listed, tr, whole
from ...core.values import cells
from ...core.values.cells import Cell
from ...core.values.code_pages import is_garbled
from ...core.values.column import FieldValues
from ...core.values.table import says_total
from .attributes import cell
from .coordinates import to_lonlat
from .layer_snapshot import LayerSnapshot
from .shapes import one_point

#: Stands in for the one feature id that would be taken for the depot's.
_INSTEAD_OF_DEPOT = -(2**31)


class _Row(NamedTuple):
    id: int
    xy: tuple[float, float] | None
    values: dict[str, Cell]
    #: What a table has in its columns of coordinates.
    typed: str

    @property
    def name(self) -> str:
        return cells.name(self.values.get("name"))


@dataclass(frozen=True, eq=False)
class Places:
    ids: list[int]
    lonlat: Array
    names: list[str]
    columns: dict[str, FieldValues]
    notes: list[Note]
    #: The label and the values of each feature that has no usable location.
    unplaced: list[tuple[str, dict[str, Cell]]]

    @property
    def labels(self) -> list[str]:
        return list(map(label, self.names, self.ids))

    def take(self, rows: Sequence[int]) -> Places:
        return replace(
            self,
            ids=[self.ids[row] for row in rows],
            lonlat=self.lonlat[list(rows)],
            names=[self.names[row] for row in rows],
            columns={key: column.rows(rows) for key, column in self.columns.items()},
        )


def site_id(feature_id: int) -> int:
    return _INSTEAD_OF_DEPOT if feature_id == DEPOT_SITE else feature_id


def read_places(
    source: LayerSnapshot,
    fields: Mapping[str, str],
    topic: Topic,
    check_count: Callable[[int], None],
    progress: Progress,
) -> Places:
    """`fields` gives the field for each column wanted; the one for "name" names the places."""
    check_count(source.count)
    indices = {key: source.index_of(field) for key, field in fields.items() if field}
    placing = [source.index_of(n) for n in (source.coordinates.names if source.coordinates else ())]
    rows, totals = [], []
    for feature in source.features(list(indices.values()), progress):
        values = {key: cell(feature.attribute(index)) for key, index in indices.items()}
        xy = one_point(feature.geometry())
        typed = [] if xy else [cell(feature.attribute(index)) for index in placing]
        row = _Row(
            site_id(feature.id()), xy, values, ", ".join(filter(None, map(cells.text, typed)))
        )
        if not xy and says_total([cell(value) for value in feature.attributes()]):
            totals.append(row)
        elif xy or not (values or typed) or not cells.is_filler([*values.values(), *typed]):
            rows.append(row)
            check_count(len(rows))
    # Ties go to the earlier site, so the order must not depend on how the layer is read.
    rows.sort(key=lambda row: (row.id < 0, abs(row.id)))

    placed = [row for row in rows if row.xy]
    columns = {
        key: FieldValues(
            source.name, source.fields.names[index], [row.values[key] for row in placed]
        )
        for key, index in indices.items()
    }
    return Places(
        [row.id for row in placed],
        to_lonlat(np.array([row.xy for row in placed], float).reshape(-1, 2), source, progress),
        [row.name for row in placed],
        columns,
        _notes(source, rows, totals, topic),
        [(label(row.name, row.id), row.values) for row in rows if not row.xy],
    )


def _notes(source: LayerSnapshot, rows: list[_Row], totals: list[_Row], topic: Topic) -> list[Note]:
    notes = []
    if source.coordinates and source.crs_is_assumed:
        message = tr('Layer "{layer}" is placed by {fields}, taken as WGS 84 degrees.')
        fields = listed([f'"{name}"' for name in source.coordinates.names])
        notes.append(Note(topic, message.format(layer=source.name, fields=fields)))
    if totals:
        message = tr('Rows of totals in layer "{layer}", which are skipped: {names}.')
        names = listed([_described(row) for row in totals])
        notes.append(Note(topic, message.format(layer=source.name, names=names)))
    if nowhere := [_described(row) for row in rows if not row.xy]:
        message = tr(
            'Features of layer "{layer}" that have no usable location, and are left out '
            "({count}): {names}. Give them a point, or coordinates in decimal degrees."
        )
        said = message.format(
            layer=source.name, count=whole(len(nowhere)), names=listed(nowhere, most=50)
        )
        notes.append(Note(topic, said, warning=True))
    if garbled := [row.name for row in rows if is_garbled(row.name)]:
        message = tr(
            'Names in layer "{layer}" have unreadable letters: {names}. Choose the encoding of '
            "its file under Layer Properties > Source, or save the file in UTF-8."
        )
        said = message.format(layer=source.name, names=listed(garbled, most=3))
        notes.append(Note(topic, said, warning=True))
    return notes


def _described(row: _Row) -> str:
    name, people = label(row.name, row.id), cells.text(row.values.get("people"))
    if people:
        name = tr("{name} (people: {people})").format(name=name, people=people)
    return tr('{name} at "{typed}"').format(name=name, typed=row.typed) if row.typed else name
