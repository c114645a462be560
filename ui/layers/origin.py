"""Where a layer's data comes from."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

from qgis.core import QgsMapLayer, QgsProviderRegistry
from qgis.PyQt.QtCore import QUrl

from ...core.util.text import listed, tr

_OF_SEVERAL_LAYERS = (".gpkg", ".sqlite", ".kml", ".kmz")


def file_of(layer: QgsMapLayer) -> Path | None:
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    path = parts.get("path") or QUrl(str(parts.get("url", ""))).toLocalFile()
    return Path(path) if path and Path(path).is_file() else None


def credits_of(layer: QgsMapLayer) -> list[str]:
    properties = layer.serverProperties()  # it has held the attribution since QGIS 3.38
    attribution = (properties if hasattr(properties, "attribution") else layer).attribution()
    return [text for text in layer.metadata().rights() or [attribution] if text.strip()]


def warning_of_other_layers(layer: QgsMapLayer) -> str:
    """Given just a file's path, QGIS opens its first layer or folder and tells of no other."""
    file = file_of(layer)
    if not file or file.suffix.lower() not in _OF_SEVERAL_LAYERS or "|layer" in layer.source():
        return ""
    from osgeo import ogr  # only now, so that QGIS starts no slower

    names = []
    with suppress(RuntimeError):
        dataset = ogr.Open(str(file))
        names = [part.GetName() for part in dataset or () if part.GetGeomType() != ogr.wkbNone]
    message = tr(
        'Of "{file}", only the layer "{first}" is read. These are not: {others}. Name another '
        'with "|layername=" after the path, or merge those that belong together.'
    )
    if len(names) < 2:
        return ""
    return message.format(file=file.name, first=names[0], others=listed(names[1:]))
