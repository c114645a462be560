"""Rows, groups and columns that suit a small screen and long translations."""

from __future__ import annotations

from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtCore import QEvent, QObject, QSize, Qt, QTimer
from qgis.PyQt.QtWidgets import (
    QAction,
    QFrame,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QScrollArea,
    QSizePolicy,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ...core.util.text import tr
from .labels import text_label, tip

#: Nested layouts take several turns of the event loop to settle.
_LAID_OUT_MS = 50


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


class Section(QgsCollapsibleGroupBoxBasic):
    """A titled group of labelled rows that folds away."""

    def __init__(self, title: str, folded: bool = True, editor_share: int = 1) -> None:
        super().__init__(title)
        self._title = title
        # Folding hides and shows the box's own children, whether or not they were hidden before.
        body = QWidget()
        frame = QVBoxLayout(self)
        frame.setContentsMargins(0, 0, 0, 0)
        frame.addWidget(body)
        self.grid = QGridLayout(body)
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


class ScrollColumn(QScrollArea):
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

    def reveal(self, section: Section) -> None:
        """Unfold it, and scroll no further than needed to show it whole."""
        section.setCollapsed(False)
        # Owned by the section, so that it cannot fire once that is gone.
        timer = QTimer(section)
        timer.setSingleShot(True)
        timer.timeout.connect(lambda: self.ensureWidgetVisible(section, 0, 4))
        timer.timeout.connect(timer.deleteLater)
        timer.start(_LAID_OUT_MS)


class FullHeightScrollArea(QScrollArea):
    """Gives its content all the height that it asks for, and scrolls only if there is none."""

    def __init__(self, content: QWidget) -> None:
        super().__init__()
        self.setWidget(content)
        self.setWidgetResizable(True)
        self.setFrameShape(QScrollArea.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setStyleSheet("FullHeightScrollArea { border: none; padding: 0; }")

    def sizeHint(self) -> QSize:
        return QSize(self.width(), self.widget().heightForWidth(self.viewport().width()))

    def minimumSizeHint(self) -> QSize:
        return QSize(self.widget().minimumSizeHint().width(), 4 * self.fontMetrics().height())

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """A scroll area watches its content already."""
        if event.type() in (QEvent.Type.LayoutRequest, QEvent.Type.Resize):
            self.updateGeometry()
        return super().eventFilter(watched, event)
