"""The memetic algorithm: every child is relinked or perturbed, improved, and then enriched."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from enum import Enum
from itertools import islice

import numpy as np

from ...util.pareto import scaled
from ..construction.initial_population import initial_tanks
from ..construction.insertion import construct, demand_of
from ..context import SearchContext
from ..evaluation.demand import Demand
from ..evaluation.evaluator import Deliveries
from ..evaluation.leg_costs import LegCosts
from ..local_search.annealing import Annealing, Effort
from ..local_search.rationing import Rationing
from ..local_search.route_pool import RoutePool
from ..local_search.scalarisation import choose_scalarisation, for_feasibility, for_supply
from ..local_search.state import Route, State
from ..local_search.tradeoff import Tradeoff
from ..problem import Aggregation
from ..solution import Solution
from .archive import EliteArchive
from .enrichment import enrich
from .immigrants import Immigrants
from .individual import Individual
from .mutation import mutated_ration, mutated_risk_parameter, perturbed_tanks, weakest_tanks
from .population import Nsga2Population
from .relinking import relink

#: The share of the front, nearest first, from which path relinking takes its guides.
_NEAR = 0.12
#: How far a plan's place reaches, as a share of the front's span of access.
_REACH = 0.015
#: Under measure 5, the share of rationed parents that give their turn to the best supplies.
_SUPPLY_SHARE = 0.3
#: How many plans in a row may be suggested and then pruned.
_MOST_PRUNED = 5


class Goal(Enum):
    EXPLORE = "a plan some way from its parent"
    IMPROVE = "a better plan in its parent's place"
    SUPPLY = "more water for more people"


class Memetic:
    def __init__(self, context: SearchContext) -> None:
        self.context = context
        self.archive = EliteArchive(context.problem, context.options.max_plans)
        self._population = Nsga2Population(context.parameters, context.random)
        self._children: list[Individual] = []
        self._enriched: set[int] = set()
        self._pool = RoutePool() if context.is_routing_only else None
        self._counts_need = context.problem.legs.aggregation is Aggregation.UNMET_NEED
        self._immigrants = Immigrants(context)

    def add(
        self,
        tanks: Iterable[int],
        ration_litres: float,
        trips: Iterable[Deliveries],
        parameter: int,
    ) -> None:
        context, costs = self.context, self.context.risk.costs(parameter)
        state = construct(context, costs, demand_of(context, costs, tanks, ration_litres), trips)
        state = Rationing(context, costs, steps=6).fitted(state)
        self._children += self._offer(state, parameter)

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
        self._population.renew(self._children, self.archive.feasible)
        self._children = []
        stops = context.problem.stop_count
        for _ in range(min(parameters.children_per_generation, 3 * stops)):
            parent = self._parent()
            steps = min(parameters.steps_per_child, 2 * stops)
            effort = Effort(steps + parameters.steps_per_tank * len(parent.tanks))
            parameter = mutated_risk_parameter(
                context, parent, self._population.members, self.archive.has_feasible
            )
            if (
                parent.is_rationed
                and self._counts_need
                and context.random.uniform() < _SUPPLY_SHARE
            ):
                self._children += self.improve_supply(effort)
            else:
                self._children += self._child(parent, parameter, effort, Goal.EXPLORE)
            if context.stop.is_over():
                break

    def immigrate(self) -> None:
        context = self.context
        wanted = context.parameters.immigrants_per_generation
        for parent, demand in islice(self._immigrants.near(self.archive.best()), wanted):
            parameter = context.random.pick([parent.risk_parameter, *context.risk_parameters[-1:]])
            costs = context.risk.costs(parameter)
            if not costs.usable[list(demand.tanks)].all():
                parameter, costs = context.risk.last, context.risk.costs(context.risk.last)
            state = construct(context, costs, demand, parent.routes)
            annealing = Annealing(context, costs, for_feasibility(state), state)
            steps = len(demand.tanks) * (4 if state.unserved and not parent.is_rationed else 1)
            state = Rationing(context, costs, steps=6).fitted(annealing.run(Effort(steps)))
            self._children += self._offer(state, parameter)
            if context.stop.is_over():
                return

    def _parent(self) -> Individual:
        random, parameters, archive = self.context.random, self.context.parameters, self.archive
        parent, draw = self._population.parent(), random.uniform()
        if not archive.has_feasible:
            return random.pick(archive.best()) if draw < 0.5 else parent
        if draw < parameters.extreme_parent_share:
            end = random.pick((0, math.inf, math.inf))
            return self._successor(parent, parent.risk_parameter, end)
        if draw > 1 - parameters.infeasible_parent_share and self._population.infeasible:
            return random.pick(self._population.infeasible)
        return parent

    def improve(self, plan: Individual, effort: Effort) -> None:
        """Improves a plan without letting it leave its place on the front."""
        parameter = max(plan.risk_parameter, self.context.safest)
        if not plan.is_rationed:
            plan = self._successor(plan, parameter, plan.objectives[1])
        self._child(plan, parameter, effort, Goal.IMPROVE)

    def improve_supply(self, effort: Effort) -> list[Individual]:
        """Under measure 5: more people expected and more need met, whatever the walks."""
        random, members = self.context.random, self.archive.best()
        most_expected, most_met, suggested = self.archive.best_supplies(members)
        parent = members[random.pick((0, 0, most_expected, most_met, most_met, suggested))]
        parameter = parent.risk_parameter + random.pick((-2, -1, 0, 0, 1, 2))
        parameter = max(0, min(self.context.risk.last, parameter))
        return self._child(parent, parameter, effort, Goal.SUPPLY)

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
                demand = demand_of(context, costs, fewer, plan.ration_litres)
                state = construct(context, costs, demand, plan.routes)
                self._offer(Rationing(context, costs, steps=20).fitted(state), plan.risk_parameter)

    def _successor(self, plan: Individual, parameter: int, access: float) -> Individual:
        """The plan now best near this access, so that the work on neighbours adds up."""
        front = self.archive.feasible
        tradeoff = Tradeoff(front.points, self.context.risk.costs(parameter))
        if not tradeoff.access:
            return plan
        return front.items[tradeoff.knee_near(access, _REACH * float(np.ptp(front.points[:, 1])))]

    def _child(
        self, parent: Individual, parameter: int, effort: Effort, goal: Goal
    ) -> list[Individual]:
        context, random, parameters = self.context, self.context.random, self.context.parameters
        costs, draw, explores = (
            context.risk.costs(parameter),
            random.uniform(),
            goal is Goal.EXPLORE,
        )
        perturbed = explores and context.has_choice_of_sites and draw < parameters.perturbed_share
        tanks = perturbed_tanks(context, costs, parent) if perturbed else set(parent.tanks)
        demand = demand_of(context, costs, tanks, parent.ration_litres)
        state = construct(context, costs, demand, parent.routes)
        if demand.tanks != parent.tanks or parameter != parent.risk_parameter:
            state = Rationing(context, costs, steps=6).fitted(state)
        if goal is not Goal.IMPROVE and parent.is_rationed:
            state = mutated_ration(context, costs, state)

        front = self.archive.feasible.points
        tradeoff = Tradeoff(front, costs)
        if goal is Goal.SUPPLY:
            weights = for_supply(state, random)
        else:
            access = parent.objectives[1]
            weights = choose_scalarisation(state, access, tradeoff, front, random, explores)
        annealing = Annealing(context, costs, weights, state, tradeoff)
        if draw > 1 - parameters.relinked_share:
            for step, demand, routes in self._relinked(parent, costs, state.demand.ration_litres):
                annealing.consider(annealing.router.adopt(demand, routes), explores and not step)
        # Where the ration is open, about half the work goes into raising it afterwards.
        share = 0.5 if parent.is_rationed else 1.0
        best = annealing.run(Effort(share * effort.steps, share * effort.seconds), pool=self._pool)
        best = Rationing(context, costs, effort.steps / 5).fitted(best)

        self._is_fresh(best)  # so that it is not enriched twice
        children = self._offer(best, parameter)
        most = max(3, int(effort.steps / len(best.demand.tanks)))
        for found in islice(filter(self._is_fresh, tradeoff.improving(most)), most):
            if not context.stop.is_over():
                children += self._offer(found, parameter)
        return children

    def _relinked(
        self, parent: Individual, costs: LegCosts, ration_litres: float
    ) -> Iterator[tuple[int, Demand, list[Route]]]:
        context = self.context
        if len(near := self._near(parent)) > 1:
            guide = context.random.pick(near)
            stops = context.neighbours(context.random.pick(guide.tanks))
            for step, (tanks, routes) in enumerate(relink(parent, guide, stops)):
                yield step, demand_of(context, costs, tanks, ration_litres), routes

    def _offer(self, state: State, parameter: int) -> list[Individual]:
        """Enriches a state. Returns the way that it was made for, and the others that were kept."""
        own, *others = enrich(self.context, state, parameter, self.archive.feasible)
        self.archive.add(own)
        return [own, *filter(self.archive.add, others)]

    def _is_fresh(self, state: State) -> bool:
        """True only the first time that it is asked of these tanks and routes."""
        known = len(self._enriched)
        routes = frozenset((route.source, route.stops) for route in state.routes)
        self._enriched.add(hash((state.demand.tanks, routes)))
        return len(self._enriched) > known

    def _near(self, parent: Individual) -> list[Individual]:
        """Plans of the front with about as much walking, and so with much the same tanks."""
        members, points = self.archive.feasible.items, self.archive.feasible.points
        if not members:
            return self._population.members
        risk, access, _ = np.abs(scaled(points, points) - scaled([parent.objectives], points)).T
        nearest = np.argsort(access + 0.2 * risk, kind="stable")[: 8 + int(_NEAR * len(members))]
        return [members[index] for index in nearest.tolist()]
