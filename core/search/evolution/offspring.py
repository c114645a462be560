"""How a child is made: relinked or perturbed, improved by local search, and then enriched."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from enum import Enum
from itertools import islice

import numpy as np

from ...util.pareto import scaled
from ..construction.insertion import construct, demand_of
from ..context import SearchContext
from ..evaluation.demand import Demand
from ..evaluation.evaluator import Deliveries
from ..evaluation.leg_costs import LegCosts
from ..local_search.annealing import Annealing, Effort
from ..local_search.fluid_siting import best_tanks
from ..local_search.rationing import Rationing
from ..local_search.route_pool import RoutePool
from ..local_search.scalarisation import choose_scalarisation, for_feasibility, for_supply
from ..local_search.state import Route, State
from ..local_search.tradeoff import Tradeoff
from .archive import EliteArchive
from .enrichment import enrich
from .individual import Individual
from .mutation import mutated_ration, perturbed_tanks
from .population import Nsga2Population
from .relinking import relink

#: The share of the front, nearest first, from which path relinking takes its guides.
_NEAR = 0.12


class Goal(Enum):
    EXPLORE = "a plan some way from its parent"
    IMPROVE = "a better plan in its parent's place"
    SUPPLY = "more water for more people"


class Offspring:
    """Each method returns the individuals that it made, and has offered them to the archive."""

    def __init__(
        self, context: SearchContext, archive: EliteArchive, population: Nsga2Population
    ) -> None:
        self._context, self._archive, self._population = context, archive, population
        self._enriched: set[int] = set()
        self._pool = RoutePool() if context.is_routing_only else None

    def with_tanks(
        self,
        tanks: Iterable[int],
        ration_litres: float,
        trips: Iterable[Deliveries],
        parameter: int,
        steps: float = 6,
    ) -> list[Individual]:
        """By cheapest insertion into these trips. The steps go to fitting the ration."""
        context, costs = self._context, self._context.risk.costs(parameter)
        state = self._constructed(costs, tanks, ration_litres, trips)
        return self._offer(Rationing(context, costs, steps).fitted(state), parameter)

    def immigrant(self, parent: Individual, demand: Demand) -> list[Individual]:
        """Other tanks, routed from the parent's trips with the one aim of being feasible."""
        context = self._context
        parameter = context.rng.pick([parent.risk_parameter, *context.risk_parameters[-1:]])
        costs = context.risk.costs(parameter)
        if not costs.usable[list(demand.tanks)].all():
            parameter, costs = context.risk.last, context.risk.costs(context.risk.last)
        state = construct(context, costs, demand, parent.routes)
        annealing = Annealing(context, costs, for_feasibility(state), state)
        steps = len(demand.tanks) * (4 if state.unserved and not parent.is_rationed else 1)
        state = Rationing(context, costs, steps=6).fitted(annealing.run(Effort(steps)))
        return self._offer(state, parameter)

    def resited(self, parent: Individual, parameter: int, effort: Effort) -> list[Individual]:
        """The tanks that the fluid model finds best, for some worth of people against ration."""
        context, costs = self._context, self._context.risk.costs(parameter)
        state = self._constructed(costs, parent.tanks, parent.ration_litres, parent.routes)
        tanks = best_tanks(context, costs, state).tanks
        # Only routes that are made anew can share the trucks among the sources in another way.
        routes = context.rng.pick((parent.routes, ()))
        children = self.with_tanks(tanks, parent.ration_litres, routes, parameter)
        for _ in range(2):
            children = self.rerouted(children[0], parameter, effort)
        return children

    def rerouted(self, parent: Individual, parameter: int, effort: Effort) -> list[Individual]:
        """The same tanks, with all the work going into routes that leave time for more water."""
        context, costs = self._context, self._context.risk.costs(parameter)
        state = self._constructed(costs, parent.tanks, parent.ration_litres, parent.routes)
        annealing = Annealing(context, costs, for_feasibility(state), state)
        state = annealing.run(Effort(effort.steps / 2, effort.seconds / 2))
        return self._offer(Rationing(context, costs, effort.steps / 8).fitted(state), parameter)

    def child(
        self, parent: Individual, parameter: int, effort: Effort, goal: Goal
    ) -> list[Individual]:
        context, rng, parameters = self._context, self._context.rng, self._context.parameters
        costs, explores = context.risk.costs(parameter), goal is Goal.EXPLORE
        draw = rng.uniform()
        perturbed = explores and context.has_choice_of_sites and draw < parameters.perturbed_share
        tanks = perturbed_tanks(context, costs, parent) if perturbed else set(parent.tanks)
        state = self._constructed(costs, tanks, parent.ration_litres, parent.routes)
        if state.demand.tanks != parent.tanks or parameter != parent.risk_parameter:
            state = Rationing(context, costs, steps=6).fitted(state)
        if goal is not Goal.IMPROVE and parent.is_rationed:
            state = mutated_ration(context, costs, state)

        front = self._archive.feasible.points
        tradeoff = Tradeoff(front, costs)
        if goal is Goal.SUPPLY:
            weights = for_supply(state, rng)
        else:
            access = parent.objectives[1]
            weights = choose_scalarisation(state, access, tradeoff, front, rng, explores)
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

    def _constructed(
        self,
        costs: LegCosts,
        tanks: Iterable[int],
        ration_litres: float,
        trips: Iterable[Deliveries],
    ) -> State:
        demand = demand_of(self._context, costs, tanks, ration_litres)
        return construct(self._context, costs, demand, trips)

    def _relinked(
        self, parent: Individual, costs: LegCosts, ration_litres: float
    ) -> Iterator[tuple[int, Demand, list[Route]]]:
        context = self._context
        if len(near := self._near(parent)) > 1:
            guide = context.rng.pick(near)
            stops = context.neighbours(context.rng.pick(guide.tanks))
            for step, (tanks, routes) in enumerate(relink(parent, guide, stops)):
                yield step, demand_of(context, costs, tanks, ration_litres), routes

    def _offer(self, state: State, parameter: int) -> list[Individual]:
        """Enriches a state. Returns the way that it was made for, and the others that were kept."""
        own, *others = enrich(self._context, state, parameter, self._archive.feasible)
        self._archive.add(own)
        return [own, *filter(self._archive.add, others)]

    def _is_fresh(self, state: State) -> bool:
        """True only the first time that it is asked of these tanks and routes."""
        known = len(self._enriched)
        routes = frozenset((route.source, route.stops) for route in state.routes)
        self._enriched.add(hash((state.demand.tanks, routes)))
        return len(self._enriched) > known

    def _near(self, parent: Individual) -> list[Individual]:
        """Plans of the front with about as much walking, and so with much the same tanks."""
        members, points = self._archive.feasible.items, self._archive.feasible.points
        if not members:
            return self._population.members
        risk, access, _ = np.abs(scaled(points, points) - scaled([parent.objectives], points)).T
        nearest = np.argsort(access + 0.2 * risk, kind="stable")[: 8 + int(_NEAR * len(members))]
        return [members[index] for index in nearest.tolist()]
