"""Sliders that rule out the plans an officer cannot accept."""

from __future__ import annotations

import numpy as np
from qgis.PyQt.QtCore import QSignalBlocker, Qt
from qgis.PyQt.QtWidgets import QCheckBox, QGridLayout, QLabel, QSlider, QWidget

from ...core.reporting.figures import Figure
from ...core.util.arrays import Array
from ...core.util.text import tr
from ..widgets.labels import tip
from ..widgets.layouts import ScrollColumn
from .choice import Choice


class Limit(QSlider):
    """Each step is a value as it reads on screen, so each one rules out at least one plan."""

    def __init__(self, figure: Figure, values: Array, front_size: int) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self._figure = figure
        self.setAccessibleName(tr("Limit: {figure}").format(figure=figure.label))
        self.setToolTip(tip(figure.label))
        self.reading = QLabel()
        self.load(values, front_size)
        self.valueChanged.connect(self._show_reading)

    def load(self, values: Array, front_size: int) -> None:
        """It lifts the limit, and sends no signal."""
        figure, self._values = self._figure, values
        rising = np.unique(values[:front_size]).tolist()
        # Of values that read the same, the loosest: "at most 35%" keeps all that show 35%.
        loosest_last = rising[::-1] if figure.more_is_better else rising
        self._steps = sorted({figure.wording(value): value for value in loosest_last}.values())
        with QSignalBlocker(self):
            self.setRange(0, len(self._steps) - 1)
            self.lift()
        self.setPageStep(max(1, len(self._steps) // 10))
        self.setEnabled(len(self._steps) > 1)
        advance = self.reading.fontMetrics().horizontalAdvance
        some_steps = self._steps[:: -max(1, len(self._steps) // 20)]
        self.reading.setMinimumWidth(max(advance(self._text(step)) for step in some_steps) + 8)
        self._show_reading()

    @property
    def allowed(self) -> Array:
        bound = self._steps[self.value()]
        return self._values >= bound if self._figure.more_is_better else self._values <= bound

    def lift(self) -> None:
        self.setValue(0 if self._figure.more_is_better else self.maximum())

    def _text(self, value: float) -> str:
        text = tr("at least {value}") if self._figure.more_is_better else tr("at most {value}")
        return text.format(value=self._figure.wording(value))

    def _show_reading(self) -> None:
        self.reading.setText(self._text(self._steps[self.value()]))
        self.setAccessibleDescription(self.reading.text())


class LimitsPane(ScrollColumn):
    def __init__(self, choice: Choice) -> None:
        super().__init__()
        self._choice = choice
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.sliders = {
            key: Limit(choice.figures[key], choice.values[key], len(choice.result.plans))
            for key in choice.main_keys
            if choice.figures[key].known
        }
        rows = QWidget()
        grid = QGridLayout(rows)
        grid.setContentsMargins(4, 0, 0, 0)
        # Close, so that all show in the room of the table's five rows.
        grid.setVerticalSpacing(1)
        self.rows.setContentsMargins(4, 2, 4, 0)
        grid.setColumnStretch(1, 1)
        for row, (key, slider) in enumerate(self.sliders.items()):
            name = QLabel(choice.figures[key].short)
            name.setToolTip(slider.toolTip())
            for column, widget in enumerate((name, slider, slider.reading)):
                grid.addWidget(widget, row, column)
            slider.valueChanged.connect(self._apply)
        self.only_better = QCheckBox(tr("Only plans that beat the tanks in use"))
        self.only_better.toggled.connect(self._apply)
        self.add(rows, self.only_better)
        self.only_better.setVisible(bool(choice.better_than_in_use))
        choice.reloaded.connect(self._reload)

    def _reload(self) -> None:
        choice = self._choice
        for key, slider in self.sliders.items():
            slider.load(choice.values[key], len(choice.result.plans))
        self.only_better.setChecked(False)
        self.only_better.setVisible(bool(choice.better_than_in_use))

    def reset(self) -> None:
        self.only_better.setChecked(False)
        for slider in self.sliders.values():
            slider.lift()

    def _apply(self) -> None:
        choice = self._choice
        allowed = np.all([slider.allowed for slider in self.sliders.values()], axis=0)
        if self.only_better.isChecked():
            better = [choice.row(plan) for plan in choice.better_than_in_use]
            allowed &= np.isin(np.arange(len(allowed)), better)
        choice.narrow(allowed)
