"""Tables of a number for each class, as QGIS's widgets hold them: class, number, class, number…"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ...core.util.errors import InputError
from ...core.util.text import tr
from ...core.values.cells import is_blank, text
from ...core.values.numbers import small_number
from .attributes import cell


def table_from(flat: Sequence[Any], label: str, maximum: float) -> dict[str, float]:
    cells = [cell(value) for value in flat]
    table = {}
    for name, typed in zip(cells[::2], [*cells[1::2], None]):
        if not text(name) and is_blank(typed):
            continue
        number = small_number(typed)
        if number is None or not 0 <= number <= maximum:
            message = tr('"{setting}" has "{value}" for "{name}". Give a number from 0 to {most}.')
            raise InputError(
                message.format(setting=label, value=text(typed), name=name, most=f"{maximum:g}")
            )
        table[text(name)] = number
    return table


def flat_table(table: Mapping[str, float]) -> list[Any]:
    return [value for row in table.items() for value in row]
