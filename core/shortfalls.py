"""Says how a plan misses the settings, and what would make it fit."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from .plan import Plan
from .road_graph import Path
from .search.limits import excess
from .settings import Settings
from .text import duration, tr, whole


def shortfalls(
    plan: Plan, paths: Sequence[Path], people: float, settings: Settings
) -> Iterator[str]:
    if excess(plan.trucks, settings.trucks):
        text = tr("Needs {needed} trucks, you have {have}.")
        yield text.format(needed=plan.trucks, have=settings.trucks)
    share_pct = 100 * plan.people_within_limit / people
    if share_pct < settings.min_coverage_pct - 1e-9:
        text = tr(
            "Only {share}% of people are within the walking limit, you asked for {asked}%. Add "
            "sites, raise the limit, or lower the least share."
        )
        yield text.format(
            share=f"{math.floor(share_pct * 10) / 10:g}", asked=f"{settings.min_coverage_pct:g}"
        )
    longest_min = max(
        settings.trip_min(sum(paths[leg.path].minutes for leg in trip.legs), len(trip.legs) - 1)
        for trip in plan.trips
    )
    if excess(longest_min, settings.shift_min):
        text = tr("Its longest trip needs a shift of {needed}, yours is {have}.")
        yield text.format(
            needed=duration(math.ceil(longest_min)), have=duration(settings.shift_min)
        )
    largest = max(tank.litres for tank in plan.tanks)
    if not settings.refill and excess(largest, settings.truck_litres):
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
