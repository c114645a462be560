import pytest

from relief_tours.core.values.field_names import Fields


def guess(role, **columns):
    return Fields(list(columns), columns.__getitem__).guess(f"{role}_field")


@pytest.mark.parametrize(
    ("names", "expected"),
    [
        ("OBJECTID POPULATION category", "POPULATION"),
        ("pop_density pop_male POP_TOTAL", "POP_TOTAL"),
        ("pop98 pop_2020 POP2010", "pop_2020"),
        ("pop_25 pop2020", "pop2020"),
        ("pop98 pop10", "pop10"),
        ("pop2010 Población", "Población"),
        ("OBJECTID values", "values"),
        ("values elevation", ""),
        ("id fid geonameid osm_id", ""),
        ("households pop_id popularity", ""),
    ],
)
def test_head_count(names, expected):
    assert guess("population", **{name: [3, 40] for name in names.split()}) == expected


def test_a_time_of_unknown_unit_is_never_minutes():
    assert guess("minutes", time=[1], travel_time=[60], cost=[1], min=[1]) == ""
    assert guess("minutes", time=[1], Minutes=[1]) == "Minutes"


def test_a_vague_name_is_a_class_only_with_classes_in_it():
    assert guess("class", TYPE=["residential", "primary", "odd", None]) == "TYPE"
    assert guess("class", TYPE=["paved", "gravel"]) == ""


def test_a_status_closes_roads_only_with_words_that_say_so():
    assert guess("closed", status=["open", "Blocked", None]) == "status"
    assert guess("closed", status=[1, 0]) == ""


def test_openstreetmaps_own_hazard_tag_is_no_hazard():
    assert guess("hazard", highway=[], hazard=["animal_crossing", None]) == ""
    assert guess("hazard", highway=[], hazard=[0.2, None]) == "hazard"
