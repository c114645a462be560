"""The drivers' day."""

from collections import Counter, defaultdict
from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest

from relief_tours.core import Settings, VehicleType, plan_deliveries
from relief_tours.core.planning import assembly
from relief_tours.core.planning.day.parts import in_sensible_parts
from relief_tours.core.planning.day.sharing import shared_evenly
from relief_tours.core.reporting.schedule import bladders, schedule
from relief_tours.core.search.problem import Aggregation, Fleet
from relief_tours.core.search.solution import Tour
from support.areas import town
from support.sketches import roads, sketch

CROSS = [(0, 0), (30_000, 0)], [(0, 0), (-30_000, 0)], [(0, 0), (0, 30_000)], [(0, 0), (0, -30_000)]


def only_plan(places, people, **settings):
    area = sketch(roads(*CROSS), places, people=people)
    area = replace(area, required_sites=frozenset(range(len(places))))
    rules = {"litres_per_person": 10, "depot_serves": False, "iterations": 2}
    result = plan_deliveries(area, Settings(**rules | settings))
    return result, result.plans[-1]


def test_seven_loads_are_shared_four_and_three_and_not_six_and_one():
    _, plan = only_plan([(30_000, 0)], 7000)
    assert sorted(trip.repeats for trip in plan.trips) == [3, 4]


def test_each_truck_keeps_to_its_own_road():
    places = [(30_000, 0), (29_000, 0), (-30_000, 0), (-29_000, 0), (0, 30_000), (0, 29_000)]
    result, plan = only_plan(places, 3000)
    names = defaultdict(set)
    for trip in plan.trips:
        names[trip.truck] |= {result.stops[leg.stop].name for leg in trip.legs[:-1]}
    assert sorted(map(sorted, names.values())) == [["A", "B"], ["C", "D"], ["E", "F"]]


def test_every_tank_gets_water_before_any_gets_a_second_load():
    result, plan = only_plan([(20_000, 0), (-5000, 0), (0, 10_000)], [2000, 3000, 2000])
    (shift,) = schedule(result, plan)
    assert [result.stops[call.stop].name for call in shift.deliveries[:3]] == ["B", "C", "A"]


@pytest.mark.parametrize("measure", [0, 5])
def test_a_remainder_of_94_litres_becomes_a_sensible_part(measure):
    _, plan = only_plan([(9000, 0)], 1009.4, risk_measure=measure)
    assert sorted(trip.litres for trip in plan.trips) == pytest.approx([2000, 8094])


@pytest.mark.parametrize(
    ("yield_litres", "on_foot", "hazard", "litres"),
    [
        (1000, False, 0.1, 1000),
        (np.inf, True, 0.1, 1000),
        (900, False, 0.1, 200),
        (1000, True, 0.1, 200),
        (1000, False, 0.2, 200),
    ],
)
def test_a_token_is_topped_up_from_another_source_if_water_and_risk_allow(
    yield_litres, on_foot, hazard, litres
):
    problem = SimpleNamespace(
        fleet=Fleet((VehicleType(5000, 2),)),
        legs=SimpleNamespace(aggregation=Aggregation.UNMET_NEED),
        population=SimpleNamespace(fetch_at_sources=on_foot),
        yield_litres=np.array([5000, yield_litres]),
    )
    tours = [Tour(0, 0, 1, 1, (2,), (5000,), (0, 0)), Tour(1, 0, 2, 1, (2,), (200,), (0, 0))]
    parts = in_sensible_parts(problem, tours, lambda tour: hazard if tour.source else 0.1)
    assert [tour.litres for tour in parts] == [(5200 - litres,), (litres,)]


def test_bladders_hold_what_is_stored_at_once():
    # Loads come at 50, 145, ... 525 minutes, and 100 litres are drawn a minute: the fullest is
    # just after the last, at 10,000 + 5 x (10,000 - 9,500), and on the next day no more.
    result, plan = only_plan([(30_000, 0)], 6000, tank_litres=1000)
    assert bladders(result, plan) == {1: 13}
    # One that comes at 50 minutes is not drawn by 600, and its rest is there in the morning.
    result, plan = only_plan([(30_000, 0)], 1000, tank_litres=1000)
    assert bladders(result, plan) == {1: 10}


def test_the_rest_is_taken_at_the_source_near_midday_and_out_of_the_shift():
    result, plan = only_plan([(30_000, 0)], 6000, rest_min=30)
    (shift,) = schedule(result, plan, 0)
    assert (*shift.rest, shift.end_min) == pytest.approx((285, 315, 600), abs=0.1)
    assert only_plan([(30_000, 0)], 6000, rest_min=45)[1].trucks == 2


@pytest.mark.parametrize("seed", range(4))
def test_days_are_even_and_cost_the_objectives_nothing(seed, monkeypatch):
    area = town(seed, size=8, sites=14, villages=40)
    area = replace(area, fleet=[VehicleType(6000, 3), VehicleType(3000, 4)][: 1 + seed % 2])
    settings = Settings.recommended(iterations=1, walk_limit_min=15, max_plans=12)
    result = plan_deliveries(area, settings)
    monkeypatch.setattr(assembly.Assembly, "_day", lambda _, __, solution, ___: solution.tours)
    raw = plan_deliveries(area, settings)
    assert len(result.plans) == len(raw.plans) > 1
    for plan, before in zip(result.plans, raw.plans):
        assert (np.array(plan.objectives) <= np.array(before.objectives) + 1e-9).all()
        assert [tank.litres for tank in plan.tanks] == pytest.approx(
            [t.litres for t in before.tanks]
        )
        assert not Counter(t.litres for t in plan.fleet) - Counter(t.litres for t in before.fleet)
        loads = {truck.number: truck.litres for truck in plan.fleet}
        assert all(trip.litres <= loads[trip.truck] + 1e-6 for trip in plan.trips)
        days = [shift.end_min for shift in schedule(result, plan, 0)]
        assert max(days) <= 600 + 1e-4
        assert len(set(loads.values())) > 1 or min(days) >= 0.7 * max(days)


def shared(fleet, *trips):
    """Each truck's litres and minutes. A trip is (row of the fleet, repeats, litres, minutes)."""
    problem = SimpleNamespace(fleet=Fleet(tuple(VehicleType(*row) for row in fleet), True, 600))
    tours = [
        Tour(0, row, truck, repeats, (truck,), (litres,), (0, 0))
        for truck, (row, repeats, litres, _) in enumerate(trips, 1)
    ]
    xy = np.arange(2.0 * len(trips) + 2).reshape(-1, 2)
    days = defaultdict(float)
    for tour in shared_evenly(problem, tours, lambda tour: trips[tour.stops[0] - 1][3], xy):
        days[tour.truck, fleet[tour.vehicle_type][0]] += tour.repeats * trips[tour.stops[0] - 1][3]
    return dict(days)


def test_a_small_truck_is_not_sent_for_one_trip_that_a_large_one_has_time_for():
    fleet = [(10_000, 1), (5000, 1)]
    assert shared(fleet, (1, 1, 4000, 39), (0, 8, 10_000, 50)) == {(1, 10_000): 439}
    # But neither is the shift overrun, nor a truck overloaded.
    assert shared(fleet, (1, 1, 4000, 39), (0, 12, 10_000, 50)) == {(1, 5000): 39, (2, 10_000): 600}
    assert shared(fleet, (0, 1, 9000, 39), (1, 1, 5000, 400)) == {(1, 10_000): 439}
