import itertools
from dataclasses import replace

import pytest

from relief_tours.core.model.settings import Settings
from relief_tours.core.reporting.highlights import Highlight, highlights, suggested
from support.fronts import many_plans, plan_with, result_with


def by_need(*rows):
    """Each row has the share of people covered, the ration and the hours of driving."""
    plans = [
        plan_with(number, 0.5, pct, hours, litres_per_person=ration)
        for number, (pct, ration, hours) in enumerate(rows, 1)
    ]
    return result_with(plans, settings=Settings.recommended())


def test_people_come_first_then_water_then_driving_in_any_order_of_the_plans():
    result = by_need((90, 8, 30), (88, 9, 28), (87.5, 8.9, 25), (87, 15, 10), (88, 8.5, 20))
    # 4 is over 3% short of 1's people. Of the rest, only 3 is within 3% of 2's water.
    for plans in itertools.permutations(result.plans):
        found = highlights(replace(result, plans=plans))
        assert {highlight: plan.number for highlight, plan in found.items()} == {
            Highlight.SUGGESTED: 3,
            Highlight.MOST_PEOPLE: 1,
            Highlight.MOST_NEED_MET: 4,
            Highlight.LEAST_DRIVING: 4,
        }


def test_a_plan_that_fits_goes_before_a_better_one_that_does_not():
    result = by_need((90, 15, 5), (50, 15, 9))
    unfit = replace(result.plan(1), shortfalls=("Needs 9 trucks, you have 4.",))
    assert suggested(replace(result, plans=(unfit, result.plan(2)))).number == 2


@pytest.mark.parametrize(("hours", "number"), [(6.6, 3), (6.7, 2)])
def test_a_safer_road_is_not_bought_by_leaving_people_out(hours, number):
    plans = [plan_with(1, 0.25, 10, 1), plan_with(2, 0.25, 72, 5), plan_with(3, 0.38, 99, hours)]
    assert suggested(result_with(plans)).number == number


@pytest.mark.parametrize("seed", range(8))
def test_no_plan_has_a_tenth_more_people_for_less_than_a_third_more_driving(seed):
    result = many_plans(60, seed)
    chosen = suggested(result)
    assert not [
        plan
        for plan in result.plans
        if plan.people_expected >= 1.1 * chosen.people_expected
        and plan.drive_h < 4 / 3 * chosen.drive_h
    ]
