"""Settles a finished state's remainders where it can: litres skipped in vain, and token stops.

Local search leaves both behind, as it shifts litres to and fro. They cost it next to nothing, but a
dispatcher would not send them out.
"""

from __future__ import annotations

from collections import defaultdict

from ..context import SearchContext
from ..evaluation.demand import skippable_litres
from ..evaluation.leg_costs import LegCosts
from ..problem import LITRE_SLACK
from .route_editor import RouteEditor, Unassigned
from .state import Route, State


def with_settled_remainders(context: SearchContext, costs: LegCosts, state: State) -> State:
    if not context.problem.population.skip_share:
        return state
    least = context.least_part_litres - LITRE_SLACK
    tokens = {
        tank
        for route in state.routes
        for tank, litres in zip(route.stops, route.litres)
        if litres < least and 2 * litres < state.demand.litres[tank]
    }
    for tank in sorted(tokens.union(state.short) - state.unserved):
        settling = _Settling(context, costs, tank)
        without_stop = settling.without_token_stop(state) if tank in tokens else None
        state = without_stop or settling.topped_up(state.copy()) or state
        if tank in tokens and not without_stop:
            state = settling.with_token_raised(state) or state
    return state


class _Settling:
    """Of one tank. Each step gives None if the trucks or the tank's litres do not allow it."""

    def __init__(self, context: SearchContext, costs: LegCosts, tank: int) -> None:
        self._context, self._costs, self._tank = context, costs, tank
        self._editor = RouteEditor(context.problem.fleet, context.vehicles, costs)

    def without_token_stop(self, before: State) -> State | None:
        state, token = before.copy(), self._visits(before)[0]
        return self.topped_up(state) if self._add(state, token, -self._litres(token)) else None

    def topped_up(self, state: State) -> State | None:
        """From the room on the trips that stop there anyway. It changes the state given."""
        tank, demand, visits = self._tank, state.demand, self._visits(state)
        short = demand.litres[tank] - sum(route.repeats * self._litres(route) for route in visits)
        for route in visits:
            more = min(short, route.room_litres, state.water_left_litres(route.source))
            if more > LITRE_SLACK and route.repeats == 1:
                if not self._add(state, route, more):
                    return None
                short -= more
        if short > skippable_litres(self._context.problem, demand, tank):
            return None
        state.take_short(tank)
        if short > LITRE_SLACK:
            cost = self._costs.litre_price * demand.weight[tank] * short
            state.short[tank], state.short_cost = (short, cost), state.short_cost + cost
        return state

    def with_token_raised(self, before: State) -> State | None:
        """To the least part, with litres from the tank's largest delivery."""
        state, visits = before.copy(), self._visits(before)
        token, giver = visits[0], visits[-1]
        more = self._context.least_part_litres - self._litres(token)
        if not LITRE_SLACK < more <= min(token.room_litres, self._litres(giver) / 3):
            return None
        if giver.repeats > 1:
            state.remove(giver)
            state.add(giver.times(giver.repeats - 1))
            state.add(giver := giver.times(1))
        fits = self._add(state, giver, -more) and self._add(state, token, more)
        return state if fits and state.water_left_litres(token.source) >= -LITRE_SLACK else None

    def _visits(self, state: State) -> list[Route]:
        """The smallest first."""
        return sorted((r for r in state.routes if self._tank in r.stops), key=self._litres)

    def _litres(self, route: Route) -> float:
        return route.litres[route.stops.index(self._tank)]

    def _add(self, state: State, route: Route, litres: float) -> bool:
        unassigned: Unassigned = defaultdict(float)
        self._editor.set_litres(state, route, self._tank, self._litres(route) + litres, unassigned)
        return not unassigned
