"""The memetic algorithm: which plans become parents, and what their children aim at."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from itertools import islice

import numpy as np

from ..construction.initial_population import initial_tanks
from ..context import SearchContext
from ..evaluation.demand import least_ration_litres
from ..evaluation.evaluator import Deliveries
from ..local_search.annealing import Effort
from ..local_search.tradeoff import Tradeoff
from ..problem import Aggregation
from ..solution import Solution
from .archive import EliteArchive
from .immigrants import Immigrants
from .individual import Individual
from .mutation import mutated_risk_parameter, weakest_tanks
from .offspring import Goal, Offspring
from .population import Nsga2Population

#: How far a plan's place reaches, as a share of the front's span of access.
_REACH = 0.015
#: Under measure 5, the share of rationed parents that give their turn to the best supplies.
_SUPPLY_SHARE = 0.3
#: The plans that are resited as soon as breeding ends, and the work on their routes.
_FIRST_RESITED, _RESITED_STEPS_PER_TANK = 4, 12
#: How many plans in a row may be suggested and then pruned.
_MOST_PRUNED = 5


class Memetic:
    def __init__(self, context: SearchContext) -> None:
        self.context = context
        self.archive = EliteArchive(context.problem, context.options.max_plans)
        self._population = Nsga2Population(context.parameters, context.rng)
        self._children: list[Individual] = []
        self._offspring = Offspring(context, self.archive, self._population)
        self._counts_need = context.problem.legs.aggregation is Aggregation.UNMET_NEED
        self._immigrants = Immigrants(context)

    def add(
        self,
        tanks: Iterable[int],
        ration_litres: float,
        trips: Iterable[Deliveries],
        parameter: int,
    ) -> None:
        self._children += self._offspring.with_tanks(tanks, ration_litres, trips, parameter)

    def initialise(self, seeds: Sequence[Solution]) -> None:
        """The first generation, of at least one plan: greedy ones of all sizes, and the seeds."""
        context = self.context
        for parameter, tanks in initial_tanks(context):
            self.add(tanks, context.problem.population.litres_per_person, (), parameter)
            if self.is_over() or (context.stop.done > 0.25 and not context.options.generations):
                break
        # Last, as an unfinished enumeration leaves many seeds, all at one end of the front.
        for seed in seeds:
            if context.stop.is_over():
                return
            parameter = context.risk.parameter_for(seed.objectives[0])
            self.add(seed.tanks, seed.ration_litres, seed.tours, parameter)

    def is_over(self) -> bool:
        """Also times the largest plan's packing, and holds back enough for all the plans."""
        stop, members = self.context.stop, self.archive.best()
        largest = max(members, key=lambda individual: len(individual.routes))
        began = stop.clock()
        largest.solution(self.context.problem)
        kept = min(len(members), self.context.options.max_plans or math.inf)
        stop.reserve(kept * (stop.clock() - began))
        return stop.is_over()

    def breed(self) -> None:
        """One generation of NSGA-II, with a local search in place of crossover."""
        context, parameters = self.context, self.context.parameters
        self._population.renew(self._children + self.immigrate(), self.archive.feasible)
        self._children = []
        stops = context.problem.stop_count
        for _ in range(min(parameters.children_per_generation, 3 * stops)):
            parent = self._parent()
            steps = min(parameters.steps_per_child, 2 * stops)
            effort = Effort(steps + parameters.steps_per_tank * len(parent.tanks))
            parameter = mutated_risk_parameter(
                context, parent, self._population.members, self.archive.has_feasible
            )
            if parent.is_rationed and self._counts_need and context.rng.uniform() < _SUPPLY_SHARE:
                self._children += self.improve_supply(effort)
            else:
                self._children += self._offspring.child(parent, parameter, effort, Goal.EXPLORE)
            if context.stop.is_over():
                break

    def immigrate(self) -> list[Individual]:
        wanted, children = self.context.parameters.immigrants_per_generation, []
        for parent, demand in islice(self._immigrants.near(self.archive.best()), wanted):
            children += self._offspring.immigrant(parent, demand)
            if self.context.stop.is_over():
                break
        return children

    def _parent(self) -> Individual:
        rng, parameters, archive = self.context.rng, self.context.parameters, self.archive
        parent, draw = self._population.parent(), rng.uniform()
        if not archive.has_feasible:
            return rng.pick(archive.best()) if draw < 0.5 else parent
        if draw < parameters.extreme_parent_share:
            end = rng.pick((0, math.inf, math.inf))
            return self._successor(parent, parent.risk_parameter, end)
        if draw > 1 - parameters.infeasible_parent_share and self._population.infeasible:
            return rng.pick(self._population.infeasible)
        return parent

    def improve(self, plan: Individual, effort: Effort) -> None:
        """Improves a plan without letting it leave its place on the front."""
        parameter = max(plan.risk_parameter, self.context.safest)
        if not plan.is_rationed:
            plan = self._successor(plan, parameter, plan.objectives[1])
        self._offspring.child(plan, parameter, effort, Goal.IMPROVE)

    def improve_supply(self, effort: Effort) -> list[Individual]:
        """Under measure 5: more people expected and more need met, whatever the walks."""
        rng, members = self.context.rng, self.archive.best()
        most_expected, most_met, suggested = self.archive.best_supplies(members)
        parent = members[rng.pick((0, 0, most_expected, most_met, most_met, suggested))]
        parameter = parent.risk_parameter + rng.pick((-2, -1, 0, 0, 1, 2))
        parameter = max(0, min(self.context.risk.last, parameter))
        parameters = self.context.parameters
        draw = rng.uniform() if self._can_be_resited(parent) else 1.0
        if draw < parameters.resited_share:
            return self._offspring.resited(parent, parameter, effort)
        if draw < parameters.resited_share + parameters.rerouted_share:
            return self._offspring.rerouted(parent, parameter, effort)
        return self._offspring.child(parent, parameter, effort, Goal.SUPPLY)

    def resite_supplies(self) -> None:
        """Under measure 5, so that even a short search has good tanks for the plan sent out."""
        for turn in range(_FIRST_RESITED if self._counts_need and self.archive.has_feasible else 0):
            members = self.archive.best()
            plan = members[self.archive.best_supplies(members)[turn % 2]]
            if self._can_be_resited(plan) and not self.context.stop.is_over():
                effort = Effort(_RESITED_STEPS_PER_TANK * len(plan.tanks))
                self._offspring.resited(plan, plan.risk_parameter, effort)

    def _can_be_resited(self, plan: Individual) -> bool:
        """The fluid model trades people against ration, so the ration must be free to move."""
        problem = self.context.problem
        is_free = plan.is_rationed and plan.ration_litres > least_ration_litres(problem)
        return is_free and self.context.has_choice_of_sites

    def prune_suggested(self) -> None:
        """Under measure 5, tries the suggested plan without each of its weakest tanks.

        A tank that gets a token load over a bad road can be on the front for the walks that it
        shortens, but should not be sent out if the plan does as well without it.
        """
        context, tried = self.context, set[tuple[int, ...]]()
        while self._counts_need and self.archive.has_feasible and len(tried) < _MOST_PRUNED:
            members = self.archive.best()
            plan = members[self.archive.best_supplies(members)[-1]]
            if plan.tanks in tried or len(plan.tanks) == 1:
                return
            tried.add(plan.tanks)
            costs = context.risk.costs(plan.risk_parameter)
            for tank in weakest_tanks(context, costs, plan):
                fewer = set(plan.tanks) - {tank}
                self._offspring.with_tanks(
                    fewer, plan.ration_litres, plan.routes, plan.risk_parameter, steps=20
                )

    def _successor(self, plan: Individual, parameter: int, access: float) -> Individual:
        """The plan now best near this access, so that the work on neighbours adds up."""
        front = self.archive.feasible
        tradeoff = Tradeoff(front.points, self.context.risk.costs(parameter))
        if not tradeoff.access:
            return plan
        return front.items[tradeoff.knee_near(access, _REACH * float(np.ptp(front.points[:, 1])))]
