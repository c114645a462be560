import json
from math import inf, nan

import pytest

from relief_tours.core.values.overture import read_restrictions
from relief_tours.core.values.road_names import looks_garbled, road_name
from relief_tours.core.values.vehicle_limits import Dimension, limited_by, read_limit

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
         "poids_max load_limit_t max_tons"),
        (HEIGHT, "maxheight maxheight:physical altura_max hauteur_max clearance height_lim"),
        (WIDTH, "maxwidth max_width_m ancho_max largura_maxima"),
        (None, "weight width height maxspeed maxweight:conditional maxweight:signed maxweight:bus"),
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


def test_names_in_another_code_page_are_mended_or_noticed():
    for name in ("Río Chico", "Straße", "улица Мира"):
        assert road_name(name.encode().decode("latin-1")) == road_name(name) == name
        assert not looks_garbled(name)
    for name, code_page in (("улица Мира", "cp1251"), ("شارع النيل", "cp1256")):
        assert looks_garbled(road_name(name.encode(code_page).decode("latin-1")))
        assert looks_garbled(road_name(name.encode(code_page).decode("utf-8", "replace")))
    assert not any(map(looks_garbled, ("Rua da Conceição", "SÃO JOÃO", "Château-d'Œx")))
