"""The ways to split one set of tanks into tours that each fit a load."""

from __future__ import annotations

from functools import cache

import numpy as np

from ...util.arrays import Array


class Splits:
    """Sets here are bit masks over these tanks alone."""

    def __init__(self, tanks: list[int], litres: list[float], load_litres: float) -> None:
        members = _members(len(tanks))
        #: [set] the same set as a mask over all sites.
        self.sites = members @ (1 << (np.array(tanks, int) - 1))
        self.everyone = len(members) - 1
        whole, first = _first_tours(len(tanks))
        fit = (members @ np.array(litres) <= load_litres)[first]
        #: Rows by rising `whole`: a set, and a tour that fits and holds the set's lowest tank.
        self._whole, self.first = whole[fit], first[fit]

    def rows_of(self, sets: Array) -> tuple[Array, Array]:
        """Where each set's tours start in `first`, and how many there are."""
        start = np.searchsorted(self._whole, sets)
        return start, np.searchsorted(self._whole, sets, side="right") - start

    def least_costs(self, tour_cost: Array, most_tours: int) -> list[Array]:
        """For 0, 1, 2... tours at most, [set, column] the least total of `tour_cost` [set, column].

        The list ends early once more tours bring nothing.
        """
        best = np.full(tour_cost.shape, np.inf)
        best[0] = 0
        found = [best]
        whole, first = self._whole, self.first
        rest = whole ^ first
        changed = np.arange(len(best)) == 0
        while len(found) <= most_tours:
            # Only a set whose remainder has just improved can improve.
            rows = np.flatnonzero(changed[rest])
            if not len(rows):
                break
            starts = np.flatnonzero(np.diff(whole[rows], prepend=-1))
            sets = whole[rows[starts]]
            totals = np.minimum.reduceat(tour_cost[first[rows]] + best[rest[rows]], starts)
            changed[:] = False
            changed[sets] = (totals < best[sets]).any(axis=1)
            best = best.copy()
            best[sets] = np.minimum(best[sets], totals)
            found.append(best)
        return found


def any_split(curves: Array) -> Array:
    """A lower bound for each set: its least cost in any number of tours, whatever they carry."""
    least = curves.copy()
    least[0] = 0
    masks = np.arange(len(curves))
    for whole in masks[1:]:
        parts = np.flatnonzero(masks[: whole // 2 + 1] & ~whole == 0)
        least[whole] = (least[parts] + least[whole ^ parts]).min(axis=0)
    return least


@cache
def _members(count: int) -> Array:
    return np.arange(1 << count)[:, None] >> np.arange(count) & 1


@cache
def _first_tours(count: int) -> tuple[Array, Array]:
    whole = part = np.zeros(1, np.int32)
    for tank in range(count):
        whole = np.concatenate([whole, whole | 1 << tank, whole | 1 << tank])
        part = np.concatenate([part, part, part | 1 << tank])
    # Tank 0 is on the very first tour, so no other set that holds it is ever left over.
    met = ((whole & 1 == 0) | (whole == (1 << count) - 1)) & (part & whole & -whole != 0)
    order = np.argsort(whole[met], kind="stable")
    return whole[met][order].astype(np.intp), part[met][order].astype(np.intp)
