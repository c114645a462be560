"""The dispatcher's pages: the plan's figures and map, its trucks, and what it assumes."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import zip_longest

from qgis.core import (
    QgsExpressionContextUtils,
    QgsLayoutItemMap,
    QgsMapLayer,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF

from ...core.reporting.changes import changes_text
from ...core.reporting.figures import key_figures
from ...core.reporting.headline import first_line
from ...core.reporting.schedule import clock
from ...core.util.progress import Progress
from ...core.util.text import duration, number_runs, percent, tr, whole
from .. import translation
from ..layers.roles import Shape
from ..layers.shapes import shape_of
from ..results.tables.closed_roads import CLOSED_ROADS
from . import wording
from .booklet import CREDIT_LINE_MM, Booklet
from .briefing import Briefing
from .maps import add_map, make_legend, mark_close_up, metres_per_mm_for
from .pages import Pages
from .source_sheet import sources_table
from .tables import PrintedColumn, PrintedRow, PrintedTable, TableStyle, centred, numbers
from .truck_styles import UNNAMED_SOURCES
from .truck_tables import BY_TRUCK, PRINT_ONLY, ROADS
from .without_water import people_without_water

_LEAST_MAP_MM = 90
#: The trucks get a map beside the people's if it is at this many times the scale.
_CLOSE_UP_FROM = 1.7
#: Or if the area is so tall that they lose no more than this by it.
_MOST_SHRINKING = 1.15
_CAPTION_MM = 5
_PEOPLE_LAYERS = ("not_served", "villages")
#: With more, line patterns repeat, and the numbers along the roads tell trucks apart.
_MOST_TRUCKS_IN_LEGEND = 42


def overview(booklet: Booklet, progress: Progress) -> Pages:
    briefing = booklet.briefing
    result, plan = briefing.result, briefing.plan
    pages = booklet.start(tr("Water deliveries"), progress)
    lead = " ".join([first_line(result, plan), changes_text(result, plan)]).strip()
    pages.table(PrintedTable.of_text([lead], size_pt=10.5), gap_mm=1.5)
    pages.table(PrintedTable.of_text(wording.alerts(briefing), look=TableStyle.ALERT))
    pages.table(_in_pairs(_figures(briefing), size_pt=8.5), gap_mm=1.5)
    warnings = [*wording.data_warnings(briefing), *wording.font_warnings(briefing)]
    if warnings:
        read = tr('Read "Warnings about the data" before you use this plan.')
        pages.table(PrintedTable.of_text([read]), gap_mm=1)
    _map(pages, booklet)

    pages.new_page()
    star = tr("* A default of the program, not a standard. Check it against local conditions.")
    none = tr("The layers name no source. Add one under Layer Properties > Metadata > Rights.")
    credits = booklet.credits(booklet.background) or [none]
    pages.sections(
        (tr("Trucks"), _fleet(briefing)),
        (tr("Sources"), sources_table(briefing)),
        (tr("Warnings about the data"), PrintedTable.of_text(warnings, 8.5, TableStyle.LINED)),
        (tr("Assumptions"), _in_pairs(wording.settings_used(briefing), size_pt=8)),
        ("", PrintedTable.of_text([star, *wording.assumptions(briefing)], 8.5)),
        (
            tr("Data credits"),
            PrintedTable.of_text([*credits, *filter(None, [translation.notice()])], 8.5),
        ),
    )
    return pages


def _figures(briefing: Briefing) -> list[tuple[str, str]]:
    result, plan = briefing.result, briefing.plan
    figures = {key: (each.label, each.text(plan)) for key, each in key_figures(result).items()}
    figures["unsupplied"] = (figures["unsupplied"][0], whole(people_without_water(result, plan)))
    km = result.km(plan.trips)
    figures["km"] = (tr("Distance, all trucks"), wording.kilometres(km))
    figures["fuel"] = (wording.fuel_heading(briefing), wording.fuel(briefing, km))
    return list(figures.values())


def _in_pairs(facts: Sequence[tuple[str, str]], size_pt: float) -> PrintedTable:
    """Labels and values, down the left half of the page and then the right."""
    half = (len(facts) + 1) // 2
    rows = zip_longest(facts[:half], facts[half:], fillvalue=("", ""))
    pair = [PrintedColumn(stretch=1), numbers("", bold=True)]
    cells = [PrintedRow([*left, "", *right]) for left, right in rows]
    return PrintedTable([*pair, PrintedColumn(), *pair], cells, TableStyle.TIGHT, size_pt)


def _map(pages: Pages, booklet: Booklet) -> None:
    briefing = booklet.briefing
    names = [name for name in booklet.layers if name not in (*BY_TRUCK, *PRINT_ONLY)]
    names.remove(ROADS)
    own_lines = any(shape_of(layer) is Shape.LINE for layer in booklet.background)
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

    def draw(box: QRectF, shown: QgsRectangle, names: Iterable[str]) -> QgsLayoutItemMap:
        plain = booklet.under(metres_per_mm_for(shown, box.size()))
        under = booklet.background if own_lines else plain
        return add_map(pages, box, [*booklet.named(*names), *under], booklet.crs, shown)

    everyone, driven = booklet.whole_plan(), booklet.around(briefing.driven())
    halves = _side_by_side(box, everyone, driven) if briefing.shifts else None
    if halves is None:
        draw(box, everyone, names)
    else:
        for half, caption in zip(halves, (tr("Who gets water"), tr("Where the trucks go"))):
            pages.label(caption, QRectF(half.left(), box.top(), half.width(), _CAPTION_MM), 9, True)
        people = draw(halves[0], everyone, ["depot", CLOSED_ROADS, *_PEOPLE_LAYERS])
        trucks = draw(halves[1], driven, [name for name in names if name not in _PEOPLE_LAYERS])
        if people.scale() >= _CLOSE_UP_FROM * trucks.scale():
            mark_close_up(people, trucks)
        else:
            QgsExpressionContextUtils.setLayoutItemVariable(trucks, UNNAMED_SOURCES, True)
    for legend, height_mm in legends:
        pages.add(legend, pages.take(height_mm, gap_mm=0))
    booklet.credit_line(pages, booklet.background)


def _side_by_side(
    box: QRectF, everyone: QgsRectangle, driven: QgsRectangle
) -> tuple[QRectF, QRectF] | None:
    """Places for a map of the people and one of the trucks, unless one map shows them better."""

    def split(share: float) -> tuple[QRectF, QRectF]:
        left_mm = share * box.width()
        return (
            box.adjusted(0, _CAPTION_MM, left_mm - box.width() - 1, 0),
            box.adjusted(left_mm, _CAPTION_MM, 0, 0),
        )

    scale = metres_per_mm_for(everyone, box.size())
    if scale >= _CLOSE_UP_FROM * metres_per_mm_for(driven, split(0.4)[1].size()):
        return split(0.4)
    is_tall = metres_per_mm_for(driven, split(0.45)[1].size()) <= _MOST_SHRINKING * scale
    return split(0.45) if is_tall else None


def _classed(background: Sequence[QgsMapLayer]) -> list[QgsVectorLayer]:
    """The first of the user's layers whose colours mean something, such as roads by hazard."""
    drawn = [lay for lay in background if isinstance(lay, QgsVectorLayer) and lay.renderer()]
    return [lay for lay in drawn if 2 <= len(lay.renderer().legendSymbolItems()) <= 8][:2]


def _fleet(briefing: Briefing) -> PrintedTable:
    result = briefing.result
    columns = [
        centred(tr("Truck"), bold=True),
        numbers(tr("Load")),
        PrintedColumn(tr("Source"), stretch=1),
        *map(numbers, (tr("Trips"), tr("Litres"), tr("Driving"), "km", tr("Fuel (l)"))),
        centred(tr("Start")),
        centred(tr("Finish")),
        numbers(tr("Worst road")),
        PrintedColumn(tr("Tanks"), stretch=1),
    ]
    rows = []
    for shift in briefing.shifts:
        truck, km = briefing.trucks[shift.truck], briefing.km(shift.calls)
        worst = max(result.paths[call.path].hazard for call in shift.calls)
        cells = [
            str(shift.truck),
            whole(truck.litres),
            briefing.place(truck.source),
            whole(len(shift.trips)),
            wording.litres(shift.litres),
            duration(shift.drive_min),
            whole(km),
            whole(result.fuel_litres(km)),
            clock(shift.start_min),
            clock(shift.end_min),
            percent(worst) if result.has_hazard else tr("unknown"),
            number_runs({call.tank for call in shift.deliveries}),
        ]
        rows.append(PrintedRow(cells))
    return PrintedTable(columns, rows, size_pt=8.5)
