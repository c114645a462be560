"""What measure 5 gains over measure 0, on the same trucks and water"""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from relief_tours.core.model.plan import Plan
from relief_tours.core.model.result import Result
from relief_tours.core.model.settings import RiskMeasure
from relief_tours.core.planning.pipeline import plan_deliveries
from relief_tours.core.planning.preprocessing import Cache
from relief_tours.core.reporting.highlights import suggested

from .areas import sample

HEADS = (
    *("Sample", "Mean of", "Plans"),
    *("People expected, measure 0", "Measure 5", "Change"),
    *("Driving (h), measure 0", "Measure 5", "Change"),
)
_MEASURES = (RiskMeasure.MINIMAL_TRAVEL_TIME, RiskMeasure.UNMET_NEED)


def rows(options: Namespace) -> Iterator[tuple[object, ...]]:
    for key in ("coquimbo", "manabi"):
        (area, settings), cache = sample(key), Cache()
        settings = replace(settings, time_limit_s=options.seconds)
        results = [
            plan_deliveries(area, replace(settings, risk_measure=measure), cache=cache)
            for measure in _MEASURES
        ]
        # Each of measure 0's plans sets a budget, unless measure 5 has no plan that short.
        least_h = min(plan.drive_h for plan in results[1].plans)
        budgets_h = [plan.drive_h for plan in results[0].plans if plan.drive_h >= least_h]
        picks: dict[str, list[Sequence[Plan]]] = {
            "the whole front": [result.plans for result in results],
            "the best in the hours of each plan of measure 0": [
                [_most_expected(result, hours) for hours in budgets_h] for result in results
            ],
            "the most people expected": [[_most_expected(result)] for result in results],
            "the suggested plan": [[suggested(result)] for result in results],
        }
        for name, (old, new) in picks.items():
            if old:
                yield (
                    *(key, name, f"{len(old)}, {len(new)}"),
                    *_compared(old, new, "people_expected", ",.0f"),
                    *_compared(old, new, "drive_h", ".1f"),
                )


def _most_expected(result: Result, most_h: float = np.inf) -> Plan:
    within = (plan for plan in result.plans if plan.drive_h <= most_h)
    return max(within, key=lambda plan: (plan.people_expected, -plan.drive_h))


def _compared(old: Sequence[Plan], new: Sequence[Plan], figure: str, form: str) -> list[str]:
    before, after = (np.mean([getattr(plan, figure) for plan in plans]) for plans in (old, new))
    return [f"{before:{form}}", f"{after:{form}}", f"{after / before - 1:+.1%}" if before else ""]
