"""Small widgets that suit a narrow dock, long translations and any theme."""

from __future__ import annotations

import html
from collections.abc import Iterator
from contextlib import contextmanager

from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtCore import QEvent, QObject, Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import (
    QAction,
    QApplication,
    QComboBox,
    QFrame,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QMessageBox,
    QScrollArea,
    QSizePolicy,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ...core.text import tr


def text_label(text: str = "") -> QLabel:
    """Wraps, and never reads a user's names as markup."""
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    # A long path or word is clipped rather than allowed to widen the dock.
    label.setMinimumWidth(1)
    label.setText(text)
    return label


def hint_label(text: str = "") -> QLabel:
    label = text_label(text)
    font = label.font()
    font.setItalic(True)
    label.setFont(font)
    return label


def tip(text: str) -> str:
    """A tooltip that wraps, and shows the text as it is."""
    return f"<p>{html.escape(text)}</p>"


def ask(parent: QWidget, question: str, *answers: str) -> str:
    """The answer that is clicked, or "" for Cancel. The first one is the default."""
    box = QMessageBox(parent.window())
    box.setIcon(QMessageBox.Icon.Question)
    box.setWindowTitle("Relief Tours")
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(question)
    buttons = {box.addButton(text, QMessageBox.ButtonRole.AcceptRole): text for text in answers}
    box.addButton(QMessageBox.StandardButton.Cancel)
    box.setDefaultButton(next(iter(buttons)))
    box.exec()
    box.deleteLater()
    return buttons.get(box.clickedButton(), "")


@contextmanager
def waiting() -> Iterator[None]:
    """The hourglass, for the seconds that the first import of a large library takes."""
    QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
    try:
        yield
    finally:
        QApplication.restoreOverrideCursor()


def action_button(action: QAction, with_text: bool = False) -> QToolButton:
    button = QToolButton()
    button.setDefaultAction(action)
    if with_text:
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        shrinkable(button)
    return button


def side_by_side(wide: QWidget, *narrow: QWidget) -> QWidget:
    row = QWidget()
    layout = QHBoxLayout(row)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(2)
    layout.addWidget(wide, 1)
    for widget in narrow:
        layout.addWidget(widget)
    return row


def shrinkable(widget: QWidget) -> None:
    """Take the width that is there, however long the content."""
    widget.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)


class _WheelGuard(QObject):
    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() != QEvent.Type.Wheel:
            return False
        event.ignore()  # so that it goes on to the scroll area
        return True


def as_editor(widget: QWidget) -> None:
    """Fit the dock, and let the mouse wheel scroll past without changing the value."""
    shrinkable(widget)
    widget.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
    widget.installEventFilter(_WheelGuard(widget))


def widen_list(combo: QComboBox) -> None:
    """Let the open list show whole names, though the box is narrow."""
    view = combo.view()
    view.setMinimumWidth(min(view.sizeHintForColumn(0) + 30, 70 * view.fontMetrics().height() // 2))


def choice_box(choices: list[str]) -> QComboBox:
    combo = QComboBox()
    combo.addItems(choices)
    as_editor(combo)
    widen_list(combo)
    return combo


class Section(QgsCollapsibleGroupBoxBasic):
    """A titled group of labelled rows that folds away."""

    def __init__(self, title: str, folded: bool = True, editor_share: int = 1) -> None:
        super().__init__(title)
        self._title = title
        self.grid = QGridLayout(self)
        self.grid.setContentsMargins(6, 4, 6, 6)
        self.grid.setVerticalSpacing(4)
        self.grid.setColumnStretch(0, 1)
        self.grid.setColumnStretch(1, editor_share)
        self.setMinimumWidth(1)
        self.setCollapsed(folded)

    def add_row(self, text: str, editor: QWidget, help: str = "", stacked: bool = False) -> QLabel:
        label = text_label(text)
        label.setBuddy(editor)
        editor.setAccessibleName(text)
        if help:
            label.setToolTip(tip(help))
            editor.setToolTip(tip(help))
        if stacked:
            self.add_wide(label)
            self.add_wide(editor)
        else:
            row = self.grid.rowCount()
            self.grid.addWidget(label, row, 0)
            self.grid.addWidget(editor, row, 1)
        return label

    def mark_changed(self, changed: bool) -> None:
        """So that folding hides nothing that differs from the defaults."""
        self.setTitle(tr("{title} (changed)").format(title=self._title) if changed else self._title)

    def add_wide(self, widget: QWidget) -> None:
        self.grid.addWidget(widget, self.grid.rowCount(), 0, 1, 2)


class Column(QScrollArea):
    """Widgets one under another, scrolling up and down only."""

    def __init__(self) -> None:
        super().__init__()
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setWidget(QWidget())
        self.rows = QVBoxLayout(self.widget())
        self.rows.setContentsMargins(4, 6, 4, 4)
        self.rows.addStretch()

    def add(self, *widgets: QWidget) -> None:
        for widget in widgets:
            self.rows.insertWidget(self.rows.count() - 1, widget)


class Notice(QWidget):
    """Plain text beside an icon. It takes no room while it has nothing to say."""

    def __init__(self) -> None:
        super().__init__()
        self._icon = QLabel()
        self.label = text_label()
        self.label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 2, 0, 0)
        layout.addWidget(self._icon, 0, Qt.AlignmentFlag.AlignTop)
        layout.addWidget(self.label, 1)

    def say(self, text: str, icon: QIcon) -> None:
        self._icon.setPixmap(icon.pixmap(self.fontMetrics().height()))
        self.label.setText(text)
        self.setVisible(bool(text))
