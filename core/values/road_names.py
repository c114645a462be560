"""Road names, which may have been read in the wrong code page."""

from __future__ import annotations

import re
from contextlib import suppress

from . import cells
from .cells import Cell
from .delimited import is_garbled

#: A control code; a word with no plain letter, which is how Cyrillic, Greek and Arabic look in a
#: Western code page; or the question marks that an export has put for letters.
_OTHER_CODE_PAGE = re.compile(r"[\x80-\x9f]|[\xa1-\xff]{4}|\?{3}|[A-Za-z]\?[a-z]")


def road_name(value: Cell) -> str:
    """UTF-8 that was read as Western text ("CafÃ©") is put right, as no real name decodes so."""
    name = cells.name(value)
    if name.isascii():
        return "" if name == "Unknown" else name  # Copernicus's word for no name
    for code_page in ("cp1252", "latin-1"):
        with suppress(UnicodeError):
            return name.encode(code_page).decode("utf-8")
    return name


def looks_garbled(name: str) -> bool:
    return is_garbled(name) or bool(_OTHER_CODE_PAGE.search(name))
