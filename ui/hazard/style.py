"""Draws roads by their hazard."""

from __future__ import annotations

from qgis.core import QgsLineSymbol, QgsRuleBasedRenderer, QgsVectorLayer

from ...core.text import tr
from .record import FIELD

#: Each class's lowest hazard, colour and width in mm. They darken and widen together, so that
#: their order survives colour blindness and a black-and-white printer.
CLASSES = (
    (0.0, "#b4bac2", 0.16),
    (0.001, "#a9b8a4", 0.18),
    (0.01, "#bfb68c", 0.22),
    (0.05, "#f0c04a", 0.35),
    (0.15, "#f08a3c", 0.5),
    (0.3, "#d43d2a", 0.7),
    (0.6, "#7a0f3d", 0.95),
)
UNKNOWN_COLOUR = "#2b7bd6"
#: A few highways can take wider lines than a city's streets.
_FEW_ROADS = 2000


def style_by_hazard(layer: QgsVectorLayer) -> None:
    root = QgsRuleBasedRenderer.Rule(None)
    scale = 2 if layer.featureCount() < _FEW_ROADS else 1

    def add(label: str, expression: str, colour: str, width: float, pen: str = "solid") -> None:
        symbol = QgsLineSymbol.createSimple(
            {"color": colour, "width": str(width * scale), "line_style": pen, "capstyle": "round"}
        )
        # Later rules are drawn on top, so the worst roads are never hidden.
        symbol.symbolLayer(0).setRenderingPass(len(root.children()))
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, expression, label))

    for (least, colour, width), above in zip(CLASSES, (*CLASSES[1:], None)):
        expression = f'"{FIELD}" >= {least}'
        if above is None:
            label = tr("{least} or more").format(least=f"{100 * least:g}%")
        else:
            expression += f' AND "{FIELD}" < {above[0]}'
            label = tr("{least} to {most}").format(
                least=f"{100 * least:g}%", most=f"{100 * above[0]:g}%"
            )
        add(label, expression, colour, width)
    add(tr("Unknown"), f'"{FIELD}" IS NULL', UNKNOWN_COLOUR, 0.4, "dash")
    layer.setRenderer(QgsRuleBasedRenderer(root))
    layer.setFieldAlias(layer.fields().lookupField(FIELD), tr("Hazard (0 to 1)"))
