"""Finds where a road network is broken."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsFeatureSink,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSink,
    QgsProcessingUtils,
    QgsWkbTypes,
)

from ....core.errors import InputError
from ....core.progress import Progress
from ....core.text import tr, translatable
from ...layers.inputs import NETWORK_FIELDS
from ..base import Algorithm, Parameters
from ..destinations import output_file
from ..log import log_notes
from ..plan_parameters import add_layer, add_reading_rules, read_sources
from ..setting_parameters import add_settings, read_settings

if TYPE_CHECKING:
    from ...results.tables import Table

_FILE_KIND = "faults"


class CheckNetwork(Algorithm):
    ID = "checknetwork"
    TITLE = translatable("Check network")
    HELP = translatable(
        "Finds where trucks would be stopped by faults in the road layer: islands, ends that "
        "just miss a road, crossings without a junction, and one-way traps.\n\n"
        "The roads are first joined as they are for planning. The faults that cut off most road "
        "come first, so mend from the top. Your roads are not changed."
    )

    def initAlgorithm(self, configuration: Any = None) -> None:
        add_layer(self, "roads", NETWORK_FIELDS)
        add_reading_rules(self, ("oneway_letters", "class_speeds"))
        add_settings(self, ("join_tolerance_m", "join_crossings"))
        output = QgsProcessingParameterFeatureSink(
            "OUTPUT", tr("Road network faults"), QgsProcessing.SourceType.TypeVectorLine
        )
        self.add(output, tr("A GeoPackage keeps the style."))
        self.addOutput(QgsProcessingOutputNumber("FAULTS", tr("Number of faults")))

    def gather(self, parameters: Parameters, context: QgsProcessingContext) -> None:
        self._to_dress: tuple[str, Table] | None = None
        self._settings = read_settings(self, parameters, context)
        self._sources = read_sources(self, parameters, context)

    def work(
        self,
        parameters: Parameters,
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        progress: Progress,
    ) -> Parameters:
        from ...layers.faults import check_network, fault_table
        from ...results.output import check_output
        from ...results.store import write_tables

        file = output_file(self, parameters, context, self._sources.files)
        geopackage = file if file and file.suffix.lower() == ".gpkg" else None
        if geopackage:
            check_output(geopackage, kind=_FILE_KIND)
        checked = check_network(self._sources, self._settings, progress.part(0, 0.9))
        table = fault_table(checked)
        if geopackage:
            write_tables(geopackage, [table], checked.crs_wkt, _FILE_KIND, progress.part(0.9, 1))
        output = str(geopackage or self._to_sink(table, checked.crs_wkt, parameters, context))
        if not file or context.willLoadLayerOnCompletion(output):
            self._to_dress = output, table
        log_notes(feedback, checked.notes)
        return {"OUTPUT": output, "FAULTS": len(checked.faults)}

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Parameters:
        # Processing goes on to load this very layer, and does not look for a style in its file.
        if self._to_dress:
            output, table = self._to_dress
            if (layer := QgsProcessingUtils.mapLayerFromString(output, context)) is not None:
                table.dress(layer)
        return {}

    def _to_sink(
        self, table: Table, crs_wkt: str, parameters: Parameters, context: QgsProcessingContext
    ) -> str:
        from ...results.tables import crs_of

        crs, kind = crs_of(crs_wkt), QgsWkbTypes.Type.MultiLineString
        sink, output = self.parameterAsSink(
            parameters, "OUTPUT", context, table.fields(), kind, crs
        )
        if not sink.addFeatures(table.features(crs), QgsFeatureSink.Flag.FastInsert):
            message = tr("The faults cannot be written there ({cause}). Choose a GeoPackage.")
            raise InputError(message.format(cause=sink.lastError()))
        return output
