"""Reads the CSV file or workbook behind a layer, which QGIS often misreads.

QGIS takes a title for the header, goes by the system's code page, turns 1.200 into 1.2, and drops
rows whose coordinates it cannot read. The rows keep QGIS's feature ids, so that selections,
filters and marked sites still apply.
"""

from __future__ import annotations

import codecs
import locale
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import islice
from pathlib import Path

from qgis.core import QgsProviderRegistry, QgsVectorLayer

from ...core.util.errors import InputError
from ...core.util.text import listed, tr
from ...core.values.cells import word
from ...core.values.coordinates import CoordinateColumns, coordinate_columns, geometry_column
from ...core.values.delimited import decode, records
from ...core.values.field_names import is_usual_name
from ...core.values.table import Row, TextTable, find_table
from . import text_files
from .origin import file_of

_WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")
#: Larger files are left to QGIS, which need not hold them in memory.
_MOST_BYTES = 300_000_000
_PREVIEW_RECORDS = 2100
#: More than a sheet has rows, so that the ids of several sheets never meet.
_IDS_PER_SHEET = 2_000_000


@dataclass(frozen=True)
class TableFile:
    table: TextTable
    #: For the data report.
    remarks: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    #: Why it cannot be read, if it cannot.
    fault: str = ""
    #: The columns that the user chose in "Add Delimited Text Layer".
    chosen_coordinates: CoordinateColumns | None = None
    chosen_geometry: str = ""


@dataclass(frozen=True)
class _Address:
    """All that a reading depends on."""

    file: Path
    changed: tuple[int, int]
    sheet: str
    code_page: str
    ids_are_lines: bool


def read_table(layer: QgsVectorLayer, preview: bool = False) -> TableFile | None:
    """None if QGIS's own reading is the one to use. A preview may lack the later rows."""
    address = _address(layer)
    if address is None:
        return None
    try:
        found = _preview(address) if preview else _read(address, None)
    except OSError:
        return None
    if not found.fault and not found.table.names:
        return None
    if not layer.isSpatial() or found.fault:
        return found
    if not address.ids_are_lines:
        return found if geometry_column(found.table.fields) else None
    x, y, wkt = (text_files.option(layer, key) for key in ("xField", "yField", "wktField"))
    if wkt in found.table.names:
        return replace(found, chosen_geometry=wkt)
    if {x, y} <= {*found.table.names}:
        return replace(found, chosen_coordinates=CoordinateColumns((x,), (y,)))
    return None


def _address(layer: QgsVectorLayer) -> _Address | None:
    provider = layer.providerType()
    file = file_of(layer) if provider in ("ogr", "delimitedtext") and layer.isValid() else None
    # The file lacks unsaved edits, and joined or virtual fields.
    if not file or layer.isModified() or len(layer.fields()) != len(layer.dataProvider().fields()):
        return None
    delimited = provider == "delimitedtext"
    if delimited and text_files.is_split_by_hand(layer):
        return None
    if not delimited and file.suffix.lower() not in (*text_files.SUFFIXES, *_WORKBOOKS):
        return None
    status = file.stat()
    if status.st_size > _MOST_BYTES:
        return None
    sheet = QgsProviderRegistry.instance().decodeUri(provider, layer.source()).get("layerName")
    encoding = (
        text_files.option(layer, "encoding") if delimited else layer.dataProvider().encoding()
    )
    changed = status.st_mtime_ns, status.st_size
    named = sheet if isinstance(sheet, str) else ""
    return _Address(file, changed, named, _code_page(encoding), delimited)


def _code_page(encoding: str) -> str:
    """Python's name for a layer's encoding. Empty for those that the bytes tell by themselves."""
    try:
        name = codecs.lookup(
            locale.getpreferredencoding() if encoding == "System" else encoding
        ).name
    except LookupError:
        return ""
    return "" if name.startswith(("utf", "ascii", "cp1252")) else name


@lru_cache(maxsize=32)
def _preview(address: _Address) -> TableFile:
    found = _read(address, _PREVIEW_RECORDS)
    return replace(found, table=replace(found.table, rows=found.table.rows[:_PREVIEW_RECORDS]))


def _read(address: _Address, most_records: int | None) -> TableFile:
    try:
        if address.file.suffix.lower() in _WORKBOOKS:
            found = _from_workbook(address)
        else:
            found = _from_text(address, most_records)
    except InputError as error:
        message = tr('The file "{file}" cannot be read as a table. {why}')
        return TableFile(TextTable([], []), fault=message.format(file=address.file.name, why=error))
    if not found.table.total_line:
        return found
    message = tr('Row {line} of "{file}" holds totals, and is skipped.')
    remark = message.format(line=found.table.total_line, file=address.file.name)
    return replace(found, remarks=(*found.remarks, remark))


def _from_text(address: _Address, most_records: int | None) -> TableFile:
    text, presumed = decode(address.file.read_bytes(), address.code_page)
    # OGR counts the records under the first one.
    rows = [
        Row(line if address.ids_are_lines else number, line, cells)
        for number, (line, cells) in enumerate(islice(records(text), most_records))
    ]
    message = tr(
        'The file "{file}" is not in UTF-8, and is read as {encoding}. If its names look wrong, '
        'save it as "CSV UTF-8".'
    )
    remark = message.format(file=address.file.name, encoding=presumed.capitalize())
    return TableFile(find_table(rows), (remark,) if presumed else ())


def _from_workbook(address: _Address) -> TableFile:
    """The sheet that the layer names or else the likeliest, with all that have its columns."""
    from .workbooks import read_sheets  # GDAL only now, so that QGIS starts no slower

    sheets = {name: find_table(rows) for name, rows in read_sheets(address.file).items()}
    if not sheets:
        return TableFile(TextTable([], []))
    named = address.sheet in sheets
    first = address.sheet if named else max(sheets, key=lambda name: _likelihood(sheets[name]))
    alike = [name for name in sheets if _columns(sheets[name]) == _columns(sheets[first])]
    read = [first] if named else alike
    located = [] if named else [name for name in sheets if _is_located(sheets[name])]
    left_out = [name for name in sheets if name in (*alike, *located) and name not in read]
    words = {"file": address.file.name, "read": listed(read), "others": listed(left_out)}
    remark = tr('Sheets read from "{file}": {read}.').format(**words)
    warning = tr(
        'Of "{file}", these sheets are read: {read}. These are not: {others}. If they belong '
        "too, copy their rows into one sheet."
    ).format(**words)
    table = _stacked([sheets[name] for name in read])
    if left_out:
        return TableFile(table, warnings=(warning,))
    return TableFile(table, (remark,) if len(sheets) > 1 else ())


def _is_located(table: TextTable) -> bool:
    return bool(table.rows and (coordinate_columns(table.fields) or geometry_column(table.fields)))


def _likelihood(table: TextTable) -> tuple[bool, bool, int]:
    counted = bool(table.fields.guess("population_field"))
    return _is_located(table), counted, sum(map(is_usual_name, table.names)) * bool(table.rows)


def _columns(table: TextTable) -> list[str]:
    return sorted(map(word, table.names))


def _stacked(tables: Sequence[TextTable]) -> TextTable:
    """Tables with the same columns, in any order, as one."""
    first, rows = tables[0], list(tables[0].rows)
    for number, table in enumerate(tables[1:], 1):
        own = [word(name) for name in table.names]
        order = [own.index(word(name)) for name in first.names]
        rows += [
            Row(row.id + number * _IDS_PER_SHEET, row.line, [row.cells[index] for index in order])
            for row in table.rows
        ]
    return replace(first, rows=rows)
