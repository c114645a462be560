"""Symbols that read over dark and bright imagery, and in black and white.

Everything has a dark edge for bright ground and a light one for dark ground.
"""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import (
    Qgis,
    QgsExpression,
    QgsLineSymbol,
    QgsLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRuleBasedLabeling,
    QgsRuleBasedRenderer,
    QgsSimpleLineSymbolLayer,
    QgsSimpleMarkerSymbolLayer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsTextBackgroundSettings,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QSizeF, Qt
from qgis.PyQt.QtGui import QColor, QFont

INK = "#14181f"
PAPER = "#ffffff"
GREY = "#b4b9c0"
# Okabe and Ito's colours, which people with any common colour blindness can tell apart.
YELLOW = "#f0e442"
BLUE = "#0072b2"
ORANGE = "#e69f00"
GREEN = "#009e73"
SKY = "#56b4e9"
PINK = "#cc79a7"
RED = "#d55e00"

#: Light and dark by turns, so that neighbours differ in grey too. Red is kept for warnings.
TRUCK_COLOURS = (YELLOW, BLUE, ORANGE, GREEN, SKY, PINK)

POINT_GEOMETRY = QgsWkbTypes.GeometryType.PointGeometry

CASING_MM = 0.25
RIM_MM = 0.2
#: A cased line's symbol layers are its rim, its casing and, at this place, its core.
CORE = 2


def truck_colour(truck: int) -> str:
    return TRUCK_COLOURS[(truck - 1) % len(TRUCK_COLOURS)]


def stacked(*layers: QgsSymbolLayer) -> QgsSymbol:
    """A line or marker symbol of these layers, from the bottom up."""
    # Not through the constructor: in QGIS 3.22 Python would free the layers under it.
    symbol = QgsLineSymbol() if isinstance(layers[0], QgsLineSymbolLayer) else QgsMarkerSymbol()
    for layer in layers:
        symbol.appendSymbolLayer(layer)
    symbol.deleteSymbolLayer(0)
    return symbol


def stroke(
    colour: str, width_mm: float, dashes_mm: Iterable[float] = ()
) -> QgsSimpleLineSymbolLayer:
    """One layer of a line symbol. Dashes are lengths on and off by turns."""
    line = QgsSimpleLineSymbolLayer(QColor(colour), width_mm)
    line.setPenJoinStyle(Qt.PenJoinStyle.RoundJoin)
    line.setPenCapStyle(Qt.PenCapStyle.RoundCap)
    if dashes := list(dashes_mm):
        line.setPenCapStyle(Qt.PenCapStyle.FlatCap)
        line.setUseCustomDashPattern(True)
        line.setCustomDashVector(dashes)
    return line


def cased_line(colour: str, width_mm: float = 1.0, dashed: bool = False) -> QgsLineSymbol:
    cased_mm = width_mm + 2 * CASING_MM
    return stacked(
        stroke(PAPER, cased_mm + 2 * RIM_MM),
        stroke(INK, cased_mm),
        stroke(colour, width_mm, (2.2, 1.2) if dashed else ()),
    )


def shape_layer(
    shape: str, colour: str, size_mm: float, edge: str = INK, edge_mm: float = CASING_MM
) -> QgsSimpleMarkerSymbolLayer:
    """One layer of a marker. Shapes go by QGIS's names: circle, square, diamond, star…"""
    layer = QgsSimpleMarkerSymbolLayer.create({"name": shape, "joinstyle": "round"})
    layer.setSize(size_mm)
    layer.setColor(QColor(colour))
    layer.setStrokeColor(QColor(edge))
    layer.setStrokeWidth(edge_mm)
    if not edge_mm:
        layer.setStrokeStyle(Qt.PenStyle.NoPen)
    return layer


def marker(shape: str, colour: str, size_mm: float = 3.0) -> QgsMarkerSymbol:
    rim = shape_layer(shape, PAPER, size_mm, PAPER, CASING_MM + 3 * RIM_MM)
    return stacked(rim, shape_layer(shape, colour, size_mm))


def rules(entries: Iterable[tuple[str, str, QgsSymbol]], core: int = CORE) -> QgsRuleBasedRenderer:
    """From (legend text, filter expression, symbol). Later rules are drawn on top.

    What lies under the `core` of any line is drawn first, so that roads join up at junctions.
    The renderer takes the symbols for its own: give it none that is used elsewhere.
    """
    root = QgsRuleBasedRenderer.Rule(None)
    for place, (legend, condition, symbol) in enumerate(entries):
        for level, layer in enumerate(symbol.symbolLayers()):
            shared = isinstance(symbol, QgsLineSymbol) and level < core
            layer.setRenderingPass(level if shared else core + place)
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, legend))
    return QgsRuleBasedRenderer(root)


def text_format(
    size_pt: float = 8.5, bold: bool = False, colour: str = INK, halo: str = PAPER
) -> QgsTextFormat:
    font = QFont()
    font.setBold(bold)
    buffer = QgsTextBufferSettings()
    buffer.setEnabled(bool(halo))
    buffer.setSize(0.85)
    buffer.setColor(QColor(halo))
    text = QgsTextFormat()
    text.setFont(font)
    if bold:
        # The weight of a font alone is not kept in a saved style.
        text.setNamedStyle("Bold")
    text.setSize(size_pt)
    text.setColor(QColor(colour))
    text.setBuffer(buffer)
    return text


def badge_format(
    colour: str, size_pt: float = 9, round_mm: float = 1.2, margin_mm: float = 0.8
) -> QgsTextFormat:
    """Bold white text on a plate of a dark colour."""
    plate = QgsTextBackgroundSettings()
    plate.setEnabled(True)
    plate.setSize(QSizeF(margin_mm, 0))
    plate.setRadii(QSizeF(round_mm, round_mm))
    plate.setFillColor(QColor(colour))
    plate.setStrokeColor(QColor(PAPER))
    plate.setStrokeWidth(0.3)
    text = text_format(size_pt, bold=True, colour=PAPER, halo="")
    text.setBackground(plate)
    return text


def label_settings(
    field: str,
    text: QgsTextFormat | None = None,
    *,
    placement: str = "OrderedPositionsAroundPoint",
    distance_mm: float = 2.0,
    priority: int = 5,
    is_expression: bool = False,
) -> QgsPalLayerSettings:
    """Labels that show a field as plain text. Placements go by QGIS's names: Line, Horizontal…"""
    settings = QgsPalLayerSettings()
    settings.fieldName = field
    settings.isExpression = is_expression
    settings.setFormat(text or text_format())
    placements = getattr(Qgis, "LabelPlacement", None) or QgsPalLayerSettings.Placement
    settings.placement = getattr(placements, placement)
    settings.dist = distance_mm
    settings.priority = priority
    return settings


def at_middle(labels: QgsPalLayerSettings) -> QgsPalLayerSettings:
    """Place a line's label as that of its middle point: a bridge is far shorter than its label."""
    labels.geometryGeneratorEnabled = True
    labels.geometryGenerator = "line_interpolate_point($geometry, length($geometry) / 2)"
    labels.geometryGeneratorType = POINT_GEOMETRY
    return labels


def padded(expression: str) -> str:
    """Between spaces, which QGIS keeps clear of other labels, as it does not a plate's margin."""
    return f"char(160) || ({expression}) || char(160)"


def worded(sentence: str, placeholder: str, field: str) -> str:
    """An expression that puts a field into a translated sentence."""
    return f"""replace({QgsExpression.quotedString(sentence)}, '{placeholder}', "{field}")"""


def show_labels(layer: QgsVectorLayer, *labels: QgsPalLayerSettings) -> None:
    if len(labels) == 1:
        layer.setLabeling(QgsVectorLayerSimpleLabeling(labels[0]))
    else:
        root = QgsRuleBasedLabeling.Rule(None)
        for settings in labels:
            root.appendChild(QgsRuleBasedLabeling.Rule(settings))
        layer.setLabeling(QgsRuleBasedLabeling(root))
    layer.setLabelsEnabled(True)
