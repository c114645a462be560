"""The stress test against every combination of failures, worked out with networkx."""

import itertools
from dataclasses import replace

import networkx as nx
import numpy as np
import pytest

from relief_tours.core.stress import critical, independent
from relief_tours.core.stress.assess import assess
from relief_tours.core.stress.models import Model, Sampling
from relief_tours.core.stress.reach import packed, round_trips
from relief_tours.core.util.errors import Cancelled, InputError
from relief_tours.core.util.progress import Progress
from support.networks import digraph, network, random_result, result_on, road

SEEDS = range(25)


def assessed(result, **sampling):
    return assess(result, result.plans[0], Sampling(**sampling), Progress())


def hazards(graph):
    return dict(zip(graph.section.tolist(), graph.hazard.tolist()))


def outcome(result, failed):
    """Both shares supplied, then each tank cut off on its routes, then with detours."""
    graph, plan = result.graph, result.plans[0]
    litres = dict.fromkeys((tank.stop for tank in plan.tanks), 0.0)
    for trip in plan.trips:
        links = np.concatenate([result.paths[leg.path].links for leg in trip.legs])
        if set(graph.section[links]).isdisjoint(failed):
            for leg in trip.legs[:-1]:
                litres[leg.stop] += leg.litres * trip.repeats
    parts = nx.strongly_connected_components(digraph(graph, failed))
    home = next(part for part in parts if graph.stop_nodes[0] in part)
    lost = [graph.stop_nodes[tank.stop] not in home for tank in plan.tanks]
    short = sum(tank.people * (1 - litres[tank.stop] / tank.litres) for tank in plan.tanks)
    cut = sum(tank.people for tank, gone in zip(plan.tanks, lost) if gone)
    shares = [1 - short / result.people_served, 1 - cut / result.people_served]
    return np.array([*shares, *(amount == 0 for amount in litres.values()), *lost], float)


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
    result = random_result(seed, sections=8)
    failures = [failed for failed, _ in every_combination(result.graph)]
    is_open = [packed([section not in failed for failed in failures]) for section in range(8)]
    reached = round_trips(result.graph, is_open, len(failures), [1, 2, 3], Progress())
    assert ([outcome(result, failed)[-3:] for failed in failures] == ~reached.T).all()


@pytest.mark.parametrize("seed", SEEDS)
def test_independent_failures_equal_full_enumeration(seed):
    result = random_result(seed)
    combinations = every_combination(result.graph)
    true = sum(chance * outcome(result, failed) for failed, chance in combinations if chance)
    found = figures(assessed(result, samples=200_000).outlooks[Model.INDEPENDENT])
    for index in (0, 2, 3, 4):
        assert (found[index].value, found[index].margin) == (pytest.approx(true[index]), 0)
    for estimate, expected in zip(found, true):
        # A little over the margin, which one figure in a few hundred may rightly miss.
        assert abs(estimate.value - expected) <= 1.5 * estimate.margin + 1e-9
        assert estimate.margin < 0.004


@pytest.mark.parametrize("seed", SEEDS)
def test_rising_water_equals_a_walk_through_every_level(seed):
    result = random_result(seed, junctions=12, sections=20)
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
        assert [(1, 1), *passed][-1] == pytest.approx(state[:2])
    estimates = figures(found.outlooks[Model.RISING_WATER])
    assert [estimate.value for estimate in estimates] == pytest.approx(true)
    assert not any(estimate.margin for estimate in estimates)


@pytest.mark.parametrize("seed", SEEDS)
def test_critical_sections_equal_failing_each_alone(seed, monkeypatch):
    monkeypatch.setattr(critical, "_SECTIONS_AT_ONCE", 5)
    result = random_result(seed, junctions=12, sections=16)
    ranked = assessed(result, samples=100).sections
    found = {section.section: section for section in ranked}
    for section in hazards(result.graph):
        state = outcome(result, {section})
        assert (section in found) == (state[0] < 1)
        if section in found:
            people = found[section].people, found[section].people_cut_off
            assert people == pytest.approx((1 - state[:2]) * result.people_served)
            assert found[section].tanks_cut_off == tuple(np.flatnonzero(state[-3:]) + 1)
    people = [round(section.people, 6) for section in ranked]
    assert people == sorted(people, reverse=True)


def test_a_case_worked_by_hand():
    # 60 people at a tank over either of two roads, 40 at the depot, and 900 beyond all reach.
    graph = network([road(0, 1, 0.5), road(0, 1, 0.2, minutes=5)], [0, 1])
    result = result_on(graph, [60.0], [{1: 20.0}], at_depot=40.0, unreachable=900.0)
    plan = replace(result.plans[0], trips=(replace(result.plans[0].trips[0], repeats=3),))
    outlooks = assess(result, plan, Sampling(), Progress()).outlooks
    rising, apart = outlooks[Model.RISING_WATER], outlooks[Model.INDEPENDENT]
    assert rising.supplied_on_routes.value == apart.supplied_on_routes.value == pytest.approx(0.7)
    assert rising.supplied_with_detours.value == pytest.approx(0.88)
    assert apart.supplied_with_detours.low < 0.94 < apart.supplied_with_detours.high


def test_a_lone_road_has_no_sampling_error():
    graph = network([road(0, 1, 0.5), road(1, 2, 0.2)], [0, 2])
    outlook = assessed(result_on(graph, [9.0], [{1: 9.0}])).outlooks[Model.INDEPENDENT]
    assert outlook.supplied_with_detours.value == pytest.approx(0.4)
    assert outlook.supplied_with_detours.margin == 0


@pytest.mark.parametrize(("hazard", "seen"), [(0.001, 0), (0.99999, 1)])
def test_samples_that_all_agree_still_leave_a_margin(hazard, seen):
    graph = network([road(0, 1, hazard)] * 3, [0, 1])
    outlook = assessed(result_on(graph, [9.0], [{1: 9.0}]), samples=100).outlooks[Model.INDEPENDENT]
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
        assessed(result, samples=1001, seed=seed).outlooks[Model.INDEPENDENT].supplied_with_detours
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
