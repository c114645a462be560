"""A raster as a source of hazard.

It is read through GDAL, as QGIS resamples a rotated grid and so can lose a narrow channel.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsProviderRegistry, QgsRasterLayer

from ...core.hazard.assumptions import Assumptions, DepthUnit, Quantity
from ...core.hazard.estimate import Estimate, note
from ...core.hazard.pieces import Pieces
from ...core.hazard.quantities import NO_DATA_BELOW
from ...core.hazard.raster import TILE, Raster, from_raster
from ...core.util.arrays import Array
from ...core.util.errors import InputError
from ...core.util.progress import Progress
from ...core.util.text import tr
from ..crs import check_has_crs
from .roads import RoadShapes

_UNITS = {
    DepthUnit.METRES: ("m", "metre", "metres", "meter", "meters"),
    DepthUnit.CENTIMETRES: ("cm", "centimetre", "centimetres", "centimeter", "centimeters"),
    DepthUnit.MILLIMETRES: ("mm", "millimetre", "millimetres", "millimeter", "millimeters"),
    DepthUnit.FEET: ("ft", "foot", "feet", "us survey foot", "ftus"),
}
_NO_DATA_ABOVE = 1e20


class RasterFile:
    def __init__(self, layer: QgsRasterLayer | None) -> None:
        """On the main thread."""
        if layer is None or not layer.isValid():
            raise InputError(tr("The raster cannot be opened. Choose one such as a GeoTIFF."))
        self.name: str = layer.name()
        if layer.providerType() != "gdal":
            message = tr(
                'Layer "{layer}" is a map service, which gives pictures and not values. '
                "Download its data as a GeoTIFF."
            )
            raise InputError(message.format(layer=self.name))
        path = QgsProviderRegistry.instance().decodeUri("gdal", layer.source()).get("path")
        self.file = Path(path) if path else None
        self.credits: list[str] = layer.metadata().rights()
        self._address = layer.source().partition("|option:")[0]
        self._crs = QgsCoordinateReferenceSystem(layer.crs())
        provider = layer.dataProvider()
        #: For each band, the ranges that the user has declared to be no data.
        self._blanks = [
            [(blank.min(), blank.max()) for blank in provider.userNoDataValues(band)]
            for band in range(1, layer.bandCount() + 1)
        ]

    def estimate(self, roads: RoadShapes, assumed: Assumptions, progress: Progress) -> Estimate:
        with self._opened() as dataset:
            band = self._band(dataset, assumed.band)
            if assumed.depth_unit is DepthUnit.AUTOMATIC:
                stated = (band.GetUnitType() or "").strip().lower()
                units = (unit for unit, names in _UNITS.items() if stated in names)
                assumed = replace(assumed, depth_unit=next(units, DepthUnit.AUTOMATIC))
            least = NO_DATA_BELOW if assumed.raster_values is Quantity.DEPTH else 0
            windows = _Windows(dataset, band, self._blanks[assumed.band - 1], least)
            raster = Raster(self.name, dataset.RasterXSize, dataset.RasterYSize, windows.read)
            cells = self._in_cells(roads, dataset)
            estimate = from_raster(cells, roads.bridge, raster, assumed, progress)
            if dataset.RasterCount == 1:
                return estimate
            text = tr("Band {band} of {bands} was read.")
            said = note(text.format(band=assumed.band, bands=dataset.RasterCount))
            return replace(estimate, notes=[*estimate.notes, said])

    @contextmanager
    def _opened(self) -> Iterator[gdal.Dataset]:
        # Other plugins switch GDAL's exceptions on and off, so a failure may come either way.
        with getattr(gdal, "ExceptionMgr", nullcontext)():
            try:
                yield _present(gdal.Open(self._address))
            except RuntimeError as error:
                message = tr(
                    'The raster "{layer}" is damaged or cut short. Copy or download it again. '
                    "GDAL says: {reason}"
                )
                raise InputError(message.format(layer=self.name, reason=error)) from None

    def _band(self, dataset: gdal.Dataset, number: int) -> gdal.Band:
        if number > min(dataset.RasterCount, len(self._blanks)):
            message = tr('The raster "{layer}" has no band {band}. Its last band is {last}.')
            raise InputError(message.format(layer=self.name, band=number, last=len(self._blanks)))
        band = dataset.GetRasterBand(number)
        if band.GetColorInterpretation() in (
            gdal.GCI_RedBand,
            gdal.GCI_GreenBand,
            gdal.GCI_BlueBand,
        ):
            message = tr(
                'The raster "{layer}" is a colour picture, and holds no depths or intensities. '
                "Ask for the data behind it, or draw the flooded areas as polygons."
            )
            raise InputError(message.format(layer=self.name))
        return band

    def _in_cells(self, roads: RoadShapes, dataset: gdal.Dataset) -> Pieces:
        placing = dataset.GetGeoTransform(can_return_null=True)
        if not placing or not gdal.InvGeoTransform(placing):
            message = tr(
                'The raster "{layer}" is not laid on a map grid. Georeference it, or run '
                '"Warp (reproject)" on it.'
            )
            raise InputError(message.format(layer=self.name))
        check_has_crs(self._crs, self.name)
        pieces = roads.in_crs(self._crs)
        if self._crs.isGeographic():
            middle = gdal.ApplyGeoTransform(
                placing, dataset.RasterXSize / 2, dataset.RasterYSize / 2
            )
            pieces = pieces.east_of(middle[0] - 180)
        matrix = np.reshape(placing, (2, 3))
        origin, to_cells = matrix[:, 0], np.linalg.inv(matrix[:, 1:]).T
        return replace(
            pieces, start=(pieces.start - origin) @ to_cells, end=(pieces.end - origin) @ to_cells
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

        def pick(source: gdal.Band, gdal_type: int, dtype: type) -> Array:
            window = source.ReadRaster(*first.tolist(), *size.tolist(), buf_type=gdal_type)
            return np.frombuffer(_present(window), dtype)[(cells - first) @ [1, size[0]]]

        stored, valid = pick(band, gdal.GDT_Float64, float), np.ones(len(cells), bool)
        if band.GetMaskFlags() != gdal.GMF_ALL_VALID:
            valid = pick(band.GetMaskBand(), gdal.GDT_Byte, np.uint8) > 0
        offset = band.GetOffset() or 0
        with np.errstate(over="ignore", invalid="ignore"):
            values = stored * (band.GetScale() or 1) + offset
            valid &= (values >= self._least) & (stored < _NO_DATA_ABOVE)
            valid &= bool(offset) | (stored >= NO_DATA_BELOW)
            for low, high in self._blanks:  # an open end is NaN
                valid &= (stored < low - abs(low) * 1e-7) | (stored > high + abs(high) * 1e-7)
        return np.where(valid, values, np.nan)


def _present(answer: Any) -> Any:
    if answer is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    return answer
