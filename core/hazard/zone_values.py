"""A hazard map's values as its legend prints them: "1.00 - 2.00", "> 50 cm", "VII", "dry"."""

from __future__ import annotations

import re
from typing import NamedTuple

from ..values.cells import Cell, text, word
from ..values.flags import flag
from ..values.numbers import small_number

_METRES = {
    **dict.fromkeys(("m", "meter", "meters", "metre", "metres", "metro", "metros", "mts"), 1.0),
    "cm": 0.01,
    "mm": 0.001,
    "ft": 0.3048,
    "feet": 0.3048,
}
_ROMAN = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii")
_NUMBER = r"\d+(?:[.,]\d+)?|\b[ivx]+\b"
_UNIT = "|".join([*_METRES, "%"])
_ABOVE = (
    r">=?|≥|over|above|(?:more|greater|deeper) than|mas de|mayor (?:a|de|que)|plus de|mais de"
    r"|maior que|acima de|superi(?:o|eu)re? a"
)
_BELOW = (
    r"<=?|≤|under|below|up to|less than|menos de|menor (?:a|de|que)|hasta|moins de|ate"
    r"|inferi(?:o|eu)re? a"
)
_AND_ABOVE = r"\+|(?:and|or) (?:more|above|over)|(?:et|ou) plus|[oy] mas|ou mais"
_BAND = re.compile(
    rf"(?:mmi|intensi[a-z]+)? ?(?:(?P<above>{_ABOVE})|{_BELOW}|de|entre|between|from)? ?[\[(\]]?"
    rf"(?:(?P<low>{_NUMBER}) ?(?:{_UNIT})? ?(?:[-–—_~;]|, |to|and|a|et|y|e) ?<? ?)?"
    rf"(?P<high>{_NUMBER}) ?(?P<unit>{_UNIT})?[\])\[.]? ?(?P<plus>{_AND_ABOVE})?"
    r"(?: ?\([a-z ]+\)| ?[-–:] [a-z ]{4,})?"
)
#: A legend's name for a band that follows it: "High (1-2 m)".
_LABELLED = re.compile(r"[a-z ]{3,}(?:\((.+)\)|: ?(.+))")
_DRY = re.compile(
    r"dry|dry_land|land|sec[oa]?|background|(not?|non|nao|sin|sem)_?(flood|inund|inond|water|agua).*"
)
_WET = re.compile(r"wet|water|(flood|inund|inond|alagad)[a-z]*(_(area|trace|water|zone))?")


class Band(NamedTuple):
    """A range of values, by its worst end."""

    top: float
    #: "m" (into which other lengths are converted), "%", "MMI" for Roman numerals, or "".
    unit: str
    #: It has no upper end, and `top` is its lower one.
    is_open: bool


def read_band(value: Cell) -> Band | None:
    """None for a plain number too, which needs no reading."""
    typed = re.sub(r"(?<=[a-z])-(?=[a-z])", " - ", text(value).lower())
    typed = " ".join(map(word, typed.split()))
    found = _BAND.fullmatch(typed)
    if not found and (labelled := _LABELLED.fullmatch(typed)):
        found = _BAND.fullmatch(labelled[1] or labelled[2])
    if not found or small_number(value) is not None:
        return None
    ends = [end for end in (found["low"], found["high"]) if end]
    numbers = [_ROMAN.index(end) + 1 if end in _ROMAN else small_number(end) for end in ends]
    if None in numbers:
        return None
    top, unit = max(number or 0 for number in numbers), found["unit"] or ""
    if unit in _METRES:
        thousands = unit == "mm" and re.fullmatch(r"[1-9]\d?[.,]\d{3}", found["high"])
        top, unit = top * (1 if thousands else _METRES[unit]), "m"
    is_open = bool(found["plus"] or (found["above"] and not found["low"]))
    return Band(top, "MMI" if found["high"] in _ROMAN else unit, is_open)


def is_inside(value: Cell) -> bool | None:
    """Whether a polygon is the hazard ("yes", "flooded") or its background ("no", "dry")."""
    if _DRY.fullmatch(word(value)):
        return False
    return True if _WET.fullmatch(word(value)) else flag(value)
