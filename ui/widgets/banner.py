"""A message in plain text, on a tint that says how serious it is."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import contextmanager
from enum import Enum

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt, QTimer, pyqtSignal, pyqtSlot
from qgis.PyQt.QtWidgets import QLabel, QTextBrowser

from ..tasks import explain


class Tone(Enum):
    """An icon, and a tint that is faint enough for the text of a light or a dark theme."""

    INFO = ("/mActionPropertiesWidget.svg", "31, 134, 201")
    SUCCESS = ("/mIconSuccess.svg", "0, 158, 115")
    WARNING = ("/mIconWarning.svg", "230, 159, 0")
    ERROR = ("/mIconWarning.svg", "213, 60, 30")


class Banner(QTextBrowser):
    """As tall as its text, up to a point: a long message scrolls, and pushes no button away."""

    said = pyqtSignal()
    failed = pyqtSignal(str)

    def __init__(self, most_lines: int = 8) -> None:
        super().__init__()
        self._most_lines = most_lines
        self.text = self._answer = ""
        self._tone = Tone.INFO
        line_px = self.fontMetrics().height()
        self._icon = QLabel(self)
        self._icon.setGeometry(5, 5, line_px, line_px)
        self._icon.setStyleSheet("background: transparent")
        self.setViewportMargins(line_px + 6, 0, 0, 0)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.document().documentLayout().documentSizeChanged.connect(self._fit)
        self.hide()

    def say(self, text: str, tone: Tone = Tone.INFO) -> None:
        icon_name, rgb = tone.value
        self.text, self._tone = text, tone
        self._icon.setPixmap(QgsApplication.getThemeIcon(icon_name).pixmap(self._icon.size()))
        self.setStyleSheet(f"QTextBrowser {{ background: rgba({rgb}, 18%); border: none; }}")
        self.setPlainText(text)
        self.setVisible(bool(text))
        self._fit()
        self.said.emit()

    def answer(self, text: str) -> None:
        """To a click on the map. An empty answer takes back the last one, but no other message."""
        if text or self.text == self._answer:
            self.say(text)
        self._answer = text

    def advise(self, text: str) -> None:
        """An answer that matters less than a warning on show."""
        if not (self.text and self._tone is Tone.WARNING):
            self.answer(text)

    def take_back(self, text: str) -> None:
        if self.text == text:
            self.say("")

    def fail(self, message: str) -> None:
        self.say(message, Tone.ERROR)
        self.failed.emit(message)

    @contextmanager
    def refusals(self) -> Iterator[None]:
        """Show what goes wrong inside as a message, and never as a traceback."""
        try:
            yield
        except Exception as error:
            self.fail(explain(error))

    def _fit(self) -> None:
        most_px = self._most_lines * self.fontMetrics().lineSpacing()
        needed_px = math.ceil(self.document().size().height()) + 2 * self.frameWidth()
        policy = Qt.ScrollBarPolicy
        scrolls = policy.ScrollBarAlwaysOn if needed_px > most_px else policy.ScrollBarAlwaysOff
        self.setFixedHeight(min(needed_px, most_px))
        if scrolls != self.verticalScrollBarPolicy():
            self.setVerticalScrollBarPolicy(scrolls)
            # Qt is in the midst of wrapping, and would leave the ends of lines under the bar.
            QTimer.singleShot(0, self._wrap)

    @pyqtSlot()
    def _wrap(self) -> None:
        self.document().setTextWidth(self.viewport().width())
