"""Keeps the map showing the officer's choice, and only that, while the dialog is open."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from qgis.core import QgsLayerTreeLayer, QgsProject, QgsRectangle
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QRect, pyqtSlot
from qgis.PyQt.QtXml import QDomDocument

from ...core.util.errors import InputError
from ..own_layers import is_ours
from ..results.maps.groups import PLAN_MARK, STRESS_MARK, marked_groups
from ..results.maps.plan_layers import extent_of, plan_extent
from ..results.maps.plan_map import add_plan_to_project
from ..results.maps.preview import PlanPreview
from ..widgets.placement import fit, on_screen, uncovered
from .choice import Choice

#: A plan narrower and lower than this share of the map is too small to judge.
_LEAST_SHARE_OF_VIEW = 0.2
_AROUND_A_TANK_DEGREES = 0.008


class OnMap(QObject):
    def __init__(self, choice: Choice, canvas: QgsMapCanvas, parent: QObject) -> None:
        super().__init__(parent)
        self._choice, self._canvas = choice, canvas
        self.preview = PlanPreview(canvas, self)
        self._hidden: list[QgsLayerTreeLayer] = []
        QgsProject.instance().writeProject.connect(self._save_ticked)

    def show(self) -> None:
        # A plan or stress test added before would show through, and the two would read as one.
        for group in marked_groups(QgsProject.instance().layerTreeRoot(), PLAN_MARK, STRESS_MARK):
            # Not the whole group: QGIS puts the layers that a user adds into the current one.
            for node in group.findLayers():
                if node.isVisible() and node.layer() is not None and is_ours(node.layer()):
                    node.setItemVisibilityChecked(False)
                    self._hidden.append(node)
        if pair := self._choice.pair:
            self.preview.compare(self._choice.result, *pair)
        else:
            self.preview.show(self._choice.result, self._choice.selected)

    def clear(self) -> None:
        self.preview.clear()
        hidden, self._hidden = self._hidden, []
        for node in hidden:
            if not sip.isdeleted(node):
                node.setItemVisibilityChecked(True)

    def add_selected(self, result_path: Path) -> None:
        choice, project = self._choice, QgsProject.instance()
        self.clear()  # first, or it would tick again the plans that adding hides
        try:
            add_plan_to_project(project, choice.result, choice.selected, result_path)
        except InputError:
            self.show()
            raise

    def bring_into_view(self, dialog: QRect) -> None:
        """Leave the officer's view alone if it shows the plan well enough."""
        plan, view, whole = self._extent(), self._canvas.extent(), on_screen(self._canvas)
        free, per_px = uncovered(whole, dialog), view.width() / max(whole.width(), 1)
        view.setXMinimum(view.xMinimum() + per_px * (free.left() - whole.left()))
        view.setXMaximum(view.xMinimum() + per_px * free.width())
        smallest = view.scaled(_LEAST_SHARE_OF_VIEW)
        too_small = plan.width() < smallest.width() and plan.height() < smallest.height()
        if too_small or not view.contains(plan.scaled(0.9)):  # without its margin
            self.zoom(dialog)

    def zoom(self, dialog: QRect) -> None:
        fit(self._canvas, self._extent(), dialog)

    def centre_on(self, lonlat: tuple[float, float], dialog: QRect) -> None:
        """Close enough to see the streets around it."""
        crs = self._canvas.mapSettings().destinationCrs()
        around = np.array(lonlat) + np.array([[-1], [1]]) * _AROUND_A_TANK_DEGREES
        fit(self._canvas, extent_of(around, crs), dialog)

    @pyqtSlot("QDomDocument&")
    def _save_ticked(self, project_file: QDomDocument) -> None:
        """A project saved during a preview keeps its plans as the officer left them."""
        hidden = {node.layerId() for node in self._hidden if not sip.isdeleted(node)}
        tree = project_file.documentElement().firstChildElement("layer-tree-group")
        layers = tree.elementsByTagName("layer-tree-layer")
        for layer in (layers.at(index).toElement() for index in range(layers.count())):
            if layer.attribute("id") in hidden:
                layer.setAttribute("checked", "Qt::Checked")

    def _extent(self) -> QgsRectangle:
        crs = self._canvas.mapSettings().destinationCrs()
        extent = plan_extent(self._choice.result, self._choice.selected, crs)
        if self._choice.reference:
            extent.combineExtentWith(plan_extent(self._choice.result, self._choice.reference, crs))
        return extent
