"""Road hazard from the aftershocks that an earthquake is expected to have."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsProcessingContext,
    QgsProcessingParameterPoint,
    QgsReferencedGeometry,
    QgsReferencedPointXY,
)

from ....core.util.errors import InputError
from ....core.util.text import tr, translatable
from ...crs import wgs84
from ...hazard.kinds import AFTERSHOCKS
from ..base import Parameters
from ..hazard_base import HazardAlgorithm

if TYPE_CHECKING:
    from ...hazard.making import HazardMap


class HazardFromAftershocks(HazardAlgorithm):
    ID = "hazardfromaftershocks"
    KIND = AFTERSHOCKS
    HELP = translatable(
        "The number of aftershocks follows Reasenberg and Jones, and their shaking Allen, Wald "
        "and Worden. Damage from the main shock is not included: use its ShakeMap for that."
    )

    def add_source(self) -> None:
        help = tr("Click it on the map, or type longitude,latitude, as in -79.922,0.382.")
        self.add(QgsProcessingParameterPoint("EPICENTRE", tr("Epicentre")), help)

    def read_source(self, parameters: Parameters, context: QgsProcessingContext) -> HazardMap:
        from ...hazard.earthquakes import Epicentre

        given = parameters.get("EPICENTRE")
        point = self.parameterAsPoint(parameters, "EPICENTRE", context)
        crs = self.parameterAsPointCrs(parameters, "EPICENTRE", context)
        states_crs = isinstance(given, (QgsReferencedPointXY, QgsReferencedGeometry)) or (
            isinstance(given, str) and re.search(r"\[.+\]", given)
        )
        lonlat = point.x(), point.y()
        # Earthquakes are reported in degrees, whatever the project's CRS.
        if states_crs or abs(point.x()) > 360 or abs(point.y()) > 360:
            transform = QgsCoordinateTransform(
                crs if crs.isValid() else self.roads.source.crs,
                wgs84(),
                context.transformContext(),
            )
            try:
                lonlat = tuple(transform.transform(point))
            except QgsCsException:
                point = None
        if point is None or point.isEmpty():
            message = tr("The epicentre cannot be read. Give it as -79.922,0.382 [EPSG:4326].")
            raise InputError(message)
        return Epicentre(lonlat)
