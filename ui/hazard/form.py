"""The dialog's rows: the roads, the source, and those assumptions that bear on it."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsMapLayerProxyModel, QgsVectorLayer
from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsMapCanvas
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QFormLayout, QWidget

from ...core.hazard.assumptions import SPECS, Assumptions, Quantity
from ...core.util.text import tr
from ..widgets.editors import layer_box
from ..widgets.files import output_box
from ..widgets.labels import hint_label, text_label, tip
from ..widgets.layouts import ScrollColumn
from ..widgets.setting_editors import label_of, make_editor, show_value
from .kinds import BRIDGE_HELP, BRIDGE_LABEL, CURVE, DEPTHS, KINDS, STRENGTHS, Kind
from .source_rows import EpicentreRows, PolygonRows, RasterRows, ShakeMapRows, field_box_for

_ROWS: dict[Kind, Any] = dict(zip(KINDS, (EpicentreRows, ShakeMapRows, RasterRows, PolygonRows)))


class HazardForm(ScrollColumn):
    #: Rows have come into view, or left it.
    reshaped = pyqtSignal()

    def __init__(self, kind: Kind, roads: QgsVectorLayer | None, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self._kind = kind
        self._values = {name: getattr(Assumptions, name) for name in (*kind.main, *kind.more)}
        self.editors: dict[str, QWidget] = {}

        main = QWidget()
        form = _form(main)
        form.setContentsMargins(0, 0, 0, 0)
        self.roads = layer_box(QgsMapLayerProxyModel.Filter.LineLayer)
        if roads is not None:
            self.roads.setLayer(roads)
        form.addRow(tr("Roads"), self.roads)
        self.source = _ROWS[kind](form, canvas)
        self._add_editors(form, kind.main)

        self.more = QgsCollapsibleGroupBoxBasic(tr("More assumptions, and the file"))
        form = _form(self.more)
        self.bridge, self.output = field_box_for(self.roads, tr(BRIDGE_HELP)), output_box()
        form.addRow(tr(BRIDGE_LABEL), self.bridge)
        self._add_editors(form, kind.more)
        form.addRow(tr("Save as"), self.output)
        self.more.setCollapsed(True)
        footnote = hint_label(tr("* The default is an assumption. Use your own figure."))
        self.add(text_label(tr(kind.summary)), main, self.more, footnote)

        self.source.changed.connect(self._show_what_matters)
        self.source.suggested.connect(self._suggest)
        self.more.collapsedStateChanged.connect(self._show_what_matters)
        self._show_what_matters()

    def assumptions(self) -> Assumptions:
        """What is out of sight does not count."""
        needless = self._needless()
        return Assumptions(**{k: v for k, v in self._values.items() if k not in needless})

    def _add_editors(self, form: QFormLayout, names: tuple[str, ...]) -> None:
        for name in names:
            spec, default = SPECS[name], self._values[name]
            editor = self.editors[name] = make_editor(spec, default, partial(self._edited, name))
            show_value(editor, default)
            editor.setToolTip(tip(tr(spec.help)))
            if "magnitude" in name or spec.unit in ("m", "g"):
                editor.setSingleStep(0.1)
            label = label_of(spec)
            if isinstance(editor, QCheckBox):
                editor.setText(label)
                form.addRow(editor)
            else:
                form.addRow(label, editor)

    def _edited(self, name: str, value: Any) -> None:
        self._values[name] = value
        self._show_what_matters()

    def _suggest(self, name: str, value: Any) -> None:
        show_value(self.editors[name], value)
        self._values[name] = value

    def _needless(self) -> set[str]:
        needless: set[str] = self.source.needless()
        chooser = next((name for name in self._values if name.endswith("_values")), None)
        if chooser:
            quantity = None if chooser in needless else self._values[chooser]
            if quantity != Quantity.DEPTH:
                needless |= {*DEPTHS, *CURVE}
            needless |= {"spare_bridges"} if quantity == Quantity.INTENSITY else set(STRENGTHS)
        if self._values.get("outside_unknown"):
            needless.add("outside_hazard")
        return needless

    def _show_what_matters(self) -> None:
        needless = self._needless()
        for name, editor in self.editors.items():
            shown = name not in needless and not (
                name in self._kind.more and self.more.isCollapsed()
            )
            label = editor.parentWidget().layout().labelForField(editor)
            for widget in filter(None, (editor, label)):
                widget.setVisible(shown)
        self.reshaped.emit()


def _form(parent: QWidget) -> QFormLayout:
    form = QFormLayout(parent)
    form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    form.setVerticalSpacing(4)
    return form
