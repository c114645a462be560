"""The paper's second phase: the best ways to drive a plan's legs, from safest to fastest."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..util.arrays import Array
from .leg_costs import Stances
from .problem import LegOptions

#: Up to this many legs, added risks are combined in every way; beyond, along the price ladder.
_MOST_LEGS_COMBINED = 40
#: A path table's last digits are noise.
_FASTER = 1 - 1e-9


class Variants(NamedTuple):
    """One row for each way, with rising risk and falling driving."""

    risk: Array
    drive_min: Array
    stance: Array
    options: Array  # [way, leg]
    leg_min: Array  # [way, leg]


def enrich(stances: Stances, starts: Array, ends: Array, repeats: Array, stance: int) -> Variants:
    """For legs given by their two stops and how often they are driven, planned under a stance."""
    legs = stances.legs
    if not legs.additive:
        return _by_level(legs, starts, ends, repeats)
    options = stances.priced_options[:, starts, ends]
    rungs = len(options)
    if len(legs.minutes) > 1 and len(starts) <= _MOST_LEGS_COMBINED:
        options = np.vstack([options, _all_combinations(legs, starts, ends, repeats)])
    leg_min = legs.minutes[options, starts, ends].astype(float)
    risk = (legs.risk_rank[options, starts, ends] * repeats).sum(axis=1).astype(float)
    drive_min = (leg_min * repeats).sum(axis=1)
    kept = _staircase(risk, drive_min)
    # Each way takes the price at which it is nearest to being the cheapest, and of several
    # the one nearest to the stance that the tours suit.
    priced = drive_min + np.array(stances.prices)[:, None] * risk
    regret = priced[:, kept] / np.maximum(priced.diagonal()[:rungs, None], 1e-12)
    regret += 1e-9 * np.abs(np.arange(rungs) - stance)[:, None]
    return Variants(
        risk[kept], drive_min[kept], regret.argmin(axis=0), options[kept], leg_min[kept]
    )


def _by_level(legs: LegOptions, starts: Array, ends: Array, repeats: Array) -> Variants:
    """Only the highest leg counts, so under each level every leg may as well be fastest."""
    leg_min = legs.minutes[:, starts, ends].astype(float)
    drive_min = (leg_min * repeats).sum(axis=1)
    levels = np.flatnonzero(drive_min < np.append(np.inf, drive_min[:-1]))
    rank = legs.risk_rank[levels[:, None], starts, ends].max(axis=1)
    kept = _staircase(rank, drive_min[levels])
    levels, rank = levels[kept], rank[kept]
    options = np.broadcast_to(levels[:, None], (len(levels), len(starts)))
    return Variants(legs.risk_values[rank], drive_min[levels], rank, options, leg_min[levels])


def _staircase(risk: Array, minutes: Array) -> Array:
    """The indices of the nondominated pairs, safest first."""
    order = np.lexsort((minutes, risk))
    minutes = minutes[order]
    least_before = np.minimum.accumulate(np.append(np.inf, minutes[:-1]))
    return order[minutes < least_before * _FASTER]


def _all_combinations(legs: LegOptions, starts: Array, ends: Array, repeats: Array) -> Array:
    """[way, leg] options, built leg by leg from the nondominated ways over the legs so far."""
    minutes = (legs.minutes[:, starts, ends] * repeats.astype(float)).T
    sections = (legs.risk_rank[:, starts, ends] * repeats).T
    risk, total = np.zeros(1, int), np.zeros(1)
    ways = np.zeros((1, len(starts)), np.min_scalar_type(len(legs.minutes)))
    for leg in range(len(starts)):
        useful = _staircase(sections[leg], minutes[leg])
        risk = (risk[:, None] + sections[leg, useful]).ravel()
        total = (total[:, None] + minutes[leg, useful]).ravel()
        if len(useful) > 1:
            kept = _staircase(risk, total)
            # Many repeats can make thousands of ways; an even choice among them is enough.
            kept = np.append(kept[: -1 : 1 + len(kept) // 128], kept[-1])
            risk, total, ways = risk[kept], total[kept], ways[kept // len(useful)]
            useful = useful[kept % len(useful)]
        ways[:, leg] = useful
    return ways
