"""Fills a print layout from top to bottom, and adds pages as they are needed."""

from __future__ import annotations

import itertools
from collections.abc import Sequence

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
    QgsVectorSimplifyMethod,
)
from qgis.PyQt.QtCore import QRectF, Qt

from ...core.util.progress import Progress
from ...core.util.text import tr
from .lettering import literal, text_format, width_mm
from .options import Paper
from .tables import PrintedTable, build_table

MARGIN_MM = 11
GAP_MM = 2.5
HEADING_MM = 7
_FOOTER_MM = 6
_GUTTER_MM = 4
#: The least height of tables on a last page, and the fewest rows in a part of a split table.
_LEAST_TAIL_MM, _LEAST_ROWS = 60, 3
#: A table no taller than this is kept on one page.
_UNSPLIT_MM = 90
#: A page that is filled no further than this takes whatever rows fit.
_TOP_MM = MARGIN_MM + 45
#: Enough for faded imagery. Lines and text are not pixels, and print sharp at any value.
_DPI = 120
#: Left in each frame of a table, so that a header in another font pushes no row out.
_SPARE_MM = 0.8


class Pages:
    def __init__(self, project: QgsProject, name: str, paper: Paper, progress: Progress) -> None:
        self.layout = QgsPrintLayout(project)
        self.layout.setName(name)
        self.layout.renderContext().setDpi(_DPI)
        self.layout.renderContext().setTextRenderFormat(Qgis.TextRenderFormat.AlwaysText)
        self.layout.renderContext().setSimplifyMethod(_to_the_pixel())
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
        self.label(text, self.take(HEADING_MM, gap_mm=0), 11.5, bold=True)

    def prepare(self, table: PrintedTable, columns: int = 1) -> QgsLayoutItemManualTable:
        """A table that can be measured before it is placed, in this many columns of the page."""
        width_mm = (self.width_mm - (columns - 1) * _GUTTER_MM) / columns
        return build_table(self.layout, table, width_mm)

    def table(
        self,
        table: PrintedTable | QgsLayoutItemManualTable,
        gap_mm: float = GAP_MM,
        heading: str = "",
    ) -> None:
        if not isinstance(table, PrintedTable):
            self._run_on(table, gap_mm, heading)
        elif table.rows:
            self._run_on(self.prepare(table), gap_mm, heading)

    def sections(self, *sections: tuple[str, PrintedTable], after_mm: float = 0) -> None:
        """Tables under their headings, which may be empty. A table with no rows is left out.

        `after_mm` of something else will follow them.
        """
        made = [(heading, self.prepare(table)) for heading, table in sections if table.rows]
        heights = [HEADING_MM * bool(text) + self.height_mm(table) + GAP_MM for text, table in made]
        for place, (heading, table) in enumerate(made):
            self._run_on(table, GAP_MM, heading, sum(heights[place + 1 :]) + after_mm)

    def height_mm(self, made: QgsLayoutItemManualTable) -> float:
        """Of the whole table, or more than any page holds."""
        return self._height_of(made, 0, _row_count(made))

    def columns_mm(self, made: QgsLayoutItemManualTable, breaks: Sequence[int]) -> float:
        """The height that `in_columns` takes, if the page has it."""
        return self._balanced(made, 0, breaks)[1]

    def in_columns(self, made: QgsLayoutItemManualTable, breaks: Sequence[int]) -> None:
        """Down the left half of the page, then the right. `breaks` are rows that head a group."""
        first, count = 0, _row_count(made)
        while first < count:
            self._progress.tick()
            left, height_mm = self._balanced(made, first, breaks)
            if height_mm > self.room_mm:
                if self.room_mm < _LEAST_TAIL_MM:
                    self.new_page()
                    continue
                height_mm = self.room_mm
                left = self._rows_within(made, first, height_mm)
            strip = self.take(height_mm)
            width_mm = (strip.width() - _GUTTER_MM) / 2
            for left_mm in (strip.left(), strip.right() - width_mm):
                rows = min(left or count, self._rows_within(made, first, height_mm), count - first)
                if rows:
                    own_mm = self._height_of(made, first, rows)
                    self._frame(made, QRectF(left_mm, strip.top(), width_mm, own_mm))
                first, left = first + rows, 0

    def _balanced(
        self, made: QgsLayoutItemManualTable, first: int, breaks: Sequence[int]
    ) -> tuple[int, float]:
        """The rows for the left column, and the height of the taller column."""
        rest = _row_count(made) - first
        half = self._rows_within(made, first, self._height_of(made, first, rest) / 2 + 3) or 1
        near = [row - first for row in breaks if row > first and abs(row - first - half) <= 3]
        left = min(near, key=lambda rows: abs(rows - half), default=half)
        right_mm = self._height_of(made, first + left, rest - left) if rest > left else 0
        return left, max(self._height_of(made, first, left), right_mm)

    def _rows_within(self, made: QgsLayoutItemManualTable, first: int, height_mm: float) -> int:
        header = made.includeTableHeader()
        return max(0, made.rowsVisible(self._context, height_mm - _SPARE_MM, first, header, False))

    def _height_of(self, made: QgsLayoutItemManualTable, first: int, rows: int) -> float:
        """By bisection, as QGIS tells only how many rows fit a given height."""
        short_mm, enough_mm = 0.0, 4 * self._size.height()
        while enough_mm - short_mm > 0.05:
            middle_mm = (short_mm + enough_mm) / 2
            if self._rows_within(made, first, middle_mm) >= rows:
                enough_mm = middle_mm
            else:
                short_mm = middle_mm
        return enough_mm

    def _run_on(
        self, made: QgsLayoutItemManualTable, gap_mm: float, heading: str = "", after_mm: float = 0
    ) -> None:
        """The whole table, in as many frames as it takes. `after_mm` of other tables follow it."""
        first, count = 0, _row_count(made)
        while first < count:
            self._progress.tick()
            room_mm = self.room_mm - HEADING_MM * bool(heading)
            own_mm = self._height_of(made, first, count - first)
            rest_mm = own_mm + after_mm
            # Where little would be left for the last page, this one ends early.
            usable_mm = room_mm if rest_mm <= room_mm else min(room_mm, rest_mm - _LEAST_TAIL_MM)
            rows = min(self._rows_within(made, first, usable_mm), count - first)
            if rows < count - first and own_mm <= _UNSPLIT_MM:
                rows = 0
            while 0 < rows < count - first and self._is_orphan(made, first + rows, count):
                rows -= 1
            if rows < count - first and self._is_orphan(made, first, first + rows):
                rows = 0 if self._y_mm > _TOP_MM else self._rows_within(made, first, room_mm)
            if rows:
                if heading:
                    self.heading(heading)
                # No taller than its rows, which is also what keeps the next row out of it.
                height_mm = min(self._height_of(made, first, rows), self.room_mm)
                self._frame(made, self.take(height_mm, gap_mm))
                first, heading = first + rows, ""
            if first < count:
                self.new_page()

    def _is_orphan(self, made: QgsLayoutItemManualTable, first: int, end: int) -> bool:
        """Whether these rows are too few and too short to stand apart from the rest."""
        rows = end - first
        return rows < _LEAST_ROWS and self._height_of(made, first, rows) < _LEAST_TAIL_MM / 2

    def _frame(self, made: QgsLayoutItemManualTable, box: QRectF) -> None:
        frame = QgsLayoutFrame(self.layout, made)
        made.addFrame(frame, False)
        self._put(frame, box, self.page)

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


def _to_the_pixel() -> QgsVectorSimplifyMethod:
    """Finer bends than the printer shows would only swell the PDF."""
    method = QgsVectorSimplifyMethod()
    method.setSimplifyHints(QgsVectorSimplifyMethod.SimplifyHint.GeometrySimplification)
    method.setForceLocalOptimization(True)
    method.setThreshold(1.0)
    return method


def _row_count(made: QgsLayoutItemManualTable) -> int:
    return len(made.rowHeights())
