"""The add, drop and swap neighbourhoods: which tank to change next."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...util.arrays import Array
from ..context import SearchContext
from ..evaluation.evaluator import changes
from ..evaluation.leg_costs import FORBIDDEN, LegCosts
from ..evaluation.site_estimates import Interchange
from ..problem import LITRE_SLACK, Problem
from .penalties import Penalties
from .scalarisation import Scalarisation
from .state import State

#: So many of the best estimates get noise, and the best of those are queued.
_SHORTLIST, _QUEUE = 80, 40
#: Moves that failed get another chance after so many others.
_MOST_TRIED = 150


class Move(NamedTuple):
    opened: int | None
    closed: int | None


class SiteMoves:
    """A queue of promising moves, estimated anew when too many have been made since."""

    def __init__(
        self, context: SearchContext, costs: LegCosts, weights: Scalarisation, penalties: Penalties
    ) -> None:
        self._context, self._problem, self._costs = context, context.problem, costs
        self._weights, self._penalties = weights, penalties
        self._queue: list[Move] = []  # best last
        self._tried: set[Move] = set()
        self._made = 0
        self._barred = np.ones(context.problem.stop_count + 1, bool)
        self._barred[[*context.usable_sites(costs), -1]] = False

    def next(self, state: State, mean_leg: float, drives_too_much: bool) -> Move | None:
        tanks = state.demand.tanks
        if not self._queue or self._made >= 2 + len(tanks) // 8:
            price = self._weights.price_at(state.demand.access)
            estimates = self._estimates(state, price / 10 if drives_too_much else price)
            self._queue, self._made = self._promising(estimates.ravel(), tanks, mean_leg), 0
        while self._queue:
            move = opened, closed = self._queue.pop()
            if opened not in tanks and (closed is None or closed in tanks):
                self._tried.add(move)
                return move
        return None

    def note_made(self, move: Move) -> None:
        self._tried.add(Move(move.closed, move.opened))
        self._made += 1

    def _promising(self, estimates: Array, tanks: tuple[int, ...], mean_leg: float) -> list[Move]:
        rng, closings = self._context.rng.arrays, [*tanks, None]
        count = min(_SHORTLIST + len(self._tried), estimates.size - 1)
        best = np.flatnonzero(estimates < np.partition(estimates, count)[count] + 1e-9)
        best = rng.permutation(best)[: 2 * count]  # there may be many ties
        noise = self._context.parameters.site_move_noise * mean_leg * rng.gumbel(size=len(best))
        rows, columns = np.divmod(best[np.argsort(noise - estimates[best])], len(closings))
        none = self._problem.stop_count
        moves = [
            Move(None if row == none else row, closings[column])
            for row, column in zip(rows.tolist(), columns.tolist())
        ]
        untried = [move for move in moves if move not in self._tried]
        if not untried or len(self._tried) > _MOST_TRIED:
            self._tried.clear()
        return untried[-_QUEUE:]

    def _estimates(self, state: State, access_price: float) -> Array:
        """The change in value, laid out as by `Interchange`; infinite where a move is barred."""
        problem, weights, demand = self._problem, self._weights, state.demand
        tanks = list(demand.tanks)
        moves = Interchange(problem, self._context.estimates, tanks)
        per_covered, per_supplied = self._prices_per_person(state, access_price)
        per_hour = access_price * problem.population.gamma
        table = self._supply_changes(state, moves, per_hour, per_covered, per_supplied)
        table += _detours(self._costs.matrix, state, problem.working_sources)

        least = problem.limits.min_coverage
        spare = demand.coverage - least
        if spare < min(0.03 + 0.3 / len(tanks), least):
            per_person = np.full(problem.stop_count, -1 / problem.population.total)
            lost = self._supply_changes(state, moves, 0.0, per_person, 0 * per_person)
            table += weights.coverage_penalty * np.maximum(lost - spare, 0)
        table += weights.excess_penalty * added_excess(problem, tanks)
        table[self._barred] = table[tanks] = table[-1, -1] = np.inf
        table[:, np.flatnonzero(problem.required[tanks])] = np.inf
        return table

    def _prices_per_person(self, state: State, access_price: float) -> tuple[Array, Array]:
        """[stop] the value of covering one more person there, and the cost of supplying one."""
        problem, costs, penalties = self._problem, self._costs, self._penalties
        ration_litres = state.demand.ration_litres
        met = costs.litre_price * ration_litres * (1 - costs.full_load_hazard)
        met[: problem.source_count] = costs.litre_price * ration_litres
        per_covered = -access_price * (1 - problem.population.gamma) - met
        per_covered -= self._weights.covered_reward
        # Each litre pays its share of a full load there and back.
        per_supplied = ration_litres * penalties.litre_cost
        if penalties.is_saturated:
            # What is brought here is not brought elsewhere. The margin is only guessed at.
            tanks = list(state.demand.tanks)
            margin = -float(per_covered[tanks].mean()) * self._context.rng.factor(1.6)
            if penalties.is_short_of_time:
                per_supplied = margin * penalties.litre_cost / penalties.litre_cost[tanks].mean()
            else:
                per_supplied = per_supplied + margin
        for tank in state.unserved if not penalties.is_saturated else ():
            per_supplied[tank] += penalties.unserved_cost(state.demand, tank, ration_litres) / 10
        per_supplied[: problem.source_count] = 0
        return per_covered, per_supplied

    def _supply_changes(
        self,
        state: State,
        moves: Interchange,
        per_hour: float,
        per_covered: Array,
        per_supplied: Array,
    ) -> Array:
        """With caps on the people at a site, a full tank gains nothing by more, and a new one
        takes only so many."""
        problem, demand = self._problem, state.demand
        is_capped = (problem.max_people < np.inf).any() or (problem.yield_litres < np.inf).any()
        if not is_capped and not self._penalties.turns_people_away:
            return moves.table(per_hour, per_covered, per_supplied)
        tanks, eligible = list(demand.tanks), demand.assignment.people_eligible
        supplied = demand.people_supplied.copy()
        for tank in state.unserved if self._penalties.turns_people_away else ():
            supplied[tank] -= state.short[tank][0] / demand.ration_litres
        share = supplied.clip(0) / np.maximum(eligible, 1e-9)
        margin = share**3
        table = moves.table(per_hour, margin * per_covered, margin * per_supplied)
        value = per_covered * demand.assignment.people_near + per_supplied * eligible
        table[:, :-1] -= ((share - margin) * value)[tanks]

        is_closed, zeros = np.ones(problem.stop_count), np.zeros(problem.stop_count)
        is_closed[: problem.source_count] = is_closed[tanks] = 0
        most = problem.max_people[:, None]
        near = taken = np.minimum(moves.table(0.0, is_closed, zeros)[:-1], most)
        if problem.population.supply_beyond_limit:
            taken = np.minimum(moves.table(0.0, zeros, is_closed)[:-1], most)
        gained = per_covered[:, None] * near + per_supplied[:, None] * taken
        if self._penalties.turns_people_away:
            # A tank that is not worth its water gets the least that it may.
            least = self._context.least_delivery_litres / demand.ration_litres
            gained = np.minimum(gained, gained * np.minimum(1, least / np.maximum(taken, 1e-9)))
        table[:-1] += gained
        return table


def added_excess(problem: Problem, tanks: list[int]) -> Array | float:
    """By what shares each move goes further over the limits on tanks and on changes."""
    limits, ones = problem.limits, np.ones(problem.stop_count)
    total: Array | float = 0.0
    for if_opened, count, limit in (
        (ones, len(tanks), limits.max_tanks),
        (ones - 2 * problem.standing, changes(problem, tanks), limits.max_changes),
    ):
        if limit < math.inf:
            after = count + np.append(if_opened, 0)[:, None] - np.append(if_opened[tanks], 0)
            total += (np.maximum(after - limit, 0) - max(count - limit, 0)) / (limit or 1)
    return total


def _detours(cost: Array, state: State, sources: list[int]) -> Array:
    """What each move adds to the shared routes if loads are no object."""
    tanks = state.demand.tanks
    shared = [r for r in state.routes if len(r.stops) > 1 or r.room_litres > LITRE_SLACK]
    pairs = [(s, s) for s in sources] + [leg[:2] for route in shared for leg in route.legs]
    starts, ends = np.array(pairs).T
    out_of, into = cost[starts], cost.T[ends]  # [leg, stop]
    legs = cost[starts, ends]
    opening = np.append((out_of + into - legs[:, None]).min(axis=0), 0)
    table = np.repeat(opening[None], len(tanks) + 1, axis=0)
    arrivals = np.flatnonzero(ends >= len(state.drawn_litres))
    bypass = cost[starts[arrivals], ends[arrivals + 1]]
    in_its_place = np.full((len(arrivals), len(opening)), np.inf)
    in_its_place[:, :-1] = out_of[arrivals] + into[arrivals + 1]
    through = legs[arrivals] + legs[arrivals + 1]
    rows = np.searchsorted(tanks, ends[arrivals])
    table[rows] = np.minimum(opening + bypass[:, None], in_its_place) - through[:, None]
    return np.minimum(table.T, 2 * FORBIDDEN)
