"""The highest ration that the trucks and the water can bring to a set of tanks."""

from __future__ import annotations

import math

from ..context import SearchContext
from ..evaluation.assignment import reassign
from ..evaluation.demand import Demand, least_ration_litres
from ..evaluation.evaluator import changes
from ..evaluation.leg_costs import LegCosts
from .annealing import Annealing, Effort
from .penalties import Penalties
from .router import Router
from .scalarisation import for_feasibility
from .state import State

_STEP_LITRES = 0.1


def plain_router(context: SearchContext, costs: LegCosts, state: State) -> Router:
    """One that delivers all that it can, and does not weigh access."""
    return Router(context, costs, Penalties(context, costs, for_feasibility(state), state))


class Rationing:
    """A ration is given up after `steps` route moves that fail to deliver it."""

    def __init__(self, context: SearchContext, costs: LegCosts, steps: float) -> None:
        self._context, self._costs, self._effort = context, costs, Effort(steps)
        self._problem = context.problem
        self._least = least_ration_litres(context.problem)
        self._full = context.problem.population.litres_per_person

    def fitted(self, state: State) -> State:
        """With no litre unserved or, at the least ration, as few as can be."""
        if not self._problem.population.least_litres:
            return state
        while True:
            state = self._raised(self._lowered(state))
            starved = self._starved_tanks(state)
            if not starved:
                return state
            assignment = reassign(self._problem, state.demand.assignment, None, starved)
            demand = Demand(self._problem, assignment, state.demand.ration_litres)
            state = self._router(state).reload(state, demand)

    def at_ration(self, state: State, litres: float) -> State:
        litres = self._full if litres >= self._full else math.floor(litres * 10 + 1e-6) / 10
        litres = max(self._least, litres)
        if litres == state.demand.ration_litres:
            return state
        self._context.steps += 1 + len(state.demand.tanks) // 4
        demand = Demand(self._problem, state.demand.assignment, litres)
        return self._router(state).reload(state, demand)

    def _router(self, state: State) -> Router:
        return plain_router(self._context, self._costs, state)

    def _served(self, state: State) -> State:
        if state.unserved:
            router = self._router(state)
            state = router.filled(router.repriced(state))
        # Better routes gain a few parts in a hundred, and no more.
        if state.unserved and state.unserved_litres < 0.15 * sum(state.demand.litres):
            weights = for_feasibility(state)
            state = Annealing(self._context, self._costs, weights, state).run(
                self._effort, until_served=True
            )
        return state

    def _lowered(self, state: State) -> State:
        state, step = self._served(state), _STEP_LITRES
        while state.unserved and (litres := state.demand.ration_litres) > self._least:
            share = 1 - state.unserved_litres / sum(state.demand.litres)
            state = self._served(self.at_ration(state, min(litres * share, litres - step)))
            step *= 2
        if state.unserved:
            router = self._router(state)
            state = router.filled(router.repriced(state))
        return state

    def _raised(self, state: State) -> State:
        step = math.inf
        while not state.unserved and (litres := state.demand.ration_litres) < self._full:
            most = self._most_for_water(state)
            if most < min(self._full, litres + _STEP_LITRES) - 1e-9:
                break
            step = max(_STEP_LITRES, min(step, litres * self._idle_share(state), most - litres))
            trial = self._served(self.at_ration(state, litres + step))
            if not trial.unserved:
                state = trial
            elif trial.demand.ration_litres - litres < 1.5 * _STEP_LITRES:
                break
            else:
                step = (trial.demand.ration_litres - litres) / 2
        return state

    def _most_for_water(self, state: State) -> float:
        """The ration at which the sources run dry, were no remainder skipped."""
        demand, problem = state.demand, self._problem
        sources = problem.working_sources
        people = demand.people_supplied[[*sources, *demand.tanks]].sum()
        water_litres = problem.yield_litres[sources].sum() - problem.fixed_litres.sum()
        return float(water_litres / max(people, 1e-9))

    def _idle_share(self, state: State) -> float:
        """How much more the fleet could do, as a share of what it does."""
        limit = sum(vehicle.work_limit for vehicle in self._context.vehicles)
        return limit / max(sum(state.work), 1e-9) - 1 if self._problem.fleet.refill else 0.2

    def _starved_tanks(self, state: State) -> list[int]:
        """Those that get too little to be worth setting up. At least one with water stays."""
        demand, problem, required = state.demand, self._problem, self._problem.required
        delivered = {t: demand.litres[t] - state.short[t][0] for t in sorted(state.unserved)}
        least = self._context.least_delivery_litres - 1e-5
        starved = [tank for tank in delivered if delivered[tank] < least and not required[tank]]
        if len(starved) == len(demand.tanks):
            starved.remove(max(starved, key=delivered.__getitem__))
        # Closing a standing tank is a change, and the driest are the first to be worth one.
        starved.sort(key=delivered.__getitem__)
        standing = [tank for tank in starved if problem.standing[tank]]
        added = [tank for tank in starved if not problem.standing[tank]]
        spare = problem.limits.max_changes - changes(problem, demand.tanks) + len(added)
        return added + standing[: int(max(0, min(spare, len(standing))))]
