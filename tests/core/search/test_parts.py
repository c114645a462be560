"""The search's shortcuts, each against the slow way."""

import itertools
import math

import numpy as np
import pytest

from relief_tours.core.model.fleet import VehicleType
from relief_tours.core.search.construction.insertion import construct, demand_of
from relief_tours.core.search.context import SearchContext
from relief_tours.core.search.evaluation.assignment import assign, reassign
from relief_tours.core.search.evaluation.demand import Demand
from relief_tours.core.search.evaluation.site_estimates import Interchange, SiteEstimates
from relief_tours.core.search.evolution.enrichment import enrich
from relief_tours.core.search.local_search.rationing import plain_router
from relief_tours.core.search.local_search.route_pool import RoutePool
from relief_tours.core.search.parameters import SearchOptions
from relief_tours.core.search.problem import Aggregation
from relief_tours.core.search.solution import Tour
from relief_tours.core.search.stopping import StopRule
from relief_tours.core.util.progress import Progress
from support.brute_force import pareto
from support.problems import KINDS, on_a_line, scattered


def context_of(problem):
    context = SearchContext(problem, SearchOptions(), StopRule(SearchOptions(), Progress()))
    return context, context.risk.costs(context.risk.last)


def test_a_tie_goes_to_the_source_and_then_to_the_earlier_stop():
    problem = on_a_line([6, 12, 18, 24], [1, 10, 100, 1000])
    demand = Demand(problem, assign(problem, [4, 2]), 1)
    assert demand.assignment.village_stop.tolist() == [0, 2, 2, 4]
    assert (demand.litres, demand.access) == ([0, 0, 110, 0, 1000], 1 * 1 + 100 * 1)


@pytest.mark.parametrize(
    ("rules", "litres", "covered"),
    [({}, 100, 80), ({"supply_beyond_limit": False}, 80, 80), ({"max_people": 90}, 90, 80)],
)
def test_people_at_the_walking_limit_are_within_it_and_come_first(rules, litres, covered):
    problem = on_a_line([6, 12, 18], [50, 30, 20], walk_limit_min=60, gamma=0.25, **rules)
    demand = Demand(problem, assign(problem, [1]), 1)
    assert (demand.litres[1], demand.total_covered) == (litres, covered)
    assert demand.access == 0.25 * (30 * 1 + 20 * 2) + 0.75 * 20


@pytest.mark.parametrize("beyond", [True, False])
@pytest.mark.parametrize("depot_serves", [True, False])
@pytest.mark.parametrize("tanks", [[3], [2, 5, 7]])
def test_the_table_of_moves_equals_assigning_everyone_anew(tanks, depot_serves, beyond):
    problem = scattered(1, depot_serves=depot_serves, supply_beyond_limit=beyond)
    per_near, per_eligible = -np.arange(9.0), np.arange(9) / 7

    def priced(tanks):
        _, _, _, person_hours, near, eligible = assign(problem, tanks)
        return 2 * person_hours + per_near @ near + per_eligible @ eligible

    table = Interchange(problem, SiteEstimates(problem), tanks).table(2, per_near, per_eligible)
    for opened in set(range(1, 10)) - set(tanks):
        for column, closed in enumerate([*tanks, 9]):
            after = {*tanks, opened} - {closed, 9}
            assert table[opened, column] == pytest.approx(priced(after) - priced(tanks))


def test_a_sample_of_many_villages_estimates_a_move_closely():
    problem, zeros = scattered(1, villages=9000), np.zeros(9)
    table = Interchange(problem, SiteEstimates(problem), [2]).table(1, zeros, zeros)
    before = assign(problem, [2]).person_hours
    for opened in (1, 3, 4):
        gain = assign(problem, [2, opened]).person_hours - before
        assert table[opened, -1] == pytest.approx(gain, abs=0.02 * before)


@pytest.mark.parametrize("kind", KINDS)
def test_a_state_stays_true_through_many_moves(kind):
    fleet = [VehicleType(6000, 2), VehicleType(2500, 2, source=1)]
    problem = scattered(2, kind, 15, 40, fleet=fleet, yields=[20_000, math.inf], shift_hours=4)
    context, costs = context_of(problem)
    state = construct(context, costs, demand_of(context, costs, [2, 3, 4], 15))
    router = plain_router(context, costs, state)
    for site in np.random.default_rng(1).integers(2, 17, 150).tolist():
        before = state.demand.assignment
        move = (None, [site]) if site in before.tanks else (site, before.tanks[: site % 2])
        demand = Demand(problem, reassign(problem, before, *move), 15 - site / 10)
        anew = assign(problem, demand.tanks)
        assert demand.assignment.village_stop.tolist() == anew.village_stop.tolist()
        state = router.reload(state, demand)
        state = router.rebuild(state, site, math.inf)

        litres, work, drawn = np.zeros(17), np.zeros(4), np.zeros(2)
        for route in state.routes:
            litres[list(route.stops)] += route.repeats * np.array(route.litres)
            work[route.vehicle] += route.repeats * (route.minutes + route.handling_min)
            drawn[route.source] += route.repeats * sum(route.litres)
            need = np.dot(route.litres, demand.weight_array[list(route.stops)])
            rate = costs.rates[route.level]
            assert route.cost == pytest.approx(sum(leg[2] for leg in route.legs) + rate * need)
        litres[list(state.short)] += [short for short, _ in state.short.values()]
        assert litres == pytest.approx(demand.litres, abs=1e-4)
        assert [*work, *drawn] == pytest.approx([*state.work, *state.drawn_litres], abs=1e-4)
        assert max(work) <= 240 + 1e-5 and drawn[0] <= demand.water_litres[0] + 1e-4
        assert state.cost == pytest.approx(sum(r.repeats * r.cost for r in state.routes), abs=1e-4)


@pytest.mark.parametrize("kind", ["levels", "added"])
@pytest.mark.parametrize("seed", range(4))
def test_enrichment_equals_every_combination_of_paths(seed, kind):
    problem = scattered(seed, kind, depot_serves=False, truck_litres=1e6)
    context, costs = context_of(problem)
    state = construct(context, costs, demand_of(context, costs, [2, 5, 7], 15))
    (route,), legs = state.routes, problem.legs
    starts, ends, _ = zip(*route.legs)
    every = []
    for options in itertools.product(range(6), repeat=len(starts)):
        risks = legs.risk_values[legs.risk_rank[options, starts, ends]]
        if np.isfinite(minutes := legs.minutes[options, starts, ends].sum()):
            every.append(
                (risks.sum() if legs.aggregation is Aggregation.SUM else risks.max(), minutes)
            )
    ways = sorted(each.objectives for each in enrich(context, state, context.risk.last))
    np.testing.assert_allclose(np.array(ways)[:, [0, 2]] * [1, 60], pareto(every), atol=1e-6)


def test_the_pool_takes_each_district_from_the_plan_that_does_it_best():
    context, costs = context_of(on_a_line([10, 20, -10, -20], [40] * 4, truck_litres=100))
    demand = demand_of(context, costs, [1, 2, 3, 4], 1)
    east, west = (
        construct(context, costs, demand, [Tour(0, 0, 0, 1, s, (40,) * len(s), ()) for s in stops])
        for stops in ([(1, 2), (3,), (4,)], [(1,), (2,), (3, 4)])
    )
    pool = RoutePool()
    pool.add(west.routes)
    routes = pool.recombined(east, context.vehicles, lambda: None)
    assert (east.cost, west.cost, sum(route.cost for route in routes)) == (100, 100, 80)
