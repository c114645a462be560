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
    Highlight.SUGGESTED: translatable(
        "The compromise nearest to being best at everything, unless a little more driving serves "
        "many more people."
    ),
    Highlight.SAFEST: translatable("The plan with the least road risk."),
    Highlight.CLOSEST: translatable(
        "The plan with the shortest walks and the fewest people beyond the limit, taken together."
    ),
    Highlight.MOST_PEOPLE: translatable("The plan on which the most people can count for water."),
    Highlight.MOST_NEED_MET: translatable(
        "The plan that brings the most of the water needed, perhaps to fewer people."
    ),
    Highlight.LEAST_DRIVING: translatable("The plan with the fewest driving hours."),
}
_HELP_BY_NEED = {
    **_HELP,
    Highlight.SUGGESTED: translatable(
        "Nearly the most people, then nearly the most water, then the least driving."
    ),
}


class HighlightButtons(QWidget):
    def __init__(self, choice: Choice) -> None:
        super().__init__()
        self._choice = choice
        self.buttons: dict[Highlight, QToolButton] = {}
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        helps = _HELP_BY_NEED if Highlight.MOST_NEED_MET in choice.marked else _HELP
        shown = [highlight for highlight in Highlight if highlight in choice.marked]
        for number, highlight in enumerate(shown, 1):
            button = self.buttons[highlight] = QToolButton()
            button.setText(tr(highlight.value))
            button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
            button.setCheckable(True)
            button.setShortcut(QKeySequence(f"Alt+{number}"))
            keys = button.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
            button.setToolTip(tip(f"{tr(helps[highlight])} ({keys})"))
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
