"""Numbers stored as text, in any country's way of writing them."""

from __future__ import annotations

import math
import re
import unicodedata
from typing import NamedTuple

from ..util.errors import InputError
from ..util.text import tr
from .cells import Cell
from .column import FieldValues
from .conventions import DecimalMark

# Written with a decimal point. Thousands come in threes, or the Indian way: 1,23,456.
_NUMBER = re.compile(
    r"[+-]?(\d+|[1-9]\d{0,2}([, ])(\d{2,3}\2)*\d{3})?(\.\d*)?(e[+-]?\d+)?", re.IGNORECASE
)
_SWAP_MARKS = str.maketrans(",.", ".,")
_OTHER_SIGNS = str.maketrans({"'": " ", "’": " ", "−": "-", "٬": " ", "٫": "."})


class Readings(NamedTuple):
    """What a value is under each convention; None where it breaks that convention."""

    point: float | None
    comma: float | None

    @property
    def differ(self) -> bool:
        return None not in self and self.point != self.comma

    @property
    def either(self) -> float | None:
        return self.comma if self.point is None else self.point


class Numbers(NamedTuple):
    #: None where a value is empty or no number.
    of: dict[Cell, float | None]
    #: Values whose mark was taken to set thousands apart because all the others are whole.
    presumed_thousands: list[Cell]


def readings(value: Cell) -> Readings:
    if isinstance(value, str):
        typed = unicodedata.normalize("NFKC", value).translate(_OTHER_SIGNS).strip()
        return Readings(_with_point(typed), _with_point(typed.translate(_SWAP_MARKS)))
    number = float(value) if value is not None and math.isfinite(value) else None
    return Readings(number, number)


def _with_point(typed: str) -> float | None:
    if not _NUMBER.fullmatch(typed):
        return None
    try:
        number = float(re.sub("[, ]", "", typed))
    except ValueError:  # a sign or a mark alone
        return None
    return number if math.isfinite(number) else None


def small_number(value: Cell) -> float | None:
    """A quantity that never reaches a thousand, so that either mark starts its decimals."""
    return readings(value.replace(",", ".") if isinstance(value, str) else value).point


def read_numbers(column: FieldValues, mark: DecimalMark, mostly_whole: bool = False) -> Numbers:
    """Values such as 1,234 follow the rest of their column, else `mark`, else are refused."""
    found = {value: readings(value) for value in column.counts}
    doubtful = [value for value, reading in found.items() if reading.differ]
    own = _own_mark(list(found.values()))
    presumed = []
    if doubtful and not (mark := own or mark):
        mark = _mark_among_whole_numbers(found, doubtful) if mostly_whole else mark
        if not mark:
            raise InputError(_doubt(column, doubtful[0], found[doubtful[0]]))
        presumed = doubtful
    by_comma = mark == DecimalMark.COMMA
    return Numbers(
        {value: r.comma if r.differ and by_comma else r.either for value, r in found.items()},
        presumed,
    )


def _own_mark(found: list[Readings]) -> DecimalMark:
    needs_point = any(r.comma is None and r.point is not None for r in found)
    needs_comma = any(r.point is None and r.comma is not None for r in found)
    if needs_point == needs_comma:
        return DecimalMark.AUTOMATIC
    return DecimalMark.POINT if needs_point else DecimalMark.COMMA


def _mark_among_whole_numbers(found: dict[Cell, Readings], doubtful: list[Cell]) -> DecimalMark:
    """In 850, 1,200 and 96, the mark shows just where a count passes a thousand."""
    others = [r.either for r in found.values() if not r.differ and r.either]
    marks = {"," in str(value) for value in doubtful}
    if len(marks) > 1 or not others or any(n % 1 or 1000 <= n < 1e6 for n in others):
        return DecimalMark.AUTOMATIC
    return DecimalMark.POINT if marks == {True} else DecimalMark.COMMA


def _doubt(column: FieldValues, value: Cell, reading: Readings) -> str:
    message = tr(
        'In layer "{layer}", field "{field}" has {values}, which could be {one} or {other}. '
        'Say which is meant under "Decimal mark".'
    )
    return column.say(message, [value], one=f"{reading.point:g}", other=f"{reading.comma:g}")
