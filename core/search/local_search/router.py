"""Routes for a demand: made anew, carried over from another plan, or ruined and recreated."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable

from ..context import SearchContext
from ..evaluation.demand import Demand, skippable_litres
from ..evaluation.evaluator import Deliveries
from ..evaluation.leg_costs import FORBIDDEN, LegCosts
from ..evaluation.trucks import FREE
from ..problem import LITRE_SLACK
from .insertion import Inserter
from .penalties import Penalties
from .removal import Remover
from .route_editor import RouteEditor, Unassigned
from .state import Route, State

#: How many unserved tanks, besides those near it, try for what a ruin sets free.
_UNSERVED_TRIED = 3


class Router:
    """It never changes a state that it is given."""

    def __init__(self, context: SearchContext, costs: LegCosts, penalties: Penalties) -> None:
        self._context, self._problem, self._costs = context, context.problem, costs
        self._penalties, self._rng = penalties, context.rng
        self._editor = RouteEditor(context.problem.fleet, context.vehicles, costs)
        self._inserter = Inserter(context, costs, self._editor, penalties.handling_price)
        self._remover = Remover(context, self._editor)
        self._far_first = costs.full_load_cost.tolist()
        lost_cost = (
            costs.litre_price * context.problem.fleet.largest_litres * costs.full_load_hazard
        )
        self._cheap_first = (costs.full_load_cost + lost_cost).tolist()

    def cost(self, state: State) -> float:
        return state.cost + self._penalties.handling_price * state.handling_min + state.short_cost

    def repriced(self, before: State) -> State:
        """A state that was made under other penalties."""
        state = before.copy()
        for tank in before.short:
            self._leave_short(state, tank, 0.0)
        return state

    def adopt(self, demand: Demand, trips: Iterable[Deliveries]) -> State:
        """Routes that keep as much as they can of these trips, the earlier ones first."""
        state, left = State(demand, self._context.vehicles), demand.litres.copy()
        visited: set[int] = set()
        for trip in trips:
            visits = [
                (stop, min(litres, left[stop]))
                for stop, litres in zip(trip.stops, trip.litres)
                if left[stop] > LITRE_SLACK and self._may_visit(stop, litres, left[stop], visited)
            ]
            if visits and (route := self._adopted(state, trip, visits, left[visits[0][0]])):
                state.add(route)
                visited.update(route.stops)
                for stop, litres in visits:
                    left[stop] -= route.repeats * litres
        unassigned: Unassigned = defaultdict(float)
        for tank in demand.tanks:
            if left[tank] > LITRE_SLACK:
                self._grow(state, tank, left[tank], unassigned)
        self._recreate(state, unassigned)
        return state

    def _may_visit(self, stop: int, litres: float, left: float, visited: set[int]) -> bool:
        if stop not in visited:
            return True
        is_sensible = left >= min(litres, self._context.least_part_litres) - LITRE_SLACK
        return self._problem.fleet.refill and is_sensible

    def _adopted(
        self, state: State, trip: Deliveries, visits: list[tuple[int, float]], left: float
    ) -> Route | None:
        stops, litres = zip(*visits)
        load_litres, vehicles = sum(litres), self._context.vehicles
        most = min(left + LITRE_SLACK, state.water_left_litres(trip.source) + LITRE_SLACK)
        repeats = min(trip.repeats, max(1, int(most / load_litres)))
        if repeats * load_litres > state.water_left_litres(trip.source) + LITRE_SLACK:
            return None
        vehicle = trip.vehicle if isinstance(trip, Route) else None
        if vehicle is not None and state.sources[vehicle] in (trip.source, FREE):
            route = self._editor.make(state, trip.source, vehicle, stops, litres, repeats)
            if route:
                return route
        least_work = self._costs.round_trips[stops[0]][trip.source][-1:]
        work = repeats * least_work[0][0] if least_work and self._problem.fleet.refill else 1
        vehicle = self._editor.vehicle_for(state, trip.source, load_litres, work)
        if vehicle < 0 or (repeats > 1 and vehicles[vehicle].litres > load_litres + LITRE_SLACK):
            return None
        return self._editor.make(state, trip.source, vehicle, stops, litres, repeats)

    def reload(self, before: State, demand: Demand, make_room_at: int | None = None) -> State:
        """The routes after tanks have opened, closed or come to need other litres."""
        state, old = before.copy(), before.demand
        state.demand = demand
        unassigned: Unassigned = defaultdict(float)
        changed = demand.litres_array != old.litres_array
        if self._costs.litre_price:
            reweighted = (abs(demand.weight_array - old.weight_array) > 1e-9) & (
                demand.litres_array * old.litres_array > 0
            )
            changed |= reweighted
            tanks = set(reweighted.nonzero()[0].tolist())
            for route in [r for r in state.routes if tanks and not tanks.isdisjoint(r.stops)]:
                self._editor.replace(state, route, route.stops, route.litres, unassigned)
        stops = changed.nonzero()[0].tolist()
        more = [demand.litres[s] - old.litres[s] + state.take_short(s) for s in stops]
        # Less first, so that more finds the room.
        for litres, tank in sorted(zip(more, stops)):
            litres += unassigned.pop(tank, 0.0)
            if litres > LITRE_SLACK:
                self._grow(state, tank, litres, unassigned)
            elif litres < -LITRE_SLACK:
                self._shrink(state, tank, -litres, unassigned)
        for source in range(self._problem.source_count):
            while state.water_left_litres(source) < -1e-5:
                route = self._rng.pick([r for r in state.routes if r.source == source])
                self._editor.unassign(state, route, 1, unassigned)
        if make_room_at is not None:
            self._remover.ruin(state, make_room_at, unassigned)
        self._retry_unserved(state, _UNSERVED_TRIED, unassigned)
        self._recreate(state, unassigned)
        return state

    def _grow(self, state: State, tank: int, litres: float, unassigned: Unassigned) -> None:
        """If no visit has room for the litres, the smallest moves with them."""
        unassigned[tank] += litres
        visits = [
            route
            for route in state.routes
            if tank in route.stops and (len(route.stops) > 1 or route.room_litres > LITRE_SLACK)
        ]
        is_skippable = litres <= skippable_litres(self._problem, state.demand, tank)
        if visits and not is_skippable and sum(r.room_litres for r in visits) < litres:
            route = min(visits, key=lambda route: route.litres[route.stops.index(tank)])
            self._editor.unassign_visit(state, route, tank, unassigned)

    def _shrink(self, state: State, tank: int, litres: float, unassigned: Unassigned) -> None:
        """The smallest visits go first."""
        visits = [(r.litres[r.stops.index(tank)], r) for r in state.routes if tank in r.stops]
        for amount, route in sorted(visits, key=lambda visit: visit[0]):
            if len(route.stops) == 1:
                repeats = min(route.repeats, max(1, math.ceil(litres / amount - 1e-9)))
                self._editor.unassign(state, route, repeats, unassigned)
            elif amount - litres >= self._context.least_part_litres or len(visits) == 1:
                self._editor.set_litres(state, route, tank, amount - litres, unassigned)
                litres = 0.0
            else:
                self._editor.unassign_visit(state, route, tank, unassigned)
            litres -= unassigned.pop(tank, 0.0)
            if litres <= LITRE_SLACK:
                break
        if litres < -LITRE_SLACK:
            unassigned[tank] = -litres

    def rebuild(self, before: State, around: int, most_cost: float) -> State | None:
        """Other routes near a tank, unless they cost more than this."""
        state = before.copy()
        unassigned: Unassigned = defaultdict(float)
        self._remover.ruin(state, around, unassigned)
        if around in state.short:
            unassigned[around] += 0.0
        self._retry_unserved(state, _UNSERVED_TRIED, unassigned)
        return state if self._recreate(state, unassigned, most_cost) else None

    def filled(self, before: State) -> State:
        """With every litre delivered for which there is still time, room and water."""
        state = before.copy()
        unassigned: Unassigned = defaultdict(float, dict.fromkeys(state.short, 0.0))
        self._recreate(state, unassigned, cheap_first=True)
        return state if self.cost(state) <= self.cost(before) or before.unserved else before

    def _retry_unserved(self, state: State, count: int, unassigned: Unassigned) -> None:
        if state.unserved:
            tanks = sorted(state.unserved)
            for _ in range(min(count, len(tanks))):
                unassigned[self._rng.pick(tanks)] += 0.0

    def _recreate(
        self,
        state: State,
        unassigned: Unassigned,
        most_cost: float = math.inf,
        cheap_first: bool = False,
    ) -> bool:
        """Inserts the litres, with all that their tanks are short of. False if it costs more."""
        inserter = self._inserter
        inserter.randomise()
        while unassigned:
            for tank in [tank for tank in unassigned if tank in state.short]:
                self._take_short(state, tank, unassigned)
            waiting = dict(unassigned)
            unassigned.clear()
            tanks = self._in_order(waiting, cheap_first)
            if self._penalties.turns_people_away and self._problem.fleet.refill:
                self._least_deliveries(state, tanks, waiting, unassigned)
            for tank in tanks:
                left = waiting[tank] + unassigned.pop(tank, 0.0)
                if left > LITRE_SLACK:
                    left = inserter.insert(state, tank, left, unassigned)
                if left > LITRE_SLACK:
                    self._leave_short(state, tank, left)
                # A later stop can only win the cost back by bridging a forbidden leg.
                if 0 < self.cost(state) - most_cost < FORBIDDEN / 2:
                    return False
        return self.cost(state) <= most_cost

    def _take_short(self, state: State, tank: int, unassigned: Unassigned) -> None:
        unassigned[tank] += state.take_short(tank)
        if not self._problem.fleet.refill:
            for route in [route for route in state.routes if tank in route.stops]:
                self._editor.unassign_visit(state, route, tank, unassigned)

    def _least_deliveries(
        self, state: State, tanks: list[int], waiting: dict[int, float], unassigned: Unassigned
    ) -> None:
        """Each tank gets enough to be worth setting up, before any gets all that it needs."""
        for tank in tanks:
            delivered = state.demand.litres[tank] - waiting[tank]
            lacking = self._penalties.least_delivery_litres(state.demand, tank) - delivered
            if lacking > LITRE_SLACK:
                if self._rng.uniform() < 0.3:
                    lacking = max(lacking, self._problem.fleet.largest_litres)
                litres = min(waiting[tank], max(lacking, self._context.least_part_litres))
                waiting[tank] -= litres - self._inserter.insert(state, tank, litres, unassigned)

    def _leave_short(self, state: State, tank: int, litres: float) -> None:
        litres += state.take_short(tank)
        cost = self._costs.litre_price * state.demand.weight[tank] * litres
        if litres > skippable_litres(self._problem, state.demand, tank):
            state.unserved.add(tank)
            cost += self._penalties.unserved_cost(state.demand, tank, litres)
        state.short[tank] = litres, cost
        state.short_cost += cost

    def _in_order(self, litres: dict[int, float], cheap_first: bool) -> list[int]:
        uniform = self._rng.uniform
        draw = uniform()
        if cheap_first or draw > (0.55 if self._penalties.turns_people_away else 0.91):
            return sorted(litres, key=self._cheap_first.__getitem__)
        if draw < 0.36:
            return sorted(litres, key=lambda _: uniform())
        if draw < 0.73:
            return sorted(litres, key=litres.__getitem__, reverse=True)
        return sorted(litres, key=self._far_first.__getitem__, reverse=True)
