"""Where trucks load water."""

from __future__ import annotations

import math
from dataclasses import dataclass

from . import geometries
from .columns import number, texts, whole_numbers


@dataclass(frozen=True)
class WaterSource:
    lonlat: tuple[float, float]
    #: What it gives in a day, to trucks and to people on foot together.
    yield_litres: float = math.inf
    name: str = ""
    #: Its feature id. Without one, sources count from 1 in their order.
    id: int | None = None

    def __post_init__(self) -> None:
        for name, value in (
            ("lonlat", geometries.point("A source's lonlat", self.lonlat)),
            ("yield_litres", number("yield_litres", self.yield_litres, blank=math.inf, least=0)),
            ("name", texts("name", self.name, 1)[0]),
            ("id", None if self.id is None else int(whole_numbers("id", self.id, 1)[0])),
        ):
            object.__setattr__(self, name, value)
