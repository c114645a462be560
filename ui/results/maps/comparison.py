"""Two plans on one map: what they share is grey, and what differs has its plan's colour."""

from __future__ import annotations

from functools import partial

from qgis.core import QgsVectorLayer

from ....core.model.plan import Plan
from ....core.model.result import Result
from ....core.reporting.figures import plan_title
from ....core.reporting.names import stop_name
from ....core.util.lines import Lines
from ....core.util.text import tr
from ..styles import symbols
from ..styles.symbols import GREY, ORANGE, SKY
from ..tables.places import depot_table
from ..tables.stretches import stretches
from ..tables.table import Column, Shapes, Table

FIRST, SECOND, BOTH = 1, 2, 3
COLOURS = {BOTH: GREY, FIRST: SKY, SECOND: ORANGE}
#: The second cue: the second plan's roads are dashed, and its tanks are diamonds.
SHAPES = {BOTH: "circle", FIRST: "square", SECOND: "diamond"}
_TANK_MM = {BOTH: 2.4, FIRST: 3.4, SECOND: 4.6}
_MOST_NAMED = 20


def legends(first: Plan, second: Plan) -> dict[int, str]:
    only = tr("{plan} only")
    return {
        BOTH: tr("Both plans"),
        FIRST: only.format(plan=plan_title(first)),
        SECOND: only.format(plan=plan_title(second)),
    }


def comparison_tables(result: Result, first: Plan, second: Plan) -> list[Table]:
    """From the top down."""
    plans, names = {FIRST: first, SECOND: second}, legends(first, second)
    stops: dict[int, int] = {}
    for side, plan in plans.items():
        for tank in plan.tanks:
            stops[tank.stop] = stops.get(tank.stop, 0) | side
    roads = stretches(
        result,
        [(side, leg.path) for side, p in plans.items() for trip in p.trips for leg in trip.legs],
    )
    differing = sum(side != BOTH for side in stops.values())
    tanks = Table(
        "tanks",
        tr("Tanks"),
        [
            Column("side", int, "", list(stops.values())),
            Column("name", str, "", [stop_name(result, s) * (stops[s] != BOTH) for s in stops]),
        ],
        Shapes.points([result.stops[stop].lonlat for stop in stops]),
        partial(_style_tanks, names=names, named=differing <= _MOST_NAMED),
    )
    driven = Table(
        "roads",
        tr("Roads driven"),
        [Column("side", int, "", [sum(road.ways) for road in roads])],
        Shapes.lines(Lines.of(road.lonlat for road in roads)),
        partial(_style_roads, names=names),
    )
    return [depot_table(result), tanks, driven]


def _style_tanks(layer: QgsVectorLayer, names: dict[int, str], named: bool) -> None:
    layer.setRenderer(
        symbols.rules(
            (name, f'"side" = {side}', symbols.marker(SHAPES[side], COLOURS[side], _TANK_MM[side]))
            for side, name in names.items()
        )
    )
    if named:
        symbols.show_labels(layer, symbols.label_settings("name", distance_mm=2.8))


def _style_roads(layer: QgsVectorLayer, names: dict[int, str]) -> None:
    layer.setRenderer(
        symbols.rules(
            (
                name,
                f'"side" = {side}',
                symbols.cased_line(COLOURS[side], 0.6 if side == BOTH else 1.3, side == SECOND),
            )
            for side, name in names.items()
        )
    )
