"""What the four hazard algorithms share: the roads, the assumptions and the output."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterField,
    QgsVectorLayer,
)

from ...core.hazard.assumptions import SPECS, Assumptions
from ...core.util.progress import Progress
from ...core.util.text import tr
from ..hazard.kinds import BRIDGE_HELP, BRIDGE_LABEL, Kind
from ..results.files.stamp import HAZARD
from .base import Algorithm, Parameters
from .destinations import LayerOutput
from .input_parameters import add_layer
from .log import log_notes
from .setting_parameters import setting_parameter, setting_value
from .source_layers import source_layer

if TYPE_CHECKING:
    from ..hazard.making import HazardMap


class HazardAlgorithm(Algorithm):
    KIND: Kind

    def add_source(self) -> None:
        """Declare the parameters of the hazard's source."""
        raise NotImplementedError

    def read_source(self, parameters: Parameters, context: QgsProcessingContext) -> HazardMap:
        raise NotImplementedError

    def displayName(self) -> str:
        return tr(self.KIND.label)

    def shortHelpString(self) -> str:
        output = tr(
            'The output is a styled copy of the roads with a field "hazard", from 0 to 1, and '
            "empty where it is unknown. What was assumed is in the log and in the layer's "
            "metadata, from where plans quote it. A default marked * is an assumption."
        )
        return "\n\n".join([tr(self.KIND.summary), tr(self.HELP), output])

    def initAlgorithm(self, configuration: Any = None) -> None:
        add_layer(self, "roads", [])
        self.add_source()
        for name in (*self.KIND.main, *self.KIND.more):
            spec = SPECS[name]
            parameter = setting_parameter(name, spec, getattr(Assumptions, name))
            if spec.assumed:
                parameter.setDescription(f"{parameter.description()} *")
            if name == "magnitude":  # no earthquake is a usual one
                parameter.setDefaultValue(None)
            self.add(parameter, tr(spec.help), advanced=name in self.KIND.more)
        bridge = QgsProcessingParameterField(
            "BRIDGE_FIELD", tr(BRIDGE_LABEL), parentLayerParameterName="ROADS", optional=True
        )
        self.add(bridge, tr(BRIDGE_HELP), advanced=True)
        output = QgsProcessingParameterFeatureSink(
            "OUTPUT", tr("Roads with hazard"), QgsProcessing.SourceType.TypeVectorLine
        )
        self.add(output, tr("A GeoPackage keeps the style and the assumptions in one file."))
        self.addOutput(QgsProcessingOutputNumber("UNKNOWN", tr("Roads of unknown hazard")))

    def gather(self, parameters: Parameters, context: QgsProcessingContext) -> None:
        from ..hazard.making import RoadLayer

        self._assumed = Assumptions(
            **{
                name: setting_value(self, parameters, context, name, getattr(Assumptions, name))
                for name in (*self.KIND.main, *self.KIND.more)
            }
        )
        layer, subset = source_layer(self, parameters, context, "roads")
        bridge_field = self.parameterAsString(parameters, "BRIDGE_FIELD", context)
        self.roads = RoadLayer(layer, bridge_field, subset, context.transformContext())
        self._map = self.read_source(parameters, context)

    def work(
        self,
        parameters: Parameters,
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        progress: Progress,
    ) -> Parameters:
        from ..hazard.making import rate_roads
        from ..hazard.saving import apply_style, save, store_style

        inputs = [file for file in (self.roads.source.file, self._map.file) if file]
        output = LayerOutput(self, parameters, context, inputs, HAZARD)
        rated = rate_roads(self.roads, self._map, self._assumed, progress.part(0, 0.6))
        writing = progress.stage(tr("Writing the roads"), 0.6, 1)
        if output.file:
            save(rated, output.file, writing)
        else:
            output.fill(rated.contents(writing))

        def style(layer: QgsVectorLayer) -> None:
            apply_style(layer, rated)
            if not output.file and layer.providerType() == "ogr":  # a table added to a GeoPackage
                store_style(layer)

        output.apply_style(style)
        log_notes(feedback, rated.notes)
        return {"OUTPUT": output.address, "UNKNOWN": rated.hazard.count(None)}
