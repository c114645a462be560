"""How the places of a plan are drawn. Each kind has a shape of its own, not only a colour."""

from __future__ import annotations

import math

from qgis.core import (
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsSingleSymbolRenderer,
    QgsTextBackgroundSettings,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSizeF
from qgis.PyQt.QtGui import QColor

from ...core.text import duration, tr
from . import symbols
from .symbols import GREY, INK, PAPER, RED

#: Where the bands of walking time end, as shares of the walking limit. The fourth is beyond it.
WALK_BAND_SHARES = (0.25, 0.5, 1.0)
TANK_COLOUR = "#0b3c8c"
_WALK_COLOURS = (PAPER, "#c9b8e8", "#7a52b3")
#: Past this many, villages are plain dots: edges and names would cover the map.
_CROWD = 1500
_MOST_NAMED = 60


def style_depot(layer: QgsVectorLayer) -> None:
    symbol = symbols.marker("square", INK, 5.2)
    symbol.appendSymbolLayer(symbols.shape_layer("star", PAPER, 4.6, edge_mm=0))
    _draw(layer, symbol)
    text = symbols.text_format(9.5, bold=True)
    symbols.show_labels(layer, symbols.label_settings("name", text, distance_mm=4, priority=9))
    _keep_clear(layer)


def style_tanks(layer: QgsVectorLayer, count: int) -> None:
    _draw(layer, symbols.marker("circle", TANK_COLOUR, 3.0 if count <= _MOST_NAMED else 2.2))
    number = tank_badges("tank", TANK_COLOUR, 9 if count <= _MOST_NAMED else 7.5)
    if count > _MOST_NAMED:
        symbols.show_labels(layer, number)
    else:
        own_name = """if("name" = '#' || "site", NULL, "name")"""
        name = symbols.label_settings(own_name, distance_mm=2.4, priority=7, is_expression=True)
        symbols.show_labels(layer, number, name)


def tank_badges(field: str, colour: str, size_pt: float) -> QgsPalLayerSettings:
    """White on a dark plate beside the tank, so that close tanks all keep their numbers."""
    plate = QgsTextBackgroundSettings()
    plate.setEnabled(True)
    plate.setSize(QSizeF(0.9, 0.1))
    plate.setRadii(QSizeF(1.2, 1.2))
    plate.setFillColor(QColor(colour))
    plate.setStrokeColor(QColor(PAPER))
    plate.setStrokeWidth(0.3)
    text = symbols.text_format(size_pt, bold=True, colour=PAPER, halo="")
    text.setBackground(plate)
    settings = symbols.label_settings(field, text, distance_mm=2.0, priority=10)
    settings.zIndex = 1
    return settings


def style_villages(layer: QgsVectorLayer, limit_min: float, count: int) -> None:
    size_mm = _size_mm(count)
    short, middle, limit = (duration(share * limit_min) for share in WALK_BAND_SHARES)
    legends = [tr("Up to {time}").format(time=time) for time in (short, middle, limit)]
    legends.append(tr("Beyond the limit of {time}").format(time=limit))
    looks = [("circle", colour, size_mm) for colour in _WALK_COLOURS]
    looks.append(("equilateral_triangle", RED, 1.7 * size_mm))
    layer.setRenderer(
        symbols.rules(
            (legend, f'"walk_band" = {band}', _dot(*look, count))
            for band, (legend, look) in enumerate(zip(legends, looks), 1)
        )
    )
    layer.setDisplayExpression('"name"')
    if count <= _CROWD:
        # A village with a tank of its own is named by the tank.
        text = """if("name" = attribute('water_point'), NULL, "name")"""
        names = symbols.label_settings(
            text, symbols.text_format(7.5), distance_mm=size_mm, priority=1, is_expression=True
        )
        if count > _MOST_NAMED:
            names.scaleVisibility, names.minimumScale = True, 25_000
        symbols.show_labels(layer, names)


def style_not_served(layer: QgsVectorLayer, count: int) -> None:
    size_mm = 1.7 * _size_mm(count)
    symbol = symbols.marker("cross_fill", INK, size_mm)
    symbol.setAngle(45)
    _draw(layer, symbol)
    if count <= _MOST_NAMED:
        text = symbols.text_format(8, colour=PAPER, halo=INK)
        names = symbols.label_settings("name", text, distance_mm=size_mm / 2 + 0.5, priority=8)
        symbols.show_labels(layer, names)


def style_left_out(layer: QgsVectorLayer) -> None:
    _draw(layer, symbols.marker("diamond", GREY, 2.6))


def style_all_tanks(layer: QgsVectorLayer) -> None:
    """Faint, as every plan's tanks together are no plan."""
    _draw(layer, symbols.stacked(symbols.shape_layer("circle", GREY, 1.4, edge_mm=0.1)))


def _size_mm(count: int) -> float:
    """From 2.6 mm for a few places down to 0.7 mm for tens of thousands."""
    return round(min(2.6, max(0.7, 3.7 - 0.68 * math.log10(count + 1))), 2)


def _dot(shape: str, colour: str, size_mm: float, count: int) -> QgsMarkerSymbol:
    if count <= _CROWD:
        return symbols.marker(shape, colour, size_mm)
    return symbols.stacked(symbols.shape_layer(shape, colour, size_mm, edge_mm=0.08))


def _draw(layer: QgsVectorLayer, symbol: QgsMarkerSymbol) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    layer.setDisplayExpression('"name"')


def _keep_clear(layer: QgsVectorLayer) -> None:
    settings = layer.labeling().settings()
    settings.obstacleSettings().setFactor(2.0)
    layer.labeling().setSettings(settings)
