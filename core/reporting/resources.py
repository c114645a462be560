"""How much of the trucks and of the sources' water a plan uses up."""

from __future__ import annotations

import math

from ..model.plan import Plan
from ..model.result import Result

#: A source with less than this share of its yield left is as good as dry.
_SPARE_SHARE = 0.03
#: The ration moves in steps of this size, which can leave some water over.
_RATION_STEP_LITRES = 0.1


def trucks_at_hand(result: Result) -> float:
    """Infinite if there are as many as needed."""
    return sum(row.count for row in result.fleet) or result.settings.trucks or math.inf


def total_yield_litres(result: Result) -> float:
    return sum(source.yield_litres for source in result.sources)


def lacks_water(result: Result, plan: Plan) -> bool:
    """Whether the sources give out before the trucks do."""
    step_litres = _RATION_STEP_LITRES * plan.people_supplied
    dry = {
        stop
        for stop, source in enumerate(result.sources)
        if plan.litres_drawn(stop) >= (1 - _SPARE_SHARE) * source.yield_litres - step_litres
    }
    if not dry:
        return False
    if len(dry) == len(result.sources) or plan.trucks < trucks_at_hand(result):
        return True
    # Every truck drives, and some source has water left. That is of no use to a tied fleet.
    tied = bool(result.fleet) and all(row.source is not None for row in result.fleet)
    return tied and {truck.source for truck in plan.fleet} <= dry
