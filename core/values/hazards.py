"""A field of hazards: chances from 0 to 1, percentages, or classes."""

from __future__ import annotations

import math
import re
import statistics
from collections.abc import Mapping

from ..model.report import Note, Topic
from ..util.errors import InputError
from ..util.text import listed, tr
from .cells import Cell, is_blank, text, word
from .column import FieldValues
from .conventions import HazardScale
from .numbers import small_number
from .status import Status, is_unmistakable, read_status

#: The chance that each class stands for: assumptions, which users can edit.
HAZARD_CLASSES: dict[str, float] = {
    "none": 0.0,
    "very_low": 0.05,
    "low": 0.1,
    "medium": 0.3,
    "high": 0.6,
    "very_high": 0.9,
    "possibly_damaged": 0.3,
    "damaged": 0.6,
}
_OTHER_NAMES = {
    "none": "safe ninguno ninguna nulo nula aucun nul",
    "very_low": "muy_bajo muy_baja muito_baixo muito_baixa tres_faible sangat_rendah",
    "low": "bajo baja baixo baixa faible rendah",
    "medium": "moderate med medio media moderado moderada moyen moyenne modere sedang",
    "high": "alto alta eleve elevee fort forte tinggi",
    "very_high": "extreme severe muy_alto muy_alta muito_alto muito_alta tres_eleve tres_fort "
    "sangat_tinggi",
}
_SAME_AS = {other: name for name, others in _OTHER_NAMES.items() for other in others.split()}
_NAMES_A_MEASURE = re.compile(r"depth|prof|intens|mmi|pga|pgv|height|_c?m$")
_NAMES_PERCENT = re.compile(r"pct|percent|porcent|pourcent|%")
#: Intensity scales end here, and so do most flood depths in metres and most class codes.
_HIGHEST_INTENSITY = 12
_Numbers = dict[Cell, float]


def class_hazard(value: Cell, changes: Mapping[str, float]) -> float | None:
    table = {**HAZARD_CLASSES, **{word(name): chance for name, chance in changes.items()}}
    chance = table.get(word(value), table.get(_SAME_AS.get(word(value), "")))
    if chance is None and is_unmistakable(value) and (status := read_status(value)):
        return {Status.OPEN: 0.0, Status.CLOSED: 1.0}.get(status, table.get(status.key))
    return chance


def hazard_number(value: Cell) -> float | None:
    """The number in a value, with or without a percent sign."""
    return small_number(value.strip().rstrip("%") if isinstance(value, str) else value)


def read_hazards(
    column: FieldValues, scale: HazardScale, changes: Mapping[str, float]
) -> tuple[list[float], list[Note]]:
    """Each row's chance, NaN where it is unknown, and how the field was read."""
    classes, signed, bare, unknown = _sort_values(column, changes)
    if unknown and not (classes or signed or bare):
        message = tr(
            'In layer "{layer}", field "{field}" has {values}, which are not hazards. Choose '
            'another field, give each a chance under "Hazards by class", or use a hazard tool.'
        )
        raise InputError(column.say(message, unknown))
    scale = scale or _own_scale(column, bare, has_signs=bool(signed))
    top = 100 if scale == HazardScale.PERCENT else 1
    chances = {v: n / top for v, n in bare.items()} | {v: n / 100 for v, n in signed.items()}
    if too_high := [value for value, chance in chances.items() if chance > 1]:
        message = tr(
            'In layer "{layer}", field "{field}" has {values}: more than certain. Correct the '
            'values or the "Hazard scale". Turn depths and intensities into chances with a '
            "hazard tool."
        )
        raise InputError(column.say(message, too_high))

    notes = []
    if bare and top == 1:
        notes.append(column.say(tr('Hazard is read from "{field}" on a scale of 0 to 1.')))
    if signed or (bare and top == 100):
        notes.append(column.say(tr('Hazard is read from "{field}" as percentages, 0 to 100.')))
    if classes:
        pairs = [f"{text(v)} = {classes[v]:g}" for v in sorted(classes, key=classes.__getitem__)]
        message = tr(
            'Hazard is read from "{field}" as classes: {classes}. These chances are assumptions; '
            'change them under "Hazards by class".'
        )
        notes.append(column.say(message, classes=listed(pairs, most=12)))
    report = [Note(Topic.HAZARD, note) for note in notes]
    if unknown:
        message = tr(
            'In layer "{layer}", field "{field}" has values that count as an unknown hazard: '
            '{values} (roads: {count}). Correct them, or add them to "Hazards by class".'
        )
        report.append(Note(Topic.HAZARD, column.say(message, unknown), warning=True))
    chances |= classes
    return column.read(lambda value: chances.get(value, math.nan)), report


def _sort_values(
    column: FieldValues, changes: Mapping[str, float]
) -> tuple[_Numbers, _Numbers, _Numbers, list[Cell]]:
    """Classes, numbers with a percent sign, bare numbers, and what is none of those."""
    classes: _Numbers = {}
    signed: _Numbers = {}
    bare: _Numbers = {}
    unknown = []
    codes = {small_number(name): chance for name, chance in changes.items()}
    for value in column.counts:
        number = hazard_number(value)
        if number is None and (chance := class_hazard(value, changes)) is not None:
            classes[value] = chance
        elif number is not None and number in codes:
            classes[value] = codes[number]
        elif number is not None and number >= 0:
            (signed if isinstance(value, str) and "%" in value else bare)[value] = number
        elif not is_blank(value) and read_status(value) is not Status.UNKNOWN:
            unknown.append(value)
    # Python's exports write "None" for no value. It is the lowest class only beside other classes.
    if list(classes) == ["None"] and "none" not in map(word, changes):
        classes = {}
    return classes, signed, bare, unknown


def _own_scale(column: FieldValues, bare: _Numbers, has_signs: bool) -> HazardScale:
    name = word(column.field)
    above_one = [value for value, number in bare.items() if number > 1]
    if _NAMES_PERCENT.search(name):
        if not above_one and not has_signs and any(bare.values()):
            # A spreadsheet shows 35% and saves 0.35. Read as 0.35%, every road would seem safe.
            message = tr(
                'In layer "{layer}", field "{field}" is named as a percentage, but no value is '
                'above 1: it has {values}. Say which is meant under "Hazard scale".'
            )
            raise InputError(column.say(message, bare))
        return HazardScale.PERCENT
    if not _NAMES_A_MEASURE.search(name):
        if not above_one:
            return HazardScale.FRACTION
        if has_signs or _look_like_percentages([n for n in bare.values() if n > 0]):
            return HazardScale.PERCENT
    elif not bare:
        return HazardScale.FRACTION
    message = tr(
        'In layer "{layer}", field "{field}" has {values}, which look like depths, intensities '
        "or codes, not chances. Turn depths and intensities into chances with a hazard tool, or "
        'list codes under "Hazards by class". If they are chances, set the "Hazard scale".'
    )
    raise InputError(column.say(message, above_one or bare))


def _look_like_percentages(numbers: list[float]) -> bool:
    fractions = [number for number in numbers if number % 1]
    if not _HIGHEST_INTENSITY < max(numbers) <= 100:
        return False
    if not fractions:  # 99 beside codes such as 1 to 5 stands for "no data"
        return [number for number in numbers if number > _HIGHEST_INTENSITY] != [99]
    # Whole percentages typed among chances of 0 to 1 are two scales in one field.
    return max(fractions) > 1 and statistics.median(numbers) > _HIGHEST_INTENSITY
