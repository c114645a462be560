"""Text that was read in the wrong code page: telling it, and putting it right where one can."""

from __future__ import annotations

import re
from contextlib import suppress

#: What stands in for a letter that could not be decoded.
UNREADABLE = "\ufffd"
#: UTF-8 that was decoded as Windows-1252: "SÃ£o" for "São".
_MOJIBAKE = re.compile("[ÂÃÄÅÐÑØÙ][\x80-\x9f\xa1-\xbf€‚ƒ„†‡ˆ‰Š‹Œ‘“”•˜™š›œŸ]")
#: The first two bytes of any letter in UTF-8, as Western text.
_LEAD_AND_TRAIL = re.compile("[\xc2-\xf4][^\x00-\x7f\xc0-\xff]")
#: A control code; a word with no plain letter, which is how Cyrillic, Greek and Arabic look in a
#: Western code page; or the question marks that an export has put for letters.
_OTHER_CODE_PAGE = re.compile(r"[\x80-\x9f]|[\xa1-\xff]{4}|\?{3}|[A-Za-z]\?[a-z]")


def mended(text: str) -> str:
    """UTF-8 that was read as Western text ("CafÃ©") is put right, as no real text decodes so."""
    if text.isascii() or not _LEAD_AND_TRAIL.search(text):
        return text
    for code_page in ("cp1252", "latin-1"):
        with suppress(UnicodeError):
            return text.encode(code_page).decode("utf-8")
    return text


def is_garbled(text: str) -> bool:
    return UNREADABLE in text or bool(_MOJIBAKE.search(text) or _OTHER_CODE_PAGE.search(text))
