"""What the preview's symbols mean. It is in no layer tree, so QGIS shows no legend for it."""

from __future__ import annotations

from qgis.core import QgsSymbolLayerUtils
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtWidgets import QGridLayout, QLabel, QMenu, QWidget, QWidgetAction

from ..results.maps.comparison import comparison_tables
from ..results.maps.plan_layers import plan_tables
from ..results.tables.table import memory_layer
from .choice import Choice

_ROWS_IN_A_COLUMN = 24


class MapKey(QMenu):
    def __init__(self, choice: Choice, parent: QWidget) -> None:
        super().__init__(parent)
        self._choice = choice
        self.aboutToShow.connect(self._fill)

    def _fill(self) -> None:
        choice, sheet = self._choice, QWidget()
        grid = QGridLayout(sheet)
        grid.setVerticalSpacing(1)
        size = QSize(3, 2) * (0.6 * self.fontMetrics().height())
        tables = (
            comparison_tables(choice.result, *choice.pair)
            if choice.pair
            else plan_tables(choice.result, choice.selected, sketch=True)
        )
        rows: list[tuple[QLabel | None, str]] = []  # a title has no swatch
        for table in tables:
            layer = memory_layer(table)
            items = [item for item in layer.renderer().legendSymbolItems() if item.symbol()]
            if len(items) > 1:
                rows.append((None, table.title))
            for item in items:
                swatch = QLabel()
                swatch.setPixmap(QgsSymbolLayerUtils.symbolPreviewPixmap(item.symbol(), size))
                rows.append((swatch, item.label() or table.title))
        for place, (picture, text) in enumerate(rows):
            column, row = divmod(place, _ROWS_IN_A_COLUMN)
            name = QLabel(text)
            name.setTextFormat(Qt.TextFormat.PlainText)
            if picture is None:
                name.setStyleSheet("font-weight: bold;")
                grid.addWidget(name, row, 2 * column, 1, 2)
            else:
                grid.addWidget(picture, row, 2 * column)
                grid.addWidget(name, row, 2 * column + 1)
        action = QWidgetAction(self)
        action.setDefaultWidget(sheet)
        self.clear()
        self.addAction(action)
