"""Estimates, for every site at once, what opening, closing or swapping it would bring."""

from __future__ import annotations

import heapq
from collections.abc import Sequence

import numpy as np

from ..model.plan import DEPOT
from ..util.arrays import Array, ranges
from .leg_costs import LegCosts
from .problem import Problem
from .service import water_points

#: The site to open and the tank to close. DEPOT stands for none.
Move = tuple[int, int]

#: With more villages, the estimates rest on a sample. Plans are always scored on all of them.
_SAMPLE = 2000


class Siting:
    """Each village's stops in order of nearness, with what it would mean to use each."""

    def __init__(self, problem: Problem) -> None:
        self._settings = settings = problem.settings
        villages, self._people = _sample(problem.people)
        walk_h = problem.walk_h[:, villages].T.astype(float)  # [village, stop]
        if not settings.depot_serves:
            walk_h[:, DEPOT] = 2 * walk_h.max(initial=0) + 1
        beyond = (walk_h > settings.walk_limit_min / 60) * self._people[:, None]
        access = settings.gamma * self._people[:, None] * walk_h + (1 - settings.gamma) * beyond
        order = np.argsort(walk_h, axis=1, kind="stable")
        self._access_by_stop = np.ascontiguousarray(access.T)
        self._place = np.empty(walk_h.T.shape, np.int16)  # [stop, village] in its order
        np.put_along_axis(self._place.T, order, np.arange(order.shape[1], dtype=np.int16), 1)
        # These three are flat: a village's run starts at its entry of _starts.
        self._stop = order.ravel()
        self._access = np.take_along_axis(access, order, 1).ravel()
        self._beyond = np.take_along_axis(beyond, order, 1).ravel() / (problem.people.sum() or 1)
        self._starts = np.arange(len(villages)) * order.shape[1]

    def greedy_order(self, tanks: Sequence[int], sites: Sequence[int]) -> list[int]:
        """The sites, each the one that then helps walking most."""
        table = self._access_by_stop
        now = table[[DEPOT, *tanks]].min(axis=0)
        # Gains only shrink, so one that still leads after a fresh look is the best.
        waiting = [(-np.inf, site) for site in sites]
        order = []
        while waiting:
            _, site = heapq.heappop(waiting)
            change = float(np.minimum(table[site] - now, 0).sum())
            if waiting and change > waiting[0][0]:
                heapq.heappush(waiting, (change, site))
            else:
                order.append(site)
                now = np.minimum(now, table[site])
        return order

    def changes(
        self, tanks: Sequence[int], per_access: float, per_coverage: float, per_litre: Array
    ) -> Array:
        """[site opened, place of the tank closed] the change in the priced sum of these three.

        Row DEPOT opens nothing, and the last column closes nothing. `per_litre` is [stop].
        """
        stops = len(self._place)
        places = self._place[water_points(tanks, self._settings)]
        first = places.min(axis=0)
        second = np.where(places == first, np.int16(stops - 1), places).min(axis=0)
        litres = self._people * self._settings.litres_per_person

        def price(entries: Array, litres: Array) -> Array:
            priced = per_access * self._access[entries] + litres * per_litre[self._stop[entries]]
            return priced + per_coverage * self._beyond[entries] if per_coverage else priced

        now, next_best = price(self._starts + first, litres), price(self._starts + second, litres)
        column_of = np.full(stops, len(tanks))
        column_of[list(tanks)] = np.arange(len(tanks))
        column = column_of[self._stop[self._starts + first]]
        columns = len(tanks) + 1

        # Only a site nearer than a village's second water point can ever draw it.
        counts = second.astype(np.intp)
        entries = ranges(self._starts, counts)
        village = np.repeat(np.arange(len(counts)), counts)
        site, there = self._stop[entries], price(entries, litres[village])
        drawn = (there - now[village]) * (entries < (self._starts + first)[village])
        opening = np.bincount(site, drawn, stops)
        closing = np.bincount(column, next_best - now, columns)
        overlap = there - next_best[village] - drawn
        both = np.bincount(site * columns + column[village], overlap, stops * columns)
        table = both.reshape(stops, columns).astype(float, copy=False)
        table[DEPOT] = table[:, -1] = opening[DEPOT] = closing[-1] = 0
        table += opening[:, None]
        table += closing
        return table


def _sample(people: Array) -> tuple[Array, Array]:
    """Villages and the people that each stands for, drawn at even steps through the people."""
    if len(people) <= _SAMPLE or not people.any():
        return np.arange(len(people))[:_SAMPLE], people[:_SAMPLE].astype(float)
    running = np.cumsum(people)
    step = running[-1] / _SAMPLE
    drawn = np.searchsorted(running, (np.arange(_SAMPLE) + 0.5) * step)
    villages, times = np.unique(drawn, return_counts=True)
    return villages, times * step


def detours(costs: LegCosts, tanks: Sequence[int], routes: Sequence[Sequence[int]]) -> Array:
    """What each move adds to the routes if loads are no object, laid out as `Siting.changes`."""
    cost = costs.cost
    walk = np.array([DEPOT, DEPOT, *(stop for route in routes for stop in route)])
    into, out_of = cost.T[walk], cost[walk]  # [place in the walk, stop]
    legs = cost[walk[:-1], walk[1:]]
    opening = (out_of[:-1] + into[1:] - legs[:, None]).min(axis=0)
    opening[DEPOT] = 0
    table = np.repeat(opening[None], len(tanks) + 1, axis=0)
    places = np.flatnonzero(walk)
    rows = np.searchsorted(tanks, walk[places])
    bypass = cost[walk[places - 1], walk[places + 1]]
    in_its_place = out_of[places - 1] + into[places + 1]
    in_its_place[:, DEPOT] = np.inf
    through = legs[places - 1] + legs[places]
    table[rows] = np.minimum(opening + bypass[:, None], in_its_place) - through[:, None]
    return table.T
