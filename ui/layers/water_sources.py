"""Reads the places where trucks load, and what each gives in a day."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...core.model.area import label
from ...core.model.report import Note, Topic
from ...core.model.sources import WaterSource
from ...core.util.errors import InputError
from ...core.util.progress import Progress
from ...core.util.text import listed, tr, whole
from ...core.values.amounts import read_amounts
from .input_snapshot import InputSnapshot
from .places import read_places
from .source_names import MOST_SOURCES


def read_water_sources(
    sources: InputSnapshot, progress: Progress
) -> tuple[tuple[WaterSource, ...], list[Note]]:
    """Each with an id: its feature's, or its place among the clicked ones, from 1."""
    if clicked := sources.inputs.clicked_sources:
        water = tuple(
            WaterSource((place.lon, place.lat), place.litres or math.inf, place.name, number)
            for number, place in enumerate(clicked, start=1)
        )
        return water, _notes(water)
    water, notes = _from_layer(sources, progress)
    return water, [*notes, *_notes(water)]


def _from_layer(
    sources: InputSnapshot, progress: Progress
) -> tuple[tuple[WaterSource, ...], list[Note]]:
    layer, inputs = sources.layers["depot"], sources.inputs

    def check_count(count: int) -> None:
        if count > MOST_SOURCES:
            message = tr(
                'Layer "{layer}" has more than {most} water sources. Use only the selected ones '
                "at which trucks load, or click their places on the map."
            )
            raise InputError(message.format(layer=layer.name, most=MOST_SOURCES))

    fields = {"name": layer.fields.guess("candidate_name_field"), "yield": inputs.yield_field}
    places = read_places(layer, fields, Topic.SITES, check_count, progress)
    if not places.ids:
        message = tr('Layer "{layer}" has no source. Add a point, or click its place on the map.')
        faults = [note.text for note in places.notes if note.warning]
        raise InputError(" ".join([message.format(layer=layer.name), *faults]))
    notes = list(places.notes)
    yields: Sequence[float | None] = [inputs.source_litres or None] * len(places.ids)
    if (column := places.columns.get("yield")) is not None:
        refusal = tr(
            'In layer "{layer}", field "{field}" has {values}. Give the litres that each source '
            "gives in a day, or leave it empty for no limit."
        )
        yields = read_amounts(column, inputs.decimal_mark, refusal)
        if inputs.source_litres:
            message = tr('The yields come from field "{field}". "Litres a day" is not used.')
            notes.append(Note(Topic.SITES, column.say(message), warning=True))
    if all(litres == 0 for litres in yields):
        message = tr(
            'In layer "{layer}", every source gives 0 litres a day. Give the real yields in field '
            '"{field}", or leave them empty for no limit.'
        )
        raise InputError(message.format(layer=layer.name, field=inputs.yield_field))
    water = tuple(
        WaterSource((lon, lat), math.inf if litres is None else litres, name, feature_id)
        for (lon, lat), litres, name, feature_id in zip(
            places.lonlat.tolist(), yields, places.names, places.ids
        )
    )
    return water, notes


def _notes(water: Sequence[WaterSource]) -> list[Note]:
    if len(water) == 1 and math.isinf(water[0].yield_litres):
        return []
    said = tr("Water sources, with their litres a day: {sources}.")
    return [Note(Topic.SITES, said.format(sources=_with_yields(water)))]


def _with_yields(water: Sequence[WaterSource]) -> str:
    def litres(source: WaterSource) -> str:
        return whole(source.yield_litres) if math.isfinite(source.yield_litres) else tr("no limit")

    return listed([f"{label(each.name, each.id or 0)} ({litres(each)})" for each in water])
