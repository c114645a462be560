"""One field's values, and how messages point at them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

from ..util.progress import Progress
from ..util.text import listed, whole
from .cells import Cell, text
from .tags import holds_tags, tag

T = TypeVar("T")
_LONGEST_QUOTE = 40
_VALUES_PER_TICK = 10_000


@dataclass(frozen=True, eq=False)
class FieldValues:
    layer: str
    field: str
    values: Sequence[Cell]

    @cached_property
    def counts(self) -> Counter[Cell]:
        return Counter(self.values)

    def read(self, parse: Callable[[Cell], T], progress: Progress | None = None) -> list[T]:
        """Every row's meaning. Each distinct value is parsed once, however many rows have it."""
        meaning = {}
        for done, value in enumerate(self.counts):
            if progress and done % _VALUES_PER_TICK == 0:
                progress.tick()
            meaning[value] = parse(value)
        return [meaning[value] for value in self.values]

    def rows(self, rows: Iterable[int]) -> FieldValues:
        return FieldValues(self.layer, self.field, [self.values[row] for row in rows])

    def or_tag(self, *keys: str) -> FieldValues:
        """Itself or, if it holds OpenStreetMap's tags, the first of these that each row has."""
        if not holds_tags(self.field):
            return self
        return FieldValues(self.layer, self.field, self.read(lambda tags: tag(tags, keys)))

    def say(self, message: str, values: Iterable[Cell] = (), **more: object) -> str:
        """Fill a message's {layer}, {field}, {values}, and the {count} of rows that have those."""
        commonest = sorted(values, key=lambda value: -self.counts[value])
        return message.format(
            layer=self.layer,
            field=self.field,
            values=listed([_quoted(value) for value in commonest], most=5),
            count=whole(sum(self.counts[value] for value in commonest)),
            **more,
        )


def _quoted(value: Cell) -> str:
    shown = text(value)
    return f'"{shown[:_LONGEST_QUOTE]}…"' if len(shown) > _LONGEST_QUOTE else f'"{shown}"'
