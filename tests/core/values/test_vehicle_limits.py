import json
from math import inf, nan

import pytest

from relief_tours.core.values.overture import read_restrictions
from relief_tours.core.values.vehicle_limits import (
    Dimension,
    limited_by,
    read_limit,
    weight_in_text,
)

WEIGHT, HEIGHT, WIDTH = Dimension


def test_weights():
    expected = {2: 2, "7,5": 7.5, "3.5 t": 3.5, "3,500 kg": 3.5, "3.500 kg": 3.5, 3500: 3.5}
    expected |= {"10 st": 9.0718474, "10000 lbs": 4.5359237, "12;7.5": 7.5, "<10 MT": 10}
    expected |= {"4.0E+01": 40, "７.５": 7.5}
    expected |= dict.fromkeys((None, 0, -1, 9999, "none", "unsigned"), inf)
    assert {value: read_limit(value, WEIGHT) for value in expected} == pytest.approx(expected)
    assert read_limit(800, WEIGHT, "max_weight_kg") == pytest.approx(0.8)
    assert [read_limit(value, WEIGHT) for value in ("light", "3 m")] == [None, None]


def test_lengths():
    expected = {"3.2": 3.2, "3,2m": 3.2, "320 cm": 3.2, 320: 3.2, "10 ft": 3.048, "10'": 3.048}
    expected |= {"12'6\"": 3.81, "12′ 6″": 3.81, "12 ft 6 in": 3.81, "default": inf}
    assert {value: read_limit(value, HEIGHT) for value in expected} == pytest.approx(expected)
    assert read_limit(10, HEIGHT, "clearance_ft") == pytest.approx(3.048)


@pytest.mark.parametrize(
    ("dimension", "names"),
    [
        (WEIGHT, "maxweight maxweight:hgv maxweightrating MAX_WEIGHT weight_lim peso_máximo "
         "poids_max load_limit_t max_tons bridge_capacity capacity_tons"),
        (HEIGHT, "maxheight maxheight:physical altura_max hauteur_max clearance height_lim"),
        (WIDTH, "maxwidth max_width_m ancho_max largura_maxima"),
        (None, "capacity max weight width height maxspeed "
         "maxweight:conditional maxweight:signed maxweight:bus"),
    ],
)  # fmt: skip
def test_names_of_limits(dimension, names):
    assert [name for name in names.split() if limited_by(name) is not dimension] == []


def denied(**when):
    return {"access_type": "denied", "when": when or None}


def allowed(**when):
    return {"access_type": "allowed", "when": when}


def over(dimension, value, unit, comparison="greater_than"):
    return [{"dimension": dimension, "comparison": comparison, "value": value, "unit": unit}]


@pytest.mark.parametrize("written", [json.dumps, repr])
@pytest.mark.parametrize(
    ("rules", "expected"),
    [
        ([denied()], (1, 1, nan, nan, nan)),
        ([denied(mode=["hgv"]), allowed(mode=["foot"])], (1, 1, nan, nan, nan)),
        ([denied(mode=["bicycle"]), denied(during="Su")], (0, 0, nan, nan, nan)),
        ([denied(), allowed(using=["at_destination"])], (0, 0, nan, nan, nan)),
        ([denied(heading="backward"), allowed(mode=["hgv"])], (0, 1, nan, nan, nan)),
        ([denied(vehicle=over("weight", 3500, "kg"))], (0, 0, 3.5, nan, nan)),
        ([denied(vehicle=over("height", 10, "ft"))], (0, 0, nan, 3.048, nan)),
        ([denied(), allowed(vehicle=over("width", 2, "m", "less_than"))], (0, 0, nan, nan, 2)),
    ],
)
def test_overtures_rules(written, rules, expected):
    no_forward, no_backward, limits = read_restrictions(written(rules))
    assert (int(no_forward), int(no_backward), *limits) == pytest.approx(expected, nan_ok=True)


def test_rules_as_numpy_prints_them_and_cut_short():
    printed = "[{'access_type': 'denied', 'when': {'mode': array(['hgv'], dtype=object)}}]"
    assert read_restrictions(printed).no_forward
    assert read_restrictions(printed[:40]) is None


def test_a_limit_for_each_axle_is_taken_for_three():
    assert limited_by("maxaxleload") is WEIGHT and read_limit("2", WEIGHT, "maxaxleload") == 6


def test_a_weight_is_found_in_a_remark():
    expected = {"Passable under 3.5 t": 3.5, "Light trucks (<10MT)": 10, "no @ (weight>7.5)": 7.5}
    expected |= {"Puente limitado a 5 toneladas": 5, "Weight limit: 3500 kg": 3.5}
    expected |= dict.fromkeys(("40 t of debris", "under 2 m of water", "no @ (Su)", None))
    assert {value: weight_in_text(value) for value in expected} == pytest.approx(expected)
