"""A script's places and lines, as shapely geometries or plain lists, without their heights."""

from __future__ import annotations

from typing import Any

import numpy as np
from shapely.geometry import LineString, Point, shape

from ..util.arrays import Array
from ..util.errors import InputError
from ..util.lines import Lines


def points(name: str, given: Any) -> Array:
    """[point, 2]. A polygon, or a feature of several points, gets one point that is on it."""
    if _is_geometry(given):
        given = list(given.geoms) if given.geom_type == "MultiPoint" else [given]
    if not isinstance(given, np.ndarray) or given.dtype == object:
        given = [_place(name, item) for item in _items(name, given)]
    return _vertices(name, given)


def point(name: str, given: Any) -> tuple[float, float]:
    found = points(name, given)
    if len(found) != 1 or not np.isfinite(found).all():
        raise InputError(f"{name} is {given!r}. Give one longitude and latitude.")
    return float(found[0, 0]), float(found[0, 1])


def lines(name: str, given: Any) -> tuple[Lines, Array, int]:
    """The lines, the feature that each is a part of, and the number of features."""
    if isinstance(given, Lines):
        return given, np.arange(len(given)), len(given)
    features = list(getattr(given, "geoms", [given])) if _is_geometry(given) else given
    parts = [_parts(f"{name}[{row}]", line) for row, line in enumerate(_items(name, features))]
    owners = np.repeat(np.arange(len(parts)), np.array([len(own) for own in parts], int))
    return Lines.of(part for own in parts for part in own), owners, len(parts)


def shapes(name: str, given: Any) -> list[Any]:
    """Shapely geometries. One place becomes a point, and a list of places a line."""
    found = []
    for item in [given] if _is_geometry(given) else _items(name, given):
        if _is_geometry(item):
            found.append(item)
        elif hasattr(item, "__geo_interface__") or isinstance(item, dict):
            found.append(shape(item))
        else:
            places = points(name, item)
            found.append(Point(places[0]) if len(places) == 1 else LineString(places))
    return found


def _is_geometry(given: Any) -> bool:
    # GeoPandas's series have a type for each row.
    return isinstance(getattr(given, "geom_type", None), str)


def _items(name: str, given: Any) -> list[Any]:
    if isinstance(given, (str, dict)) or not hasattr(given, "__iter__"):
        raise _refusal(name, given)
    return list(given)


def _place(name: str, item: Any) -> Any:
    if not _is_geometry(item):
        has_height = isinstance(item, (list, tuple)) and len(item) in (3, 4)
        return item[:2] if has_height and not hasattr(item[0], "__len__") else item
    if item.is_empty or "Line" in item.geom_type:
        raise InputError(f"{name} holds {item.wkt[:40]}. Give points or polygons.")
    return (item if item.geom_type == "Point" else item.representative_point()).coords[0][:2]


def _parts(name: str, line: Any) -> list[Array]:
    if not _is_geometry(line):
        vertices = points(name, line)
        if len(vertices) == 1 and np.ndim(line) == 1:
            raise InputError(f"{name} is one place. Give a list of lines, each a list of places.")
        return [vertices]
    if hasattr(line, "geoms"):
        return [part for member in line.geoms for part in _parts(name, member)]
    if not line.is_empty and "Line" not in line.geom_type:
        raise InputError(f"{name} is a {line.geom_type}. Give lines.")
    return [] if line.is_empty else [np.array(line.coords)[:, :2]]


def _vertices(name: str, given: Any) -> Array:
    try:
        array = np.asarray(given, float)
    except (TypeError, ValueError):
        raise _refusal(name, given) from None
    if array.ndim == 1 and len(array) % 2 == 0:
        return array.reshape(-1, 2)
    array = np.atleast_2d(array)
    if array.ndim > 2 or not 2 <= array.shape[1] <= 4:
        raise _refusal(name, given)
    return np.ascontiguousarray(array[:, :2])


def _refusal(name: str, given: Any) -> InputError:
    return InputError(
        f"{name} is {given!r:.60}. Give shapely geometries, or (longitude, latitude) pairs."
    )
