"""Problems for the search, and an audit of its solutions that shares no code with it."""

import math
from collections import Counter
from dataclasses import replace

import numpy as np
import pytest

from relief_tours.core.model.fleet import VehicleType
from relief_tours.core.model.settings import Settings
from relief_tours.core.search.parameters import Parameters, SearchOptions
from relief_tours.core.search.problem import (
    UNLIMITED,
    Aggregation,
    Fleet,
    LegOptions,
    Limits,
    Population,
    Problem,
)
from relief_tours.core.search.solve import search
from relief_tours.core.util.progress import Progress

KINDS = ("levels", "one rank a pair", "added", "added, one option", "no hazard", "unmet need")


def solved(problem, generations=4, seed=1, max_plans=100, seeds=(), **parameters):
    options = SearchOptions(
        generations=generations, seed=seed, max_plans=max_plans, parameters=Parameters(**parameters)
    )
    return search(problem, options, Progress(), seeds).solutions


def objectives(solutions):
    return [solution.objectives for solution in solutions]


def problem_of(legs, walk_h, people, required=(), yields=(math.inf,), fleet=(), fixed=(), **given):
    """`given` are settings. A metre's walk takes an hour here, so that hours can be given."""
    s, stops = Settings(**given), np.arange(len(walk_h))
    fleet = tuple(fleet) or (VehicleType(s.truck_litres, s.trucks or UNLIMITED),)
    fixed_litres = np.array([dict(fixed).get(stop, 0.0) for stop in stops])
    return Problem(
        legs,
        np.array(yields, float),
        Fleet(fleet, s.refill, s.shift_min, s.loading_min, s.unloading_min),
        Population(
            np.array(people, float),
            walk_h,
            1.0,
            s.walk_limit_min / 60,
            s.gamma,
            s.litres_per_person,
            s.least_litres,
            s.supply_beyond_limit,
            s.depot_serves,
            s.skip_under_pct / 100,
        ),
        np.isin(stops, required) | (fixed_litres > 0),
        stops < 0,
        np.full(len(stops), s.max_people or math.inf),
        fixed_litres,
        Limits(
            s.min_coverage_pct / 100,
            s.max_risk or math.inf,
            s.max_drive_h or math.inf,
            s.max_tanks or math.inf,
        ),
    )


def on_a_line(minutes, people, required=(), sources=(0,), **given):
    """Sites so many minutes along one road, each with its village. There is no hazard.

    People walk ten times as long as a truck drives.
    """
    places = np.array([*sources, *minutes], float)
    drive = np.abs(places[:, None] - places)
    legs = LegOptions(drive[None], np.zeros((1, *drive.shape), np.uint8), np.zeros(1))
    defaults = {"min_coverage_pct": 0, "litres_per_person": 1, "gamma": 1}
    defaults["yields"] = [math.inf] * len(sources)
    return problem_of(legs, drive[:, len(sources) :] / 6, people, required, **defaults | given)


def scattered(seed, kind="levels", sites=8, villages=20, required=(), **given):
    """Stops at random in a square, joined by one-way roads at six levels of hazard."""
    rng = np.random.default_rng(seed)
    count = sites + len(given.get("yields", [0]))
    stops, homes = rng.random((count, 2)), rng.random((villages, 2))
    distance = np.linalg.norm(stops[:, None] - stops, axis=2)
    road_min = 40 * distance * rng.uniform(1, 1.6, distance.shape)
    road_level = rng.integers(1, 7, distance.shape)
    road_level[rng.integers(count - sites, count)] = 4  # so that the safest levels cut a site off
    minutes, rank, risky = _fastest_by_level(road_min, road_level)
    values = np.linspace(0, 0.6, 7)
    if kind == "levels":
        legs = LegOptions(minutes, rank, values)
    elif kind == "unmet need":
        legs = LegOptions(minutes, rank * np.isfinite(minutes), values, Aggregation.UNMET_NEED)
    elif kind == "one rank a pair":
        values, rank = np.unique(rng.random(distance.shape) * (distance > 0), return_inverse=True)
        legs = LegOptions(minutes[-1:], rank.reshape(minutes[-1:].shape), values)
    elif kind == "no hazard":
        legs = LegOptions(minutes[-1:], 0 * rank[-1:], values[:1])
    else:
        options = slice(None) if kind == "added" else slice(-1, None)
        values = np.arange(risky.max() + 1.0)
        legs = LegOptions(minutes[options], risky[options], values, Aggregation.SUM)
    # Rounded, so that some villages are as near to one stop as to another.
    walk_h = (3 * np.linalg.norm(stops[:, None] - homes, axis=2)).round(1)
    people = rng.integers(1, 9, villages) * 25.0
    return problem_of(legs, walk_h, people, required, **{"walk_limit_min": 50} | given)


def with_limits(problem, **limits):
    return replace(problem, limits=replace(problem.limits, **limits))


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
    rules, ration, sources = problem.population, solution.ration_litres, len(problem.yield_litres)
    assert solution.tanks == tuple(sorted(set(solution.tanks) - set(range(sources))))
    assert set(np.flatnonzero(problem.required)) <= set(solution.tanks)
    least = min(rules.least_litres or math.inf, rules.litres_per_person)
    assert least <= ration <= rules.litres_per_person
    assert ration in (least, rules.litres_per_person, round(ration, 1))
    brought, lost, drawn, broken, risks, drive_min = _audit_tours(problem, solution)

    points = [*range(sources * rules.fetch_at_sources), *solution.tanks]
    near, eligible, walked = Counter(), Counter(), 0
    for village, people in enumerate(rules.people):
        hours, stop = min((rules.walk_m[stop, village], stop) for stop in points)
        near[stop] += people * (hours <= rules.walk_limit_m)
        eligible[stop] += people * (hours <= rules.walk_limit_m or rules.supply_beyond_limit)
        walked += people * hours
    covered = met = 0
    for stop in points:
        supplied, reliability = min(eligible[stop], problem.max_people[stop]), 1
        if stop < sources:
            supplied = min(supplied, problem.yield_litres[stop] / ration)
            drawn[stop] += supplied * ration
        else:
            fixed = problem.fixed_litres[stop]
            if brought[stop] < fixed + (1 - rules.skip_share) * supplied * ration - 1e-4:
                assert rules.least_litres and ration == least, "a tank is short"
                supplied = max(0, brought[stop] - fixed) / ration
                broken |= {"fixed litres"} if brought[stop] < fixed - 1e-4 else set()
            assert brought[stop] <= fixed + supplied * ration + 1e-4
            assert supplied > 0 or problem.required[stop]
            reliability = (brought[stop] - lost[stop]) / (fixed + supplied * ration or 1)
        covered += min(supplied, near[stop])
        met += min(supplied, near[stop]) * ration * reliability

    everyone, limits = rules.people.sum(), problem.limits
    risk = {
        Aggregation.HIGHEST: max(risks, default=0),
        Aggregation.SUM: sum(risks),
        Aggregation.UNMET_NEED: 1 - met / (everyone * rules.litres_per_person or 1),
    }[problem.legs.aggregation]
    access = rules.gamma * walked + (1 - rules.gamma) * (everyone - covered)
    assert solution.objectives == pytest.approx((risk, access, drive_min / 60), abs=1e-7)
    changed = len(set(solution.tanks) ^ set(np.flatnonzero(problem.standing)))
    over = {
        "coverage": covered < limits.min_coverage * everyone - 1e-6,
        "water": any(drawn[s] > problem.yield_litres[s] + 1e-4 for s in range(sources)),
        "risk": risk > limits.max_risk * (1 + 1e-6),
        "driving": drive_min / 60 > limits.max_drive_h * (1 + 1e-6),
        "tanks": len(solution.tanks) > limits.max_tanks,
        "changes": changed > limits.max_changes,
    }
    return broken | {name for name, is_broken in over.items() if is_broken}


def _audit_tours(problem, solution):
    fleet, legs = problem.fleet, problem.legs
    brought, lost, drawn, visits, busy, trips = (Counter() for _ in range(6))
    trucks, risks, drive_min = {}, [], 0
    for tour in solution.tours:
        row = fleet.vehicle_types[tour.vehicle_type]
        assert trucks.setdefault(tour.truck, (tour.vehicle_type, tour.source)) == (
            tour.vehicle_type,
            tour.source,
        )
        assert row.source in (None, tour.source)
        assert tour.repeats >= 1 and min(tour.litres) > 0 and sum(tour.litres) <= row.litres + 1e-6
        assert len(tour.options) - 1 == len(set(tour.stops)) == len(tour.litres)
        driven = list(zip(tour.options, (tour.source, *tour.stops), (*tour.stops, tour.source)))
        minutes = sum(float(legs.minutes[leg]) for leg in driven)
        leg_risks = [legs.risk_values[legs.risk_rank[leg]] for leg in driven]
        risks += leg_risks * tour.repeats
        drive_min += tour.repeats * minutes
        handling = fleet.loading_min + len(tour.stops) * fleet.unloading_min
        busy[tour.truck] += tour.repeats * (minutes + handling)
        trips[tour.truck] += tour.repeats
        for stop, litres in zip(tour.stops, tour.litres):
            brought[stop] += tour.repeats * litres
            lost[stop] += tour.repeats * litres * max(leg_risks)
            drawn[tour.source] += tour.repeats * litres
            visits[stop] += tour.repeats
    assert math.isfinite(drive_min) and set(brought) <= set(solution.tanks)
    assert list(busy) == list(range(1, len(busy) + 1))
    overworked = [truck for truck in busy if busy[truck] > fleet.shift_min + 1e-5]
    assert all(trips[truck] == 1 for truck in (overworked if fleet.refill else trips))
    used = Counter(vehicle_type for vehicle_type, _ in trucks.values())
    over = {
        "trucks": any(count > fleet.vehicle_types[kind].count for kind, count in used.items()),
        "shift": bool(overworked),
        "one visit": not fleet.refill and max(visits.values(), default=0) > 1,
    }
    return brought, lost, drawn, {name for name in over if over[name]}, risks, drive_min
