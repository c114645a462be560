"""The stress test against every combination of failures, worked out with networkx."""

import itertools
from dataclasses import replace

import networkx as nx
import numpy as np
import pytest

from relief_tours.core.model.failure import FailureModel
from relief_tours.core.stress import critical, independent
from relief_tours.core.stress.assess import assess
from relief_tours.core.stress.deliveries import deliveries, flows_of
from relief_tours.core.stress.reach import packed, round_trips
from relief_tours.core.stress.sampling import Sampling
from relief_tours.core.util.errors import Cancelled, InputError
from relief_tours.core.util.progress import Progress
from support.networks import digraph, network, random_result, result_on, road
from support.saved_results import two_sources

SEEDS = range(25)


def assessed(result, **sampling):
    return assess(result, result.plans[0], Sampling(**sampling), Progress())


def hazards(graph):
    return dict(zip(graph.section.tolist(), graph.hazard.tolist()))


def scarce(seed, **sizes):
    """One to three sources, lasting tank numbers, and some people supplied beyond the limit."""
    result = random_result(seed, sources=1 + seed % 3, **sizes)
    tanks = tuple(
        replace(tank, number=5 * tank.number, people_covered=tank.people - 20)
        for tank in result.plans[0].tanks
    )
    return replace(result, plans=(replace(result.plans[0], tanks=tanks),))


def arriving(result, failed):
    """Each tank's litres that arrive with routes kept, and with detours."""
    graph, plan = result.graph, result.plans[0]
    arcs, litres = digraph(graph, failed), np.zeros((2, len(result.stops)))
    for trip in plan.trips:
        links = np.concatenate([result.paths[leg.path].links for leg in trip.legs])
        kept = set(graph.section[links]).isdisjoint(failed)
        for leg in trip.legs[:-1]:
            home, tank = graph.stop_nodes[[trip.source, leg.stop]]
            detour = nx.has_path(arcs, home, tank) and nx.has_path(arcs, tank, home)
            litres[:, leg.stop] += np.array([kept, detour]) * leg.litres * trip.repeats
    return litres[:, [tank.stop for tank in plan.tanks]]


def outcome(result, failed):
    """Both shares supplied, then each tank cut off on its routes, then with detours."""
    plan, litres = result.plans[0], arriving(result, failed)
    people = litres @ [tank.people_covered / tank.litres for tank in plan.tanks]
    at_sources = sum(use.people_covered for use in plan.at_sources)
    return np.array([*(people + at_sources) / result.people_in_need, *(litres == 0).ravel()])


def figures(outlook):
    shares = [outlook.supplied_on_routes, outlook.supplied_with_detours]
    return [*shares, *outlook.cut_off_on_routes, *outlook.cut_off_with_detours]


def every_combination(graph):
    chances = hazards(graph)
    for fails in itertools.product([False, True], repeat=len(chances)):
        chance = np.prod([h if f else 1 - h for h, f in zip(chances.values(), fails)])
        yield set(itertools.compress(chances, fails)), chance


@pytest.mark.parametrize("seed", SEEDS)
def test_reach_is_right_in_every_combination_of_failures(seed):
    result = scarce(seed, sections=8)
    graph, plan = result.graph, result.plans[0]
    flows = flows_of(plan, deliveries(result, plan))
    failures = [failed for failed, _ in every_combination(graph)]
    is_open = [packed([section not in failed for failed in failures]) for section in range(8)]
    reached = round_trips(graph, is_open, len(failures), flows, Progress())
    for failed, found in zip(failures, reached.T):
        parts = list(nx.strongly_connected_components(digraph(graph, failed)))
        ends = (set(graph.stop_nodes[[flow.source, flow.stop]]) for flow in flows)
        assert found.tolist() == [any(pair <= part for part in parts) for pair in ends]


@pytest.mark.parametrize("seed", SEEDS)
def test_independent_failures_equal_full_enumeration(seed):
    result = scarce(seed)
    combinations = every_combination(result.graph)
    true = sum(chance * outcome(result, failed) for failed, chance in combinations if chance)
    found = figures(assessed(result, samples=200_000).outlooks[FailureModel.INDEPENDENT])
    for index in (0, 2, 3, 4):
        assert (found[index].value, found[index].margin) == (pytest.approx(true[index]), 0)
    for estimate, expected in zip(found, true):
        # A little over the margin, which one figure in a few hundred may rightly miss.
        assert abs(estimate.value - expected) <= 1.5 * estimate.margin + 1e-9
        assert estimate.margin < 0.004


@pytest.mark.parametrize("seed", SEEDS)
def test_rising_water_equals_a_walk_through_every_level(seed):
    result = scarce(seed, junctions=12, sections=20)
    chances, found = hazards(result.graph), assessed(result)
    cuts = sorted({0, 1, *chances.values()})
    true = 0
    for below, level in zip(cuts, cuts[1:]):
        draw = (below + level) / 2
        state = outcome(result, {section for section, h in chances.items() if h > draw})
        true = true + (level - below) * state
        passed = [
            (x.supplied_on_routes, x.supplied_with_detours) for x in found.levels if x.hazard > draw
        ]
        assert [(400 - 60) / 411 * np.ones(2), *passed][-1] == pytest.approx(state[:2])
    estimates = figures(found.outlooks[FailureModel.RISING_WATER])
    assert [estimate.value for estimate in estimates] == pytest.approx(true)
    assert not any(estimate.margin for estimate in estimates)


@pytest.mark.parametrize("seed", SEEDS)
def test_critical_sections_equal_failing_each_alone(seed, monkeypatch):
    monkeypatch.setattr(critical, "_SECTIONS_AT_ONCE", 5)
    result = scarce(seed, junctions=12, sections=16)
    ranked = assessed(result, samples=100).sections
    found = {section.section: section for section in ranked}
    for section in hazards(result.graph):
        state = outcome(result, {section})
        lost = result.plans[0].people_covered - state[:2] * result.people_in_need
        assert (section in found) == (lost[0] > 1e-9)
        if section in found:
            people = found[section].people, found[section].people_cut_off
            assert people == pytest.approx(lost, abs=1e-9)
            with_detours = zip(result.plans[0].tanks, arriving(result, {section})[1])
            short = tuple(tank.number for tank, litres in with_detours if litres < tank.litres)
            assert found[section].tanks_cut_off == short
    people = [round(section.people, 6) for section in ranked]
    assert people == sorted(people, reverse=True)


def test_a_case_worked_by_hand():
    # 60 people at a tank over either of two roads, 40 at the depot, and 900 beyond all reach.
    graph = network([road(0, 1, 0.5), road(0, 1, 0.2, minutes=5)], [0, 1])
    result = result_on(graph, [60.0], [{1: 20.0}], at_depot=40.0, unreachable=900.0)
    plan = replace(result.plans[0], trips=(replace(result.plans[0].trips[0], repeats=3),))
    outlooks = assess(result, plan, Sampling(), Progress()).outlooks
    rising, apart = outlooks[FailureModel.RISING_WATER], outlooks[FailureModel.INDEPENDENT]
    assert rising.supplied_on_routes.value == apart.supplied_on_routes.value == pytest.approx(0.07)
    assert rising.supplied_with_detours.value == pytest.approx(0.088)
    assert apart.supplied_with_detours.low < 0.094 < apart.supplied_with_detours.high


def test_each_source_brings_only_its_own_share_of_a_tank():
    found = assessed(two_sources())
    rising, apart = (found.outlooks[model] for model in FailureModel)
    # 100 at a source; 225 of tank 4 over 0.1; its other 75 and tank 12's 300 over 0.2 and 0.5.
    assert rising.supplied_on_routes.value == pytest.approx(0.49)
    assert rising.supplied_with_detours.value == pytest.approx(0.1 + 0.2025 + 0.0375 + 0.24)
    assert apart.supplied_on_routes.value == pytest.approx(0.1 + 0.2025 + 0.375 * 0.4)
    assert [chance.value for chance in apart.cut_off_on_routes] == pytest.approx([0.06, 0.6])
    assert [(s.name, s.people, s.tanks_cut_off, s.people_cut_off) for s in found.sections] == [
        ("East road", 375, (4, 12), 375),
        ("Bridge", 375, (4,), 75),
        ("West road", 225, (4,), 225),
    ]


@pytest.mark.parametrize(("routes", "exact"), [(14, True), (30, False)])
def test_a_tank_with_many_routes_gets_a_true_range(routes, exact):
    graph = network([road(source, routes, 0.9) for source in range(routes)], range(routes + 1))
    trips = [(source, {routes: 1.0}) for source in range(routes)]
    result = result_on(graph, [float(routes)], trips, sources=routes)
    (chance,) = assessed(result, samples=100).outlooks[FailureModel.INDEPENDENT].cut_off_on_routes
    assert chance.low - 1e-9 <= 0.9**routes <= chance.high + 1e-9
    assert (chance.margin == 0) == exact


def test_a_plan_without_trucks_depends_on_no_road():
    result = two_sources()
    idle = replace(result.plans[0].tanks[0], people=0.0, people_covered=0.0, litres=0.0)
    for tanks in ((), (idle,)):
        plan = replace(result.plans[0], tanks=tanks, trips=(), fleet=())
        for outlook in assess(result, plan, Sampling(), Progress()).outlooks.values():
            assert [each.value for each in figures(outlook)] == [0.1, 0.1] + [0, 0] * len(tanks)


def test_a_lone_road_has_no_sampling_error():
    graph = network([road(0, 1, 0.5), road(1, 2, 0.2)], [0, 2])
    outlook = assessed(result_on(graph, [9.0], [{1: 9.0}])).outlooks[FailureModel.INDEPENDENT]
    assert outlook.supplied_with_detours.value == pytest.approx(0.4)
    assert outlook.supplied_with_detours.margin == 0


@pytest.mark.parametrize(("hazard", "seen"), [(0.001, 0), (0.99999, 1)])
def test_samples_that_all_agree_still_leave_a_margin(hazard, seen):
    graph = network([road(0, 1, hazard)] * 3, [0, 1])
    outlook = assessed(result_on(graph, [9.0], [{1: 9.0}]), samples=100).outlooks[
        FailureModel.INDEPENDENT
    ]
    (tank,) = outlook.cut_off_with_detours
    assert tank.value == pytest.approx(seen, abs=1e-4)
    assert tank.low <= hazard**3 <= tank.high
    assert outlook.supplied_with_detours.margin > 0


def test_the_range_at_none_and_all_is_clopper_and_pearsons():
    assert independent.confidence_range(0, 100) == pytest.approx((0, 0.0362), abs=1e-4)
    assert independent.confidence_range(1, 100) == pytest.approx((0.9638, 1), abs=1e-4)


@pytest.mark.parametrize("true", [0.002, 0.03, 0.5, 0.99])
def test_the_range_holds_the_truth_at_least_95_times_in_100(true):
    seen = np.random.default_rng(1).binomial(100, true, 400) / 100
    ranges = [independent.confidence_range(mean, 100) for mean in seen]
    assert np.mean([low <= true <= high for low, high in ranges]) >= 0.95


def test_one_seed_gives_one_answer_and_batches_add_up(monkeypatch):
    monkeypatch.setattr(independent, "_MOST_BITS", 3_000_000)
    result = result_on(network([road(0, 1, 0.5)] * 2, [0, 1]), [9.0], [{1: 9.0}])
    first, again, other = (
        assessed(result, samples=1001, seed=seed)
        .outlooks[FailureModel.INDEPENDENT]
        .supplied_with_detours
        for seed in (1, 1, 2)
    )
    assert first == again != other
    assert first.low < 0.75 < first.high


def test_without_hazard_only_the_layout_of_the_roads_is_judged():
    result = result_on(network([road(0, 1)], [0, 1]), [9.0], [{1: 9.0}], has_hazard=False)
    found = assessed(result)
    assert (found.outlooks, found.levels, found.backups) == ({}, (), ())
    assert found.sections[0].people_cut_off == 9


def test_a_tank_at_the_depot_depends_on_no_road():
    found = assessed(result_on(network([road(0, 1, 1.0)], [0, 0]), [9.0], [{1: 9.0}]))
    assert found.sections == ()
    for outlook in found.outlooks.values():
        assert [estimate.value for estimate in figures(outlook)] == [1, 1, 0, 0]


def test_cancel_is_heard_in_every_stage():
    result, stages = random_result(3), []
    assess(result, result.plans[0], Sampling(), Progress(lambda stage, _: stages.append(stage)))
    for stage in set(stages):
        heard = [""]
        progress = Progress(
            lambda name, _, h=heard: h.append(name), lambda h=heard, s=stage: h[-1] == s
        )
        with pytest.raises(Cancelled):
            assess(result, result.plans[0], Sampling(), progress)
        assert heard[-1] == stage


def test_too_few_samples_are_refused():
    with pytest.raises(InputError, match="from 100 to"):
        Sampling(samples=3)
