import pytest

from relief_tours.core import (
    Area,
    InputError,
    Roads,
    Settings,
    Sites,
    VehicleType,
    Villages,
    WaterSource,
    plan_deliveries,
)
from relief_tours.core.planning.amounts import check_amounts

ROAD = [[(30, 1), (30.1, 1)]]
PLACES = [(30.1, 1), (30.05, 1)]


def area(people=(600, 400), roads=ROAD, depot=(30, 1), **more):
    return Area(roads, Villages(PLACES, people, names=["Alpha", "Beta"]), depot, **more)


def warned(given, **settings):
    notes = check_amounts(given, given.villages, Settings(**settings))
    return " ".join(note.text for note in notes).replace("\u00a0", " ")


def clinic(litres):
    return Sites(PLACES, names=["Clinic", "School"], fixed_litres=[litres, 0])


@pytest.mark.parametrize(
    ("given", "settings", "cause"),
    [
        (area((600, 258841234567)), {}, r"Beta \(258841234567\)"),
        (area((600, None)), {}, r"Beta \(nan\)"),
        (area((-3, 5)), {}, r"Alpha \(-3\)"),
        (area((600, 25_000_000)), {}, r"37.501 truck loads.*Beta"),
        (area(), {"total_people": 1e8}, "truck loads"),
        (area(), {"truck_litres": 10}, '"Truck load" is 10 litres'),
        (area(fleet=[VehicleType(4, 10_000)]), {}, "a truck of 4 litres"),
        (area(candidates=clinic(8e8)), {"trucks": 2, "least_litres": 5}, "Clinic"),
    ],
)
def test_what_cannot_be_meant_is_refused_by_name(given, settings, cause):
    with pytest.raises(InputError, match=cause):
        plan_deliveries(given, Settings(**settings))


@pytest.mark.parametrize(
    ("given", "settings", "doubt"),
    [
        (area((600, 5551234)), {}, "than any other: Beta (5551234)"),
        (area((2e6, 1e6)), {}, "4 500 truck loads"),
        (area(), {"total_people": 25}, "of 25. Check that both"),
        (area((2, 3)), {"truck_litres": 50}, '"Truck load" is 50 litres'),
        (area(fleet=[(10_000, 2), (8, 1)]), {}, "a truck of 8 litres"),
        (area(), {"truck_litres": 1e6}, "more than a road tanker"),
        (area(), {"trucks": 10_000}, "10 000 trucks"),
        (area(), {"litres_per_person": 450}, "450 litres"),
        (area(), {"tank_litres": 10}, '"Bladder size" is 10'),
        (area(depot=WaterSource((30, 1), 120, "Well")), {}, "Well (120)"),
        (area(candidates=clinic(5)), {}, "Clinic (5)"),
        (area(roads=Roads(ROAD, speed_kmh=0)), {}, "at 25 km/h"),
        (area(roads=Roads(ROAD, minutes=-1)), {}, "impossible minutes: 1"),
    ],
)
def test_what_is_unlikely_draws_a_warning(given, settings, doubt):
    assert doubt in warned(given, **settings)


def test_ordinary_amounts_draw_none():
    assert not warned(area(candidates=clinic(4000), depot=WaterSource((30, 1), 80_000)))
    assert not warned(area(roads=Roads(ROAD, speed_kmh=0, minutes=9)))
    assert not warned(area((2e7, 1e7)), trucks=6, least_litres=7.5)


def test_the_warnings_reach_the_result():
    result = plan_deliveries(area(), Settings(tank_litres=10))
    assert any(note.warning and "Bladder size" in note.text for note in result.notes)
