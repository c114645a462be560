"""A raster layer as it stood when a run began. `raster_reading` reads it on any thread."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem, QgsProviderRegistry, QgsRasterLayer

from ..core.util.errors import InputError
from ..core.util.text import tr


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
        self.address = layer.source().partition("|option:")[0]
