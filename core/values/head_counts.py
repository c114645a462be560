"""How many people live at each place."""

from __future__ import annotations

import re
import statistics
from collections.abc import Sequence
from dataclasses import replace

from ..model.report import Note, Topic
from ..util.errors import InputError
from ..util.text import listed, tr, whole
from .cells import Cell, is_blank, text
from .column import FieldValues
from .conventions import DecimalMark
from .numbers import Numbers, read_numbers

#: What people type around an estimate: "approx. 600", "600 people". Never "600 families".
_AROUND = re.compile(
    r"^(~|≈|±|about|around|app?rox\.?|est\.?|ca?\.|env\.|environ|cerca de|unos|unas)\s*"
    r"|\s*(people|persons|individuals|ind\.?|pers\.?|personas|personnes|pessoas|hab\.?|habitantes)$",
    re.IGNORECASE,
)


def head_count_numbers(column: FieldValues, mark: DecimalMark) -> Numbers:
    def bare(value: Cell) -> Cell:
        return _AROUND.sub("", value.strip()) if isinstance(value, str) else value

    numbers = read_numbers(replace(column, values=column.read(bare)), mark, mostly_whole=True)
    return numbers._replace(of={value: numbers.of[bare(value)] for value in column.counts})


def read_head_counts(
    column: FieldValues, labels: Sequence[str], mark: DecimalMark
) -> tuple[list[float | None], list[Note]]:
    """Each place's people, unrounded. Those with no usable count get None, and are named."""
    numbers = head_count_numbers(column, mark)
    people = column.read(numbers.of.__getitem__)
    if not any(count is not None and count > 0 for count in people):
        message = tr(
            'In layer "{layer}", field "{field}" counts nobody: it has {values}. '
            'Choose the field of people under "Head count".'
        )
        raise InputError(column.say(message, column.counts))

    warnings = []
    unknown: list[str] = []
    negative: list[str] = []
    for label, value, count in zip(labels, column.values, people):
        if count is None or count < 0:
            named = label if is_blank(value) else f"{label} ({text(value)})"
            (unknown if count is None else negative).append(named)
    for names, message in (
        (unknown, tr('Places whose head count in "{field}" is unknown ({places}): {names}.')),
        (negative, tr('Places whose head count in "{field}" is negative ({places}): {names}.')),
    ):
        if names:
            said = column.say(message, places=whole(len(names)), names=listed(names, most=50))
            cure = tr('No water is planned for them until you correct layer "{layer}".')
            warnings.append(f"{said} {column.say(cure)}")
    if numbers.presumed_thousands:
        message = tr(
            'In layer "{layer}", field "{field}" has {values}. As its other counts are whole, '
            'the mark is read as setting thousands apart. If it does not, set the "Decimal mark".'
        )
        warnings.append(column.say(message, numbers.presumed_thousands))
    if shrunk := _thousands_read_as_decimals(column):
        message = tr(
            'In layer "{layer}", field "{field}" has {values} among whole numbers. If these are '
            "thousands, write them without the point."
        )
        warnings.append(column.say(message, shrunk))
    notes = [Note(Topic.PEOPLE, warning, warning=True) for warning in warnings]
    return [None if count is None or count < 0 else count for count in people], notes


def _thousands_read_as_decimals(column: FieldValues) -> list[float]:
    """A program that converted the file may have turned 850 and 1.200 into 850 and 1.2."""
    numbers = [value for value in column.counts if isinstance(value, float) and value > 0]
    broken = [number for number in numbers if number % 1]
    unbroken = [number for number in numbers if not number % 1]
    if not broken or not unbroken or max(numbers) >= 1000:
        return []
    could_be = all(number > 1 and round(number, 3) == number for number in broken)
    return broken if could_be and statistics.median(broken) < statistics.median(unbroken) else []
