import math
from dataclasses import replace

import pytest

from relief_tours.core.model.result import Ending
from relief_tours.core.model.settings import SPECS, RiskMeasure, Settings
from relief_tours.core.reporting import figures
from support.fronts import short_of_water
from support.saved_results import fork


def test_a_plan_in_words_with_every_share_of_all_in_need():
    result = short_of_water()
    texts = {key: each.text(result.plans[0]) for key, each in figures.key_figures(result).items()}
    del texts["driving"], texts["worst_hazard"]
    assert texts == {
        "supplied": "700",
        "expected": "625",
        "unsupplied": "800",
        "ration": "7.5 litres",
        "risk": "79%",  # 625 of 1,500 people, at half their litres
        "within_limit": "47%",
        "beyond_limit": "300",
        "mean_walk": "13 min",  # 240 walk 5 minutes, 160 walk 30 and 300 walk 10
        "longest_walk": "30 min",
        "at_depot": "0%",
        "tanks": "2",
        "trucks": "2",
        "litres": "5\u00a0250 litres",
    }


def test_driving_in_words():
    # Truck 1 drives 4 + 2 out and 3 + 2 + 4 back, truck 2 drives 4 + 2 each way.
    shown, plan = figures.key_figures(fork()), fork().plans[0]
    assert (shown["driving"].text(plan), shown["risk"].text(plan)) == ("27 min", "60%")


def test_without_hazard_the_need_not_met_is_still_known():
    result = short_of_water(has_hazard=False)
    shown = figures.key_figures(result)
    assert [key for key, figure in shown.items() if not figure.known] == [
        "expected",
        "worst_hazard",
    ]
    assert shown["risk"].label == "Need not met, if no road fails"


def test_the_longest_walk_is_of_a_place_where_people_live():
    result = fork()
    result.villages.people[2] = 0
    assert figures.key_figures(result)["longest_walk"].value(result.plans[0]) == 30


@pytest.mark.parametrize(
    ("measure", "risk", "text"),
    [
        (RiskMeasure.ALTERNATIVE_PATHS, 0.25, "0.25"),
        (RiskMeasure.UNREACHABILITY, 0.5, "0.50"),
        (RiskMeasure.THRESHOLD, 3, "3"),
    ],
)
def test_a_risk_that_is_no_chance_is_not_worded_as_one(measure, risk, text):
    result = replace(fork(), settings=Settings(risk_measure=measure))
    plan, shown = replace(result.plans[0], risk=risk), figures.key_figures(result)
    assert shown["risk"].text(plan) == text
    assert "Chance" not in shown["risk"].label
    assert shown["worst_hazard"].text(plan) == "60%"


def test_without_hazard_risk_is_unknown_and_not_zero():
    result = replace(fork(), has_hazard=False)
    risk = figures.key_figures(result)["risk"]
    assert (risk.known, risk.text(result.plans[0])) == (False, "unknown")
    assert math.isnan(risk.value(result.plans[0]))


@pytest.mark.parametrize(
    ("share", "text"),
    [
        (0, "0%"),
        (0.0004, "<0.1%"),
        (0.004, "0.4%"),
        (0.07, "7%"),
        (0.618, "62%"),
        (0.996, "99.6%"),
        (0.9996, ">99.9%"),
        (1 - 1e-15, "100%"),
    ],
)
def test_only_all_and_nothing_read_as_such(share, text):
    assert figures.percent(share) == text


def test_only_a_proved_front_claims_to_be_complete():
    texts = {ending: figures.ending_text(replace(fork(), ending=ending)) for ending in Ending}
    assert [e for e, text in texts.items() if "No plan is better" in text] == [Ending.PROVED]


def test_a_proof_says_among_which_plans():
    def text(**settings):
        proved = replace(fork(), ending=Ending.PROVED, settings=Settings(**settings))
        return figures.ending_text(proved)

    assert "full loads straight out and back" in text() and "hazard" not in text()
    assert "each truck makes one tour" in text(refill=False)
    assert "fastest for its highest hazard" in text(risk_measure=RiskMeasure.THRESHOLD)


def test_names():
    result = fork()
    assert [figures.plan_title(result.plan(n)) for n in (2, 0)] == ["Plan 2", "Tanks in use"]
    assert "Closest for people" in figures.highlight_labels(result)[1]
    assert figures.number_runs({9, 1, 2, 3, 5, 6}) == "1–3, 5, 6, 9"


def test_settings_in_words():
    texts = {name: figures.setting_text(Settings(), name) for name in SPECS}
    assert texts["truck_litres"] == "10\u00a0000 litres"
    assert texts["trucks"] == "as many as needed"
    assert (texts["refill"], texts["need_pct"], texts["gamma"]) == ("yes", "100%", "0.5")
    assert texts["risk_measure"] == "Worst road driven"
    assert figures.setting_text(Settings(litres_per_person=1), "litres_per_person") == "1 litre"
