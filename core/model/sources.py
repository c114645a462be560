"""Where trucks load water."""

from __future__ import annotations

import math
from dataclasses import dataclass


@dataclass(frozen=True)
class WaterSource:
    lonlat: tuple[float, float]
    #: What it gives in a day, to trucks and to people on foot together.
    yield_litres: float = math.inf
    name: str = ""
    #: Its feature id. Without one, sources count from 1 in their order.
    id: int | None = None
