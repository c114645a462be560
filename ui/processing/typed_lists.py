"""Lists of sites and of points as Processing holds them: as text."""

from __future__ import annotations

import re
from collections.abc import Iterable

from ...core.util.errors import InputError
from ...core.util.text import tr
from ...core.values.numbers import small_number
from ..layers.inputs import LonLat


def ids_from(typed: str, label: str) -> frozenset[int]:
    words = [word for word in re.split(r"[\s,;#]+", typed) if word]
    if odd := [word for word in words if not re.fullmatch(r"-?\d{1,18}", word)]:
        message = tr('"{setting}" has "{value}". Give feature ids, such as 3, 17, 42.')
        raise InputError(message.format(setting=label, value=odd[0]))
    return frozenset(map(int, words))


def ids_text(ids: Iterable[int]) -> str:
    return ", ".join(map(str, sorted(ids)))


def points_from(typed: str, label: str) -> tuple[LonLat, ...]:
    points = []
    for pair in filter(str.strip, typed.split(";")):
        numbers = [small_number(word) for word in re.split(r"[\s,]+", pair.strip())]
        lon, lat = numbers if len(numbers) == 2 else (None, None)
        if lon is None or lat is None or abs(lon) > 360 or abs(lat) > 90:
            message = tr(
                '"{setting}" has "{value}". Give longitudes and latitudes in degrees, such as '
                "34.85,-19.83; 34.87,-19.84."
            )
            raise InputError(message.format(setting=label, value=pair.strip()))
        points.append((lon, lat))
    return tuple(points)


def points_text(points: Iterable[LonLat]) -> str:
    return "; ".join(f"{lon!r},{lat!r}" for lon, lat in points)
