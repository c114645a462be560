"""The litres that a set of tanks asks of the trucks at one ration."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...util.arrays import Array
from ..problem import LITRE_SLACK, Problem
from .assignment import Assignment


class Demand:
    """Arrays are by stop. `max_litres` holds tanks to what trucks can bring them."""

    def __init__(
        self,
        problem: Problem,
        assignment: Assignment,
        ration_litres: float,
        max_litres: Mapping[int, float] | None = None,
    ) -> None:
        population, sources = problem.population, problem.source_count
        self.assignment, self.tanks = assignment, assignment.tanks
        self.ration_litres = ration_litres
        supplied = np.minimum(assignment.people_eligible, problem.max_people)
        # People on foot draw first.
        supplied[:sources] = np.minimum(supplied[:sources], problem.yield_litres / ration_litres)
        for tank, most in (max_litres or {}).items():
            supplied[tank] = max(0.0, most - problem.fixed_litres[tank]) / ration_litres
        self.people_supplied: Array = supplied
        self.people_covered: Array = np.minimum(supplied, assignment.people_near)
        self.total_covered = float(self.people_covered.sum())
        uncovered = max(0.0, population.total - self.total_covered)
        self.coverage = 1 - uncovered / (population.total or 1)
        self.access = (
            population.gamma * assignment.person_hours + (1 - population.gamma) * uncovered
        )

        litres = supplied * ration_litres + problem.fixed_litres
        #: [source] what is left for trucks.
        self.water_litres: list[float] = (problem.yield_litres - litres[:sources]).tolist()
        litres[:sources] = 0
        self.litres_array: Array = litres
        self.litres: list[float] = litres.tolist()
        #: The share of each litre that meets the need of a covered person.
        self.weight_array: Array = (
            self.people_covered * ration_litres / np.maximum(litres, LITRE_SLACK)
        )
        self.weight: list[float] = self.weight_array.tolist()


def least_ration_litres(problem: Problem) -> float:
    population = problem.population
    return min(population.least_litres or np.inf, population.litres_per_person)


def skippable_litres(problem: Problem, demand: Demand, tank: int) -> float:
    """What a tank may go without and still count as supplied. Fixed litres are never skipped."""
    share = problem.population.skip_share
    if not share:
        return LITRE_SLACK
    return share * (demand.litres[tank] - problem.fixed_litres.item(tank)) + LITRE_SLACK
