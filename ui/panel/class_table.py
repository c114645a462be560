"""An editable table of one number for each class, such as speeds by road class."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.PyQt.QtCore import QLocale, QModelIndex, QSignalBlocker, Qt
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QHeaderView,
    QPushButton,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from ...core.util.text import tr
from ..layers.roles import TABLES
from ..widgets.labels import hint_label
from ..widgets.layouts import Section
from ..widgets.number_box import NumberBox
from .choices import Choices

_VALUE = Qt.ItemDataRole.EditRole
_ROWS_IN_VIEW = 8


class _NumberCells(QStyledItemDelegate):
    def __init__(self, maximum: float, parent: QWidget) -> None:
        super().__init__(parent)
        self._maximum = maximum

    def createEditor(
        self, parent: QWidget, option: QStyleOptionViewItem, index: QModelIndex
    ) -> QWidget:
        box = NumberBox(0, self._maximum)
        box.setSingleStep(0.05 if self._maximum <= 1 else 5)
        box.setParent(parent)
        return box

    def displayText(self, value: float, locale: QLocale) -> str:
        return locale.toString(float(value), "g", 12)


class ClassTable(Section):
    """The built-in classes, then the user's own, then an empty row to add one in."""

    def __init__(
        self, choices: Choices, name: str, defaults: Mapping[str, float], maximum: float
    ) -> None:
        role = TABLES[name]
        super().__init__(tr(role.label))
        self._choices, self._name, self._defaults = choices, name, defaults
        self._shown: dict[str, float] | None = None
        self.table = QTableWidget(0, 2)
        self.table.setAccessibleName(tr(role.label))
        self.table.setHorizontalHeaderLabels([tr(header) for header in role.headers])
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.table.verticalHeader().hide()
        row_px = self.fontMetrics().height() + 8
        self.table.verticalHeader().setDefaultSectionSize(row_px)
        self.table.setFixedHeight(row_px * (_ROWS_IN_VIEW + 1))
        self.table.setEditTriggers(QAbstractItemView.EditTrigger.AllEditTriggers)
        self.table.setTabKeyNavigation(False)
        self.table.setItemDelegateForColumn(1, _NumberCells(maximum, self.table))
        self.reset = QPushButton(tr("Restore defaults"))
        self.add_wide(hint_label(tr(role.help)))
        self.add_wide(self.table)
        self.add_wide(hint_label(tr("The defaults are assumptions. Add a class in the last row.")))
        self.add_wide(self.reset)
        self.table.itemChanged.connect(self._edited)
        self.reset.clicked.connect(lambda: choices.edit(**{name: {}}))

    def display(self) -> None:
        own = dict(getattr(self._choices.inputs, self._name))
        self.reset.setEnabled(bool(own))
        self.mark_changed(bool(own))
        if own != self._shown:
            self._shown = own
            self.table.setRowCount(0)
            for name, value in {**self._defaults, **own}.items():
                self._add_row(name, value)
            self._add_row("", None)

    def _add_row(self, name: str, value: float | None) -> None:
        key, number = QTableWidgetItem(name), QTableWidgetItem()
        if name in self._defaults:
            key.setFlags(Qt.ItemFlag.ItemIsEnabled)
        if value is not None:
            number.setData(_VALUE, float(value))
        row = self.table.rowCount()
        with QSignalBlocker(self.table):
            self.table.insertRow(row)
            self.table.setItem(row, 0, key)
            self.table.setItem(row, 1, number)

    def _edited(self) -> None:
        rows = [
            (self.table.item(row, 0).text().strip(), self.table.item(row, 1).data(_VALUE))
            for row in range(self.table.rowCount())
        ]
        if rows[-1][0]:
            self._add_row("", None)
        self._shown = {
            name: value
            for name, value in rows
            if name and value is not None and value != self._defaults.get(name)
        }
        self._choices.edit(**{self._name: self._shown})
