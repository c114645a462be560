"""What a model of failure says about a plan."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..model.plan import DEPOT, Plan
from ..model.result import Result
from ..util.arrays import Array


@dataclass(frozen=True)
class Estimate:
    """A figure from 0 to 1, and the range that holds its true value with 95% confidence or more."""

    value: float
    low: float
    high: float

    @classmethod
    def exact(cls, value: float) -> Estimate:
        value = min(max(float(value), 0.0), 1.0)
        return cls(value, value, value)

    @property
    def margin(self) -> float:
        return max(self.high - self.value, self.value - self.low)


@dataclass(frozen=True, eq=False)
class Outlook:
    """Expected shares of people supplied, and each tank's chance of getting no water at all."""

    supplied_on_routes: Estimate
    supplied_with_detours: Estimate
    cut_off_on_routes: tuple[Estimate, ...]
    cut_off_with_detours: tuple[Estimate, ...]


@dataclass(frozen=True, eq=False)
class People:
    """Those whom a plan serves. People who can walk to no stop are not among them."""

    at_tanks: Array  # [tank]
    at_depot: float  # they need no truck, so no road can fail them

    @classmethod
    def of(cls, result: Result, plan: Plan) -> People:
        at_depot = float(result.villages.people[plan.village_stop == DEPOT].sum())
        return cls(np.array([tank.people for tank in plan.tanks], float), at_depot)

    @property
    def total(self) -> float:
        return self.at_depot + float(self.at_tanks.sum())

    def share_left(self, lost: Array) -> Array:
        """The share still supplied when this many people lose their water."""
        return np.clip(1 - lost / (self.total or 1.0), 0, 1)
