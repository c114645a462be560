"""How the places of a plan are drawn. Each kind has a shape of its own, not only a colour."""

from __future__ import annotations

import math
from collections.abc import Mapping

from qgis.core import (
    QgsExpression,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsSingleSymbolRenderer,
    QgsTextFormat,
    QgsVectorLayer,
)

from ....core.model.settings import Settings
from ....core.reporting.unsupplied import Reason, reason_text
from ....core.util.text import duration, tr
from . import symbols
from .symbols import GREY, INK, ORANGE, PAPER, PINK, YELLOW

#: Where the bands of walking time end, as shares of the walking limit. The fourth is beyond it.
WALK_BAND_SHARES = (0.25, 0.5, 1.0)
TANK_COLOUR = "#0b3c8c"
#: All lighter than the red beyond them, to keep their order in grey.
_WALK_COLOURS = (PAPER, "#ddd0f5", "#b195e6")
_BEYOND_COLOUR = "#cc3d00"
_LACK_TEXT_COLOUR = "#a82400"
_LACKING = {
    Reason.TOO_FAR: ("equilateral_triangle", _BEYOND_COLOUR),
    Reason.SITE_FULL: ("diamond", ORANGE),
    Reason.TRUCKS: ("square", YELLOW),
    Reason.WATER: ("pentagon", PINK),
}
#: Past this many, villages are plain dots: rims would cover the map.
CROWD = 1500
_MOST_NAMED = 20
_NAME_WIDTH = 22  # letters
_MAP_WIDTH_M = 0.2
_STREET_SCALE = 5000


def style_depot(layer: QgsVectorLayer) -> None:
    symbol = symbols.marker("square", INK, 5.0)
    symbol.appendSymbolLayer(symbols.shape_layer("star", PAPER, 4.6, edge_mm=0))
    _draw(layer, symbol)
    text = symbols.text_format(8.5, bold=True)
    name = symbols.label_settings("name", text, distance_mm=4, priority=10)
    name.displayAll, name.zIndex = True, 2
    name.obstacleSettings().setFactor(2)  # the most, so that tanks' numbers keep off the star
    # Apart from the name, so that it gives way to tanks rather than hiding them.
    use = _names('"use"', symbols.text_format(7.5), 1, 0, distance_mm=4, priority=6)
    _place(use, "BR,R,B")
    symbols.show_labels(layer, name, use)


def style_tanks(layer: QgsVectorLayer, count: int, span_m: float = 0.0) -> None:
    """A few numbers always show. Many give way to each other, and to the sources' names."""
    few = count <= _MOST_NAMED
    _draw(layer, symbols.marker("circle", TANK_COLOUR, 2.6 if few else 2.1))
    number = tank_badges("tank", TANK_COLOUR, 8.5 if few else 7)
    number.displayAll = few
    if not few:
        number.dist, number.priority = 1.4, 8  # a crowd of them would bury the sources' names
    # Below a priority of 5, markers can leave a name no place at all, and QGIS 3.22 then draws
    # the first number twice.
    names = _names('"name"', symbols.text_format(8), count, span_m, distance_mm=2.6, priority=5)
    names.autoWrapLength = _NAME_WIDTH
    symbols.show_labels(layer, number, names)


def tank_badges(field: str, colour: str, size_pt: float) -> QgsPalLayerSettings:
    """On a plate beside the marker, so that close markers all keep their numbers."""
    # Or 21 under the edge of another plate would read as 1.
    padded = symbols.padded(QgsExpression.quotedColumnRef(field))
    text = symbols.badge_format(colour, size_pt, margin_mm=0)
    badges = symbols.label_settings(
        padded, text, placement="AroundPoint", distance_mm=1.7, priority=10, is_expression=True
    )
    badges.zIndex = 1
    return badges


def style_villages(
    layer: QgsVectorLayer,
    settings: Settings,
    lacking: Mapping[Reason, tuple[int, float]],
    lacking_count: int,
    count: int,
    span_m: float,
    any_empty: bool,
) -> None:
    """By their walk or, if they lack water, by why: `lacking` has each reason's code and people."""
    size_mm = _size_mm(count)
    alarm_mm = 1.1 + 1.3 * size_mm if count <= CROWD else 1.8 * size_mm
    times = [_walk(share * settings.walk_limit_min) for share in WALK_BAND_SHARES]
    legends = [tr("Up to {time}").format(time=time) for time in times]
    dots = [_dot("circle", colour, size_mm, count) for colour in _WALK_COLOURS]
    if settings.supply_beyond_limit:
        legends.append(tr("Beyond the limit of {time}").format(time=times[-1]))
        dots.append(_dot(*_LACKING[Reason.TOO_FAR], alarm_mm, count))
    entries = [
        (legend, f'"walk_band" = {band} AND "lack" = 0', dot)
        for band, (legend, dot) in enumerate(zip(legends, dots), 1)
    ]
    for reason, (code, people) in lacking.items():
        legend = tr("No water: {people_and_why}").format(people_and_why=reason_text(reason, people))
        # The others may lie under their own tank, and must show around it.
        mm = alarm_mm if reason is Reason.TOO_FAR else _short_mm(alarm_mm, lacking_count)
        entries.append((legend, f'"lack" = {code}', _dot(*_LACKING[reason], mm, count)))
    if any_empty:
        entries.insert(0, _empty_places('"walk_band" = 0', size_mm))
    layer.setRenderer(symbols.rules(entries))
    if "name" in layer.fields().names():
        layer.setDisplayExpression('"name"')
        # A village with a tank of its own is named by the tank.
        name, text = 'if("name" = "water_point", NULL, "name")', symbols.text_format(7.5)
        names = _names(name, text, count, span_m, distance_mm=size_mm, priority=1)
        symbols.show_labels(layer, names, _lack_labels(lacking_count, span_m))


def _short_mm(alarm_mm: float, count: int) -> float:
    return 5.4 if count <= _MOST_NAMED else 4.2 if count <= 3 * _MOST_NAMED else 0.75 * alarm_mm


def _lack_labels(count: int, span_m: float) -> QgsPalLayerSettings:
    sentence = QgsExpression.quotedString(tr("{people} without water"))
    # Thousands are set apart by a space, as everywhere else, whatever the locale.
    people = r"""regexp_replace(to_string(to_int("unsupplied")), '\\B(?=(\\d{3})+$)', char(160))"""
    text = f"""if("lack" > 0, replace({sentence}, '{{people}}', {people}), NULL)"""
    look = symbols.text_format(7.5, bold=True, colour=_LACK_TEXT_COLOUR)
    labels = _names(text, look, count, span_m, distance_mm=3, priority=6)
    _place(labels, "T,B,TL,BL,BR")
    return labels


def style_not_served(layer: QgsVectorLayer, count: int, span_m: float, any_empty: bool) -> None:
    size_mm = 1.6 * _size_mm(count)
    symbol = symbols.marker("cross_fill", INK, size_mm)
    symbol.setAngle(45)
    if any_empty:
        peopled = (tr("People not served"), '"people" > 0', symbol)
        layer.setRenderer(symbols.rules([_empty_places('"people" = 0', size_mm / 1.6), peopled]))
        layer.setDisplayExpression('"name"')
    else:
        _draw(layer, symbol)
    why = 'if("people" > 0, concat("name", char(10), "reason"), NULL)'
    plate = symbols.badge_format(INK, 6.5, round_mm=0)
    # Weighted, as one of these labels is as large as several names.
    names = _names(why, plate, 4 * count, span_m, distance_mm=size_mm / 2 + 1.2, priority=7)
    names.autoWrapLength = 24
    names.obstacleSettings().setIsObstacle(True)
    symbols.show_labels(layer, names)


def style_left_out(layer: QgsVectorLayer) -> None:
    _draw(layer, symbols.marker("diamond", GREY, 2.6))


def style_all_tanks(layer: QgsVectorLayer) -> None:
    """Faint, as every plan's tanks together are no plan."""
    _draw(layer, symbols.stacked(symbols.shape_layer("circle", GREY, 1.4, edge_mm=0.1)))


def _size_mm(count: int) -> float:
    """From 2.6 mm for a few places down to 0.7 mm for tens of thousands."""
    return round(min(2.6, max(0.7, 3.5 - 0.8 * math.log10(count + 1))), 2)


def _dot(shape: str, colour: str, size_mm: float, count: int) -> QgsMarkerSymbol:
    if count <= CROWD:
        return symbols.marker(shape, colour, size_mm)
    return symbols.stacked(symbols.shape_layer(shape, colour, size_mm, edge_mm=0.08))


def _empty_places(condition: str, size_mm: float) -> tuple[str, str, QgsMarkerSymbol]:
    """Faint, as a long walk that nobody makes is no cause for alarm."""
    dot = symbols.stacked(symbols.shape_layer("circle", GREY, 0.55 * size_mm, edge_mm=0.08))
    return tr("No people recorded"), condition, dot


def _draw(layer: QgsVectorLayer, symbol: QgsMarkerSymbol) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    layer.setDisplayExpression('"name"')


def _place(labels: QgsPalLayerSettings, sides: str) -> None:
    """The sides of a point to try, in order, by QGIS's codes."""
    order = QgsPalLayerSettings.Property.PredefinedPositionOrder
    labels.dataDefinedProperties().setProperty(order, QgsProperty.fromValue(sides))


def _walk(minutes: float) -> str:
    return duration(minutes) if minutes == round(minutes) else f"{round(minutes, 1):g} min"


def _names(
    expression: str,
    text: QgsTextFormat,
    count: int,
    span_m: float,
    *,
    distance_mm: float,
    priority: int,
) -> QgsPalLayerSettings:
    """Labels that appear once the map is zoomed in to a dozen or two of these places."""
    names = symbols.label_settings(
        expression, text, distance_mm=distance_mm, priority=priority, is_expression=True
    )
    names.obstacleSettings().setIsObstacle(False)
    _place(names, "BR,BL,B,R,L")  # below, as a tank's number goes above
    if count > _MOST_NAMED:
        scale = 0.7 * span_m / _MAP_WIDTH_M * math.sqrt(_MOST_NAMED / count)
        names.scaleVisibility, names.minimumScale = True, max(round(scale), _STREET_SCALE)
    return names
