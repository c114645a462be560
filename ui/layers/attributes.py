"""A feature's attributes as plain values."""

from __future__ import annotations

import json
from typing import Any

from qgis.PyQt.QtCore import QVariant

from ...core.values.cells import Cell

_PLAIN = frozenset({str, int, bool, type(None)})


def cell(value: Any) -> Cell:
    """NULL and NaN become None; lists, maps and dates become text, as a CSV would have them."""
    kind = type(value)
    if kind in _PLAIN:
        return value
    if kind is QVariant:
        return None
    if kind is float:
        return value if value == value else None
    if kind is dict:
        return json.dumps(value, default=str, ensure_ascii=False)
    return value.toString() if hasattr(value, "toString") else str(value)
