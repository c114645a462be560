"""A raster layer's file, readable on any thread.

It is read through GDAL, as QGIS resamples a rotated grid, and so loses or doubles cells.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsProviderRegistry, QgsRasterLayer

from ..core.util.arrays import Array
from ..core.util.errors import InputError
from ..core.util.text import tr
from .crs import check_has_crs

_COLOURS = (gdal.GCI_RedBand, gdal.GCI_GreenBand, gdal.GCI_BlueBand)


class RasterSource:
    def __init__(self, layer: QgsRasterLayer | None) -> None:
        """On the main thread."""
        if not isinstance(layer, QgsRasterLayer) or not layer.isValid():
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
        self.crs = QgsCoordinateReferenceSystem(layer.crs())
        provider = layer.dataProvider()
        #: For each band, the ranges that the user has declared to be no data.
        self.blanks = [
            [(blank.min(), blank.max()) for blank in provider.userNoDataValues(band)]
            for band in range(1, layer.bandCount() + 1)
        ]
        self._address = layer.source().partition("|option:")[0]

    @contextmanager
    def opened(self) -> Iterator[gdal.Dataset]:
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

    def geotransform(self, dataset: gdal.Dataset) -> Array:
        """[x or y, (origin, step for a column, step for a row)], in `crs`."""
        placing = dataset.GetGeoTransform(can_return_null=True)
        if not placing or not gdal.InvGeoTransform(placing):
            message = tr(
                'The raster "{layer}" is not laid on a map grid. Georeference it, or run '
                '"Warp (reproject)" on it.'
            )
            raise InputError(message.format(layer=self.name))
        check_has_crs(self.crs, self.name)
        return np.reshape(placing, (2, 3))


def is_picture(band: gdal.Band) -> bool:
    return band.GetColorInterpretation() in _COLOURS


def read_window(
    band: gdal.Band, window: tuple[int, ...], blanks: list[tuple[float, float]]
) -> Array:
    """[row, column] from left, top, width and height: as stored, with NaN for no data."""

    def read(source: gdal.Band, gdal_type: int, dtype: type) -> Array:
        data = _present(source.ReadRaster(*window, buf_type=gdal_type))
        return np.frombuffer(data, dtype).reshape(window[3], window[2])

    stored = read(band, gdal.GDT_Float64, float)
    valid = np.ones(stored.shape, bool)
    if band.GetMaskFlags() != gdal.GMF_ALL_VALID:
        valid = read(band.GetMaskBand(), gdal.GDT_Byte, np.uint8) > 0
    with np.errstate(invalid="ignore"):
        for low, high in blanks:  # an open end is NaN
            valid &= (stored < low - abs(low) * 1e-7) | (stored > high + abs(high) * 1e-7)
    return np.where(valid, stored, np.nan)


def _present(answer: Any) -> Any:
    if answer is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    return answer
