"""The trucks at hand."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class VehicleType:
    """A row of the fleet's table: trucks of one size."""

    litres: float
    count: int
    name: str = ""
    #: The id of the source that they work from. With None, the plan chooses one for each truck.
    source: int | None = None
