"""Reads the road layer."""

from __future__ import annotations

import numpy as np

from ...core.model.area import Roads
from ...core.model.report import Note, Topic
from ...core.network.barriers import barred_bridges, with_barriers
from ...core.planning.limits import MAX_ROADS, check_counts
from ...core.util.arrays import Array, offsets_of
from ...core.util.errors import InputError
from ...core.util.lines import Lines
from ...core.util.progress import Progress
from ...core.util.text import tr, whole
from ...core.values.attributes import attributes_of
from ...core.values.cells import Cell
from ...core.values.column import FieldValues
from ...core.values.road_lines import not_roads, railway_structures
from ...core.values.road_table import RoadTable
from ...core.values.status import Status
from ...core.values.status_fields import Statuses, StatusTable, may_hold_status
from ..wkb import VERTEX_BYTES
from .attributes import cell
from .barriers import BARRIERS_FIELD, read_barriers
from .coordinates import check_not_degrees, to_lonlat
from .input_snapshot import InputSnapshot
from .inputs import Inputs
from .layer_snapshot import LayerSnapshot
from .roles import FIELDS
from .shapes import line_vertices
from .telling_fields import may_tell, telling_fields


def read_roads(
    sources: InputSnapshot, progress: Progress, timed: bool = True
) -> tuple[Roads, list[Note]]:
    """The roads, and what reading them found. On any thread. Speeds are read only if `timed`."""
    source, inputs = sources.layers["roads"], sources.inputs
    check_counts(roads=source.count)
    fields, signs = _fields_by_role(source, inputs), source.fields.signs_of_other_lines()
    meanings = StatusTable(inputs.status_meanings)
    telling = telling_fields(source, meanings)
    wanted = [*fields.values(), *signs, *telling]
    ids, columns, lines, owners = _read_features(source, wanted, progress.part(0, 0.8))
    features = len(ids)

    classes = columns[fields["class"]].or_tag("highway") if "class" in fields else None
    marks = [columns[field] for field in signs]
    dropped = not_roads(features, classes, list(columns.values()), marks, inputs.class_speeds)
    if classes is not None:
        dropped |= railway_structures(classes, dropped, lines, owners)
    kept = np.flatnonzero(~dropped[owners] & _is_finite(lines))
    if not len(kept):
        raise InputError(_no_roads(source, bool(dropped.any())))
    rows, row_of_line = np.unique(owners[kept], return_inverse=True)
    lineless = np.setdiff1d(np.flatnonzero(~dropped), rows)
    notes = _count_notes(source, features, int(dropped.sum()), len(lineless))
    notes += _stray_closures(
        [columns[field] for field in telling], np.setdiff1d(np.arange(features), owners), meanings
    )
    if len(rows) < features:
        columns = {field: column.rows(rows.tolist()) for field, column in columns.items()}
    table = _table(len(rows), columns, fields, telling, meanings, progress)
    lines = lines.take(kept)
    check_not_degrees(lines.lonlat, source)
    lines = Lines(to_lonlat(lines.lonlat, source, progress), lines.offsets)
    progress.tick(0.9)

    drivable = table.drivable(inputs.class_speeds)
    values = {
        "drivable": drivable,
        **(table.timing(drivable, inputs.class_speeds, inputs.decimal_mark) if timed else {}),
        "direction": table.directions(inputs.oneway_letters, bool(source.fields.first("fclass"))),
        "hazard": table.hazards(inputs.hazard_scale, inputs.hazard_classes),
        "closed": table.closed(),
        **table.limits(),
        **table.descriptions(),
        "ids": ids[rows],
    }
    by_line = {k: np.asarray(v)[row_of_line] for k, v in values.items() if v is not None}
    roads = Roads(lines, **by_line)
    if not roads.drivable.any():
        raise InputError(_no_roads(source, by_class=True))
    barriers, barrier_notes = read_barriers(sources, columns.get(BARRIERS_FIELD), progress)
    roads, barred = with_barriers(roads, barriers.plus(barred_bridges(roads)), progress)
    if barred:
        message = tr("Barriers on the roads that stop trucks, or limit their size: {count}.")
        barrier_notes.append(Note(Topic.ROADS, message.format(count=whole(barred))))
    progress.tick(1)
    return roads, [*notes, *table.notes, *barrier_notes]


def _table(
    count: int,
    columns: dict[str, FieldValues],
    fields: dict[str, str],
    telling: list[str],
    meanings: StatusTable,
    progress: Progress,
) -> RoadTable:
    by_role = {role: columns[field] for role, field in fields.items()}
    chosen = {
        by_role[role].field: by_role[role] for role in ("closed", "access") if role in by_role
    }
    distinct = {**{field: columns[field] for field in telling}, **chosen}.values()
    attributes = attributes_of(
        distinct, lambda name: name in chosen or may_tell(name, meanings), progress
    )
    return RoadTable(count, by_role, attributes, meanings, progress)


def _stray_closures(columns: list[FieldValues], rows: Array, meanings: StatusTable) -> list[Note]:
    """Of these rows without a line, such as a point on a fallen bridge, some may say "closed"."""
    strays = [column.rows(rows.tolist()) for column in columns]
    attributes = attributes_of(strays, may_hold_status, Progress())
    count = (Statuses.read(attributes, len(rows), meanings).of_rows == Status.CLOSED).sum()
    if not count:
        return []
    message = tr(
        'Layer "{layer}" has features that say "closed" but are no lines, and may shut no road: '
        '{count}. Give them as "Closures".'
    )
    return [Note(Topic.ROADS, message.format(layer=strays[0].layer, count=whole(count)), True)]


def _fields_by_role(source: LayerSnapshot, inputs: Inputs) -> dict[str, str]:
    fields = {
        name.removesuffix("_field"): getattr(inputs, name)
        for name, role in FIELDS.items()
        if role.layer == "roads"
    }
    fields["junction"] = source.fields.first("junction") or source.fields.tags
    return {role: field for role, field in fields.items() if field}


def _read_features(
    source: LayerSnapshot, fields: list[str], progress: Progress
) -> tuple[Array, dict[str, FieldValues], Lines, Array]:
    """Each feature's id and values; each line, still in the layer's CRS, and its feature's row."""
    indices = {field: source.index_of(field) for field in fields}
    values: dict[int, list[Cell]] = {index: [] for index in indices.values()}

    ids: list[int] = []
    parts: list[bytes] = []
    part_counts: list[int] = []
    for feature in source.features(list(values), progress):
        ids.append(feature.id())
        if len(ids) > MAX_ROADS:
            check_counts(roads=len(ids))
        for index, column in values.items():
            column.append(cell(feature.attribute(index)))
        vertices = line_vertices(feature.geometry())
        parts += vertices
        part_counts.append(len(vertices))

    xy = np.frombuffer(b"".join(parts), float).reshape(-1, 2)
    lines = Lines(xy, offsets_of([len(part) // VERTEX_BYTES for part in parts]))
    columns = {
        field: FieldValues(source.name, source.fields.names[index], values[index])
        for field, index in indices.items()
    }
    owners = np.repeat(np.arange(len(ids)), np.array(part_counts, int))
    return np.array(ids, np.int64), columns, lines, owners


def _is_finite(lines: Lines) -> Array:
    faults_before = offsets_of(np.asarray(~np.isfinite(lines.lonlat).all(axis=1)))
    return np.diff(faults_before[lines.offsets]) == 0


def _count_notes(source: LayerSnapshot, features: int, others: int, empty: int) -> list[Note]:
    message = tr('Features read from "{layer}": {count}.')
    notes = [Note(Topic.ROADS, message.format(layer=source.name, count=whole(features)))]
    if others:
        message = tr("Lines left out as railways, rivers, planned roads and the like: {count}.")
        notes.append(Note(Topic.ROADS, message.format(count=whole(others))))
    if empty:
        message = tr("Points, areas and features with no line to them, dropped: {count}.")
        notes.append(Note(Topic.ROADS, message.format(count=whole(empty))))
    return notes


def _no_roads(source: LayerSnapshot, by_class: bool) -> str:
    if by_class:
        message = tr(
            'Layer "{layer}" has no road that a truck may drive. Check its "Road class" and '
            '"Access" fields and the "Speeds by road class", or choose another layer.'
        )
    else:
        message = tr('Layer "{layer}" has no lines. Check its filter, or choose another layer.')
    return message.format(layer=source.name)
