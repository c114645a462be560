"""Simulated annealing over tanks and routes, at one ration and under one scalarisation."""

from __future__ import annotations

import math
from typing import NamedTuple

from ..context import SearchContext
from ..evaluation.assignment import reassign, without_idle_tanks
from ..evaluation.demand import Demand
from ..evaluation.leg_costs import FORBIDDEN, LegCosts
from .penalties import Penalties
from .route_pool import RoutePool
from .router import Router
from .scalarisation import Scalarisation
from .site_moves import SiteMoves
from .state import State
from .tradeoff import Tradeoff

#: How much of the cost of risk counts towards the mean leg, which temperatures are measured in.
_RISK_HEAT_SHARE = 0.1
#: The routes of states within this many mean legs of the best go into the pool.
_POOLED_LEGS = 20


class Effort(NamedTuple):
    """Whichever runs out first ends the run, and it cools to suit."""

    steps: float
    seconds: float = math.inf


class _Scored(NamedTuple):
    state: State
    value: float
    site_value: float  # the part of the value that the routes cannot change
    route_penalty: float


class Annealing:
    """One run. Any feasible state on its way that nears the trade-off is added to that.

    Without a trade-off the tanks are fixed.
    """

    def __init__(
        self,
        context: SearchContext,
        costs: LegCosts,
        weights: Scalarisation,
        start: State,
        tradeoff: Tradeoff | None = None,
    ) -> None:
        self._context, self._costs, self._weights = context, costs, weights
        self._tradeoff, self._problem = tradeoff, context.problem
        self._penalties = Penalties(context, costs, weights, start)
        self.router = Router(context, costs, self._penalties)
        self._now = self._best = _Scored(start, math.inf, 0.0, 0.0)
        self._has_full_ration = (
            start.demand.ration_litres == context.problem.population.litres_per_person
        )
        self.consider(self.router.repriced(start))

    def consider(self, state: State, instead: bool = False) -> None:
        """Starts from this state if it is better, or `instead` of all earlier ones."""
        if instead:
            self._now = self._best = _Scored(state, math.inf, 0.0, 0.0)
        self._accepts(state, self._site_value(state.demand), self._now.value)

    def run(
        self, effort: Effort, until_served: bool = False, pool: RoutePool | None = None
    ) -> State:
        """The best state met or, with a pool, recombined from the routes of good ones."""
        context, parameters, start = self._context, self._context.parameters, self._now.state
        rng, clock = context.rng, context.stop.clock
        legs = sum(route.repeats * len(route.legs) for route in start.routes)
        cost = start.cost if start.cost < FORBIDDEN else start.drive_min
        mean_leg = (start.drive_min + _RISK_HEAT_SHARE * (cost - start.drive_min)) / max(1, legs)
        steps_per_tank = effort.steps / len(start.demand.tanks)
        heat = min(
            parameters.highest_temperature, parameters.first_temperature * steps_per_tank**0.6
        )
        # A pool gains most from runs that start hot enough to end far apart.
        heat *= 2 if pool else 1
        cooling = min(0.1, parameters.last_temperature / heat) if heat else 1.0
        site_moves = None
        if self._tradeoff and context.has_choice_of_sites:
            site_moves = SiteMoves(context, self._costs, self._weights, self._penalties)
        first_step, began, done = context.steps, clock(), 0.0
        while done < 1 and not context.stop.is_over():
            temperature = mean_leg * heat * cooling**done
            for _ in range(6):
                if until_served and not self._now.state.unserved:
                    return self._now.state
                leeway = temperature * rng.exponential()
                if site_moves and rng.uniform() < parameters.site_move_share:
                    self._move_sites(site_moves, leeway, mean_leg)
                else:
                    self._move_routes(leeway)
                if pool and self._now.value < self._best.value + _POOLED_LEGS * mean_leg:
                    pool.add(self._now.state.routes)
            steps = context.steps - first_step
            done = max(steps / effort.steps, (clock() - began) / effort.seconds)
        best = self._best.state
        if pool and (routes := pool.recombined(best, context.vehicles, context.stop.tick)):
            self._now = self._best
            self.consider(self.router.adopt(best.demand, routes))
        return self._best.state

    def _uncovered_cost(self, demand: Demand) -> float:
        met_litres = demand.total_covered * demand.ration_litres
        return self._costs.risk_price - self._costs.litre_price * met_litres

    def _site_value(self, demand: Demand) -> float:
        value = self._weights.access_cost(demand.access) + self._penalties.for_tanks(demand)
        value -= self._weights.covered_reward * demand.total_covered
        if self._costs.litre_price:
            value += self._uncovered_cost(demand)
        return value - self._penalties.reward(demand)

    def _accepts(self, state: State, site_value: float, ceiling: float) -> bool:
        """Moves on to the state if its value is under the ceiling."""
        demand, cost = state.demand, state.cost
        if self._costs.litre_price:
            cost += self._uncovered_cost(demand) + (0 if state.unserved else state.short_cost)
        penalty = self._penalties.for_routes(state, cost)
        if (
            self._tradeoff
            and self._has_full_ration
            and not (penalty or state.unserved or state.cost >= FORBIDDEN)
            and self._tradeoff.is_neared_by(demand.access, cost)
            and not self._penalties.for_tanks(demand)
        ):
            self._tradeoff.add(demand.access, cost, state)
        value = self.router.cost(state) + site_value + penalty
        if value > ceiling:
            return False
        self._now = _Scored(state, value, site_value, penalty)
        if value < self._best.value:
            self._best = self._now
        return True

    def _move_routes(self, leeway: float) -> None:
        self._context.steps += 1
        state, value, site_value, _ = self._now
        rng, tanks = self._context.rng, state.demand.tanks
        if state.cost >= FORBIDDEN / 2:
            tanks = tuple(s for r in state.routes if r.cost >= FORBIDDEN for s in r.stops) or tanks
        elif state.unserved and rng.uniform() < 0.5:
            tanks = tuple(sorted(state.unserved))
        rebuilt = self.router.rebuild(state, rng.pick(tanks), value + leeway - site_value)
        if rebuilt:
            self._accepts(rebuilt, site_value, value + leeway)

    def _move_sites(self, site_moves: SiteMoves, leeway: float, mean_leg: float) -> None:
        context, problem, before = self._context, self._problem, self._now.state
        context.steps += 2
        move = site_moves.next(before, mean_leg, self._now.route_penalty > 0)
        if move is None:
            return
        closed = () if move.closed is None else (move.closed,)
        assignment = reassign(problem, before.demand.assignment, move.opened, closed)
        assignment = without_idle_tanks(problem, assignment)
        demand = Demand(problem, assignment, before.demand.ration_litres)
        if demand.tanks == before.demand.tanks or not any(demand.litres):
            return
        saturated = self._penalties.turns_people_away
        state = self.router.reload(before, demand, move.opened if saturated else None)
        site_value, ceiling = self._site_value(demand), self._now.value + leeway
        # Shifted loads spoil routes that were tightly packed.
        repairs = most = context.parameters.repairs_per_site_move
        while not self._accepts(state, site_value, ceiling):
            cost, rebuilt = self.router.cost(state), None
            changed = (demand.litres_array != before.demand.litres_array).nonzero()[0]
            gap = cost + site_value - ceiling
            if state.unserved and not before.unserved and self._could_be_packed(state):
                gap -= state.short_cost
            while rebuilt is None:
                if not repairs or gap > mean_leg * repairs / most:
                    return
                repairs -= 1
                context.steps += 1
                around = context.rng.pick(changed.tolist() or demand.tanks)
                rebuilt = self.router.rebuild(state, around, cost - 1e-9)
            state = rebuilt
        site_moves.note_made(move)

    def _could_be_packed(self, state: State) -> bool:
        """Whether the trucks have room for what is unserved, if only it were in one place."""
        fleet = self._problem.fleet
        if not fleet.refill and max(state.demand.litres) > fleet.largest_litres:
            return False
        return state.unserved_litres <= sum(route.room_litres for route in state.routes)
