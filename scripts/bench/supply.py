"""What measure 5 gains over measure 0, on the same trucks and water"""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

from relief_tours.core.model.plan import Plan
from relief_tours.core.model.result import Result
from relief_tours.core.model.settings import RiskMeasure
from relief_tours.core.planning.pipeline import plan_deliveries
from relief_tours.core.planning.preprocessing import Cache
from relief_tours.core.reporting.highlights import suggested

from .areas import sample

HEADS = (
    "Sample",
    "Plan",
    "People expected, measure 0",
    "Measure 5",
    "Need met, measure 0",
    "Measure 5",
    "Driving (h), measure 0",
    "Measure 5",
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
        within_hours = partial(_most_met_within, suggested(results[0]).drive_h)
        picks: dict[str, Callable[[Result], Plan]] = {
            "suggested": suggested,
            "most people expected": lambda r: max(r.plans, key=lambda p: p.people_expected),
            "most need met": lambda r: max(r.plans, key=r.need_met),
            "most need met in the hours of 0's suggested": within_hours,
        }
        for name, pick in picks.items():
            plans = [pick(result) for result in results]
            yield (
                *(key, name),
                *(f"{plan.people_expected:,.0f}" for plan in plans),
                *(f"{result.need_met(plan):.1%}" for result, plan in zip(results, plans)),
                *(f"{plan.drive_h:.1f}" for plan in plans),
            )


def _most_met_within(most_h: float, result: Result) -> Plan:
    return max(result.plans, key=lambda plan: (plan.drive_h <= most_h, result.need_met(plan)))
