"""From a road layer's attributes to what trucks may do on each road."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..model.area import Direction
from ..model.report import Note, Topic
from ..util.arrays import Array
from ..util.progress import Progress
from ..util.text import tr, whole
from . import cells, flags
from .cells import Cell, is_blank
from .column import Column
from .conventions import DecimalMark, HazardScale, OnewayLetters
from .hazards import read_hazards
from .numbers import read_numbers
from .oneway import implies_oneway, read_directions
from .road_classes import class_speed, is_no_road, speed_table
from .speeds import is_unstated, speed_kmh

#: Where a role's field holds OpenStreetMap's tags, these are read: the most specific first.
TAGS = {
    "class": ("highway",),
    "speed": ("maxspeed:hgv", "maxspeed"),
    "oneway": ("oneway:hgv", "oneway"),
    "access": ("hgv", "motor_vehicle", "vehicle", "access"),
    "road_name": ("name", "ref"),
}


@dataclass
class RoadTable:
    """Reads the columns of some roads, and takes notes for the data report as it goes."""

    count: int
    #: By role: "class", "speed", "junction" and so on. A role without a field is absent.
    columns: dict[str, Column]
    progress: Progress
    notes: list[Note] = field(default_factory=list)

    def __post_init__(self) -> None:
        for role, column in self.columns.items():
            self.progress.tick()
            self.columns[role] = column.or_tag(*TAGS.get(role, (role,)))

    def each(self, role: str, parse: Callable[[Cell], Any], dtype: type) -> Array:
        """A meaning for each road. None becomes NaN, and a missing field reads as empty."""
        self.progress.tick()
        if role not in self.columns:
            return np.full(self.count, np.array(parse(None), dtype))
        return np.array(self.columns[role].read(parse), dtype)

    def keep_roads(self, class_speeds: Mapping[str, float], signs: Sequence[Column]) -> Array:
        """Forget the rows that are no roads, and return the others. Call this first.

        A row with a value in one of `signs` is a road only if it has a class.
        """
        table = speed_table(class_speeds)
        dropped = self.each("class", lambda value: is_no_road(value, table), bool)
        unclassed = self.each("class", is_blank, bool) & ("class" in self.columns)
        for row in np.flatnonzero(unclassed).tolist():
            dropped[row] = not all(is_blank(sign.values[row]) for sign in signs)
        rows = np.flatnonzero(~dropped)
        if dropped.any():
            message = tr("Lines left out as rivers, fences, planned roads and the like: {count}.")
            self._count(message, dropped)
            self.count = len(rows)
            kept = rows.tolist()
            self.columns = {role: column.rows(kept) for role, column in self.columns.items()}
        return rows

    def drivable(self, class_speeds: Mapping[str, float]) -> Array:
        footpath = self._class_speeds(class_speeds) == 0
        barred = self.each("access", flags.bars_trucks, bool) & ~footpath
        self._count(tr("Footpaths and steps, for walking only: {count}."), footpath)
        self._count(tr('Roads for walking only because their access is "no": {count}.'), barred)
        return ~footpath & ~barred

    def timing(
        self, drivable: Array, class_speeds: Mapping[str, float], mark: DecimalMark
    ) -> dict[str, Array]:
        """The columns `speed_kmh` and `minutes` of Roads."""
        by_class, minutes = self._class_speeds(class_speeds), self._minutes(mark)
        speed_field = self.columns["speed"].field if "speed" in self.columns else ""
        own = self.each("speed", lambda value: speed_kmh(value, speed_field), float)
        self._note_speeds(drivable & np.isnan(minutes), own, by_class)
        speeds = np.where(np.isnan(own), np.where(by_class == 0, math.nan, by_class), own)
        return {"speed_kmh": speeds, "minutes": minutes}

    def directions(self, letters: OnewayLetters, from_geofabrik: bool) -> Array:
        if "oneway" not in self.columns:
            self._note(tr("With no one-way field, trucks may drive every road both ways."))
            return np.full(self.count, Direction.BOTH)
        column = self.columns["oneway"]
        meaning = read_directions(column, letters, from_geofabrik)
        stated = self.each("oneway", meaning.__getitem__, float)
        implied = self.each("junction", implies_oneway, bool)
        implied |= self.each("class", implies_oneway, bool)
        implied &= np.isnan(stated)
        directions = np.where(implied, Direction.FORWARD, np.nan_to_num(stated))
        self._count(tr("One-way roads: {count}."), directions != Direction.BOTH)
        self._count(tr("Unmarked roundabouts and motorways taken as one-way: {count}."), implied)
        message = tr(
            'In layer "{layer}", field "{field}" has unknown one-way values, which are read as '
            'empty: {values} (roads: {count}). Change them to "yes", "-1" or "no".'
        )
        self._warn(message, column, lambda value: meaning[value] is None)
        return directions

    def hazards(self, scale: HazardScale, classes: Mapping[str, float]) -> list[float] | None:
        if "hazard" not in self.columns:
            return None
        chances, notes = read_hazards(self.columns["hazard"], scale, classes)
        self.notes += notes
        return chances

    def closed(self) -> Array:
        if "closed" not in self.columns:
            return np.zeros(self.count, bool)
        column = self.columns["closed"]
        message = tr(
            'In layer "{layer}", field "{field}" says neither open nor closed: {values} (roads: '
            '{count}). To be safe they count as closed. Change them to "open" or "closed".'
        )
        self._warn(message, column, lambda value: flags.is_closed(value, column.field) is None)
        self._note_closing(column)
        return self.each("closed", lambda v: flags.is_closed(v, column.field) is not False, bool)

    def descriptions(self) -> dict[str, Array]:
        """The columns `bridge`, `tunnel` and `names` of Roads."""
        return {
            "bridge": self.each("bridge", flags.is_structure, bool),
            "tunnel": self.each("tunnel", flags.is_structure, bool),
            "names": self.each("road_name", cells.name, object),
        }

    def _note_closing(self, column: Column) -> None:
        """Read the wrong way round, this field would send trucks down just the closed roads."""
        closing = [value for value in column.counts if flags.is_closed(value, column.field)]
        message = (
            tr(
                'In layer "{layer}", field "{field}" closes the roads that have {values} '
                "(roads: {count})."
            )
            if closing
            else tr('In layer "{layer}", field "{field}" closes no road.')
        )
        said = column.say(message, closing)
        by_flag = any(flags.flag(value) is not None for value in column.counts)
        if doubtful := by_flag and flags.yes_closes(column.field) is None:
            said += " " + tr(
                'Its name does not say which way round it is, so "yes" is read as closed. '
                'If "yes" means open, rename the field to "passable".'
            )
        self._note(said, warning=doubtful)

    def _class_speeds(self, changes: Mapping[str, float]) -> Array:
        table = speed_table(changes)
        return self.each("class", lambda value: class_speed(value, table), float)

    def _minutes(self, mark: DecimalMark) -> Array:
        if "minutes" not in self.columns:
            return np.full(self.count, math.nan)
        column = self.columns["minutes"]
        numbers = read_numbers(column, mark).of
        usable = {value: n for value, n in numbers.items() if n is not None and n >= 0}
        minutes = self.each("minutes", usable.get, float)
        message = tr('Roads timed by their minutes in "{field}": {timed} of {roads}.')
        timed = np.count_nonzero(~np.isnan(minutes))
        said = column.say(message, timed=whole(timed), roads=whole(self.count))
        self._note(said, warning=timed < self.count)
        message = tr(
            'In layer "{layer}", field "{field}" has values that are not minutes: {values} '
            "(roads: {count}). These roads go by speed until you correct them."
        )
        self._warn(message, column, lambda value: value not in usable)
        message = tr(
            'In layer "{layer}", field "{field}" has {values}, so some roads take no time to '
            "drive (roads: {count}). Empty such values to go by speed."
        )
        self._warn(message, column, lambda value: usable.get(value) == 0)
        return minutes

    def _note_speeds(self, by_speed: Array, own: Array, by_class: Array) -> None:
        """One note for all speeds. A class's speed for an empty value is usual, and no warning."""
        if not by_speed.any():
            return
        lacking = by_speed & np.isnan(own)
        defaulted = lacking & np.isnan(by_class)
        message = tr(
            "Roads at their own speed: {own}; at their class's speed: {by_class}; "
            'at the "Speed where unknown": {defaulted}.'
        )
        sentences = [
            message.format(
                own=whole((by_speed & ~lacking).sum()),
                by_class=whole((lacking & ~defaulted).sum()),
                defaulted=whole(defaulted.sum()),
            )
        ]
        unread = tr('In layer "{layer}", field "{field}" has values that are no speed: {values}.')
        unlisted = tr('Classes to add under "Speeds by road class": {values}.')
        warning = defaulted.any()
        for role, rows, message in (("speed", lacking, unread), ("class", defaulted, unlisted)):
            if role in self.columns:
                column = self.columns[role].rows(np.flatnonzero(rows).tolist())
                if odd := [
                    value for value in column.counts if not is_unstated(value, column.field)
                ]:
                    sentences.append(column.say(message, odd))
                    warning = True
        self._note(" ".join(sentences), warning)

    def _note(self, text: str, warning: bool = False) -> None:
        self.notes.append(Note(Topic.ROADS, text, bool(warning)))

    def _count(self, message: str, rows: Array) -> None:
        if rows.any():
            self._note(message.format(count=whole(rows.sum())))

    def _warn(self, message: str, column: Column, is_odd: Callable[[Cell], bool]) -> None:
        if odd := [value for value in column.counts if not is_blank(value) and is_odd(value)]:
            self._note(column.say(message, odd), warning=True)
