"""How the data report lists places."""

from __future__ import annotations

import numpy as np

from ..model.area import Sites, Villages, label
from ..util.arrays import Array
from ..util.text import listed, tr, whole

_MOST_IDS = 8
_SPOTS = 3
#: About 2 km.
_SPOT_DEGREES = 0.02


def listed_places(points: Villages | Sites, rows: Array) -> str:
    """By name. Many that have none, such as a raster's cells, by where most of them are."""
    if len(rows) <= _MOST_IDS or any(points.names[rows]):
        return listed([label(points.names[row], points.ids[row]) for row in rows])
    lonlat = points.lonlat[rows]
    weight = points.people[rows] if isinstance(points, Villages) else None
    _, first, square = np.unique(
        np.floor(lonlat / _SPOT_DEGREES), axis=0, return_index=True, return_inverse=True
    )
    largest = np.argsort(-np.bincount(square.ravel(), weight), kind="stable")[:_SPOTS]
    spots = [f"({lat:.4f}, {lon:.4f})" for lon, lat in lonlat[first[largest]]]
    text = tr("{count} places, most of all near latitude and longitude {spots}")
    return text.format(count=whole(len(rows)), spots=listed(spots))
