"""Arrays of coordinates from one CRS to another."""

from __future__ import annotations

from collections import deque

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
)

from ..core.util.arrays import Array
from ..core.util.progress import Progress
from .crs import wgs84
from .wkb import WKB_HEADER, line_wkb

_VERTICES_AT_ONCE = 100_000
#: Enough to single out hundreds of strays, and soon spent on a layer that is wholly out of reach.
_MOST_HALVINGS = 10_000


def transformed(
    xy: Array, transform: QgsCoordinateTransform, progress: Progress | None = None
) -> Array:
    """NaN for a place that either CRS cannot hold, such as a village mistyped at 0, 0."""
    progress, placed = progress or Progress(), np.full(xy.shape, np.nan)
    starts = range(0, len(xy) if transform.isValid() else 0, _VERTICES_AT_ONCE)
    runs = deque((start, min(start + _VERTICES_AT_ONCE, len(xy))) for start in starts)
    halvings = 0
    while runs:
        progress.tick()
        start, end = runs.popleft()
        run = _as_one_line(xy[start:end], transform)
        if run is not None:
            placed[start:end] = run
        elif end - start > 1 and halvings < _MOST_HALVINGS:
            # One place out of reach can fail all that go with it.
            halvings += 1
            runs += [(start, (start + end) // 2), ((start + end) // 2, end)]
    return placed


def projected(
    lonlat: Array, crs: QgsCoordinateReferenceSystem, progress: Progress | None = None
) -> Array:
    transform = QgsCoordinateTransform(wgs84(), crs, QgsCoordinateTransformContext())
    return transformed(lonlat, transform, progress)


def _as_one_line(xy: Array, transform: QgsCoordinateTransform) -> Array | None:
    """So that QGIS makes a single call to PROJ. None if nothing could be placed."""
    line = QgsGeometry()
    line.fromWkb(line_wkb(np.ascontiguousarray(xy, "<f8").tobytes()))
    try:
        line.transform(transform)
    except QgsCsException:
        return None
    placed = np.frombuffer(bytes(line.asWkb()), "<f8", offset=WKB_HEADER.size).reshape(-1, 2)
    finite = np.isfinite(placed).all(axis=1, keepdims=True)
    return np.where(finite, placed, np.nan) if finite.any() else None
