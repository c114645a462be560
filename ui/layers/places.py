"""Reads a layer of points, zones or table rows as one named place for each feature."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...core.model.area import DEPOT_SITE, label
from ...core.model.report import Note, Topic
from ...core.util.arrays import Array
from ...core.util.progress import Progress
from ...core.util.text import listed, tr, whole
from ...core.values import cells
from ...core.values.cells import Cell
from ...core.values.column import Column
from ...core.values.numbers import small_number
from .attributes import cell
from .coordinates import to_lonlat
from .shapes import one_point
from .source import Source
from .text_files import UNREADABLE

#: Stands in for the one feature id that would be taken for the depot's.
_INSTEAD_OF_DEPOT = -(2**31)


@dataclass(frozen=True, eq=False)
class Places:
    ids: list[int]
    lonlat: Array
    names: list[str]
    columns: dict[str, Column]
    notes: list[Note]

    @property
    def labels(self) -> list[str]:
        return list(map(label, self.names, self.ids))


class _Row(NamedTuple):
    id: int
    xy: tuple[float, float] | None
    values: dict[str, Cell]

    @property
    def name(self) -> str:
        return cells.name(self.values.get("name"))


def site_id(feature_id: int) -> int:
    return _INSTEAD_OF_DEPOT if feature_id == DEPOT_SITE else feature_id


def read_places(
    source: Source,
    fields: Mapping[str, str],
    topic: Topic,
    check_count: Callable[[int], None],
    progress: Progress,
) -> Places:
    """`fields` gives the field for each column wanted; the one for "name" names the places."""
    check_count(source.count)
    wanted = dict(fields)
    if source.is_table:
        wanted |= dict(zip(("lon", "lat"), source.fields.lon_lat() or ()))
    indices = {key: source.index_of(field) for key, field in wanted.items() if field}
    rows = []
    for feature in source.features(list(indices.values()), progress):
        values = {key: cell(feature.attribute(index)) for key, index in indices.items()}
        xy = _typed_place(values) if source.is_table else one_point(feature.geometry())
        if xy or not values or not cells.is_filler(values.values()):
            rows.append(_Row(site_id(feature.id()), xy, values))
            check_count(len(rows))
    # Ties go to the earlier site, so the order must not depend on how the layer is read.
    rows.sort(key=lambda row: (row.id < 0, abs(row.id)))

    placed = [row for row in rows if row.xy]
    columns = {
        key: Column(source.name, source.fields.names[index], [row.values[key] for row in placed])
        for key, index in indices.items()
    }
    return Places(
        [row.id for row in placed],
        to_lonlat(np.array([row.xy for row in placed], float).reshape(-1, 2), source, progress),
        [row.name for row in placed],
        columns,
        _notes(source, rows, topic),
    )


def _typed_place(values: Mapping[str, Cell]) -> tuple[float, float] | None:
    lon, lat = small_number(values["lon"]), small_number(values["lat"])
    return None if lon is None or lat is None else (lon, lat)


def _notes(source: Source, rows: list[_Row], topic: Topic) -> list[Note]:
    notes = []
    if source.is_table:
        lon, lat = source.fields.lon_lat() or ("", "")
        message = tr('Layer "{layer}" is placed by "{lon}" and "{lat}", taken as WGS 84 degrees.')
        notes.append(Note(topic, message.format(layer=source.name, lon=lon, lat=lat)))
    if nowhere := [_described(row) for row in rows if not row.xy]:
        message = tr(
            'Features of layer "{layer}" that have no usable location, and are left out '
            "({count}): {names}. Give them a point, or coordinates in decimal degrees."
        )
        said = message.format(
            layer=source.name, count=whole(len(nowhere)), names=listed(nowhere, most=50)
        )
        notes.append(Note(topic, said, warning=True))
    if garbled := [row.name for row in rows if UNREADABLE in row.name]:
        message = tr(
            'Names in layer "{layer}" have unreadable letters: {names}. Set its encoding '
            '(often Windows-1252) under Layer Properties > Source, or save it as "CSV UTF-8".'
        )
        said = message.format(layer=source.name, names=listed(garbled, most=3))
        notes.append(Note(topic, said, warning=True))
    return notes


def _described(row: _Row) -> str:
    name, people = label(row.name, row.id), cells.text(row.values.get("people"))
    return tr("{name} (people: {people})").format(name=name, people=people) if people else name
