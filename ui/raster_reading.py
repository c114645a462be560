"""Reads a raster's file.

That is done through GDAL, as QGIS resamples a rotated grid, and so loses or doubles cells.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from typing import Any

import numpy as np
from osgeo import gdal

from ..core.util.arrays import Array
from ..core.util.errors import InputError
from ..core.util.text import tr
from .crs import check_has_crs
from .rasters import RasterSource

_COLOURS = (gdal.GCI_RedBand, gdal.GCI_GreenBand, gdal.GCI_BlueBand)


@contextmanager
def opened(source: RasterSource) -> Iterator[gdal.Dataset]:
    # Other plugins switch GDAL's exceptions on and off, so a failure may come either way.
    with getattr(gdal, "ExceptionMgr", nullcontext)():
        try:
            yield _present(gdal.Open(source.address))
        except RuntimeError as error:
            message = tr(
                'The raster "{layer}" is damaged or cut short. Copy or download it again. '
                "GDAL says: {reason}"
            )
            raise InputError(message.format(layer=source.name, reason=error)) from None


def geotransform(source: RasterSource, dataset: gdal.Dataset) -> Array:
    """[x or y, (origin, step for a column, step for a row)], in `crs`."""
    placing = dataset.GetGeoTransform(can_return_null=True)
    if not placing or not gdal.InvGeoTransform(placing):
        message = tr(
            'The raster "{layer}" is not laid on a map grid. Georeference it, or run '
            '"Warp (reproject)" on it.'
        )
        raise InputError(message.format(layer=source.name))
    check_has_crs(source.crs, source.name)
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
    valid: Array = np.ones(stored.shape, bool)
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
