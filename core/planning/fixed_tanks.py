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
from .formulation import formulate, search_options
from .preprocessing import Preprocessed

#: Thinning to this many plans still keeps the best on each objective, and the suggested one.
_ENDS = 6


def plan_for_tanks(
    preprocessed: Preprocessed,
    stops: Sequence[Stop],
    tanks: Collection[int],
    villages: Villages,
    fleet: Sequence[VehicleType],
    settings: Settings,
    assembly: Assembly,
    progress: Progress,
) -> Plan:
    """`tanks` are places among the stops. Under measure 5 it is the plan that would be
    suggested, and under the others that with the least driving."""
    stops = [
        stop if stop.is_source else replace(stop, required=at in tanks, excluded=at not in tanks)
        for at, stop in enumerate(stops)
    ]
    settings = replace(settings, max_plans=_ENDS, max_changes=-1)
    formulation = formulate(preprocessed, stops, villages, fleet, settings, progress)
    # Where water is short, each of them still gets enough to be worth its place.
    problem = replace(formulation.problem, standing=formulation.problem.required)
    solutions = solve(problem, search_options(settings), progress).solutions
    risk, _, drive_h = np.array([solution.objectives for solution in solutions]).T
    best = int(drive_h.argmin())
    if settings.risk_measure == RiskMeasure.UNMET_NEED:
        rations = np.array([solution.ration_litres for solution in solutions])
        best = best_supplies((1 - risk) / rations, 1 - risk, drive_h).suggested
    return assembly.plans(formulation, [solutions[best]], progress)[0]
