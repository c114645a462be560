"""How the search spends its time: first on the whole front, then on the plans to be kept."""

from __future__ import annotations

import numpy as np

from ...model.result import Ending
from ...util.arrays import Array
from ...util.pareto import hypervolume, scaled
from ..local_search.annealing import Effort
from .archive import EliteArchive
from .memetic import Memetic

#: A smaller relative rise in hypervolume is no gain.
_LEAST_GAIN = 1e-4
#: Steps for each tank of a plan that is improved, in the first generation and at most: beyond
#: that, several runs do better than one.
_FIRST_STEPS, _MOST_STEPS = 2.0, 40.0
#: Where only the routes are open, every run ends in a costly recombination, so runs are longer.
_MOST_ROUTING_STEPS = 100.0
#: A plan is improved as if it had this many more tanks, for the sites that it might open.
_SPARE_TANKS = 10
#: How many plans to improve in a generation when all are to be kept.
_IMPROVED = 100
#: Under measure 5, the share of the work that goes to the plans that supply the most, where
#: some are rationed. Otherwise they are easier to find, and a sixth of it will do.
_SUPPLY_SHARE = 0.65


def evolve(search: Memetic) -> Ending:
    context, stop, parameters = search.context, search.context.stop, search.context.parameters
    gains, stalled = _Gains(search.archive), 0
    # Where only the routes are open, they gain more from a few long runs than from many short.
    while not context.is_routing_only and (
        stalled < parameters.patience_generations
        and stop.done < parameters.breeding_share
        and not search.is_over()
    ):
        search.breed()
        stop.generation += 1
        stalled = 0 if gains.check() else stalled + 1

    search.resite_supplies()
    steps_per_tank, last_gain = _FIRST_STEPS, context.steps
    most_steps = _MOST_ROUTING_STEPS if context.is_routing_only else _MOST_STEPS
    patience_steps = parameters.steps_to_converge * context.problem.stop_count**2.5
    while not search.is_over():
        if context.steps - last_gain >= patience_steps:
            return Ending.CONVERGED
        search.immigrate()
        plans = _improve_best(search, steps_per_tank)
        search.prune_suggested()
        stop.generation += 1
        last_gain = context.steps if gains.check() else last_gain
        # Many plans learn from each other between short runs; a lone one needs long ones.
        steps_per_tank = min(most_steps, steps_per_tank * (1.2 + 2 / plans))
    return stop.ending or Ending.TIME


def _improve_best(search: Memetic, steps_per_tank: float) -> int:
    """One generation in which each plan to be kept is a parent. Returns how many there are."""
    context, stop, archive = search.context, search.context.stop, search.archive
    plans = archive.best(context.options.max_plans or _IMPROVED)
    spare = min(_SPARE_TANKS, context.problem.stop_count // 2)
    sizes = [len(plan.tanks) + spare for plan in plans]
    # The plan that is sent out is one of those that supply the most, so they get turns of their
    # own. Which they are is asked anew each time.
    if archive.best_supplies(plans):
        share = _SUPPLY_SHARE if any(plan.is_rationed for plan in plans) else _SUPPLY_SHARE / 6
        turns = 2 + int(share * len(plans) / 2)
        sizes += [1 + int(sum(sizes) * share / (1 - share) / turns)] * turns
    left = sum(sizes)
    # Rather than be cut short, the last generation shares out all the time that is left.
    is_last = 1.7 * steps_per_tank * left > stop.steps_left(context.steps)
    for index in context.rng.arrays.permutation(len(sizes)).tolist():
        if stop.is_over():
            break
        effort = Effort(steps_per_tank * sizes[index])
        if is_last:
            share = sizes[index] / left
            steps = 1 + 1.5 * share * stop.steps_left(context.steps)
            effort = Effort(steps, share * stop.seconds_left)
        if index < len(plans):
            search.improve(plans[index], effort)
        else:
            search.improve_supply(effort)
        left -= sizes[index]
    return len(plans)


class _Gains:
    """Compares the front with what it was at its last gain."""

    def __init__(self, archive: EliteArchive) -> None:
        self._archive = archive
        self._violations, self._points = archive.violations, archive.feasible.points

    def check(self) -> bool:
        violations, points = self._archive.violations, self._archive.feasible.points
        gained = violations != self._violations
        if self._archive.has_feasible and not gained:
            both = np.vstack([points, self._points])
            gained = _volume(points, both) > _volume(self._points, both) * (1 + _LEAST_GAIN)
        if gained:
            self._violations, self._points = violations, points
        return gained


def _volume(points: Array, reference: Array) -> float:
    """On at most 200 levels of risk: the time that it takes grows with their number."""
    points = scaled(points, reference)
    points[:, 0] = (points[:, 0] * 200).round() / 200
    return hypervolume(points, np.eye(3))
