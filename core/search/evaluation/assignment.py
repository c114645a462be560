"""Who fetches water where, once the tanks are chosen."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ...util.arrays import Array
from ..problem import Problem


class Assignment(NamedTuple):
    tanks: tuple[int, ...]  # rising
    village_stop: Array  # [village]; the number of stops where it can walk to no water point
    walk_m: Array  # [village]
    person_hours: float
    people_near: Array  # [stop] those of its people who live within the walking limit
    people_eligible: Array  # [stop] those whom the rules would supply, capacity aside


def water_points(problem: Problem, tanks: Iterable[int]) -> list[int]:
    """The stops where people can fetch water, in the order that settles ties."""
    sources = range(problem.source_count * problem.population.fetch_at_sources)
    return [*sources, *sorted(tanks)]


def assign(problem: Problem, tanks: Iterable[int]) -> Assignment:
    """Everyone goes to the nearest water point; a tie goes to the earlier stop."""
    tanks, walk_m = tuple(sorted(tanks)), problem.population.walk_m
    metres = problem.population.stranded_m.copy()
    stop = np.full(len(metres), problem.stop_count)
    for point in water_points(problem, tanks):
        stop[walk_m[point] < metres] = point
        np.minimum(metres, walk_m[point], out=metres)
    return _summed(problem, tanks, stop, metres)


def reassign(
    problem: Problem, before: Assignment, opened: int | None, closed: Iterable[int]
) -> Assignment:
    """The same as `assign`, but it looks only at the villages that can change."""
    population, closed = problem.population, set(closed)
    tanks = [tank for tank in before.tanks if tank not in closed]
    stop, metres = before.village_stop.copy(), before.walk_m.copy()
    points = np.array(water_points(problem, tanks), int)
    for tank in closed:
        villages = (stop == tank).nonzero()[0]
        stop[villages], metres[villages] = problem.stop_count, population.stranded_m[villages]
        if len(points):
            nearest = points[population.walk_m[points, villages[:, None]].argmin(axis=1)]
            there = population.walk_m[nearest, villages]
            reached = there < np.inf
            villages = villages[reached]
            stop[villages], metres[villages] = nearest[reached], there[reached]
    if opened is not None:
        tanks.append(opened)
        there = population.walk_m[opened]
        villages = (there <= metres).nonzero()[0]
        villages = villages[(there[villages] < metres[villages]) | (opened < stop[villages])]
        stop[villages], metres[villages] = opened, there[villages]
    return _summed(problem, tuple(sorted(tanks)), stop, metres)


def without_idle_tanks(problem: Problem, assignment: Assignment) -> Assignment:
    """Closes the tanks that would supply nobody, unless they are required."""
    tanks = np.array(assignment.tanks, int)
    idle = tanks[assignment.people_eligible[tanks] * (problem.max_people[tanks] > 0) <= 0]
    idle = idle[~problem.required[idle]]
    return reassign(problem, assignment, None, idle.tolist()) if len(idle) else assignment


def _summed(problem: Problem, tanks: tuple[int, ...], stop: Array, metres: Array) -> Assignment:
    population, size = problem.population, problem.stop_count + 1
    people = population.people
    near = np.bincount(stop, people * (metres <= population.walk_limit_m), size)[:-1]
    eligible = np.bincount(stop, people, size)[:-1] if population.supply_beyond_limit else near
    person_hours = float(people.dot(metres)) / population.walk_m_per_h
    return Assignment(tanks, stop, metres, person_hours, near, eligible)
