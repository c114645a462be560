"""How the roads of a plan are drawn."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsPalLayerSettings,
    QgsProperty,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QPointF

from ...core.text import tr
from . import symbols
from .symbols import CASING_MM, GREY, INK, PAPER, RED, TRUCK_COLOURS

TOUR_MM = 1.0
LANE_MM = TOUR_MM + CASING_MM
_CROWDED_MM = 1.9
_ARROW_EVERY_MM = 22.0
#: Each round of the colours has its own pattern on the core: colour, share of the width, dashes.
_PATTERNS = (
    None,
    (INK, 1.0, (0.5, 1.8)),
    (PAPER, 1.0, (1.2, 2.0)),
    (INK, 0.3, ()),
    (INK, 1.0, (0.4, 0.5, 0.4, 2.6)),
    (PAPER, 0.35, ()),
    (INK, 1.0, (1.6, 2.2)),
)


def style_tours(layer: QgsVectorLayer, trucks: Sequence[int], most_lanes: int) -> None:
    layer.setRenderer(
        symbols.rules(
            (tr("Truck {number}").format(number=truck), f'"truck" = {truck}', truck_line(truck))
            for truck in trucks
        )
    )
    layer.setDisplayExpression('"truck"')
    if len(trucks) > 1:
        # The trucks of a road are named together, once, in the order of their lanes.
        first = """"truck" = to_int(regexp_substr("trucks", '^[0-9]+'))"""
        shown = f'if("truck_count" <= {most_lanes} and {first}, {_trucks_text()}, NULL)'
        symbols.show_labels(layer, _truck_labels(shown, '"truck_count"', priority=3))


def truck_line(truck: int) -> QgsLineSymbol:
    line = symbols.cased_line(symbols.truck_colour(truck), TOUR_MM)
    if pattern := _PATTERNS[(truck - 1) // len(TRUCK_COLOURS) % len(_PATTERNS)]:
        colour, share, dashes = pattern
        line.appendSymbolLayer(symbols.stroke(colour, share * TOUR_MM, dashes))
    return in_lane(with_arrows(line, symbols.truck_colour(truck)), LANE_MM)


def in_lane(line: QgsLineSymbol, lane_mm: float) -> QgsLineSymbol:
    """Set a line off to the side by its "lane" field, the same on paper at any scale."""
    offset = QgsProperty.fromExpression(f'"lane" * {lane_mm}')
    for part in line.symbolLayers():
        part.setDataDefinedProperty(QgsSymbolLayer.Property.PropertyOffset, offset)
    return line


def with_arrows(line: QgsLineSymbol, colour: str, size_mm: float = 2.5) -> QgsLineSymbol:
    """Arrowheads along a line: two back to back where its "both_ways" field is set."""
    heads = [symbols.shape_layer("equilateral_triangle", colour, size_mm, INK, 0.2) for _ in "ab"]
    for head, angle in zip(heads, (90, 270)):
        head.setAngle(angle)
        head.setOffset(QPointF(0, -0.4 * size_mm))
    both_ways = QgsProperty.fromExpression('coalesce("both_ways", false)')
    heads[1].setDataDefinedProperty(QgsSymbolLayer.Property.PropertyLayerEnabled, both_ways)
    arrows = QgsMarkerLineSymbolLayer(True, _ARROW_EVERY_MM)
    arrows.setOffsetAlongLine(_ARROW_EVERY_MM / 4)
    arrows.setSubSymbol(symbols.stacked(*heads))
    line.appendSymbolLayer(arrows)
    return line


def style_crowded(layer: QgsVectorLayer) -> None:
    line = with_arrows(symbols.cased_line(PAPER, _CROWDED_MM), INK, 2.0)
    layer.setRenderer(symbols.rules([("", "", line)]))
    layer.setDisplayExpression('"trucks"')
    symbols.show_labels(layer, _truck_labels(_trucks_text(), "2", priority=4))


def _trucks_text() -> str:
    return '"trucks"'


def _truck_labels(text: str, lanes: str, priority: int) -> QgsPalLayerSettings:
    settings = symbols.label_settings(
        text,
        symbols.text_format(7.5, bold=True),
        placement="Line",
        priority=priority,
        is_expression=True,
    )
    beside = QgsProperty.fromExpression(f"{lanes} * {LANE_MM / 2} + 0.7")
    settings.dataDefinedProperties().setProperty(QgsPalLayerSettings.Property.LabelDistance, beside)
    settings.repeatDistance = 90
    settings.thinningSettings().setMinimumFeatureSize(14)
    return settings


def style_risky(layer: QgsVectorLayer, most_lanes: int) -> None:
    """A red barred band that shows on both sides of the tours drawn over it."""
    band_mm = 4.0
    line = symbols.cased_line(RED, band_mm)
    line.appendSymbolLayer(symbols.stroke(PAPER, band_mm, (0.35, 1.0)))
    lanes = f'if("truck_count" <= {most_lanes}, "truck_count", 2)'
    for part in line.symbolLayers():
        width = QgsProperty.fromExpression(f"{part.width()} + ({lanes} - 1) * {LANE_MM}")
        part.setDataDefinedProperty(QgsSymbolLayer.Property.PropertyStrokeWidth, width)
    layer.setRenderer(symbols.rules([("", "", line)]))
    layer.setDisplayExpression('"chance"')
    text = symbols.text_format(8, bold=True, colour=PAPER, halo="#8f3000")
    labels = symbols.label_settings("chance", text, placement="Line", distance_mm=3.5, priority=6)
    labels.lineSettings().setMergeLines(True)
    symbols.show_labels(layer, labels)


def style_all_paths(layer: QgsVectorLayer) -> None:
    """Faint, as every plan's paths together are no plan."""
    layer.setRenderer(QgsSingleSymbolRenderer(symbols.stacked(symbols.stroke(GREY, 0.3))))
