"""Fills a print layout from top to bottom, and adds pages as they are needed."""

from __future__ import annotations

import math
from bisect import bisect_left

from qgis.core import (
    Qgis,
    QgsLayoutFrame,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemPage,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLayoutUtils,
    QgsPrintLayout,
    QgsProject,
)
from qgis.PyQt.QtCore import QRectF, Qt

from ...core.progress import Progress
from ...core.text import tr
from .lettering import MM_PER_PT, literal, text_format, width_mm
from .options import Paper
from .tables import Table, build_table

MARGIN_MM = 12
GAP_MM = 2.5
_FOOTER_MM = 6
#: Enough for imagery on an office printer, and small enough to send by a poor connection.
_DPI = 150
_STEPS_PER_MM = 4


class Pages:
    def __init__(self, project: QgsProject, name: str, paper: Paper, progress: Progress) -> None:
        self.layout = QgsPrintLayout(project)
        self.layout.setName(name)
        self.layout.renderContext().setDpi(_DPI)
        self.layout.undoStack().blockCommands(True)
        self._progress = progress
        self._size = QgsLayoutSize(*paper.value)
        self.width_mm = self._size.width() - 2 * MARGIN_MM
        self._bottom_mm = self._size.height() - MARGIN_MM - _FOOTER_MM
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
        # Never alone at the foot of a page.
        if self.room_mm < 36:
            self.new_page()
        self.label(text, self.take(12 * MM_PER_PT * 1.7, gap_mm=0), 12, bold=True)

    def table(self, table: Table, gap_mm: float = GAP_MM) -> None:
        """The whole table, in as many frames as it takes."""
        if not table.rows:
            return
        made = build_table(self.layout, table, self.width_mm)
        context = QgsLayoutUtils.createRenderContextForLayout(self.layout, None)
        first, count = 0, len(made.tableContents())
        while first < count:
            self._progress.tick()
            heights = [n / _STEPS_PER_MM for n in range(math.floor(self.room_mm * _STEPS_PER_MM))]
            shown = [made.rowsVisible(context, h, first, table.has_header, False) for h in heights]
            if not shown or shown[-1] < 1:
                self.new_page()
                continue
            # A step more than enough, so that rounding at another resolution drops no row.
            height_mm = heights[bisect_left(shown, shown[-1])] + 1 / _STEPS_PER_MM
            frame = QgsLayoutFrame(self.layout, made)
            made.addFrame(frame, False)
            self._put(frame, self.take(height_mm, gap_mm), self.page)
            first += shown[-1]
            if first < count:
                self.new_page()

    def finish(self, pages_before: int, pages_in_all: int) -> None:
        """Put a footer on every page. Sheets are handed out singly, so each says what it is."""
        strip = QRectF(MARGIN_MM, self._bottom_mm + 1, self.width_mm, _FOOTER_MM - 1)
        right = Qt.AlignmentFlag.AlignRight
        for page in range(self.page + 1):
            own = tr("{title}, sheet {sheet} of {sheets}").format(
                title=self.layout.name(), sheet=page + 1, sheets=self.page + 1
            )
            overall = tr("Page {page} of {pages}").format(
                page=pages_before + page + 1, pages=pages_in_all
            )
            self.label(own, strip.adjusted(0, 0, -40, 0), 8, page=page)
            self.label(overall, strip.adjusted(self.width_mm - 40, 0, 0, 0), 8, False, right, page)
        self.layout.undoStack().blockCommands(False)
