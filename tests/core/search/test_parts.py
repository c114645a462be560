"""The search's shortcuts, each against the slow way."""

import itertools
import time

import numpy as np
import pytest

from relief_tours.core.search.draft import Draft, move_sites
from relief_tours.core.search.enrichment import enrich
from relief_tours.core.search.relinking import cheaper_tours
from relief_tours.core.search.savings import savings_routes
from relief_tours.core.search.service import serve
from relief_tours.core.search.stopping import StopRule
from relief_tours.core.search.workshop import Workshop
from relief_tours.core.util.progress import Progress
from support.brute_force import pareto
from support.problems import KINDS, on_a_line, scattered


def workshop(problem):
    shop = Workshop(problem, StopRule(problem.settings, Progress(), time.monotonic))
    return shop, shop.stances.costs(shop.stances.boldest)


@pytest.mark.parametrize("depot_serves", [True, False])
@pytest.mark.parametrize("tanks", [[3], [2, 5, 7]])
def test_the_table_of_moves_equals_serving_everyone_anew(tanks, depot_serves):
    problem = scattered(1, depot_serves=depot_serves)
    per_litre = np.arange(9) / 100

    def priced(tanks):
        service = serve(problem, tanks)
        return 2 * service.access - 500 * service.coverage_pct / 100 + per_litre @ service.litres

    table = workshop(problem)[0].siting.changes(tanks, 2, 500, per_litre)
    for opened in set(range(9)) - set(tanks):
        for column, closed in enumerate([*tanks, 0]):
            if after := {*tanks, opened} - {closed, 0}:
                assert table[opened, column] == pytest.approx(priced(after) - priced(tanks))


def test_a_sample_of_many_villages_estimates_a_move_closely():
    problem = scattered(1, villages=9000)
    table = workshop(problem)[0].siting.changes([2], 1, 0, np.zeros(9))
    before = serve(problem, [2]).access
    for opened in (1, 3, 4):
        gain = serve(problem, [2, opened]).access - before
        assert table[opened, -1] == pytest.approx(gain, abs=0.02 * before)


@pytest.mark.parametrize("kind", KINDS)
def test_a_draft_stays_true_through_many_moves(kind):
    problem = scattered(2, kind, sites=15, villages=40, truck_litres=6000, shift_hours=3)
    shop, costs = workshop(problem)
    router, (sites, routes) = shop.router(costs), shop.draft(costs, [1, 2, 3], [])
    for site in np.random.default_rng(1).integers(1, 16, 150).tolist():
        if site not in sites.tanks:
            move = (site, sites.tanks[0] if site % 2 else 0)
        elif len(sites.tanks) > 1:
            move = (0, site)
        else:
            continue
        sites, changed = move_sites(problem, costs, sites, move)
        routes = router.reload(routes, changed, sites.rests)
        routes = router.rebuild(routes, sites.tanks[-1], sites.rests, 30) or routes
        anew = shop.draft(costs, sites.tanks, routes.stops)
        assert sites.service.village_stop.tolist() == anew.sites.service.village_stop.tolist()
        assert (sites.rests, sites.full_loads) == (anew.sites.rests, anew.sites.full_loads)
        assert (routes.stops, routes.route_of) == (anew.routes.stops, anew.routes.route_of)
        assert Draft(sites, routes).cost == pytest.approx(anew.cost)
        assert Draft(sites, routes).drive_min == pytest.approx(anew.drive_min)


@pytest.mark.parametrize("kind", ["levels", "added"])
@pytest.mark.parametrize("seed", range(4))
def test_enrichment_equals_every_combination_of_paths(seed, kind):
    problem = scattered(seed, kind)
    legs = problem.legs
    starts, ends, repeats = np.array([[0, 5, 0, 2], [5, 0, 2, 7], [3, 3, 1, 1]])
    every = []
    for options in itertools.product(range(6), repeat=4):
        risks = legs.risk_values[legs.risk_rank[options, starts, ends]]
        minutes = legs.minutes[options, starts, ends] @ repeats
        if np.isfinite(minutes):
            every.append((risks @ repeats if legs.additive else risks.max(), minutes))
    ways = enrich(workshop(problem)[0].stances, starts, ends, repeats, 0)
    np.testing.assert_allclose(np.c_[ways.risk, ways.drive_min], pareto(every), atol=1e-6)
    np.testing.assert_allclose(legs.minutes[ways.options, starts, ends] @ repeats, ways.drive_min)


def test_savings_joins_the_far_tanks_first():
    problem = on_a_line([10, 50, 60, -20], [40] * 4, truck_litres=100)
    routes = savings_routes(problem, workshop(problem)[1], [1, 2, 3, 4])
    assert {2, 3} in map(set, routes)
    assert sorted(stop for route in routes for stop in route) == [1, 2, 3, 4]


def test_each_district_takes_the_cheaper_tours_of_two_plans():
    shop, costs = workshop(on_a_line([10, 20, -10, -20], [40] * 4, truck_litres=100))
    draft = shop.draft(costs, [1, 2, 3, 4], [[1, 2], [3], [4]])
    best = cheaper_tours(shop.router(costs), draft, [[1], [2], [3, 4]])
    assert (draft.cost, best.cost) == (100, 80)
