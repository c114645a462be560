"""Files for the layers that go into a project. They outlast the run, and are never replaced."""

from __future__ import annotations

import hashlib
import sqlite3
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

import numpy as np
from qgis.core import QgsProcessingUtils, QgsProject

from ....core.util.errors import InputError
from ..tables.table import Table
from .drafts import numbered_names
from .output import spare_folder
from .stamp import PLAN, read_stamp, reading
from .store import write_tables

T = TypeVar("T")


def is_temporary(folder: Path) -> bool:
    """Whether it lies in Processing's folder, which ends with QGIS."""
    return folder.is_relative_to(Path(QgsProcessingUtils.tempFolder()).resolve())


def lasting_folders(project: QgsProject, result_path: Path) -> list[Path]:
    """Where the layers may go, best first."""
    folders = [result_path.resolve().parent]
    if project.homePath():  # so that they are copied along with it
        folders.insert(0, Path(project.homePath()))
    return [*(folder for folder in folders if not is_temporary(folder)), spare_folder()]


def in_first_folder(folders: Sequence[Path], write: Callable[[Path], T]) -> T:
    """What `write` gives for the first folder that it does not refuse, or the first refusal."""
    refusals = []
    for folder in folders:
        try:
            return write(folder)
        except InputError as refusal:
            refusals.append(refusal)
    raise refusals[0]


def lasting_file(
    project: QgsProject, tables: Sequence[Table], crs_wkt: str, name: str, result_path: Path
) -> Path:
    """A GeoPackage that holds just these tables, found or written."""
    fingerprint = fingerprint_of(tables, crs_wkt)

    def find_or_write(folder: Path) -> Path:
        names = numbered_names(folder / name)
        file = next(f for f in names if not f.exists() or _stamped_fingerprint(f) == fingerprint)
        if not file.exists():
            write_tables(file, tables, crs_wkt, PLAN, stamp={"fingerprint": fingerprint})
        return file

    return in_first_folder(lasting_folders(project, result_path), find_or_write)


def fingerprint_of(tables: Sequence[Table], crs_wkt: str) -> str:
    digest = hashlib.sha256(crs_wkt.encode())
    for table in tables:
        digest.update(ascii(table.title).encode())
        for column in table.columns:
            numeric = isinstance(column.values, np.ndarray) and column.kind is not str
            data = np.asarray(column.values).tobytes() if numeric else None
            digest.update(data or ascii(column.plain_values()).encode())
        if table.shapes:
            digest.update(table.shapes.vertices.lonlat.tobytes())
    return digest.hexdigest()


def _stamped_fingerprint(file: Path) -> str | None:
    with suppress(sqlite3.Error), reading(file) as database:
        return read_stamp(database).get("fingerprint")
    return None
