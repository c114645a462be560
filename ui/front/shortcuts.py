"""One click to each notable plan."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QKeySequence, QShowEvent
from qgis.PyQt.QtWidgets import QHBoxLayout, QToolButton, QWidget

from ...core.reporting.highlights import Highlight
from ...core.util.text import tr, translatable
from ..widgets.labels import tip
from ..widgets.layouts import shrinkable
from .choice import Choice
from .marks import mark_icon

_HELP = {
    Highlight.SUGGESTED: translatable("The compromise nearest to being best at everything."),
    Highlight.SAFEST: translatable("The plan with the least road risk."),
    Highlight.CLOSEST: translatable(
        "The plan with the shortest walks and the fewest people beyond the limit, taken together."
    ),
    Highlight.LEAST_DRIVING: translatable("The plan with the fewest driving hours."),
}


class Shortcuts(QWidget):
    def __init__(self, choice: Choice) -> None:
        super().__init__()
        self._choice = choice
        self.buttons: dict[Highlight, QToolButton] = {}
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        for number, highlight in enumerate(Highlight, 1):
            if highlight in choice.marked:
                button = self.buttons[highlight] = QToolButton()
                button.setText(tr(highlight.value))
                button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
                button.setCheckable(True)
                button.setShortcut(QKeySequence(f"Alt+{number}"))
                keys = button.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
                button.setToolTip(tip(f"{tr(_HELP[highlight])} ({keys})"))
                button.clicked.connect(self._select)
                shrinkable(button)
                layout.addWidget(button, button.sizeHint().width())
        choice.picked.connect(self._follow)
        choice.narrowed.connect(self._follow)
        self._follow()

    def showEvent(self, event: QShowEvent) -> None:
        # Only now has the theme given the window its colours.
        for highlight, button in self.buttons.items():
            button.setIcon(mark_icon(highlight, self.window().palette()))

    def _select(self) -> None:
        highlight = next(key for key, button in self.buttons.items() if button is self.sender())
        self._choice.select(self._choice.marked[highlight])
        self._follow()

    def _follow(self) -> None:
        for highlight, button in self.buttons.items():
            button.setEnabled(highlight in self._choice.marked)
            button.setChecked(self._choice.marked.get(highlight) is self._choice.selected)
