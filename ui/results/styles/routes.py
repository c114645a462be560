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

from ....core.util.text import listed, tr
from . import symbols
from .symbols import CASING_MM, GREY, INK, PAPER, RED, TRUCK_COLOURS

#: More trucks than this side by side would hide the map, so they share one numbered line.
MOST_LANES = 4
_ARROW_EVERY_MM = 32.0
_LONGEST_LIST = 24  # characters
_MIDDLE_LAYERS = 2
_WARNING_PLATE = "#a82400"
#: Each round of the colours has its own pattern on the core: colour, share of the width, dashes.
_PATTERNS = (
    None,
    (INK, 1.0, (0.5, 2.0)),
    (PAPER, 1.0, (1.2, 2.2)),
    (INK, 0.3, ()),
    (INK, 1.0, (0.4, 0.5, 0.4, 2.8)),
    (PAPER, 0.35, ()),
    (INK, 1.0, (1.6, 2.4)),
)


def style_tours(layer: QgsVectorLayer, trucks: Sequence[int], fleet: int) -> None:
    """Each truck has a row in the legend, until the looks run out and trucks share one."""
    legend, width_mm = tr("Truck {number}"), _width_mm(fleet)
    alike: dict[int, list[int]] = {}
    for truck in trucks:
        alike.setdefault(truck % (len(TRUCK_COLOURS) * len(_PATTERNS)), []).append(truck)
    entries = []
    for members in alike.values():
        numbers = [str(truck) for truck in members]
        text = legend if len(members) == 1 else tr("Trucks {numbers}")
        entries.append(
            (
                text.format(number=numbers[0], numbers=listed(numbers, 4)),
                f'"truck" IN ({", ".join(numbers)})',
                truck_line(members[0], width_mm),
            )
        )
    layer.setRenderer(symbols.rules(entries, symbols.CORE + _MIDDLE_LAYERS))
    layer.setDisplayExpression(symbols.worded(legend, "{number}", "truck"))
    if fleet > 1:
        # The trucks of a road are named together, once.
        first = """"truck" = to_int(regexp_substr("trucks", '^([0-9]+)'))"""
        text = f'if("truck_count" <= {MOST_LANES} and {first}, {_trucks_text()}, NULL)'
        half_width_mm = f'"truck_count" * {(width_mm + CASING_MM) / 2}'
        symbols.show_labels(layer, _truck_labels(text, half_width_mm))


def truck_line(truck: int, width_mm: float = 1.1) -> QgsLineSymbol:
    """For a layer with the fields "lane" and "both_ways"."""
    colour = symbols.truck_colour(truck)
    line = symbols.cased_line(colour, width_mm)
    if pattern := _PATTERNS[(truck - 1) // len(TRUCK_COLOURS) % len(_PATTERNS)]:
        pattern_colour, share, dashes = pattern
        line.appendSymbolLayer(symbols.stroke(pattern_colour, share * width_mm, dashes))
    with_arrows(line, colour, 0.6 + 2 * width_mm)
    # In millimetres, so that lanes lie side by side at any scale.
    offset = QgsProperty.fromExpression(f'"lane" * {width_mm + CASING_MM}')
    for part in line.symbolLayers():
        part.setDataDefinedProperty(QgsSymbolLayer.Property.PropertyOffset, offset)
    # GEOS drops parts of a shifted line that comes near itself. There this one shows through.
    middle = (symbols.stroke(INK, width_mm + 2 * CASING_MM), symbols.stroke(colour, width_mm))
    shifted = QgsProperty.fromExpression('"lane" <> 0')
    for level, part in enumerate(middle):
        part.setDataDefinedProperty(QgsSymbolLayer.Property.PropertyLayerEnabled, shifted)
        line.insertSymbolLayer(level, part)
    return line


def style_crowded(layer: QgsVectorLayer) -> None:
    line = with_arrows(symbols.cased_line(PAPER, 1.5), INK, 1.5)
    layer.setRenderer(symbols.rules([("", "", line)]))
    layer.setDisplayExpression(_trucks_text())
    symbols.show_labels(layer, _truck_labels(_trucks_text(), "1"))


def style_risky(layer: QgsVectorLayer, truck_count: int) -> None:
    """A red barred band that shows on both sides of the tours drawn over it."""
    lane_mm = _width_mm(truck_count) + CASING_MM
    line = barred_band(lane_mm + 2.4)
    lanes = f'if("truck_count" <= {MOST_LANES}, "truck_count", 1.6)'
    for part in line.symbolLayers():
        width = QgsProperty.fromExpression(f"{part.width()} + ({lanes} - 1) * {lane_mm}")
        part.setDataDefinedProperty(QgsSymbolLayer.Property.PropertyStrokeWidth, width)
    layer.setRenderer(symbols.rules([("", "", line)]))
    layer.setDisplayExpression('"chance"')
    labels = symbols.label_settings(
        """'! ' || "chance\"""",
        symbols.badge_format(_WARNING_PLATE, 7.5, round_mm=0),
        distance_mm=3.2,
        priority=8,
        is_expression=True,
    )
    symbols.at_middle(labels)
    labels.obstacleSettings().setIsObstacle(False)
    show = QgsProperty.fromField("labelled")
    labels.dataDefinedProperties().setProperty(QgsPalLayerSettings.Property.Show, show)
    symbols.show_labels(layer, labels)


def barred_band(width_mm: float) -> QgsLineSymbol:
    band = symbols.cased_line(RED, width_mm)
    band.appendSymbolLayer(symbols.stroke(INK, width_mm, (0.45, 0.9)))
    return band


def style_all_paths(layer: QgsVectorLayer) -> None:
    """Faint, as every plan's paths together are no plan."""
    layer.setRenderer(QgsSingleSymbolRenderer(symbols.stacked(symbols.stroke(GREY, 0.3))))


def _width_mm(truck_count: int) -> float:
    return 1.1 if truck_count <= 3 else 0.8


def with_arrows(line: QgsLineSymbol, colour: str, size_mm: float) -> QgsLineSymbol:
    """Chevrons along a line: two back to back where its "both_ways" field is set."""
    heads = []
    for angle in (0, 180):
        for ink, width_mm in ((INK, 0.34 * size_mm), (colour, 0.17 * size_mm)):
            head = symbols.shape_layer("arrowhead", ink, size_mm, ink, width_mm)
            head.setAngle(angle)
            head.setOffset(QPointF(0.95 * size_mm, 0))
            if angle:
                both_ways = QgsProperty.fromField("both_ways")
                head.setDataDefinedProperty(QgsSymbolLayer.Property.PropertyLayerEnabled, both_ways)
            heads.append(head)
    arrows = QgsMarkerLineSymbolLayer(True, _ARROW_EVERY_MM)
    arrows.setOffsetAlongLine(_ARROW_EVERY_MM / 4)
    arrows.setSubSymbol(symbols.stacked(*heads))
    line.appendSymbolLayer(arrows)
    return line


def _trucks_text() -> str:
    one = symbols.worded(tr("Truck {number}"), "{number}", "trucks")
    several = symbols.worded(tr("Trucks {numbers}"), "{numbers}", "trucks")
    many = symbols.worded(tr("{count} trucks"), "{count}", "truck_count")
    fits = f'length("trucks") <= {_LONGEST_LIST}'
    return f'if("truck_count" = 1, {one}, if({fits}, {several}, {many}))'


def _truck_labels(text: str, half_width_mm: str) -> QgsPalLayerSettings:
    settings = symbols.label_settings(
        symbols.padded(text),
        symbols.text_format(7, bold=True),
        placement="Line",
        priority=3,
        is_expression=True,
    )
    beside = QgsProperty.fromExpression(f"{half_width_mm} + 1.2")
    settings.dataDefinedProperties().setProperty(QgsPalLayerSettings.Property.LabelDistance, beside)
    settings.repeatDistance = 120
    settings.obstacleSettings().setIsObstacle(False)
    settings.thinningSettings().setMinimumFeatureSize(18)
    return settings
