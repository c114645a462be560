"""QGIS's layer and field pickers, tied to the choices and marked while they hold a guess.

They listen to `activated`, which only the user causes. QGIS's own change signals also fire when a
layer or field is removed and the box slides to its neighbour.
"""

from __future__ import annotations

from qgis.core import QgsApplication, QgsFields, QgsMapLayerProxyModel, QgsVectorLayer
from qgis.PyQt.QtCore import Qt, pyqtSlot
from qgis.PyQt.QtWidgets import QAction, QComboBox, QHBoxLayout, QToolButton, QWidget

from ...core.util.text import tr
from ..layers.roles import FIELDS, LAYERS, Shape
from ..layers.tables import read_table
from ..own_layers import is_ours
from ..qt import icon, make_field
from ..widgets.editors import field_box, layer_box, widen_list
from ..widgets.labels import tip
from ..widgets.layouts import action_button
from .choices import Choices

_FILTER = QgsMapLayerProxyModel.Filter
_SHAPES = {
    # A table with columns of longitude and latitude serves as points.
    Shape.POINT: (_FILTER.PointLayer, _FILTER.NoGeometry),
    Shape.LINE: (_FILTER.LineLayer,),
    Shape.POLYGON: (_FILTER.PolygonLayer,),
    Shape.RASTER: (_FILTER.RasterLayer,),
}


class _Picker(QWidget):
    def __init__(self, choices: Choices, name: str, combo: QComboBox) -> None:
        super().__init__()
        self.choices, self.name, self.combo = choices, name, combo
        self.setFocusProxy(combo)
        self.guess_mark = QToolButton()
        self.guess_mark.setIcon(icon("guessed"))
        self.guess_mark.setAutoRaise(True)
        self.guess_mark.setAccessibleName(tr("Guessed"))
        self.guess_mark.setToolTip(tip(tr("This is a guess. Change it, or click here to agree.")))
        self.row = QHBoxLayout(self)
        self.row.setContentsMargins(0, 0, 0, 0)
        self.row.setSpacing(2)
        self.row.addWidget(combo, 1)
        self.row.addWidget(self.guess_mark)
        combo.activated.connect(self._picked)
        self.guess_mark.clicked.connect(self._picked)

    def display(self) -> None:
        self.guess_mark.setVisible(self.name in self.choices.setup.guessed)
        widen_list(self.combo)

    def _picked(self) -> None:
        raise NotImplementedError


class LayerPicker(_Picker):
    def __init__(self, choices: Choices, role: str) -> None:
        kinds = (kind for shape in LAYERS[role].shapes for kind in _SHAPES[shape])
        super().__init__(choices, role, layer_box(*kinds))
        self.selected_only = QAction(
            QgsApplication.getThemeIcon("/mIconSelected.svg"), tr("Selected features only"), self
        )
        self.selected_only.setCheckable(True)
        self.selected_only.triggered.connect(self._limit_to_selection)
        self.row.addWidget(action_button(self.selected_only))

    def display(self) -> None:
        inputs, layer = self.choices.inputs, self.choices.map_layer(self.name)
        empty = tr("none") if LAYERS[self.name].optional else tr("Choose a layer")
        if self.name == "depot" and inputs.source_points:
            empty, layer = tr("Clicked: {count}").format(count=len(inputs.source_points)), None
        self.combo.setAllowEmptyLayer(True, empty)
        # A plan's tanks can be the next day's tanks in use, or its sites.
        if not LAYERS[self.name].optional:
            layers = self.choices.project.mapLayers().values()
            self.combo.setExceptedLayerList([x for x in layers if x is not layer and is_ours(x)])
        self.combo.setLayer(layer)
        if layer is None or self.combo.currentLayer() is not layer:
            self.combo.setCurrentIndex(0)
        self.combo.update()
        # The box is too narrow to tell "country — lines" from "country — multilinestrings".
        name = "" if layer is None else tip(layer.name())
        self.combo.setToolTip(name + tip(tr(LAYERS[self.name].help)))
        self.selected_only.setEnabled(isinstance(layer, QgsVectorLayer))
        self.selected_only.setChecked(self.name in inputs.selected_only)
        super().display()

    def _picked(self) -> None:
        layer = self.combo.currentLayer()
        # The line that stands for the clicked sources must not drop them.
        if layer is not None or self.name != "depot" or not self.choices.inputs.source_points:
            self.choices.choose_layer(self.name, layer)

    def _limit_to_selection(self, limited: bool) -> None:
        others = self.choices.inputs.selected_only - {self.name}
        self.choices.edit(selected_only=others | {self.name} if limited else others)


class FieldPicker(_Picker):
    def __init__(self, choices: Choices, name: str) -> None:
        super().__init__(choices, name, field_box())
        model = self.combo.model()
        for fields_changed in (model.modelReset, model.rowsInserted, model.rowsRemoved):
            # Queued, so that the box has finished with the layer's new fields.
            fields_changed.connect(self._show_field, Qt.ConnectionType.QueuedConnection)

    def display(self) -> None:
        layer: QgsVectorLayer | None = self.choices.layer(FIELDS[self.name].layer)
        found = None if layer is None else read_table(layer, preview=True)
        if found:
            # QGIS may have taken the file's title for its header.
            fields = QgsFields()
            for name in found.table.names:
                fields.append(make_field(name, str))
            if self.combo.layer() is not None or self.combo.fields() != fields:
                self.combo.setFields(fields)
        elif layer is None or self.combo.layer() is not layer:
            self.combo.setLayer(layer)
        self.setEnabled(layer is not None)
        self._show_field()
        super().display()

    @pyqtSlot()
    def _show_field(self) -> None:
        self.combo.setField(getattr(self.choices.inputs, self.name))

    def _picked(self) -> None:
        self.choices.edit(**{self.name: self.combo.currentField()})
