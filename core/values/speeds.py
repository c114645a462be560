"""Speeds as road data has them."""

from __future__ import annotations

import math
import re

from .cells import Cell, members, text, word
from .numbers import small_number

_KM_PER_MILE = 1.609344
_SPEED = re.compile(
    r"[<≤~]?(.*?)(?:(?<=\d) ?[-–] ?\d+)?\s*(mph|kms?/?hr?|km?ph)?", re.IGNORECASE | re.DOTALL
)


def speed_kmh(value: Cell, field: str = "") -> float | None:
    """The lowest of the speeds in a value or a range. None for 0, -1, "RO:urban" and the like."""
    usual_unit = "mph" if "mph" in field.lower() and "kmph" not in field.lower() else "km/h"
    if isinstance(value, float) and usual_unit == "km/h":  # as each of a million roads may differ
        return value if 0 < value < math.inf else None
    speeds = []
    for member in members(value):
        found = _SPEED.fullmatch(text(member))
        if found and (speed := small_number(found[1]) or 0) > 0:
            in_miles = (found[2] or usual_unit).lower() == "mph"
            speeds.append(speed * _KM_PER_MILE if in_miles else speed)
    return min(speeds, default=None)


def is_unstated(value: Cell, field: str) -> bool:
    """Geofabrik writes a speed limit of 0 for none. Any other speed of 0 may mean a closed road."""
    return not members(value) or (word(field) == "maxspeed" and small_number(value) == 0)
