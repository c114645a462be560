"""How far a plan is from what the settings allow."""

from __future__ import annotations

from typing import NamedTuple

from ..model.settings import Settings
from .service import LITRE_SLACK, Service


class Misfit(NamedTuple):
    """Both are 0 for a plan that fits."""

    #: The share of all people that it lacks within the walking limit.
    coverage: float
    #: The sum of its excesses over the fleet, the shift, one load a tank, and the caps.
    limits: float

    def distance(self, coverage_first: bool) -> tuple[float, float]:
        """For ordering plans that do not fit."""
        coverage, limits = float(f"{self.coverage:.9g}"), float(f"{self.limits:.9g}")
        return (coverage, limits) if coverage_first else (limits, coverage)


def excess(value: float, limit: float) -> float:
    """By what share a figure is over its limit. A limit of 0 is none."""
    return value / limit - 1 if limit and value > limit * (1 + 1e-9) else 0.0


def lacking_coverage(settings: Settings, service: Service) -> float:
    lacking_pct = settings.min_coverage_pct - service.coverage_pct
    return lacking_pct / 100 if lacking_pct > 1e-9 else 0.0


def overload(settings: Settings, service: Service) -> float:
    """Without refills, the loads that tanks need beyond their one visit."""
    if settings.refill:
        return 0.0
    over = service.litres - settings.truck_litres
    return float(over[over > LITRE_SLACK].sum()) / settings.truck_litres


def misfit_of(
    settings: Settings,
    service: Service,
    *,
    tanks: int,
    risk: float,
    drive_h: float,
    trucks: int,
    longest_trip_min: float,
) -> Misfit:
    limits = (
        overload(settings, service)
        + excess(tanks, settings.max_tanks)
        + excess(risk, settings.max_risk)
        + excess(drive_h, settings.max_drive_h)
        + excess(trucks, settings.trucks)
        + excess(longest_trip_min, settings.shift_min)
    )
    return Misfit(lacking_coverage(settings, service), limits)
