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
    from ...layers.faults import Checked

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
        if geopackage:
            tables = [fault_table(checked)]
            write_tables(geopackage, tables, checked.crs_wkt, _FILE_KIND, progress.part(0.9, 1))
        output = str(geopackage or self._to_sink(checked, parameters, context))
        log_notes(feedback, checked.notes)
        return {"OUTPUT": output, "FAULTS": len(checked.faults)}

    def _to_sink(
        self, checked: Checked, parameters: Parameters, context: QgsProcessingContext
    ) -> str:
        from ...layers.faults import fault_table
        from ...results.tables import memory_layer

        table = fault_table(checked)
        faults = memory_layer(table, checked.crs_wkt)
        sink, output = self.parameterAsSink(
            parameters, "OUTPUT", context, faults.fields(), faults.wkbType(), faults.crs()
        )
        if not sink.addFeatures(faults.getFeatures(), QgsFeatureSink.Flag.FastInsert):
            message = tr("The faults cannot be written there ({cause}). Choose a GeoPackage.")
            raise InputError(message.format(cause=sink.lastError()))
        del sink  # which finishes the table
        # It is this very layer that Processing goes on to load.
        if (layer := QgsProcessingUtils.mapLayerFromString(output, context)) is not None:
            table.dress(layer)
        return output
