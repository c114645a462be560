"""Adding, changing and removing the sources that are clicked on the map."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import count
from typing import Any

from ...core.util.text import tr
from ...core.values.cells import word
from ..layers.inputs import ClickedSource, LonLat
from .choices import Choices


def source_keys(named: Mapping[int, str]) -> list[str]:
    """What the table of trucks calls each source: its name if no other has it, or else its id."""
    words = [word(name) for name in named.values()]
    return [
        name
        if name and words.count(word(name)) == 1 and not name.lstrip("#").isdigit()
        else f"#{key}"
        for key, name in named.items()
    ]


def clicked_names(sources: Sequence[ClickedSource]) -> dict[int, str]:
    return {number: source.name for number, source in enumerate(sources, start=1)}


def add_source(choices: Choices, lonlat: LonLat) -> None:
    inputs = choices.inputs
    taken = {source.name for source in inputs.source_points}
    names = (tr("Source {number}").format(number=number) for number in count(1))
    added = ClickedSource(*lonlat, name=next(name for name in names if name not in taken))
    choices.edit(
        depot="",
        yield_field="",
        selected_only=inputs.selected_only - {"depot"},
        source_points=(*inputs.source_points, added),
    )


def change_source(choices: Choices, row: int, **changes: Any) -> None:
    sources = dict(enumerate(choices.inputs.source_points))
    _take(choices, {**sources, row: sources[row]._replace(**changes)})


def remove_source(choices: Choices, row: int) -> None:
    _take(choices, {at: each for at, each in enumerate(choices.inputs.source_points) if at != row})


def _take(choices: Choices, by_old_row: Mapping[int, ClickedSource]) -> None:
    """Trucks follow their source through a new name or place in the list, or are freed."""
    sources = tuple(by_old_row.values())
    old = source_keys(clicked_names(choices.inputs.source_points))
    new = dict(zip(by_old_row, source_keys(clicked_names(sources))))
    renamed = {key: new.get(row, "") for row, key in enumerate(old)}
    fleet = tuple(
        trucks._replace(source=renamed.get(trucks.source, trucks.source))
        for trucks in choices.inputs.fleet_rows
    )
    choices.edit(source_points=sources, fleet_rows=fleet)
