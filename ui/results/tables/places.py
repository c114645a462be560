"""A plan's places as tables: sources, tanks, villages, and those left out."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from functools import partial

import numpy as np

from ....core.model.area import label
from ....core.model.plan import Plan
from ....core.model.result import Result
from ....core.reporting.names import stop_name
from ....core.reporting.schedule import bladders
from ....core.reporting.unsupplied import Reason, unsupplied
from ....core.util.arrays import Array
from ....core.util.geodesy import metres_between, on_earth
from ....core.util.lines import Lines
from ....core.util.progress import Progress
from ....core.util.text import number_runs, tr, whole
from ..styles import points as point_styles
from .table import Column, Shapes, Table, columns_of

_POINTS_IN_A_ROW = 500
#: A village is drawn as lacking water once this share of its people do.
_LACKING_SHARE = 0.05


def depot_table(result: Result, plan: Plan | None = None) -> Table:
    """Every source and, given a plan, what that draws there."""
    rows = []
    for stop, source in enumerate(result.sources):
        yield_litres = source.yield_litres if math.isfinite(source.yield_litres) else None
        drawn = plan.litres_drawn(stop) if plan else None
        trucks = [truck.number for truck in plan.fleet if truck.source == stop] if plan else []
        use = _source_use(drawn, yield_litres, len(result.sources))
        rows.append(
            (stop_name(result, stop), source.source, yield_litres, drawn, number_runs(trucks), use)
        )
    columns = columns_of(
        rows,
        ("name", str, tr("Name")),
        ("source", int, tr("Source (id)")),
        ("yield_litres", float, tr("Yield a day (litres)")),
        ("litres", float, tr("Drawn a day (litres)")),
        ("trucks", str, tr("Trucks that load here")),
        ("use", str, tr("Use")),
    )
    title = tr("Water source") if len(rows) == 1 else tr("Water sources")
    shapes = Shapes.points([source.lonlat for source in result.sources])
    return Table("depot", title, columns, shapes, point_styles.style_depot)


def _source_use(drawn: float | None, yield_litres: float | None, sources: int) -> str:
    """For the map. Empty where there is neither a limit nor a choice."""
    if drawn is None or (yield_litres is None and sources == 1):
        return ""
    if drawn < 0.5:
        return tr("not used")
    if yield_litres is None:
        return tr("{litres} litres").format(litres=whole(drawn))
    return tr("{drawn} of {most} litres").format(drawn=whole(drawn), most=whole(yield_litres))


def tank_columns(result: Result, plans: Sequence[Plan], progress: Progress) -> list[Column]:
    """A row for each tank of each plan."""
    rows = []
    for done, plan in enumerate(plans):
        progress.tick(done / len(plans))
        stored = bladders(result, plan)
        for tank in plan.tanks:
            place = result.stops[tank.stop].site, stop_name(result, tank.stop)
            kit = stored[tank.number], tank.taps(result.settings)
            rows.append((tank.number, *place, tank.litres, tank.people, *kit))
    return columns_of(
        rows,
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
    served_by = [number_runs(trucks[tank.stop]) for tank in plan.tanks]
    shapes = Shapes.points([result.stops[tank.stop].lonlat for tank in plan.tanks])
    return Table(
        "tanks",
        tr("Tanks"),
        [
            *tank_columns(result, [plan], Progress()),
            Column("trucks", str, tr("Filled by trucks"), served_by),
        ],
        shapes,
        partial(point_styles.style_tanks, count=len(plan.tanks), span_m=_span_m(shapes)),
    )


def village_table(result: Result, plan: Plan) -> Table:
    shown = plan.village_stop >= 0
    villages, lack = result.villages, _Lack(result, plan)
    supplied = np.maximum(0, villages.people - lack.people).round(2)
    # A place that gets nothing fetches it nowhere.
    stop = np.where((supplied > 0) | (villages.people == 0), plan.village_stop, -1)[shown].tolist()
    numbers = {tank.stop: tank.number for tank in plan.tanks}
    names = {index: stop_name(result, index) for index in set(stop) - {-1}}
    reasons = ["", *(tr(reason.value) for reason in Reason)]
    columns = [
        Column("village", int, tr("Village (id)"), villages.ids[shown].tolist()),
        Column("name", str, tr("Name"), villages.names[shown]),
        Column("people", float, tr("People in need"), villages.people[shown].round(2)),
        Column("walk_min", float, tr("Walk to water (min)"), plan.village_walk_min[shown].round(1)),
        _walk_band(result, plan, shown),
        Column("tank", int, tr("Tank"), [numbers.get(index) for index in stop]),
        Column("water_point", str, tr("Fetches water at"), [names.get(at, "") for at in stop]),
        Column("supplied", float, tr("People supplied"), supplied[shown]),
        Column("unsupplied", float, tr("People left without water"), lack.people[shown].round(2)),
        Column("reason", str, tr("Why"), [reasons[code] for code in lack.reason[shown].tolist()]),
        Column("lack", int, tr("Why, as drawn on the map (0 is supplied)"), lack.drawn[shown]),
    ]
    return _villages(result, lack, columns, Shapes.points(villages.lonlat[shown]))


def village_multipoints(result: Result, plan: Plan) -> Table:
    """Looks like `village_table`, but has few rows of many points: quick to make at any size."""
    shown, lack = np.flatnonzero(plan.village_stop >= 0), _Lack(result, plan)
    bands, drawn = np.asarray(_walk_band(result, plan, shown).values), lack.drawn[shown]
    groups = [
        (band, code, members[start : start + _POINTS_IN_A_ROW])
        for band in np.unique(bands)
        for code in np.unique(drawn)
        for members in [shown[(bands == band) & (drawn == code)]]
        for start in range(0, len(members), _POINTS_IN_A_ROW)
    ]
    columns = columns_of(groups, ("walk_band", int, ""), ("lack", int, ""))
    points = Lines.of(result.villages.lonlat[members] for *_, members in groups)
    return _villages(result, lack, columns, Shapes("MultiPoint", points))


class _Lack:
    """[village] who is without water. Reasons count from 1, in the order of `Reason`."""

    def __init__(self, result: Result, plan: Plan) -> None:
        by_reason = np.array(list(unsupplied(result, plan).values()))
        self.people = by_reason.sum(axis=0)
        self.reason = np.where(self.people > 0, 1 + by_reason.argmax(axis=0), 0)
        self.drawn = np.where(self.people > _LACKING_SHARE * result.villages.people, self.reason, 0)
        codes = self.drawn[(plan.village_stop >= 0) & (self.drawn > 0)]
        self.count = len(codes)
        #: Of the reasons that are drawn: the code, and all the people whom it leaves out.
        self.totals = {
            reason: (code, float(by_reason[code - 1].sum()))
            for code, reason in enumerate(Reason, 1)
            if code in codes
        }


def _villages(result: Result, lack: _Lack, columns: Sequence[Column], shapes: Shapes) -> Table:
    style = partial(
        point_styles.style_villages,
        settings=result.settings,
        lacking=lack.totals,
        lacking_count=lack.count,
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
