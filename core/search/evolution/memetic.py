"""The memetic algorithm: every child is relinked or perturbed, improved, and then enriched."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from itertools import islice

import numpy as np

from ...util.pareto import scaled
from ..construction.initial_population import initial_tanks
from ..construction.insertion import construct, demand_of
from ..context import SearchContext
from ..evaluation.evaluator import Deliveries
from ..local_search.annealing import Annealing, Effort
from ..local_search.rationing import Rationing
from ..local_search.scalarisation import choose_scalarisation
from ..local_search.state import State
from ..local_search.tradeoff import Tradeoff
from ..solution import Solution
from .archive import EliteArchive
from .enrichment import enrich
from .individual import Individual
from .mutation import mutated_ration, mutated_risk_parameter, perturbed_tanks
from .population import Nsga2Population
from .relinking import relink

#: The share of the front, nearest first, from which path relinking takes its guides.
_NEAR = 0.12
#: How far a plan's place reaches, as a share of the front's span of access.
_REACH = 0.015


class Memetic:
    def __init__(self, context: SearchContext) -> None:
        self.context = context
        self.archive = EliteArchive(context.problem, context.options.max_plans)
        self._population = Nsga2Population(context.parameters, context.random)
        self._children: list[Individual] = []
        self._enriched: set[int] = set()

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
            self._children += self._child(parent, parameter, effort, explores=True)
            if context.stop.is_over():
                break

    def _parent(self) -> Individual:
        random, parameters, archive = self.context.random, self.context.parameters, self.archive
        parent, draw = self._population.parent(), random.uniform()
        if not archive.has_feasible:
            return random.pick(archive.best()) if draw < 0.5 else parent
        if draw < parameters.extreme_parent_share:
            members = archive.feasible.items
            if random.uniform() < 0.5 and (places := archive.best_supplies(members)):
                return members[random.pick([*places, int(archive.feasible.points[:, 0].argmin())])]
            end = random.pick((0, math.inf, math.inf))
            return self._successor(parent, parent.risk_parameter, end)
        if draw > 1 - parameters.infeasible_parent_share and self._population.infeasible:
            return random.pick(self._population.infeasible)
        return parent

    def improve(self, plan: Individual, effort: Effort, for_supply: bool) -> None:
        """Improves a plan without letting it leave its place on the front."""
        context = self.context
        parameter = max(plan.risk_parameter, context.safest)
        if for_supply and context.random.uniform() < 0.5:
            parameter = max(0, min(context.risk.last, parameter + context.random.pick((-1, 1))))
        if not for_supply and not plan.is_rationed:
            plan = self._successor(plan, parameter, plan.objectives[1])
        self._child(plan, parameter, effort, explores=False)

    def _successor(self, plan: Individual, parameter: int, access: float) -> Individual:
        """The plan now best near this access, so that the work on neighbours adds up."""
        front = self.archive.feasible
        tradeoff = Tradeoff(front.points, self.context.risk.costs(parameter))
        if not tradeoff.access:
            return plan
        return front.items[tradeoff.knee_near(access, _REACH * float(np.ptp(front.points[:, 1])))]

    def _child(
        self, parent: Individual, parameter: int, effort: Effort, explores: bool
    ) -> list[Individual]:
        context, random, parameters = self.context, self.context.random, self.context.parameters
        costs, draw, tanks = context.risk.costs(parameter), random.uniform(), set(parent.tanks)
        if explores and context.has_choice_of_sites and draw < parameters.perturbed_share:
            tanks = perturbed_tanks(context, costs, parent)
        demand = demand_of(context, costs, tanks, parent.ration_litres)
        state = construct(context, costs, demand, parent.routes)
        if demand.tanks != parent.tanks:
            state = Rationing(context, costs, steps=6).fitted(state)
        if explores and parent.is_rationed:
            state = mutated_ration(context, costs, state)

        front = self.archive.feasible.points
        tradeoff = Tradeoff(front, costs)
        weights = choose_scalarisation(
            state, parent.objectives[1], tradeoff, front, random, explores
        )
        annealing = Annealing(context, costs, weights, state, tradeoff)
        if draw > 1 - parameters.relinked_share and len(near := self._near(parent)) > 1:
            guide, ration_litres = random.pick(near), state.demand.ration_litres
            for tanks, routes in relink(
                parent, guide, context.neighbours(random.pick(guide.tanks))
            ):
                demand = demand_of(context, costs, tanks, ration_litres)
                annealing.consider(annealing.router.adopt(demand, routes), instead=explores)
                explores = False
        rationed = parent.is_rationed or bool(
            state.unserved and context.problem.population.least_litres
        )
        best = annealing.run(Effort(effort.steps / (1 + rationed), effort.seconds / (1 + rationed)))
        best = Rationing(context, costs, effort.steps / 5).fitted(best)

        self._is_fresh(best)  # so that it is not enriched twice
        children = self._offer(best, parameter)
        most = max(3, int(effort.steps / len(best.demand.tanks)))
        for found in islice(filter(self._is_fresh, tradeoff.improving(most)), most):
            if not context.stop.is_over():
                children += self._offer(found, parameter)
        return children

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
