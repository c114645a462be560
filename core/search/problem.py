"""What the search is given and what it gives back: numbers only, with no geometry."""

from __future__ import annotations

from dataclasses import dataclass

from ..model.result import Ending
from ..model.settings import Settings
from ..util.arrays import Array


@dataclass(frozen=True, eq=False)
class LegOptions:
    """The paths that the risk measure lets a truck take from each stop to each other.

    With enrichment, option l is the fastest path on roads up to hazard level l: minutes never
    rise with l, are infinite where there is no such path, and repeat where a level brings
    nothing faster. Otherwise there is one option. The last option is always finite.
    """

    minutes: Array  # [option, from, to]; float32 for the largest problems, else float64
    risk_rank: Array  # [option, from, to] index into risk_values; 0 from a stop to itself
    risk_values: Array  # rising
    #: Whether a plan's risk is the sum over its legs (then rank equals value) or their highest.
    additive: bool = False


@dataclass(frozen=True, eq=False)
class Problem:
    """Stop 0 is the depot. Every other stop may get a tank, and every village can reach each."""

    legs: LegOptions
    walk_h: Array  # [stop, village]
    people: Array  # [village] in need
    required: Array  # [stop] bool; False for the depot
    settings: Settings


@dataclass(frozen=True)
class Tour:
    """A trip as the search sees it. A full load out and back is a tour of one stop."""

    truck: int  # from 1
    repeats: int
    stops: tuple[int, ...]  # without the depot at either end
    litres: tuple[float, ...]  # for each stop
    options: tuple[int, ...]  # for each leg, so one more than there are stops


@dataclass(frozen=True)
class Solution:
    risk: float
    access: float
    drive_h: float
    tanks: tuple[int, ...]  # rising
    tours: tuple[Tour, ...]  # by truck


@dataclass(frozen=True)
class Front:
    """Nondominated solutions that fit the settings or, if none was found, those nearest to it."""

    solutions: tuple[Solution, ...]
    ending: Ending
