"""What all values share: being empty, being a word, being several values in one."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from typing import Union

from .code_pages import mended

Cell = Union[None, bool, int, float, str]

#: How exports and spreadsheets write "no value". Python's "None" is one only with its capital:
#: "none" is a hazard class.
_BLANKS = frozenset(
    {"", "nan", "null", "<null>", "na", "n/a", "#n/a", "<na>", "-", "--", "?", "unknown", "nodata"}
)


def is_blank(value: Cell) -> bool:
    if isinstance(value, str):
        return value.strip() == "None" or value.strip().lower() in _BLANKS
    return value is None or value != value


def text(value: Cell) -> str:
    """The value as users see it in the attribute table."""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return "" if value is None else str(value).strip()


def is_filler(row: Iterable[Cell]) -> bool:
    """An empty row of a spreadsheet, or its row of HXL tags such as #geo+lat."""
    return all(re.match(r"$|#[a-z]", text(value), re.IGNORECASE) for value in row)


def word(value: Cell) -> str:
    """Lower case without accents, its words joined by underscores: "Très élevé" is tres_eleve."""
    letters = unicodedata.normalize("NFKD", text(value).casefold())
    bare = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return re.sub(r"\s+|(?<=[a-z])-(?=[a-z])", "_", bare)


def words(value: Cell) -> list[str]:
    """The words and numbers in a column's name: "_gpsLat (WGS84)" has gps, lat, wgs and 84."""
    return re.findall(r"[^\W\d_]+|\d+", word(re.sub("(?<=[a-z])(?=[A-Z])", " ", text(value))))


def members(value: Cell) -> list[Cell]:
    """The values in OpenStreetMap's "50;70" or OSMnx's "['30', '50']", without the empty ones."""
    if not isinstance(value, str):
        return [] if is_blank(value) else [value]
    inside = value.strip()
    if inside.startswith("[") and inside.endswith("]"):
        parts = [part.strip(" '\"") for part in re.split("[,;|]", inside[1:-1])]
    else:
        parts = re.split("[;|]", inside)
    return [part.strip() for part in parts if not is_blank(part)]


def name(value: Cell) -> str:
    """A name as it was typed, but for OSMnx's "nan" and its lists of names."""
    whole = mended(value) if isinstance(value, str) else text(value)
    # Line breaks, terminal colours and the like come along when a name is pasted.
    plain = re.sub(r"(?:\x1b\[[\d;]*m|[\x00-\x1f\xa0])+", " ", whole).strip()
    typed = unicodedata.normalize("NFC", plain)
    if typed in ("nan", "NULL"):
        return ""
    if re.fullmatch(r"""\[(['"]).*\1, (['"]).*\2\]""", typed):
        return " / ".join(part[1] for part in re.findall(r"""(['"])(.*?)\1(?:, |\]$)""", typed))
    return typed
