"""Rows of text as a native layout table, which QGIS's table designer can edit."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import Enum

import numpy as np
from qgis.core import (
    QgsLayout,
    QgsLayoutItemManualTable,
    QgsLayoutTable,
    QgsLayoutTableColumn,
    QgsLayoutTableStyle,
    QgsTableCell,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ...core.util.text import tr
from .lettering import height_mm, text_format, width_mm, wrapped

TICK_BOX = "☐"
_TICK_ROW_MM = 4.4
# A row cannot be split between pages, so a longer text goes on in the next row.
_MOST_LINES = 20
#: Wider than any number or time. A longer word may be broken.
_LONGEST_WORD_MM = 30


class TableStyle(Enum):
    """Margin of cells in mm, and width of rules in mm."""

    RULED = (1.0, 0.15)
    LINED = (1.0, 0.1)  # between rows only
    TIGHT = (0.7, 0.1)  # the same
    FORM = (1.45, 0.15)  # with room to write
    PLAIN = (0.6, 0.0)
    ALERT = (1.5, 0.6)


@dataclass(frozen=True)
class PrintedColumn:
    heading: str = ""
    #: Its part of the width that the others leave. 0 makes it as wide as its contents.
    stretch: float = 0
    align: Qt.AlignmentFlag = Qt.AlignmentFlag.AlignLeft
    bold: bool = False


def numbers(heading: str, bold: bool = False) -> PrintedColumn:
    return PrintedColumn(heading, align=Qt.AlignmentFlag.AlignRight, bold=bold)


def centred(heading: str, bold: bool = False, stretch: float = 0) -> PrintedColumn:
    return PrintedColumn(heading, stretch, Qt.AlignmentFlag.AlignHCenter, bold)


@dataclass(frozen=True)
class PrintedRow:
    cells: Sequence[str]
    shaded: bool = False
    bold: bool = False


@dataclass(frozen=True)
class PrintedTable:
    columns: Sequence[PrintedColumn]
    rows: Sequence[PrintedRow]
    look: TableStyle = TableStyle.RULED
    size_pt: float = 9

    @classmethod
    def of_text(
        cls, paragraphs: Sequence[str], size_pt: float = 9, look: TableStyle = TableStyle.PLAIN
    ) -> PrintedTable:
        """Paragraphs that, unlike a label, can run on to the next page."""
        column = PrintedColumn(stretch=1, bold=look is TableStyle.ALERT)
        return cls([column], [PrintedRow([text]) for text in paragraphs], look, size_pt)

    @property
    def has_header(self) -> bool:
        return any(column.heading for column in self.columns)


def facts_table(facts: Mapping[str, str]) -> PrintedTable:
    """One row of values under their labels. The first takes the width that is left."""
    first, *others = facts
    columns = [PrintedColumn(first, stretch=1), *map(centred, others)]
    return PrintedTable(columns, [PrintedRow(list(facts.values()), bold=True)], size_pt=9.5)


def fill_in_table(phone: str, *headings: str) -> PrintedTable:
    """Boxes to fill in by hand, and whom to call."""
    columns = [PrintedColumn(heading, stretch=1) for heading in (*headings, tr("Date"))]
    dispatcher = PrintedColumn(tr("Dispatcher's telephone"), stretch=1.3, bold=True)
    row = PrintedRow([*[""] * len(columns), phone])
    return PrintedTable([*columns, dispatcher], [row], TableStyle.FORM, size_pt=9.5)


def build_table(
    layout: QgsLayout, table: PrintedTable, total_mm: float
) -> QgsLayoutItemManualTable:
    """The table in the layout, as yet without frames."""
    margin_mm, rule_mm = table.look.value
    count = len(table.columns)
    widths = _widths(table, total_mm - count * 2 * margin_mm - (count + 1) * rule_mm)

    made = QgsLayoutItemManualTable.create(layout)
    layout.addMultiFrame(made)
    made.setCellMargin(margin_mm)
    made.setShowGrid(rule_mm > 0)
    made.setVerticalGrid(table.look not in (TableStyle.LINED, TableStyle.TIGHT))
    made.setGridStrokeWidth(rule_mm)
    made.setGridColor(QColor("black" if table.look is TableStyle.ALERT else "#707070"))
    made.setContentTextFormat(text_format(table.size_pt))
    made.setHeaderTextFormat(text_format(_header_pt(table, widths), bold=True, colour="white"))
    made.setHeaderMode(QgsLayoutTable.HeaderMode.AllFrames)
    made.setIncludeTableHeader(table.has_header)
    header_style = QgsLayoutTableStyle()
    header_style.enabled, header_style.cellBackgroundColor = True, QColor("#333333")
    made.setCellStyle(QgsLayoutTable.CellStyleGroup.HeaderRow, header_style)
    made.setHeaders([_header(column) for column in table.columns])
    made.setColumnWidths(widths)
    rows = [cells for row in table.rows for cells in _cells(table, row, widths)]
    # Fixed, so that on a laptop with other fonts no row grows and pushes the last one out of sight.
    made.setRowHeights([max(_height_mm(cell, table) for cell in cells) for cells in rows])
    made.setTableContents(rows)
    return made


def _height_mm(cell: QgsTableCell, table: PrintedTable) -> float:
    text = cell.content()
    return _TICK_ROW_MM if text == TICK_BOX else height_mm(text.count("\n") + 1, table.size_pt)


def _widths(table: PrintedTable, room_mm: float) -> list[float]:
    def wanted_and_least(place: int, column: PrintedColumn) -> tuple[float, float]:
        """With each text on one line, and with no word or number broken."""
        if column.stretch:
            return 0, 0
        texts = {(row.cells[place], row.bold or column.bold) for row in table.rows}
        wanted = max(
            4,
            width_mm(column.heading, table.size_pt - 1, bold=True),
            *(width_mm(text, table.size_pt, bold) for text, bold in texts),
        )
        words = {(word, bold) for text, bold in texts for word in text.split(" ")}
        least = max([4, *(width_mm(word, table.size_pt, bold) for word, bold in words)])
        return wanted, min(least, _LONGEST_WORD_MM)

    wanted, least = np.array([wanted_and_least(*each) for each in enumerate(table.columns)]).T
    # However long a translation is, the stretching columns keep a fifth of the page.
    most_mm = 0.8 * room_mm
    # The others give way alike, but for those in which that would break a word.
    tries = (np.maximum(share * wanted, least) for share in np.linspace(1, 0, 101))
    squeezed = least * most_mm / max(least.sum(), 1)
    widths = next((each for each in tries if each.sum() <= most_mm), squeezed)
    stretch = np.array([column.stretch for column in table.columns])
    return (widths + (room_mm - widths.sum()) * stretch / (stretch.sum() or 1)).tolist()


def _header_pt(table: PrintedTable, widths: list[float]) -> float:
    """Small enough for each heading to fit one line, which is all that QGIS 3.22 shows of it."""
    size_pt = table.size_pt - 1
    fill = (width_mm(c.heading, size_pt, True) / width for c, width in zip(table.columns, widths))
    return size_pt / max(1, *fill)


def _header(column: PrintedColumn) -> QgsLayoutTableColumn:
    header = QgsLayoutTableColumn(column.heading)
    header.setHAlignment(column.align)
    return header


def _cells(table: PrintedTable, row: PrintedRow, widths: list[float]) -> list[list[QgsTableCell]]:
    lines = [
        wrapped(text, width, table.size_pt, row.bold or column.bold)
        for text, width, column in zip(row.cells, widths, table.columns)
    ]
    return [
        [
            _cell("\n".join(text[first : first + _MOST_LINES]), table, row, column)
            for text, column in zip(lines, table.columns)
        ]
        for first in range(0, max(map(len, lines)), _MOST_LINES)
    ]


def _cell(text: str, table: PrintedTable, row: PrintedRow, column: PrintedColumn) -> QgsTableCell:
    cell = QgsTableCell(text)
    cell.setHorizontalAlignment(column.align)
    if table.look is TableStyle.PLAIN:
        cell.setVerticalAlignment(Qt.AlignmentFlag.AlignTop)
    if text == TICK_BOX:
        cell.setTextFormat(text_format(13))
    elif text and (row.bold or column.bold):
        cell.setTextFormat(text_format(table.size_pt, bold=True))
    if row.shaded:
        cell.setBackgroundColor(QColor("#e6e6e6"))
    return cell
