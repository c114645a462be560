"""How the search spends its time: first on the whole front, then on the plans to be kept."""

from __future__ import annotations

import numpy as np

from ..model.result import Ending
from ..util.arrays import Array
from ..util.pareto import hypervolume, scaled
from .annealing import Effort
from .elite import Elite
from .memetic import Memetic

#: The most of the time, or of the generations, that goes to breeding.
_BREEDING_SHARE = 0.6
#: Breeding also ends after this many generations with no gain.
_PATIENCE = 4
#: A smaller relative rise in hypervolume is no gain.
_LEAST_GAIN = 1e-4
#: The search has converged after this many steps with no gain, times the stops to the 2.5.
_STEPS_TO_CONVERGE = 6
#: Steps of polish for each tank of a plan, in the first generation and at most: beyond that,
#: several runs do better than one.
_FIRST_POLISH, _MOST_POLISH = 2.0, 350.0
#: A plan is polished as if it had this many more tanks, for the sites that it might open.
_SPARE_TANKS = 10
#: How many plans to polish in a generation when all are to be kept.
_POLISHED = 100


def evolve(search: Memetic) -> Ending:
    shop, stop = search.shop, search.shop.stop
    gains = _Gains(search.elite)
    idle = 0
    while idle < _PATIENCE and stop.done < _BREEDING_SHARE and not search.is_over():
        search.breed()
        stop.generation += 1
        idle = 0 if gains.check() else idle + 1
        if not shop.has_choice_of_sites and len(search.elite.fitting) == 1:
            break  # only the routes are open, and they gain more from long runs

    steps_a_tank, last_gain = _FIRST_POLISH, shop.steps
    while not search.is_over():
        if shop.steps - last_gain >= _STEPS_TO_CONVERGE * len(shop.problem.required) ** 2.5:
            return Ending.CONVERGED
        plans = _polish(search, steps_a_tank)
        stop.generation += 1
        last_gain = shop.steps if gains.check() else last_gain
        # Many plans learn from each other between short runs; a lone one needs long ones.
        steps_a_tank = min(_MOST_POLISH, steps_a_tank * (1.2 + 2 / plans))
    return stop.ending or Ending.TIME


def _polish(search: Memetic, steps_a_tank: float) -> int:
    """One generation in which each plan to be kept is a parent. Returns how many there are."""
    shop, stop = search.shop, search.shop.stop
    plans = search.elite.best(shop.problem.settings.max_plans or _POLISHED)
    spare = min(_SPARE_TANKS, len(shop.problem.required) // 2)
    sizes = [len(plan.tanks) + spare for plan in plans]
    left = sum(sizes)
    # Rather than be cut short, the last generation shares out all the time that is left.
    is_last = 1.7 * steps_a_tank * left > stop.steps_left(shop.steps)
    for index in shop.chance.arrays.permutation(len(plans)).tolist():
        if stop.is_over():
            break
        effort = Effort(steps_a_tank * sizes[index])
        if is_last:
            share = sizes[index] / left
            effort = Effort(
                1 + 1.5 * share * stop.steps_left(shop.steps), share * stop.seconds_left
            )
        search.polish(plans[index], effort)
        left -= sizes[index]
    return len(plans)


class _Gains:
    """Compares the front with what it was at its last gain."""

    def __init__(self, elite: Elite) -> None:
        self._elite = elite
        self._distances, self._points = elite.distances, elite.fitting.points

    def check(self) -> bool:
        distances, points = self._elite.distances, self._elite.fitting.points
        gained = distances != self._distances
        if self._elite.has_fit and not gained:
            both = np.vstack([points, self._points])
            gained = _volume(points, both) > _volume(self._points, both) * (1 + _LEAST_GAIN)
        if gained:
            self._distances, self._points = distances, points
        return gained


def _volume(points: Array, reference: Array) -> float:
    """On at most 200 levels of risk: the time that it takes grows with their number."""
    points = scaled(points, reference)
    points[:, 0] = (points[:, 0] * 200).round() / 200
    return hypervolume(points, np.eye(3))
