"""The tab of map tools, for what the officer knows and the layers do not."""

from __future__ import annotations

from functools import partial

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtGui import QHideEvent
from qgis.PyQt.QtWidgets import QAction, QGroupBox, QLabel, QVBoxLayout

from ...core.util.text import tr, translatable
from ..layers.inputs import Inputs
from ..widgets.labels import hint_label, text_label
from ..widgets.layouts import ScrollColumn, action_button, side_by_side
from .choices import Choices
from .map_tools import MapTools
from .tomorrow import TomorrowBox

# For each input: how its tool works, how many are marked, and how to undo them all.
_TEXTS = {
    "closure_points": (
        translatable("No truck passes the spot that you click. People can still walk there."),
        translatable("Roads closed: {count}"),
        translatable("Open all again"),
    ),
    "required_sites": (
        translatable("Every plan puts a tank at the site that you click."),
        translatable("Tanks locked in: {count}"),
        translatable("Unlock all"),
    ),
    "excluded_sites": (
        translatable("No plan puts a tank at the site that you click."),
        translatable("Sites ruled out: {count}"),
        translatable("Allow all again"),
    ),
}


class AdjustTab(ScrollColumn):
    #: It has gone out of view, with its panel or behind another tab.
    left = pyqtSignal()

    def __init__(self, choices: Choices, tools: MapTools) -> None:
        super().__init__()
        self._choices = choices
        self.clear_actions: dict[str, QAction] = {}
        self._counts: dict[str, QLabel] = {}
        advice = tr("Pick a tool, click on the map, and plan again. A second click undoes it.")
        self.tomorrow = TomorrowBox(choices)
        self.add(self.tomorrow, text_label(advice))
        for name, (help, _, undo) in _TEXTS.items():
            clear = QAction(QgsApplication.getThemeIcon("/mActionUndo.svg"), tr(undo), self)
            clear.triggered.connect(partial(self._clear, name))
            self.clear_actions[name], self._counts[name] = clear, text_label()
            button = action_button(tools.actions[name], with_text=True)
            box = QGroupBox()
            rows = QVBoxLayout(box)
            rows.addWidget(button)
            rows.addWidget(hint_label(tr(help)))
            rows.addWidget(side_by_side(self._counts[name], action_button(clear)))
            self.add(box)
        choices.changed.connect(self._display)

    def title(self) -> str:
        count = sum(len(getattr(self._choices.inputs, name)) for name in _TEXTS)
        return tr("Adjust ({count})").format(count=count) if count else tr("Adjust")

    def hideEvent(self, event: QHideEvent) -> None:
        super().hideEvent(event)
        if not event.spontaneous():
            self.left.emit()

    def _display(self) -> None:
        for name, (_, text, _) in _TEXTS.items():
            count = len(getattr(self._choices.inputs, name))
            self._counts[name].setText(tr(text).format(count=count))
            self.clear_actions[name].setEnabled(count > 0)

    def _clear(self, name: str) -> None:
        self._choices.edit(**{name: getattr(Inputs, name)})
