"""The hazard inside each polygon of a map, from a field of values or classes, or one for all."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ..model.report import Note
from ..util.arrays import Array
from ..util.errors import InputError
from ..util.text import listed, tr
from ..values.cells import Cell, is_blank, text, word
from ..values.column import FieldValues
from ..values.flags import flag
from ..values.hazards import class_hazard, hazard_number
from ..values.numbers import readings, small_number
from .assumptions import Assumptions, DepthUnit, Quantity
from .estimate import note, warning
from .quantities import HIGHEST, METRES_PER_UNIT, NO_DATA_BELOW, check_values, hazard_of
from .zone_values import Band, is_inside, read_band

_NAMED = {
    Quantity.DEPTH: "depth|^prof|hauteur|calado|dalam",
    Quantity.INTENSITY: "mmi|intensi",
    Quantity.PERCENT: "pct|percent|porcent|pourcent",
}
#: What tools that turn a raster into polygons call the cell's value, and other marks of a flood.
_MARKS_BACKGROUND = re.compile(
    r"dn|grid_?code|value|valor|valeur|class|(pixel|raster)_?val.*|band_?1|mask|wet|water|affected"
    r"|(is_)?(flood|inund|inond)[a-z]*"
)
_GRADES = re.compile(r"hazard|risk|amenaza|peligro|riesgo|alea|risque|prob|level|nivel|niveau")
_ID = re.compile(r"(.*_)?(object|[fgou])?id|index|level_0")
_MOST_CLASSES = 12
#: Lower numerals alone may number zones of any kind.
_SURELY_INTENSITY = 6


def named_quantity(field: str) -> Quantity | None:
    return next((kind for kind, words in _NAMED.items() if re.search(words, word(field))), None)


def with_inferred_quantity(
    column: FieldValues, classes: Mapping[str, float], assumed: Assumptions
) -> Assumptions:
    """Values in metres or in Roman numerals are no chances, though that is the default."""
    if assumed.polygon_values is not Quantity.PROBABILITY:
        return assumed
    unlisted = [value for value in column.counts if class_hazard(value, classes) is None]
    bands = [band for band in map(read_band, unlisted) if band]
    if any(band.unit == "m" for band in bands):
        return replace(assumed, polygon_values=Quantity.DEPTH)
    named = named_quantity(column.field) is Quantity.INTENSITY
    if any(band.unit == "MMI" and (named or band.top >= _SURELY_INTENSITY) for band in bands):
        return replace(assumed, polygon_values=Quantity.INTENSITY)
    return assumed


def uniform_hazards(
    layer: str, count: int, columns: Sequence[FieldValues], assumed: Assumptions
) -> tuple[Array, list[Note]]:
    """As `zone_hazards`, with no field chosen: one hazard for all but a dry background."""
    hazards = np.full((count, 2), assumed.inside_hazard)
    said = tr('Assumed: a road that touches a polygon of "{layer}" has a hazard of {h:g}.')
    notes = [note(said.format(layer=layer, h=assumed.inside_hazard))]
    backgrounds = []
    for column in columns:
        filled = [value for value in column.counts if not is_blank(value)]
        dry = [value for value in filled if is_inside(value) is False]
        name = word(column.field)
        tells_wet = _MARKS_BACKGROUND.fullmatch(name) or named_quantity(name) is not None
        is_grade = tells_wet or _GRADES.search(name)
        is_mixed = 0 < len(dry) < len(filled)
        may_be_mask = is_mixed and len(filled) <= _MOST_CLASSES and not _ID.fullmatch(name)
        # In a field of another name, 0 and "no" may say anything. Only words such as "dry" tell.
        if is_mixed and (tells_wet or all(flag(value) is None for value in dry)):
            backgrounds.append(column.read(dry.__contains__))
            message = tr(
                'In layer "{layer}", polygons whose "{field}" is {values} are taken as unaffected '
                'ground ({count}). If that is wrong, choose the field under "Value field".'
            )
            notes.append(warning(column.say(message, dry)))
        elif may_be_mask or (is_grade and (dry or len(set(map(word, filled))) > 1)):
            message = tr(
                'In layer "{layer}", field "{field}" has {values}, but all polygons are given one '
                'hazard. To tell them apart, choose it under "Value field".'
            )
            notes.append(warning(column.say(message, filled)))
    if backgrounds:
        hazards[np.all(backgrounds, axis=0)] = assumed.outside_hazard
    return hazards, notes


def zone_hazards(
    column: FieldValues, classes: Mapping[str, float], assumed: Assumptions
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
        notes += check_values(values, quantity, f"{column.layer}: {column.field}", assumed)
        both = [hazard_of(values, quantity, bridge, assumed) for bridge in (False, True)]
        hazards.update(zip(numbers, zip(*both)))
        if banded := [v for v in numbers if hazard_number(v) is None]:
            message = tr('In field "{field}", values such as {values} count by their worst end.')
            notes.append(note(column.say(message, banded)))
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
    column: FieldValues, classes: Mapping[str, float], assumed: Assumptions
) -> tuple[dict[Cell, float], dict[Cell, float], list[Cell]]:
    """Values that stand for a chance, numbers of the chosen quantity, and the rest."""
    chances, numbers, unknown = {}, {}, []
    codes = {small_number(name): chance for name, chance in classes.items()}
    least = NO_DATA_BELOW if assumed.polygon_values is Quantity.DEPTH else 0
    for value in column.counts:
        number = None if isinstance(value, bool) else hazard_number(value)
        if number is None:
            chance = class_hazard(value, classes)
            band = read_band(value) if chance is None else None
            if band and (top := _top(band, assumed)) is not None:
                numbers[value] = top
                continue
            inside = None if is_blank(value) else is_inside(value)
            if inside is not None and word(value) not in map(word, [*classes, "none"]):
                chance = assumed.inside_hazard if inside else assumed.outside_hazard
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


def _top(band: Band, assumed: Assumptions) -> float | None:
    """The worst that a band may hold, in the map's unit. None if it is of another quantity."""
    quantity = assumed.polygon_values
    if quantity is Quantity.DEPTH and band.unit in ("", "m"):
        metres = METRES_PER_UNIT[assumed.depth_unit]
        top = band.top / metres if band.unit else band.top
        return max(top, assumed.wading_depth_m / metres) if band.is_open else top
    if quantity is Quantity.INTENSITY and band.unit in ("", "MMI"):
        return band.top + (band.is_open and band.top < HIGHEST[quantity])
    if quantity in (Quantity.PROBABILITY, Quantity.PERCENT) and band.unit in ("", "%"):
        top = band.top / 100 * HIGHEST[quantity] if band.unit else band.top
        return max(top, HIGHEST[quantity]) if band.is_open else top
    return None
