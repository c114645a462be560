"""The hazard inside each polygon of a map, from a field of values or classes, or one for all."""

from __future__ import annotations

import re
from collections.abc import Mapping

import numpy as np

from ..model.report import Note
from ..util.arrays import Array
from ..util.errors import InputError
from ..util.text import listed, tr
from ..values.cells import Cell, is_blank, text, word
from ..values.column import Column
from ..values.flags import flag
from ..values.hazards import class_hazard, hazard_number
from ..values.numbers import readings, small_number
from .assumptions import Assumptions, DepthUnit, Quantity
from .estimate import note, warning
from .quantities import NO_DATA_BELOW, hazard_of, vet

_NAMED = {
    Quantity.DEPTH: "depth|^prof|hauteur|calado|dalam",
    Quantity.INTENSITY: "mmi|intensi",
    Quantity.PERCENT: "pct|percent|porcent|pourcent",
}


def named_quantity(field: str) -> Quantity | None:
    return next((kind for kind, words in _NAMED.items() if re.search(words, word(field))), None)


def zone_hazards(
    column: Column, classes: Mapping[str, float], assumed: Assumptions
) -> tuple[Array, list[Note]]:
    """[polygon, 2]: for a plain road and for a bridge, NaN where unknown. And how it was read."""
    chances, numbers, unknown = _sort_values(column, classes, assumed)
    if not (chances or numbers):
        message = tr(
            'In layer "{layer}", field "{field}" has no usable value: {values}. Choose another '
            'field or none, or give each value a chance under "Hazards by class".'
        )
        raise InputError(column.say(message, unknown))
    notes = []
    hazards = {value: (chance, chance) for value, chance in chances.items()}
    if chances:
        pairs = [f"{text(v)} = {chances[v]:g}" for v in sorted(chances, key=chances.__getitem__)]
        message = tr('Assumed: in layer "{layer}", the values of "{field}" stand for {classes}.')
        notes.append(note(column.say(message, classes=listed(pairs, most=12))))
    if numbers:
        quantity, values = assumed.polygon_values, np.array(list(numbers.values()))
        notes += vet(values, quantity, f"{column.layer}: {column.field}", assumed)
        both = [hazard_of(values, quantity, bridge, assumed) for bridge in (False, True)]
        hazards.update(zip(numbers, zip(*both)))
        if named_quantity(column.field) not in (None, quantity):
            message = tr('Field "{field}" was read as "{quantity}", which its name does not suit.')
            notes.append(warning(column.say(message, quantity=assumed.choice("polygon_values"))))
    if unknown:
        message = tr(
            'Polygons of unknown hazard: {count}. Their "{field}" is {values}. Correct them, or '
            'add them to "Hazards by class".'
        )
        notes.append(warning(column.say(message, unknown)))
    return np.array(column.read(lambda value: hazards.get(value, (np.nan, np.nan)))), notes


def _sort_values(
    column: Column, classes: Mapping[str, float], assumed: Assumptions
) -> tuple[dict[Cell, float], dict[Cell, float], list[Cell]]:
    """Values that stand for a chance, numbers of the chosen quantity, and the rest."""
    chances, numbers, unknown = {}, {}, []
    codes = {small_number(name): chance for name, chance in classes.items()}
    least = NO_DATA_BELOW if assumed.polygon_values is Quantity.DEPTH else 0
    for value in column.counts:
        number = None if isinstance(value, bool) else hazard_number(value)
        if number is None:
            chance = class_hazard(value, classes)
            if chance is None and not is_blank(value) and flag(value) is not None:
                chance = assumed.inside_hazard if flag(value) else assumed.outside_hazard
        elif "%" in text(value):
            chance = number / 100 if 0 <= number <= 100 else None
        else:
            chance = codes.get(number)
            # "1,200" millimetres may be one or a thousand.
            doubtful = assumed.depth_unit is DepthUnit.MILLIMETRES and readings(value).differ
            if chance is None and number >= least and not doubtful:
                numbers[value] = number
                continue
        if chance is None:
            unknown.append(value)
        else:
            chances[value] = chance
    return chances, numbers, unknown
