"""Marks one row of a list on the map, and zooms to it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsRectangle, QgsWkbTypes
from qgis.gui import QgsMapCanvas, QgsRubberBand
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QRect
from qgis.PyQt.QtGui import QColor

from ...core.stress.backups import halfway
from ...core.util.arrays import Array
from ...core.util.progress import Progress
from ..crs import wgs84
from ..projection import projected
from ..results.styles.symbols import INK
from ..widgets.placement import fit

_COLOUR = "#ff2bd1"  # in no layer of ours, and in no satellite image
#: A tank or a short bridge is shown with about 800 m of its surroundings.
_LEAST_SPAN_DEGREES = 0.007


class Spotlight:
    def __init__(self, canvas: QgsMapCanvas) -> None:
        self._canvas = canvas
        self._bands: list[QgsRubberBand] = []

    def mark(self, lines: Sequence[Array]) -> None:
        self.clear()
        for line in lines:
            points = [QgsPointXY(*lonlat) for lonlat in line.tolist()]
            if len(points) > 1:
                self._add(QgsGeometry.fromPolylineXY(points), QgsWkbTypes.GeometryType.LineGeometry)
        # A ring as well, since a section can be shorter than a pixel.
        centre = QgsPointXY(*halfway(lines[-1]))
        self._add(QgsGeometry.fromPointXY(centre), QgsWkbTypes.GeometryType.PointGeometry)

    def zoom(self, lines: Sequence[Array], dialog: QRect) -> None:
        """Into the part of the map that the dialog, in screen pixels, leaves in view."""
        canvas, lonlat = self._canvas, np.concatenate(lines)
        around = lonlat[len(lonlat) // 2] + np.array([[-0.5], [0.5]]) * _LEAST_SPAN_DEGREES
        crs = canvas.mapSettings().destinationCrs()
        xy = projected(np.concatenate([lonlat, around]), crs, Progress())
        if not np.isnan(xy).any():
            extent = QgsRectangle(*xy.min(axis=0).tolist(), *xy.max(axis=0).tolist())
            fit(canvas, extent.scaled(1.25), dialog)

    def clear(self) -> None:
        bands, self._bands = self._bands, []
        if not sip.isdeleted(self._canvas):
            for band in bands:
                sip.delete(band)  # which also takes it off the canvas

    def _add(self, geometry: QgsGeometry, kind: QgsWkbTypes.GeometryType) -> None:
        band = QgsRubberBand(self._canvas, kind)
        band.setStrokeColor(QColor(_COLOUR))
        band.setSecondaryStrokeColor(QColor(INK))
        band.setFillColor(QColor(0, 0, 0, 0))
        band.setWidth(4)
        band.setIconSize(2 * self._canvas.fontMetrics().height())
        band.setToGeometry(geometry, wgs84())
        self._bands.append(band)
