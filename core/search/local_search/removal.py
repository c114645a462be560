"""The ruin step: which deliveries are taken off their routes.

Strings of neighbouring stops are those of Christiaens and Vanden Berghe (2020). The paper's move
and swap neighbourhoods are their smallest cases.
"""

from __future__ import annotations

from ..context import SearchContext
from ..problem import LITRE_SLACK
from .route_editor import RouteEditor, Unassigned
from .state import Route, State


class Remover:
    def __init__(self, context: SearchContext, editor: RouteEditor) -> None:
        self._context, self._editor = context, editor
        self._uniform, self._parameters = context.rng.uniform, context.parameters

    def ruin(self, state: State, around: int, unassigned: Unassigned) -> None:
        """Where trucks or water are limited, trips far apart compete for them, so at times whole
        trips go too, or a truck's whole day."""
        context, draw = self._context, self._uniform()
        if not state.routes:
            return
        if context.shares_resources and draw < 0.06:
            vehicle = context.rng.pick(state.routes).vehicle
            day = [route for route in state.routes if route.vehicle == vehicle]
            for route in day[: self._parameters.stops_removed]:
                self._editor.unassign(state, route, route.repeats, unassigned)
            moves = context.problem.source_count > 1 and draw < 0.03
            if moves:
                # With work to do near another source, a free truck may move there.
                around = context.rng.pick(context.problem.working_sources)
            self._strings(state, around, 3 if moves else 1, unassigned)
        elif context.shares_resources and draw < 0.4:
            for _ in range(min(len(state.routes), 1 + int(3 * self._uniform()))):
                self._editor.unassign(state, context.rng.pick(state.routes), 1, unassigned)
            self._strings(state, around, 2, unassigned)
        else:
            self._strings(state, around, self._parameters.stops_removed, unassigned)

    def _strings(self, state: State, around: int, most_routes: int, unassigned: Unassigned) -> None:
        uniform, context, litres = self._uniform, self._context, state.demand.litres
        # A full load to one tank can seldom be bettered, unless another truck or source could.
        routes = state.routes[:]
        if uniform() > (0.7 if context.shares_resources else 0.25):
            routes = [
                r for r in routes if r.room_litres > LITRE_SLACK or len(r.stops) > 1
            ] or routes
        wanted = longest = 0
        for stop in context.neighbours(around):
            if not litres[stop]:
                continue
            for route in [route for route in routes if stop in route.stops]:
                if not longest:
                    longest = min(self._parameters.longest_string, len(route.stops) + 1)
                    more = int(uniform() * self._parameters.stops_removed / longest)
                    wanted = min(most_routes, 2 + more)
                routes.remove(route)
                self._cut_string(state, route, stop, longest, unassigned)
                wanted -= 1
                if not wanted or not routes:
                    return

    def _cut_string(
        self, state: State, route: Route, stop: int, longest: int, unassigned: Unassigned
    ) -> None:
        """A string through the stop, at times with its middle spared."""
        uniform, stops, litres = self._uniform, route.stops, route.litres
        size = len(stops)
        length = 1 + int(uniform() * min(size, longest))
        if length == size:
            self._editor.unassign(state, route, 1, unassigned)
            return
        spared = 1 + int(uniform() * (size - length)) if length > 1 and uniform() < 0.5 else 0
        span, place = length + spared, stops.index(stop)
        first = max(0, place - span + 1)
        start = first + int(uniform() * (min(place, size - span) - first + 1))
        gap, end = start + 1 + int(uniform() * (length - 1)), start + span
        for index in (*range(start, gap), *range(gap + spared, end)):
            unassigned[stops[index]] += litres[index]
        stops = stops[:start] + stops[gap : gap + spared] + stops[end:]
        litres = litres[:start] + litres[gap : gap + spared] + litres[end:]
        self._editor.replace(state, route, stops, litres, unassigned)
