"""The officer's problem from end to end: sources, fleets, capacities and tomorrow's plan."""

from dataclasses import replace

import numpy as np
import pytest

from relief_tours.core import InputError, Settings, Sites, VehicleType, WaterSource, plan_deliveries
from relief_tours.core.reporting.highlights import suggested
from support.areas import town
from support.sketches import at, roads, said, sketch

MAIN = [(0, 0), (30_000, 0)]


def plan(area, **settings):
    return plan_deliveries(area, Settings.recommended(**{"iterations": 2, **settings}))


def source(x, y=0, **more):
    return WaterSource(tuple(at((x, y))[0]), **more)


def test_measure_5_by_hand():
    # 800 of 1,000 people in need can be reached, over a road that fails one time in five.
    area = sketch(roads(MAIN, hazard=0.2), [(30_000, 0), (9000, 9000)], people=[800, 200])
    (only,) = plan(area).plans
    assert (only.people_supplied, only.people_expected) == pytest.approx((800, 640))
    assert only.risk == pytest.approx(1 - 640 / 1000)


def test_one_truck_rations_and_the_result_says_what_all_would_take():
    # A round trip takes 95 minutes, so a shift brings 60,000 of the 150,000 litres.
    area = sketch(roads(MAIN), [(30_000, 0)], people=10_000)
    result = plan(area, trucks=1, least_litres=5)
    (only,) = result.plans
    assert (only.litres_per_person, only.people_supplied, only.shortfalls) == (6.1, 10_000, ())
    assert only.litres == pytest.approx(60_000)  # 3% may be skipped
    assert (result.full_supply.people, result.full_supply.trucks) == (10_000, 3)


def test_a_cap_spares_a_town_that_is_one_point_but_a_sites_own_capacity_does_not():
    area = sketch(roads(MAIN), [(9000, 0), (9100, 0)], sites=[(9000, 0)], people=[7000, 500])
    assert plan(area).plans[0].people_supplied == 7000
    capped = replace(area, candidates=Sites(at((9000, 0)), max_people=1200, fixed_litres=500))
    (tank,) = plan(capped, skip_under_pct=0).plans[0].tanks
    assert (tank.people, tank.litres) == (1200, 15 * 1200 + 500)


def test_each_island_is_served_from_its_own_source():
    network = roads([(0, 0), (9000, 0)], [(0, 20_000), (9000, 20_000)])
    area = sketch(network, [(9000, 0), (9000, 20_000)], people=[300, 400])
    area = replace(area, depot=[source(0), source(0, 20_000)], fleet=[VehicleType(8000, 2)])
    result = plan(area)
    best = suggested(result)
    assert (best.people_supplied, sorted(truck.source for truck in best.fleet)) == (700, [0, 1])
    assert all(np.isfinite([*each.objectives, each.mean_walk_min]).all() for each in result.plans)


def test_a_source_that_is_too_small_is_named_where_nothing_may_be_rationed():
    area = sketch(roads(MAIN), [(30_000, 0)], people=1000)
    area = replace(area, depot=source(0, yield_litres=9000, name="Well"))
    (only,) = plan(area, least_litres=0).plans
    assert only.shortfalls == ("Needs 15\u00a0000 litres from Well, which gives 9\u00a0000.",)


def test_trucks_at_a_source_that_is_left_out_are_counted():
    area = sketch(roads(MAIN), [(30_000, 0)])
    fleet = [VehicleType(8000, 1), VehicleType(8000, 3, source=2)]
    area = replace(area, depot=[source(0), source(0, 90_000)], fleet=fleet)
    assert "as their source is left out: 3." in said(plan(area))
    with pytest.raises(InputError, match="no truck at a source that can be used"):
        plan(replace(area, fleet=fleet[1:]))


@pytest.mark.parametrize(
    ("settings", "message"),
    [({"depot_serves": True}, "No tank is needed"), ({}, "No tank would supply anybody")],
)
def test_if_no_tank_is_of_use_it_says_so(settings, message):
    area = sketch(roads(MAIN), [(100, 0)], sites=[(20_000, 0)])
    with pytest.raises(InputError, match=message):
        plan(area, **settings)


@pytest.mark.parametrize("measure", range(6))
def test_no_plan_has_a_tank_that_supplies_nobody(measure):
    area = town(3, size=7, sites=14, villages=6)
    plans = plan(area, risk_measure=measure, walk_limit_min=10, iterations=1).plans
    assert min(tank.people for each in plans for tank in each.tanks) > 0
    assert min(leg.litres for each in plans for trip in each.trips for leg in trip.legs[:-1]) > 0


def test_a_known_total_scales_the_counts():
    area = sketch(roads(MAIN), [(9000, 0), (20_000, 0)], people=[100, 300])
    assert plan(area, total_people=2000, need_pct=50).villages.people.tolist() == [250, 750]


def test_tanks_are_numbered_along_the_map():
    area = sketch(roads(MAIN), [(20_000, 0), (5000, 0), (29_000, 0), (12_000, 0)])
    result = plan(area)
    names = {tank.number: result.stops[tank.stop].name for tank in suggested(result).tanks}
    assert names == {1: "B", 2: "D", 3: "A", 4: "C"}


@pytest.mark.parametrize("most", [0, 1, 2])
def test_tomorrow_keeps_the_numbers_and_changes_no_more_than_allowed(most):
    area = town(2, size=7, sites=16, villages=25)
    today = plan(area, walk_limit_min=10, iterations=1)
    in_use = next(each for each in today.plans if len(each.tanks) == 4)
    numbers = {tank.stop: tank.number for tank in in_use.tanks}
    area = replace(area, previous=today.as_previous(in_use))
    changes = []
    for each in plan(area, walk_limit_min=10, iterations=1, max_changes=most, trucks=1).plans:
        changes.append(len(set(numbers) ^ {tank.stop for tank in each.tanks}))
        assert not each.shortfalls
        assert all(
            numbers.get(tank.stop, max(5, tank.number)) == tank.number for tank in each.tanks
        )
    assert max(changes) == most


def three_villages(**more):
    return replace(
        sketch(roads(MAIN), [(10_000, 0), (20_000, 0), (30_000, 0)], people=1000), **more
    )


def with_all_standing(**more):
    today = plan(three_villages(required_sites={0, 1, 2}))
    return three_villages(previous=today.as_previous(today.plans[0]), **more)


@pytest.mark.parametrize("most", [0, 1, 3])
def test_little_water_reaches_every_tank_that_stays_whatever_may_change(most):
    result = plan(with_all_standing(depot=source(0, yield_litres=9000)), max_changes=most)
    for each in result.plans:
        assert not each.shortfalls
        assert len(each.tanks) >= 3 - most
        assert min(tank.litres for tank in each.tanks) > 0
        assert each.litres == pytest.approx(9000)


def test_no_required_tank_is_passed_by_to_save_driving():
    area = three_villages(required_sites={0, 1, 2}, depot=source(0, yield_litres=9000))
    assert min(tank.litres for each in plan(area).plans for tank in each.tanks) > 0


def test_a_required_tank_that_gets_no_water_is_named_and_brings_no_idle_one_with_it():
    sites = [(10_000, 0), (11_000, 0), (400_000, 0), (399_000, 0)]
    area = sketch(roads([(0, 0), (400_000, 0)]), [sites[0], sites[2]], sites=sites)
    result = plan(replace(area, required_sites={2}), risk_measure=0)
    assert "get no water in plan 1: 2." in said(result)
    assert all([bool(tank.litres) for tank in each.tanks] == [True, False] for each in result.plans)


def test_a_required_site_is_planned_although_everyone_is_nearer_to_the_source():
    area = sketch(roads(MAIN), [(100, 0)], sites=[(9000, 0)], required_sites={0})
    (only,) = plan(area, depot_serves=True).plans
    assert (len(only.tanks), only.trucks, only.people_supplied) == (1, 0, 100)


def test_a_standing_tank_beyond_the_shift_is_removed_and_named():
    result = plan(with_all_standing(), max_changes=0, shift_hours=1.5)
    assert [tank.number for tank in result.plans[0].tanks] == [1, 2]
    assert "nobody comes to them: 3." in said(result)


def test_the_bound_on_changes_holds_when_no_tank_can_be_kept():
    today = plan(three_villages(required_sites={2}, excluded_sites={0, 1}))
    area = three_villages(previous=today.as_previous(today.plans[0]))
    with pytest.raises(InputError, match="No tank of the plan in use can be kept"):
        plan(area, max_changes=0, shift_hours=1.5)
    assert {len(each.tanks) for each in plan(area, max_changes=1, shift_hours=1.5).plans} == {1}


@pytest.mark.parametrize(
    ("litres", "message"), [(0, "a yield of 0"), (30_000, "take all of it, even at the least")]
)
def test_no_plan_trucks_water_that_the_sources_do_not_have(litres, message):
    area = sketch(roads(MAIN), [(100, 0), (30_000, 0)], sites=[(30_000, 0)], people=[4500, 7000])
    with pytest.raises(InputError, match=message):
        plan(replace(area, depot=source(0, yield_litres=litres)), depot_serves=True)


def test_trucks_that_are_tied_to_another_island_are_refused():
    area = sketch(roads([(0, 0), (9000, 0)], [(0, 20_000), (9000, 20_000)]), [(9000, 0)])
    area = replace(
        area, depot=[source(0), source(0, 20_000)], fleet=[VehicleType(8000, 2, source=2)]
    )
    with pytest.raises(InputError, match="No truck can reach a site"):
        plan(area)


def test_a_full_source_is_not_said_to_need_no_tank():
    area = sketch(roads(MAIN), [(100, 0)] * 3, sites=[(1000, 0)], people=4000)
    with pytest.raises(InputError, match=r"only 5.000 of 12.000"):
        plan(area, depot_serves=True)


def test_if_no_site_is_within_a_shift_it_names_the_shift_that_would_do():
    # An hour of driving, 20 minutes to load and 15 to unload.
    with pytest.raises(InputError, match=r"nearest takes 1.h.35.min"):
        plan(sketch(roads(MAIN), [(30_000, 0)]), shift_hours=1)
