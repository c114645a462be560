"""Copies the part of a local raster that a plan covers, at a size that a phone can hold."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import nullcontext
from pathlib import Path

from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsMapLayer,
    QgsMapLayerStyle,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
)

from ...core.util.progress import Progress
from ...core.util.text import listed, tr
from .background import readable_by_gdal

#: For all the rasters of a pack together, before compression.
MOST_BYTES = 150e6


def clip_all(
    layers: Sequence[QgsMapLayer],
    area: QgsRectangle,
    crs: QgsCoordinateReferenceSystem,
    project: QgsProject,
    folder: Path,
    progress: Progress,
) -> tuple[list[QgsRasterLayer], list[str]]:
    """Copies of the rasters among these layers, and a remark on any that could not be copied."""
    rasters = [layer for layer in layers if not isinstance(layer, QgsVectorLayer)]
    sources = [(layer, readable_by_gdal(layer)) for layer in rasters]
    failed = [layer.name() for layer, source in sources if source is None]
    boxes = [(s, _window(s, area, crs, project)) for _, s in sources if s is not None]
    boxes = [(source, box) for source, box in boxes if not box.isEmpty()]
    copies = []
    for done, (source, box) in enumerate(boxes):
        part = progress.part(done / len(boxes), (done + 1) / len(boxes))
        target = folder / f"imagery-{done + 1}.tif"
        copy = _clip(source, box, target, MOST_BYTES / len(boxes), part)
        if copy is None:
            failed.append(source.name())
        else:
            copies.append(copy)
            project.addMapLayer(copy, False)
    if failed:
        message = tr("Not copied to the offline project: {names}. Save each as a GeoTIFF first.")
        return copies, [message.format(names=listed(failed))]
    return copies, [] if copies else [tr("No imagery was copied: none covers the plan's area.")]


def _window(
    layer: QgsRasterLayer,
    area: QgsRectangle,
    crs: QgsCoordinateReferenceSystem,
    project: QgsProject,
) -> QgsRectangle:
    """The part of the raster that lies in the area, in its own CRS. It may be empty."""
    try:
        box = QgsCoordinateTransform(crs, layer.crs(), project).transformBoundingBox(area)
    except QgsCsException:
        return QgsRectangle()
    return box.intersect(layer.extent())


def _clip(
    layer: QgsRasterLayer, box: QgsRectangle, target: Path, most_bytes: float, progress: Progress
) -> QgsRasterLayer | None:
    """The copy, styled as the original. None if GDAL cannot make one."""
    try:
        with getattr(gdal, "ExceptionMgr", nullcontext)():
            written = _write(layer, box, target, most_bytes, progress)
    except RuntimeError:  # another plugin may have switched GDAL's exceptions on
        written = False
    progress.tick()
    if not written:
        target.unlink(missing_ok=True)
        return None
    copy = QgsRasterLayer(str(target), layer.name(), "gdal")
    style = QgsMapLayerStyle()
    style.readFromLayer(layer)
    style.writeToLayer(copy)
    copy.setCrs(layer.crs())
    for band in range(1, layer.bandCount() + 1):
        copy.dataProvider().setUserNoDataValue(band, layer.dataProvider().userNoDataValues(band))
    return copy


def _write(
    layer: QgsRasterLayer, box: QgsRectangle, target: Path, most_bytes: float, progress: Progress
) -> bool:
    def carry_on(done: float, *_: object) -> bool:
        progress.report(progress.name, progress.part(done, 1).start)
        return not progress.is_cancelled()

    provider = layer.dataProvider()
    pixel_bytes = sum(provider.dataTypeSize(band + 1) for band in range(layer.bandCount()))
    columns = box.width() / layer.rasterUnitsPerPixelX()
    rows = box.height() / layer.rasterUnitsPerPixelY()
    shrink = min(1, math.sqrt(most_bytes / (columns * rows * pixel_bytes)))
    width, height = (max(1, round(count * shrink)) for count in (columns, rows))

    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        source = gdal.Open(layer.source())
        if source is None:
            return False
        _, _, tilt_x, _, tilt_y, step_y = source.GetGeoTransform()
        if tilt_x or tilt_y or step_y > 0:
            # As QGIS does to draw it: a window can be cut only from an image with north up.
            source = gdal.AutoCreateWarpedVRT(source)
        copy = source and gdal.Translate(
            str(target),
            source,
            format="GTiff",
            projWin=[box.xMinimum(), box.yMaximum(), box.xMaximum(), box.yMinimum()],
            width=width if shrink < 1 else 0,
            height=height if shrink < 1 else 0,
            # Lossless, and by nearest pixel: the values may be classes or depths.
            creationOptions=["TILED=YES", "COMPRESS=DEFLATE", "ZLEVEL=1"],
            callback=carry_on,
        )
        if copy is None:
            return False
        levels = [2**n for n in range(1, 8) if max(width, height) / 2**n >= 256]
        return not levels or copy.BuildOverviews("NEAREST", levels, callback=carry_on) == 0
    finally:
        gdal.PopErrorHandler()
