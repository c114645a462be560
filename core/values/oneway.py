"""One-way rules, in the codes of OpenStreetMap, OSMnx, Geofabrik and ArcGIS."""

from __future__ import annotations

from ..model.area import Direction
from ..util.errors import InputError
from ..util.text import tr
from .cells import Cell, members, text, word
from .column import FieldValues
from .conventions import OnewayLetters
from .flags import flag

_ROUNDABOUTS = ("roundabout", "circular")
_WORDS = {
    **dict.fromkeys(("ft", "forward", "oneway", "one_way", *_ROUNDABOUTS), Direction.FORWARD),
    **dict.fromkeys(("tf", "-1", "-1.0", "reverse", "reversed", "backward"), Direction.BACKWARD),
    **dict.fromkeys(("b", "both", "twoway", "two_way", "alternating"), Direction.BOTH),
}
_FROM_TO = {"f": Direction.FORWARD, "t": Direction.BACKWARD}


def read_directions(
    column: FieldValues, letters: OnewayLetters, from_geofabrik: bool = False
) -> dict[Cell, Direction | None]:
    """Each distinct value's direction; None where it is empty or unknown."""
    words = _WORDS
    if _letters(column, letters, from_geofabrik) == OnewayLetters.FROM_TO:
        words = {**_WORDS, **_FROM_TO}
    directions = {value: _direction(value, words) for value in column.counts}
    codes = set(map(word, column.counts))
    if codes & {"ft", "tf"} and "y" not in codes:
        # Beside FT and TF, ArcGIS's N means "neither way", where others mean "not one-way".
        directions |= {value: None for value in column.counts if word(value) == "n"}
    return directions


def _letters(column: FieldValues, letters: OnewayLetters, from_geofabrik: bool) -> OnewayLetters:
    doubtful = [value for value in column.counts if word(value) in _FROM_TO]
    if letters or not doubtful:
        return letters
    if from_geofabrik or any(text(value).upper() == "B" for value in column.counts):
        return OnewayLetters.FROM_TO
    message = tr(
        'In layer "{layer}", field "{field}" has {values}. T could be "true" or, as in '
        'Geofabrik\'s files, "backward". Say which is meant under "One-way letters".'
    )
    raise InputError(column.say(message, doubtful))


def _direction(value: Cell, words: dict[str, Direction]) -> Direction | None:
    by_flag = {True: Direction.FORWARD, False: Direction.BOTH, None: None}
    found = {words.get(word(member), by_flag[flag(member)]) for member in members(value)}
    if len(found) > 1:  # a road that is one-way in part can be driven only that way
        found.discard(Direction.BOTH)
    return found.pop() if len(found) == 1 else None


def implies_oneway(value: Cell) -> bool:
    """OpenStreetMap leaves the one-way tag off these junctions and this class."""
    return any(word(member) in (*_ROUNDABOUTS, "motorway") for member in members(value))
