"""A layer's fields and OpenStreetMap's tags in one form, so that either can state a fact."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np

from ..util.arrays import Array
from ..util.progress import Progress
from .cells import Cell
from .column import FieldValues
from .tags import all_tags, holds_tags

_ROWS_PER_TICK = 20_000


@dataclass(frozen=True, eq=False)
class Attribute:
    """A field or a tag, for just the rows that have it."""

    column: FieldValues
    rows: Array

    @property
    def name(self) -> str:
        return self.column.field

    def spread(self, count: int, parse: Callable[[Cell], Any]) -> Array:
        """A number for each of the layer's rows; NaN where it has none."""
        numbers = np.full(count, np.nan)
        numbers[self.rows] = np.array(self.column.read(parse), float)
        return numbers


def attributes_of(
    columns: Iterable[FieldValues], wanted: Callable[[str], bool], progress: Progress
) -> list[Attribute]:
    """Each column, and each tag in those that hold tags, if its name is wanted."""
    found: list[Attribute] = []
    for column in columns:
        progress.tick()
        if holds_tags(column.field):
            found += _tags_in(column, cache(wanted), progress)
        elif wanted(column.field):
            rows = [row for row, value in enumerate(column.values) if value not in (None, "")]
            found += [Attribute(column.rows(rows), np.array(rows))] if rows else []
    return found


def _tags_in(
    column: FieldValues, wanted: Callable[[str], bool], progress: Progress
) -> Iterator[Attribute]:
    by_key: dict[str, dict[int, Cell]] = {}
    for row, tags in enumerate(column.values):
        if row % _ROWS_PER_TICK == 0:
            progress.tick()
        for key, value in all_tags(tags):
            if wanted(key):
                by_key.setdefault(key, {})[row] = value
    for key, values in by_key.items():
        yield Attribute(
            FieldValues(column.layer, key, list(values.values())), np.array(list(values))
        )
