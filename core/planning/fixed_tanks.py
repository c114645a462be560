"""The one plan for tanks that somebody has chosen: only the trucks are left to route."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np

from ..model.area import Villages
from ..model.fleet import VehicleType
from ..model.plan import Plan
from ..model.result import Stop
from ..model.settings import RiskMeasure, Settings
from ..model.suggestion import best_supplies
from ..search.solve import solve
from ..util.progress import Progress
from .assembly import Assembly
from .formulation import Formulation, formulate, search_options
from .preprocessing import Tables

#: Thinning to this many plans still keeps the best on each objective, and the suggested one.
_ENDS = 6


def formulate_for_tanks(
    tables: Tables,
    stops: Sequence[Stop],
    tanks: Collection[int],
    villages: Villages,
    fleet: Sequence[VehicleType],
    settings: Settings,
    progress: Progress,
) -> Formulation:
    """`tanks` are places among the stops. They are required, and every other site is ruled out."""
    stops = [
        stop if stop.is_source else replace(stop, required=at in tanks, excluded=at not in tanks)
        for at, stop in enumerate(stops)
    ]
    settings = replace(settings, max_changes=-1)
    return formulate(tables, stops, villages, fleet, settings, progress)


def plan_for_tanks(
    tables: Tables,
    stops: Sequence[Stop],
    tanks: Collection[int],
    villages: Villages,
    fleet: Sequence[VehicleType],
    settings: Settings,
    assembly: Assembly,
    progress: Progress,
) -> Plan:
    """Under measure 5 the plan that would be suggested, and else that with the least driving."""
    formulation = formulate_for_tanks(tables, stops, tanks, villages, fleet, settings, progress)
    options = search_options(replace(settings, max_plans=_ENDS))
    solutions = solve(formulation.problem, options, progress).solutions
    risk, _, drive_h = np.array([solution.objectives for solution in solutions]).T
    best = int(drive_h.argmin())
    if settings.risk_measure == RiskMeasure.UNMET_NEED:
        rations = np.array([solution.ration_litres for solution in solutions])
        best = best_supplies((1 - risk) / rations, 1 - risk, drive_h).suggested
    return assembly.plans(formulation, [solutions[best]], progress)[0]
