"""Yes and no, and the words that stand for them in particular fields."""

from __future__ import annotations

import re

from .cells import Cell, is_blank, members, word
from .numbers import small_number
from .status import Status, read_status

#: What a field is called that says whether any traffic may use a road.
ACCESS_NAMES = "access acceso acces acesso"
_YES = {"yes", "y", "true", "t", "x", "si", "s", "sim", "oui", "ya", "verdadero", "vrai"}
_NO = {"no", "n", "false", "f", "non", "nao", "tidak", "falso", "faux", "none"}
#: How the words in a field's name begin, since a shapefile cuts "is_passable" short.
_ASKS_IF_CLOSED = re.compile(
    "(is)?(clos|block|impas|intransit|impratic|inacce|unpas|destr|collaps|cut$|damag|flood"
    "|cerr|bloq|fech|ferme|coupe|tutup|inund|inond)"
)
_ASKS_IF_OPEN = re.compile(
    "(is)?(open|passab|clear|ok$|usable|acces|abiert|transita|habilit|abert|ouvert|pratic|buka)"
)
_DENIALS = {"not", "no", "non", "nao", "tidak"}


def flag(value: Cell) -> bool | None:
    """None if it says neither yes nor no, as an empty value does."""
    if word(value) in _YES or small_number(value) == 1:
        return True
    return False if word(value) in _NO or small_number(value) == 0 else None


def says_closed(value: Cell) -> bool | None:
    """What a word of status says, whatever its field is called."""
    status = read_status(value)
    return None if status in (None, Status.UNKNOWN) else status is Status.CLOSED


def is_closed(value: Cell, field: str) -> bool | None:
    """None if it cannot be told. In a field called "passable", it is "no" that closes a road."""
    if is_blank(value):
        return False
    if (answer := flag(value)) is None:
        return says_closed(value)
    return answer != (yes_closes(field) is False)


def yes_closes(field: str) -> bool | None:
    """What "yes" does in a field of this name. None if the name does not tell."""
    words = word(re.sub("(?<=[a-z])(?=[A-Z])", "_", field)).split("_")
    denied = bool(_DENIALS.intersection(words))
    for stems, closes in ((_ASKS_IF_CLOSED, True), (_ASKS_IF_OPEN, False)):
        if any(map(stems.match, words)):
            return closes != denied
    return None


def is_structure(value: Cell) -> bool:
    """For bridges and tunnels, where any kind ("viaduct", "culvert") is a yes."""
    return any(flag(member) is not False for member in members(value))
