"""Road hazard from a ShakeMap."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingContext, QgsProcessingParameterFile

from ....core.util.text import tr, translatable
from ...hazard.kinds import SHAKEMAP, SHAKEMAP_FILES
from ..base import Parameters
from ..hazard_base import HazardAlgorithm

if TYPE_CHECKING:
    from ...hazard.making import HazardMap


class HazardFromShakeMap(HazardAlgorithm):
    ID = "hazardfromshakemap"
    KIND = SHAKEMAP
    HELP = translatable(
        "It reads the column PSA10, or else MMI or PGA, and takes the strongest shaking anywhere "
        "along the road. Beyond the grid the hazard is unknown."
    )

    def add_source(self) -> None:
        file = QgsProcessingParameterFile("SOURCE", tr("ShakeMap"), fileFilter=tr(SHAKEMAP_FILES))
        self.add(file, tr("The file grid.xml, plain or zipped."))

    def read_source(self, parameters: Parameters, context: QgsProcessingContext) -> HazardMap:
        from ...hazard.earthquakes import ShakeMapFile

        return ShakeMapFile(Path(self.parameterAsFile(parameters, "SOURCE", context)))
