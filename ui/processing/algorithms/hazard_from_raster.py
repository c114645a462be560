"""Road hazard from a raster of depth, intensity or probability."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingContext, QgsProcessingParameterRasterLayer

from ....core.util.text import tr, translatable
from ...hazard.kinds import RASTER
from ..base import Parameters
from ..hazard_base import HazardAlgorithm

if TYPE_CHECKING:
    from ...hazard.making import HazardMap


class HazardFromRaster(HazardAlgorithm):
    ID = "hazardfromraster"
    KIND = RASTER
    HELP = translatable(
        "Say what the raster's values are: they are taken as water depths otherwise. Beyond its "
        "edge the hazard is unknown."
    )

    def add_source(self) -> None:
        raster = QgsProcessingParameterRasterLayer("SOURCE", tr("Raster"))
        self.add(raster, tr("In any CRS and of any size: only the parts with roads are read."))

    def read_source(self, parameters: Parameters, context: QgsProcessingContext) -> HazardMap:
        from ...hazard.raster_file import RasterFile

        return RasterFile(self.parameterAsRasterLayer(parameters, "SOURCE", context))
