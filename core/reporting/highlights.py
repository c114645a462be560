"""The few plans of a front that an officer should look at first."""

from __future__ import annotations

from enum import Enum

import numpy as np

from ..model.plan import Plan
from ..model.result import Result
from ..util.pareto import scaled
from ..util.text import translatable


class Highlight(Enum):
    SUGGESTED = translatable("Suggested")
    SAFEST = translatable("Safest")
    CLOSEST = translatable("Closest for people")
    LEAST_DRIVING = translatable("Least driving")


def highlights(result: Result) -> dict[Highlight, Plan]:
    """The best plan on each objective, and the one nearest to being best on all three."""
    objectives = np.array([plan.objectives for plan in result.plans])
    regret = scaled(objectives, objectives)
    distance = np.linalg.norm(regret, axis=1)

    def best(figure: np.ndarray) -> Plan:
        return result.plans[np.lexsort((distance, figure))[0]]

    found = {Highlight.SUGGESTED: best(distance)}
    if result.has_hazard:
        found[Highlight.SAFEST] = best(regret[:, 0])
    found[Highlight.CLOSEST] = best(regret[:, 1])
    found[Highlight.LEAST_DRIVING] = best(regret[:, 2])
    return found


def suggested(result: Result) -> Plan:
    return highlights(result)[Highlight.SUGGESTED]
