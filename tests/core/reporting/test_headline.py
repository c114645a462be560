"""Worked by hand from `short_of_water()`."""

import math
from dataclasses import replace

import numpy as np
import pytest

from relief_tours.core.model.fleet import VehicleType
from relief_tours.core.model.plan import SourceUse
from relief_tours.core.model.result import FullSupply
from relief_tours.core.model.settings import Settings
from relief_tours.core.planning.pipeline import plan_deliveries
from relief_tours.core.reporting.bottlenecks import Bottleneck, bottlenecks, unmet_litres
from relief_tours.core.reporting.changes import Action, changes_text, tank_changes
from relief_tours.core.reporting.headline import first_line
from relief_tours.core.reporting.unsupplied import Reason, unsupplied, unsupplied_text
from support.areas import town, town_result
from support.fronts import day_after, short_of_water


def line(result):
    return first_line(result, result.plans[0]).replace("\u00a0", ",")


def lacking(result):
    found = unsupplied(result, result.plans[0])
    return {reason: people.round(6).tolist() for reason, people in found.items() if people.any()}


def test_the_first_line():
    assert line(short_of_water()) == (
        "2 trucks bring 7.5 litres a day to 700 of 1,500 people; 625 can count on it if roads "
        "fail. All, at 15 litres, would take 5 trucks. Trucks are the limit."
    )


def test_it_never_says_all_of_fewer():
    said = line(short_of_water(full_supply=FullSupply(1200, 18_000, 4)))
    assert "The 1,200 whom tanks can serve, at 15 litres, would take 4 trucks." in said


def test_more_trucks_are_no_cure_for_too_little_water():
    assert line(short_of_water(yields=(5250,))).endswith(
        "would take 5 trucks and 22,500 litres a day; the sources give 5,250. Water is the limit."
    )


def test_a_plan_that_does_not_fit_says_so_before_its_figures():
    result = short_of_water()
    plan = replace(result.plans[0], shortfalls=("Needs 3 trucks, you have 2.",))
    assert first_line(result, plan).startswith("This plan does not fit your settings. 2 trucks")


def test_no_ration_is_promised_to_nobody_and_no_supply_takes_no_trucks():
    said = line(short_of_water(supplied=(0, 0), full_supply=FullSupply(1500, 22_500, 0)))
    assert said == "This plan supplies none of the 1,500 people. Trucks are the limit."


def test_trucks_are_never_the_limit_where_there_are_as_many_as_needed():
    said = line(short_of_water(settings=Settings.recommended(trucks=0)))
    assert said.endswith("Driving time or truck load is the limit.")


def test_without_hazard_nobody_is_said_to_count_on_it():
    said = line(short_of_water(has_hazard=False))
    assert "of 1,500 people; road risk is unknown." in said and "count on" not in said


def test_those_who_walk_far_to_a_source_are_not_said_to_be_brought_water():
    result = short_of_water(15, settings=Settings(walk_limit_min=30), full_supply=None)
    plan = replace(result.plans[0], at_sources=(SourceUse(0, 700, 50),))
    assert line(replace(result, plans=(plan,))).startswith(
        "2 trucks bring 15 litres a day to 700 of 1,500 people; 700 more fetch it at a source; "
        "750 have it within a walk of 30 min; 675 of those can count on it if roads fail."
    )


def test_each_village_has_its_people_without_water_and_why():
    result = short_of_water()
    assert lacking(result) == {
        Reason.UNREACHABLE: [0, 0, 0, 0, 0, 100],
        Reason.TOO_FAR: [0, 0, 100, 0, 200, 0],
        Reason.SITE_FULL: [60, 40, 0, 0, 0, 0],
        Reason.TRUCKS: [0, 0, 0, 300, 0, 0],
    }
    assert unsupplied_text(result, result.plans[0]) == (
        "Without water: 300 too far from a water point; 300 for lack of trucks; 100 cut off; "
        "100 at a full water point."
    )


def test_those_within_the_limit_come_first():
    settings = Settings.recommended(trucks=2, supply_beyond_limit=True)
    found = lacking(short_of_water(supplied=(400, 650), settings=settings))
    assert found[Reason.SITE_FULL] == [60, 40, 100, 0, 0, 0]
    assert found[Reason.TRUCKS] == [0, 0, 0, 0, 150, 0]


def test_a_skipped_remainder_is_not_blamed_on_the_roads():
    result = short_of_water(15, (400, 600))
    plan = result.plans[0]
    tanks = tuple(replace(t, litres=0.97 * t.litres, reliability=0.97) for t in plan.tanks)
    assert unmet_litres(result, replace(plan, tanks=tanks))[Bottleneck.ROAD_RISK] < 1e-6


@pytest.mark.parametrize("changes", [{}, {"truck_litres": 500}, {"max_people": 300}])
def test_the_searchs_own_plans_are_accounted_for(changes):
    settings = Settings.recommended(trucks=1, walk_limit_min=15, iterations=2, **changes)
    result = plan_deliveries(town(), settings)
    for plan in result.plans:
        without = sum(people.sum() for people in unsupplied(result, plan).values())
        assert without + plan.people_supplied == pytest.approx(result.people_in_need)
    fullest = max(result.plans, key=lambda plan: plan.people_supplied)
    assert (Bottleneck.TRUCKS in bottlenecks(result, fullest)) == ("truck_litres" in changes)


@pytest.mark.parametrize(
    ("yields", "fleet", "binds"),
    [
        ((9000,), (), Bottleneck.TRUCKS),
        ((5300,), (), Bottleneck.WATER),
        ((5250, math.inf), (), Bottleneck.TRUCKS),  # another truck could load at the second
        ((5250, math.inf), (VehicleType(5000, 2, source=1),), Bottleneck.WATER),
        ((5250, math.inf), (VehicleType(5000, 3),), Bottleneck.WATER),  # a truck stands idle
    ],
)
def test_trucks_or_water(yields, fleet, binds):
    result = short_of_water(yields=yields, fleet=fleet)
    assert bottlenecks(result, result.plans[0]) == [binds]


@pytest.mark.parametrize(
    ("supplied", "cap", "servable", "binds"),
    [
        ((100, 600), 100, 1000, Bottleneck.TANK_CAPACITY),
        ((500, 600), 500, 1100, Bottleneck.ROAD_REACH),
        ((500, 600), 500, 1400, Bottleneck.TANK_COUNT),
    ],
)
def test_with_trucks_to_spare_something_else_binds(supplied, cap, servable, binds):
    result = short_of_water(15, supplied, full_supply=FullSupply(servable, 15 * servable, 2))
    stops = tuple(
        replace(stop, max_people=cap) if stop.site == 1 else stop for stop in result.stops
    )
    assert bottlenecks(replace(result, stops=stops), result.plans[0]) == [binds]


def test_the_supplied_and_the_rest_are_all_in_need_and_the_bottlenecks_are_all_the_lack():
    rng = np.random.default_rng(3)
    results = [town_result()] + [
        short_of_water(rng.choice([7.5, 11.2]), rng.uniform(1, (400, 600))) for _ in range(20)
    ]
    for result in results:
        for plan in result.plans:
            without = sum(unsupplied(result, plan).values())
            assert (without <= result.villages.people + 1e-9).all()
            assert without.sum() + plan.people_supplied == pytest.approx(result.people_in_need)
    for result in (town_result(), short_of_water()):
        need_litres, plan = 15 * result.people_in_need, result.plans[0]
        unmet = sum(unmet_litres(result, plan).values())
        assert unmet == pytest.approx((1 - result.need_met(plan)) * need_litres)


def test_a_standing_tank_is_listed_by_its_place_and_not_by_its_number_again():
    result = day_after(short_of_water())
    result = replace(result, stops=(*result.stops[:-1], replace(result.stops[-1], name="Tank 4")))
    assert tank_changes(result, result.plans[0])[1].name.endswith("of Place 2")


def test_what_to_install_keep_and_remove():
    today = short_of_water()
    assert (tank_changes(today, today.plans[0]), changes_text(today, today.plans[0])) == ([], "")
    result = day_after(today)
    assert [(c.action, c.number, c.name) for c in tank_changes(result, result.plans[0])] == [
        (Action.INSTALL, 8, "Place 2"),
        (Action.REMOVE, 4, "Place 3"),
        (Action.CUT_OFF, 2, "Isla"),
        (Action.KEEP, 7, "Place 1"),
    ]
    assert changes_text(result, result.plans[0]).endswith("2, of which trucks cannot reach 1.")
