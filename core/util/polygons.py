"""Polygon idioms that work alike in shapely 1.8 and 2."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any

import numpy as np
import shapely
from shapely.geometry import MultiPolygon, Polygon
from shapely.ops import unary_union
from shapely.validation import make_valid

from .arrays import Array

#: A shapely polygon, in one part or many. It may be empty.
Region = Any


def contains(region: Region, x: Array, y: Array) -> Array:
    if hasattr(shapely, "contains_xy"):
        return shapely.contains_xy(region, x, y)
    from shapely.vectorized import contains as contains_xy  # shapely 1.8

    return contains_xy(region, x, y)


def polygons_in(geometry: Any) -> list[Polygon]:
    """Without the lines and points that an intersection may leave."""
    if hasattr(geometry, "geoms"):
        return [polygon for part in geometry.geoms for polygon in polygons_in(part)]
    return [geometry] if isinstance(geometry, Polygon) and not geometry.is_empty else []


def merged(geometries: Iterable[Any]) -> Region:
    """One valid region, also from polygons that overlap or cross themselves."""
    polygons = [part for each in geometries for part in polygons_in(each)]
    return MultiPolygon(polygons_in(unary_union([make_valid(part) for part in polygons])))


def moved(region: Region, move: Callable[[Array], Array]) -> Region:
    """With each ring's vertices mapped. A part that cannot be mapped is left out."""
    parts = []
    for polygon in polygons_in(region):
        rings = [move(np.array(ring.coords)) for ring in (polygon.exterior, *polygon.interiors)]
        if all(np.isfinite(ring).all() for ring in rings):
            parts.append(Polygon(rings[0], rings[1:]))
    return merged(parts)


def with_turns(region: Region) -> Region:
    """In degrees, with its copies 360 to the east and west: both sides of the 180th meridian."""
    west, _, east, _ = region.bounds or (0, 0, 0, 0)
    turns = [0, *([360] if west < 0 else []), *([-360] if east > 180 else [])]
    return merged(moved(region, np.array([turn, 0]).__add__) for turn in turns)
