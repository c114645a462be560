"""The result file: every plan of a run, and all that is needed to reopen them anywhere."""

from __future__ import annotations

import sqlite3
import zlib
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path

from qgis.PyQt.QtCore import QDir

from ....core.model.result import Result
from ....core.reporting.highlights import suggested
from ....core.util.errors import InputError
from ....core.util.progress import Progress
from ....core.util.text import tr
from ..maps.plan_layers import plan_tables
from ..tables.result import result_tables
from ..tables.table import Table
from .archive import read_archive, write_archive
from .drafts import free_name
from .output import SavedUnderFreeName, spare_folder
from .stamp import FORMAT_VERSIONS, PLAN, RESULT, read_stamp, reading
from .store import write_tables


class SavedElsewhere(InputError):
    """The output could not be written, and the result is at `path` instead."""

    def __init__(self, cause: InputError, path: Path, result: Result) -> None:
        message = tr('{cause} Nothing is lost: the plans are saved in "{file}" instead.')
        super().__init__(message.format(cause=cause, file=path))
        self.path = path
        self.result = result


def write_result(result: Result, path: Path, progress: Progress | None = None) -> None:
    """Whole or not at all, on any thread. Raises SavedElsewhere sooner than lose the plans."""
    path, progress = Path(path), progress or Progress()
    tables = result_tables(result, progress.part(0, 0.2))
    progress.tick()
    tables += _suggested_tables(result)
    write = partial(
        write_tables,
        tables=tables,
        crs_wkt=result.crs_wkt,
        kind=RESULT,
        progress=progress.part(0.2, 0.7),
        add=partial(write_archive, result=result, progress=progress.part(0.7, 1)),
    )
    try:
        write(path)
    except SavedUnderFreeName as saved:
        raise SavedElsewhere(saved.cause, saved.path, result) from saved
    except InputError as cause:
        for fallback in _fallbacks(path):
            try:
                write(fallback)
            except InputError:
                continue
            raise SavedElsewhere(cause, fallback, result) from cause
        raise


def read_result(path: Path, progress: Progress | None = None) -> Result:
    """On any thread. The file is left untouched, and closed."""
    path, progress = Path(path), progress or Progress()
    if not path.is_file():
        message = tr('There is no file "{file}". Choose a GeoPackage that a run of plans wrote.')
        raise InputError(message.format(file=path))
    try:
        with reading(path) as database:
            stamp = read_stamp(database)
            refusal = _refusal(stamp)
            if not refusal:
                return read_archive(database, int(stamp["format_version"]), progress)
    except (sqlite3.Error, zlib.error, ValueError, LookupError, TypeError) as error:
        raise InputError(_unreadable(error).format(file=path)) from error
    raise InputError(refusal.format(file=path))


def _refusal(stamp: dict[str, str]) -> str:
    """Why a sound file is not for this release to read. Empty if it is."""
    if stamp.get("kind") == PLAN:
        return tr(
            '"{file}" holds only the map layers of one plan. Open the result that it came from, '
            'whose name is the start of this one, up to " - ".'
        )
    if stamp.get("kind") != RESULT:
        return _not_a_result()
    if int(stamp["format_version"]) > FORMAT_VERSIONS[RESULT]:
        return tr('"{file}" was written by a newer Relief Tours. Update the plugin to open it.')
    return ""


def _not_a_result() -> str:
    return tr(
        '"{file}" is not a Relief Tours result. Choose the GeoPackage that a run of plans wrote, '
        "not its inputs or layers exported from it."
    )


def _unreadable(error: Exception) -> str:
    if "not a database" in str(error):
        return _not_a_result()
    if "locked" in str(error) or "unable to open" in str(error):
        return tr(
            '"{file}" cannot be opened: it is in use, or you may not read it. Close other '
            "programs that use it, or open a copy."
        )
    return tr('"{file}" is damaged, perhaps by an unfinished copy. Copy it again, or plan again.')


def _suggested_tables(result: Result) -> list[Table]:
    """One plan ready for the map, for whoever opens the file without the plugin."""
    plan = suggested(result)
    title = tr("Suggested plan {number}: {layer}")
    return [
        replace(
            table,
            name=f"suggested_{table.name}",
            title=title.format(number=plan.number, layer=table.title),
        )
        for table in plan_tables(result, plan)
        if table.name != "not_served"
    ]


def _fallbacks(path: Path) -> Iterator[Path]:
    """Beside the output, where it will be looked for; then places that may be on other drives."""
    yield free_name(path)
    for folder in (spare_folder(), Path(QDir.tempPath())):
        yield free_name(folder / "rescued plans.gpkg")
