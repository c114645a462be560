"""The best plans so far: the feasible or, until one is, those nearest to being so."""

from __future__ import annotations

import math
from collections import defaultdict

import numpy as np

from ...model.suggestion import best_supplies
from ...util.pareto import Archive, nondominated, thin
from ..problem import Aggregation, Problem
from .individual import Individual

#: The archive is thinned from the first size to the second, each with room for the plans wanted.
_MOST_MEMBERS, _MEMBERS_KEPT = 3000, 300


class _LeastViolation:
    """The nondominated among the plans with the least violation, by one of two orders."""

    def __init__(self, coverage_first: bool) -> None:
        self._coverage_first = coverage_first
        self.violation = (math.inf, math.inf)
        self.archive: Archive[Individual] = Archive()

    def add(self, individual: Individual) -> bool:
        coverage, limits = (float(f"{share:.9g}") for share in individual.violation)
        violation = (coverage, limits) if self._coverage_first else (limits, coverage)
        if violation < self.violation:
            self.violation, self.archive = violation, Archive()
        return violation == self.violation and self.archive.add(individual.objectives, individual)


class EliteArchive:
    """While nothing is feasible, an officer is shown both ways out: the plans that reach the
    people with the least excess over the limits, and those that reach most within the limits."""

    def __init__(self, problem: Problem, max_plans: int) -> None:
        self._problem, self._max_plans = problem, max_plans
        self._nearest = (_LeastViolation(True), _LeastViolation(False))
        #: By tanks, the (water, risk) of the plans that have been kept, where rations may be cut.
        self._supplies: dict[tuple[int, ...], list[tuple[float, float]]] = defaultdict(list)
        #: Rationed plans that leave trucks idle, kept apart so that they dominate no other.
        self._idle: Archive[Individual] = Archive()
        self._fewest_dry = math.inf

    @property
    def violations(self) -> tuple[tuple[float, float], ...]:
        return tuple(nearest.violation for nearest in self._nearest)

    @property
    def has_feasible(self) -> bool:
        return not any(self._nearest[0].violation)

    @property
    def feasible(self) -> Archive[Individual]:
        return self._nearest[0].archive if self.has_feasible else Archive()

    def add(self, individual: Individual) -> bool:
        is_feasible = not any(individual.violation)
        if is_feasible and individual.dry_tanks_kept > self._fewest_dry:
            return False
        if is_feasible and individual.leaves_trucks_idle:
            return self._idle.add(individual.objectives, individual)
        if is_feasible and individual.dry_tanks_kept < self._fewest_dry:
            # Passing by a tank that must stay is no way to save driving.
            self._fewest_dry = individual.dry_tanks_kept
            self._supplies.clear()
            for archive in (self.feasible, self._idle):
                few = [each.dry_tanks_kept <= self._fewest_dry for each in archive.items]
                archive.keep(np.array(few, bool))
        if not self.has_feasible:
            return any([nearest.add(individual) for nearest in self._nearest])  # noqa: C419
        if not is_feasible or not self._is_fully_supplied(individual):
            return False
        archive = self.feasible
        if self._max_plans and len(archive) >= _MOST_MEMBERS + 4 * self._max_plans:
            archive.keep(self._thinned(archive.items, _MEMBERS_KEPT + 2 * self._max_plans))
        return archive.add(individual.objectives, individual)

    def _is_fully_supplied(self, individual: Individual) -> bool:
        """A ration is cut only as far as it must be. So less water for the same tanks is no way
        to save driving, and stands only if safer roads explain it. This also drops the plans that
        the new one shows to have been cut too far."""
        if not self._problem.population.least_litres:
            return True
        water, risk = _water(individual), individual.objectives[0]
        known = self._supplies[individual.tanks]
        if individual.is_rationed and any(w > water and r <= risk for w, r in known):
            return False
        if any(w < water and r >= risk for w, r in known):
            known[:] = [(w, r) for w, r in known if w >= water or r < risk]
            archive = self.feasible
            archive.keep(np.array([not _outdoes(individual, other) for other in archive.items]))
        if not any(w >= water and r <= risk for w, r in known):
            known.append((water, risk))
        return True

    def best(self, most: int = 0) -> list[Individual]:
        """Safest first, and thinned unless `most` is 0."""
        members = self._nearest[0].archive.items
        if not self.has_feasible:
            members = self._idle.items or members + self._nearest[1].archive.items
        else:
            # Long trips can leave gaps in every day. Such a plan is offered if none does as well.
            most_water = max(map(_water, members))
            members += [each for each in self._idle.items if _water(each) > most_water]
        if self._idle or not self.has_feasible:
            members = [members[i] for i in nondominated([each.objectives for each in members])]
        members.sort(key=lambda individual: individual.objectives)
        return [members[index] for index in self._thinned(members, most)]

    def best_supplies(self, members: list[Individual]) -> tuple[int, ...]:
        """Under measure 5, the places of the plans that decide which is suggested."""
        if self._problem.legs.aggregation is not Aggregation.UNMET_NEED:
            return ()
        risk, _, drive_h = np.array([each.objectives for each in members]).T
        rations = np.array([each.ration_litres for each in members])
        return best_supplies((1 - risk) / rations, 1 - risk, drive_h)

    def _thinned(self, members: list[Individual], most: int) -> list[int]:
        points = [individual.objectives for individual in members]
        return thin(points, most, self.best_supplies(members) if most else ()).tolist()


def _water(individual: Individual) -> float:
    """Rounded, so that a last sip does not count."""
    return float(f"{individual.delivered_litres:.3g}")


def _outdoes(one: Individual, other: Individual) -> bool:
    return (
        other.is_rationed
        and other.tanks == one.tanks
        and _water(one) > _water(other)
        and one.objectives[0] <= other.objectives[0]
    )
