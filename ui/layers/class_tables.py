"""Tables of two columns, as QGIS's widgets hold them: class, number, class, number…"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ...core.util.errors import InputError
from ...core.util.text import tr
from ...core.values.cells import is_blank, text
from ...core.values.numbers import small_number
from ...core.values.status import STATUS_LABELS, read_status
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


def meanings_from(flat: Sequence[Any], label: str) -> dict[str, str]:
    """The table of status values. A meaning may be typed in any language that statuses are in."""
    cells = [cell(value) for value in flat]
    table = {}
    for name, typed in zip(cells[::2], [*cells[1::2], None]):
        if not text(name) and not text(typed):
            continue
        if (status := read_status(typed)) is None:
            message = tr('"{setting}" has "{value}" for "{name}". Give one of: {meanings}.')
            meanings = ", ".join(map(tr, STATUS_LABELS.values()))
            raise InputError(
                message.format(setting=label, value=text(typed), name=name, meanings=meanings)
            )
        table[text(name)] = status.key
    return table


def flat_table(table: Mapping[str, Any]) -> list[Any]:
    return [value for row in table.items() for value in row]
