"""The plan that is on the ground, as tomorrow's plan needs to know it."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class StandingTank:
    number: int
    lonlat: tuple[float, float]  # its place on the road
    name: str = ""
    #: The id that its site had. It is a hint only, as layers change from day to day.
    site: int | None = None
    #: Of one that was placed by hand: its room for a town that is given as one point.
    max_people: float | None = None


@dataclass(frozen=True)
class PreviousPlan:
    tanks: tuple[StandingTank, ...]
    #: The highest number that a tank has had on any earlier day. New tanks count on from it.
    last_number: int = 0

    @property
    def next_number(self) -> int:
        return max([self.last_number, *(tank.number for tank in self.tanks)]) + 1
