"""A small table whose every cell is an editor, so that what is on show is always in force."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, NamedTuple

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QSignalBlocker, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QGridLayout, QLineEdit, QToolButton, QWidget

from ...core.util.text import tr
from .labels import text_label
from .layouts import shrinkable
from .number_box import NumberBox
from .setting_editors import show_value


class TableColumn(NamedTuple):
    header: str
    #: Its share of the width.
    share: int
    #: A NumberBox, a line of text, or a list whose items' data are the values.
    make: Callable[[], QWidget]


def text_cell() -> QLineEdit:
    line = QLineEdit()
    shrinkable(line)
    return line


def number_cell(minimum: float, maximum: float, step: float = 1) -> NumberBox:
    """Without arrows, for which a dock has no room."""
    box = NumberBox(minimum, maximum, whole=True)
    box.setSingleStep(step)
    box.setButtonSymbols(NumberBox.ButtonSymbols.NoButtons)
    return box


class EditorTable(QWidget):
    #: A row, a column and its new value.
    edited = pyqtSignal(int, int, object)
    removal_wanted = pyqtSignal(int)

    def __init__(self, columns: Sequence[TableColumn]) -> None:
        super().__init__()
        self._columns = columns
        #: For each row its editors, and then the button that removes it.
        self.rows: list[list[QWidget]] = []
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setSpacing(2)
        for index, column in enumerate(columns):
            self._grid.addWidget(text_label(column.header), 0, index)
            self._grid.setColumnStretch(index, column.share)

    def resize_to(self, count: int) -> None:
        while len(self.rows) > count:
            for widget in self.rows.pop():
                # A box that loses the focus would send its value for a row that is gone.
                widget.blockSignals(True)
                self._grid.removeWidget(widget)
                widget.hide()
                widget.deleteLater()
        while len(self.rows) < count:
            self._add_row(len(self.rows))
        self.setVisible(count > 0)

    def display(self, rows: Sequence[Sequence[Any]]) -> None:
        self.resize_to(len(rows))
        for editors, values in zip(self.rows, rows):
            for editor, value in zip(editors, values):
                _show(editor, value)

    def _add_row(self, row: int) -> None:
        widgets = []
        for index, column in enumerate(self._columns):
            editor = column.make()
            editor.setAccessibleName(column.header)
            _on_edit(editor, partial(self.edited.emit, row, index))
            widgets.append(editor)
        remove = QToolButton()
        remove.setIcon(QgsApplication.getThemeIcon("/symbologyRemove.svg"))
        remove.setAutoRaise(True)
        remove.setText(tr("Remove this row"))
        remove.setToolTip(remove.text())
        remove.clicked.connect(lambda: self.removal_wanted.emit(row))
        widgets.append(remove)
        before = self.rows[-1][-1] if self.rows else self
        for index, widget in enumerate(widgets):
            self._grid.addWidget(widget, row + 1, index)
            widget.show()
        # Or Tab would reach the new row only after everything else in the window.
        self.setFocusPolicy(remove.focusPolicy())
        for first, second in zip([before, *widgets], widgets):
            QWidget.setTabOrder(first, second)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.rows.append(widgets)


def _on_edit(editor: QWidget, edited: Callable[[Any], None]) -> None:
    if isinstance(editor, QLineEdit):
        editor.textEdited.connect(lambda text: edited(text.strip()))
    elif isinstance(editor, QComboBox):
        editor.activated.connect(lambda index: edited(editor.itemData(index)))
    else:
        editor.valueChanged.connect(edited)


def _show(editor: QWidget, value: Any) -> None:
    if isinstance(editor, QLineEdit):
        if editor.text().strip() != value:  # or it would rewrite what is being typed
            with QSignalBlocker(editor):
                editor.setText(value)
                editor.setCursorPosition(0)
    elif isinstance(editor, QComboBox):
        editor.setCurrentIndex(editor.findData(value))
    else:
        show_value(editor, value)
