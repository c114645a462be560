"""The tanks to install, keep and remove, as a layer."""

from __future__ import annotations

from functools import partial

from qgis.core import QgsMarkerSymbol, QgsVectorLayer

from ....core.model.plan import Plan
from ....core.model.result import Result
from ....core.reporting.changes import Action, tank_changes
from ....core.util.text import tr
from ..styles import symbols
from ..styles.symbols import INK, PAPER, RED
from .table import Shapes, Table, columns_of

_INSTALL_COLOUR = "#2fd06f"
_REMOVE_PLATE = "#a82400"
_GOING = (Action.REMOVE, Action.CUT_OFF)


def change_table(result: Result, plan: Plan) -> Table:
    """Empty without a previous plan. It goes under the tanks, which have their own numbers."""
    changes = tank_changes(result, plan)
    columns = columns_of(
        [(c.number, tr(c.action.value), c.name, c.action.name.lower()) for c in changes],
        ("tank", int, tr("Tank")),
        ("action", str, tr("Action")),
        ("name", str, tr("Name")),
        ("change", str, tr("Action (code)")),
    )
    shapes = Shapes.points([change.lonlat for change in changes])
    style = partial(_style, actions={change.action for change in changes})
    return Table("tank_changes", tr("Tanks to install, keep and remove"), columns, shapes, style)


def _style(layer: QgsVectorLayer, actions: set[Action]) -> None:
    layer.setRenderer(
        symbols.rules(
            (tr(action.value), f""""change" = '{action.name.lower()}'""", _symbol(action))
            for action in Action
            if action in actions
        )
    )
    layer.setDisplayExpression('"name"')
    going = ", ".join(f"'{action.name.lower()}'" for action in _GOING)
    text = symbols.padded(symbols.worded(tr("Remove {number}"), "{number}", "tank"))
    labels = symbols.label_settings(
        f'if("change" IN ({going}), {text}, NULL)',
        symbols.badge_format(_REMOVE_PLATE, 7.5, margin_mm=0),
        placement="AroundPoint",
        distance_mm=2.8,
        priority=9,
        is_expression=True,
    )
    labels.zIndex = 3  # above a source's name, which shows even where there is no room
    symbols.show_labels(layer, labels)


def _symbol(action: Action) -> QgsMarkerSymbol:
    if action is Action.INSTALL:
        return symbols.marker("circle", _INSTALL_COLOUR, 6.2)
    if action is Action.KEEP:
        # Open, or it would hide the mark that says why a place under it lacks water.
        return symbols.stacked(symbols.shape_layer("circle", "transparent", 3.6, INK, 0.25))
    symbol = symbols.marker("circle", RED if action is Action.REMOVE else INK, 4.2)
    symbol.appendSymbolLayer(symbols.shape_layer("cross2", PAPER, 2.0, PAPER, 0.55))
    return symbol
