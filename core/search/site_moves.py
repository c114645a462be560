"""Which tank to add, drop or swap next."""

from __future__ import annotations

import numpy as np

from ..model.plan import DEPOT
from ..util.arrays import Array
from .aim import Aim
from .draft import Draft
from .leg_costs import FORBIDDEN, LegCosts
from .siting import Move, detours
from .workshop import Workshop

#: So many of the best estimates are blurred, and the best of those are queued.
_SHORTLIST, _QUEUE = 80, 40
#: In mean legs. The estimates cannot tell how well the remainders will pack.
_BLUR = 0.2
#: Moves that failed get another chance after so many others.
_MOST_TRIED = 150


class SiteMoves:
    """A queue of promising moves, estimated anew when too many have been made since."""

    def __init__(self, shop: Workshop, costs: LegCosts, aim: Aim, too_far: Array) -> None:
        self._shop, self._costs, self._aim, self._too_far = shop, costs, aim, too_far
        self._queue: list[Move] = []  # best last
        self._tried: set[Move] = set()
        self._made = 0

    def next(self, draft: Draft, mean_leg: float, drives_too_much: bool) -> Move | None:
        tanks = draft.sites.tanks
        if not self._queue or self._made >= 2 + len(tanks) // 8:
            price = self._aim.price_at(draft.sites.service.access)
            estimates = self._estimates(draft, price / 10 if drives_too_much else price)
            self._queue, self._made = self._promising(estimates.ravel(), tanks, mean_leg), 0
        while self._queue:
            move = opened, closed = self._queue.pop()
            can_close = closed in tanks and (opened or len(tanks) > 1)
            if opened not in tanks and (not closed or can_close):
                self._tried.add(move)
                return move
        return None

    def note_made(self, move: Move) -> None:
        self._tried.add((move[1], move[0]))
        self._made += 1

    def _promising(self, estimates: Array, tanks: tuple[int, ...], mean_leg: float) -> list[Move]:
        closings = [*tanks, DEPOT]
        count = min(_SHORTLIST + len(self._tried), estimates.size - 1)
        best = np.flatnonzero(estimates < np.partition(estimates, count)[count] + 1e-9)
        best = self._shop.chance.arrays.permutation(best)[: 2 * count]  # there may be many ties
        luck = _BLUR * mean_leg * self._shop.chance.arrays.gumbel(size=len(best))
        best = best[np.argsort(luck - estimates[best], kind="stable")]
        opened, column = np.divmod(best, len(closings))
        moves = [(site, closings[place]) for site, place in zip(opened.tolist(), column.tolist())]
        untried = [move for move in moves if move not in self._tried]
        if not untried or len(self._tried) > _MOST_TRIED:
            self._tried.clear()
        return untried[-_QUEUE:]

    def _estimates(self, draft: Draft, price: float) -> Array:
        """The change in value, laid out as `Siting.changes`; infinite where a move is barred."""
        shop, costs, aim = self._shop, self._costs, self._aim
        settings, (sites, routes) = shop.problem.settings, draft
        tanks = list(sites.tanks)
        # Each litre pays its share of a full load there and back.
        per_load = costs.out_and_back % FORBIDDEN
        for tank, loads in sites.full_loads.items():
            if not settings.refill or costs.out_and_back[tank] >= FORBIDDEN:
                per_load[tank] += aim.per_excess / (1 + loads)
        table = shop.siting.changes(tanks, price, 0.0, per_load / settings.truck_litres)
        table += detours(costs, tanks, routes.stops)

        spare = (sites.service.coverage_pct - settings.min_coverage_pct) / 100
        if spare < min(0.03 + 0.3 / len(tanks), settings.min_coverage_pct / 100):
            lost = shop.siting.changes(tanks, 0.0, 1.0, np.zeros(len(per_load)))
            table += aim.per_coverage * np.maximum(lost - spare, 0)
        if settings.shift_hours:
            table += aim.per_excess * self._too_far[:, None]
            table[:, :-1] -= aim.per_excess * self._too_far[tanks]
        if settings.max_tanks:
            per_tank = aim.per_excess / settings.max_tanks
            table[:, -1] += per_tank * (len(tanks) >= settings.max_tanks)
            table[DEPOT] -= per_tank * (len(tanks) > settings.max_tanks)
        table[~costs.usable] = table[tanks] = table[DEPOT, -1] = np.inf
        table[:, np.flatnonzero(shop.problem.required[tanks])] = np.inf
        return table
