"""Makes a field pack. It runs on the main thread, to which layouts and layers belong."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path

from qgis.core import QgsMapLayer, QgsProject, QgsRectangle
from qgis.PyQt import sip

from ...core.model.plan import Plan
from ...core.model.result import Result
from ...core.reporting.figures import plan_title
from ...core.reporting.schedule import parse_clock
from ...core.util.progress import Progress
from ...core.util.text import listed, tr
from ..layers.origin import file_of
from ..own_layers import is_ours
from ..results.files.drafts import stem_of
from ..results.files.folders import check_folder, whole_folder
from ..results.files.lasting import lasting_file
from ..results.files.output import SavedUnderFreeName
from ..results.files.stamp import PLAN
from ..results.files.store import open_table, write_tables
from ..results.maps.groups import add_group
from ..results.tables.table import Table
from . import background as backgrounds
from .booklet import Booklet
from .briefing import Briefing
from .gps import write_gpx, write_kml
from .imagery import clip_all
from .layouts import hand_over, make_layouts, write_pdf
from .offline import maps_of, write_project
from .options import Options
from .spreadsheet import write_spreadsheet
from .truck_tables import ROAD_TRAILS, ROADS, pack_tables
from .wording import font_warnings

PDF, PROJECT, LAYERS = "field-pack.pdf", "field-pack.qgz", "field-pack.gpkg"
SPREADSHEET, KML, GPX_FOLDER = "schedule.xlsx", "plan.kml", "gpx"


@dataclass(frozen=True, eq=False)
class Pack:
    """A pack that has been written."""

    folder: Path
    #: What was left out of it, and why.
    remarks: list[str]
    #: Its own project and layers are closed; the rest is what its layouts were made from.
    booklet: Booklet
    tables: list[Table]


def make_pack(
    result: Result,
    plan: Plan,
    result_path: Path,
    folder: Path,
    options: Options,
    background: Sequence[QgsMapLayer],
    progress: Progress,
) -> Pack:
    """Whole or not at all. The background is the user's layers, from the top down."""
    start_min = parse_clock(options.start)
    local = [layer for layer in background if backgrounds.is_local(layer)]
    remarks = _online_remark([layer for layer in background if layer not in local])
    check_folder(folder, [result_path, *filter(None, map(file_of, local))])
    stage = progress.stage(tr("Finding directions and backup routes"), 0, 0.07)
    briefing = Briefing.of(result, plan, start_min, stage, options.phone)
    remarks += font_warnings(briefing)
    progress.tick()
    tables = pack_tables(briefing)
    progress.tick()
    try:
        with whole_folder(folder) as draft:
            stage = progress.stage(tr("Writing the schedule and GPS files"), 0.07, 0.1)
            _write_files(briefing, draft, stage)
            stage = progress.stage(tr("Writing the layers"), 0.1, 0.13)
            write_tables(draft / LAYERS, tables, result.crs_wkt, PLAN, stage)
            with _own_project() as project:
                layers = {table.name: open_table(draft / LAYERS, table) for table in tables}
                project.addMapLayers(list(layers.values()), False)
                for name in (ROADS, ROAD_TRAILS):
                    progress.tick()
                    layers[name].dataProvider().createSpatialIndex()
                progress.tick()
                made = datetime.now().strftime("%Y-%m-%d %H:%M")
                bare = Booklet(
                    briefing, project, layers, [], options.paper, stem_of(result_path), made
                )
                booklet = _with_background(bare, local)
                clipped = local if options.clip_imagery else None
                remarks += _write_pages(booklet, clipped, draft, progress)
            _leave_wal_mode(draft / LAYERS)
            progress.tick(1)
    except SavedUnderFreeName as diverted:
        if not diverted.path.is_dir():  # one of the draft's files, and gone with it
            raise diverted.cause from diverted
        folder = diverted.path
        remarks.append(str(diverted))
    return Pack(folder, remarks, booklet, tables)


def _with_background(booklet: Booklet, layers: Sequence[QgsMapLayer]) -> Booklet:
    """With those of the user's layers that its maps can show."""
    area = booklet.whole_plan()
    area.grow(max(area.width(), area.height()) / 2)
    near = [lay for lay in layers if backgrounds.lies_in(lay, area, booklet.crs, booklet.project)]
    return replace(booklet, background=[backgrounds.faded(layer) for layer in near])


def _write_pages(
    booklet: Booklet, to_clip: Sequence[QgsMapLayer] | None, folder: Path, progress: Progress
) -> list[str]:
    """The PDF and the offline project. Gives remarks on imagery that could not be copied."""
    layouts = make_layouts(booklet, progress.stage(tr("Laying out the pages"), 0.13, 0.3))
    write_pdf(layouts, folder / PDF, progress.stage(tr("Printing the PDF"), 0.3, 0.85))
    imagery: list[QgsMapLayer] = []
    missed: list[str] = []
    if to_clip is not None:
        area = QgsRectangle()
        for item in maps_of(layouts):
            area.combineExtentWith(item.extent())
        stage = progress.stage(tr("Clipping imagery"), 0.85, 0.92)
        imagery, missed = clip_all(to_clip, area, booklet.crs, booklet.project, folder, stage)
    stage = progress.stage(tr("Writing the offline project"), 0.92, 1)
    write_project(booklet, layouts, imagery, folder / PROJECT, stage)
    return missed


def _leave_wal_mode(geopackage: Path) -> None:
    """QGIS switches to it, and such a file does not open from a read-only stick or share."""
    # If another program holds it even after SQLite's wait, the pack is still worth having.
    with suppress(sqlite3.OperationalError), closing(sqlite3.connect(geopackage)) as database:
        database.execute("PRAGMA journal_mode = DELETE")


@contextmanager
def _own_project() -> Iterator[QgsProject]:
    project = QgsProject()
    try:
        yield project
    finally:
        # At once, and not when Python gets round to it: Windows moves no folder with open files.
        sip.delete(project)


def _online_remark(layers: Sequence[QgsMapLayer]) -> list[str]:
    message = tr(
        "Left out, as Relief Tours never uses the network: {names}. To print an online map, "
        "save its area as a file and add that to the project."
    )
    return [message.format(names=listed([layer.name() for layer in layers]))] if layers else []


def _write_files(briefing: Briefing, folder: Path, progress: Progress) -> None:
    write_spreadsheet(briefing, folder / SPREADSHEET, progress)
    progress.tick()
    write_kml(briefing, folder / KML)
    (folder / GPX_FOLDER).mkdir()
    for done, shift in enumerate(briefing.shifts):
        progress.tick(done / len(briefing.shifts))
        write_gpx(briefing, shift, folder / GPX_FOLDER / f"truck-{shift.truck:02d}.gpx")


def add_layouts(pack: Pack, project: QgsProject, result_path: Path, progress: Progress) -> None:
    """Put the pack's layouts in the user's project, all of them or none.

    Their layers get a file of their own, as the pack's folder will be moved or replaced.
    """
    briefing = pack.booklet.briefing
    title = tr("{plan} (print layers)").format(plan=plan_title(briefing.plan))
    name = f"{stem_of(result_path)} - {title}.gpkg"
    file = lasting_file(project, pack.tables, briefing.result.crs_wkt, name, result_path)
    earlier = {layer.source(): layer for layer in project.mapLayers().values() if layer.isValid()}
    opened = {table.name: open_table(file, table) for table in pack.tables}
    layers = {name: earlier.get(layer.source(), layer) for name, layer in opened.items()}
    ours = {(lay.source(), lay.name()): lay for lay in project.mapLayers().values() if is_ours(lay)}
    under = [ours.get((layer.source(), layer.name()), layer) for layer in pack.booklet.background]
    booklet = replace(pack.booklet, project=project, layers=layers, background=under)
    layouts = make_layouts(booklet, progress)

    new = [layer for layer in layers.values() if layer.source() not in earlier]
    pale = [layer for layer in under if is_ours(layer) and not project.mapLayer(layer.id())]
    if new or pale:
        group = add_group(project, f"{title} – {stem_of(result_path)}", new, shown=False)
        for layer in project.addMapLayers(pale, False):
            group.addLayer(layer)
    hand_over(layouts, project)
