"""Which of a project's layers lie under a pack's maps."""

from __future__ import annotations

import re
from urllib.parse import unquote

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsMapLayer,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsSingleSymbolRenderer,
)

from ...core.util.text import tr
from ..layers.origin import file_of
from ..layers.roles import Shape
from ..layers.shapes import shape_of
from ..own_layers import is_ours, mark_as_ours

_REMOTE = r"\b(?:https?|ftp)://|/vsi(?:curl|s3|gs|az|adls|oss|swift|webhdfs|hdfs)"
# Small local files that only say where on the network the data is.
_POINTS_ELSEWHERE = re.compile(
    rf"<(?:GDAL_WMS|GDAL_WMTS|WCS_GDAL|OGRWFS)|<(?:SourceFilename|SourceDataset|SrcDataSource)"
    rf"[^>]*>[^<]*(?:{_REMOTE})"
)
_LOCAL_PROVIDERS = ("gdal", "ogr", "memory", "delimitedtext", "spatialite", "gpx", "mdal")
_MOST_SNIFFED_BYTES = 2**20
#: Black then prints as a light grey, on which the thinnest road still shows. A raster that is
#: drawn in greys, as QGIS draws depths until told otherwise, is mostly black.
_OPACITY, _OPACITY_OF_GREYS = 0.3, 0.14


def choices(project: QgsProject) -> list[QgsMapLayer]:
    """From the top down. Not the plugin's own layers, which may show another plan."""
    return [
        layer
        for layer in project.layerTreeRoot().layerOrder()
        if layer.isValid() and layer.isSpatial() and not is_ours(layer)
    ]


def visible_background(project: QgsProject | None) -> list[QgsMapLayer]:
    """What the user sees, but for points: with no legend, they would be taken for tanks."""
    if project is None:
        return []
    shown = project.layerTreeRoot().checkedLayers()
    return [lay for lay in choices(project) if lay in shown and shape_of(lay) is not Shape.POINT]


def is_local(layer: QgsMapLayer) -> bool:
    """Whether drawing the layer is known to need no network."""
    source = unquote(layer.source())
    if re.search(_REMOTE, source):
        return False
    file = file_of(layer)
    if file is None:
        tiles_on_disk = "url=file:" in source
        database = re.match(r"(?!NETCDF|HDF|GPKG|SENTINEL)\w{2,}:", source)
        return tiles_on_disk or (layer.providerType() in _LOCAL_PROVIDERS and not database)
    if file.suffix.lower() not in (".vrt", ".xml"):
        return True
    with file.open("rb") as opened:
        return not _POINTS_ELSEWHERE.search(opened.read(_MOST_SNIFFED_BYTES).decode("latin-1"))


def readable_by_gdal(layer: QgsMapLayer) -> QgsRasterLayer | None:
    """The layer itself, or the MBTiles file behind it. None if it is no such raster."""
    if not isinstance(layer, QgsRasterLayer):
        return None
    if layer.providerType() == "gdal":
        return layer
    file = file_of(layer)
    opened = QgsRasterLayer(str(file), layer.name(), "gdal") if file else None
    return opened if opened is not None and opened.isValid() else None


def faded(layer: QgsMapLayer) -> QgsMapLayer:
    """A pale copy of a raster, which QGIS often draws black, and of lines in one colour, which
    QGIS picks at random and a truck may have too. Any other layer as it is."""
    if isinstance(layer, QgsRasterLayer) and layer.renderer() is not None:
        copy = layer.clone()
        most = _OPACITY_OF_GREYS if layer.renderer().type() == "singlebandgray" else _OPACITY
        copy.renderer().setOpacity(min(layer.renderer().opacity(), most))
    elif shape_of(layer) is Shape.LINE and isinstance(layer.renderer(), QgsSingleSymbolRenderer):
        copy = layer.clone()
        symbol = copy.renderer().symbol()
        symbol.setOpacity(min(symbol.opacity(), _OPACITY / (symbol.color().alphaF() or 1)))
    else:
        return layer
    copy.setName(tr("{name} (faded for print)").format(name=layer.name()))
    mark_as_ours(copy)
    return copy


def lies_in(
    layer: QgsMapLayer, area: QgsRectangle, crs: QgsCoordinateReferenceSystem, project: QgsProject
) -> bool:
    """False only if it is known to lie elsewhere."""
    try:
        box = QgsCoordinateTransform(crs, layer.crs(), project).transformBoundingBox(area)
    except QgsCsException:
        return True
    return layer.extent().isEmpty() or box.intersects(layer.extent())
