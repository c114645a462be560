"""What a word or phrase, such as "Road closed" or "Sin daños visibles", says of a road."""

from __future__ import annotations

import re
import unicodedata
from enum import IntEnum
from itertools import takewhile

from ..util.text import translatable
from . import status_words as words
from .cells import Cell, text
from .code_pages import UNREADABLE, mended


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
_IDIOMS = [(re.compile(rf"\b({phrases})\b"), one) for one, phrases in words.IDIOMS.items()]
_IN_IDIOMS = {*re.findall("[a-z]+", " ".join(words.IDIOMS.values()))} - words.FILLERS - {"de"}
_HEDGES = words.PARTLY | words.POSSIBLY
_SHAPEFILE_NAME_LENGTH = 10


def words_of(value: Cell) -> list[str]:
    typed = _CAMEL_HUMP.sub(" ", mended(text(value)))
    if UNREADABLE in typed:
        typed = re.sub(rf"[a-zA-Z{UNREADABLE}]+", lambda found: _completed(found[0]), typed)
    bare = unicodedata.normalize("NFKD", typed.replace("’", "'")).encode("ascii", "ignore").decode()
    return _WORD.findall(bare.lower())


def _completed(typed: str) -> str:
    """The word whose accented letters were lost to a wrong encoding."""
    pattern = re.compile(typed.lower().replace(UNREADABLE, "[aeiounc]"))
    return min(filter(pattern.fullmatch, _PLAIN), default=typed)


def _clauses(value: Cell) -> list[list[str]]:
    clauses = [" ".join(words_of(clause)) for clause in _CLAUSE_END.split(text(value))]
    for idiom, one_word in _IDIOMS:
        clauses = [idiom.sub(f" {one_word} ", clause) for clause in clauses]
    return [clause.split() for clause in clauses if clause]


def _said(value: Cell) -> set[str]:
    """Quick for the text that has no idiom, as each of a million roads may have its own."""
    said = words_of(value)
    if _IN_IDIOMS.isdisjoint(said):
        return set(said)
    return {each for clause in _clauses(value) for each in clause}


def read_status(value: Cell) -> Status | None:
    """None if it says nothing of the kind, contradicts itself, or holds only at times."""
    clauses = _clauses(value)
    said = {each for clause in clauses for each in clause}
    if said & words.AT_TIMES:
        return None
    found = {status for clause in clauses for status in _stated(clause)}
    if Status.CLOSED in found:
        if Status.OPEN in found:
            return Status.CLOSED if said & words.SMALL_TRAFFIC else None
        return Status.DAMAGED if _is_hedged(clauses) else Status.CLOSED
    if said & words.SMALL_TRAFFIC and not said & words.DAMAGED:
        if said & words.ONLY or (found and not said & words.TRUCKS):
            return Status.CLOSED
        return Status.OPEN if found == {Status.OPEN} and not said & words.LIGHT else None
    if Status.DAMAGED in found:
        slight = said & (words.POSSIBLY | words.SLIGHTLY)
        return Status.POSSIBLY_DAMAGED if slight else Status.DAMAGED
    # "Expected to open in May" is not open.
    if not found or not said <= _PLAIN:
        return None
    if found == {Status.OPEN} and said & (words.PARTLY | words.POSSIBLY):
        return Status.DAMAGED if said & words.PARTLY else Status.UNKNOWN
    return max(found)


def _is_hedged(clauses: list[list[str]]) -> bool:
    """Whether each word of closure has a hedge of its own: "Closed, possible detour" is closed."""
    closing = [
        (clause, at) for clause in clauses for at, one in enumerate(clause) if one in words.CLOSED
    ]
    # In "Partly blocked by a landslide", the cause needs none.
    closing = [pair for pair in closing if pair[0][pair[1]] not in words.CAUSES] or closing
    for_all = [each for clause in clauses if _HEDGES.issuperset(clause) for each in clause]
    for clause, at in closing:
        before = [each for each in clause[:at] if each not in words.FILLERS | words.ROADS][-1:]
        after = [each for each in clause[at + 1 :] if each not in words.FILLERS]
        near = {*for_all, *before, *(after[:1] if len(after) == 1 else ())}
        partly = not words.PARTLY.isdisjoint([*near, *after[:1]])
        if not (near & words.POSSIBLY or (partly and clause[at] not in words.DESTROYED)):
            return False
    return bool(closing)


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
    said = _said(value)
    if said.isdisjoint(_TELLING):
        return False
    return not words.ROADS.isdisjoint(words_of(value)) or (
        said <= _PLAIN and bool(said & _TELLING - words.AMBIGUOUS)
    )


def mentions_closure(value: Cell) -> bool:
    return not words.CLOSED.isdisjoint(_said(value))


def is_about_the_road(remark: Cell) -> bool:
    """As "Cut by a landslide" is, and "Near the destroyed school" is not."""
    said = [each for clause in _clauses(remark) for each in clause]
    subject = takewhile(lambda each: each not in words.CLOSED, said)
    return not words.ROADS.isdisjoint(said) or _PLAIN.issuperset(subject)


def asked_by(field: str) -> Status | None:
    """What "yes" says in a field of this name, such as `is_closed`. None if it asks no more."""
    said = words_of(field)
    if said and len(field) == _SHAPEFILE_NAME_LENGTH and len(said[-1]) > 4:
        endings = sorted(each for each in _TELLING | words.PASSABILITY if each.startswith(said[-1]))
        said[-1] = next(iter(endings), said[-1])
    said = ["open" if each in words.PASSABILITY else each for each in said]
    known = _PLAIN - words.HINDERED - words.POSSIBLY - words.SURVEYED - words.CAUSES
    if words.ROADS.isdisjoint(said):  # "ok" may be of anything, and "bridge_ok" is not
        known -= words.AMBIGUOUS & words.OPEN
    if not (known.issuperset(said) or said in (["4wd", "only"], ["4x4", "only"])):
        return None
    return read_status(" ".join(said))
