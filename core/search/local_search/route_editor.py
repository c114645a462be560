"""Makes and changes single routes, always within the trucks, shifts and yields."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from operator import mul

from ..evaluation.leg_costs import LegCosts
from ..evaluation.shifts import MINUTE_SLACK
from ..evaluation.trucks import FREE, Vehicle
from ..problem import LITRE_SLACK, Fleet
from .state import Route, State

#: By tank, the litres that have been taken off routes and wait for a new place.
Unassigned = defaultdict[int, float]


class RouteEditor:
    def __init__(self, fleet: Fleet, vehicles: Sequence[Vehicle], costs: LegCosts) -> None:
        self._fleet, self._vehicles, self._costs = fleet, vehicles, costs

    def make(
        self,
        state: State,
        source: int,
        vehicle: int,
        stops: tuple[int, ...],
        litres: tuple[float, ...],
        repeats: int = 1,
    ) -> Route | None:
        """A route to add to the state, unless its truck lacks the time."""
        fleet, (_, capacity, _, work_limit) = self._fleet, self._vehicles[vehicle]
        handling_min = fleet.loading_min + len(stops) * fleet.unloading_min
        most_min = fleet.shift_min + MINUTE_SLACK
        left = (work_limit - state.work[vehicle]) / repeats
        if left < (most_min if fleet.refill else 1):
            most_min = left if fleet.refill else -1
        need_litres = 0.0
        if self._costs.litre_price:
            need_litres = sum(map(mul, litres, map(state.demand.weight.__getitem__, stops)))
        # Twice the slack, so that what an insertion found to fit is not refused over rounding.
        traced = self._costs.trace(
            source, stops, need_litres, most_min - handling_min + MINUTE_SLACK
        )
        if traced is None:
            return None
        route = Route()
        route.level, route.legs, route.minutes, route.cost = traced
        route.source, route.vehicle, route.repeats = source, vehicle, repeats
        route.stops, route.litres, route.need_litres = stops, litres, need_litres
        route.load_litres = load_litres = sum(litres)
        route.room_litres = capacity - load_litres
        route.handling_min = handling_min
        route.work = route.minutes + handling_min if fleet.refill else 1
        return route

    def with_visit(self, before: Route, at: int, tank: int, litres: float) -> Route:
        """What `make` would give with one more visit, where costs are plain minutes."""
        arriving, leaving = self._costs.rows[0][tank]
        here, there, bypass = before.legs[at]
        detour = arriving[here] + leaving[there] - bypass
        route, fleet = Route(), self._fleet
        route.source, route.vehicle, route.repeats = before.source, before.vehicle, 1
        route.stops = (*before.stops[:at], tank, *before.stops[at:])
        route.litres = (*before.litres[:at], litres, *before.litres[at:])
        route.legs = legs = before.legs.copy()
        legs[at : at + 1] = (here, tank, arriving[here]), (tank, there, leaving[there])
        route.level, route.need_litres = 0, 0.0
        route.minutes = route.cost = before.cost + detour
        route.load_litres, route.room_litres = (
            before.load_litres + litres,
            before.room_litres - litres,
        )
        route.handling_min = before.handling_min + fleet.unloading_min
        route.work = route.minutes + route.handling_min if fleet.refill else 1
        return route

    def replace(
        self,
        state: State,
        route: Route,
        stops: tuple[int, ...],
        litres: tuple[float, ...],
        unassigned: Unassigned,
    ) -> None:
        """Gives a route other visits. A way round a stop can be longer than the way through it,
        so if they no longer fit, they are unassigned."""
        state.remove(route)
        if not stops:
            return
        if made := self.make(state, route.source, route.vehicle, stops, litres, route.repeats):
            state.add(made)
        else:
            for stop, amount in zip(stops, litres):
                unassigned[stop] += amount * route.repeats

    def set_litres(
        self, state: State, route: Route, tank: int, amount: float, unassigned: Unassigned
    ) -> None:
        """For a route without repeats. With no litres, the tank is no longer visited."""
        place, stops, litres = route.stops.index(tank), route.stops, route.litres
        if amount > LITRE_SLACK:
            litres = (*litres[:place], amount, *litres[place + 1 :])
        else:
            stops, litres = stops[:place] + stops[place + 1 :], litres[:place] + litres[place + 1 :]
        self.replace(state, route, stops, litres, unassigned)

    def unassign_visit(self, state: State, route: Route, tank: int, unassigned: Unassigned) -> None:
        unassigned[tank] += route.litres[route.stops.index(tank)]
        self.set_litres(state, route, tank, 0.0, unassigned)

    @staticmethod
    def unassign(state: State, route: Route, repeats: int, unassigned: Unassigned) -> None:
        state.remove(route)
        if repeats < route.repeats:
            state.add(route.times(route.repeats - repeats))
        for stop, amount in zip(route.stops, route.litres):
            unassigned[stop] += amount * repeats

    def vehicle_for(self, state: State, source: int, litres: float, work: float) -> int:
        """The busiest of the smallest vehicles that can take on such a route, or -1."""
        fitting = [
            (vehicle.litres, -state.work[index], index)
            for index, vehicle in enumerate(self._vehicles)
            if state.sources[index] in (source, FREE)
            and vehicle.litres + LITRE_SLACK >= litres
            and state.work[index] + work <= vehicle.work_limit
        ]
        return min(fitting)[2] if fitting else -1
