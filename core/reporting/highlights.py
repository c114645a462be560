"""The few plans of a front that an officer should look at first."""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum

import numpy as np

from ..model.plan import Plan
from ..model.result import Result
from ..model.settings import RiskMeasure
from ..model.suggestion import best_supplies
from ..util.arrays import Array
from ..util.pareto import scaled
from ..util.text import translatable

#: A tenth more people expected is worth up to a third more driving.
_MORE_PEOPLE, _MORE_DRIVING = 1.1, 4 / 3


class Highlight(Enum):
    SUGGESTED = translatable("Suggested")
    SAFEST = translatable("Safest")
    CLOSEST = translatable("Closest for people")
    MOST_PEOPLE = translatable("Most people")
    MOST_NEED_MET = translatable("Most need met")
    LEAST_DRIVING = translatable("Least driving")


def highlights(result: Result) -> dict[Highlight, Plan]:
    """The suggested plan, and the best at each end. Plans that fit go before any that do not.

    A plan that was edited by hand is never one of them, so that no edit changes what they are.
    """
    found_plans = [plan for plan in result.plans if plan.edited_from is None]
    plans = [plan for plan in found_plans if not plan.shortfalls] or found_plans
    objectives = np.array([plan.objectives for plan in plans])
    risk, access, drive_h = objectives.T
    expected = np.array([plan.people_expected for plan in plans])
    if result.settings.risk_measure == RiskMeasure.UNMET_NEED:
        met = np.array([result.need_met(plan) for plan in plans])
        best = best_supplies(expected, met, drive_h)
        return {
            Highlight.SUGGESTED: plans[best.suggested],
            Highlight.MOST_PEOPLE: plans[best.most_expected],
            Highlight.MOST_NEED_MET: _least(plans, -met, -expected, drive_h, access),
            Highlight.LEAST_DRIVING: _least(plans, drive_h, -met, access),
        }
    distance = np.linalg.norm(scaled(objectives, objectives), axis=1)
    found = {Highlight.SUGGESTED: plans[_compromise(distance, expected, drive_h)]}
    if result.has_hazard:
        found[Highlight.SAFEST] = _least(plans, risk, distance)
    found[Highlight.CLOSEST] = _least(plans, access, distance)
    found[Highlight.LEAST_DRIVING] = _least(plans, drive_h, distance)
    return found


def suggested(result: Result) -> Plan:
    return highlights(result)[Highlight.SUGGESTED]


def _least(plans: Sequence[Plan], *figures: Array) -> Plan:
    """Each figure breaks the ties of those before it, so the plans' order does not count."""
    return plans[np.lexsort([np.round(each.astype(float), 9) for each in reversed(figures)])[0]]


def _compromise(distance: Array, expected: Array, drive_h: Array) -> int:
    """The row nearest the ideal point, unless a little more driving serves many more people."""
    rows: Array = np.arange(len(distance))
    while len(rows):
        row = int(rows[np.argmin(distance[rows])])
        more = (expected >= _MORE_PEOPLE * expected[row]) & (expected > expected[row])
        rows = np.flatnonzero(more & (drive_h < _MORE_DRIVING * drive_h[row]))
    return row
