"""A pack's layouts: made, printed as one PDF, and handed to a project."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from itertools import count
from pathlib import Path

from qgis.core import (
    Qgis,
    QgsAbstractLayoutIterator,
    QgsLayoutExporter,
    QgsPrintLayout,
    QgsProject,
)

from ...core.util.progress import Progress
from .booklet import Booklet
from .overview import overview, tank_list
from .truck_sheet import truck_sheet


def make_layouts(booklet: Booklet, progress: Progress) -> list[QgsPrintLayout]:
    """One for the overview, one for the tank list and one for each truck."""
    makers = [partial(overview, booklet), partial(tank_list, booklet)]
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


class _Each(QgsAbstractLayoutIterator):
    """QGIS calls these methods, so they must not raise."""

    def __init__(self, layouts: Sequence[QgsPrintLayout], progress: Progress) -> None:
        super().__init__()
        self._layouts, self._progress, self._place = layouts, progress, -1

    def beginRender(self) -> bool:
        return True

    def endRender(self) -> bool:
        return True

    def count(self) -> int:
        return len(self._layouts)

    def next(self) -> bool:
        self._place += 1
        self._progress.report(
            self._progress.name, self._progress.part(self._place / self.count(), 1).start
        )
        return self._place < self.count() and not self._progress.is_cancelled()

    def layout(self) -> QgsPrintLayout:
        return self._layouts[min(max(self._place, 0), self.count() - 1)]

    def filePath(self, base: str, extension: str) -> str:
        return base


def write_pdf(layouts: Sequence[QgsPrintLayout], path: Path, progress: Progress) -> None:
    settings = QgsLayoutExporter.PdfExportSettings()
    settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
    settings.appendGeoreference = settings.exportMetadata = False
    outcome, reason = QgsLayoutExporter.exportToPdf(_Each(layouts, progress), str(path), settings)
    progress.tick()
    # Qt says nothing when the disk fills up.
    if outcome != QgsLayoutExporter.ExportResult.Success or b"%%EOF" not in path.read_bytes()[-32:]:
        raise OSError(reason or path.name)


def hand_over(layouts: Sequence[QgsPrintLayout], project: QgsProject) -> None:
    """An earlier pack's layouts may have been edited, so these get names of their own."""
    manager = project.layoutManager()
    taken = {layout.name() for layout in manager.layouts()}
    endings = ("" if number == 1 else f" ({number})" for number in count(1))
    ending = next(e for e in endings if all(each.name() + e not in taken for each in layouts))
    for layout in layouts:
        layout.setName(layout.name() + ending)
        manager.addLayout(layout)
