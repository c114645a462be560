"""What every part of one search shares."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache

import numpy as np

from ..model.plan import DEPOT
from .chance import Chance
from .draft import Draft, open_sites
from .leg_costs import LegCosts, Stances
from .limits import lacking_coverage
from .problem import Problem
from .routing import Router
from .service import serve
from .siting import Siting
from .stopping import StopRule


class Workshop:
    def __init__(self, problem: Problem, stop: StopRule) -> None:
        self.problem, self.stop = problem, stop
        self.chance = Chance(problem.settings.seed)
        self.stances = Stances(problem.legs, stop.tick)
        self.siting = Siting(problem)
        self.required: list[int] = np.flatnonzero(problem.required).tolist()
        self.has_choice_of_sites = len(problem.required) - 1 > max(1, len(self.required))
        #: The work done so far, in rebuilds of routes or their like.
        self.steps = 0
        self.neighbours = lru_cache(None)(self._by_nearness)

        #: No plan exists under a safer stance.
        self.safest = self._safest_where(self._has_plan, 0)
        least, most = self._safest_where(self._can_cover, self.safest), self.stances.boldest
        if problem.settings.max_risk:
            most = max(self.safest, self.stances.of_risk(problem.settings.max_risk))
        #: Those under which a plan might fit; or, where the cap on risk rules out the coverage,
        #: those between the two.
        self.worthwhile_stances = range(min(least, most), max(least, most) + 1)

    def router(self, costs: LegCosts) -> Router:
        return Router(costs, self.problem.settings, self.neighbours, self.chance)

    def draft(
        self, costs: LegCosts, tanks: Iterable[int], routes: Iterable[Sequence[int]]
    ) -> Draft:
        """As like the given plan as the stance and the required sites allow."""
        usable = {tank for tank in tanks if costs.usable[tank]}.union(self.required)
        if not usable:
            usable = {self.chance.pick(self.sites_under(costs))}
        self.stop.tick()
        self.steps += 2 + len(usable) // 10
        sites = open_sites(self.problem, costs, usable)
        return Draft(sites, self.router(costs).adopt(routes, sites.tanks, sites.rests))

    @staticmethod
    def sites_under(costs: LegCosts) -> list[int]:
        return np.flatnonzero(costs.usable)[1:].tolist()

    def _by_nearness(self, stop: int) -> list[int]:
        minutes = self.problem.legs.minutes[-1]
        order = np.argsort(minutes[stop] + minutes[:, stop], kind="stable").tolist()
        return [stop] + [other for other in order if other not in (stop, DEPOT)]

    def _has_plan(self, costs: LegCosts) -> bool:
        return bool(costs.usable[1:].any() and costs.usable[self.required].all())

    def _can_cover(self, costs: LegCosts) -> bool:
        service = serve(self.problem, self.sites_under(costs))
        return not lacking_coverage(self.problem.settings, service)

    def _safest_where(self, holds: Callable[[LegCosts], bool], low: int) -> int:
        """By bisection. The boldest, if it holds nowhere."""
        high = low if self.problem.legs.additive else self.stances.boldest
        while low < high:
            self.stop.tick()
            middle = (low + high) // 2
            low, high = (low, middle) if holds(self.stances.costs(middle)) else (middle + 1, high)
        return low
