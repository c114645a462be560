"""The trucks at hand."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from ..util.errors import InputError
from .columns import number, texts, whole_numbers
from .sources import WaterSource


@dataclass(frozen=True)
class VehicleType:
    """A row of the fleet's table: trucks of one size."""

    litres: float
    count: int
    name: str = ""
    #: The id of the source that they work from. With None, the plan chooses one for each truck.
    source: int | None = None

    def __post_init__(self) -> None:
        litres, count = number("litres", self.litres), int(whole_numbers("count", self.count, 1)[0])
        if not 0 < litres < math.inf:
            raise InputError(f"A truck's litres are {self.litres!r}. Give a number above 0.")
        if count < 0:
            raise InputError(f"The count of trucks is {count}. Give 0 or more.")
        name = texts("name", self.name, 1)[0]
        for field, value in (("litres", litres), ("count", count), ("name", name)):
            object.__setattr__(self, field, value)


def checked_fleet(given: Any, sources: Sequence[WaterSource]) -> tuple[VehicleType, ...]:
    """From vehicle types or (litres, count) pairs, whose sources may be given by name."""
    rows = [given] if isinstance(given, VehicleType) else [] if given is None else given
    try:
        fleet = [row if isinstance(row, VehicleType) else VehicleType(*row) for row in rows]
    except TypeError:
        raise InputError("Give fleet as a list of VehicleType(litres, count).") from None
    if fleet and not any(row.count for row in fleet):
        raise InputError("The fleet has no truck. Give a count above 0, or leave the fleet out.")
    return tuple(replace(row, source=_source_id(row.source, sources)) for row in fleet)


def _source_id(given: Any, sources: Sequence[WaterSource]) -> int | None:
    if given is None or given == "" or given != given:
        return None
    fitting = [source.id for source in sources if given in (source.id, source.name)]
    if len(fitting) != 1:
        known = ", ".join(f"{source.id} {source.name}".strip() for source in sources)
        raise InputError(f"A truck's source is {given!r}. Give the id of one of these: {known}.")
    return fitting[0]
