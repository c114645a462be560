"""Which of a layer's lines are roads, and not rivers, fences or railways."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ..util.arrays import Array
from ..util.lines import Lines
from .cells import is_blank, word
from .column import FieldValues
from .flags import is_structure
from .overture import FLAGS_FIELD, has_flag
from .road_classes import (
    KIND_FIELDS,
    class_speed,
    is_bridge_class,
    is_no_road,
    is_tunnel_class,
    speed_table,
)

#: A value in one of these makes a line no road, unless it has a road's class too.
_OTHER_KINDS = ("railway", "waterway", "aerialway")
_UNBUILT_FLAGS = ("is_under_construction", "is_abandoned")


def not_roads(
    count: int,
    classes: FieldValues | None,
    columns: Sequence[FieldValues],
    signs: Sequence[FieldValues],
    class_speeds: Mapping[str, float],
) -> Array:
    """By row. One with a value in any of `signs` is a road only if it has a class."""
    table = speed_table(class_speeds)
    classed, dropped = np.zeros(count, bool), np.zeros(count, bool)
    if classes is not None:
        classed[:] = classes.read(lambda value: class_speed(value, table) is not None)
        dropped[:] = classes.read(lambda value: is_no_road(value, table))
        for row in np.flatnonzero(classes.read(is_blank)).tolist():
            dropped[row] = not all(is_blank(sign.values[row]) for sign in signs)
    for column in columns if not classed.all() else ():
        if word(column.field) in KIND_FIELDS.split():
            dropped |= ~classed & column.read(lambda value: is_no_road(value, table))
        elif word(column.field) in _OTHER_KINDS and classes is None:
            dropped |= column.read(is_structure)
    for column in columns:
        if word(column.field) == FLAGS_FIELD:
            dropped |= column.read(lambda v: has_flag(v, _UNBUILT_FLAGS))
    return dropped


def railway_structures(classes: FieldValues, dropped: Array, lines: Lines, rows: Array) -> Array:
    """By row: the bridges and tunnels, drawn as lines of their own, that carry no road.

    One of their ends lies on a line that is dropped, and on no road. `rows` gives each line's row.
    """
    found = np.zeros(len(dropped), bool)
    structure = np.array(classes.read(lambda v: is_bridge_class(v) or is_tunnel_class(v)), bool)
    if not (structure.any() and dropped.any()):
        return found
    places = lines.lonlat @ [1, 1j]
    row_of_vertex = np.repeat(rows, np.diff(lines.offsets))
    off_road = np.setdiff1d(
        places[dropped[row_of_vertex]], places[~(dropped | structure)[row_of_vertex]]
    )
    ends = np.column_stack([lines.offsets[:-1], lines.offsets[1:] - 1])
    found[rows[structure[rows] & np.isin(places[ends], off_road).any(axis=1)]] = True
    return found
