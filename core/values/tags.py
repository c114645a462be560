"""OpenStreetMap's tags, which GDAL packs into one field as "key"=>"value" pairs or as JSON."""

from __future__ import annotations

import re
from collections.abc import Sequence

from .cells import Cell

TAG_FIELDS = ("other_tags", "all_tags", "tags")
_VALUE = re.compile(r'\s*(?:=>|:)\s*"((?:[^"\\]|\\.)*)"')
_PAIR = re.compile(r'"([^"\\]+)"' + _VALUE.pattern)
_ESCAPE = re.compile(r"\\(.)")


def holds_tags(field: str) -> bool:
    return field.lower() in TAG_FIELDS


def all_tags(tags: Cell) -> list[tuple[str, str]]:
    if not isinstance(tags, str):
        return []
    pairs = _PAIR.findall(tags)
    return [(key, _ESCAPE.sub(r"\1", value)) for key, value in pairs] if "\\" in tags else pairs


def tag(tags: Cell, keys: Sequence[str]) -> str | None:
    """The value of the first of these keys that is there."""
    if not isinstance(tags, str):
        return None
    for key in keys:
        quoted = f'"{key}"'
        at = tags.find(quoted)
        while at >= 0:  # the key can also be another tag's value
            if found := _VALUE.match(tags, at + len(quoted)):
                return _ESCAPE.sub(r"\1", found[1]) if "\\" in found[1] else found[1]
            at = tags.find(quoted, at + 1)
    return None
