"""How the stress test is drawn. Whatever is red also differs in width or shape."""

from __future__ import annotations

from qgis.core import (
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)

from ...core.util.text import tr
from ..results.styles import symbols
from ..results.styles.symbols import BLUE, INK, ORANGE, PAPER, RED, SKY, YELLOW

_MOST_LABELLED = 60


def style_sections(layer: QgsVectorLayer) -> None:
    avoidable = 'NOT "no_way_round" AND '
    bands = [
        (tr("Under 5% of people depend on it"), '"people_pct" < 5', SKY, 0.35),
        (tr("5 to 25% depend on it"), '"people_pct" >= 5 AND "people_pct" < 25', SKY, 0.9),
        (tr("25% or more depend on it"), '"people_pct" >= 25', BLUE, 1.5),
    ]
    lines = [
        (text, avoidable + test, symbols.cased_line(colour, mm)) for text, test, colour, mm in bands
    ]
    layer.setRenderer(
        symbols.rules(
            [
                *lines,
                (tr("No way round"), '"no_way_round"', symbols.cased_line(RED, 2.0)),
                (tr("Bridge"), avoidable + '"bridge"', _midway(PAPER, 2.6)),
                (tr("Bridge with no way round"), '"no_way_round" AND "bridge"', _midway(RED, 4.4)),
            ]
        )
    )
    layer.setDisplayExpression("""concat("rank", '. ', "name")""")


def _midway(colour: str, size_mm: float) -> QgsLineSymbol:
    """A diamond halfway along, as most bridges are too short to see."""
    line = QgsMarkerLineSymbolLayer.create({"placement": "centralpoint", "rotate": "0"})
    line.setSubSymbol(symbols.marker("diamond", colour, size_mm))
    # Empty layers first: `rules` draws a line's lowest two under every road's core.
    return symbols.stacked(*(symbols.stroke("transparent", 0) for _ in range(symbols.CORE)), line)


def style_backups(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(symbols.cased_line(YELLOW, 0.8, dashed=True)))
    layer.setDisplayExpression('"label"')


def style_stretches(layer: QgsVectorLayer) -> None:
    layer.setRenderer(
        symbols.rules(
            (text, test, symbols.marker("equilateral_triangle", colour, size_mm))
            for text, test, colour, size_mm in (
                (tr("Has a backup route"), 'NOT "no_way_round"', YELLOW, 4.6),
                (tr("No way round"), '"no_way_round"', RED, 5.6),
            )
        )
    )
    layer.setDisplayExpression('"label"')
    # In a crowd, "no way round" must not lose its label to a neighbour's extra minutes.
    labels = [
        symbols.label_settings(
            f'if({test}, "label", NULL)', text, distance_mm=3, priority=rank, is_expression=True
        )
        for test, text, rank in (
            ('"no_way_round"', symbols.badge_format(RED, 8), 10),
            ('NOT "no_way_round"', symbols.text_format(bold=True), 7),
        )
    ]
    symbols.show_labels(layer, *labels)


def style_tanks(layer: QgsVectorLayer, chance_field: str, count: int) -> None:
    """By the chance of being cut off, if there is a field of it."""
    size_mm = 3.0 if count <= _MOST_LABELLED else 2.0
    if chance_field:
        bands = [
            (tr("Cut off under 10% of the time"), "{0} < 10", PAPER, 1.0),
            (tr("10 to 50%"), "{0} >= 10 AND {0} < 50", ORANGE, 1.2),
            (tr("50% or more"), "{0} >= 50", RED, 1.5),
        ]
        layer.setRenderer(
            symbols.rules(
                (text, test.format(chance_field), symbols.marker("circle", colour, size_mm * scale))
                for text, test, colour, scale in bands
            )
        )
    else:
        layer.setRenderer(QgsSingleSymbolRenderer(symbols.marker("circle", PAPER, size_mm)))
    layer.setDisplayExpression('"name"')
    numbers = symbols.label_settings("tank", symbols.badge_format(INK, 8), priority=6)
    if count > _MOST_LABELLED:
        numbers.scaleVisibility, numbers.minimumScale = True, 50_000
    symbols.show_labels(layer, numbers)
