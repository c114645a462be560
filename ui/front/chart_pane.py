"""The chart with its axes' titles, each a list to pick another figure from."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtWidgets import QComboBox, QHBoxLayout, QLabel, QVBoxLayout, QWidget

from ...core.util.errors import InputError
from ...core.util.text import tr
from ..libraries import FOR_CHARTS, require
from ..widgets.editors import widen_list
from ..widgets.labels import tip
from .choice import Choice

if TYPE_CHECKING:
    from .chart import Chart


class ChartPane(QWidget):
    def __init__(self, choice: Choice) -> None:
        super().__init__()
        self._choice = choice
        self.chart: Chart | None = None
        #: Why there is no chart.
        self.chart_error = ""
        self.controls: list[QWidget] = []
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        try:
            require(FOR_CHARTS)
            from . import chart
        except (InputError, ImportError) as error:
            text = tr("The chart cannot be drawn, but the table has every plan. {reason}")
            self.chart_error = text.format(reason=error)
            return
        keys = _first_keys(choice)
        self.chart = chart.Chart(choice, keys)
        names = tr("Horizontal axis"), tr("Vertical axis"), tr("Colour")
        self.across, self.up, self.colour = (
            self._figure_box(choice, key, name) for key, name in zip(keys, names)
        )
        self.controls = [self.up, self.chart, self.across, self.colour]
        above, below = QHBoxLayout(), QHBoxLayout()
        above.addWidget(QLabel("↑"))
        above.addWidget(self.up)
        above.addStretch()
        below.addWidget(QLabel("→"))
        below.addWidget(self.across)
        below.addStretch()
        below.addWidget(QLabel(tr("Colour")))
        below.addWidget(self.colour)
        for row in (above, below):
            row.setSpacing(4)
        layout.addLayout(above)
        layout.addWidget(self.chart, 1)
        layout.addLayout(below)

    @property
    def worth_showing(self) -> bool:
        """One dot tells nothing."""
        return self.chart is not None and len(self._choice.plans) > 1

    def _figure_box(self, choice: Choice, key: str, name: str) -> QComboBox:
        box = _AxisTitle()
        for other, figure in choice.figures.items():
            if figure.known:
                box.addItem(figure.label, other)
        box.setCurrentIndex(box.findData(key))
        box.setAccessibleName(name)
        box.setToolTip(tip(name))
        widen_list(box)
        box.currentIndexChanged.connect(box.updateGeometry)
        box.currentIndexChanged.connect(self._redraw)
        return box

    def _redraw(self) -> None:
        if self.chart is not None:
            keys = self.across.currentData(), self.up.currentData(), self.colour.currentData()
            self.chart.show_figures(keys)


class _AxisTitle(QComboBox):
    """As wide as the figure that it shows, not as the longest in its list."""

    def sizeHint(self) -> QSize:
        advance = self.fontMetrics().horizontalAdvance
        longest_px = max(advance(self.itemText(item)) for item in range(self.count()))
        return super().sizeHint() - QSize(longest_px - advance(self.currentText()) - 8, 0)

    def minimumSizeHint(self) -> QSize:
        return QSize(5 * self.fontMetrics().height(), self.sizeHint().height())


def _first_keys(choice: Choice) -> tuple[str, str, str]:
    """People against driving, coloured by what that leaves unsaid."""
    if choice.result.has_hazard:
        people = "expected"
    else:
        people = "within_limit" if choice.result.settings.supply_beyond_limit else "supplied"
    if np.ptp(choice.values["ration"]) > 0:
        return "driving", people, "ration"
    return "driving", people, "risk" if choice.figures["risk"].known else "tanks"
