"""Writes tables to a GeoPackage, with their aliases and default styles.

QGIS lays out the empty tables. SQLite then takes the rows directly, many times faster.
"""

from __future__ import annotations

import sqlite3
import struct
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import closing
from itertools import count, islice
from pathlib import Path

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsMapLayer,
    QgsReadWriteContext,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt.QtXml import QDomDocument

from ....core.util.errors import InputError
from ....core.util.progress import Progress
from ....core.util.text import tr
from ...crs import crs_of
from ..tables.table import Column, Shapes, Table, empty_layer
from .output import atomic_write, check_output
from .stamp import now, write_stamp

_ROWS_AT_ONCE = 2000
_GEOMETRY = "geom"
# SQLite words the statement itself, so that it also does the quoting.
_INSERT_FOR_TABLE = """
    SELECT printf('INSERT INTO "%w" VALUES (%s)', :table, group_concat('?'))
    FROM pragma_table_info(:table)
"""


def write_tables(
    path: Path,
    tables: Sequence[Table],
    crs_wkt: str,
    kind: str,
    progress: Progress | None = None,
    *,
    stamp: Mapping[str, str] | None = None,
    add: Callable[[sqlite3.Connection], None] | None = None,
) -> None:
    """Whole or not at all, on any thread. It replaces only a GeoPackage of ours of this `kind`.

    `stamp` adds entries to the file's stamp, and `add` may write more before the file is closed.
    """
    check_output(path, kind=kind)
    crs, progress = crs_of(crs_wkt), progress or Progress()
    progress.tick()
    tables = [*tables, _styles(tables, crs)]
    # QGIS would add ".gpkg" to a name that ends otherwise.
    with atomic_write(path, lambda: check_output(path, kind=kind), "draft.gpkg") as draft:
        for done, table in enumerate(tables):
            progress.tick(0.1 * done / len(tables))
            _lay_out(draft, table, crs)
        with closing(sqlite3.connect(draft)) as database:
            # A draft needs no journal: if anything fails, it is thrown away.
            database.execute("PRAGMA journal_mode = OFF")
            database.execute("PRAGMA synchronous = OFF")
            _check_laid_out(database, tables)
            ends = 0.1 + 0.9 * np.cumsum([_size(t) for t in tables]) / sum(map(_size, tables))
            for table, start, end in zip(tables, [0.1, *ends], ends):
                _fill(database, table, crs, progress.part(float(start), float(end)))
            if add:
                add(database)
            write_stamp(database, kind, stamp)
            database.commit()
        progress.tick()


def open_table(path: Path, table: Table) -> QgsVectorLayer:
    """A table that `write_tables` wrote, as a layer in its stored style."""
    layer = QgsVectorLayer(f"{path}|layername={table.name}", table.title, "ogr")
    if not layer.isValid():
        message = tr('QGIS cannot open "{table}" in "{file}". Write it again under another name.')
        raise InputError(message.format(table=table.name, file=path))
    return layer


def _size(table: Table) -> int:
    return 1 + len(table) + (len(table.shapes.vertices.lonlat) // 20 if table.shapes else 0)


def _lay_out(path: Path, table: Table, crs: QgsCoordinateReferenceSystem) -> None:
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "GPKG"
    options.layerName = table.name
    # The triggers of a spatial index call functions that only GDAL has.
    options.layerOptions = [
        "SPATIAL_INDEX=NO",
        f"GEOMETRY_NAME={_GEOMETRY}",
        f"DESCRIPTION={table.title}",
    ]
    # Nor is a count of rows kept, by a trigger that would double the time of writing.
    options.datasourceOptions = ["ADD_GPKG_OGR_CONTENTS=NO"]
    if path.exists():
        actions = QgsVectorFileWriter.ActionOnExistingFile
        options.actionOnExistingFile = actions.CreateOrOverwriteLayer
    writer = QgsVectorFileWriter.create(
        str(path),
        table.fields(),
        table.geometry_type,
        crs if table.shapes else QgsCoordinateReferenceSystem(),
        QgsCoordinateTransformContext(),
        options,
    )
    fault = writer.errorMessage()
    del writer  # which closes the file
    if fault:
        raise OSError(fault)


def _check_laid_out(database: sqlite3.Connection, tables: Sequence[Table]) -> None:
    """GDAL makes a table as it closes the file, when QGIS no longer passes on what goes wrong."""
    made = {name for (name,) in database.execute("SELECT table_name FROM gpkg_contents")}
    spatial = {name for (name,) in database.execute("SELECT table_name FROM gpkg_geometry_columns")}
    if any(t.name not in made or (t.shapes and t.name not in spatial) for t in tables):
        raise OSError(tr("a table could not be made"))


def _fill(
    database: sqlite3.Connection,
    table: Table,
    crs: QgsCoordinateReferenceSystem,
    progress: Progress,
) -> None:
    values = [column.plain_values() for column in table.columns]
    if table.shapes and len(table):
        blobs = _geometries(database, table.name, table.shapes, crs, progress.part(0, 0.5))
        rows = zip(count(1), blobs, *values)
    else:
        rows = zip(count(1), *values)
    (insert,) = database.execute(_INSERT_FOR_TABLE, {"table": table.name}).fetchone()
    for done in range(0, len(table), _ROWS_AT_ONCE):
        database.executemany(insert, islice(rows, _ROWS_AT_ONCE))
        progress.tick(0.5 + 0.5 * done / len(table))


def _geometries(
    database: sqlite3.Connection,
    name: str,
    shapes: Shapes,
    crs: QgsCoordinateReferenceSystem,
    progress: Progress,
) -> Iterator[bytes | None]:
    """Record the table's extent, and give its shapes in GeoPackage's binary form."""
    xy = shapes.coordinates(crs, progress)
    starts = shapes.vertices.offsets[:-1]
    least, most = np.minimum.reduceat(xy, starts), np.maximum.reduceat(xy, starts)
    drawable = np.isfinite(least).all(axis=1)
    if drawable.any():
        database.execute(
            "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ? "
            "WHERE table_name = ?",
            [*least[drawable].min(axis=0).tolist(), *most[drawable].max(axis=0).tolist(), name],
        )
    (srs_id,) = database.execute(
        "SELECT srs_id FROM gpkg_geometry_columns WHERE table_name = ?", [name]
    ).fetchone()
    # Flags: little-endian, and for all but points an envelope, by which readers skip a shape.
    head = struct.pack("<2sBBi", b"GP", 0, 1 if shapes.kind == "Point" else 3, srs_id)
    envelopes = np.stack([least, most], axis=2).astype("<f8").tobytes()
    size = 0 if shapes.kind == "Point" else 32
    return (
        head + envelopes[size * row : size * (row + 1)] + wkb if drawn else None
        for row, (wkb, drawn) in enumerate(zip(shapes.wkb(xy), drawable.tolist()))
    )


def _styles(tables: Sequence[Table], crs: QgsCoordinateReferenceSystem) -> Table:
    """The table in which QGIS looks for each layer's default style."""
    blank = [""] * len(tables)
    texts = {
        "f_table_catalog": blank,
        "f_table_schema": blank,
        "f_table_name": [table.name for table in tables],
        "f_geometry_column": [_GEOMETRY if table.shapes else "" for table in tables],
        "styleName": [table.name for table in tables],
        "styleQML": [_qml(table, crs) for table in tables],
        "styleSLD": blank,
        "description": [table.title for table in tables],
        "owner": blank,
        "ui": blank,
        "update_time": [now()] * len(tables),
    }
    columns = [Column(name, str, "", values) for name, values in texts.items()]
    default = Column("useAsDefault", bool, "", [True] * len(tables))
    return Table("layer_styles", "", [*columns, default])


def _qml(table: Table, crs: QgsCoordinateReferenceSystem) -> str:
    document = QDomDocument()
    # Not the others: relations, for one, would be asked of the project from a task's thread.
    part = QgsMapLayer.StyleCategory
    parts = part.Symbology | part.Labeling | part.Fields | part.Rendering
    parts |= part.LayerConfiguration | part.CustomProperties | part.MapTips | part.Forms
    empty_layer(table, crs).exportNamedStyle(document, QgsReadWriteContext(), parts)
    return document.toString()
