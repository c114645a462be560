"""Problems for the search, and an audit of its solutions that shares no code with it."""

import math
from collections import Counter

import numpy as np
import pytest

from relief_tours.core.model.settings import Settings
from relief_tours.core.search.problem import LegOptions, Problem

KINDS = ("levels", "one rank a pair", "added", "added, one option", "no hazard")


def on_a_line(minutes, people, required=(), **settings):
    """Sites so many minutes along one road from the depot, each with its village.

    People walk ten times as long as a truck drives. There is no hazard.
    """
    places = np.array([0, *minutes], float)
    drive = np.abs(places[:, None] - places)
    legs = LegOptions(drive[None], np.zeros((1, *drive.shape), np.uint8), np.zeros(1))
    defaults = {"iterations": 6, "min_coverage_pct": 0, "litres_per_person": 1, "gamma": 1}
    is_required = np.isin(np.arange(len(places)), required)
    settings = Settings(**defaults | settings)
    return Problem(legs, drive[:, 1:] / 6, np.array(people, float), is_required, settings)


def scattered(seed, kind="levels", sites=8, villages=20, required=(), **settings):
    """Stops at random in a square, joined by one-way roads at six levels of hazard."""
    rng = np.random.default_rng(seed)
    stops, homes = rng.random((sites + 1, 2)), rng.random((villages, 2))
    distance = np.linalg.norm(stops[:, None] - stops, axis=2)
    road_min = 40 * distance * rng.uniform(1, 1.6, distance.shape)
    road_level = rng.integers(1, 7, distance.shape)
    road_level[rng.integers(1, sites + 1)] = 4  # so that the safest levels cut a site off
    minutes, rank, risky = _fastest_by_level(road_min, road_level)
    values = np.linspace(0, 0.6, 7)
    if kind == "levels":
        legs = LegOptions(minutes, rank, values)
    elif kind == "one rank a pair":
        values, rank = np.unique(rng.random(distance.shape) * (distance > 0), return_inverse=True)
        legs = LegOptions(minutes[-1:], rank.reshape(minutes[-1:].shape), values)
    elif kind == "no hazard":
        legs = LegOptions(minutes[-1:], 0 * rank[-1:], values[:1])
    else:
        options = slice(None) if kind == "added" else slice(-1, None)
        legs = LegOptions(minutes[options], risky[options], np.arange(risky.max() + 1.0), True)
    # Rounded, so that some villages are as near to one stop as to another.
    walk_h = (3 * np.linalg.norm(stops[:, None] - homes, axis=2)).round(1)
    people = rng.integers(1, 9, villages) * 25.0
    is_required = np.isin(np.arange(sites + 1), required)
    settings = Settings(**{"iterations": 4, "walk_limit_min": 50} | settings)
    return Problem(legs, walk_h, people, is_required, settings)


def _fastest_by_level(road_min, road_level):
    tables = []
    for level in range(1, 7):
        minutes = np.where(road_level <= level, road_min, np.inf)
        rank, risky = road_level.copy(), (road_level >= 3) * (road_level - 2)
        for table in (minutes, rank, risky):
            np.fill_diagonal(table, 0)
        for via in range(len(minutes)):
            faster = minutes[:, via, None] + minutes[via] < minutes
            minutes = np.where(faster, minutes[:, via, None] + minutes[via], minutes)
            rank = np.where(faster, np.maximum(rank[:, via, None], rank[via]), rank)
            risky = np.where(faster, risky[:, via, None] + risky[via], risky)
        tables.append((minutes, rank.astype(np.uint8), risky.astype(np.uint16)))
    return (np.array(column) for column in zip(*tables))


def audit(problem, solution):
    """Checks what must hold of any solution, and returns the names of the limits it breaks."""
    settings, legs = problem.settings, problem.legs
    assert solution.tanks == tuple(sorted(set(solution.tanks) - {0})) != ()
    assert set(np.flatnonzero(problem.required)) <= set(solution.tanks)
    points = [0] * settings.depot_serves + list(solution.tanks)
    needs, walked, beyond = Counter(), 0, 0
    for village, people in enumerate(problem.people):
        hours, stop = min((problem.walk_h[stop, village], stop) for stop in points)
        needs[stop] += people * settings.litres_per_person
        walked += people * hours
        beyond += people * (hours > settings.walk_limit_min / 60)
    assert solution.access == pytest.approx(settings.gamma * walked + (1 - settings.gamma) * beyond)

    brought, visits, busy, trips = Counter(), Counter(), Counter(), Counter()
    risks, drive_min = [], 0
    for tour in solution.tours:
        assert tour.repeats >= 1 and min(tour.litres) >= 0
        assert sum(tour.litres) <= settings.truck_litres + 1e-6
        assert len(tour.options) - 1 == len(tour.stops) == len(tour.litres)
        driven = list(zip(tour.options, (0, *tour.stops), (*tour.stops, 0)))
        minutes = sum(float(legs.minutes[leg]) for leg in driven)
        risks += [legs.risk_values[legs.risk_rank[leg]] for leg in driven] * tour.repeats
        drive_min += tour.repeats * minutes
        handling = settings.loading_min + len(tour.stops) * settings.unloading_min
        busy[tour.truck] += tour.repeats * (minutes + handling)
        trips[tour.truck] += tour.repeats
        for stop, litres in zip(tour.stops, tour.litres):
            brought[stop] += tour.repeats * litres
            visits[stop] += tour.repeats
    assert math.isfinite(drive_min) and solution.drive_h == pytest.approx(drive_min / 60)
    assert solution.risk == pytest.approx(sum(risks) if legs.additive else max(risks))
    assert dict(brought) == pytest.approx({tank: needs[tank] for tank in solution.tanks}, abs=1e-5)
    assert list(busy) == list(range(1, len(busy) + 1))
    overworked = [truck for truck in busy if busy[truck] > settings.shift_min + 1e-6]
    assert all(trips[truck] == 1 for truck in (overworked if settings.refill else trips))

    def over(value, limit):
        return bool(limit) and value > limit + 1e-9

    everyone = problem.people.sum()
    broken = {
        "coverage": 100 * (everyone - beyond) < settings.min_coverage_pct * everyone - 1e-6,
        "trucks": over(len(busy), settings.trucks),
        "shift": bool(overworked),
        "one visit": not settings.refill and max(visits.values()) > 1,
        "risk": over(solution.risk, settings.max_risk),
        "driving": over(solution.drive_h, settings.max_drive_h),
        "tanks": over(len(solution.tanks), settings.max_tanks),
    }
    return {name for name, is_broken in broken.items() if is_broken}
