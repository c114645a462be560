"""Road hazard from polygons, such as flooded areas or bands of intensity."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterMatrix,
)

from ....core.util.text import tr, translatable
from ....core.values.hazards import HAZARD_CLASSES
from ...hazard.kinds import POLYGONS, VALUE_HELP, VALUE_LABEL
from ...layers.class_tables import flat_table, table_from
from ...layers.roles import TABLES
from ..base import Parameters
from ..hazard_base import HazardAlgorithm
from ..source_layers import source_layer

if TYPE_CHECKING:
    from ...hazard.making import HazardMap

_CLASSES = TABLES["hazard_classes"]


class HazardFromPolygons(HazardAlgorithm):
    ID = "hazardfrompolygons"
    KIND = POLYGONS
    HELP = translatable(
        "Where polygons overlap, the worst counts. Invalid ones are mended. A polygon whose value "
        "is empty or unreadable makes its roads unknown."
    )

    def add_source(self) -> None:
        polygons = QgsProcessingParameterFeatureSource(
            "SOURCE", tr("Polygons"), [QgsProcessing.SourceType.TypeVectorPolygon]
        )
        self.add(polygons, tr("Flooded areas, hazard zones or bands of intensity, in any CRS."))
        field = QgsProcessingParameterField(
            "VALUE_FIELD", tr(VALUE_LABEL), parentLayerParameterName="SOURCE", optional=True
        )
        self.add(field, tr(VALUE_HELP))
        classes = QgsProcessingParameterMatrix(
            "HAZARD_CLASSES",
            f"{tr(_CLASSES.label)} *",
            headers=[tr(header) for header in _CLASSES.headers],
            defaultValue=flat_table(HAZARD_CLASSES),
            optional=True,
        )
        self.add(classes, tr("The chance, 0 to 1, that each word or code in the field stands for."))

    def read_source(self, parameters: Parameters, context: QgsProcessingContext) -> HazardMap:
        from ...hazard.polygons import Polygons

        layer, subset = source_layer(self, parameters, context, "source")
        rows = self.parameterAsMatrix(parameters, "HAZARD_CLASSES", context)
        return Polygons(
            layer,
            self.parameterAsString(parameters, "VALUE_FIELD", context),
            table_from(rows, tr(_CLASSES.label), 1),
            subset,
            context.transformContext(),
        )
