import itertools
from dataclasses import replace

import numpy as np
import pytest

from relief_tours.core.model.result import Ending
from relief_tours.core.model.settings import Method, Settings
from relief_tours.core.planning.pipeline import plan_deliveries
from relief_tours.core.planning.study import VARIANTS
from relief_tours.core.search.solutions import fits, objectives
from relief_tours.core.search.solve import solve
from relief_tours.core.util.errors import Cancelled
from relief_tours.core.util.pareto import coverage, hypervolume
from relief_tours.core.util.progress import Progress
from support.areas import town
from support.brute_force import pareto, true_front
from support.problems import KINDS, audit, on_a_line, scattered


def solved(problem, **keywords):
    return solve(problem, Progress(), **keywords).solutions


def changed(problem, **settings):
    return replace(problem, settings=replace(problem.settings, **settings))


def trucks(solution):
    return solution.tours[-1].truck


def test_a_front_by_hand():
    # With only the near tank, the far village walks 2 h, and its water goes just that far.
    problem = on_a_line([6, 18], [100, 50], truck_litres=100)
    found = {plan.tanks: (plan.access, round(plan.drive_h * 60)) for plan in solved(problem)}
    assert found == {(1, 2): (0, 12 + 36), (1,): (100, 12 + 12)}


def test_an_exact_multiple_of_the_load_needs_no_shared_tour():
    (plan,) = solved(on_a_line([30], [700], truck_litres=100))
    assert [(tour.truck, tour.repeats) for tour in plan.tours] == [(1, 6), (2, 1)]
    assert plan.drive_h == 7


def test_a_required_tank_that_nobody_uses_is_visited():
    (plan,) = solved(on_a_line([6, 18], [100, 0], required=[1, 2], truck_litres=500))
    assert plan.drive_h * 60 == pytest.approx(36)


def test_a_tank_that_nobody_uses_serves_as_a_way_round_a_risky_leg():
    problem = on_a_line([6, 18], [0, 50], required=[2])
    rank = np.zeros((1, 3, 3), int)
    rank[0, 0, 2] = 1
    legs = replace(problem.legs, risk_rank=rank, risk_values=np.array([0, 0.8]))
    (plan,) = solved(replace(problem, legs=legs))
    assert (plan.risk, plan.tours[0].stops, plan.tours[0].litres) == (0, (1, 2), (0, 50))


@pytest.mark.parametrize("refill", [True, False])
@pytest.mark.parametrize(("measure", "enrich"), VARIANTS)
def test_a_small_front_equals_brute_force(measure, enrich, refill):
    area = town(1, size=4, sites=4, villages=7)
    settings = Settings(
        method=Method.TWO_PHASE,
        iterations=8,
        max_plans=0,
        risk_measure=measure,
        enrich=enrich,
        refill=refill,
        truck_litres=9000 if refill else 20_000,
        walk_limit_min=12,
        min_coverage_pct=30,
    )
    found = [plan.objectives for plan in plan_deliveries(area, settings).plans]
    expected = true_front(area, settings)
    assert coverage(expected, found) == 1
    assert hypervolume(found, expected) >= 0.995 * hypervolume(expected, expected)


def random_problem(seed):
    rng = np.random.default_rng(seed)
    kind, sites = KINDS[seed % len(KINDS)], int(rng.choice([1, 2, 5, 9, 20]))
    choices = {
        "refill": [True, True, False],
        "depot_serves": [True, False],
        "truck_litres": [375, 3000, 10_000, 50_000],
        "trucks": [0, 0, 1, 3],
        "shift_hours": [0, 1.2, 3, 10],
        "min_coverage_pct": [0, 50, 100],
        "gamma": [0, 0.5, 0.5, 1],
        "max_tanks": [0, 0, 0, 2],
        "max_drive_h": [0, 0, 0, 3],
        "max_risk": [0, 0, 0, 4 if "added" in kind else 0.25],
        "max_plans": [0, 1, 10],
    }
    settings = {name: values[rng.integers(len(values))] for name, values in choices.items()}
    required = 1 + np.flatnonzero(rng.random(sites) < rng.choice([0, 0, 0.3, 1]))
    return scattered(seed, kind, sites, required=required, iterations=2, **settings)


@pytest.mark.parametrize("seed", range(40))
def test_every_solution_passes_the_audit(seed):
    problem = random_problem(seed)
    plans = solved(problem, relink=seed % 7 > 0, feedback=seed % 6 > 0)
    assert 1 <= len(plans) <= (problem.settings.max_plans or len(plans))
    fitting = [not audit(problem, plan) for plan in plans]
    assert fitting == [fits(problem, plan) for plan in plans]
    assert len(set(fitting)) == 1
    assert len(pareto(objectives(plans))) == len(plans)


def test_nobody_in_need_still_gives_a_plan():
    problem = on_a_line([6, 18], [0, 0], min_coverage_pct=50)
    (plan,) = solved(problem)
    assert (plan.tanks, audit(problem, plan)) == ((1,), set())


def test_the_shortest_tours_round_a_known_layout():
    # Three to a load, so the best is to drive to every third site: 2 x (5 + 20 + ... + 95) min.
    problem = on_a_line(range(5, 96, 5), [10] * 19, range(1, 20), truck_litres=30)
    (plan,) = solved(problem)
    assert plan.drive_h * 60 == pytest.approx(2 * sum(range(5, 96, 15)))


@pytest.mark.parametrize("kind", ["levels", "added"])
@pytest.mark.parametrize("limit", ["trucks", "max_drive_h", "max_risk", "max_tanks"])
def test_under_a_tight_limit_it_finds_what_sifting_a_short_free_search_does(kind, limit):
    free = scattered(3, kind, sites=9, villages=30, truck_litres=4000, shift_hours=4)
    figure = {
        "trucks": trucks,
        "max_drive_h": lambda plan: plan.drive_h,
        "max_risk": lambda plan: plan.risk,
        "max_tanks": lambda plan: len(plan.tanks),
    }[limit]
    plans = solved(changed(free, iterations=2))
    cap = sorted(map(figure, plans))[len(plans) // 8]
    capped = changed(free, iterations=6, **{limit: cap})
    steered, sifted = solved(capped), [plan for plan in plans if figure(plan) <= cap]
    assert len(sifted) < len(plans)
    assert not any(audit(capped, plan) for plan in steered)
    both = objectives([*steered, *sifted])
    assert hypervolume(objectives(steered), both) >= 0.98 * hypervolume(objectives(sifted), both)


def test_a_small_fleet_gets_the_longer_tours_that_fit_it():
    # The shortest plan pairs 60 with 30 and leaves 70 and 40 alone: three trucks.
    problem = on_a_line([50, 51, 5, -5], [60, 30, 70, 40], [1, 2, 3, 4], truck_litres=100)
    problem = changed(problem, refill=False)
    assert [(trucks(p), round(p.drive_h * 60)) for p in solved(problem)] == [(3, 122)]
    assert [(trucks(p), round(p.drive_h * 60)) for p in solved(changed(problem, trucks=2))] == [
        (2, 212)
    ]


@pytest.mark.parametrize(
    ("settings", "broken", "needed"),
    [
        ({"trucks": 1}, "trucks", 2),
        ({"shift_hours": 1}, "shift", 7),
        ({"refill": False}, "one visit", 7),
        ({"max_drive_h": 1}, "driving", 2),
    ],
)
def test_when_nothing_fits_the_nearest_plan_still_delivers_everything(settings, broken, needed):
    problem = on_a_line([30], [650], truck_litres=100, **settings)
    (plan,) = solved(problem)
    assert (audit(problem, plan), trucks(plan)) == ({broken}, needed)


def test_when_the_coverage_needs_more_tanks_both_ways_out_are_shown():
    problem = on_a_line([30, 60, 90], [50, 30, 20], max_tanks=1, min_coverage_pct=75)
    found = {plan.tanks: audit(problem, plan) for plan in solved(problem)}
    assert found == {(1, 2): {"tanks"}, (1,): {"coverage"}}


def test_generations_ignore_the_clock_and_one_seed_gives_one_front():
    problem = scattered(1, sites=20, time_limit_s=0.1, iterations=2, max_plans=20)
    racing = itertools.count(step=1000.0).__next__
    first, again = solve(problem, Progress()), solve(problem, Progress(), clock=racing)
    assert first == again
    assert first.ending is Ending.ITERATIONS
    assert solved(changed(problem, seed=2)) != first.solutions


def test_it_ends_within_the_time_limit_of_its_clock():
    problem = scattered(1, sites=40, villages=50, iterations=0, time_limit_s=3)
    clock = itertools.count(step=0.004).__next__
    assert solve(problem, Progress(), clock=clock).ending is Ending.TIME
    assert 2.5 < clock() < 3.3


def test_a_small_problem_converges():
    problem = scattered(1, sites=3, iterations=0, time_limit_s=86_400)
    assert solve(problem, Progress()).ending is Ending.CONVERGED


@pytest.mark.parametrize("patience", [0, 1, 20, 100, 600])
def test_stopping_at_any_moment_keeps_valid_plans(patience):
    problem, asked = scattered(1, sites=20, iterations=1000), itertools.count()
    front = solve(problem, Progress(wants_stop=lambda: next(asked) >= patience))
    assert front.ending is Ending.STOPPED
    assert {len(audit(problem, plan)) for plan in front.solutions} == {0}


@pytest.mark.parametrize("patience", [0, 30, 600])
def test_cancel_ends_it_at_once(patience):
    asked = itertools.count()
    with pytest.raises(Cancelled):
        solve(scattered(1, iterations=1000), Progress(is_cancelled=lambda: next(asked) >= patience))
    assert next(asked) == patience + 1


def test_progress_only_rises():
    shares = []
    clock = itertools.count(step=0.004).__next__
    problem = scattered(1, sites=20, iterations=0, time_limit_s=2)
    solve(problem, Progress(report=lambda _, done: shares.append(done)), clock=clock)
    assert shares == sorted(shares) and shares[0] < 0.1 and 0.9 < shares[-1] <= 1


@pytest.mark.parametrize("kind", ["levels", "added"])
def test_seeds_that_fit_are_kept_and_others_are_not(kind):
    problem = scattered(2, kind, max_plans=0)
    seeds, hurried = solved(problem), Progress(wants_stop=lambda: True)
    kept = solve(problem, hurried, seeds=seeds).solutions
    assert coverage(objectives(kept), objectives(seeds)) == 1
    capped = changed(problem, max_tanks=3, iterations=1)
    assert not any(audit(capped, plan) for plan in solved(capped, seeds=seeds))


def test_without_feedback_plans_are_still_enriched_but_the_front_is_poorer():
    problem = scattered(4, sites=10, max_plans=0, iterations=8)
    once, fed_back = solved(problem, feedback=False), solved(problem)
    assert any(option < 5 for plan in once for tour in plan.tours for option in tour.options)
    both = objectives(once + fed_back)
    assert hypervolume(objectives(once), both) < hypervolume(objectives(fed_back), both)
