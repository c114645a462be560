import math
from dataclasses import replace

import pytest

from relief_tours.core.model.result import Ending
from relief_tours.core.model.settings import SPECS, RiskMeasure, Settings
from relief_tours.core.reporting import figures
from support.saved_results import ODD_NAMES, fork


def test_a_plan_in_words():
    result = fork()
    texts = {key: each.text(result.plans[0]) for key, each in figures.key_figures(result).items()}
    # Truck 1 drives 4 + 2 out and 3 + 2 + 4 back, truck 2 drives 4 + 2 each way; 450 of 650.
    assert texts == {
        "risk": "60%",
        "within_limit": "69%",
        "beyond_limit": "200",
        "mean_walk": "0.0 min",
        "longest_walk": "1 h",
        "at_depot": "7.7%",
        "driving": "27 min",
        "tanks": "3",
        "trucks": "3",
        "litres": "600 litres",
    }


@pytest.mark.parametrize(
    ("unreached", "heading"),
    [(0, "People within a walk of 1 h (%)"), (350, "Of the 65% reached, within a walk of 1 h (%)")],
)
def test_a_share_says_when_it_is_not_of_everyone(unreached, heading):
    result = fork()
    result.villages.people[-1] = unreached
    assert figures.key_figures(result)["within_limit"].heading == heading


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
    assert [e for e, text in texts.items() if "no better plan" in text] == [Ending.PROVED]


def test_names():
    result = fork()
    assert [figures.plan_title(result.plan(n)) for n in (2, 0)] == ["Plan 2", "Tanks in use"]
    assert [figures.stop_name(result, stop) for stop in (0, 1)] == ["Depot", ODD_NAMES[0]]
    assert figures.highlight_labels(result)[1].endswith("Closest for people")
    assert figures.number_runs({9, 1, 2, 3, 5, 6}) == "1–3, 5, 6, 9"


def test_settings_in_words():
    texts = {name: figures.setting_text(Settings(), name) for name in SPECS}
    assert texts["truck_litres"] == "10\u00a0000 litres"
    assert texts["trucks"] == "as many as needed"
    assert (texts["refill"], texts["need_pct"], texts["gamma"]) == ("yes", "100%", "0.5")
    assert texts["risk_measure"] == "Worst road driven"
    assert figures.setting_text(Settings(litres_per_person=1), "litres_per_person") == "1 litre"
