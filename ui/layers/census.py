"""From the places of the population's layer to the people who live in them."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from ...core.model.area import Villages
from ...core.model.omitted import OmittedPlace
from ...core.model.report import Note, Topic
from ...core.util.progress import Progress
from ...core.util.text import tr, whole
from ...core.values.cells import Cell
from ...core.values.column import FieldValues
from ...core.values.conventions import DecimalMark
from ...core.values.head_count_field import doubt_about
from ...core.values.head_counts import head_count_numbers, read_head_counts
from ...core.values.repeats import without_repeats
from .places import Places


class Census(NamedTuple):
    #: Those that count: not the earlier rounds of a survey.
    places: Places
    villages: Villages
    omitted: list[OmittedPlace]
    notes: list[Note]


def count_people(places: Places, layer: str, mark: DecimalMark, progress: Progress) -> Census:
    progress.tick()
    column = places.columns.get("people")
    counts = column.values if column else [1] * len(places.ids)
    rounds = places.columns.get("round")
    kept, notes = without_repeats(layer, places.lonlat, places.names, places.labels, counts, rounds)
    progress.tick()
    places = places.take(kept)
    if column is None:
        message = tr(
            'Layer "{layer}" has no head count, so each feature counts as one person. The '
            "litres and trucks are too few unless that is so: add a field of people."
        )
        notes.append(Note(Topic.PEOPLE, message.format(layer=layer), warning=True))
        villages = Villages(places.lonlat, 1.0, names=places.names, ids=places.ids)
        return Census(places, villages, [OmittedPlace(n, 1) for n, _ in places.unplaced], notes)

    people, count_notes = read_head_counts(places.columns["people"], places.labels, mark)
    known = [count or 0.0 for count in people]
    message = tr('Places read from "{layer}": {places}. People in "{field}": {people}.')
    said = column.say(message, places=whole(len(known)), people=whole(sum(known)))
    doubt = doubt_about(column.field)
    notes = [Note(Topic.PEOPLE, f"{said} {doubt}".strip(), bool(doubt)), *notes, *count_notes]
    omitted = _unplaced(places, column, mark)
    omitted += [OmittedPlace(name) for name, n in zip(places.labels, people) if n is None]
    villages = Villages(places.lonlat, known, names=places.names, ids=places.ids)
    return Census(places, villages, omitted, notes)


def _unplaced(places: Places, column: FieldValues, mark: DecimalMark) -> list[OmittedPlace]:
    typed: list[Cell] = [values["people"] for _, values in places.unplaced]
    numbers = head_count_numbers(replace(column, values=[*column.values, *typed]), mark).of
    return [
        OmittedPlace(name, count if count is not None and count > 0 else None)
        for (name, _), count in zip(places.unplaced, map(numbers.get, typed))
        if count != 0
    ]
