"""From a road layer's attributes to what trucks may do on each road."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Any

import numpy as np

from ..model.area import Direction
from ..model.report import Note, Topic
from ..util.arrays import Array
from ..util.progress import Progress
from ..util.text import tr, whole
from . import flags
from .access import VEHICLE_KEYS, barred_along, truck_bans
from .attributes import Attribute
from .cells import Cell, is_blank, name, word
from .code_pages import is_garbled
from .column import FieldValues
from .conventions import DecimalMark, HazardScale, OnewayLetters
from .damage import with_damage
from .hazards import read_hazards
from .numbers import read_numbers
from .oneway import implies_oneway, read_directions
from .overture import FLAGS_FIELD, Restrictions, has_flag, holds_restrictions, read_restrictions
from .road_classes import (
    STRUCTURE_FIELDS,
    class_speed,
    is_bridge_class,
    is_tunnel_class,
    speed_table,
)
from .speeds import is_unstated, speed_kmh
from .status import Status
from .status_fields import Statuses, StatusTable
from .tags import holds_tags
from .vehicle_limits import Dimension, read_limits

#: Where a role's field holds OpenStreetMap's tags, these are read: the most specific first.
TAGS = {
    "class": ("highway",),
    "speed": ("maxspeed:hgv", "maxspeed"),
    "oneway": ("oneway:hgv", "oneway"),
    "road_name": ("name", "ref"),
}


@dataclass
class RoadTable:
    """Reads the columns of some roads, and takes notes for the data report as it goes."""

    count: int
    #: By role: "class", "speed", "junction" and so on. A role without a field is absent.
    columns: dict[str, FieldValues]
    #: Every field and tag that may state damage or a limit, whether it has a role or not.
    attributes: Sequence[Attribute]
    meanings: StatusTable
    progress: Progress
    notes: list[Note] = field(default_factory=list)

    def __post_init__(self) -> None:
        for role, column in self.columns.items():
            self.progress.tick()
            if role != "access":  # its tags are among the attributes
                self.columns[role] = column.or_tag(*TAGS.get(role, (role,)))

    def each(self, role: str, parse: Callable[[Cell], Any], dtype: type) -> Array:
        """A meaning for each road. None becomes NaN, and a missing field reads as empty."""
        self.progress.tick()
        if role not in self.columns:
            return np.full(self.count, np.array(parse(None), dtype))
        return np.array(self.columns[role].read(parse, self.progress), dtype)

    def drivable(self, class_speeds: Mapping[str, float]) -> Array:
        footpath = self._class_speeds(class_speeds) == 0
        keys = list(VEHICLE_KEYS)
        if chosen := self.columns.get("access"):
            is_general = (
                holds_tags(chosen.field) or word(chosen.field) in flags.ACCESS_NAMES.split()
            )
            keys = [*keys, *flags.ACCESS_NAMES.split()] if is_general else [chosen.field, *keys]
        barred = truck_bans(self.attributes, keys, self.count, self.meanings) == 1
        barred |= barred_along(self.attributes, self.count, self.meanings)
        barred = (barred | self._restrictions[:, :2].all(axis=1)) & ~footpath
        self._count(tr("Footpaths and steps, for walking only: {count}."), footpath)
        self._count(tr("Roads for walking only because trucks have no access: {count}."), barred)
        return ~footpath & ~barred

    def limits(self) -> dict[str, Array]:
        """The columns `max_weight_t`, `max_height_m` and `max_width_m` of Roads."""
        limits, notes = read_limits(self.attributes, self.count)
        self.notes += notes
        by_rules = dict(zip(Dimension, self._restrictions[:, 2:].T))
        return {kind.value: np.fmin(limits[kind], by_rules[kind]) for kind in Dimension}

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
        by_rules = self._restrictions[:, 1] - self._restrictions[:, 0]
        if "oneway" not in self.columns:
            self._count(tr("One-way roads: {count}."), by_rules != 0)
            if not by_rules.any():
                self._note(tr("With no one-way field, trucks may drive every road both ways."))
            return by_rules
        column = self.columns["oneway"]
        meaning = read_directions(column, letters, from_geofabrik)
        stated = self.each("oneway", meaning.__getitem__, float)
        stated = np.where(by_rules != 0, by_rules, stated)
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

    def hazards(self, scale: HazardScale, classes: Mapping[str, float]) -> Array | None:
        own = None
        if "hazard" in self.columns:
            chances, notes = read_hazards(self.columns["hazard"], scale, classes)
            own = np.array(chances, float)
            self.notes += notes
        hazard, notes = with_damage(own, self._statuses, classes)
        self.notes += notes
        return hazard

    def closed(self) -> Array:
        statuses = self._statuses
        self.notes += statuses.notes((Status.CLOSED, Status.DAMAGED, Status.POSSIBLY_DAMAGED))
        self.notes += statuses.warnings()
        if "closed" in self.columns:
            self._note_chosen(self.columns["closed"])
        return statuses.of_rows == Status.CLOSED

    def descriptions(self) -> dict[str, Array]:
        """The columns `bridge`, `tunnel` and `names` of Roads."""
        found = {}
        for kind, by_class in (("bridge", is_bridge_class), ("tunnel", is_tunnel_class)):
            found[kind] = self.each(kind, flags.is_structure, bool)
            found[kind] |= self.each("class", by_class, bool) | self._marked(
                STRUCTURE_FIELDS, by_class
            )
            found[kind] |= self._marked(FLAGS_FIELD, partial(has_flag, flags=[f"is_{kind}"]))
        if "road_name" in self.columns:
            message = tr(
                'In layer "{layer}", field "{field}" has garbled names, such as {values} (roads: '
                "{count}). Set the layer's encoding under Layer Properties > Source."
            )
            self._warn(message, self.columns["road_name"], lambda v: is_garbled(name(v)))
        return {**found, "names": self.each("road_name", _road_name, object)}

    def _marked(self, fields: str, test: Callable[[Cell], bool]) -> Array:
        found = np.zeros(self.count, bool)
        for attribute in self.attributes:
            if word(attribute.name) in fields.split():
                found[attribute.rows] |= attribute.column.read(test)
        return found

    @cached_property
    def _statuses(self) -> Statuses:
        chosen = self.columns["closed"].field if "closed" in self.columns else ""
        chosen = "closed" if holds_tags(chosen) else chosen
        return Statuses.read(self.attributes, self.count, self.meanings, chosen)

    @cached_property
    def _restrictions(self) -> Array:
        """[row, (not forward, not backward, tonnes, metres high, metres wide)], by Overture."""

        def flat(rules: Restrictions | None) -> tuple[float, ...]:
            no_forward, no_backward, limits = rules or Restrictions()
            return (no_forward, no_backward, *limits)

        found = np.tile(flat(None), (self.count, 1))
        message = tr(
            'In layer "{layer}", field "{field}" has rules that cannot be read, and so are not '
            "obeyed (roads: {count}). Use GeoJSON or GeoPackage, which keep them whole."
        )
        for attribute in self.attributes:
            if holds_restrictions(attribute.name):
                rules = {value: read_restrictions(value) for value in attribute.column.counts}
                found[attribute.rows] = [flat(rules[value]) for value in attribute.column.values]
                if unread := [value for value in rules if rules[value] is None]:
                    self._note(attribute.column.say(message, unread), warning=True)
        return found

    def _note_chosen(self, column: FieldValues) -> None:
        """Read the wrong way round, this field would send trucks down just the closed roads."""
        if not (self._statuses.of_rows == Status.CLOSED).any():
            self._note(column.say(tr('In layer "{layer}", field "{field}" closes no road.')))
        unlisted = [v for v in column.counts if not self.meanings.meaning(column.field, v, True)]
        by_flag = any(flags.flag(value) is not None for value in unlisted)
        if by_flag and flags.yes_closes(column.field) is None:
            message = tr(
                'In layer "{layer}", the name of field "{field}" does not say which way round it '
                'is, so "yes" is read as closed. If it means open, say so under "Road status '
                'values".'
            )
            self._note(column.say(message), warning=True)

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

    def _warn(self, message: str, column: FieldValues, is_odd: Callable[[Cell], bool]) -> None:
        if odd := [value for value in column.counts if not is_blank(value) and is_odd(value)]:
            self._note(column.say(message, odd), warning=True)


def _road_name(value: Cell) -> str:
    typed = name(value)
    return "" if typed == "Unknown" else typed  # Copernicus's word for no name
