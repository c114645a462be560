"""A plan's places as tables: depot, tanks, villages, and those left out."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from functools import partial

import numpy as np

from ....core.model.area import label
from ....core.model.plan import DEPOT, Plan, Tank
from ....core.model.result import Result
from ....core.reporting.figures import number_runs, stop_name
from ....core.util.arrays import Array
from ....core.util.geodesy import metres_between, on_earth
from ....core.util.lines import Lines
from ....core.util.text import tr
from ..styles import points as point_styles
from .table import Column, Shapes, Table, columns_of

_POINTS_IN_A_HEAP = 500


def depot_table(result: Result) -> Table:
    columns = [Column("name", str, tr("Name"), [stop_name(result, DEPOT)])]
    shapes = Shapes.points(result.stops[DEPOT].lonlat)
    return Table("depot", tr("Depot"), columns, shapes, point_styles.style_depot)


def tank_columns(result: Result, tanks: Sequence[tuple[int, Tank]]) -> list[Column]:
    """For tanks with their numbers on the map."""
    settings = result.settings
    places = [(stop.site, stop_name(result, index)) for index, stop in enumerate(result.stops)]
    return columns_of(
        [
            (number, *places[t.stop], t.litres, t.people, t.bladders(settings), t.taps(settings))
            for number, t in tanks
        ],
        ("tank", int, tr("Tank")),
        ("site", int, tr("Site (id)")),
        ("name", str, tr("Name")),
        ("litres", float, tr("Water a day (litres)")),
        ("people", float, tr("People")),
        ("bladders", int, tr("Bladders")),
        ("taps", int, tr("Taps")),
    )


def tank_table(result: Result, plan: Plan) -> Table:
    trucks = defaultdict(set)
    for trip in plan.trips:
        for leg in trip.legs:
            trucks[leg.stop].add(trip.truck)
    tanks = list(enumerate(plan.tanks, 1))
    served_by = [number_runs(trucks[tank.stop]) for _, tank in tanks]
    shapes = Shapes.points([result.stops[tank.stop].lonlat for _, tank in tanks])
    return Table(
        "tanks",
        tr("Tanks"),
        [*tank_columns(result, tanks), Column("trucks", str, tr("Filled by trucks"), served_by)],
        shapes,
        partial(point_styles.style_tanks, count=len(tanks), span_m=_span_m(shapes)),
    )


def village_table(result: Result, plan: Plan) -> Table:
    shown = plan.village_stop >= 0
    villages, stop = result.villages, plan.village_stop[shown].tolist()
    ids = villages.ids[shown].tolist()
    numbers = {tank.stop: number for number, tank in enumerate(plan.tanks, 1)}
    names = [stop_name(result, index) for index in range(len(result.stops))]
    walk_min = plan.village_walk_min[shown]
    columns = [
        Column("village", int, tr("Village (id)"), ids),
        Column("name", str, tr("Name"), villages.names[shown]),
        Column("people", float, tr("People in need"), villages.people[shown].round(2)),
        Column("walk_min", float, tr("Walk to water (min)"), walk_min.round(1)),
        _walk_band(result, plan, shown),
        Column("tank", int, tr("Tank"), [numbers.get(index) for index in stop]),
        Column("water_point", str, tr("Fetches water at"), [names[index] for index in stop]),
    ]
    shapes = Shapes.points(villages.lonlat[shown])
    return _villages(result, columns, shapes)


def village_heaps(result: Result, plan: Plan) -> Table:
    """Looks like `village_table`, but has few rows of many points: quick to make at any size."""
    served = np.flatnonzero(plan.village_stop >= 0)
    bands = _walk_band(result, plan, served)
    heaps = [
        (band, members[start : start + _POINTS_IN_A_HEAP])
        for band in np.unique(bands.values)
        for members in [served[bands.values == band]]
        for start in range(0, len(members), _POINTS_IN_A_HEAP)
    ]
    columns = [Column(bands.name, int, "", [band for band, _ in heaps])]
    points = Lines.of(result.villages.lonlat[members] for _, members in heaps)
    return _villages(result, columns, Shapes("MultiPoint", points))


def _villages(result: Result, columns: Sequence[Column], shapes: Shapes) -> Table:
    style = partial(
        point_styles.style_villages,
        limit_min=result.settings.walk_limit_min,
        count=len(shapes.vertices.lonlat),
        span_m=_span_m(shapes),
        any_empty=not result.villages.people.all(),
    )
    return Table("villages", tr("Villages by walk to water"), columns, shapes, style)


def _walk_band(result: Result, plan: Plan, villages: Array) -> Column:
    # Stored, not left to the style: a rounded walk could fall on the wrong side of the limit.
    edges = result.settings.walk_limit_min * np.array(point_styles.WALK_BAND_SHARES)
    band = 1 + np.searchsorted(edges, plan.village_walk_min[villages])
    alias = tr("Walk (1 is shortest, 4 beyond the limit, 0 no people)")
    return Column("walk_band", int, alias, np.where(result.villages.people[villages] > 0, band, 0))


def not_served_table(result: Result) -> Table:
    places = result.not_served
    columns = columns_of(
        [(place.id, label(place.name, place.id), place.people, place.reason) for place in places],
        ("village", int, tr("Village (id)")),
        ("name", str, tr("Name")),
        ("people", float, tr("People in need")),
        ("reason", str, tr("Why it is not served")),
    )
    shapes = Shapes.points([place.lonlat for place in places])
    style = partial(
        point_styles.style_not_served,
        count=len(places),
        span_m=_span_m(shapes),
        any_empty=not all(place.people for place in places),
    )
    return Table("not_served", tr("Not served"), columns, shapes, style)


def left_out_table(result: Result) -> Table:
    places = result.sites_left_out
    columns = columns_of(
        [(place.id, label(place.name, place.id), place.reason) for place in places],
        ("site", int, tr("Site (id)")),
        ("name", str, tr("Name")),
        ("reason", str, tr("Why it is left out")),
    )
    shapes = Shapes.points([place.lonlat for place in places])
    return Table(
        "sites_left_out", tr("Sites left out"), columns, shapes, point_styles.style_left_out
    )


def _span_m(shapes: Shapes) -> float:
    """Roughly how far the places spread, strays aside."""
    lonlat = shapes.vertices.lonlat[on_earth(shapes.vertices.lonlat)]
    if not len(lonlat):
        return 0.0
    return float(2 * np.percentile(metres_between(lonlat[len(lonlat) // 2], lonlat), 75))
