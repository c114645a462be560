"""Text that wraps, and in which nothing is read as markup."""

from __future__ import annotations

import html

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QHBoxLayout, QLabel, QWidget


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


def scaled(widget: QWidget, factor: float = 1, bold: bool = True) -> QWidget:
    # A style sheet, because QGIS's own overrides any font that is set on a widget.
    size_pt, weight = widget.fontInfo().pointSizeF() * factor, "bold" if bold else "normal"
    kind = type(widget).__name__  # or its tooltip would follow suit
    widget.setStyleSheet(f".{kind} {{ font-size: {size_pt:.1f}pt; font-weight: {weight}; }}")
    return widget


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
