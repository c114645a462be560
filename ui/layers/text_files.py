"""Why QGIS may have misread a CSV file, and what to do about it."""

from __future__ import annotations

import codecs
import csv
from pathlib import Path

from ...core.text import tr

_SUFFIXES = (".csv", ".tsv", ".txt")
_HEAD_BYTES = 65_536
_SEPARATORS = ",;\t|"


def advice_on(file: Path) -> str:
    """Empty if it is no text file, or nothing seems amiss with it."""
    if file.suffix.lower() not in _SUFFIXES:
        return ""
    try:
        with file.open("rb") as stream:
            head = stream.read(_HEAD_BYTES)
    except OSError:
        return ""
    if b"\0" in head:
        return tr('The file is in UTF-16 ("Unicode text"). Save it as "CSV UTF-8".')
    lines = head.removeprefix(codecs.BOM_UTF8).decode("utf-8", "replace").splitlines()[:20]
    if above := _lines_above_header(lines):
        message = tr(
            "The file's column names seem to be on line {line}, under a title or empty lines. "
            'Delete what is above them, or skip it in "Add Delimited Text Layer".'
        )
        return message.format(line=above + 1)
    if any("\ufffd" in line for line in lines):
        return tr(
            'The file is not in UTF-8; it may be in Windows-1252. Save it as "CSV UTF-8", or '
            'choose its encoding in "Add Delimited Text Layer".'
        )
    return ""


def _lines_above_header(lines: list[str]) -> int:
    """The header is the first line that fills most of the table's width."""
    separator = max(_SEPARATORS, key=lambda mark: sum(mark in line for line in lines))
    widths = [
        sum(bool(value.strip()) for value in next(csv.reader([line], delimiter=separator), []))
        for line in lines
    ]
    enough = max(widths, default=0) / 2
    return next((line for line, width in enumerate(widths) if width > enough), 0)
