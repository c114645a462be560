"""How one truck's day is drawn: the same for every truck, and clear without colour."""

from __future__ import annotations

from qgis.core import (
    QgsEditorWidgetSetup,
    QgsExpression,
    QgsMarkerSymbol,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)

from ...core.text import tr
from ..results import point_styles, symbols
from ..results.route_styles import with_arrows
from ..results.symbols import GREEN, INK, PAPER, RED, SKY, YELLOW

ROUTE, BACKUP, RISKY = "route", "backup", "risky"
#: A layout's map sets this variable to the truck that it shows, whatever the project's theme.
SHEET_TRUCK = "sheet_truck"
_DARK_RED = "#8f3000"
_NAMES_FROM_SCALE = 40_000


def show_truck(layer: QgsVectorLayer, truck: int) -> None:
    """Make the rules of a layer styled here draw this truck alone."""
    for rule in layer.renderer().rootRule().children():
        rule.setFilterExpression(
            f'"truck" = coalesce(@{SHEET_TRUCK}, {truck}) AND {rule.description()}'
        )


def _draw(layer: QgsVectorLayer, renderer: QgsRuleBasedRenderer) -> None:
    for rule in renderer.rootRule().children():
        rule.setDescription(rule.filterExpression())
    layer.setRenderer(renderer)
    show_truck(layer, 1)


def style_ways(layer: QgsVectorLayer) -> None:
    band = symbols.cased_line(RED, 4.0)
    band.appendSymbolLayer(symbols.stroke(INK, 4.0, (0.45, 0.9)))
    lines = {
        RISKY: (tr("Risky stretch"), band),
        BACKUP: (tr("Backup route"), symbols.cased_line(SKY, 0.7, dashed=True)),
        ROUTE: (tr("Route"), with_arrows(symbols.cased_line(YELLOW, 1.2), YELLOW, 2.4)),
    }
    renderer = symbols.rules(
        (legend, f"\"kind\" = '{kind}'", line) for kind, (legend, line) in lines.items()
    )
    # Each kind keeps its own edge where it lies over another.
    for place, rule in enumerate(renderer.rootRule().children()):
        for level, part in enumerate(rule.symbol().symbolLayers()):
            part.setRenderingPass(10 * place + level)
    _draw(layer, renderer)
    layer.setDisplayExpression('"kind"')
    text = f"if(\"kind\" = '{BACKUP}', {_quoted(tr('Backup {letter}'))}, NULL)"
    labels = symbols.label_settings(
        f"""replace({text}, '{{letter}}', "letter")""",
        symbols.text_format(7.5, bold=True),
        placement="Line",
        distance_mm=1.2,
        priority=6,
        is_expression=True,
    )
    symbols.show_labels(layer, labels)


def _quoted(text: str) -> str:
    return QgsExpression.quotedString(text)


def style_warnings(layer: QgsVectorLayer) -> None:
    sign = symbols.marker("equilateral_triangle", RED, 5.0)
    _draw(layer, symbols.rules([(tr("Hazard warning"), "TRUE", sign)]))
    layer.setDisplayExpression("""concat("letter", ': ', "road", ', ', "chance")""")
    plate = symbols.badge_format(_DARK_RED, 9, round_mm=0)
    letters = symbols.label_settings("letter", plate, distance_mm=2.8, priority=9)
    letters.displayAll = True
    symbols.show_labels(layer, letters)


def style_tanks(layer: QgsVectorLayer) -> None:
    point_styles.style_tanks(layer, count=1)
    dot = symbols.marker("circle", point_styles.TANK_COLOUR, 3.6)
    _draw(layer, symbols.rules([(tr("Tank, with its number"), "TRUE", dot)]))
    layer.setDisplayExpression("""concat("tank", ': ', "name")""")


def style_deliveries(layer: QgsVectorLayer) -> None:
    """The one layer that drivers edit."""

    def ring(colour: str, size_mm: float) -> QgsMarkerSymbol:
        return symbols.stacked(symbols.shape_layer("circle", colour, size_mm, edge_mm=0))

    done = 'coalesce("delivered", FALSE)'
    looks = [
        (tr("Delivered"), done, ring(GREEN, 2.8)),
        (tr("To do"), f"NOT {done}", ring(PAPER, 1.4)),
    ]
    _draw(layer, symbols.rules(looks))
    layer.setDisplayExpression(
        f"""concat(if({done}, '☑ ', '☐ '), "arrive", ' · ', {_quoted(tr("Truck"))}, ' ', "truck","""
        """ ' · ', "name")"""
    )
    fields, form = layer.fields(), layer.editFormConfig()
    for index, field in enumerate(fields):
        form.setReadOnly(index, field.name() not in ("delivered", "remark"))
    layer.setEditFormConfig(form)
    layer.setEditorWidgetSetup(fields.indexOf("delivered"), QgsEditorWidgetSetup("CheckBox", {}))


def style_roads(layer: QgsVectorLayer) -> None:
    """Thin, with a pale edge for dark imagery."""
    edge, core = symbols.stroke("#80ffffff", 0.42), symbols.stroke("#6b7078", 0.16)
    core.setRenderingPass(1)
    renderer = QgsSingleSymbolRenderer(symbols.stacked(edge, core))
    renderer.setUsingSymbolLevels(True)
    # A town's streets as vectors on each of 40 sheets would make a PDF too large to open.
    renderer.setForceRasterRender(True)
    layer.setRenderer(renderer)
    layer.setDisplayExpression('"name"')
    text = symbols.text_format(6.5)
    names = symbols.label_settings("name", text, placement="Line", distance_mm=1.2, priority=0)
    names.lineSettings().setMergeLines(True)
    names.scaleVisibility, names.minimumScale = True, _NAMES_FROM_SCALE
    symbols.show_labels(layer, names)
