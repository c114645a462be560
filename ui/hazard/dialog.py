"""The panel's way to a hazard: a few fields, and a styled copy of the roads on the map."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from qgis.core import QgsProject, QgsVectorLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QPoint, QTimer, pyqtSignal, pyqtSlot
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QVBoxLayout, QWidget

from ...core.model.report import Note
from ...core.util.progress import Progress
from ...core.util.text import tr
from ..layers.layer_snapshot import Subset
from ..results.files.drafts import free_name
from ..widgets.banner import Banner, Tone
from ..widgets.files import output_path
from ..widgets.job_bar import JobBar
from ..widgets.placement import screen_room
from .form import HazardForm
from .kinds import Kind
from .making import RoadLayer, rate_roads
from .saving import check_destination, open_saved, save


class HazardDialog(QDialog):
    """Modeless, so that the epicentre can be clicked. It stays open to say what was assumed."""

    #: The copy of the roads, once it is in the project, and the id of the original.
    made = pyqtSignal(object, str)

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
        self.form = HazardForm(kind, roads_layer, canvas)
        self.banner = Banner()
        self._jobs = JobBar(self.banner)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        self.make_button = buttons.addButton(
            tr("Add hazard to roads"), QDialogButtonBox.ButtonRole.AcceptRole
        )
        self.make_button.setDefault(True)
        self.close_button = buttons.button(QDialogButtonBox.StandardButton.Close)
        layout = QVBoxLayout(self)
        for widget in (self.form, self.banner, self._jobs, buttons):
            layout.addWidget(widget)

        buttons.accepted.connect(self.make)
        buttons.rejected.connect(self._cancel_or_close)
        self.form.source.answered.connect(self.banner.answer)
        self.form.reshaped.connect(self._grow_soon)
        self.banner.said.connect(self._grow_soon)
        self._jobs.busy_changed.connect(self._show_busy)
        QgsProject.instance().cleared.connect(self.reject)
        self._show_busy(False)
        line_px = self.fontMetrics().height()
        self.resize(31 * line_px, 1)
        # At the window's edge, which leaves the map free to be clicked and looked at.
        self.move(canvas.window().geometry().topLeft() + QPoint(line_px, 2 * line_px))
        self._grow_soon()

    def make(self) -> None:
        if not self._jobs.busy:
            with self.banner.refusals():
                self._start()

    def done(self, result: int) -> None:
        self.form.source.put_down()
        self._jobs.abandon()
        super().done(result)

    def _start(self) -> None:
        form, project = self.form, QgsProject.instance()
        assumed, layer = form.assumptions(), form.roads.currentLayer()
        roads = RoadLayer(layer, form.bridge.currentField(), Subset(), project.transformContext())
        hazard_map = form.source.hazard_map()
        chosen = form.output.filePath().strip()
        path = output_path(project, chosen or f"roads_hazard_{self._kind.key}")
        path = path if chosen else free_name(path)

        def work(progress: Progress) -> list[Note]:
            check_destination(path, [roads.source.file, hazard_map.file])
            rated = rate_roads(roads, hazard_map, assumed, progress.part(0, 0.6))
            save(rated, path, progress.part(0.6, 1))
            return rated.notes

        self._jobs.start(self.windowTitle(), work, partial(self._succeeded, path, layer.id()))

    def _succeeded(self, path: Path, roads_id: str, notes: list[Note]) -> None:
        project = QgsProject.instance()
        layer = open_saved(path, tr(self._kind.layer_name))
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
        self.banner.say("\n".join(lines), Tone.WARNING if warnings else Tone.SUCCESS)
        self.made.emit(layer, roads_id)

    def _show_busy(self, busy: bool) -> None:
        self.form.setEnabled(not busy)
        self.make_button.setEnabled(not busy)
        self.close_button.setText(tr("Cancel") if busy else tr("Close"))

    def _cancel_or_close(self) -> None:
        if self._jobs.busy:
            self._jobs.cancel()
        else:
            self.reject()

    def _grow_soon(self) -> None:
        QTimer.singleShot(0, self._grow)

    @pyqtSlot()
    def _grow(self) -> None:
        """To show all that the screen has room for."""
        self.layout().activate()
        rows = self.form.widget()
        missing = rows.heightForWidth(self.form.viewport().width()) - self.form.height()
        most = screen_room(self).height() - 5 * self.fontMetrics().height()
        self.resize(self.width(), min(self.height() + missing + 4, most))
