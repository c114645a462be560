"""The officer's pages: the overview, and the list of tanks."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import zip_longest

from qgis.core import QgsMapLayer, QgsVectorLayer

from ...core.model.area import label
from ...core.model.plan import DEPOT
from ...core.reporting.figures import key_figures, number_runs, percent
from ...core.reporting.schedule import clock
from ...core.util.progress import Progress
from ...core.util.text import duration, tr, whole
from .. import translation
from ..layers.inputs import Shape
from ..layers.shapes import shape_of
from . import wording
from .booklet import CREDIT_LINE_MM, Booklet
from .briefing import Briefing
from .maps import add_map, make_legend
from .pages import Pages
from .tables import Column, Look, Row, Table, centred, numbers
from .truck_tables import BY_TRUCK, ROADS

#: A population grid can leave thousands of cells unserved, which nobody reads on paper.
MOST_NOT_SERVED = 200
_LEAST_MAP_MM = 90
#: With more, line patterns repeat, and the numbers along the roads tell trucks apart.
_MOST_TRUCKS_IN_LEGEND = 42


def overview(booklet: Booklet, progress: Progress) -> Pages:
    briefing = booklet.briefing
    pages = booklet.start(tr("Water deliveries"), progress)
    pages.table(Table.of_text(wording.alerts(briefing), look=Look.ALERT))
    pages.table(_in_pairs(_figures(briefing)))
    warnings = wording.data_warnings(briefing)
    if warnings:
        pages.table(Table.of_text([tr('Read "Warnings about the data" before you use this plan.')]))
    _map(pages, booklet)

    pages.new_page()
    if warnings:
        pages.section(tr("Warnings about the data"), Table.of_text(warnings))
    pages.section(tr("Assumptions"), _in_pairs(wording.settings_used(briefing), size_pt=8))
    star = tr("* A default of the program, not a standard. Check it against local conditions.")
    pages.table(Table.of_text([star, *wording.assumptions(briefing)], 8.5))
    none = tr("The layers name no source. Add one under Layer Properties > Metadata > Rights.")
    sources = [*(booklet.credits or [none]), *filter(None, [translation.notice()])]
    pages.section(tr("Data credits"), Table.of_text(sources, 8.5))
    if briefing.shifts:
        pages.section(tr("Trucks"), _fleet(briefing))
    return pages


def _figures(briefing: Briefing) -> list[tuple[str, str]]:
    result, plan = briefing.result, briefing.plan
    figures = [(figure.label, figure.text(plan)) for figure in key_figures(result).values()]
    return [*figures, (tr("People supplied, at any distance"), whole(result.people_served))]


def _in_pairs(facts: Sequence[tuple[str, str]], size_pt: float = 9) -> Table:
    """Labels and values, down the left half of the page and then the right."""
    half = (len(facts) + 1) // 2
    rows = zip_longest(facts[:half], facts[half:], fillvalue=("", ""))
    pair = [Column(stretch=1), numbers("", bold=True)]
    cells = [Row([*left, "", *right]) for left, right in rows]
    return Table([*pair, Column(), *pair], cells, Look.LINED, size_pt)


def _map(pages: Pages, booklet: Booklet) -> None:
    briefing = booklet.briefing
    names = [name for name in booklet.layers if name not in BY_TRUCK]
    if any(shape_of(layer) is Shape.LINE for layer in booklet.background):
        names.remove(ROADS)
    lines = [booklet.named(*(name for name in names if name not in ("tours", "villages")))]
    if len(briefing.shifts) <= _MOST_TRUCKS_IN_LEGEND:
        lines.append(booklet.named("tours"))
    legends = [make_legend(pages, layers) for layers in lines if layers]
    legends += [
        make_legend(pages, [layer], titled=True)
        for layer in [*booklet.named("villages"), *_classed(booklet.background)]
    ]
    below_mm = sum(height_mm for _, height_mm in legends) + CREDIT_LINE_MM + 2
    box = pages.take(max(pages.room_mm - below_mm, _LEAST_MAP_MM), gap_mm=1)
    shown = booklet.whole_plan()
    add_map(pages, box, [*booklet.named(*names), *booklet.background], booklet.crs, shown)
    for legend, height_mm in legends:
        pages.add(legend, pages.take(height_mm, gap_mm=0))
    booklet.credit_line(pages)


def _classed(background: Sequence[QgsMapLayer]) -> list[QgsVectorLayer]:
    """The first of the user's layers whose colours mean something, such as roads by hazard."""
    drawn = [lay for lay in background if isinstance(lay, QgsVectorLayer) and lay.renderer()]
    return [lay for lay in drawn if 2 <= len(lay.renderer().legendSymbolItems()) <= 8][:2]


def _fleet(briefing: Briefing) -> Table:
    result = briefing.result
    columns = [
        centred(tr("Truck"), bold=True),
        numbers(tr("Trips")),
        numbers(tr("Litres")),
        numbers(tr("Driving")),
        centred(tr("Start")),
        centred(tr("Finish")),
        numbers(tr("Worst road")),
        Column(tr("Tanks"), stretch=1),
        Column(tr("Driver"), stretch=1),
    ]
    rows = []
    for shift in briefing.shifts:
        worst = max(result.paths[call.path].hazard for call in shift.calls)
        cells = [
            str(shift.truck),
            whole(len(shift.trips)),
            wording.litres(shift.litres),
            duration(shift.drive_min),
            clock(shift.start_min),
            clock(shift.end_min),
            percent(worst) if result.has_hazard else tr("unknown"),
            number_runs({call.tank for call in shift.deliveries}),
            "",
        ]
        rows.append(Row(cells))
    return Table(columns, rows)


def tank_list(booklet: Booklet, progress: Progress) -> Pages:
    pages = booklet.start(tr("Tank list"), progress)
    briefing = booklet.briefing
    settings = briefing.result.settings
    basis = tr(
        "Litres are for one day. A bladder holds {litres} litres. People per tap: at most {people}."
    ).format(litres=whole(settings.tank_litres), people=whole(settings.people_per_tap))
    pages.table(Table.of_text([basis]), gap_mm=1)
    pages.table(_tanks(briefing))
    if briefing.result.not_served:
        pages.section(tr("Not served"), _not_served(briefing))
    _tank_map(pages, booklet)
    return pages


def _tank_map(pages: Pages, booklet: Booklet) -> None:
    """With no tours or villages, so that there is room for the tanks' numbers."""
    briefing = booklet.briefing
    if pages.room_mm < _LEAST_MAP_MM + 3 * len(briefing.plan.tanks):
        pages.new_page()
    pages.heading(tr("Where the tanks stand"))
    box = pages.take(pages.room_mm - CREDIT_LINE_MM - 1, gap_mm=0.5)
    stops = [DEPOT, *(tank.stop for tank in briefing.plan.tanks)]
    shown = booklet.around([briefing.result.stops[stop].lonlat for stop in stops])
    layers = [*booklet.named("depot", "tanks"), *booklet.plain_background]
    add_map(pages, box, layers, booklet.crs, shown)
    booklet.credit_line(pages)


def _tanks(briefing: Briefing) -> Table:
    result, trucks = briefing.result, briefing.trucks_at()
    columns = [
        centred(tr("Tank"), bold=True),
        Column(tr("Place"), stretch=3),
        Column(tr("Latitude, longitude")),
        *map(numbers, (tr("People"), tr("Litres"), tr("Bladders"), tr("Taps"))),
        centred(tr("Trucks"), stretch=1.6),
    ]
    amounts = [
        (tank.people, tank.litres, tank.bladders(result.settings), tank.taps(result.settings))
        for tank in briefing.plan.tanks
    ]
    rows = [
        Row(
            [
                str(number),
                briefing.place(tank.stop),
                wording.position(result.stops[tank.stop].lonlat),
                *map(whole, amounts[number - 1]),
                number_runs(trucks[number]),
            ]
        )
        for number, tank in enumerate(briefing.plan.tanks, 1)
    ]
    totals = [whole(sum(column)) for column in zip(*amounts)]
    return Table(columns, [*rows, Row(["", tr("Total"), "", *totals, ""], shaded=True, bold=True)])


def _not_served(briefing: Briefing) -> Table:
    columns = [
        Column(tr("Place"), stretch=2),
        Column(tr("Latitude, longitude")),
        numbers(tr("People")),
        Column(tr("Why it is not served"), stretch=3),
    ]
    places = sorted(briefing.result.not_served, key=lambda place: -place.people)
    rows = [
        Row([label(p.name, p.id), wording.position(p.lonlat), whole(p.people), p.reason])
        for p in places[:MOST_NOT_SERVED]
    ]
    if rest := places[MOST_NOT_SERVED:]:
        more = tr("Further places, all listed in the spreadsheet: {count}")
        people = whole(sum(place.people for place in rest))
        rows.append(Row([more.format(count=whole(len(rest))), "", people, ""], bold=True))
    return Table(columns, rows)
