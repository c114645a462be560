"""A raster as a source of hazard."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from osgeo import gdal

from ...core.hazard.assumptions import Assumptions, DepthUnit, Quantity
from ...core.hazard.estimate import HazardEstimate, note
from ...core.hazard.quantities import NO_DATA_BELOW
from ...core.hazard.raster import TILE, Raster, from_raster
from ...core.hazard.segments import Segments
from ...core.util.arrays import Array
from ...core.util.errors import InputError
from ...core.util.progress import Progress
from ...core.util.text import tr
from ..raster_reading import geotransform, is_picture, opened, read_window
from ..rasters import RasterSource
from .roads import RoadShapes

_UNITS = {
    DepthUnit.METRES: ("m", "metre", "metres", "meter", "meters"),
    DepthUnit.CENTIMETRES: ("cm", "centimetre", "centimetres", "centimeter", "centimeters"),
    DepthUnit.MILLIMETRES: ("mm", "millimetre", "millimetres", "millimeter", "millimeters"),
    DepthUnit.FEET: ("ft", "foot", "feet", "us survey foot", "ftus"),
}
_NO_DATA_ABOVE = 1e20


class RasterFile(RasterSource):
    def estimate(
        self, roads: RoadShapes, assumed: Assumptions, progress: Progress
    ) -> HazardEstimate:
        with opened(self) as dataset:
            band = self._band(dataset, assumed.band)
            if assumed.depth_unit is DepthUnit.AUTOMATIC:
                stated = (band.GetUnitType() or "").strip().lower()
                units = (unit for unit, names in _UNITS.items() if stated in names)
                assumed = replace(assumed, depth_unit=next(units, DepthUnit.AUTOMATIC))
            least = NO_DATA_BELOW if assumed.raster_values is Quantity.DEPTH else 0
            windows = _Windows(dataset, band, self.blanks[assumed.band - 1], least)
            raster = Raster(self.name, dataset.RasterXSize, dataset.RasterYSize, windows.read)
            cells = self._in_cells(roads, dataset)
            estimate = from_raster(cells, roads.bridge, raster, assumed, progress)
            if dataset.RasterCount == 1:
                return estimate
            text = tr("Band {band} of {bands} was read.")
            said = note(text.format(band=assumed.band, bands=dataset.RasterCount))
            return replace(estimate, notes=[*estimate.notes, said])

    def _band(self, dataset: gdal.Dataset, number: int) -> gdal.Band:
        if number > min(dataset.RasterCount, len(self.blanks)):
            message = tr('The raster "{layer}" has no band {band}. Its last band is {last}.')
            raise InputError(message.format(layer=self.name, band=number, last=len(self.blanks)))
        band = dataset.GetRasterBand(number)
        if is_picture(band):
            message = tr(
                'The raster "{layer}" is a colour picture, and holds no depths or intensities. '
                "Ask for the data behind it, or draw the flooded areas as polygons."
            )
            raise InputError(message.format(layer=self.name))
        return band

    def _in_cells(self, roads: RoadShapes, dataset: gdal.Dataset) -> Segments:
        matrix = geotransform(self, dataset)
        segments = roads.in_crs(self.crs)
        if self.crs.isGeographic():
            middle = matrix[0] @ (1, dataset.RasterXSize / 2, dataset.RasterYSize / 2)
            segments = segments.east_of(middle - 180)
        origin, to_cells = matrix[:, 0], np.linalg.inv(matrix[:, 1:]).T
        return replace(
            segments,
            start=(segments.start - origin) @ to_cells,
            end=(segments.end - origin) @ to_cells,
        )


class _Windows:
    def __init__(
        self,
        dataset: gdal.Dataset,
        band: gdal.Band,
        blanks: list[tuple[float, float]],
        least: float,
    ) -> None:
        self._dataset, self._band, self._blanks, self._least = dataset, band, blanks, least
        self._tile_row = 0

    def read(self, cells: Array) -> Array:
        band, first = self._band, cells.min(axis=0)
        size = cells.max(axis=0) - first + 1
        # GDAL would otherwise keep all that it has read, up to a twentieth of the memory.
        if first[1] // TILE > self._tile_row:
            self._tile_row = first[1] // TILE
            self._dataset.FlushCache()
            band.GetMaskBand().FlushCache()

        window = read_window(band, (*first.tolist(), *size.tolist()), self._blanks)
        stored = window.ravel()[(cells - first) @ [1, size[0]]]
        offset = band.GetOffset() or 0
        with np.errstate(over="ignore", invalid="ignore"):
            values = stored * (band.GetScale() or 1) + offset
            valid = (values >= self._least) & (stored < _NO_DATA_ABOVE)
            valid &= bool(offset) | (stored >= NO_DATA_BELOW)
        return np.where(valid, values, np.nan)
