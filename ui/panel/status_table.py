"""The table in which to say what the status values of the roads and closures mean."""

from __future__ import annotations

from contextlib import suppress

from qgis.PyQt.QtCore import QSignalBlocker, Qt
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QComboBox,
    QHeaderView,
    QPushButton,
    QTableWidget,
    QTableWidgetItem,
)

from ...core.util.errors import InputError
from ...core.util.text import tr
from ...core.values.status import STATUS_LABELS, Status
from ..layers.roles import STATUS_TABLE
from ..widgets.editors import choice_box
from ..widgets.labels import hint_label, tip
from ..widgets.layouts import Section
from .choices import Choices

_ROWS_IN_VIEW = 8
_KEY = Qt.ItemDataRole.UserRole


class StatusSection(Section):
    """What is not understood comes first, and the last row is for a value that is not listed."""

    def __init__(self, choices: Choices) -> None:
        super().__init__(tr(STATUS_TABLE.label))
        self._choices = choices
        self._found: dict[str, Status | None] = {}
        self._read_from: tuple[str, ...] | None = None
        self._shown: dict[str, str] | None = None
        self.table = QTableWidget(0, 2)
        self.table.setAccessibleName(tr(STATUS_TABLE.label))
        self.table.setHorizontalHeaderLabels([tr(header) for header in STATUS_TABLE.headers])
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.table.verticalHeader().hide()
        self.table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 10)
        self.table.setEditTriggers(QAbstractItemView.EditTrigger.AllEditTriggers)
        self.table.setTabKeyNavigation(False)
        self.table.setWordWrap(False)
        self.reset = QPushButton(tr("Restore defaults"))
        self.add_wide(hint_label(tr(STATUS_TABLE.help)))
        self.add_wide(self.table)
        self.add_wide(self.reset)
        self.table.itemChanged.connect(self._edited)
        self.reset.clicked.connect(lambda: choices.edit(status_meanings={}))
        self.collapsedStateChanged.connect(self._folded)

    def display(self) -> None:
        inputs = self._choices.inputs
        own = dict(inputs.status_meanings)
        self.reset.setEnabled(bool(own))
        self.mark_changed(bool(own))
        if self.isCollapsed():  # listing the values reads the layers
            return
        if (layers := (inputs.roads, inputs.closures, inputs.closed_field)) != self._read_from:
            self._read_from, self._found, self._shown = layers, self._values(), None
        if own != self._shown:
            self._shown = own
            self.table.setRowCount(0)
            keys = sorted(self._found, key=lambda key: self._found[key] is not None)
            for key in dict.fromkeys([*keys, *own, ""]):
                self._add_row(key, Status[own[key].upper()] if key in own else self._found.get(key))

    def _folded(self) -> None:
        self._read_from = None  # the layers may have been edited meanwhile
        self.display()

    def _values(self) -> dict[str, Status | None]:
        from ..layers.status_values import status_values

        found: dict[str, Status | None] = {}
        for role, chosen in (("roads", self._choices.inputs.closed_field), ("closures", "")):
            layer = self._choices.layer(role)
            if layer is not None and layer.isValid():
                with suppress(InputError):  # a run says what is wrong with the layer
                    found |= status_values(layer, chosen)
        return found

    def _add_row(self, key: str, status: Status | None) -> None:
        item = QTableWidgetItem(key)
        item.setToolTip(tip(key) if key else tr("Add a value here."))
        if key in self._found:
            field, _, value = key.partition("=")
            item.setText(f"{value} ({field})")  # in a narrow dock, the field is what is cut off
            item.setData(_KEY, key)
            item.setFlags(Qt.ItemFlag.ItemIsEnabled)
        meaning: QComboBox = choice_box([])
        if self._found.get(key) is None:
            meaning.addItem(tr("not understood") if key in self._found else "", "")
        for each, label in STATUS_LABELS.items():
            meaning.addItem(tr(label), each.key)
        meaning.setCurrentIndex(meaning.findData(status.key if status else ""))
        meaning.currentIndexChanged.connect(self._edited)
        row = self.table.rowCount()
        with QSignalBlocker(self.table):
            self.table.insertRow(row)
            self.table.setItem(row, 0, item)
            self.table.setCellWidget(row, 1, meaning)
        rows_px = self.table.verticalHeader().defaultSectionSize() * min(row + 1, _ROWS_IN_VIEW)
        self.table.setFixedHeight(rows_px + self.table.horizontalHeader().sizeHint().height() + 4)

    def _edited(self) -> None:
        items = [self.table.item(row, 0) for row in range(self.table.rowCount())]
        rows = [
            (item.data(_KEY) or item.text().strip(), self.table.cellWidget(row, 1).currentData())
            for row, item in enumerate(items)
        ]
        if rows[-1][0]:
            self._add_row("", None)
        usual = {key: status.key for key, status in self._found.items() if status}
        self._shown = {
            key: means for key, means in rows if key and means not in ("", usual.get(key))
        }
        self._choices.edit(status_meanings=self._shown)
