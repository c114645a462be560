"""Finds the table in a sheet: its header, and which rows are data."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from ..util.errors import InputError
from ..util.text import tr
from .cells import Cell, is_blank, text, word, words
from .coordinates import angle, coordinate_columns, wkt_kind
from .field_names import Fields, is_usual_name
from .numbers import readings

#: The header is looked for in this many rows, and the usual width in as many more.
_TOP_ROWS = 40
_SAMPLE_ROWS = 2000
_HXL_TAG = re.compile(r"#[a-z]\w*(\s*\+\s*\w+)*", re.IGNORECASE)
_UNIT = re.compile(
    r"[(\[].*[)\]]|[°%#]|units?|text|name|number|count|integer|dd|dms|(decimal_)?deg(rees)?|grados"
    r"|degres|wgs_?84|people|persons?|pers\.?|individuals|personas|personnes|hab\.?|l|lit(re|er)s"
    r"|l/d(ay)?|m|km|km/h|min"
)
_TOTAL = r"((grand|sub)_?)?(totals?|totale|totaux|totales|jumlah)"
#: These are the names of places too.
_SUM = ("sum", "suma", "soma", "somme", "summe")
_COMMENT = re.compile(r"#|```|(sources?|notes?|fuente|fonte|notas?)\s*:", re.IGNORECASE)


@dataclass(frozen=True)
class Row:
    __slots__ = ("cells", "id", "line")
    #: The feature id that QGIS gives it.
    id: int
    line: int
    cells: Sequence[Cell]


@dataclass(frozen=True, eq=False)
class TextTable:
    names: Sequence[str]
    #: Each has a cell for every name.
    rows: Sequence[Row]
    #: The HXL tags of the columns that have one.
    hxl: Mapping[str, str] = field(default_factory=dict)
    #: The line of a last row of totals, which is not among `rows`. 0 if there is none.
    total_line: int = 0

    @cached_property
    def fields(self) -> Fields:
        def sample(name: str) -> list[Cell]:
            index = self.names.index(name)
            return [row.cells[index] for row in self.rows[:_SAMPLE_ROWS]]

        return Fields(self.names, sample, self.hxl)


def find_table(sheet: Sequence[Row]) -> TextTable:
    """Without the titles, tags, units, comments, repeated headers and totals around the data."""
    sheet = [row for row in sheet if any(map(text, row.cells))]
    if not sheet:
        return TextTable([], [])
    at = _header_row(sheet)
    header = [] if at is None else [text(cell) for cell in sheet[at].cells]
    above, below = ([], sheet) if at is None else (sheet[:at], sheet[at + 1 :])
    around = [*above[-1:], *sheet[len(above) :][:4]]
    tags = next((row.cells for row in around if _is_hxl(row.cells)), ())
    rows = [row for row in below if not _is_aside(row.cells, header)]
    while rows and rows[0] in below[:3] and _is_units(rows[0].cells):
        del rows[0]
    total_line = rows.pop().line if len(rows) > 1 and _is_total(rows) else 0

    _check_widths(header, rows)
    width = max([len(header), *(_width(row.cells) for row in rows)])
    names = _names(_padded(header, width), _padded(above[-1].cells if above else [], width))
    rows = [
        row if len(row.cells) == width else Row(row.id, row.line, _padded(row.cells, width))
        for row in rows
    ]
    hxl = {name: text(tag) for name, tag in zip(names, tags) if text(tag)}
    return TextTable(names, rows, hxl, total_line)


def says_total(cells: Sequence[Cell]) -> bool:
    """Whether a row is labelled as a sum of others, as in "Total, North district"."""
    return any(re.match(rf"{_TOTAL}(\b|_)|.*_{_TOTAL}$", word(cell)) for cell in cells)


def _header_row(sheet: Sequence[Row]) -> int | None:
    """Of the rows above the data, the one that has the most names that columns usually have."""
    widths = sorted(_filled(row.cells) for row in sheet[: 2 * _TOP_ROWS])
    usual_width = widths[len(widths) * 3 // 4]
    scores: dict[int, tuple[bool, int, bool, int]] = {}
    for at, row in enumerate(sheet[:_TOP_ROWS]):
        names = [text(cell) for cell in row.cells if text(cell)]
        values = sum(angle(name) is not None or bool(wkt_kind(name)) for name in names)
        wide = 2 * len(names) > usual_width
        located = bool(coordinate_columns(Fields(names)))
        if values and wide and not located and any(known for _, known, *_ in scores.values()):
            break
        if located or 2 * values < len(names):
            known = 0 if _is_hxl(names) else sum(map(is_usual_name, names))
            scores[at] = (located and not _is_hxl(names), known * wide, wide, -at)
    return max(scores, key=scores.__getitem__, default=None)


def _filled(cells: Sequence[Cell]) -> int:
    return sum(bool(text(cell)) for cell in cells)


def _width(cells: Sequence[Cell]) -> int:
    width = len(cells)
    while width and not text(cells[width - 1]):
        width -= 1
    return width


def _padded(cells: Sequence[Cell], width: int) -> list[Cell]:
    return [*cells[:width], *[None] * (width - len(cells))]


def _is_hxl(cells: Sequence[Cell]) -> bool:
    filled = [text(cell) for cell in cells if text(cell)]
    return len(filled) > 1 and all(map(_HXL_TAG.fullmatch, filled))


def _is_aside(cells: Sequence[Cell], header: Sequence[str]) -> bool:
    """A row of tags, a comment, or the header again where two files were pasted together."""
    first = next(filter(None, map(text, cells)))
    if _COMMENT.match(first) and (_filled(cells) == 1 or _is_hxl(cells)):
        return True
    return first in header and [text(cell) for cell in cells] == header


def _is_units(cells: Sequence[Cell]) -> bool:
    return all(is_blank(cell) or _UNIT.fullmatch(word(cell)) for cell in cells)


def _is_total(rows: Sequence[Row]) -> bool:
    """Of the last row. A word that other rows have too is a category, and no sum."""
    for index, cell in enumerate(rows[-1].cells):
        if re.fullmatch(f"{_TOTAL}(_general)?", "_".join(words(cell))):
            return not any(cell in row.cells[index : index + 1] for row in rows[:-1])
    if not any(word(cell) in _SUM for cell in rows[-1].cells):
        return False
    columns = zip(*([readings(cell).either or 0 for cell in row.cells] for row in rows))
    return any(column[-1] and math.isclose(sum(column[:-1]), column[-1]) for column in columns)


def _check_widths(header: Sequence[str], rows: Sequence[Row]) -> None:
    """A separator inside a value that is not in quotes shifts all the values after it."""
    named = _width(header)
    if not named or all(len(row.cells) == len(header) for row in rows):
        return
    for row in rows:
        if len(row.cells) > len(header) and _width(row.cells) > named:
            message = tr(
                "Line {line} has {values} values, but there are {names} column names. Put "
                "quotation marks around a value that holds a comma, or name every column."
            )
            raise InputError(message.format(line=row.line, values=_width(row.cells), names=named))


def _names(header: Sequence[Cell], above: Sequence[Cell]) -> list[str]:
    """Distinct. A cell that is merged over two rows has its text in the upper one."""
    names: list[str] = []
    upper = above if _filled(above) > 1 else [None] * len(header)
    for number, (own, over) in enumerate(zip(header, upper), 1):
        name = " ".join((text(own) or text(over)).split()) or f"field_{number}"
        names.append(f"{name}_{number}" if name in names else name)
    return names
