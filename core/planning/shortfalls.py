"""Says how a plan misses the settings, and what would make it fit."""

from __future__ import annotations

import math
from collections.abc import Iterator

from ..model.plan import Plan
from ..model.settings import Settings
from ..search.limits import excess, lacking_coverage, overload
from ..search.service import Service
from ..util.text import duration, tr, whole


def shortfalls(
    plan: Plan, service: Service, longest_trip_min: float, settings: Settings
) -> Iterator[str]:
    if excess(plan.trucks, settings.trucks):
        text = tr("Needs {needed} trucks, you have {have}.")
        yield text.format(needed=plan.trucks, have=settings.trucks)
    if lacking_coverage(settings, service):
        text = tr(
            "Only {share}% of people are within the walking limit, you asked for {asked}%. Add "
            'sites, or change "Walking limit" or "Least share within the limit".'
        )
        # Rounded down, so that it never reads as the share asked for.
        share_pct = math.floor(round(10 * service.coverage_pct, 9)) / 10
        yield text.format(share=f"{share_pct:g}", asked=f"{settings.min_coverage_pct:g}")
    if excess(longest_trip_min, settings.shift_min):
        text = tr("Its longest trip needs a shift of {needed}, yours is {have}.")
        yield text.format(
            needed=duration(math.ceil(longest_trip_min)), have=duration(settings.shift_min)
        )
    if overload(settings, service):
        largest = service.litres.max()
        text = tr(
            "Its largest tank needs {needed} litres, and a truck brings {have}. Let trucks refill, "
            "or use larger ones."
        )
        yield text.format(needed=whole(math.ceil(largest)), have=whole(settings.truck_litres))
    if excess(len(plan.tanks), settings.max_tanks):
        text = tr("Needs {needed} tanks, you allow {have}.")
        yield text.format(needed=len(plan.tanks), have=settings.max_tanks)
    if excess(plan.risk, settings.max_risk):
        text = tr("Its risk is {needed}, you allow {have}.")
        yield text.format(needed=f"{plan.risk:.4g}", have=f"{settings.max_risk:g}")
    if excess(plan.drive_h, settings.max_drive_h):
        text = tr("Needs {needed} of driving, you allow {have}.")
        yield text.format(
            needed=duration(math.ceil(plan.drive_h * 60)), have=duration(settings.max_drive_h * 60)
        )
