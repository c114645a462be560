"""A pack's layouts: made, printed as one PDF, and handed to a project."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from itertools import count
from pathlib import Path

from qgis.core import (
    QgsLayoutExporter,
    QgsPrintLayout,
    QgsProject,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QMarginsF, QSizeF
from qgis.PyQt.QtGui import QPageSize, QPainter, QPdfWriter

from ...core.reporting.loading import source_days
from ...core.util.progress import Progress
from .booklet import Booklet
from .overview import overview
from .source_sheet import source_sheet
from .tank_list import tank_list
from .truck_sheet import truck_sheet


def make_layouts(booklet: Booklet, progress: Progress) -> list[QgsPrintLayout]:
    """The overview, the tank list, and one for each source in use and each truck."""
    makers = [partial(overview, booklet), partial(tank_list, booklet)]
    days = source_days(booklet.briefing.result, booklet.briefing.shifts)
    makers += [partial(source_sheet, booklet, day) for day in days if day.loads]
    makers += [partial(truck_sheet, booklet, shift) for shift in booklet.briefing.shifts]
    parts = []
    for done, make in enumerate(makers):
        progress.tick(done / len(makers))
        parts.append(make(progress))
    before, in_all = 0, sum(pages.page + 1 for pages in parts)
    for pages in parts:
        progress.tick()
        pages.finish(before, in_all)
        before += pages.page + 1
    return [pages.layout for pages in parts]


def write_pdf(layouts: Sequence[QgsPrintLayout], path: Path, progress: Progress) -> None:
    """Page by page: QGIS's own export would be deaf to Cancel for a whole layout."""
    paper = layouts[0].pageCollection().page(0).pageSize()
    writer = QPdfWriter(str(path))
    writer.setPageSize(QPageSize(QSizeF(paper.width(), paper.height()), QPageSize.Unit.Millimeter))
    writer.setPageMargins(QMarginsF())
    writer.setResolution(round(layouts[0].renderContext().dpi()))
    pages = [(each, page) for each in layouts for page in range(each.pageCollection().pageCount())]
    painter = QPainter()
    try:
        if not painter.begin(writer):
            raise OSError(path.name)
        for done, (layout, page) in enumerate(pages):
            progress.tick(done / len(pages))
            if done:
                writer.newPage()
            QgsLayoutExporter(layout).renderPage(painter, page)
    finally:
        if painter.isActive():
            painter.end()
        sip.delete(writer)  # which closes the file
    # Qt says nothing when the disk fills up.
    if b"%%EOF" not in path.read_bytes()[-32:]:
        raise OSError(path.name)


def hand_over(layouts: Sequence[QgsPrintLayout], project: QgsProject) -> None:
    """An earlier pack's layouts may have been edited, so these get names of their own."""
    manager = project.layoutManager()
    taken = {layout.name() for layout in manager.layouts()}
    endings = ("" if number == 1 else f" ({number})" for number in count(1))
    ending = next(e for e in endings if all(each.name() + e not in taken for each in layouts))
    for layout in layouts:
        layout.setName(layout.name() + ending)
        manager.addLayout(layout)
