"""Fills a print layout from top to bottom, and adds pages as they are needed."""

from __future__ import annotations

import itertools

from qgis.core import (
    Qgis,
    QgsLayoutFrame,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemManualTable,
    QgsLayoutItemPage,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLayoutUtils,
    QgsPrintLayout,
    QgsProject,
)
from qgis.PyQt.QtCore import QRectF, Qt

from ...core.util.progress import Progress
from ...core.util.text import tr
from .lettering import literal, text_format, width_mm
from .options import Paper
from .tables import Table, build_table

MARGIN_MM = 11
GAP_MM = 2.5
_HEADING_MM = 7
_FOOTER_MM = 6
#: Enough for imagery on an office printer, and small enough to send by a poor connection.
_DPI = 150
#: Left in each frame of a table, so that a header in another font pushes no row out.
_SPARE_MM = 0.8


class Pages:
    def __init__(self, project: QgsProject, name: str, paper: Paper, progress: Progress) -> None:
        self.layout = QgsPrintLayout(project)
        self.layout.setName(name)
        self.layout.renderContext().setDpi(_DPI)
        self.layout.undoStack().blockCommands(True)
        self._progress = progress
        self._context = QgsLayoutUtils.createRenderContextForLayout(self.layout, None)
        self._size = QgsLayoutSize(*paper.value)
        self.width_mm = self._size.width() - 2 * MARGIN_MM
        self._bottom_mm = self._size.height() - MARGIN_MM - _FOOTER_MM
        self._levels = itertools.count(1)
        self.page = -1
        self.new_page()

    @property
    def room_mm(self) -> float:
        return self._bottom_mm - self._y_mm

    def new_page(self) -> None:
        page = QgsLayoutItemPage(self.layout)
        page.setPageSize(self._size)
        self.layout.pageCollection().addPage(page)
        self.page += 1
        self._y_mm: float = MARGIN_MM

    def take(self, height_mm: float, gap_mm: float = GAP_MM) -> QRectF:
        """The next strip of this height, on a new page if it must be."""
        if height_mm > self.room_mm:
            self.new_page()
        strip = QRectF(MARGIN_MM, self._y_mm, self.width_mm, height_mm)
        self._y_mm += height_mm + gap_mm
        return strip

    def add(self, item: QgsLayoutItem, box: QRectF, page: int | None = None) -> None:
        self.layout.addLayoutItem(item)
        self._put(item, box, self.page if page is None else page)

    def _put(self, item: QgsLayoutItem, box: QRectF, page: int) -> None:
        item.attemptResize(QgsLayoutSize(box.width(), box.height()))
        item.attemptMove(QgsLayoutPoint(box.left(), box.top()), page=page)
        # QGIS would stack by order of making, and a legend is made early, to be measured.
        item.setZValue(next(self._levels))

    def label(
        self,
        text: str,
        box: QRectF,
        size_pt: float,
        bold: bool = False,
        align: Qt.AlignmentFlag = Qt.AlignmentFlag.AlignLeft,
        page: int | None = None,
    ) -> QgsLayoutItemLabel:
        """One line, in smaller letters if it would not fit otherwise."""
        size_pt *= min(1, box.width() / max(width_mm(text, size_pt, bold), 1))
        label = QgsLayoutItemLabel(self.layout)
        label.setText(literal(text))
        lettering = text_format(size_pt, bold)
        if Qgis.QGIS_VERSION_INT >= 32400:
            label.setTextFormat(lettering)
        else:
            label.setFont(lettering.toQFont())
        label.setHAlign(align)
        label.setVAlign(Qt.AlignmentFlag.AlignVCenter)
        self.add(label, box, page)
        return label

    def title(self, text: str, *asides: str) -> None:
        strip = self.take(11, gap_mm=0.5)
        left_mm = 0.6 * strip.width()
        self.label(text, QRectF(strip.left(), strip.top(), left_mm, strip.height()), 21, bold=True)
        for line, aside in enumerate(asides):
            box = QRectF(
                strip.left() + left_mm, strip.top() + 1 + 4.5 * line, 0.4 * strip.width(), 4.5
            )
            self.label(aside, box, 8.5, bold=not line, align=Qt.AlignmentFlag.AlignRight)

    def heading(self, text: str) -> None:
        self.label(text, self.take(_HEADING_MM, gap_mm=0), 11.5, bold=True)

    def prepare(self, table: Table) -> QgsLayoutItemManualTable:
        """A table that can be measured before it is placed."""
        return build_table(self.layout, table, self.width_mm)

    def table(self, table: Table, gap_mm: float = GAP_MM) -> None:
        if table.rows:
            self._run_on(self.prepare(table), gap_mm)

    def section(self, heading: str, table: Table | QgsLayoutItemManualTable) -> None:
        """A heading, never alone at the foot of a page, and its table."""
        made = self.prepare(table) if isinstance(table, Table) else table
        if not self._rows_within(made, 0, self.room_mm - _HEADING_MM):
            self.new_page()
        self.heading(heading)
        self._run_on(made, GAP_MM)

    def _rows_within(self, made: QgsLayoutItemManualTable, first: int, height_mm: float) -> int:
        header = made.includeTableHeader()
        return max(0, made.rowsVisible(self._context, height_mm - _SPARE_MM, first, header, False))

    def section_mm(self, made: QgsLayoutItemManualTable) -> float:
        """What a heading and this table would take, or more than any page holds."""
        return _HEADING_MM + self._height_of(made, 0, len(made.tableContents())) + GAP_MM

    def _height_of(self, made: QgsLayoutItemManualTable, first: int, rows: int) -> float:
        """By halving, as QGIS tells only how many rows fit a given height."""
        short_mm, enough_mm = 0.0, 2 * self._size.height()
        while enough_mm - short_mm > 0.05:
            middle_mm = (short_mm + enough_mm) / 2
            if self._rows_within(made, first, middle_mm) >= rows:
                enough_mm = middle_mm
            else:
                short_mm = middle_mm
        return enough_mm

    def _run_on(self, made: QgsLayoutItemManualTable, gap_mm: float) -> None:
        """The whole table, in as many frames as it takes."""
        first, count = 0, len(made.tableContents())
        while first < count:
            self._progress.tick()
            if rows := self._rows_within(made, first, self.room_mm):
                # No taller than its rows, which is also what keeps the next row out of it.
                height_mm = min(self._height_of(made, first, rows), self.room_mm)
                frame = QgsLayoutFrame(self.layout, made)
                made.addFrame(frame, False)
                self._put(frame, self.take(height_mm, gap_mm), self.page)
                first += rows
            if first < count:
                self.new_page()

    def finish(self, pages_before: int, pages_in_all: int) -> None:
        """Put a footer on every page. Sheets are handed out singly, so each says what it is."""
        flags = Qt.AlignmentFlag

        def foot(text: str, start: float, end: float, align: Qt.AlignmentFlag, page: int) -> None:
            left_mm, span_mm = MARGIN_MM + start * self.width_mm, (end - start) * self.width_mm
            box = QRectF(left_mm, self._bottom_mm + 1, span_mm, _FOOTER_MM - 1)
            self.label(text, box, 8, align == flags.AlignHCenter, align, page)

        for page in range(self.page + 1):
            own = tr("{title}, sheet {sheet} of {sheets}").format(
                title=self.layout.name(), sheet=page + 1, sheets=self.page + 1
            )
            overall = tr("Page {page} of {pages}").format(
                page=pages_before + page + 1, pages=pages_in_all
            )
            foot(own, 0, 0.45, flags.AlignLeft, page)
            if page < self.page:
                foot(tr("Continued on the next page"), 0.45, 0.8, flags.AlignHCenter, page)
            foot(overall, 0.8, 1, flags.AlignRight, page)
        self.layout.undoStack().blockCommands(False)
