"""What a word or phrase, such as "Road closed" or "Sin daños visibles", says of a road."""

from __future__ import annotations

import re
import unicodedata
from enum import IntEnum

from ..util.text import translatable
from . import status_words as words
from .cells import Cell, text


class Status(IntEnum):
    """Where fields disagree, the highest counts."""

    OPEN = 1
    UNKNOWN = 2
    POSSIBLY_DAMAGED = 3
    DAMAGED = 4
    CLOSED = 5

    @property
    def key(self) -> str:
        """As projects store it, and as "Hazards by class" lists it."""
        return self.name.lower()


STATUS_LABELS = {
    Status.OPEN: translatable("open"),
    Status.POSSIBLY_DAMAGED: translatable("possibly damaged"),
    Status.DAMAGED: translatable("damaged"),
    Status.CLOSED: translatable("closed"),
    Status.UNKNOWN: translatable("unknown"),
}
_TELLING = words.CLOSED | words.DAMAGED | words.HINDERED | words.OPEN
_PLAIN = _TELLING.union(
    *(words.PASSAGE, words.SURVEYED, words.UNKNOWN, words.DENIALS, words.AFTER_DENIAL),
    *(words.PARTLY, words.POSSIBLY, words.SLIGHTLY, words.BADLY, words.WHOLLY),
    *(words.ROADS, words.FILLERS, words.UPKEEP),
)
_WORD = re.compile(r"4x4|4wd|[a-z]+")
_CAMEL_HUMP = re.compile("(?<=[a-z])(?=[A-Z])")
_CLAUSE_END = re.compile(r"[,;.:()/|]| - ")
_SHAPEFILE_NAME_LENGTH = 10


def words_of(value: Cell) -> list[str]:
    typed = _CAMEL_HUMP.sub(" ", text(value))
    bare = unicodedata.normalize("NFKD", typed).encode("ascii", "ignore").decode()
    return _WORD.findall(bare.lower())


def read_status(value: Cell) -> Status | None:
    """None if it says nothing of the kind, contradicts itself, or holds only at times."""
    said = set(words_of(value))
    if said & words.AT_TIMES:
        return None
    found = {s for clause in _CLAUSE_END.split(text(value)) for s in _stated(words_of(clause))}
    if Status.CLOSED in found:
        if Status.OPEN in found:
            return None
        partly = said & words.PARTLY and not said & words.DESTROYED
        return Status.DAMAGED if partly or said & words.POSSIBLY else Status.CLOSED
    if said & words.SMALL_TRAFFIC and not said & words.DAMAGED:
        for_them_alone = said & words.ONLY or (found and not said & {"trucks", "all"})
        return Status.CLOSED if for_them_alone else None
    if Status.DAMAGED in found:
        slight = said & (words.POSSIBLY | words.SLIGHTLY)
        return Status.POSSIBLY_DAMAGED if slight else Status.DAMAGED
    # "Expected to open in May" is not open.
    if not found or not said <= _PLAIN:
        return None
    if found == {Status.OPEN} and said & (words.PARTLY | words.POSSIBLY):
        return Status.DAMAGED if said & words.PARTLY else Status.UNKNOWN
    return max(found)


def _stated(clause: list[str]) -> list[Status]:
    found, denied = [], False
    for each in clause:
        if each in words.CLOSED:
            found.append(Status.OPEN if denied else Status.CLOSED)
        elif each in words.DAMAGED or each in words.HINDERED:
            found.append(Status.OPEN if denied else Status.DAMAGED)
        elif each in words.OPEN:
            found.append(Status.CLOSED if denied else Status.OPEN)
        elif denied and each in words.PASSAGE:
            found.append(Status.CLOSED)
        elif each in words.UNKNOWN or (denied and each in words.SURVEYED):
            found.append(Status.UNKNOWN)
        denied = each in words.DENIALS or (denied and each in words.AFTER_DENIAL)
    return found


def damage_grade(value: Cell) -> Status | None:
    """For a field that is known to grade damage, where "severe" needs no other word."""
    said = set(words_of(value))
    grades = (
        (words.SLIGHTLY | words.POSSIBLY, Status.POSSIBLY_DAMAGED),
        (words.BADLY | words.PARTLY, Status.DAMAGED),
        (words.WHOLLY, Status.CLOSED),
    )
    return next((status for grade, status in grades if said and said <= grade), None)


def is_unmistakable(value: Cell) -> bool:
    """Whether it reports on a road wherever it stands, and not only in a field of statuses."""
    said = set(words_of(value))
    if said.isdisjoint(_TELLING):
        return False
    return bool(said & words.ROADS) or (said <= _PLAIN and bool(said & _TELLING - words.AMBIGUOUS))


def mentions_closure(value: Cell) -> bool:
    return not words.CLOSED.isdisjoint(words_of(value))


def asked_by(field: str) -> Status | None:
    """What "yes" says in a field of this name, such as `is_closed`. None if it asks no more."""
    said = words_of(field)
    if said and len(field) == _SHAPEFILE_NAME_LENGTH and len(said[-1]) > 4:
        endings = sorted(each for each in _TELLING if each.startswith(said[-1]))
        said[-1] = next(iter(endings), said[-1])
    vague = words.HINDERED | (words.AMBIGUOUS & words.OPEN) | words.POSSIBLY | words.SURVEYED
    if not set(said) <= _PLAIN - vague - words.CAUSES:
        return None
    return read_status(" ".join(said))
