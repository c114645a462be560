"""Columns of litres, people or trucks, in which a wrong value must never pass for no limit."""

from __future__ import annotations

import re

from ..util.errors import InputError
from .cells import Cell, is_blank, word
from .column import FieldValues
from .conventions import DecimalMark
from .numbers import read_numbers, readings

_LITRES_UNIT = re.compile(
    r"\s*(l|lts?|litres?|liters?|litros?)\.?(\s*/\s*(d|day|d[ií]a|j|jour))?$", re.IGNORECASE
)
_NO_LIMIT = ("no_limit", "unlimited", "sin_limite", "ilimitado", "sans_limite", "illimite")
#: "10,000" litres are never ten, though "10,5" may be ten and a half.
_IN_THOUSANDS = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")


def read_amounts(column: FieldValues, mark: DecimalMark, refusal: str) -> list[float | None]:
    """None where a value is empty. `refusal` is the error for any that is no amount."""
    bare = {value: _bare(value, mark) for value in column.counts}
    numbers = read_numbers(FieldValues(column.layer, column.field, list(bare.values())), mark).of
    amounts = {value: numbers[bare[value]] for value in bare}
    wrong = [
        value
        for value, amount in amounts.items()
        if not is_blank(bare[value]) and (amount is None or amount < 0)
    ]
    if wrong:
        raise InputError(column.say(refusal, wrong))
    return column.read(amounts.__getitem__)


def _bare(value: Cell, mark: DecimalMark) -> Cell:
    if not isinstance(value, str):
        return value
    if word(value) in _NO_LIMIT:
        return None
    typed = _LITRES_UNIT.sub("", value.strip())
    if readings(typed).either is None:
        return value
    if not mark and _IN_THOUSANDS.fullmatch(typed):
        return int(re.sub("[.,]", "", typed))
    return typed
