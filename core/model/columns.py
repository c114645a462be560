"""A script's values as arrays. What could be meant in two ways is refused."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from typing import Any

import numpy as np

from ..util.arrays import Array
from ..util.errors import InputError

_BLANKS = {"", "none", "nan", "null", "<na>", "n/a"}
_FLAGS = {
    **dict.fromkeys(("yes", "y", "true"), 1.0),
    **dict.fromkeys(("no", "n", "false"), 0.0),
}
#: Text such as "1.200", which is 1200 in much of the world.
_MAYBE_THOUSANDS = re.compile(r"[1-9]\d{0,2}\.\d{3}")


def numbers(
    name: str, values: Any, length: int, blank: float = math.nan, least: float = -math.inf
) -> Array:
    """One value for all rows, or one for each. None, NaN and empty text become `blank`."""
    column = _floats(name, values, length, _number, "a number")
    _refuse(name, column, column < least, f"{least:g} or more")
    return np.where(np.isnan(column), blank, column)


def number(name: str, value: Any, blank: float = math.nan, least: float = -math.inf) -> float:
    return float(numbers(name, value, 1, blank, least)[0])


def whole_numbers(name: str, values: Any, length: int) -> Array:
    given = _sized(name, values, length)
    if given.dtype.kind in "iu":
        return given.astype(np.int64)
    column = numbers(name, given, length)
    is_whole = (np.abs(column) <= 2**53) & (np.floor(column) == column)
    _refuse(name, given, ~is_whole, "a whole number")
    return column.astype(np.int64)


def flags(name: str, values: Any, length: int, blank: bool = False) -> Array:
    column = _floats(name, values, length, _flag, "True or False")
    _refuse(name, column, ~np.isnan(column) & ~np.isin(column, (0, 1)), "True or False")
    return np.where(np.isnan(column), blank, column == 1)


def structures(name: str, values: Any, length: int) -> Array:
    """For bridges and tunnels, where any kind, such as "viaduct", is a yes."""

    def read(value: Any) -> float:
        is_kind = isinstance(value, str) and re.fullmatch("[a-zA-Z_]{3,}", value)
        return 1.0 if is_kind and _bare(value) not in {*_FLAGS, *_BLANKS} else _flag(value)

    return flags(name, _floats(name, values, length, read, "True or False"), length)


def directions(name: str, values: Any, length: int) -> Array:
    expected = "a Direction: 1 forward, -1 backward or 0 both"
    column = np.nan_to_num(_floats(name, values, length, _flag, expected))
    _refuse(name, column, ~np.isin(column, (-1, 0, 1)), expected)
    return column.astype(np.int8)


def texts(name: str, values: Any, length: int) -> Array:
    given = _sized(name, values, length, object).tolist()
    column = np.empty(length, object)
    column[:] = [
        value if type(value) is str else "" if _bare(value) in _BLANKS else str(value)
        for value in given
    ]
    return column


def _sized(name: str, values: Any, length: int, dtype: Any = None) -> Array:
    if np.ma.isMaskedArray(values):
        values = np.where(np.ma.getmaskarray(values), np.array(None), values.data)
    elif hasattr(values, "__iter__") and not hasattr(values, "__array__"):
        # As objects, since numpy would turn the numbers in a list with any text into text.
        values, dtype = values if isinstance(values, str) else list(values), object
    try:
        return np.broadcast_to(np.asarray(values, dtype), (length,))
    except ValueError:
        raise InputError(f"Give {name} one value, or one for each of the {length} rows.") from None


def _floats(
    name: str, values: Any, length: int, read: Callable[[Any], float], expected: str
) -> Array:
    given = _sized(name, values, length)
    if given.dtype.kind in "biuf":
        return given.astype(float)
    column = np.empty(length)
    for row, value in enumerate(given.tolist()):
        try:
            column[row] = read(value)
        except (TypeError, ValueError, OverflowError):
            raise _refusal(name, value, row, length, expected) from None
    return column


def _bare(value: Any) -> str:
    return str(value).strip().lower()


def _number(value: Any) -> float:
    if isinstance(value, (int, float)):
        return float(value)
    if isinstance(value, str) and _MAYBE_THOUSANDS.fullmatch(value.strip()):
        raise ValueError(value)
    return math.nan if _bare(value) in _BLANKS else float(value)


def _flag(value: Any) -> float:
    return _FLAGS[_bare(value)] if _bare(value) in _FLAGS else _number(value)


def _refuse(name: str, column: Array, wrong: Array, expected: str) -> None:
    if wrong.any():
        row = int(wrong.argmax())
        raise _refusal(name, column.tolist()[row], row, len(column), expected)


def _refusal(name: str, value: Any, row: int, length: int, expected: str) -> InputError:
    where = f"{name}[{row}]" if length > 1 else name
    return InputError(f"{where} is {value!r}. Give {expected}.")
