"""The recreate step: each tank's litres go where they cost least, split if that is cheaper.

This is the search's inner loop, hence the plain lists and local names.
"""

from __future__ import annotations

import math
from typing import NamedTuple

from ..context import SearchContext
from ..evaluation.demand import skippable_litres
from ..evaluation.leg_costs import LegCosts
from ..evaluation.shifts import MINUTE_SLACK
from ..evaluation.trucks import FREE
from ..problem import LITRE_SLACK
from .route_editor import RouteEditor, Unassigned
from .state import Route, State


class _NewRoute(NamedTuple):
    cost: float
    litres: float
    vehicle: int
    source: int
    work: float
    full_litre_cost: float  # what a litre would cost if the truck went full


#: A route, the stop that would follow the new visit, the litres, and the vehicle.
_Place = tuple[Route, int, float, int]


class Inserter:
    def __init__(
        self, context: SearchContext, costs: LegCosts, editor: RouteEditor, handling_price: float
    ) -> None:
        problem = context.problem
        self._problem, self._fleet, self._costs = problem, problem.fleet, costs
        self._vehicles, self._editor, self._handling_price = (
            context.vehicles,
            editor,
            handling_price,
        )
        self._uniform, self._parameters = context.rng.uniform, context.parameters
        self._skips = bool(problem.population.skip_share)
        self._one_stop_min = problem.fleet.handling_min(1)
        self._least_part = context.least_part_litres
        self._has_yields = bool((problem.yield_litres < math.inf).any())
        self._type_noise = [1.0] * len(problem.fleet.vehicle_types)
        self._source_noise = [1.0] * problem.source_count
        self.randomise()

    def randomise(self) -> None:
        """Draws the choices that hold for one whole recreate step."""
        uniform = self._uniform
        self._may_split = self._fleet.refill and uniform() < self._parameters.split_share
        # What one more stop is guessed to cost, as a share of a trip of its own.
        self._split_price = 0.6 * uniform()
        self._keeps_level = uniform() < 0.5
        # Noise stands in for the unknown worth of each source's water and each truck's time.
        if len(self._type_noise) + len(self._source_noise) > 2:
            size = 1e-6 if uniform() < 0.6 else uniform()
            self._type_noise = [1 + size * uniform() for _ in self._type_noise]
            self._source_noise = [1 + size * uniform() for _ in self._source_noise]

    def insert(self, state: State, tank: int, litres: float, unassigned: Unassigned) -> float:
        """Returns the litres that found no place. Without refills a tank gets one visit."""
        refill = self._fleet.refill
        skippable = (
            skippable_litres(self._problem, state.demand, tank) if self._skips else LITRE_SLACK
        )
        if litres < state.demand.litres[tank] - LITRE_SLACK:
            litres = self._top_up(state, tank, litres, skippable, unassigned)
            if not refill:
                return litres
        while litres > skippable:
            new = self._new_route(state, tank, litres)
            is_bulk = new is not None and litres >= new.litres * (
                2 if self._may_split else 1 + 1e-9
            )
            place = None
            if not is_bulk or not refill:
                place = self._best_place(state, tank, litres, skippable, new, self._may_split)
                if not (place or new or self._may_split):
                    place = self._best_place(state, tank, litres, skippable, None, True)
            if place:
                placed = self._visit(state, tank, place)
            else:
                placed = self._add_route(state, tank, litres, new) if new else 0.0
            litres -= placed
            if not placed or not refill:
                break
        return litres

    def _top_up(
        self, state: State, tank: int, litres: float, skippable: float, unassigned: Unassigned
    ) -> float:
        """Routes that stop there anyway take what they have room for."""
        for route in [r for r in state.routes if r.room_litres > LITRE_SLACK and tank in r.stops]:
            more = min(litres, route.room_litres, state.water_left_litres(route.source))
            if self._fleet.refill and skippable < litres - more < self._least_part:
                more = litres - self._least_part
            if more > LITRE_SLACK:
                amount = route.litres[route.stops.index(tank)] + more
                self._editor.set_litres(state, route, tank, amount, unassigned)
                litres -= more
        return litres

    def _new_route(self, state: State, tank: int, litres: float) -> _NewRoute | None:
        """The trip to this tank alone that costs least for each litre."""
        fleet, rates, weight = self._fleet, self._costs.rates, state.demand.weight[tank]
        round_trips, handling_min = self._costs.round_trips[tank], self._one_stop_min
        fixed_cost = self._handling_price * handling_min + 1e-9
        least, best, last_free_type = math.inf, None, -1
        for index, (kind, capacity, _, work_limit) in enumerate(self._vehicles):
            left, most_min = work_limit - state.work[index], fleet.shift_min + MINUTE_SLACK
            if left < (handling_min if fleet.refill else 1):
                continue
            if fleet.refill and left < most_min:
                most_min = left
            sources = [state.sources[index]]
            if sources[0] == FREE:
                if kind == last_free_type:
                    continue
                sources, last_free_type = self._problem.working_sources, kind
            # Among equals the busiest truck wins, which leaves whole shifts for long trips.
            noise = self._type_noise[kind] - 1e-12 * state.work[index]
            for source in sources:
                load = litres if litres < capacity + LITRE_SLACK else capacity
                if self._has_yields:
                    load = min(load, state.water_left_litres(source) + LITRE_SLACK)
                    if load < min(litres, self._least_part):
                        continue
                for minutes, cost, level in round_trips[source]:
                    rate = rates[level] * weight
                    each = ((cost + fixed_cost) / load + rate) * noise * self._source_noise[source]
                    if each < least and minutes + handling_min <= most_min:
                        least, best = each, (cost + fixed_cost, rate, load, index, source, minutes)
        if best is None:
            return None
        cost, rate, load, index, source, minutes = best
        full_litre_cost = cost / self._vehicles[index].litres + rate
        return _NewRoute(
            cost + rate * load, load, index, source, minutes + handling_min, full_litre_cost
        )

    def _best_place(
        self,
        state: State,
        tank: int,
        litres: float,
        skippable: float,
        new: _NewRoute | None,
        may_split: bool,
    ) -> _Place | None:
        """The cheapest place on an existing route, if it beats the new route."""
        costs, weight = self._costs, state.demand.weight[tank]
        rest_price, split_cost, least = self._rivals(tank, litres, skippable, weight, new)
        least_room = (min(self._least_part, litres) if may_split else litres) - skippable
        stop_cost = self._handling_price * self._fleet.unloading_min
        rates, by_level, blink = costs.rates, bool(costs.litre_price), self._parameters.blink_share
        arriving, leaving = ((), ()) if by_level else costs.rows[0][tank]
        best, uniform, least_room = None, self._uniform, max(least_room, LITRE_SLACK)
        for route in [route for route in state.routes if route.room_litres >= least_room]:
            load = route.room_litres
            if self._has_yields:
                load = min(load, state.water_left_litres(route.source))
            fixed_cost = stop_cost
            if load + LITRE_SLACK >= litres:
                load = litres
            elif litres - load <= skippable:
                fixed_cost += (litres - load) * costs.litre_price * weight
            else:
                load = min(load, litres - self._least_part) if self._fleet.refill else load
                if load < self._least_part or not may_split:
                    continue
                fixed_cost += (litres - load) * rest_price + split_cost
            if by_level:
                level = self._level_for(route, tank)
                fixed_cost += rates[level] * (weight * load + route.need_litres)
                fixed_cost -= rates[route.level] * route.need_litres
                if fixed_cost >= least:
                    continue
                arriving, leaving = costs.rows[level][tank]
            bound, way = least - fixed_cost, None
            for here, there, leg_cost in route.legs:
                if arriving[here] + leaving[there] - leg_cost < bound and uniform() > blink:
                    bound, way = arriving[here] + leaving[there] - leg_cost, (here, tank, there)
            if way and (vehicle := self._vehicle_with_time(state, route, way, bound, load)) >= 0:
                least, best = bound + fixed_cost, (route, way[2], load, vehicle)
        return best

    def _rivals(
        self, tank: int, litres: float, skippable: float, weight: float, new: _NewRoute | None
    ) -> tuple[float, float, float]:
        """The price of each litre that a place leaves over, the cost of leaving any, and the cost
        that a place must beat."""
        refill = self._fleet.refill
        if new is None or (not refill and litres - new.litres > skippable):
            # There is no other way to bring them, so they weigh more than any detour.
            trip_cost = 1 + min(self._costs.full_load_cost.item(tank), 1e6)
            price = 4 * trip_cost / self._fleet.largest_litres + self._costs.litre_price * weight
            price *= 1 if refill else 100
            return price, 0.0, new.cost + (litres - new.litres) * price if new else math.inf
        split_cost = self._split_price * new.work
        if litres - new.litres <= skippable:
            # A tie goes to the existing route, which saves a loading.
            return new.full_litre_cost, split_cost, new.cost * (1 + 1e-6)
        price = new.cost / new.litres
        return price, split_cost, price * litres + split_cost

    def _level_for(self, route: Route, tank: int) -> int:
        """The route's own level, or a higher one if the tank is better reached on that."""
        level = route.level
        trips = self._costs.round_trips[tank][route.source]
        if not trips or level >= trips[0][2]:
            return level
        if self._keeps_level and self._costs.rows[level][tank][0][route.source] < math.inf:
            return level
        return trips[0][2]

    def _vehicle_with_time(
        self, state: State, route: Route, way: tuple[int, int, int], detour: float, litres: float
    ) -> int:
        """The route's own vehicle if it has time for one more stop, another that has, or -1."""
        here, tank, there = way
        if tank in route.stops:
            return -1
        fleet, minutes = self._fleet, self._costs.minutes
        if minutes is not None:
            detour = (
                minutes.item(here, tank) + minutes.item(tank, there) - minutes.item(here, there)
            )
        more_min = detour + fleet.unloading_min
        trip_min = route.minutes + route.handling_min + more_min
        if trip_min > fleet.shift_min + MINUTE_SLACK:
            return -1
        vehicle = route.vehicle
        if not fleet.refill or state.work[vehicle] + more_min <= self._vehicles[vehicle].work_limit:
            return vehicle
        return self._editor.vehicle_for(state, route.source, route.load_litres + litres, trip_min)

    def _visit(self, state: State, tank: int, place: _Place) -> float:
        route, before, litres, vehicle = place
        stops = route.stops
        at = len(stops) if before == route.source else stops.index(before)
        if self._costs.minutes is None and not self._costs.litre_price and vehicle == route.vehicle:
            # The commonest case by far: no other path changes, and the time is known to suffice.
            state.exchange(route, self._editor.with_visit(route, at, tank, litres))
            return litres
        stops = (*stops[:at], tank, *stops[at:])
        amounts = (*route.litres[:at], litres, *route.litres[at:])
        state.remove(route)
        made = self._editor.make(state, route.source, vehicle, stops, amounts)
        state.add(made or route)
        return litres if made else 0.0

    def _add_route(self, state: State, tank: int, litres: float, new: _NewRoute) -> float:
        """With as many repeats as there are full loads, and time and water for them."""
        vehicle, repeats = self._vehicles[new.vehicle], 1
        is_full = self._fleet.refill and new.litres >= vehicle.litres - LITRE_SLACK
        if is_full:
            loads = (litres + LITRE_SLACK) / new.litres - self._may_split
            in_time = (vehicle.work_limit - state.work[new.vehicle]) / (new.work or 1e-9)
            in_water = state.water_left_litres(new.source) / new.litres
            repeats = max(1, int(min(loads, in_time, in_water)))
        # Where lost litres count, a token remainder cannot be evened out afterwards for nothing.
        rest = litres - repeats * new.litres
        skippable = skippable_litres(self._problem, state.demand, tank)
        if is_full and self._costs.litre_price and skippable < rest < self._least_part:
            is_full, repeats = repeats > 1, max(1, repeats - 1)
            new = new if is_full else new._replace(litres=litres - self._least_part)
        made = self._editor.make(state, new.source, new.vehicle, (tank,), (new.litres,), repeats)
        if made is None:
            return 0.0
        for twin in state.routes if is_full else ():
            if (
                twin.stops == made.stops
                and twin.room_litres <= LITRE_SLACK
                and (twin.vehicle, twin.level, twin.litres)
                == (made.vehicle, made.level, made.litres)
            ):
                state.remove(twin)
                made.repeats += twin.repeats
                break
        state.add(made)
        return repeats * new.litres
