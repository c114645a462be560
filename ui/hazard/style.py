"""Draws roads by their hazard."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from ...core.util.text import tr
from ..layers.hazard_record import FIELD
from ..qt import plain
from ..results.styles.symbols import BLUE, rules, stacked, stroke

#: Classes begin at the four highest of these that the layer reaches, since a flood closes roads
#: for certain while aftershocks seldom pass a few percent.
_STEPS = (0.0002, 0.0005, 0.002, 0.005, 0.015, 0.05, 0.15, 0.3, 0.6)
#: Colours darken as lines widen, so that their order survives colour blindness and a
#: black-and-white printer. Reds always mean the same.
_LOWEST = "#a8adb3"
_MILD = ("#ecd98a", "#f0c04a", "#f08a3c", "#b9631c")
_REDS = {0.3: "#d43d2a", 0.6: "#7a0f3d"}
_WIDTHS_MM = (0.2, 0.3, 0.4, 0.55, 0.7)
#: A few highways can take wider lines than a city's streets.
_FEW_ROADS = 2000


def style_by_hazard(layer: QgsVectorLayer) -> None:
    index = layer.fields().lookupField(FIELD)
    highest = plain(layer.maximumValue(index)) or 1
    steps = _STEPS[: max(sum(step <= highest for step in _STEPS), 4)][-4:]
    mild = iter(_MILD[1:] if steps[-1] == _STEPS[-1] else _MILD)
    colours = [_LOWEST, *(_REDS.get(step) or next(mild) for step in steps)]
    scale = 1.8 if layer.featureCount() < _FEW_ROADS else 1

    entries = []
    for least, most, colour, width_mm in zip((0, *steps), (*steps, None), colours, _WIDTHS_MM):
        condition = f'"{FIELD}" >= {least}'
        if most is None:
            legend = tr("{least:g}% or more").format(least=100 * least)
        else:
            condition += f' AND "{FIELD}" < {most}'
            legend = tr("{least:g}% to {most:g}%").format(least=100 * least, most=100 * most)
        entries.append((legend, condition, stacked(stroke(colour, width_mm * scale))))
    dashed = stacked(stroke(BLUE, 0.4 * scale, (1.6, 0.8)))
    renderer = rules([*entries, (tr("Unknown"), f'"{FIELD}" IS NULL', dashed)])
    # The worst roads go on top, where they are never hidden.
    for level, rule in enumerate(renderer.rootRule().children()):
        rule.symbol().symbolLayer(0).setRenderingPass(level)
    layer.setRenderer(renderer)
    layer.setFieldAlias(index, tr("Hazard (0 to 1)"))
