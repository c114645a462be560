"""The search on the paper's problem, and how it starts and ends."""

import itertools
from dataclasses import replace

import numpy as np
import pytest

from relief_tours.core.model.result import Ending
from relief_tours.core.model.settings import Method, Settings
from relief_tours.core.planning.pipeline import plan_deliveries
from relief_tours.core.search.parameters import Parameters, SearchOptions
from relief_tours.core.search.solve import search, solve
from relief_tours.core.util.errors import Cancelled
from relief_tours.core.util.pareto import coverage, hypervolume
from relief_tours.core.util.progress import Progress
from support.areas import town
from support.brute_force import PAPERS_MEASURES, true_front
from support.problems import audit, objectives, on_a_line, scattered, solved, with_limits


def drive_min(plan):
    return round(60 * plan.objectives[2], 6)


def test_a_front_by_hand():
    # With only the near tank, the far village walks 2 h, and its water goes just that far.
    problem = on_a_line([6, 18], [100, 50], truck_litres=100)
    found = {plan.tanks: (plan.objectives[1], drive_min(plan)) for plan in solved(problem)}
    assert found == {(1, 2): (0, 12 + 36), (1,): (100, 12 + 12)}


def test_an_exact_multiple_of_the_load_needs_no_shared_tour():
    (plan,) = solved(on_a_line([30], [700], truck_litres=100))
    assert [(tour.truck, tour.repeats) for tour in plan.tours] == [(1, 6), (2, 1)]
    assert drive_min(plan) == 7 * 60


def test_a_required_tank_that_nobody_uses_gets_no_truck():
    (plan,) = solved(on_a_line([6, 18], [100, 0], required=[1, 2], truck_litres=500))
    assert (plan.tanks, drive_min(plan)) == ((1, 2), 12)


@pytest.mark.parametrize("try_exact", [True, False])
def test_a_tank_that_nobody_uses_is_no_way_round_a_risky_leg(try_exact):
    problem = on_a_line([6, 18], [0, 50], required=[2])
    rank = np.zeros((1, 3, 3), int)
    rank[0, 0, 2] = 1
    legs = replace(problem.legs, risk_rank=rank, risk_values=np.array([0, 0.8]))
    options = SearchOptions(generations=4, try_exact=try_exact)
    (plan,) = solve(replace(problem, legs=legs), options, Progress()).solutions
    assert (plan.objectives[0], plan.tanks) == (0.8, (2,))


@pytest.mark.parametrize("try_exact", [True, False])
def test_three_neighbours_of_six_tenths_of_a_load_take_two_trips(try_exact):
    problem = on_a_line([50, 51, 52], [6000] * 3, required=[1, 2, 3])
    options = SearchOptions(generations=4, try_exact=try_exact)
    (plan,) = solve(problem, options, Progress()).solutions
    assert (len(plan.tours), drive_min(plan), audit(problem, plan)) == (2, 102 + 104, set())


@pytest.mark.parametrize("refill", [True, False])
@pytest.mark.parametrize(("measure", "enrich"), PAPERS_MEASURES)
def test_a_small_front_is_as_good_as_brute_force(measure, enrich, refill):
    area = town(1, size=4, sites=4, villages=7)
    settings = Settings(
        method=Method.TWO_PHASE,
        iterations=6,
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
    # Only split loads can beat the brute force.
    assert refill or coverage(expected, found) == 1
    assert hypervolume(found, expected) >= 0.995 * hypervolume(expected, expected)


def test_the_shortest_tours_round_a_known_layout():
    # Three to a load, so the best is to drive to every third site: 2 x (5 + 20 + ... + 95) min.
    problem = on_a_line(range(5, 96, 5), [10] * 19, range(1, 20), truck_litres=30)
    (plan,) = solved(problem)
    assert drive_min(plan) == 2 * sum(range(5, 96, 15))


@pytest.mark.parametrize("kind", ["levels", "added", "unmet need"])
@pytest.mark.parametrize("limit", ["trucks", "max_drive_h", "max_risk", "max_tanks"])
def test_under_a_tight_limit_it_finds_what_sifting_a_short_free_search_does(kind, limit):
    def problem(**settings):
        return scattered(3, kind, 9, 30, truck_litres=4000, shift_hours=4, **settings)

    figure = {
        "trucks": lambda plan: plan.trucks,
        "max_drive_h": lambda plan: plan.objectives[2],
        "max_risk": lambda plan: plan.objectives[0],
        "max_tanks": lambda plan: len(plan.tanks),
    }[limit]
    plans = solved(problem(), generations=1)
    cap = sorted(map(figure, plans))[len(plans) // 8]
    capped = problem(**{limit: cap})
    steered, sifted = solved(capped), [plan for plan in plans if figure(plan) <= cap]
    assert len(sifted) < len(plans)
    assert not any(audit(capped, plan) for plan in steered)
    both = objectives([*steered, *sifted])
    assert hypervolume(objectives(steered), both) >= 0.98 * hypervolume(objectives(sifted), both)


@pytest.mark.parametrize(("trucks", "expected"), [(0, (3, 122)), (2, (2, 212))])
def test_a_small_fleet_gets_the_longer_tours_that_fit_it(trucks, expected):
    # The shortest plan pairs 60 with 30 and leaves 70 and 40 alone: three trucks.
    sites = [50, 51, 5, -5], [60, 30, 70, 40], [1, 2, 3, 4]
    (plan,) = solved(on_a_line(*sites, truck_litres=100, refill=False, trucks=trucks))
    assert (plan.trucks, drive_min(plan)) == expected


@pytest.mark.parametrize(
    ("settings", "broken", "needed"),
    [
        ({"trucks": 1}, "trucks", 2),
        ({"shift_hours": 1}, "shift", 7),
        ({"refill": False}, "one visit", 7),
        ({"max_drive_h": 1}, "driving", 2),
        ({"yields": [400], "depot_serves": False}, "water", 2),
    ],
)
def test_when_nothing_fits_the_nearest_plan_still_delivers_everything(settings, broken, needed):
    problem = on_a_line([30], [650], truck_litres=100, **settings)
    (plan,) = solved(problem)
    assert (audit(problem, plan), plan.trucks, plan.is_feasible) == ({broken}, needed, False)


def test_when_the_coverage_needs_more_tanks_both_ways_out_are_shown():
    problem = on_a_line([30, 60, 90], [50, 30, 20], max_tanks=1, min_coverage_pct=75)
    found = {plan.tanks: audit(problem, plan) for plan in solved(problem)}
    assert found == {(1, 2): {"tanks"}, (1,): {"coverage"}}


def test_the_shortest_search_uses_no_site_beyond_the_shift():
    # The far sites have most of the people, so they are the first that a greedy choice takes.
    problem = on_a_line([10, *range(300, 320)], [5, *[500] * 20], truck_litres=20_000)
    (plan,) = search(problem, SearchOptions(), Progress(wants_stop=lambda: True)).solutions
    assert (plan.tanks, audit(problem, plan)) == ((1,), set())


def test_generations_ignore_the_clock_and_one_seed_gives_one_front():
    problem = scattered(1, "unmet need", sites=20, trucks=2, least_litres=5)
    options = SearchOptions(time_limit_s=0.1, generations=2, max_plans=20)
    racing = replace(options, clock=itertools.count(step=1000.0).__next__)
    first = search(problem, options, Progress())
    assert first == search(problem, racing, Progress())
    assert first.ending is Ending.ITERATIONS
    assert search(problem, replace(options, seed=2), Progress()) != first


def test_it_ends_within_the_time_limit_of_its_clock():
    clock = itertools.count(step=0.004).__next__
    options = SearchOptions(time_limit_s=3, clock=clock)
    assert search(scattered(1, sites=40, villages=50), options, Progress()).ending is Ending.TIME
    assert 2.5 < clock() < 3.3


def test_a_small_problem_converges():
    options = SearchOptions(time_limit_s=86_400)
    assert search(scattered(1, sites=3), options, Progress()).ending is Ending.CONVERGED


@pytest.mark.parametrize("patience", [0, 1, 20, 100, 600])
@pytest.mark.parametrize("short", [{}, {"trucks": 1, "shift_hours": 4, "least_litres": 7.5}])
def test_stopping_at_any_moment_keeps_valid_plans(patience, short):
    problem, asked = scattered(1, sites=20, min_coverage_pct=0, **short), itertools.count()
    progress = Progress(wants_stop=lambda: next(asked) >= patience)
    front = search(problem, SearchOptions(generations=1000), progress)
    assert front.ending is Ending.STOPPED
    assert {len(audit(problem, plan)) for plan in front.solutions} == {0}


@pytest.mark.parametrize("patience", [0, 30, 600])
def test_cancel_ends_it_at_once(patience):
    asked = itertools.count()
    progress = Progress(is_cancelled=lambda: next(asked) >= patience)
    with pytest.raises(Cancelled):
        search(scattered(1), SearchOptions(generations=1000), progress)
    assert next(asked) == patience + 1


def test_progress_only_rises():
    shares = []
    options = SearchOptions(time_limit_s=2, clock=itertools.count(step=0.004).__next__)
    search(scattered(1, sites=20), options, Progress(report=lambda _, done: shares.append(done)))
    assert shares == sorted(shares) and shares[0] < 0.1 and 0.9 < shares[-1] <= 1


@pytest.mark.parametrize("kind", ["levels", "added"])
def test_seeds_that_are_feasible_are_kept_and_others_are_not(kind):
    problem = scattered(2, kind)
    seeds, hurried = solved(problem, 2, max_plans=0), Progress(wants_stop=lambda: True)
    kept = search(problem, SearchOptions(max_plans=0), hurried, seeds).solutions
    assert coverage(objectives(kept), objectives(seeds)) == 1
    capped = with_limits(problem, max_tanks=3)
    seeds = [replace(seed, is_feasible=len(seed.tanks) <= 3) for seed in seeds]
    assert not any(audit(capped, plan) for plan in solved(capped, 1, seeds=seeds))


def test_without_feedback_plans_are_still_enriched_but_the_front_is_poorer():
    problem = scattered(4, sites=10)
    once = solved(problem, max_plans=0, enrichment_feedback=False)
    fed_back = solved(problem, max_plans=0)
    assert any(option < 5 for plan in once for tour in plan.tours for option in tour.options)
    both = objectives(once + fed_back)
    assert hypervolume(objectives(once), both) < hypervolume(objectives(fed_back), both)


@pytest.mark.parametrize("bad", [{"split_share": 2}, {"steps_per_tank": -1}, {"longest_string": 0}])
def test_parameters_check_themselves(bad):
    with pytest.raises(ValueError, match=r"cannot be|1 or more"):
        Parameters(**bad)
