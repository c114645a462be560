"""The cells of a workbook's sheets, with no row taken for a header."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from osgeo import gdal, ogr

from ...core.values.cells import Cell
from ...core.values.table import Row

_HEADER_OPTIONS = ("OGR_XLSX_HEADERS", "OGR_XLS_HEADERS", "OGR_ODS_HEADERS")


def read_sheets(file: Path) -> dict[str, list[Row]]:
    """By the sheets' names, in their order. Empty if GDAL cannot open the file."""
    sheets = _cells(file, "DISABLE")
    # Under a name, GDAL gives numbers as text, and 1.234 would look like a typed thousand.
    for name, typed in _cells(file, "FORCE").items():
        rows = sheets.get(name, {})
        for number in typed.keys() & rows.keys():
            for column, value in enumerate(typed[number][: len(rows[number])]):
                if isinstance(value, float):
                    rows[number][column] = value
    return {
        name: [Row(number, number, cells) for number, cells in rows.items()]
        for name, rows in sheets.items()
    }


def _cells(file: Path, headers: str) -> dict[str, dict[int, list[Cell]]]:
    """Each sheet's rows by their numbers, which are their feature ids too."""
    # Other plugins switch GDAL's exceptions on and off, so a failure may come either way.
    with _headers(headers), suppress(RuntimeError):
        workbook = ogr.Open(str(file))
        return {
            sheet.GetName(): {
                row.GetFID(): [row.GetField(index) for index in range(row.GetFieldCount())]
                for row in sheet
            }
            for sheet in workbook or ()
        }
    return {}


@contextmanager
def _headers(choice: str) -> Iterator[None]:
    before = {option: gdal.GetThreadLocalConfigOption(option, None) for option in _HEADER_OPTIONS}
    try:
        for option in before:
            gdal.SetThreadLocalConfigOption(option, choice)
        yield
    finally:
        for option, value in before.items():
            gdal.SetThreadLocalConfigOption(option, value)
