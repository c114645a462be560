"""Finds where a road network is broken."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSink,
)

from ....core.util.progress import Progress
from ....core.util.text import tr, translatable
from ...layers.roles import NETWORK_FIELDS
from ...results.files.stamp import FAULTS
from ..base import Algorithm, Parameters
from ..destinations import LayerOutput
from ..input_parameters import add_layer, add_reading_rules, read_sources
from ..log import log_notes
from ..setting_parameters import add_settings, read_settings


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
        from ...planning import check_network
        from ...results.tables.faults import fault_contents, fault_table, save_faults

        output = LayerOutput(self, parameters, context, self._sources.files, FAULTS)
        checked = check_network(self._sources, self._settings, progress.part(0, 0.9))
        if output.file:
            save_faults(checked, output.file, progress.part(0.9, 1))
        else:
            output.fill(fault_contents(checked))
        output.apply_style(fault_table(checked).apply_style)
        log_notes(feedback, checked.notes)
        return {"OUTPUT": output.address, "FAULTS": len(checked.faults)}
