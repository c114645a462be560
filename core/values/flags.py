"""Yes and no, and the words that stand for them in particular fields."""

from __future__ import annotations

from .cells import Cell, is_blank, members, word
from .numbers import small_number

_YES = {"yes", "y", "true", "t", "x", "si", "s", "sim", "oui", "ya", "verdadero", "vrai"}
_NO = {"no", "n", "false", "f", "non", "nao", "tidak", "falso", "faux", "none"}
_CLOSED = {
    *("closed", "blocked", "impassable", "not_passable", "destroyed", "collapsed", "cut"),
    *("cerrado", "cerrada", "bloqueado", "bloqueada", "intransitable", "fechado", "fechada"),
    *("ferme", "fermee", "bloque", "bloquee", "coupe", "coupee", "impraticable", "tutup"),
}
_OPEN = {
    *("open", "passable", "clear", "ok", "abierto", "abierta", "transitable", "habilitada"),
    *("aberto", "aberta", "ouvert", "ouverte", "praticable", "buka", "accessible"),
}


def flag(value: Cell) -> bool | None:
    """None if it says neither yes nor no, as an empty value does."""
    if word(value) in _YES or small_number(value) == 1:
        return True
    return False if word(value) in _NO or small_number(value) == 0 else None


def says_closed(value: Cell) -> bool | None:
    """What a word of status says, whatever its field is called."""
    return True if word(value) in _CLOSED else False if word(value) in _OPEN else None


def is_closed(value: Cell, field: str) -> bool | None:
    """None if it cannot be told. In a field called "passable", it is "no" that closes a road."""
    if is_blank(value):
        return False
    if (answer := flag(value)) is None:
        return says_closed(value)
    words = word(field).split("_")
    asks_if_open = bool(_OPEN.intersection(words)) and not {"not", "no", "non"} & set(words)
    return answer != asks_if_open


def is_structure(value: Cell) -> bool:
    """For bridges and tunnels, where any kind ("viaduct", "culvert") is a yes."""
    return any(flag(member) is not False for member in members(value))


def bars_trucks(value: Cell) -> bool:
    """For access. Relief trucks may use private roads, and those for deliveries only."""
    return any(flag(member) is False for member in members(value))
