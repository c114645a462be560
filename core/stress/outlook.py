"""What a model of failure says about a plan."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np


@dataclass(frozen=True)
class IntervalEstimate:
    """A figure from 0 to 1, and the range that holds its true value with 95% confidence or more."""

    value: float
    low: float
    high: float

    @classmethod
    def exact(cls, value: float) -> IntervalEstimate:
        value = min(max(float(value), 0.0), 1.0)
        return cls(value, value, value)

    @property
    def margin(self) -> float:
        return max(self.high - self.value, self.value - self.low)


@dataclass(frozen=True, eq=False)
class Outlook:
    """The people expected, as shares of all in need, and each tank's chance of getting nothing."""

    supplied_on_routes: IntervalEstimate
    supplied_with_detours: IntervalEstimate
    cut_off_on_routes: tuple[IntervalEstimate, ...]
    cut_off_with_detours: tuple[IntervalEstimate, ...]


@dataclass(frozen=True)
class Coverage:
    """The covered whose water a plan brings if no road fails, and all who are in need."""

    covered: float
    in_need: float

    def share_left(self, lost: Any) -> Any:
        """Of all in need, once this many lose their water. For numbers or arrays."""
        return np.clip((self.covered - lost) / (self.in_need or 1.0), 0, 1)
