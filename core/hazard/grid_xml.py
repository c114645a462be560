"""Reads a ShakeMap's grid.xml, whoever produced it."""

from __future__ import annotations

import pyexpat
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import IO, NoReturn

import numpy as np

from ..util.arrays import Array
from ..util.errors import InputError
from ..util.progress import Progress
from ..util.text import tr
from .shaking import intensity_of_pga, sa_g_of_intensity

#: Columns that give the shaking, the most direct first.
_SHAKING = ("PSA10", "SA(1.0)", "PSA1.0", "MMI", "PGA")
_G_PER_UNIT = {"": 0.01, "pctg": 0.01, "%g": 0.01, "percent-g": 0.01, "g": 1.0}
_CHUNK_BYTES = 1 << 20


@dataclass(frozen=True, eq=False)
class ShakeMap:
    west: float
    north: float
    #: Degrees east and south from node to node.
    spacing: tuple[float, float]
    sa_g: Array  # [row, column]: Sa(1.0 s), NaN where the file has none
    column: str  # that it comes from
    event: str
    is_scenario: bool


def read_shakemap(path: Path, progress: Progress) -> ShakeMap:
    """The file may be zipped, as the USGS offers it."""
    document = _Document(path.name)
    try:
        with _opened(path) as (stream, size):
            while chunk := stream.read(_CHUNK_BYTES):
                progress.tick(stream.tell() / size)
                document.parser.Parse(chunk, False)
        document.parser.Parse(b"", True)
    except (OSError, zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
        message = tr('The file "{path}" cannot be read: {reason}')
        reason = getattr(error, "strerror", None) or error
        raise InputError(message.format(path=path, reason=reason)) from None
    except InputError:
        raise
    except (pyexpat.ExpatError, LookupError, ValueError):  # the last two for odd encodings
        if not document.attributes:
            document.refuse_as_other()
        reason = tr("it is cut short or garbled at line {line}")
        document.refuse(reason.format(line=document.parser.ErrorLineNumber))
    return document.shakemap()


@contextmanager
def _opened(path: Path) -> Iterator[tuple[IO[bytes], int]]:
    if zipfile.is_zipfile(path):
        with zipfile.ZipFile(path) as archive:
            for member in archive.infolist():
                if member.filename.lower().endswith("grid.xml"):
                    with archive.open(member) as stream:
                        yield stream, member.file_size
                    return
    with path.open("rb") as stream:
        yield stream, path.stat().st_size


class _Document:
    """Gathers the file's parts as the parser meets them."""

    def __init__(self, name: str) -> None:
        self.name = name
        #: Of the last element of each name.
        self.attributes: dict[str, dict[str, str]] = {}
        self.fields: list[dict[str, str]] = []
        self.numbers: list[Array] = []
        self.in_data = False
        self.unfinished = ""
        self.parser = pyexpat.ParserCreate()
        self.parser.buffer_text = True
        self.parser.buffer_size = _CHUNK_BYTES
        self.parser.StartElementHandler = self.start
        self.parser.EndElementHandler = self.end
        self.parser.CharacterDataHandler = self.text
        # No ShakeMap declares entities, and they can swell without bound or name other files.
        self.parser.EntityDeclHandler = lambda *_: self.refuse_as_other()

    def refuse_as_other(self) -> NoReturn:
        message = tr(
            '"{name}" is not a ShakeMap grid. Download the file grid.xml from the ShakeMap of '
            "the earthquake. For a raster or for polygons, use the tools of those names."
        )
        raise InputError(message.format(name=self.name)) from None

    def refuse(self, reason: str) -> NoReturn:
        message = tr('The ShakeMap "{name}" cannot be used: {reason}. Download its grid.xml again.')
        raise InputError(message.format(name=self.name, reason=reason)) from None

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        tag = tag.rpartition(":")[2].lower()
        if not self.attributes and tag != "shakemap_grid":
            self.refuse_as_other()
        self.attributes[tag] = attributes
        self.in_data = tag == "grid_data"
        if tag == "grid_field":
            self.fields.append(attributes)

    def end(self, tag: str) -> None:
        self.text(" ")
        self.in_data = False

    def text(self, text: str) -> None:
        if not self.in_data:
            return
        words = (self.unfinished + text).split()
        self.unfinished = "" if text[-1].isspace() else words.pop()
        try:
            self.numbers.append(np.array(words, float))
        except ValueError:
            self.refuse(tr("its grid holds something other than numbers"))

    def shakemap(self) -> ShakeMap:
        try:
            grid = self.attributes["grid_specification"]
            west, east, south, north = (
                float(grid[key]) for key in ("lon_min", "lon_max", "lat_min", "lat_max")
            )
            shape = int(grid["nlat"]), int(grid["nlon"])
            fields = sorted(self.fields, key=lambda field: int(field.get("index", 0)))
        except (KeyError, ValueError):
            self.refuse(tr("it does not state its grid's bounds, size and columns"))
        width = east - west if east > west else east - west + 360
        if min(shape) < 2 or not (0 < width <= 360 and -90 <= south < north <= 90):
            self.refuse(tr("its grid's bounds or size are impossible"))
        names = [field.get("name", "").strip().upper() for field in fields]
        column = next((name for name in _SHAKING if name in names), None)
        if column is None:
            reason = tr("it has no column PSA10, MMI or PGA, only {names}")
            self.refuse(reason.format(names=", ".join(names) or "-"))
        numbers = np.concatenate([np.empty(0), *self.numbers])
        if len(numbers) != (expected := shape[0] * shape[1] * len(names)):
            reason = tr("its grid should hold {expected} numbers but holds {found}")
            self.refuse(reason.format(expected=expected, found=len(numbers)))
        table = dict(zip(names, numbers.reshape(-1, len(names)).T))
        spacing = width / (shape[1] - 1), (north - south) / (shape[0] - 1)
        sa_g = self.in_g(table[column], column, fields[names.index(column)].get("units", ""))
        if "LON" in table and "LAT" in table:
            east_of = (table["LON"] - west + spacing[0] / 2) % 360 - spacing[0] / 2
            places = (north - table["LAT"]) / spacing[1], east_of / spacing[0]
            sa_g = sa_g[self.order(*places, shape)]
        root, event = self.attributes["shakemap_grid"], self.attributes.get("event", {})
        title = [event.get("event_description"), event.get("event_timestamp", "")[:10]]
        return ShakeMap(
            west,
            north,
            spacing,
            sa_g.reshape(shape),
            column,
            ", ".join(filter(None, title)) or root.get("event_id") or self.name,
            root.get("shakemap_event_type", "").upper() in ("SCENARIO", "TEST"),
        )

    def in_g(self, values: Array, column: str, unit: str) -> Array:
        values = np.where(np.isfinite(values) & (values >= 0), values, np.nan)
        if column == "MMI":
            return sa_g_of_intensity(np.where(values <= 12, values, np.nan))
        if unit.strip().lower() not in _G_PER_UNIT:
            reason = tr('its column {column} is in "{unit}" and not in percent of g')
            self.refuse(reason.format(column=column, unit=unit))
        g = values * _G_PER_UNIT[unit.strip().lower()]
        return sa_g_of_intensity(intensity_of_pga(g)) if column == "PGA" else g

    def order(self, row: Array, column: Array, shape: tuple[int, int]) -> Array:
        """The rows' order from the north-west, by their own coordinates."""
        node: Array = np.round(row) * shape[1] + np.round(column)
        order = np.argsort(node, kind="stable")
        if not np.array_equal(node[order], np.arange(len(node))):
            self.refuse(tr("its rows' coordinates do not fit its grid's bounds"))
        return order
