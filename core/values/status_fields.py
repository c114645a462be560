"""Finds the fields and tags that report closures and damage, and reads each feature's status."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from ..model.report import Note, Topic
from ..util.arrays import Array
from ..util.text import tr
from . import flags, status_words
from .attributes import Attribute
from .cells import Cell, is_blank, text, word
from .column import FieldValues
from .numbers import small_number
from .status import (
    STATUS_LABELS,
    Status,
    asked_by,
    damage_grade,
    is_about_the_road,
    is_unmistakable,
    mentions_closure,
    read_status,
    words_of,
)

#: Stands for every value in the user's "field=value".
ANY_VALUE = "*"
# These match one word of a field's name.
_DAMAGE = re.compile(
    r"damag.*|dmg|grading|danos?|degats?|dommages?|afectaci.*|schaden|danni|kerusakan"
)
_STATUS = re.compile(
    r".*status|stat|estado|estatus|etat|statut|situa[ct].*|condi[ct].*|cond|closures?|flood(ed)?"
    r"|(im)?passab.*|(in)?transitab.*|prac?ticab.*|accessibil.*|closed|blocked|destroyed|collapsed"
    r"|landslide|deslizamiento|derrumbe|trafegab.*|zustand|stato|kondisi|durum"
)
#: These match a whole name. A bare "state" may as well be a province.
_STATUS_NAMES = re.compile(r"(road|bridge)_?state|.*(статус|состояни|стан$|حالة|状态|状況).*")
_REMARK = re.compile(
    r"notes?|notas?|remar[kq].*|comm?ent.*|obs|observ.*|desc|descri.*|obsta[ck].*|obstruct.*"
    r"|issues?|incident.*|problem.*|constraint.*|restric.*|bemerkung.*|keterangan"
)
#: Names, references, dates, forecasts, and rules for other traffic or other times.
_NO_STATUS = re.compile(
    r".*names?|nom|nombre|nome|nama|nomvial|ref|(osm|object|f|g|u|uu)?id|url|wiki.*|sources?|src|date|fecha|time"
    r"|timestamp|user|operator|method|event|addr|destinations?|connectors|wkt|geometry|depth|prone"
    r"|prob|probability|pct|cost|conditional|hours|seasonal|was|old|tiger|foot|bicycle|horse"
    r"|cycleway|sidewalk|parking|wheelchair|piste|railway|snowmobile|listed|proposed"
)


def _named(pattern: re.Pattern[str], name: str) -> bool:
    return any(map(pattern.fullmatch, words_of(name)))


def may_hold_status(name: str) -> bool:
    is_share_damaged = _named(_DAMAGE, name) and "pct" in words_of(name)
    return is_share_damaged or not _named(_NO_STATUS, name)


def is_named_as_remark(name: str) -> bool:
    return _named(_REMARK, name)


def is_named_as_status(name: str) -> bool:
    by_name = _named(_STATUS, name) or _named(_DAMAGE, name) or asked_by(name) is not None
    return (by_name or bool(_STATUS_NAMES.fullmatch(word(name)))) and may_hold_status(name)


def table_key(name: str, value: Cell) -> str:
    return f"{name}={text(value)}"


class StatusTable:
    """The user's word on what values mean, each for one field or for any field of statuses."""

    def __init__(self, meanings: Mapping[str, str]) -> None:
        self._meanings = {}
        for key, meaning in meanings.items():
            name, value = key.split("=", 1) if "=" in key else ("", key)
            self._meanings[word(name), word(value)] = Status[meaning.upper()]

    def with_defaults(self, meanings: Mapping[str, str]) -> StatusTable:
        table = StatusTable(meanings)
        table._meanings |= self._meanings
        return table

    def names(self, name: str) -> bool:
        return any(word(name) == listed for listed, _ in self._meanings)

    def meaning(self, name: str, value: Cell, of_statuses: bool = False) -> Status | None:
        if not self._meanings:
            return None
        keys = [(word(name), word(value)), (word(name), ANY_VALUE)]
        # A code such as 2 is no status among lanes; a word is one wherever it stands.
        if of_statuses or (flags.flag(value) is None and small_number(value) is None):
            keys.append(("", word(value)))
        return next((self._meanings[key] for key in keys if key in self._meanings), None)


@dataclass
class StatusReading:
    """One field's distinct values."""

    column: FieldValues
    meanings: dict[Cell, Status] = field(default_factory=dict)
    #: What looks like a status and is not understood. Those among `meanings` count as closed.
    doubts: list[Cell] = field(default_factory=list)

    def values(self, status: Status) -> list[Cell]:
        return [v for v, s in self.meanings.items() if s is status and v not in self.doubts]


def read_field(column: FieldValues, table: StatusTable, chosen: bool = False) -> StatusReading:
    """`chosen` is for the field under "Closed", where whatever is not understood closes a road."""
    name, reading = column.field, StatusReading(column)
    of_statuses = chosen or is_named_as_status(name) or _mostly_statuses(column)
    is_remark = is_named_as_remark(name)
    # Among codes such as 0 to 4, 1 is not "yes".
    coded = any(small_number(value) not in (None, 0, 1) for value in column.counts if of_statuses)
    asked, grades_damage = None if coded else asked_by(name), _named(_DAMAGE, name)
    for value in column.counts:
        status = table.meaning(name, value, of_statuses)
        if status is None and of_statuses:
            status = _answer(value, name, asked, chosen) or read_status(value)
            status = status or (damage_grade(value) if grades_damage else None)
            if status is None and not _says_nothing(value):
                reading.doubts.append(value)
                status = Status.CLOSED if chosen or mentions_closure(value) else None
        elif status is None and (is_unmistakable(value) or (is_remark and mentions_closure(value))):
            status = read_status(value) if is_about_the_road(value) else None
            if status is None and mentions_closure(value):
                reading.doubts.append(value)
            # A remark that a road is open is no survey, and lifts no closure.
            status = None if status is Status.OPEN else status
        if status is not None:
            reading.meanings[value] = status
    return reading


def _mostly_statuses(column: FieldValues) -> bool:
    commonest = column.counts.most_common(20)
    if not any(is_unmistakable(value) for value, _ in commonest):
        return False
    return 2 * sum(rows for value, rows in commonest if read_status(value)) > len(column.values)


def _answer(value: Cell, name: str, asked: Status | None, chosen: bool) -> Status | None:
    """What a yes or a no says, by the question that the field's name asks."""
    if is_blank(value) or (yes := flags.flag(value)) is None:
        return None
    if chosen:
        return Status.CLOSED if flags.is_closed(value, name) else Status.OPEN
    if asked is None:
        return None
    return asked if yes else Status.CLOSED if asked is Status.OPEN else Status.OPEN


def _says_nothing(value: Cell) -> bool:
    said = set(words_of(value))
    return is_blank(value) or (bool(said) and said <= status_words.UPKEEP)


@dataclass(frozen=True, eq=False)
class Statuses:
    #: [row] the highest `Status` that any field gives it, or 0.
    of_rows: Array
    readings: Sequence[StatusReading]

    @classmethod
    def read(
        cls, attributes: Sequence[Attribute], count: int, table: StatusTable, chosen: str = ""
    ) -> Statuses:
        of_rows: Array = np.zeros(count)
        readings = []
        for attribute in attributes:
            name = attribute.name
            if name == chosen or table.names(name) or may_hold_status(name):
                reading = read_field(attribute.column, table, name == chosen)
                if reading.meanings:
                    of_rows = np.fmax(of_rows, attribute.spread(count, reading.meanings.get))
                if reading.meanings or reading.doubts:
                    readings.append(reading)
        return cls(of_rows.astype(np.int8), readings)

    def notes(self, statuses: Sequence[Status]) -> Iterator[Note]:
        """Which values were read as each of these."""
        closes = tr(
            'In layer "{layer}", field "{field}" closes the roads that have {values} '
            "(roads: {count})."
        )
        other = tr(
            'In layer "{layer}", field "{field}" has {values}, read as {status} (roads: {count}).'
        )
        for reading in self.readings:
            for status in statuses:
                if values := reading.values(status):
                    message = closes if status is Status.CLOSED else other
                    said = reading.column.say(message, values, status=tr(STATUS_LABELS[status]))
                    yield Note(Topic.ROADS, said)

    def warnings(self, all_closed: bool = False) -> Iterator[Note]:
        """What was not understood. In a layer of closures, all of that counts as closed."""
        as_closed = tr(
            'In layer "{layer}", field "{field}" has values that are not understood: {values} '
            "(features: {count}). To be safe they count as closed. Say what each means under "
            '"Road status values".'
        )
        unused = tr(
            'In layer "{layer}", field "{field}" looks like a status, but these values are not '
            "understood: {values} (roads: {count}). Trucks may drive these roads until you say "
            'what each means under "Road status values".'
        )
        for reading in self.readings:
            closing = [value for value in reading.doubts if all_closed or value in reading.meanings]
            others = [value for value in reading.doubts if value not in set(closing)]
            for message, values in ((as_closed, closing), (unused, others)):
                if values:
                    yield Note(Topic.ROADS, reading.column.say(message, values), warning=True)
