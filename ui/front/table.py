"""The plans as a sortable table."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, QObject, Qt
from qgis.PyQt.QtGui import QFontMetrics, QIcon, QKeyEvent, QMouseEvent, QResizeEvent
from qgis.PyQt.QtWidgets import QHeaderView, QTableView

from ...core.model.plan import Plan
from ...core.reporting.figures import impassable_text
from ...core.util.text import tr
from ..widgets.labels import tip
from ..widgets.row_table import RowTable
from .choice import Choice
from .marks import COMPARING_KEYS, mark_icon

_Role = Qt.ItemDataRole
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_ROOT = QModelIndex()


class PlanRows(QAbstractTableModel):
    """The plans within the limits. Sorted in numpy: a proxy would call Python for each pair."""

    def __init__(self, choice: Choice, parent: QObject) -> None:
        super().__init__(parent)
        self._choice = choice
        self._load()

    def _load(self) -> None:
        choice = self._choice
        self._figures = [choice.figures[key] for key in choice.main_keys]
        numbers = np.array([plan.number for plan in choice.plans])
        self._values = [numbers, *(choice.values[key] for key in choice.main_keys)]
        self._order = np.argsort(numbers)
        self._rows = self._order

    def plan_at(self, row: int) -> Plan:
        return self._choice.plans[self._rows[row]]

    def row_of(self, plan: Plan) -> int | None:
        found = np.flatnonzero(self._rows == self._choice.row(plan))
        return int(found[0]) if len(found) else None

    def reload(self) -> None:
        self.beginResetModel()
        self._load()
        self.endResetModel()

    def refill(self) -> None:
        self.beginResetModel()
        self._rows = self._order[self._choice.allowed[self._order]]
        self.endResetModel()

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        values = self._values[column][self._order]
        rising = order == Qt.SortOrder.AscendingOrder
        self._order = self._order[np.argsort(values if rising else -values, kind="stable")]
        self.refill()

    def rowCount(self, parent: QModelIndex = _ROOT) -> int:
        return 0 if parent.isValid() else len(self._rows)

    def columnCount(self, parent: QModelIndex = _ROOT) -> int:
        return 0 if parent.isValid() else len(self._values)

    def headerData(self, column: int, orientation: Any, role: int = _Role.DisplayRole) -> Any:
        if orientation != Qt.Orientation.Horizontal:
            return None
        if role == _Role.DisplayRole:
            return _on_two_lines(self._figures[column - 1].short) if column else tr("Plan")
        if role in (_Role.ToolTipRole, _Role.AccessibleTextRole) and column:
            return self._figures[column - 1].label
        return None

    def data(self, index: QModelIndex, role: int = _Role.DisplayRole) -> Any:
        plan, column = self.plan_at(index.row()), index.column()
        if role == _Role.DisplayRole:
            if column:
                return self._figures[column - 1].text(plan)
            return str(plan.number) if plan.number else tr("In use")
        if role == _Role.TextAlignmentRole:
            return _RIGHT
        if role == _Role.DecorationRole and not column:
            return self._icon(plan)
        if role == _Role.ToolTipRole:
            return tip(self._about(plan))
        if role == _Role.AccessibleTextRole and not column:
            return self._about(plan)
        return None

    def _icon(self, plan: Plan) -> QIcon | None:
        if plan.shortfalls or impassable_text(self._choice.result, plan):
            return QgsApplication.getThemeIcon("/mIconWarning.svg")
        if plan.edited_from is not None:
            return QgsApplication.getThemeIcon("/mActionToggleEditing.svg")
        marks = self._choice.marks_of(plan)
        return mark_icon(marks[0], self.parent().palette()) if marks else None

    def _about(self, plan: Plan) -> str:
        impassable = impassable_text(self._choice.result, plan)
        return " · ".join(filter(None, [self._choice.heading(plan), *plan.shortfalls, impassable]))


def _on_two_lines(title: str) -> str:
    spaces = [place for place, letter in enumerate(title) if letter == " "]
    if not spaces:
        return title
    middle = min(spaces, key=lambda place: abs(2 * place - len(title)))
    return f"{title[:middle]}\n{title[middle + 1 :]}"


class PlanTable(RowTable):
    def __init__(self, choice: Choice) -> None:
        super().__init__()
        self._choice = choice
        self._following = False
        self.rows = PlanRows(choice, self)
        self.show_rows(self.rows, tr("Table of plans"))
        self.setAccessibleDescription(tr("Up and down pick a plan. Space sorts by this column."))
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setFrameShape(QTableView.Shape.NoFrame)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        choice.picked.connect(self._follow)
        choice.narrowed.connect(self.rows.refill)
        choice.reloaded.connect(self._reload)
        self.rows.modelReset.connect(self._follow)
        self._follow()

    def height_for_rows(self, rows: int) -> int:
        """With the heading, and with the bar that a narrow window puts below them."""
        too_wide = sum(self._needed_px(self.fontMetrics())) > self.viewport().width()
        bar_px = self.horizontalScrollBar().sizeHint().height() if too_wide else 0
        rows_px = rows * self.verticalHeader().defaultSectionSize()
        return self.horizontalHeader().sizeHint().height() + rows_px + bar_px

    def _reload(self) -> None:
        self.rows.reload()
        header = self.horizontalHeader()
        self.rows.sort(header.sortIndicatorSection(), header.sortIndicatorOrder())

    def currentChanged(self, current: QModelIndex, previous: QModelIndex) -> None:
        super().currentChanged(current, previous)
        if current.isValid() and not self._following:
            self._choice.select(self.rows.plan_at(current.row()))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        index = self.indexAt(event.pos())
        if index.isValid() and event.modifiers() & COMPARING_KEYS:
            self._choice.select(self.rows.plan_at(index.row()), compare=True)
        else:
            super().mousePressEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() != Qt.Key.Key_Space:
            super().keyPressEvent(event)
            return
        header, column = self.horizontalHeader(), max(self.currentIndex().column(), 0)
        rising, falling = Qt.SortOrder.AscendingOrder, Qt.SortOrder.DescendingOrder
        again = (header.sortIndicatorSection(), header.sortIndicatorOrder()) == (column, rising)
        self.sortByColumn(column, falling if again else rising)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        needed = np.array(self._needed_px(self.fontMetrics()))
        spare = max(0, self.viewport().width() - needed.sum()) // len(needed)
        for column, width in enumerate(needed + spare):
            self.setColumnWidth(column, int(width))
        self.scrollTo(self.currentIndex())

    def _needed_px(self, metrics: QFontMetrics) -> list[int]:
        """From the ends of each column, as measuring every cell is slow with many plans."""
        choice, em = self._choice, metrics.height()
        first = [
            str(len(choice.plans)),
            tr("Plan"),
            tr("In use") if choice.result.plan_in_use else "",
        ]
        widths = [max(map(metrics.horizontalAdvance, first)) + 2 * em]
        for key in choice.main_keys:
            figure = choice.figures[key]
            samples = np.percentile(choice.values[key], range(0, 101, 10))
            texts = [*map(figure.wording, samples), *_on_two_lines(figure.short).split("\n")]
            widths.append(max(map(metrics.horizontalAdvance, texts)) + em // 2)
        return widths

    def _follow(self) -> None:
        row = self.rows.row_of(self._choice.selected)
        if row is None:
            return
        current = self.currentIndex()
        column = (
            current.column()
            if current.isValid()
            else self.horizontalHeader().sortIndicatorSection()
        )
        self._following = True
        self.setCurrentIndex(self.rows.index(row, column))
        self._following = False
