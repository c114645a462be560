"""How a GeoPackage shows that we wrote it, what it is, and what it held at the time."""

from __future__ import annotations

import json
import sqlite3
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from datetime import datetime, timezone
from pathlib import Path
from urllib.parse import quote

#: The kinds of GeoPackage that we write. Each replaces only a file of its own kind.
RESULT, PLAN, STRESS = "result", "plan", "stress"
HAZARD, FAULTS, MEASURES = "hazard", "faults", "measures"
#: By kind, where it is not 1. It goes up only when an older release would misread a new file.
FORMAT_VERSIONS = {RESULT: 2, STRESS: 2}
#: Tables that SQLite, GDAL and QGIS make for their own housekeeping.
_HOUSEKEEPING = ("gpkg_", "rtree_", "sqlite_", "layer_styles")


@contextmanager
def reading(path: Path) -> Iterator[sqlite3.Connection]:
    """Open a database without leaving a trace, even on a drive that cannot be written."""
    path = path.resolve()
    place = path.as_posix()
    # Path.as_uri() would make a network drive's server a host, which SQLite refuses.
    address = "file://" + quote(place if place.startswith("/") else "/" + place)
    unsettled = any(Path(f"{path}{ending}").exists() for ending in ("-wal", "-journal"))
    mode = "mode=ro" if unsettled else "immutable=1"
    with closing(sqlite3.connect(f"{address}?{mode}", uri=True, timeout=1)) as database:
        yield database


def write_stamp(
    database: sqlite3.Connection, kind: str, more: Mapping[str, str] | None = None
) -> None:
    """Call it last, as it lists the tables."""
    database.execute("CREATE TABLE relief_tours (key TEXT PRIMARY KEY, value TEXT NOT NULL)")
    stamp = {
        "kind": kind,
        "format_version": str(FORMAT_VERSIONS.get(kind, 1)),
        "written": now(),
        "tables": json.dumps(_columns(database)),
        **(more or {}),
    }
    database.executemany("INSERT INTO relief_tours VALUES (?, ?)", stamp.items())


def now() -> str:
    return datetime.now(timezone.utc).strftime("%Y-%m-%dT%H:%M:%SZ")


def read_stamp(database: sqlite3.Connection) -> dict[str, str]:
    """Empty for a database that is not ours."""
    columns = database.execute("SELECT name FROM pragma_table_info('relief_tours')").fetchall()
    if columns != [("key",), ("value",)]:
        return {}
    return dict(database.execute("SELECT key, value FROM relief_tours"))


def additions(database: sqlite3.Connection) -> list[str]:
    """The tables and columns that someone has added to a GeoPackage of ours."""
    ours = json.loads(read_stamp(database)["tables"])
    added = []
    for table, columns in _columns(database).items():
        if table in ours:
            added += [f"{table}.{column}" for column in columns if column not in ours[table]]
        else:
            added.append(table)
    return added


def _columns(database: sqlite3.Connection) -> dict[str, list[str]]:
    found = database.execute("SELECT name FROM sqlite_master WHERE type IN ('table', 'view')")
    return {
        table: [
            name for (name,) in database.execute("SELECT name FROM pragma_table_info(?)", [table])
        ]
        for (table,) in found.fetchall()
        if not table.startswith(_HOUSEKEEPING)
    }
