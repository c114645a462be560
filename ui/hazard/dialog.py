"""The panel's way to a hazard: a few fields, and a styled copy of the roads on the map."""

from __future__ import annotations

from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayerProxyModel, QgsProject, QgsVectorLayer
from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsFileWidget, QgsMapCanvas
from qgis.PyQt.QtCore import QPoint, QTimer, pyqtSignal, pyqtSlot
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QProgressBar,
    QVBoxLayout,
    QWidget,
)

from ...core.hazard.assumptions import SPECS, Assumptions, Quantity
from ...core.progress import Progress
from ...core.report import Note
from ...core.text import tr
from ..layers.source import Subset
from ..panel.banner import Banner, Tone
from ..panel.output import FILE_FILTER, results_folder
from ..panel.settings_form import make_editor, show_value
from ..panel.widgets import Column, hint_label, text_label, tip
from ..results.output import free_name
from ..tasks import Job, explain
from .kinds import BRIDGE_HELP, BRIDGE_LABEL, CURVE, DEPTHS, KINDS, STRENGTHS, Kind
from .making import RoadLayer, rate_roads
from .saving import check_destination, open_saved, save
from .source_rows import (
    EpicentreRows,
    PolygonRows,
    RasterRows,
    ShakeMapRows,
    field_box,
    layer_box,
)

_ROWS: dict[Kind, Any] = dict(zip(KINDS, (EpicentreRows, ShakeMapRows, RasterRows, PolygonRows)))


class HazardDialog(QDialog):
    """Modeless, so that the epicentre can be clicked. It stays open to say what was assumed."""

    #: The copy of the roads, once it is in the project.
    made = pyqtSignal(object)

    def __init__(
        self,
        kind: Kind,
        roads_layer: QgsVectorLayer | None,
        canvas: QgsMapCanvas,
        parent: QWidget | None = None,
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr(kind.label))
        self._kind = kind
        self._job: Job | None = None
        self._values = {name: getattr(Assumptions, name) for name in (*kind.main, *kind.more)}
        self.editors: dict[str, QWidget] = {}

        main = QWidget()
        form = _form(main)
        form.setContentsMargins(0, 0, 0, 0)
        self.roads = layer_box(QgsMapLayerProxyModel.Filter.LineLayer)
        if roads_layer is not None:
            self.roads.setLayer(roads_layer)
        form.addRow(tr("Roads"), self.roads)
        self.source = _ROWS[kind](form, canvas)
        self._add_editors(form, kind.main)
        self.more = self._more()
        self._column = Column()
        footnote = hint_label(tr("* The default is an assumption. Use your own figure."))
        self._column.add(text_label(tr(kind.summary)), main, self.more, footnote)

        self.banner, self._bar = Banner(), QProgressBar()
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        self.make_button = buttons.addButton(
            tr("Add hazard to roads"), QDialogButtonBox.ButtonRole.AcceptRole
        )
        self.make_button.setDefault(True)
        self.close_button = buttons.button(QDialogButtonBox.StandardButton.Close)
        layout = QVBoxLayout(self)
        for widget in (self._column, self.banner, self._bar, buttons):
            layout.addWidget(widget)

        buttons.accepted.connect(self.make)
        buttons.rejected.connect(self._cancel_or_close)
        self.source.changed.connect(self._show_what_matters)
        self.source.suggested.connect(self._suggest)
        self.source.failed.connect(self._failed)
        self.more.collapsedStateChanged.connect(self._grow_soon)
        QgsProject.instance().cleared.connect(self.reject)
        self._set_job(None)
        self._show_what_matters()
        line_px = self.fontMetrics().height()
        self.resize(31 * line_px, 1)
        # At the window's edge, which leaves the map free to be clicked and looked at.
        self.move(canvas.window().geometry().topLeft() + QPoint(line_px, 2 * line_px))

    def make(self) -> None:
        if self._job is not None:
            return
        project = QgsProject.instance()
        try:
            assumed = Assumptions(**{**self._values, **self._overridden()})
            bridge_field, context = self.bridge.currentField(), project.transformContext()
            roads = RoadLayer(self.roads.currentLayer(), bridge_field, Subset(), context)
            hazard_map = self.source.hazard_map()
        except Exception as error:
            self._failed(explain(error))
            return
        path = self._output_path(project)

        def work(progress: Progress) -> list[Note]:
            check_destination(path, [roads.source.file, hazard_map.file])
            rated = rate_roads(roads, hazard_map, assumed, progress.part(0, 0.6))
            save(rated, path, progress.part(0.6, 1))
            return rated.notes

        job = Job(tr(self._kind.label), work)
        job.progressChanged.connect(self._show_progress)
        job.succeeded.connect(partial(self._succeeded, path, self.roads.currentLayer().id()))
        job.failed.connect(self._failed)
        job.cancelled.connect(self._cancelled)
        self.banner.say("")
        self._set_job(job)
        job.start()

    def done(self, result: int) -> None:
        self.source.put_down()
        if self._job is not None:
            self._job.abandon()
            self._set_job(None)
        super().done(result)

    def _more(self) -> QgsCollapsibleGroupBoxBasic:
        more = QgsCollapsibleGroupBoxBasic(tr("More assumptions, and the file"))
        form = _form(more)
        self.bridge = field_box(self.roads, tr(BRIDGE_HELP))
        form.addRow(tr(BRIDGE_LABEL), self.bridge)
        self._add_editors(form, self._kind.more)
        self.output = QgsFileWidget()
        self.output.setStorageMode(QgsFileWidget.StorageMode.SaveFile)
        self.output.setFilter(FILE_FILTER)
        self.output.lineEdit().setPlaceholderText(tr("A new file for each run"))
        form.addRow(tr("Save as"), self.output)
        more.collapsedStateChanged.connect(self._show_what_matters)
        more.blockSignals(True)
        more.setCollapsed(True)
        more.blockSignals(False)
        return more

    def _add_editors(self, form: QFormLayout, names: tuple[str, ...]) -> None:
        for name in names:
            spec, default = SPECS[name], self._values[name]
            editor = self.editors[name] = make_editor(spec, default, partial(self._edited, name))
            show_value(editor, default)
            editor.setToolTip(tip(tr(spec.help)))
            if "magnitude" in name or spec.unit in ("m", "g"):
                editor.setSingleStep(0.1)
            label = f"{tr(spec.label)}\u00a0*" if spec.assumed else tr(spec.label)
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

    def _overridden(self) -> dict[str, Any]:
        """What is out of sight must not count."""
        return {name: getattr(Assumptions, name) for name in self._needless()}

    def _show_what_matters(self) -> None:
        needless = self._needless()
        for name, editor in self.editors.items():
            shown = name not in needless and not (
                name in self._kind.more and self.more.isCollapsed()
            )
            label = editor.parentWidget().layout().labelForField(editor)
            for widget in filter(None, (editor, label)):
                widget.setVisible(shown)
        self._grow_soon()

    def _grow_soon(self) -> None:
        QTimer.singleShot(0, self._grow)

    @pyqtSlot()
    def _grow(self) -> None:
        """To show all that the screen has room for."""
        self.layout().activate()
        rows = self._column.widget()
        missing = rows.heightForWidth(self._column.viewport().width()) - self._column.height()
        most = self.screen().availableGeometry().height() - 5 * self.fontMetrics().height()
        self.resize(self.width(), min(self.height() + missing + 4, most))

    def _output_path(self, project: QgsProject) -> Path:
        folder, chosen = results_folder(project), self.output.filePath().strip()
        path = folder / Path(chosen or f"roads_hazard_{self._kind.key}").expanduser()
        if path.suffix.lower() != ".gpkg":
            path = path.with_name(f"{path.name}.gpkg")
        if path.parent == folder:
            with suppress(OSError):  # the check of the destination will say so
                folder.mkdir(parents=True, exist_ok=True)
        return path if chosen else free_name(path)

    def _set_job(self, job: Job | None) -> None:
        self._job = job
        self._bar.setValue(0)
        self._bar.setVisible(job is not None)
        self._column.setEnabled(job is None)
        self.make_button.setEnabled(job is None)
        self.close_button.setText(tr("Close") if job is None else tr("Cancel"))

    def _cancel_or_close(self) -> None:
        if self._job is None:
            self.reject()
        else:
            self._job.cancel()

    @pyqtSlot(float)
    def _show_progress(self, percent: float) -> None:
        self._bar.setValue(round(percent))

    def _say(self, text: str, tone: Tone) -> None:
        self._set_job(None)
        self.banner.say(text, tone)
        self._grow_soon()

    def _failed(self, message: str) -> None:
        self._say(message, Tone.ERROR)

    def _cancelled(self) -> None:
        self._say(tr("Cancelled. Nothing was changed."), Tone.INFO)

    def _succeeded(self, path: Path, roads_id: str, notes: list[Note]) -> None:
        project = QgsProject.instance()
        layer = open_saved(path, tr(self._kind.label))
        project.addMapLayer(layer, False)
        # Just above the roads, so that it hides them but not the villages.
        original = project.layerTreeRoot().findLayer(roads_id)
        group = project.layerTreeRoot() if original is None else original.parent()
        group.insertLayer(0 if original is None else group.children().index(original), layer)
        warnings = [note.text for note in notes if note.warning]
        lines = [
            tr('The roads are on the map as "{layer}".').format(layer=layer.name()),
            *warnings,
            *(note.text for note in notes if not note.warning),
            tr("Saved in {file}").format(file=path),
        ]
        self._say("\n".join(lines), Tone.WARNING if warnings else Tone.SUCCESS)
        self.made.emit(layer)


def _form(parent: QWidget) -> QFormLayout:
    form = QFormLayout(parent)
    form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    form.setVerticalSpacing(4)
    return form
