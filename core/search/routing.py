"""The shared tours: strings of stops are taken out, and put back where they cost least.

This is the ruin and recreate of Christiaens and Vanden Berghe. Moving a stop and swapping stops
between tours are its smallest cases. It is the search's inner loop, hence the plain lists.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence

from ..model.plan import DEPOT
from ..model.settings import Settings
from .chance import Chance
from .leg_costs import FORBIDDEN, LegCosts
from .service import LITRE_SLACK

_EMPTY = (DEPOT,)
_LONGEST_STRING = 10
#: A rebuild cuts strings from two routes, and from more where routes are shorter than this.
_MORE_STOPS = 14
#: How often a best place is passed over, so that the same ruin can end differently.
_BLINK, _SQUEEZING_BLINK = 0.02, 0.4
#: A stop joins a tour that costs no more than its own trip, to within this: it saves a loading.
_AS_CHEAP = 1 + 1e-6


class Routes:
    """Parallel lists, one entry a route. A route ends with the depot and is never changed."""

    __slots__ = ("costs", "litres", "minutes", "route_of", "stops")

    def __init__(
        self,
        stops: list[tuple[int, ...]],
        litres: list[float],
        costs: list[float],
        minutes: list[float],
        route_of: list[int],
    ) -> None:
        self.stops, self.litres, self.costs, self.minutes = stops, litres, costs, minutes
        #: [stop] -1 if on no route. Copies share it, and it is stale until they are settled.
        self.route_of = route_of

    def copy(self) -> Routes:
        return Routes(self.stops[:], self.litres[:], self.costs[:], self.minutes[:], self.route_of)

    def add_empty(self) -> int:
        self.stops.append(_EMPTY)
        self.litres.append(0.0)
        self.costs.append(0.0)
        self.minutes.append(0.0)
        return len(self.stops) - 1

    def settle(self, touched: Iterable[int]) -> Routes:
        """Drops empty routes, and notes where the stops of the touched ones now are."""
        self.route_of = route_of = self.route_of[:]
        columns: list[list] = [self.stops, self.litres, self.costs, self.minutes]
        for index in sorted(touched, reverse=True):
            if len(self.stops[index]) == 1:
                for column in columns:
                    column[index] = column[-1]
                    column.pop()
            if index < len(self.stops):
                for stop in self.stops[index][:-1]:
                    route_of[stop] = index
        return self


class Router:
    """`rests` is always [stop]: the litres that a route brings there, or None for no visit."""

    def __init__(
        self,
        costs: LegCosts,
        settings: Settings,
        neighbours: Callable[[int], list[int]],
        chance: Chance,
    ) -> None:
        self._costs, self._neighbours, self._uniform = costs, neighbours, chance.uniform
        self._load = settings.truck_litres + LITRE_SLACK
        self._allowed_min = settings.shift_min - settings.loading_min
        self._unloading_min = settings.unloading_min

    def adopt(self, given: Iterable[Sequence[int]], tanks: Iterable[int], rests: list) -> Routes:
        """Routes for these tanks that keep as much as they can of routes made for others."""
        routes = Routes([], [], [], [], [-1] * len(rests))
        waiting = {tank for tank in tanks if rests[tank] is not None}
        for tank in waiting:
            self._costs.list_rows(tank)
        loose = []
        for route in given:
            stops = [stop for stop in route if stop in waiting]
            waiting.difference_update(stops)
            loose += self._trim(routes, routes.add_empty(), stops, rests)
        self._recreate(routes, loose + sorted(waiting), rests, set())
        return routes.settle(range(len(routes.stops)))

    def reload(self, before: Routes, changed: list[int], rests: list) -> Routes:
        """The routes after these stops have opened, closed or come to need other litres."""
        routes = before.copy()
        routes.route_of = route_of = before.route_of[:]
        loose = [stop for stop in changed if route_of[stop] < 0 and rests[stop] is not None]
        touched = {route_of[stop] for stop in changed} - {-1}
        for stop in changed:
            self._costs.list_rows(stop)
            route_of[stop] = -1
        for index in touched:
            stops = [stop for stop in routes.stops[index] if rests[stop] is not None]
            loose += self._trim(routes, index, stops, rests)
        self._recreate(routes, loose, rests, touched)
        return routes.settle(touched)

    def rebuild(
        self, before: Routes, around: int, rests: list, dearer: float, squeeze: bool = False
    ) -> Routes | None:
        """Other routes near a stop, unless they come out dearer by more than this.

        To `squeeze` is to try dearer places too, for the sake of a fleet that is too small.
        """
        routes, uniform = before.copy(), self._uniform
        own = before.route_of[around]
        longest = min(_LONGEST_STRING, len(before.stops[own])) if own >= 0 else 3
        strings = 2 + int(uniform() * _MORE_STOPS / longest)
        loose: list[int] = []
        touched: set[int] = set()
        for stop in self._neighbours(around):
            index = before.route_of[stop]
            if index < 0 or index in touched:
                continue
            touched.add(index)
            taken, left = self._cut_string(before.stops[index], stop, longest)
            loose += taken
            self._set(routes, index, left, rests)
            dearer -= routes.costs[index] - before.costs[index]
            if len(touched) >= strings or len(touched) == len(before.stops):
                break
        if not self._recreate(routes, loose, rests, touched, dearer, squeeze):
            return None
        if any(self._too_long(routes, index) for index in touched):
            return None  # the way round a stop can be longer than the way through it
        return routes.settle(touched)

    def _cut_string(
        self, route: tuple[int, ...], stop: int, longest: int
    ) -> tuple[tuple[int, ...], tuple[int, ...]]:
        """A string through the stop, at times with its middle spared, and the rest of the route."""
        uniform, size = self._uniform, len(route) - 1
        length = 1 + int(uniform() * min(size, longest))
        spared = 0
        if 1 < length < size and uniform() < 0.5:
            spared = 1 + int(uniform() * (size - length))
        span, place = length + spared, route.index(stop)
        first = max(0, place - span + 1)
        start = first + int(uniform() * (min(place, size - span) - first + 1))
        end = start + span
        if not spared:
            return route[start:end], route[:start] + route[end:]
        gap = start + 1 + int(uniform() * (length - 1))
        taken = route[start:gap] + route[gap + spared : end]
        return taken, route[:start] + route[gap : gap + spared] + route[end:]

    def _set(self, routes: Routes, index: int, route: tuple[int, ...], rests: list) -> None:
        routes.stops[index] = route
        cost_from, litres, cost, here = self._costs.cost_from, 0.0, 0.0, DEPOT
        for stop in route[:-1]:
            litres += rests[stop]
            cost += cost_from[here][stop]
            here = stop
        routes.litres[index] = litres
        routes.costs[index] = routes.minutes[index] = cost + cost_from[here][DEPOT]
        if not self._costs.plain:
            minutes_from = self._costs.minutes_from
            legs = zip(_EMPTY + route, route)
            routes.minutes[index] = sum([minutes_from[start][end] for start, end in legs])

    def _too_long(self, routes: Routes, index: int) -> bool:
        """A lone stop is never too long here: no routing can help it."""
        tanks = len(routes.stops[index]) - 1
        return tanks > 1 and routes.minutes[index] + tanks * self._unloading_min > self._allowed_min

    def _trim(self, routes: Routes, index: int, stops: list[int], rests: list) -> list[int]:
        """Makes a route of the stops, and returns those that had to go for it to fit."""
        loose: list[int] = []
        while True:
            self._set(routes, index, (*stops, DEPOT), rests)
            over = routes.litres[index] - self._load
            if over <= 0 and not self._too_long(routes, index):
                return loose
            # The smallest that makes room is the easiest to place elsewhere.
            enough = [stop for stop in stops if rests[stop] >= over]
            loose.append(min(enough or stops, key=rests.__getitem__))
            stops.remove(loose[-1])

    def _order(self, loose: list[int], rests: list) -> None:
        uniform = self._uniform
        draw = uniform()
        if draw < 0.36:
            loose.sort(key=lambda _: uniform())
        elif draw < 0.73:
            loose.sort(key=rests.__getitem__, reverse=True)
        else:
            loose.sort(key=self._costs.cost_from[DEPOT].__getitem__, reverse=draw < 0.91)

    def _recreate(
        self,
        routes: Routes,
        loose: list[int],
        rests: list,
        touched: set[int],
        allowance: float = math.inf,
        squeeze: bool = False,
    ) -> bool:
        """Inserts each loose stop at its cheapest place. False if that costs over the allowance."""
        self._order(loose, rests)
        cost_from, cost_to = self._costs.cost_from, self._costs.cost_to
        minutes_from, uniform = self._costs.minutes_from, self._uniform
        all_stops, all_litres, all_minutes = routes.stops, routes.litres, routes.minutes
        allowed_min, unloading_min = self._allowed_min, self._unloading_min
        blink = _SQUEEZING_BLINK if squeeze else _BLINK
        for stop in loose:
            leaving, arriving, minutes_on = cost_from[stop], cost_to[stop], minutes_from[stop]
            fullest = self._load - rests[stop]
            alone = arriving[DEPOT] + leaving[DEPOT]
            least, best = FORBIDDEN / 2 if squeeze else alone * _AS_CHEAP + 1e-9, -1
            for index, litres in enumerate(all_litres):
                if litres > fullest:
                    continue
                here = DEPOT
                for there in all_stops[index]:
                    detour = arriving[here] + leaving[there] - cost_from[here][there]
                    if detour < least and here != there:
                        row = minutes_from[here]
                        minutes = row[stop] + minutes_on[there] - row[there]
                        busy = all_minutes[index] + len(all_stops[index]) * unloading_min
                        if busy + minutes <= allowed_min and uniform() > blink:
                            least, best, before, added_min = detour, index, there, minutes
                    here = there
            if best < 0:
                least, best, before = alone, routes.add_empty(), DEPOT
                added_min = minutes_from[DEPOT][stop] + minutes_on[DEPOT]
            allowance -= least
            # A later stop can only win that back by bridging a forbidden leg.
            if -FORBIDDEN / 2 < allowance < 0:
                return False
            route = all_stops[best]
            place = route.index(before)
            all_stops[best] = (*route[:place], stop, *route[place:])
            all_litres[best] += rests[stop]
            all_minutes[best] += added_min
            routes.costs[best] += least
            touched.add(best)
        return allowance >= 0
