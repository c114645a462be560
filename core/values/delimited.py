"""From the bytes of a CSV file to its records, whatever its encoding and separator."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice
from typing import Any, NamedTuple

from ..util.errors import InputError
from ..util.text import tr

WESTERN = "windows-1252"
#: UTF-32's come first, as one of them begins like one of UTF-16's.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
#: Western words have a few accents among plain letters. Arabic or Cyrillic ones have no plain ones.
_NOT_WESTERN = re.compile(rb"[\x80-\xff]{4}|[\x81\x8d\x8f\x90\x9d]")
#: Of those that split a file equally well, the first wins: a comma may be a decimal mark.
_SEPARATORS = "\t;|,"
_SAMPLE_RECORDS = 200
_LONGEST_CELL = 2**31 - 1


class Decoded(NamedTuple):
    text: str
    #: The code page that was taken, where the bytes could not tell. Otherwise empty.
    presumed: str = ""


class Record(NamedTuple):
    line: int  # on which it starts, from 1
    cells: list[str]


def decode(data: bytes, code_page: str = "") -> Decoded:
    """The bytes decide. `code_page` counts only for those that are in no form of Unicode."""
    if wide := _wide_encoding(data):
        return Decoded(data.decode(wide, "replace"))
    data = data.removeprefix(codecs.BOM_UTF8)
    try:
        return Decoded(data.decode("utf-8"))
    except UnicodeDecodeError:
        pass
    if code_page:
        return Decoded(data.decode(code_page, "replace"), code_page)
    escaped = data.decode("utf-8", "surrogateescape")
    strays = re.sub("[^\udc80-\udcff]+", " ", escaped).encode("utf-8", "surrogateescape")
    if _NOT_WESTERN.search(strays if _has_sound_letter(escaped) else data):
        return Decoded(data.decode("utf-8", "replace"))
    # Byte by byte, as a file that was pasted together may be in both.
    text = re.sub("[\udc80-\udcff]", lambda m: bytes([ord(m[0]) - 0xDC00]).decode(WESTERN), escaped)
    return Decoded(text, WESTERN)


def _has_sound_letter(escaped: str) -> bool:
    return bool(re.search("[\xc0-\xff]", escaped))


def _wide_encoding(data: bytes) -> str:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, every other byte of plain letters and digits is zero.
    head = data[:4096]
    for start, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        if head[start::2].count(0) > len(head) / 4:
            return encoding
    return ""


def records(text: str) -> Iterator[Record]:
    """All but the empty lines. Raises InputError where a stray quote would swallow rows."""
    text = text.replace("\0", "")
    csv.field_size_limit(_LONGEST_CELL)  # a geometry in WKT can be long
    regularity = {mark: _regularity(text[:200_000], mark) for mark in _SEPARATORS}
    separator = max(regularity, key=regularity.__getitem__) if any(regularity.values()) else " "
    # As in QGIS, whose ids they are, lines are counted by the first kind of line end in the file.
    line_end = "\r" if re.match(r"[^\r\n]*\r", text) else "\n"
    reader, line, lines_read = _reader(text, separator), 1, 0
    for cells in reader:
        broken, lines_read = reader.line_num > lines_read + 1, reader.line_num
        if broken and _swallows_rows(cells, separator):
            raise InputError(_stray_quote(line))
        if cells:
            yield Record(line, cells)
        line += 1 + ("".join(cells).count(line_end) if broken else 0)


def _reader(text: str, separator: str) -> Any:  # the csv module has no public name for it
    return csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)


def _regularity(text: str, separator: str) -> int:
    """How many records it splits into the same number of cells."""
    widths = Counter(map(len, islice(_reader(text, separator), _SAMPLE_RECORDS)))
    return max((count for width, count in widths.items() if width > 1), default=0)


def _swallows_rows(cells: list[str], separator: str) -> bool:
    """A cell of several lines is in order, unless it holds what looks like another row."""
    lines = [line for cell in cells for line in cell.splitlines()[1:]]
    fewest = max(len(cells) - 1, 2)
    parts = (line.split(separator) for line in lines)
    return any(len(row) > fewest and any(re.match(r"[-\d]", part) for part in row) for row in parts)


def _stray_quote(line: int) -> str:
    message = tr('On line {line}, a quotation mark (") is opened and not closed. Delete it.')
    return message.format(line=line)
