"""Estimates, for every site at once, what opening, closing or swapping it would change.

This is the fast interchange of Whitaker (1983): only a village's nearest and second-nearest water
points matter to one move.
"""

from __future__ import annotations

import heapq
from collections.abc import Sequence

import numpy as np

from ...util.arrays import Array, ranges
from ..problem import Problem
from .assignment import water_points

#: With more villages, the estimates rest on a sample. Plans are always scored on all of them.
_SAMPLE = 2000


class SiteEstimates:
    """Each village's stops in order of nearness. One more stop, the last, stands for none."""

    def __init__(self, problem: Problem) -> None:
        self._problem, population = problem, problem.population
        villages, self.people = _sample(population.people)
        stranded_m = population.stranded_m[villages]
        walk_m = np.vstack([population.walk_m[:, villages], stranded_m]).T  # [village, stop]
        if not population.fetch_at_sources:
            walk_m[:, : problem.source_count] = np.inf
        order = np.argsort(walk_m, axis=1, kind="stable")
        near = self.people[:, None] * (walk_m <= population.walk_limit_m)
        near[:, -1] = 0
        person_hours = self.people[:, None] * np.minimum(walk_m, stranded_m[:, None])
        person_hours /= population.walk_m_per_h
        access = population.gamma * person_hours - (1 - population.gamma) * near
        self._access_by_stop = np.ascontiguousarray(access.T)
        self._cover_by_stop = np.ascontiguousarray((1e-3 * person_hours - near).T, np.float32)
        self.place: Array = np.empty(walk_m.T.shape, np.int16)  # [stop, village] in its order
        np.put_along_axis(self.place.T, order, np.arange(order.shape[1], dtype=np.int16), 1)
        # These three are flat: a village's run begins at its entry of `starts`.
        self.stop = order.ravel()
        self.person_hours = np.take_along_axis(person_hours, order, 1).ravel()
        self.near = np.take_along_axis(near, order, 1).ravel()
        self.starts = np.arange(len(villages)) * order.shape[1]

    def greedy_order(self, tanks: Sequence[int], sites: Sequence[int], covering: bool) -> list[int]:
        """The sites, each the one that then helps access most or, as in greedy set covering,
        that brings most people within the walking limit. Then it ends where none brings any."""
        table = self._cover_by_stop if covering else self._access_by_stop
        now = table[[-1, *water_points(self._problem, tanks)]].min(axis=0)
        # Gains only shrink, so one that still leads after a fresh look is the best.
        waiting = [(-np.inf, site) for site in sites]
        order: list[int] = []
        while waiting:
            _, site = heapq.heappop(waiting)
            change = float(np.minimum(table[site] - now, 0).sum())
            if waiting and change > waiting[0][0]:
                heapq.heappush(waiting, (change, site))
            elif covering and order and change > -0.5:
                break
            else:
                order.append(site)
                now = np.minimum(now, table[site])
        return order


class Interchange:
    """All moves from one set of tanks. Its tables are [site opened, place of the tank closed]:
    the last row opens nothing, and the last column closes nothing."""

    def __init__(self, problem: Problem, estimates: SiteEstimates, tanks: Sequence[int]) -> None:
        self._estimates, self._rows, self._columns = estimates, len(estimates.place), len(tanks) + 1
        self._all_eligible = problem.population.supply_beyond_limit
        places = estimates.place[[*water_points(problem, tanks), -1]]
        first = places.min(axis=0)
        second = np.where(places == first, places[-1], places).min(axis=0)
        self._first, self._second = estimates.starts + first, estimates.starts + second
        column_of = np.full(self._rows, len(tanks))
        column_of[list(tanks)] = np.arange(len(tanks))
        self._column = column_of[estimates.stop[self._first]]
        # Only a site nearer than a village's second water point can ever draw it.
        counts = second.astype(np.intp)
        self._entries = ranges(estimates.starts, counts)
        self._village = np.repeat(np.arange(len(counts)), counts)
        self._site = estimates.stop[self._entries]
        self._draws = self._entries < self._first[self._village]
        self._cell = self._site * self._columns + self._column[self._village]

    def table(self, per_hour: float, per_near: Array, per_eligible: Array) -> Array:
        """The change in a sum of prices: for each hour walked, and, by stop, for each person who
        goes there from within the walking limit, and for each whom the rules would supply."""
        estimates, village, rows, columns = (
            self._estimates,
            self._village,
            self._rows,
            self._columns,
        )
        per_near, per_eligible = np.append(per_near, 0), np.append(per_eligible, 0)
        if not self._all_eligible:
            per_near += per_eligible

        def price(entries: Array, stop: Array, people: Array) -> Array:
            priced = per_hour * estimates.person_hours[entries]
            priced += per_near[stop] * estimates.near[entries]
            return priced + per_eligible[stop] * people if self._all_eligible else priced

        now = price(self._first, estimates.stop[self._first], estimates.people)
        next_best = price(self._second, estimates.stop[self._second], estimates.people)
        there = price(self._entries, self._site, estimates.people[village])
        drawn = (there - now[village]) * self._draws
        opening = np.bincount(self._site, drawn, rows)
        closing = np.bincount(self._column, next_best - now, columns)
        both = np.bincount(self._cell, there - next_best[village] - drawn, rows * columns)
        table = both.reshape(rows, columns).astype(float, copy=False)
        table[-1] = table[:, -1] = opening[-1] = closing[-1] = 0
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
