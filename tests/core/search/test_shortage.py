"""Rations, yields, mixed trucks and measure 5: by hand, by brute force, and by audit."""

import itertools
import math
from dataclasses import replace

import numpy as np
import pytest

from relief_tours.core.model.fleet import VehicleType
from relief_tours.core.search.parameters import Parameters, SearchOptions
from relief_tours.core.search.solve import solve
from relief_tours.core.util.pareto import coverage, hypervolume
from relief_tours.core.util.progress import Progress
from support.brute_force import pareto
from support.problems import KINDS, audit, objectives, on_a_line, scattered, solved, with_limits

#: A truck has time for four trips of 30 minutes each way, which bring 400 litres.
ONE_TRUCK = {"truck_litres": 100, "trucks": 1, "shift_hours": 6.5, "depot_serves": False}


def brought(plan, tank):
    return sum(
        tour.repeats * tour.litres[tour.stops.index(tank)]
        for tour in plan.tours
        if tank in tour.stops
    )


@pytest.mark.parametrize(
    ("people", "ration", "litres"),
    [(20, 15, 300), (30, 13.3, 399), (50, 8, 400), (53, 7.5, 397.5), (90, 7.5, 400)],
)
def test_the_ration_falls_in_tenths_and_then_people_are_turned_away(people, ration, litres):
    problem = on_a_line([30], [people], litres_per_person=15, least_litres=7.5, **ONE_TRUCK)
    (plan,) = solved(problem)
    assert (plan.ration_litres, brought(plan, 1)) == pytest.approx((ration, litres))
    assert not audit(problem, plan)


def test_people_on_foot_draw_on_a_yield_first_and_share_the_ration():
    rules = {"litres_per_person": 15, "least_litres": 5, "yields": [1000]}
    (plan,) = solved(on_a_line([0, 30], [40, 60], required=[2], **rules))
    assert (plan.ration_litres, brought(plan, 2)) == pytest.approx((10, 600))


def test_a_clinic_gets_its_litres_whatever_the_ration():
    rules = {"litres_per_person": 15, "least_litres": 5, "fixed": {1: 100}}
    (plan,) = solved(on_a_line([30], [30], **rules, **ONE_TRUCK))
    assert (plan.ration_litres, brought(plan, 1)) == pytest.approx((10, 400))


@pytest.mark.parametrize(("people", "trips", "litres"), [(102, 1, 100), (104, 2, 104)])
def test_a_small_remainder_is_skipped(people, trips, litres):
    (plan,) = solved(on_a_line([30], [people], truck_litres=100, skip_under_pct=3))
    assert (sum(tour.repeats for tour in plan.tours), brought(plan, 1)) == (trips, litres)


def test_a_free_truck_works_from_the_nearer_source_and_a_tied_one_does_not():
    def sources_used(**more):
        fleet = [VehicleType(100, 1, **more)]
        problem = on_a_line([90], [150], sources=[0, 100], fleet=fleet, depot_serves=False)
        return {tour.source for tour in solved(problem)[0].tours}

    assert (sources_used(), sources_used(source=0)) == ({1}, {0})


def test_the_far_source_gives_what_the_near_one_cannot():
    rules = {"yields": [math.inf, 200], "truck_litres": 100, "depot_serves": False}
    (plan,) = solved(on_a_line([90], [300], sources=[0, 100], **rules))
    assert plan.objectives[2] * 60 == pytest.approx(2 * 20 + 180)


def test_the_large_truck_takes_the_long_way():
    # Its one trip to the far tank saves three by the small truck.
    fleet = [VehicleType(300, 1), VehicleType(100, 1)]
    rules = {"fleet": fleet, "shift_hours": 4, "depot_serves": False}
    (plan,) = solved(on_a_line([100, -10], [300, 300], required=[1, 2], **rules))
    assert {(tour.vehicle_type, tour.stops) for tour in plan.tours} == {(0, (1,)), (1, (2,))}


@pytest.mark.parametrize("most", [1, 2, 3])
def test_no_more_tanks_change_than_is_allowed(most):
    problem = scattered(1, sites=30, villages=40, min_coverage_pct=0)
    problem = replace(problem, standing=np.isin(range(31), [3, 9, 14, 22]))
    problem = with_limits(problem, max_changes=most)
    plans = solved(problem, generations=1)
    assert not any(audit(problem, plan) for plan in plans)
    assert max(len(set(plan.tanks) ^ {3, 9, 14, 22}) for plan in plans) == most


def every_day(problem, row):
    """All that one truck can do in a shift, as tuples of (hazard, source, sites, load, minutes)."""
    legs, fleet = problem.legs, problem.fleet
    for source in range(problem.source_count) if row.source is None else [row.source]:
        trips = set()
        for count in range(1, len(problem.sites) + 1):
            for sites in itertools.combinations(problem.sites, count):
                ways = []
                for order, level in itertools.product(itertools.permutations(sites), range(6)):
                    at = level, [source, *order], [*order, source]
                    ways.append(
                        (legs.risk_values[legs.risk_rank[at].max()], legs.minutes[at].sum())
                    )
                trips |= {
                    (h, source, sites, row.litres, m) for h, m in pareto(ways) if m < math.inf
                }
        for count in range(int(fleet.shift_min // fleet.handling_min(1)) + 1):
            for day in itertools.combinations_with_replacement(sorted(trips), count):
                if sum(t[4] + fleet.handling_min(len(t[2])) for t in day) <= fleet.shift_min:
                    yield day


def most_delivered(problem, trips, needs):
    """The maximum flow from the sources through the trips to the sites, as its least cut."""
    cuts = []
    for count in range(len(needs) + 1):
        for cut in itertools.combinations(needs, count):
            loads = [0.0] * problem.source_count
            for _, source, sites, load, _ in trips:
                loads[source] += load * any(site in cut for site in sites)
            rest = sum(litres for site, litres in needs.items() if site not in cut)
            cuts.append(rest + sum(map(min, loads, problem.yield_litres)))
    return min(cuts)


def every_plan(problem):
    """(ration, risk, drive_h) of all trips of all trucks, each at the highest ration that they
    can bring, with as much as can be on the safest."""
    rules = problem.population
    nearest = problem.source_count + rules.walk_m[problem.source_count :].argmin(axis=0)
    people = {site: rules.people[nearest == site].sum() for site in problem.sites}
    trucks = [row for row in problem.fleet.vehicle_types for _ in range(row.count)]
    for days in itertools.product(*(list(every_day(problem, row)) for row in trucks)):
        trips = sorted(trip for day in days for trip in day)
        ration = rules.litres_per_person
        for count in range(1, len(people) + 1):
            for sites in itertools.combinations(people, count):
                most = most_delivered(problem, trips, dict.fromkeys(sites, 1e9))
                ration = min(
                    ration, math.floor(10 * most / sum(map(people.get, sites)) + 1e-9) / 10
                )
        if ration >= rules.least_litres:
            needs = {site: ration * count for site, count in people.items()}
            flows = [most_delivered(problem, trips[:end], needs) for end in range(len(trips) + 1)]
            met = np.diff(flows) @ [1 - trip[0] for trip in trips]
            yield ration, 1 - met / rules.need_litres, sum(trip[4] for trip in trips) / 60


def tiny(seed, litres, yields):
    return scattered(
        seed,
        "unmet need",
        sites=2,
        villages=10,
        required=[2, 3],
        yields=yields,
        fleet=[VehicleType(5000, 1), VehicleType(2000, 1, source=seed % 2)],
        litres_per_person=litres,
        least_litres=1,
        walk_limit_min=1000,
        depot_serves=False,
        shift_hours=3.2,
        loading_min=50,
    )


@pytest.mark.parametrize("yields", [(math.inf, math.inf), (4000, 3500)], ids=["trucks", "water"])
@pytest.mark.parametrize("seed", [1, 2, 3, 5])
def test_when_short_it_meets_as_much_need_as_brute_force(seed, yields):
    problem = tiny(seed, 15, yields)
    every, plans = list(every_plan(problem)), solved(problem, generations=6)
    assert max(ration for ration, _, _ in every) < 15
    assert not any(audit(problem, plan) for plan in plans)
    assert plans[0].objectives[0] == pytest.approx(min(risk for _, risk, _ in every), abs=0.003)


@pytest.mark.parametrize("seed", [1, 2, 3, 5])
def test_with_enough_the_front_of_measure_5_is_that_of_brute_force(seed):
    problem = tiny(seed, 4, (4000, math.inf))
    expected = pareto(
        (risk, 0, hours) for ration, risk, hours in every_plan(problem) if ration == 4
    )
    plans = solved(problem, generations=6)
    found = [
        (plan.objectives[0], 0, plan.objectives[2]) for plan in plans if plan.ration_litres == 4
    ]
    assert coverage(expected, np.array(found) + 1e-6) == 1
    assert hypervolume(found, expected) >= 0.97 * hypervolume(expected, expected)


def random_problem(seed):
    rng = np.random.default_rng(seed)
    kind, sites = KINDS[seed % len(KINDS)], int(rng.choice([1, 2, 5, 9, 20]))
    choices = {
        "refill": [True, True, True, False],
        "depot_serves": [True, False],
        "truck_litres": [375, 3000, 10_000, 50_000],
        "trucks": [0, 1, 3],
        "fleet": [(), (), [VehicleType(8000, 1, source=0), VehicleType(2500, 2)]],
        "yields": [[math.inf], [math.inf], [9000], [math.inf, math.inf], [5000, 0, 20_000]],
        "least_litres": [0, 0, 7.5, 7.55, 20],
        "supply_beyond_limit": [True, False],
        "max_people": [0, 0, 300],
        "skip_under_pct": [0, 0, 3],
        "shift_hours": [0, 1.2, 3, 10],
        "min_coverage_pct": [0, 0, 50, 100],
        "gamma": [0, 0.5, 0.5, 1],
        "max_tanks": [0, 0, 0, 2],
        "max_drive_h": [0, 0, 0, 3],
        "max_risk": [0, 0, 0, 4 if "added" in kind else 0.25],
    }
    given = {name: values[rng.integers(len(values))] for name, values in choices.items()}
    first = len(given["yields"])
    required = first + np.flatnonzero(rng.random(sites) < rng.choice([0, 0, 0.3, 1]))
    fixed = {first: 1200.0} if rng.random() < 0.2 else {}
    return scattered(seed, kind, sites, required=required, fixed=fixed, **given)


@pytest.mark.parametrize("seed", range(60))
def test_every_solution_passes_the_audit(seed):
    problem, most = random_problem(seed), (0, 1, 10)[seed % 3]
    tuning = Parameters(children_per_generation=8)
    options = SearchOptions(
        generations=2, max_plans=most, try_exact=seed % 4 == 0, parameters=tuning
    )
    plans = solve(problem, options, Progress()).solutions
    assert 1 <= len(plans) <= (most or len(plans))
    broken = [audit(problem, plan) for plan in plans]
    assert all(not plan.is_feasible or not names for plan, names in zip(plans, broken))
    assert len(pareto(objectives(plans))) == len(plans)
    rules = problem.population
    # People on foot may leave no water at all for the trucks.
    may_run_dry = rules.fetch_at_sources and np.isfinite(problem.yield_litres).all()
    if rules.least_litres and problem.within_shift[problem.useful_sites].all() and not may_run_dry:
        assert not {"trucks", "shift", "water", "one visit"} & set().union(*broken)
