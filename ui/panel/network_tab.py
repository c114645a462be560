"""The tab that lists the road network's faults, worst first, and zooms to them."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import Qt, pyqtSlot
from qgis.PyQt.QtWidgets import QAction, QListWidget, QListWidgetItem, QVBoxLayout, QWidget

from ...core.util.text import distance, tr, whole
from ..widgets.labels import text_label
from ..widgets.layouts import action_button

if TYPE_CHECKING:
    from ...core.network.faults import Fault
    from ..results.tables.faults import NetworkCheck

_MOST_LISTED = 500
#: Near enough to see a gap of a metre, far enough to know the street.
_CLOSEST_SCALE = 1000
_FEATURE = Qt.ItemDataRole.UserRole


class NetworkTab(QWidget):
    def __init__(self, check: QAction, project: QgsProject, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self._project, self._canvas = project, canvas
        self._layer_id = ""
        self.summary = text_label()
        self.faults = QListWidget()
        self.faults.setWordWrap(True)
        self.faults.setAlternatingRowColors(True)
        self.faults.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.faults.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.faults.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.faults.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.faults.setStyleSheet("QListView::item { padding: 3px; }")
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 6, 4, 4)
        layout.addWidget(action_button(check, with_text=True))
        layout.addWidget(self.summary)
        layout.addWidget(self.faults, 1)
        self.faults.currentItemChanged.connect(self._zoom)
        self.faults.itemClicked.connect(self._zoom)
        project.layersRemoved.connect(self._forget_removed)
        self._forget_removed()

    def display(self, checked: NetworkCheck) -> None:
        """Put a check's layer on top of the map, in place of the last check's."""
        from ..results.tables.faults import fault_layer

        if self._layer_id:
            self._project.removeMapLayer(self._layer_id)
        count = len(checked.faults)
        if not count:
            self.summary.setText(tr("No faults found in the road network."))
            return
        layer = fault_layer(checked)
        # It is made again in moments, so QGIS need not ask to save it.
        layer.setCustomProperty("skipMemoryLayersCheck", 1)
        self._project.addMapLayer(layer, False)
        self._project.layerTreeRoot().insertLayer(0, layer)
        self._layer_id = layer.id()
        for fault, feature in zip(checked.faults[:_MOST_LISTED], layer.getFeatures()):
            text = f"{feature['rank']}. {_heading(fault)}\n{fault.description}"
            QListWidgetItem(text, self.faults).setData(_FEATURE, feature.id())
        summary = (
            tr("Faults found: {count}. Those that cut off most come first. Click one to see it.")
            if count <= _MOST_LISTED
            else tr(
                "Faults found: {count}. Here are the {listed} that cut off most, and the layer "
                "has them all. Click one to see it."
            )
        )
        self.summary.setText(summary.format(count=whole(count), listed=_MOST_LISTED))

    def _zoom(self, item: QListWidgetItem | None) -> None:
        layer = self._project.mapLayer(self._layer_id)
        if item is None or layer is None:
            return
        shape = layer.getFeature(item.data(_FEATURE)).geometry()
        box = self._canvas.mapSettings().layerExtentToOutputExtent(layer, shape.boundingBox())
        self._canvas.zoomToFeatureIds(layer, [item.data(_FEATURE)])
        if self._canvas.scale() < _CLOSEST_SCALE or not (box.width() or box.height()):
            self._canvas.zoomScale(_CLOSEST_SCALE)
        self._canvas.flashGeometries([shape], layer.crs())

    @pyqtSlot()
    def _forget_removed(self) -> None:
        if self._project.mapLayer(self._layer_id) is None:
            self._layer_id = ""
            self.faults.clear()
            self.summary.setText(
                tr(
                    "Finds islands, near-miss ends, crossings without a junction and one-way "
                    "traps. Your roads are not changed."
                )
            )


def _heading(fault: Fault) -> str:
    kind = tr(fault.kind.value)
    if fault.kind.name in ("ISLAND", "ONE_WAY_TRAP"):  # whose descriptions give the length
        return kind
    if not fault.cut_off_m:
        return tr("{kind}, with a way round").format(kind=kind)
    return tr("{kind}, cutting off {length}").format(kind=kind, length=distance(fault.cut_off_m))
