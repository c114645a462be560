"""Shows plans over the map without putting anything into the project.

The plan is rendered by itself, off the main thread, into a picture that lies over the canvas. The
user's layers are not drawn again, and there is nothing for a project to save.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from qgis.core import (
    Qgis,
    QgsLabelingEngineSettings,
    QgsLabelingResults,
    QgsMapRendererParallelJob,
    QgsMapSettings,
    QgsPointXY,
    QgsProject,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal, pyqtSlot
from qgis.PyQt.QtGui import QColor, QPixmap, QTransform
from qgis.PyQt.QtWidgets import QGraphicsPixmapItem

from ....core.model.plan import Plan
from ....core.model.result import Result
from ..tables.table import Table, memory_layer
from .comparison import comparison_tables
from .plan_layers import plan_tables

#: Long enough to let a burst of key presses or wheel clicks pass.
_SETTLE_MS = 15
#: Over the map, and under the rubber bands of map tools.
_Z_VALUE = -5


class PlanPreview(QObject):
    """Call `clear` to take it off the map. It also goes when it is deleted."""

    #: The picture is up to date.
    drawn = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._canvas = canvas
        self._overlay = _Overlay(canvas)
        self._make_tables: Callable[[], list[Table]] | None = None
        self._layers: list[QgsVectorLayer] = []
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.setInterval(_SETTLE_MS)
        self._timer.timeout.connect(self._render)
        canvas.extentsChanged.connect(self._follow_view)
        canvas.rotationChanged.connect(self._follow_view)
        canvas.destinationCrsChanged.connect(self._follow_view)
        QgsProject.instance().cleared.connect(self.clear)
        self.destroyed.connect(partial(_Overlay.remove, self._overlay))

    def show(self, result: Result, plan: Plan) -> None:
        self._present(partial(plan_tables, result, plan, sketch=True))

    def compare(self, result: Result, first: Plan, second: Plan) -> None:
        """See `comparison` for the colours and shapes, to put in a key."""
        self._present(partial(comparison_tables, result, first, second))

    def labels_at(self, point: QgsPointXY) -> list[str]:
        """The texts that are drawn over this place on the map."""
        labels = self._overlay.labels
        return [label.labelText for label in labels.labelsAtPosition(point)] if labels else []

    @pyqtSlot()
    def clear(self) -> None:
        self._timer.stop()
        self._overlay.remove()
        self._make_tables, self._layers = None, []

    def _present(self, make_tables: Callable[[], list[Table]]) -> None:
        self._overlay.stop()
        self._make_tables, self._layers = make_tables, []
        self._timer.start()

    @pyqtSlot()
    def _follow_view(self) -> None:
        if self._make_tables:
            self._overlay.align()
            self._timer.start()

    @pyqtSlot()
    def _render(self) -> None:
        if self._make_tables and not sip.isdeleted(self._canvas):
            self._layers = self._layers or [memory_layer(table) for table in self._make_tables()]
            self._overlay.start(self._layers, self._finished)

    @pyqtSlot()
    def _finished(self) -> None:
        if self._overlay.take_picture():
            self.drawn.emit()


class _Overlay:
    """The picture on the canvas, and the job that draws the next one."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        self._canvas = canvas
        self._item: QGraphicsPixmapItem | None = None
        self._drawn_for = QgsMapSettings()
        self.labels: QgsLabelingResults | None = None
        self._job: QgsMapRendererParallelJob | None = None
        self._layers: list[QgsVectorLayer] = []  # which must outlive their job

    def start(self, layers: list[QgsVectorLayer], finished: Callable[[], None]) -> None:
        self.stop()
        settings = QgsMapSettings(self._canvas.mapSettings())
        settings.setLayers(layers)
        settings.setBackgroundColor(QColor(0, 0, 0, 0))
        # Cut by the map's edge, "374 without water" would read as "74 without water".
        labelling = QgsLabelingEngineSettings(settings.labelingEngineSettings())
        flags = getattr(Qgis, "LabelingFlag", None) or QgsLabelingEngineSettings.Flag
        labelling.setFlag(flags.UsePartialCandidates, False)
        settings.setLabelingEngineSettings(labelling)
        self._layers, self._job = layers, QgsMapRendererParallelJob(settings)
        self._job.finished.connect(finished)
        self._job.start()

    def stop(self) -> None:
        job, self._job = self._job, None
        if job is not None and not sip.isdeleted(job):
            job.cancel()
        self._layers = []

    def take_picture(self) -> bool:
        """Show what the job drew, unless it was stopped."""
        if self._job is None or sip.isdeleted(self._canvas):
            return False
        if self._item is None:
            self._item = self._canvas.scene().addPixmap(QPixmap())
            self._item.setZValue(_Z_VALUE)
        self._item.setPixmap(QPixmap.fromImage(self._job.renderedImage()))
        self._drawn_for = QgsMapSettings(self._job.mapSettings())
        self.labels = self._job.takeLabelingResults()
        self.align()
        return True

    def align(self) -> None:
        """Keep the old picture on its ground while the view moves, until a new one is ready."""
        if self._item is not None:
            now = self._canvas.mapSettings()
            self._item.setVisible(now.destinationCrs() == self._drawn_for.destinationCrs())
            self._item.setTransform(_to_pixels(self._drawn_for).inverted()[0] * _to_pixels(now))

    def remove(self) -> None:
        self.stop()
        item, self._item, self.labels = self._item, None, None
        if item is not None and not sip.isdeleted(self._canvas):
            self._canvas.scene().removeItem(item)


def _to_pixels(settings: QgsMapSettings) -> QTransform:
    return settings.mapToPixel().transform()
