import itertools
import re
from dataclasses import replace

import numpy as np
import pytest

from relief_tours.core.model.settings import RiskMeasure, Settings
from relief_tours.core.reporting.difference import (
    difference,
    plans_that_beat,
    verdict_on_tanks_in_use,
)
from relief_tours.core.util import text
from support.fronts import five_plans, plan_with, result_with, short_of_water


def plan(risk=0.62, within=1000, minutes=120, **changes):
    return plan_with(1, risk, 50, minutes / 60, people_within_limit=within, **changes)


def words(before, after, **changes):
    return difference(result_with([before], **changes), before, after)


def test_the_trade_reads_as_one_would_say_it():
    assert words(plan(), plan(risk=0.35, within=1300, minutes=160)) == (
        "300 more people have water within the walking limit. "
        "Can count on it: 1\u00a0170 instead of 900. "
        "40 min more driving avoids the road at 62% risk; the worst left is at 35%."
    )


@pytest.mark.parametrize("drive, risk, people", list(itertools.product((-1, 0, 1), repeat=3)))
def test_every_combination_of_signs(drive, risk, people):
    after = plan(risk=0.62 + 0.2 * risk, within=1000 + 300 * people, minutes=120 + 70 * drive)
    said = words(plan(), after)
    driving = {1: "1 h 10 min more", 0: "The same", -1: "1 h 10 min less"}[drive]
    assert f". {driving} driving" in said
    assert {
        -1: "avoids the road at 62% risk; the worst left is at 42%.",
        0: "still at 62% risk.",
        1: "the worst road is at 82% risk instead of 62%.",
    }[risk] in said
    count = {1: "300 more", 0: "As many", -1: "300 fewer"}[people]
    assert said.startswith(f"{count} people have water within the walking limit.")


def test_a_smaller_ration_for_more_people_is_said():
    few, many = short_of_water(12, (400, 100)), short_of_water(8, (400, 600))
    assert difference(few, few.plans[0], many.plans[0]).startswith(
        "500 more people have water within the walking limit. Can count on it: 850 instead of 475. "
        "Ration: 8 litres instead of 12 litres."
    )


def test_one_person_is_not_people():
    assert "One more person has" in words(plan(), plan(within=1001))
    assert "One person fewer has" in words(plan(), plan(within=999))
    assert "As many people" in words(plan(), plan(within=1000.3))


def test_walk_tanks_and_trucks_are_named_only_when_they_change():
    said = words(plan(), plan(walk_min=25, tanks=4, trucks=3))
    assert said.endswith(
        "Mean walk: 25 min instead of 10 min. Tanks: 4 instead of 2. Trucks: 3 instead of 1."
    )
    assert "instead" not in words(plan(), plan(minutes=10))


@pytest.mark.parametrize(
    "before, after, expected",
    [
        (0.621, 0.618, "at 62.1% risk; the worst left is at 61.8%"),
        (0.6212, 0.6208, "at 62.12% risk; the worst left is at 62.08%"),
        (0.62, 0.62 + 1e-9, "still at 62% risk"),
        (0.0004, 0.00001, "still at <0.1% risk"),
    ],
)
def test_close_hazards_are_told_apart_and_never_rounded_to_nothing(before, after, expected):
    assert expected in words(plan(risk=before), plan(risk=after))


@pytest.mark.parametrize(
    "minutes, expected",
    [(90, "30 min less driving."), (120, "The same driving."), (150, "30 min more driving.")],
)
def test_no_risk_is_claimed_without_hazard_data(minutes, expected):
    said = words(plan(risk=0), plan(risk=0, minutes=minutes), has_hazard=False)
    assert said == f"As many people have water within the walking limit. {expected}"


def test_another_measure_is_never_worded_as_a_chance():
    before, after = plan(risk=0.9, worst_hazard=0.3), plan(risk=0.4, worst_hazard=0.5)
    said = words(before, after, settings=Settings(risk_measure=RiskMeasure.UNREACHABILITY))
    assert "the worst road is at 50% risk instead of 30%" in said
    assert "Unreachability: 0.40 instead of 0.90." in said


def test_every_word_goes_through_translation(monkeypatch):
    monkeypatch.setattr(text, "_translate", lambda s: " ".join(re.findall(r"\{\w+\}", s)))
    said = words(plan(), plan(risk=0.3, within=1200, minutes=150, tanks=3))
    assert set(re.findall("[a-z]+", said.lower())) == {"min"}


def test_beating_equals_its_definition_on_random_fronts():
    rng = np.random.default_rng(4)
    plans = [plan_with(n + 1, *rng.integers(1, 4, 3) * (0.1, 20, 1)) for n in range(60)]
    result = result_with(plans)
    for rival in plans[:15]:
        expected = [
            p
            for p in plans
            if p.objectives != rival.objectives
            and all(ours <= theirs for ours, theirs in zip(p.objectives, rival.objectives))
        ]
        assert plans_that_beat(result, rival) == expected


def test_a_rounding_error_or_a_plan_that_does_not_fit_beats_nothing():
    result = five_plans()
    twin = replace(result.plan(2), drive_h=result.plan(2).drive_h + 1e-12)
    assert plans_that_beat(result, twin) == []
    unfit = result_with([plan_with(1, 0.1, 90, 1, shortfalls=("Needs 7 trucks.",))])
    assert plans_that_beat(unfit, twin) == []
    assert plans_that_beat(unfit, replace(twin, shortfalls=("Needs 9 trucks.",))) == [unfit.plan(1)]


def test_the_verdict_names_the_plans():
    plans = list(five_plans().plans)
    assert verdict_on_tanks_in_use([]).startswith("No plan here beats")
    assert verdict_on_tanks_in_use(plans[1:2]) == "Plan 2 beats the tanks in use."
    assert verdict_on_tanks_in_use(plans) == "Plans 1, 2, 3, 4 and 1 more beat the tanks in use."
