"""Well-known binary, through which many vertices pass between QGIS and numpy at once."""

from __future__ import annotations

import struct
from collections.abc import Sequence

WKB_POINT, WKB_LINE, WKB_POINTS, WKB_LINES = 1, 2, 4, 5
#: Byte order, type and count: the start of a line or of a collection.
WKB_HEADER = struct.Struct("<BII")
LITTLE_ENDIAN = 1
#: A vertex is its x and y as doubles.
VERTEX_BYTES = 16
_POINT_HEADER = struct.pack("<BI", LITTLE_ENDIAN, WKB_POINT)


def point_wkb(vertex: bytes | memoryview) -> bytes:
    return _POINT_HEADER + vertex


def line_wkb(vertices: bytes | memoryview) -> bytes:
    return WKB_HEADER.pack(LITTLE_ENDIAN, WKB_LINE, len(vertices) // VERTEX_BYTES) + vertices


def collection_wkb(kind: int, parts: Sequence[bytes]) -> bytes:
    return WKB_HEADER.pack(LITTLE_ENDIAN, kind, len(parts)) + b"".join(parts)
