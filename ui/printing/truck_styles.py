"""How one truck's day is drawn: the same for every truck, and clear without colour."""

from __future__ import annotations

from collections.abc import Callable, Collection

from qgis.core import (
    QgsEditorWidgetSetup,
    QgsMarkerSymbol,
    QgsNullSymbolRenderer,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsTextBackgroundSettings,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSizeF, Qt

from ...core.util.text import tr
from ..results.styles import points as point_styles
from ..results.styles import symbols
from ..results.styles.routes import barred_band, with_arrows
from ..results.styles.symbols import BLUE, GREEN, INK, PAPER, RED, YELLOW, stroke

ROUTE, BACKUP, RISKY = "route", "backup", "risky"
#: A layout's map sets this variable to the truck that it shows, whatever the project's theme.
SHEET_TRUCK = "sheet_truck"
#: And this one to the number of the route that it shows. Rows of route 0 hold the whole day.
SHEET_ROUTE = "sheet_route"
#: A crowded map sets this one, to leave the sources' names to the map beside it.
UNNAMED_SOURCES = "unnamed_sources"
#: With gaps wide enough to show the route under a backup.
_DASHES_MM = (1.3, 1.1)
_DARK_RED = "#8f3000"
#: Up to this scale, 1:18,000, every street is named.
NAMES_M_PER_MM = 18
#: With more, a page of the PDF would be slow to open, so they are printed as an image.
_MOST_VECTOR_ROADS = 40_000


def show_truck(layer: QgsVectorLayer, truck: int) -> None:
    """Make the rules of a layer styled here draw this truck alone."""
    shown = f'"truck" = coalesce(@{SHEET_TRUCK}, {truck})'
    if "route" in layer.fields().names():
        shown += f' AND "route" = coalesce(@{SHEET_ROUTE}, 0)'
    for rule in layer.renderer().rootRule().children():
        rule.setFilterExpression(f"{shown} AND {rule.description()}")


def _draw(layer: QgsVectorLayer, renderer: QgsRuleBasedRenderer) -> None:
    for rule in renderer.rootRule().children():
        rule.setDescription(rule.filterExpression())
    layer.setRenderer(renderer)
    show_truck(layer, 1)


def style_ways(layer: QgsVectorLayer, kinds: Collection[str]) -> None:
    # In black and white, the route must be the boldest line.
    route = symbols.stacked(stroke(PAPER, 2.3), stroke(INK, 1.65), stroke(YELLOW, 0.75))
    backup = symbols.stacked(stroke(PAPER, 0.85, _DASHES_MM), stroke(BLUE, 0.55, _DASHES_MM))
    lines = {
        RISKY: (tr("Risky stretch"), barred_band(3.4)),
        ROUTE: (tr("Route"), with_arrows(route, YELLOW, 2.3)),
        # Over the route, not beside it: GEOS drops parts of a shifted line that turns back.
        BACKUP: (tr("Backup route"), backup),
    }
    renderer = symbols.rules(
        (legend, f"\"kind\" = '{kind}'", line)
        for kind, (legend, line) in lines.items()
        if kind in kinds
    )
    # Each kind keeps its own edge where it lies over another.
    for place, rule in enumerate(renderer.rootRule().children()):
        for level, part in enumerate(rule.symbol().symbolLayers()):
            part.setRenderingPass(10 * place + level)
    _draw(layer, renderer)
    layer.setDisplayExpression('"kind"')
    text = symbols.worded(tr("Backup {letter}"), "{letter}", "letter")
    labels = symbols.label_settings(
        symbols.padded(f"""if("kind" = '{BACKUP}', {text}, NULL)"""),
        symbols.text_format(7.5, bold=True),
        placement="Line",
        distance_mm=1.2,
        priority=6,
        is_expression=True,
    )
    labels.obstacleSettings().setFactor(0.1)  # or no street that is driven would keep its name
    symbols.show_labels(layer, labels)


def style_streets(layer: QgsVectorLayer) -> None:
    """Only names: those of a route's own streets, on a map too small to name them all."""
    layer.setRenderer(QgsNullSymbolRenderer())
    own = f'if("truck" = @{SHEET_TRUCK} AND "route" = @{SHEET_ROUTE}, "name", NULL)'
    names = symbols.label_settings(
        own, symbols.text_format(7), placement="Line", distance_mm=1.5, is_expression=True
    )
    names.obstacleSettings().setIsObstacle(False)
    symbols.show_labels(layer, names)


def style_landmarks(layer: QgsVectorLayer) -> None:
    dot = symbols.shape_layer("circle", PAPER, 1.3, edge_mm=0.2)
    view = f"concat(' ', @{SHEET_TRUCK}, '/', @{SHEET_ROUTE}, ' ')"
    layer.setRenderer(
        symbols.rules([("", f'strpos("named_on", {view}) = 0', symbols.stacked(dot))])
    )
    names = symbols.label_settings("name", symbols.text_format(7), distance_mm=1, priority=1)
    names.obstacleSettings().setIsObstacle(False)
    symbols.show_labels(layer, names)


def style_sources(layer: QgsVectorLayer) -> None:
    """The symbol is drawn again as the topmost label, as labels lie over every layer."""
    point_styles.style_depot(layer)
    plate = QgsTextBackgroundSettings()
    plate.setEnabled(True)
    plate.setType(QgsTextBackgroundSettings.ShapeType.ShapeMarkerSymbol)
    plate.setMarkerSymbol(layer.renderer().symbol().clone())
    plate.setSizeType(QgsTextBackgroundSettings.SizeType.SizeFixed)
    plate.setSize(QSizeF(1, 1) * layer.renderer().symbol().size())
    text = symbols.text_format(12, halo="")
    text.setBackground(plate)
    sign = symbols.label_settings(
        "lpad('', 5, char(160))", text, placement="OverPoint", priority=10, is_expression=True
    )
    # Not `displayAll`: at a map's edge or scale bar, that would draw a second symbol beside it.
    sign.zIndex = 10
    sign.obstacleSettings().setIsObstacle(False)
    name = symbols.label_settings(
        f'if(@{UNNAMED_SOURCES}, NULL, "name")',
        symbols.text_format(8.5, bold=True),
        distance_mm=3.8,
        is_expression=True,
    )
    name.priority, name.displayAll, name.autoWrapLength = 9, True, 14
    name.obstacleSettings().setIsObstacle(False)  # the sign keeps other labels off
    symbols.show_labels(layer, sign, name)


def clear_of_sources(
    layer: QgsVectorLayer, style: Callable[[QgsVectorLayer], None], tanks: Collection[int]
) -> None:
    """Style a layer of tanks, with these ones' labels beyond the edge of a source's symbol."""
    style(layer)
    near = f'"tank" IN ({", ".join(map(str, [0, *tanks]))})'
    labels = layer.labeling()
    for each in labels.subProviders():
        settings = QgsPalLayerSettings(labels.settings(each))
        distance = QgsProperty.fromExpression(f"if({near}, 4.3, {settings.dist})")
        key = QgsPalLayerSettings.Property.LabelDistance
        settings.dataDefinedProperties().setProperty(key, distance)
        labels.setSettings(settings, each)


def style_warnings(layer: QgsVectorLayer) -> None:
    sign = symbols.marker("diamond", RED, 4.4)  # a triangle already marks a long walk
    _draw(layer, symbols.rules([(tr("Hazard warning"), "TRUE", sign)]))
    layer.setDisplayExpression("""concat("letter", ': ', "road", ', ', "chance")""")
    plate = symbols.badge_format(_DARK_RED, 9, round_mm=0, margin_mm=0)
    letters = symbols.label_settings(
        symbols.padded('"letter"'), plate, placement="AroundPoint", priority=9, is_expression=True
    )
    letters.displayAll, letters.zIndex = True, 2
    symbols.show_labels(layer, letters)


def style_tanks(layer: QgsVectorLayer) -> None:
    point_styles.style_tanks(layer, count=1)
    dot = symbols.marker("circle", point_styles.TANK_COLOUR, 2.8)
    _draw(layer, symbols.rules([(tr("Tank, with its number"), "TRUE", dot)]))
    layer.setDisplayExpression("""concat("tank", ': ', "name")""")


def style_deliveries(layer: QgsVectorLayer) -> None:
    """The one layer that drivers edit."""

    def ring(colour: str, size_mm: float) -> QgsMarkerSymbol:
        return symbols.stacked(symbols.shape_layer("circle", colour, size_mm, edge_mm=0))

    done = 'coalesce("delivered", FALSE)'
    looks = [
        (tr("Delivered"), done, ring(GREEN, 2.4)),
        (tr("To do"), f"NOT {done}", ring(PAPER, 1.0)),
    ]
    _draw(layer, symbols.rules(looks))
    truck = symbols.worded(tr("Truck {number}"), "{number}", "truck")
    layer.setDisplayExpression(
        f"""concat(if({done}, '☑ ', '☐ '), "arrive", ' · ', {truck}, ' · ', "name")"""
    )
    fields, form = layer.fields(), layer.editFormConfig()
    for index, field in enumerate(fields):
        form.setReadOnly(index, field.name() not in ("delivered", "remark"))
    layer.setEditFormConfig(form)
    layer.setEditorWidgetSetup(fields.indexOf("delivered"), QgsEditorWidgetSetup("CheckBox", {}))


def style_trails(layer: QgsVectorLayer, count: int) -> None:
    """Thin, in a grey that shows on white paper and on dark imagery."""
    line = stroke("#8b919a", 0.2)
    line.setPenCapStyle(Qt.PenCapStyle.FlatCap)
    line.setPenJoinStyle(Qt.PenJoinStyle.BevelJoin)
    renderer = QgsSingleSymbolRenderer(symbols.stacked(line))
    renderer.setForceRasterRender(count > _MOST_VECTOR_ROADS)
    layer.setRenderer(renderer)


def style_roads(layer: QgsVectorLayer, count: int) -> None:
    style_trails(layer, count)
    layer.setDisplayExpression('"name"')
    text = symbols.text_format(6.5)
    names = symbols.label_settings("name", text, placement="Line", distance_mm=1.5, priority=1)
    names.lineSettings().setMergeLines(True)
    names.obstacleSettings().setFactor(0.1)  # in a town, every label crosses some street
    names.scaleVisibility, names.minimumScale = True, 1000 * NAMES_M_PER_MM + 100
    symbols.show_labels(layer, names)
