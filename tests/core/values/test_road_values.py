import pytest

from relief_tours.core.util.errors import InputError
from relief_tours.core.values import cells, flags
from relief_tours.core.values.column import FieldValues
from relief_tours.core.values.conventions import OnewayLetters
from relief_tours.core.values.oneway import read_directions
from relief_tours.core.values.road_classes import class_speed, is_no_road, speed_table
from relief_tours.core.values.speeds import speed_kmh
from relief_tours.core.values.tags import tag


def test_speeds():
    expected = {50: 50, "30 mph": 48.28032, "30,5": 30.5, "50;70": 50, "['30', '50']": 30}
    expected |= {"40km/h": 40, "['20 mph', 'nan']": 32.18688, "RO:urban;45": 45}
    expected |= {"30-40": 30, "<30": 30, "30 kms/h": 30, "30 kph": 30, 12.5: 12.5}
    assert {value: speed_kmh(value) for value in expected} == pytest.approx(expected)
    for value in (
        None,
        0,
        -1,
        "-1",
        -1.5,
        "nan",
        float("nan"),
        "RO:urban",
        "none",
        "mph",
        "5 knots",
    ):
        assert speed_kmh(value) is None
    assert speed_kmh(10, "SPEED_MPH") == pytest.approx(16.09344)
    assert speed_kmh("10 km/h", "SPEED_MPH") == 10


def directions(values, letters=OnewayLetters.AUTOMATIC, from_geofabrik=False):
    found = read_directions(FieldValues("roads", "dir", values), letters, from_geofabrik)
    return [found[value] for value in values]


def test_one_way_codes():
    assert set(directions(["yes", "true", "True", True, "1", "FT", "[False, True]"])) == {1}
    assert set(directions([-1, "-1", "-1.0", "reverse", "TF"])) == {-1}
    assert set(directions(["no", "0", 0, "False", "both"])) == {0}
    assert set(directions([None, "nan", "reversible", 2, "yes;-1"])) == {None}
    assert (directions(["Y", "N"]), directions(["FT", "N"])) == ([1, 0], [1, None])


def test_t_is_backward_in_geofabriks_code_and_a_doubt_without_it():
    assert directions(["F", "T", "B"]) == [1, -1, 0]
    assert directions(["F", "T"], from_geofabrik=True) == [1, -1]
    with pytest.raises(InputError, match=r'"roads".*"dir".*"F", "T".*One-way letters'):
        directions(["F", "T"])
    assert directions(["F", "T"], OnewayLetters.FROM_TO) == [1, -1]
    assert directions(["F", "T"], OnewayLetters.TRUE_FALSE) == [0, 1]


def test_classes():
    table = speed_table({"Camino vecinal": 18, "trunk_link": 33, "construction": 5})
    expected = {"Primary": 50, "primary_link": 50, "trunk_link": 33, "track_grade3": 12}
    expected |= {"['tertiary', 'residential']": 20, "['steps', 'service']": 0, "Living Street": 10}
    expected |= {"camino vecinal": 18, "road": None, None: None}
    assert {value: class_speed(value, table) for value in expected} == expected
    values = ["proposed", "river", "construction", "['proposed', 'track']", "road", None]
    assert [value for value in values if is_no_road(value, table)] == ["proposed", "river"]


def test_closed_follows_the_question_that_the_field_asks():
    values = ["yes", "no", 1, 0, "Cerrado", "open", None, "partly"]
    closed = [True, False, True, False, True, False, False, None]
    for field in ("closed", "impassable", "not_passable"):
        assert [flags.is_closed(value, field) for value in values] == closed
    assert [flags.is_closed(value, "is_open") for value in values[:4]] == closed[3::-1]
    assert [flags.is_closed(value, "is_open") for value in values[4:]] == closed[4:]


def test_a_fields_name_is_understood_when_cut_short_run_together_or_denied():
    for field in ("is_passabl", "isOpen", "RoadOpen", "open2024", "transitabl", "not_closed"):
        assert flags.is_closed("no", field) and not flags.is_closed("yes", field)
    for field in ("impassabl", "IsBlocked", "no_access", "inaccessible", "flooded"):
        assert flags.yes_closes(field) is True
    assert flags.yes_closes("status") is None


def test_bridges():
    assert all(map(flags.is_structure, ["yes", "T", "viaduct", 1, "['yes', 'nan']"]))
    assert not any(map(flags.is_structure, ["no", "F", "nan", 0, None, ""]))


def test_tags():
    tags = (
        r'"note"=>"oneway","name"=>"The \"oneway\"=>\"no\" road","oneway:bus"=>"no","oneway"=>"-1"'
    )
    assert tag(tags, ["oneway"]) == "-1"
    assert tag(tags, ["ref", "name"]) == 'The "oneway"=>"no" road'
    assert tag('{"maxspeed": "40"}', ["maxspeed"]) == "40"
    assert tag(tags, ["bus"]) is None


def test_names_stay_as_typed_but_for_osmnx():
    for typed in ("Nan", "None", "[% 1+1 %]", "a;b", "=SUM(A1)"):
        assert cells.name(typed) == typed
    assert cells.name("nan") == ""
    assert cells.name("""['Rua A', "Rua d'Água"]""") == "Rua A / Rua d'Água"
