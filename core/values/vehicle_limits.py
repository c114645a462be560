"""Limits on a truck's weight, height and width, as fields and tags state them."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Sequence
from enum import Enum

import numpy as np

from ..model.report import Note, Topic
from ..util.arrays import Array
from ..util.text import tr
from .attributes import Attribute
from .cells import Cell, members, text, word
from .numbers import readings, small_number
from .status import words_of
from .status_fields import is_named_as_remark, is_named_as_status


class Dimension(Enum):
    """Each value is a column of `Roads`."""

    WEIGHT = "max_weight_t"
    HEIGHT = "max_height_m"
    WIDTH = "max_width_m"


_TONNES = {
    **dict.fromkeys(("t", "mt", "tn", "tonne", "tonnes", "tonelada", "toneladas"), 1.0),
    **dict.fromkeys(("ton", "tons"), 1.0),
    **dict.fromkeys(("kg", "kgs"), 0.001),
    **dict.fromkeys(("lb", "lbs"), 0.00045359237),
    "st": 0.90718474,
    "lt": 1.0160469088,
}
_METRES = {
    **dict.fromkeys(("m", "meter", "meters", "metre", "metres", "metro", "metros", "mts"), 1.0),
    **dict.fromkeys(("ft", "feet", "foot", "'"), 0.3048),
    **dict.fromkeys(("in", "inches", '"'), 0.0254),
    "cm": 0.01,
    "mm": 0.001,
}
_MOST = "(max|maxi|maximum|maxim[oa]|maximale?|lim|limit|limite|restriction)"
_OF = {
    Dimension.WEIGHT: "(weight|weigh|weig|wt|load|tons|tonnage|peso|carga|poids|charge)",
    Dimension.HEIGHT: "(height|heigh|heig|ht|altura|hauteur)",
    Dimension.WIDTH: "(width|widt|ancho|anchura|largeur|largura)",
}
_ALSO = {
    Dimension.WEIGHT: "maxweightrating|maxgcweight|loadcapacity|loadrating|tonnage|tonelaje|ptac"
    "|maxaxleload|maxaxleloa|axleloadlimit",
    Dimension.HEIGHT: "(vertical)?clearance|headroom|galibo",
    Dimension.WIDTH: "horizontalclearance",
}
# A shapefile cuts "weight_limit" to "weight_lim".
_NAMES = {
    dimension: re.compile(f"{_MOST}{of}|{of}({_MOST}|li|ma)|{_ALSO[dimension]}")
    for dimension, of in _OF.items()
}
_QUALIFIERS = {"hgv", "truck", "physical", "legal", "forward", "backward", "bridge", "road", "de"}
_NO_LIMIT = {"none", "no", "default", "unsigned", "no_sign", "no_indications", "unlimited"}
_AMOUNT = re.compile(
    r"""(?:<=?|≤|max\.?)?\s*(-?[\d.,][\d., ]*?(?:e[+-]?\d+)?)\s*([a-z]+|'|")?\.?"""
)
_FEET_AND_INCHES = re.compile(r"""(\d+)\s*(?:'|ft)[\s-]*(\d+(?:\.\d+)?)\s*(?:"|''|in)?""")
#: A limit in a remark or a conditional tag: "Passable under 3.5 t", "no @ (weight>3.5)".
_WEIGHT_IN_TEXT = re.compile(
    r"(?:\b(?:max\w*|limit\w*|under|up to|below|hasta|menos de|moins de|jusqu.a|ate)\b|<)\D{0,12}?"
    r"(\d+(?:[.,]\d+)? ?(?:t|mt|tons?|tonnes?|toneladas?|kg))\b"
    r"|^no ?@ ?\(?weight ?>=? ?([\d.]+)\)?$"
)
_CONDITIONAL = re.compile(r"(hgv|vehicle|motor_vehicle|access)[:_]conditional")
#: A limit for each axle is taken for a tanker that has this many.
_AXLES = 3
_PRIMES = str.maketrans("′’″”", "''\"\"")


def limited_by(name: str) -> Dimension | None:
    """What a field or tag of this name limits."""
    bare = "".join(w for w in words_of(name) if w not in {*_QUALIFIERS, *_TONNES, *_METRES})
    # Alone, "max" and "capacity" may be of anything.
    if bare in ("max", "capacity") and not {*_TONNES, "bridge"}.isdisjoint(words_of(name)):
        return Dimension.WEIGHT
    return next((kind for kind, names in _NAMES.items() if names.fullmatch(bare)), None)


def is_conditional_access(name: str) -> bool:
    return bool(_CONDITIONAL.fullmatch(name.lower()))


def weight_in_text(value: Cell) -> float | None:
    found = _WEIGHT_IN_TEXT.search(word(value).replace("_", " "))
    return read_limit(found[1] or found[2], Dimension.WEIGHT) if found else None


def read_limit(value: Cell, dimension: Dimension, name: str = "") -> float | None:
    """In tonnes or metres, the lowest of several. Infinite for no limit, and None if unreadable."""
    units = _TONNES if dimension is Dimension.WEIGHT else _METRES
    named_unit = next((each for each in words_of(name) if each in units), "")
    limits = [_limit(member, units, named_unit) for member in members(value)]
    axles = _AXLES if "axle" in name.lower() else 1
    read = [limit * axles for limit in limits if limit is not None]
    return min(read, default=None if limits else math.inf)


def _limit(value: Cell, units: dict[str, float], named_unit: str) -> float | None:
    typed = unicodedata.normalize("NFKC", text(value).lower().translate(_PRIMES))
    if word(value) in _NO_LIMIT:
        return math.inf
    if units is _METRES and (found := _FEET_AND_INCHES.fullmatch(typed)):
        return float(found[1]) * units["ft"] + float(found[2]) * units["in"]
    if not (found := _AMOUNT.fullmatch(typed)):
        return None
    unit = found[2] or named_unit
    if unit in ("kg", "kgs", "lb", "lbs", "mm"):  # "3,500" and "3.500" are thousands
        number = max((n for n in readings(found[1]) if n is not None), default=None)
    else:
        number = small_number(found[1])
    if number is None or (unit and unit not in units):
        return None
    if number <= 0 or re.fullmatch("9{3,}", found[1]):  # how exports write "no limit"
        return math.inf
    if unit:
        return number * units[unit]
    # No bridge is signed for 3,500 tonnes or 350 metres.
    if units is _TONNES:
        return number * units["kg"] if number >= 1000 else number
    return number * units["cm"] if number >= 150 else number


def read_limits(
    attributes: Sequence[Attribute], count: int
) -> tuple[dict[Dimension, Array], list[Note]]:
    """Each row's lowest limit of each kind, NaN for none; and warnings of what is unreadable."""
    limits = {dimension: np.full(count, np.nan) for dimension in Dimension}
    notes = []
    message = tr(
        'In layer "{layer}", field "{field}" has limits that cannot be read, and so are not '
        'obeyed: {values} (features: {count}). Write them like "7.5 t" or "3.2 m".'
    )
    for attribute in attributes:
        if dimension := limited_by(attribute.name):
            column = attribute.column
            read = {value: read_limit(value, dimension, column.field) for value in column.counts}
            stated = attribute.spread(count, read.get)
            stated[np.isinf(stated)] = np.nan
            limits[dimension] = np.fmin(limits[dimension], stated)
            if unread := [value for value, limit in read.items() if limit is None]:
                notes.append(Note(Topic.ROADS, column.say(message, unread), warning=True))
        elif any(
            test(attribute.name)
            for test in (is_named_as_remark, is_named_as_status, is_conditional_access)
        ):
            stated = attribute.spread(count, weight_in_text)
            stated[np.isinf(stated)] = np.nan
            limits[Dimension.WEIGHT] = np.fmin(limits[Dimension.WEIGHT], stated)
    return limits, notes
