"""Boxes to choose and type in, which fit a narrow dock and ignore the mouse wheel."""

from __future__ import annotations

from functools import reduce
from operator import or_

from qgis.core import Qgis, QgsMapLayerProxyModel
from qgis.gui import QgsFieldComboBox, QgsMapLayerComboBox
from qgis.PyQt.QtCore import QEvent, QObject, Qt
from qgis.PyQt.QtWidgets import QComboBox, QWidget

from .layouts import shrinkable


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


def layer_box(*kinds: QgsMapLayerProxyModel.Filter) -> QgsMapLayerComboBox:
    combo = QgsMapLayerComboBox()
    # Since QGIS 3.34, flags that are merely or-ed together go to a deprecated overload.
    flags = Qgis.LayerFilters if Qgis.QGIS_VERSION_INT >= 33400 else QgsMapLayerProxyModel.Filters
    combo.setFilters(flags(reduce(or_, kinds)))
    as_editor(combo)
    return combo


def field_box() -> QgsFieldComboBox:
    combo = QgsFieldComboBox()
    combo.setAllowEmptyFieldName(True)
    as_editor(combo)
    return combo
