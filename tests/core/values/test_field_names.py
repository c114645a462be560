import pytest

from relief_tours.core.values.field_names import Fields
from relief_tours.core.values.head_count_field import doubt_about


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
        ("pop_2020 pop_15_19 pop_20_24", "pop_2020"),
        ("pop_15_19 pop_20_24", ""),
        ("pop2015 pop1519 pop2024", "pop2015"),
        ("pop_0 pop_5 pop_10 pop_15 pop_20", ""),
        ("pop_15 pop_65", ""),
        ("pop_under5 pop_all", "pop_all"),
        ("famílias Moradores", "Moradores"),
        ("pointid grid_code", "grid_code"),
        ("pop_65 Total", "Total"),
        ("pop_2020 pop_2070", "pop_2020"),
        ("pop_2070 pop_2080", "pop_2070"),
        ("F_TL M_TL T_TL T_00_04", "T_TL"),
        ("people_affected population", "population"),
        ("households idp_individuals", "idp_individuals"),
        ("X Y Z", "Z"),
        ("X Y Z families", ""),
    ],
)
def test_head_count(names, expected):
    assert guess("population", **{name: [3, 40] for name in names.split()}) == expected


def test_counts_that_disagree_are_asked_about():
    assert guess("population", people=[5, 9], individuals=[50, 90]) == ""
    assert guess("population", people=[5, 9], Total=[50, 90]) == ""
    assert guess("population", people=[5, 9], total_population=[50, 90]) == "total_population"
    assert guess("population", population=[None, ""], people=[5, 9]) == "people"


@pytest.mark.parametrize(
    ("field", "doubt"),
    [
        ("Z", "does not say"),
        ("No. of HH", "households"),
        ("pop_density", "density"),
        ("pop_20_24", "one age or sex"),
        ("Population ('000)", "thousands"),
        ("Women", "one age or sex"),
        ("pop_2070", "projection"),
    ],
)
def test_a_chosen_field_that_may_not_count_everyone(field, doubt):
    assert doubt in doubt_about(field)
    assert not doubt_about("Population (2020)")


def test_a_time_of_unknown_unit_is_never_minutes():
    assert guess("minutes", time=[1], travel_time=[60], cost=[1], min=[1]) == ""
    assert guess("minutes", time=[1], Minutes=[1]) == "Minutes"


def test_a_vague_name_is_a_class_only_with_classes_in_it():
    assert guess("class", TYPE=["residential", "primary", "odd", None]) == "TYPE"
    assert guess("class", TYPE=["paved", "gravel"]) == ""
    assert guess("class", TYPE=["paved", "gravel", "Footpath"]) == "TYPE"


def test_a_status_closes_roads_only_with_words_that_say_so():
    assert guess("closed", status=["open", "Blocked", None]) == "status"
    assert guess("closed", status=[1, 0]) == ""


def test_openstreetmaps_own_hazard_tag_is_no_hazard():
    assert guess("hazard", highway=[], hazard=["animal_crossing", None]) == ""
    assert guess("hazard", highway=[], hazard=[0.2, None]) == "hazard"
