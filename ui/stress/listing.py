"""A sortable list of things that have a place on the map."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QHeaderView

from ...core.util.arrays import Array
from ..widgets.labels import tip
from ..widgets.row_table import RowTable

#: What a cell shows, and what it is sorted by.
Cell = tuple[str, Any]
#: The column of names, which takes the spare width.
NAME = 1


@dataclass(frozen=True, eq=False)
class ListRow:
    cells: Sequence[Cell]
    #: Lines of longitude and latitude; one of a single vertex is a point.
    place: Callable[[], Sequence[Array]]
    #: What is too long for a cell, to show when the row is picked.
    remark: str = ""


class Listing(RowTable):
    """Clicks and arrow keys pick a row; a double click or Enter emits `activated`."""

    picked = pyqtSignal()

    def __init__(self, name: str) -> None:
        super().__init__()
        self._rows = _Rows(self)
        self.show_rows(self._rows, name)
        self._line_px = self.verticalHeader().defaultSectionSize()
        self.horizontalHeader().setResizeContentsPrecision(50)
        self.selectionModel().selectionChanged.connect(self.picked)
        self._rows.modelReset.connect(self.picked)

    @property
    def row(self) -> ListRow | None:
        chosen = self.selectionModel().selectedRows()
        return self._rows.rows[chosen[0].row()] if chosen else None

    def fill(self, headings: Sequence[str], rows: list[ListRow]) -> None:
        """In the order that the user last asked for."""
        header = self.horizontalHeader()
        self._rows.replace(headings, rows)
        self._rows.sort(header.sortIndicatorSection(), header.sortIndicatorOrder())
        # Qt's own widths keep room for a sort arrow in every heading, and leave the names little.
        metrics = self.fontMetrics()
        for column, heading in enumerate(headings):
            words_px = metrics.size(0, heading).width() + (0 if column else metrics.height())
            needed_px = max(words_px, self.sizeHintForColumn(column))
            self.setColumnWidth(column, needed_px + metrics.height() * 2 // 3)
        header.setSectionResizeMode(NAME, QHeaderView.ResizeMode.Stretch)
        # Rows share one height, as they change places when sorted.
        more_px = metrics.lineSpacing() * any("\n" in row.cells[NAME][0] for row in rows)
        self.verticalHeader().setDefaultSectionSize(self._line_px + more_px)


class _Rows(QAbstractTableModel):
    def __init__(self, parent: Listing) -> None:
        super().__init__(parent)
        self._headings: Sequence[str] = ()
        self.rows: list[ListRow] = []

    def replace(self, headings: Sequence[str], rows: list[ListRow]) -> None:
        self.beginResetModel()
        self._headings, self.rows = headings, rows
        self.endResetModel()

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        if 0 <= column < len(self._headings):
            falling = order == Qt.SortOrder.DescendingOrder
            rows = sorted(self.rows, key=lambda row: row.cells[column][1], reverse=falling)
            self.replace(self._headings, rows)

    def rowCount(self, parent: QModelIndex | None = None) -> int:
        return len(self.rows)

    def columnCount(self, parent: QModelIndex | None = None) -> int:
        return len(self._headings)

    def headerData(self, column: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        shown = role == Qt.ItemDataRole.DisplayRole and orientation == Qt.Orientation.Horizontal
        return self._headings[column] if shown else None

    def data(self, index: QModelIndex, role: int = 0) -> Any:
        text = self.rows[index.row()].cells[index.column()][0]
        if role == Qt.ItemDataRole.DisplayRole:
            return text
        if role == Qt.ItemDataRole.ToolTipRole and index.column() == NAME:
            return tip(text)
        if role == Qt.ItemDataRole.TextAlignmentRole and index.column() != NAME:
            return Qt.AlignmentFlag.AlignCenter
        return None
