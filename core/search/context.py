"""What every part of one search shares."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cached_property, lru_cache

import numpy as np

from .evaluation.assignment import assign, without_idle_tanks
from .evaluation.demand import Demand
from .evaluation.evaluator import lacking_coverage
from .evaluation.leg_costs import LegCosts
from .evaluation.risk_models import risk_model
from .evaluation.site_estimates import SiteEstimates
from .evaluation.trucks import vehicles_of
from .parameters import SearchOptions
from .problem import Aggregation, Problem
from .random_generator import RandomGenerator
from .stopping import StopRule


class SearchContext:
    def __init__(self, problem: Problem, options: SearchOptions, stop: StopRule) -> None:
        self.problem, self.options, self.stop = problem, options, stop
        self.parameters = options.parameters
        self.rng = RandomGenerator(options.seed)
        self.risk = risk_model(problem, stop.tick)
        self.vehicles = vehicles_of(problem)
        self.required: list[int] = np.flatnonzero(problem.required).tolist()
        self.has_choice_of_sites = len(problem.sites) > max(1, len(self.required))
        #: The work done so far, in rebuilds of routes or their like.
        self.steps = 0
        self.neighbours = lru_cache(None)(self._by_nearness)

        yields = [litres for litres in problem.yield_litres.tolist() if 0 < litres < math.inf]
        limited = any(vehicle.work_limit < math.inf for vehicle in self.vehicles)
        self.has_limited_time = limited and problem.fleet.refill
        #: Whether trips compete for trucks or water.
        self.shares_resources = self.has_limited_time or (
            len(self.vehicles) > 1 and (bool(yields) or problem.fleet.refill)
        )
        smallest_litres = min([vehicle.litres for vehicle in self.vehicles] + yields)
        self.least_part_litres = self.parameters.least_part_share * smallest_litres
        self.least_delivery_litres = self.parameters.least_delivery_share * smallest_litres
        if staying := np.count_nonzero(problem.may_stay_dry):
            # Little water is shared among the tanks that must stay, so that none need go dry.
            share_litres = problem.yield_litres[problem.working_sources].sum() / staying
            self.least_delivery_litres = min(self.least_delivery_litres, 0.5 * share_litres)

        #: No plan exists under a safer risk parameter.
        self.safest = self._safest_where(self._has_plan, 0)
        least, most = self._safest_where(self._can_cover, self.safest), self.risk.last
        if problem.limits.max_risk < math.inf:
            most = max(self.safest, self.risk.parameter_for(problem.limits.max_risk))
        #: Those under which a plan might be feasible; or, where the cap on risk rules out the
        #: coverage, those between the two.
        self.risk_parameters = range(min(least, most), max(least, most) + 1)
        self.is_routing_only = not self.has_choice_of_sites and len(self.risk_parameters) == 1

    @cached_property
    def estimates(self) -> SiteEstimates:
        return SiteEstimates(self.problem)

    def usable_sites(self, costs: LegCosts) -> list[int]:
        """Those that trucks can serve and that could supply someone. If there are none, those
        that could supply someone, so that the result can say what they lack."""
        useful = self.problem.useful_sites
        return [site for site in useful if costs.usable[site]] or useful

    def _by_nearness(self, stop: int) -> list[int]:
        minutes, first = self.problem.legs.minutes[-1], self.problem.source_count
        order = np.argsort(minutes[stop] + minutes[:, stop], kind="stable").tolist()
        return [stop] + [other for other in order if other != stop and other >= first]

    def _has_plan(self, costs: LegCosts) -> bool:
        problem = self.problem
        needed = [site for site in self.required if problem.within_shift[site]]
        useful = [site for site in problem.useful_sites if site in needed or not self.required]
        return bool(costs.usable[useful].all() if self.required else costs.usable[useful].any())

    def _can_cover(self, costs: LegCosts) -> bool:
        problem = self.problem
        if not problem.limits.min_coverage:
            return True
        assignment = without_idle_tanks(problem, assign(problem, self.usable_sites(costs)))
        demand = Demand(problem, assignment, problem.population.litres_per_person)
        return not lacking_coverage(problem, demand)

    def _safest_where(self, holds: Callable[[LegCosts], bool], low: int) -> int:
        """By bisection. The last, if it holds nowhere. Prices rule nothing out."""
        high = self.risk.last if self.problem.legs.aggregation is Aggregation.HIGHEST else low
        while low < high:
            self.stop.tick()
            middle = (low + high) // 2
            low, high = (low, middle) if holds(self.risk.costs(middle)) else (middle + 1, high)
        return low
