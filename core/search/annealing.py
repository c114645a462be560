"""The local search: tanks are added, dropped and swapped, and tours rebuilt, under one aim."""

from __future__ import annotations

import math
from typing import NamedTuple

from .aim import Aim
from .draft import Draft, Sites, move_sites
from .fines import Fines
from .leg_costs import FORBIDDEN, LegCosts
from .relinking import cheaper_tours
from .site_moves import SiteMoves
from .staircase import Staircase
from .workshop import Workshop

#: The first temperature in mean legs, with one step a tank, and at most: long runs start hotter.
_HEAT, _MOST_HEAT = 0.07, 2.0
#: The last temperature is a tenth of the first, and at most this.
_MOST_CHILL = 0.04
#: The share of moves that change the tanks.
_SITE_MOVES = 0.3
#: A change of tanks that misses by less than a mean leg gets so many rebuilds to make up for it.
_REPAIRS = 4


class Effort(NamedTuple):
    """Whichever runs out first ends the run, and it cools to suit."""

    steps: float
    seconds: float = math.inf


class _Scored(NamedTuple):
    draft: Draft
    value: float
    site_value: float  # the part of the value that the routes cannot change
    trip_fine: float


class Annealing:
    """One run. Any draft on its way that nears the staircase is added to it."""

    def __init__(self, shop: Workshop, costs: LegCosts, aim: Aim, staircase: Staircase) -> None:
        self._shop, self._costs, self._aim, self._staircase = shop, costs, aim, staircase
        self._router = shop.router(costs)
        self._fines = Fines(shop.problem.settings, costs, aim)
        self._site_moves = SiteMoves(shop, costs, aim, self._fines.too_far)

    def value(self, draft: Draft) -> float:
        return draft.cost + self._site_value(draft.sites) + self._fines.for_trips(draft)

    def run(self, start: Draft, effort: Effort) -> Draft:
        """The best draft met."""
        shop, chance, clock = self._shop, self._shop.chance, self._shop.stop.clock
        self._now = self._best = _Scored(start, math.inf, 0.0, 0.0)
        self._consider(start, self._site_value(start.sites), math.inf)
        routes = start.routes
        total = sum(routes.costs) if start.cost < FORBIDDEN else sum(routes.minutes)
        mean_leg = total / max(1, sum(map(len, routes.stops)))
        steps_a_tank = effort.steps / len(start.sites.tanks)
        heat = min(_MOST_HEAT, _HEAT * steps_a_tank**0.6)
        cooling = min(0.1, _MOST_CHILL / heat)
        site_share = _SITE_MOVES * shop.has_choice_of_sites
        first_step, began, done = shop.steps, clock(), 0.0
        while done < 1 and not shop.stop.is_over():
            temperature = mean_leg * heat * cooling**done
            for _ in range(6):
                leeway = temperature * chance.exponential()
                if chance.uniform() < site_share:
                    self._change_sites(leeway, mean_leg)
                else:
                    self._change_routes(leeway)
            done = max((shop.steps - first_step) / effort.steps, (clock() - began) / effort.seconds)
        # A run leaves some districts better and others worse than it found them.
        other = self._now.draft if self._best.draft is start else start
        mended = cheaper_tours(self._router, self._best.draft, other.routes.stops)
        self._consider(mended, self._best.site_value, self._best.value)
        return self._best.draft

    def _site_value(self, sites: Sites) -> float:
        return self._aim.access_cost(sites.service.access) + self._fines.for_sites(sites)

    def _consider(self, draft: Draft, site_value: float, ceiling: float) -> bool:
        """Moves on to the draft if its value is under the ceiling."""
        access, cost = draft.sites.service.access, draft.cost
        is_news = (
            cost < FORBIDDEN
            and self._staircase.is_neared_by(access, cost)
            and not self._fines.for_sites(draft.sites)
        )
        if cost + site_value > ceiling and not is_news:
            return False
        fine = self._fines.for_trips(draft)
        if is_news and not fine:
            self._staircase.add(access, cost, draft)
        value = cost + site_value + fine
        if value > ceiling:
            return False
        self._now = _Scored(draft, value, site_value, fine)
        if value < self._best.value:
            self._best = self._now
        return True

    def _change_routes(self, leeway: float) -> None:
        self._shop.steps += 1
        (sites, routes), value, site_value, trip_fine = self._now
        stops = sites.tanks
        if value >= FORBIDDEN / 2 and sum(routes.costs) >= FORBIDDEN:
            barred = (route for route, cost in zip(routes.stops, routes.costs) if cost >= FORBIDDEN)
            stops = tuple(stop for route in barred for stop in route[:-1])
        around = self._shop.chance.pick(stops)
        squeeze = trip_fine > 0 and self._shop.chance.uniform() < 0.3
        rebuilt = self._router.rebuild(routes, around, sites.rests, leeway + trip_fine, squeeze)
        if rebuilt and rebuilt.stops != routes.stops:
            self._consider(Draft(sites, rebuilt), site_value, value + leeway)

    def _change_sites(self, leeway: float, mean_leg: float) -> None:
        shop, before = self._shop, self._now.draft
        shop.steps += 2
        move = self._site_moves.next(before, mean_leg, self._now.trip_fine > 0)
        if move is None:
            return
        sites, changed = move_sites(shop.problem, self._costs, before.sites, move)
        draft = Draft(sites, self._router.reload(before.routes, changed, sites.rests))
        site_value, ceiling = self._site_value(sites), self._now.value + leeway
        # Shifted loads spoil tours that were tightly packed.
        repairs = _REPAIRS
        while not self._consider(draft, site_value, ceiling):
            routes = None
            while routes is None:
                if not repairs or draft.cost + site_value - ceiling > mean_leg * repairs / _REPAIRS:
                    return
                repairs -= 1
                shop.steps += 1
                around = shop.chance.pick(changed)
                routes = self._router.rebuild(draft.routes, around, sites.rests, -1e-9)
            draft = Draft(sites, routes)
        self._site_moves.note_made(move)
