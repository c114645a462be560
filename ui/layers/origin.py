"""Where a layer's data comes from."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsMapLayer, QgsProviderRegistry
from qgis.PyQt.QtCore import QUrl


def file_of(layer: QgsMapLayer) -> Path | None:
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    path = parts.get("path") or QUrl(str(parts.get("url", ""))).toLocalFile()
    return Path(path) if path and Path(path).is_file() else None


def credits_of(layer: QgsMapLayer) -> list[str]:
    properties = layer.serverProperties()  # it has held the attribution since QGIS 3.38
    attribution = (properties if hasattr(properties, "attribution") else layer).attribution()
    return [text for text in layer.metadata().rights() or [attribution] if text.strip()]
