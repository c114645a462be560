"""The Python API reads a script's values as they are meant, or refuses them."""

import math

import numpy as np
import pytest
from shapely.geometry import LineString, MultiLineString, MultiPoint, Point, box

from relief_tours.core import Area, InputError, Roads, Sites, VehicleType, Villages, WaterSource

A, B, C = [0, 0], [0.1, 0], [0.1, 0.1]
LINES = [[A, B]] * 4
VILLAGES = Villages([B], 600)


def test_words_and_blanks_are_read_as_in_a_layer():
    roads = Roads(
        LINES,
        closed=["no", math.nan, None, " Yes"],
        drivable=["no", math.nan, "0", True],
        bridge=["no", "viaduct", "", 1],
        direction=["yes", "-1", None, "no"],
        speed_kmh=["30", None, "", 12.5],
        hazard=np.ma.array([0.1, 9, 0, 1], mask=[0, 1, 0, 0]),
        names=["None", None, math.nan, 7],
        ids=["4", 5.0, 6, 7],
    )
    assert roads.closed.tolist() == [False, False, False, True]
    assert roads.drivable.tolist() == [False, True, False, True]
    assert roads.bridge.tolist() == [False, True, False, True]
    assert roads.direction.tolist() == [1, -1, 0, 0]
    np.testing.assert_equal(roads.speed_kmh, [30, math.nan, math.nan, 12.5])
    np.testing.assert_equal(roads.hazard, [0.1, math.nan, 0, 1])
    assert roads.names.tolist() == ["None", "", "", "7"]
    assert roads.ids.tolist() == [4, 5, 6, 7]
    assert not Roads(LINES, closed="no").closed.any()
    assert not Roads(LINES, closed=np.full(4, np.nan)).closed.any()


@pytest.mark.parametrize(
    "places",
    [
        [(0.1, 0, 900), (0.1, 0.1, 950)],
        np.array([(0.1, 0, 900), (0.1, 0.1, 950)]),
        [Point(0.1, 0, 900), C],
        MultiPoint([B, C]),
        [box(0, -0.1, 0.2, 0.1), MultiPoint([C])],
        zip([0.1, 0.1], [0, 0.1]),
    ],
)
def test_places_in_any_form_keep_their_number(places):
    assert Villages(places, [1, 2]).lonlat.tolist() == [B, C]


def test_the_parts_of_a_line_share_its_values_and_its_id():
    lines = [
        MultiLineString([[A, B], [B, C]]),
        LineString([(0, 0, 5), (0.1, 0.1, 5)]),
        [C, Point(A)],
    ]
    roads = Roads(lines, hazard=[0.1, 0.2, 0.3])
    assert [roads.lines[row].tolist() for row in range(4)] == [[A, B], [B, C], [A, C], [C, A]]
    assert (roads.hazard.tolist(), roads.ids.tolist()) == ([0.1, 0.1, 0.2, 0.3], [0, 0, 1, 2])


def test_an_area_takes_plain_lists():
    area = Area(
        LINES,
        VILLAGES,
        [Point(0, 0, 3), WaterSource(C, None, "Well")],
        candidates=[B, C],
        required_sites=[np.int64(1)],
        closures=[B, [A, C], box(0, 0, 1, 1)],
        fleet=[(10_000, 2), VehicleType("5000", 1.0, source="Well")],
    )
    assert area.sources == (WaterSource((0, 0), id=1), WaterSource((0.1, 0.1), name="Well", id=2))
    assert (len(area.roads), len(area.candidates), area.required_sites) == (4, 2, {1})
    assert [shape.geom_type for shape in area.closures] == ["Point", "LineString", "Polygon"]
    assert area.fleet == (VehicleType(10_000, 2), VehicleType(5000, 1, source=2))
    assert Area(LINES, VILLAGES, [0, 0, 900]).depot == (0, 0)


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: Roads(LINES, closed=[0, 0, "maybe", 0]), r"closed\[2\] is 'maybe'"),
        (lambda: Roads(LINES, closed=0.3), "True or False"),
        (lambda: Roads(LINES, direction="T"), "Direction"),
        (lambda: Roads(LINES, direction=2), "Direction"),
        (lambda: Roads(LINES, speed_kmh="30 mph"), "speed_kmh.*'30 mph'"),
        (lambda: Roads(LINES, hazard=[0.1, 0.2]), "each of the 4 rows"),
        (lambda: Roads(LINES, max_weight_t=-1), "0 or more"),
        (lambda: Roads(LINES, ids=[1, 2, 3, 4.5]), "whole number"),
        (lambda: Roads([A, B]), "is one place"),
        (lambda: Roads([box(0, 0, 1, 1)]), "is a Polygon"),
        (lambda: Roads("roads.gpkg"), "shapely geometries"),
        (lambda: Villages([B], "1.200"), "people is '1.200'"),
        (lambda: Villages([B], "1,200"), "people is '1,200'"),
        (lambda: Villages(np.zeros((2, 6)), 1), "pairs"),
        (lambda: Villages([LineString([A, B])], 1), "points or polygons"),
        (lambda: Sites([B], fixed_litres=-5), "fixed_litres is -5"),
        (lambda: Sites([B], max_people="many"), "max_people is 'many'"),
        (lambda: WaterSource((0, math.nan)), "one longitude and latitude"),
        (lambda: WaterSource(A, -1), "yield_litres is -1"),
        (lambda: VehicleType(0, 1), "above 0"),
        (lambda: VehicleType(5000, 1.5), "whole number"),
        (lambda: VehicleType(5000, -1), "0 or more"),
        (lambda: Area(LINES, [B], A), "Villages"),
        (lambda: Area(LINES, VILLAGES, None), "depot is None"),
        (lambda: Area(LINES, VILLAGES, A, required_sites={"Alpha"}), "required_sites"),
        (lambda: Area(LINES, VILLAGES, A, fleet=[(5000, 0)]), "no truck"),
        (lambda: Area(LINES, VILLAGES, A, fleet=[5000]), "VehicleType"),
        (lambda: Area(LINES, VILLAGES, A, fleet=[VehicleType(5000, 1, source=7)]), "source is 7"),
    ],
)
def test_what_cannot_be_read_is_refused_by_name(make, cause):
    with pytest.raises(InputError, match=cause):
        make()
