"""Road attributes, through real layers and files."""

from dataclasses import replace
from math import nan

import numpy as np
import pytest

from relief_tours.core.planning.limits import MAX_ROADS
from relief_tours.core.util.errors import InputError
from relief_tours.core.util.progress import Progress
from relief_tours.ui.layers.input_snapshot import InputSnapshot
from relief_tours.ui.layers.roads import read_roads
from support.layers import (
    EXACT,
    Town,
    assert_same_plans,
    layer,
    line,
    opened,
    osm_file,
    point,
    said,
    saved,
    warned,
)

pytestmark = pytest.mark.usefixtures("project")


def area_with(rows, **changes):
    town = Town()
    roads = [{"wkt": road["wkt"], **row} for road, row in zip(town.roads, rows)]
    return town.area(roads=roads, **changes)


def with_values(town, field, change):
    return [{**road, field: change(road[field])} for road in town.roads]


def test_a_speed_is_parsed_else_the_classs_else_the_default_with_one_warning():
    typed = [None, "0", "-1", "nan", "RO:urban", "30 mph", "30,5", "50;70", "['30', '50']"]
    rows = [{"maxspeed": speed, "highway": "tertiary"} for speed in typed]
    area = area_with([*rows, {"highway": "camino"}], class_speeds={"tertiary": 33})
    expected = [33] * 5 + [48.28032, 30.5, 50, 30, nan]
    assert area.roads.speed_kmh == pytest.approx(expected, nan_ok=True)
    (warning,) = warned(area).splitlines()
    assert 'own speed: 4; at their class\'s speed: 5; at the "Speed where unknown": 1' in warning
    assert '"RO:urban"' in warning and '"camino"' in warning


@pytest.mark.parametrize(
    ("field", "speed", "kind", "warns"),
    [
        ("maxspeed", None, "track", False),
        ("maxspeed", 0, "track", False),
        ("speed", 0, "track", True),
        ("maxspeed", "fast", "track", True),
        ("maxspeed", None, None, True),
    ],
)
def test_a_classs_speed_is_a_warning_only_in_place_of_an_unread_one(field, speed, kind, warns):
    area = area_with([{field: 50, "highway": "primary"}, {field: speed, "highway": kind}])
    assert "own speed: 1" in said(area) and bool(warned(area)) == warns


def test_speeds_are_defaulted_and_capped_in_the_plans():
    town = Town()
    settings = replace(EXACT, default_speed_kmh=15, truck_max_kmh=40)
    messy = with_values(town, "speed", {15: None, 25: "25,0", 40: "90 mph"}.get)
    assert_same_plans(town.result(settings, roads=messy), town.result(settings))


def test_minutes_are_for_the_whole_feature_and_odd_ones_go_by_speed():
    parts = "MultiLineString ((34.8 -19.8, 34.81 -19.8), (34.81 -19.8, 34.83 -19.8))"
    villages = [{"wkt": point((34.83, -19.8)), "population": 10}]
    result = Town().result(
        replace(EXACT, depot_serves=False),
        roads=[{"wkt": parts, "minutes": "7,5", "speed": 5}],
        population=villages,
        depot_point=(34.8, -19.8),
    )
    assert result.plans[0].drive_h == pytest.approx(15 / 60)
    area = area_with([{"minutes": value} for value in ("2", "-1", "slow", None, "0")])
    assert area.roads.minutes == pytest.approx([2, nan, nan, nan, 0], nan_ok=True)
    assert '"-1", "slow" (roads: 2)' in warned(area) and "no time" in warned(area)


@pytest.mark.parametrize(
    "codes", [("true", "reverse", None), (1, -1, 0), ("FT", "TF", "B"), ("F", "T", "B")]
)
def test_one_way_codes_give_the_same_plans(codes):
    town = Town()
    assert {road["oneway"] for road in town.roads} == {"yes", "-1", "no"}
    roads = with_values(town, "oneway", dict(zip(("yes", "-1", "no"), codes)).get)
    assert_same_plans(town.result(roads=roads), town.result())


def test_roundabouts_and_motorways_are_one_way_unless_marked_and_odd_values_are_listed():
    rows = [
        {"junction": "roundabout"},
        {"highway": "motorway"},
        {"highway": "motorway", "oneway": "no"},
        {"junction": "roundabout", "oneway": "-1"},
        {"oneway": "Sundays"},
    ]
    area = area_with(rows)
    assert area.roads.direction.tolist() == [1, 1, 0, -1, 0]
    assert '"oneway" has unknown one-way values' in warned(area) and '"Sundays"' in warned(area)
    assert not area_with(rows, oneway_field="").roads.direction.any()
    assert area_with([{"junction": "roundabout"}, {}]).roads.direction.tolist() == [1, 0]


def test_a_geofabrik_export():
    rows = [
        {"fclass": "primary", "oneway": "T", "maxspeed": 0, "bridge": "T", "tunnel": "F"},
        {"fclass": "track_grade2", "oneway": "F", "maxspeed": 30, "bridge": "F", "tunnel": "F"},
        {"fclass": "steps", "oneway": "F", "maxspeed": 0, "bridge": "F", "tunnel": "T"},
    ]
    area = area_with(rows)
    roads = area.roads
    assert roads.direction.tolist() == [-1, 1, 1]
    assert roads.speed_kmh[:2].tolist() == [50, 30]
    assert roads.drivable.tolist() == [True, True, False]
    assert (roads.bridge.tolist(), roads.tunnel.tolist()) == ([1, 0, 0], [0, 0, 1])
    assert area.credits == ["© OpenStreetMap contributors"]


def test_an_osmnx_export_with_real_lists(tmp_path):
    file = tmp_path / "edges.geojson"
    file.write_text(
        '{"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {"highway": '
        '["tertiary", "residential"], "name": ["A", "B"], "oneway": true, "travel_time": 3.1}, '
        '"geometry": {"type": "LineString", "coordinates": [[34.8, -19.8], [34.81, -19.8]]}}]}'
    )
    roads = Town().area(roads=opened(file)).roads
    assert (roads.speed_kmh[0], roads.names[0], roads.direction[0]) == (20, "A / B", 1)
    assert np.isnan(roads.minutes[0])


def test_a_raw_openstreetmap_extract_needs_no_preparation(tmp_path):
    town = Town()
    extract = opened(f"{osm_file(town, tmp_path / 'town.osm')}|layername=lines")
    result = town.result(roads=extract)
    assert_same_plans(result, town.result(hazard_field=""))
    assert "planned roads and the like: 3." in said(result)


@pytest.mark.parametrize(
    ("tags", "drivable"),
    [
        ({"TYPE": "footway"}, False),
        ({"TYPE": "steps"}, False),
        ({"other_tags": '"access"=>"yes","motor_vehicle"=>"no"'}, False),
        ({"other_tags": '"access"=>"private"'}, True),
    ],
)
def test_footways_and_barred_roads_are_walked_and_never_driven(tags, drivable):
    depot, corner, far = (34.8, 0), (34.81, 0.05), (34.82, 0)
    roads = [
        {"wkt": line(depot, corner, far), "TYPE": "primary", "minutes": 30},
        {"wkt": line(depot, far), "TYPE": "primary", "minutes": 3, **tags},
    ]
    (plan,) = (
        Town()
        .result(
            replace(EXACT, depot_serves=False),
            roads=roads,
            population=[{"wkt": point(depot), "pop": 10}],
            candidates=[{"wkt": point(far)}],
            depot_point=depot,
        )
        .plans
    )
    assert plan.drive_h == pytest.approx(0.1 if drivable else 1)
    # A degree of the equator is 111.319 km, and people walk 4 km/h.
    assert plan.mean_walk_min == pytest.approx(0.02 * 111.319 / 4 * 60, rel=1e-5)


def test_a_line_without_a_class_is_a_road_unless_it_is_something_else():
    assert len(area_with([{"highway": "primary"}, {"highway": None}]).roads) == 2
    assert len(area_with([{"highway": "primary"}, {"waterway": "river"}]).roads) == 1
    extract = [{"highway": "primary", "osm_id": "1"}, {"osm_id": "2"}, {"name": "Drawn by hand"}]
    assert area_with(extract).roads.ids.tolist() == [1, 3]
    with pytest.raises(InputError, match="no road that a truck may drive"):
        area_with([{"highway": "footway"}])


@pytest.mark.parametrize(
    ("form", "stated"),
    [
        (lambda chance: str(chance).replace(".", ","), "0 to 1"),
        (lambda chance: f"{chance:.0%}", "percentages"),
        (lambda chance: round(100 * chance), "percentages"),
        ({0.1: "low", 0.2: "some", 0.35: "Medium", 0.6: "high"}.get, "high = 0.6"),
    ],
)
def test_hazard_scales_give_the_same_plans(form, stated):
    town = Town()
    classes = {"some": 0.2, "medium": 0.35}
    result = town.result(roads=with_values(town, "hazard", form), hazard_classes=classes)
    assert_same_plans(result, town.result())
    assert stated in said(result)


def test_depths_are_refused_and_point_to_the_hazard_tools():
    with pytest.raises(InputError, match=r'"roads".*"hazard".*"1.2", "7.5".*hazard tool'):
        area_with([{"hazard": 1.2}, {"hazard": 7.5}])


def test_an_unknown_hazard_is_not_safe():
    town = Town()
    roads = with_values(town, "hazard", lambda chance: None if chance == 0.6 else chance)
    result = town.result(replace(EXACT, unknown_hazard=0.6), roads=roads)
    assert_same_plans(result, town.result())
    unknown = sum(road["hazard"] is None for road in roads)
    assert f"unknown hazard: {unknown}. They count as 0.6" in warned(result)
    without = town.result(hazard_field="")
    assert not without.has_hazard and "No hazard" in warned(without)


def test_a_closed_road_is_driven_by_no_truck_however_it_is_closed():
    town = Town()
    one, bend, _ = town.lines[0]
    spot = (one + bend) / 2
    by_field = town.result(roads=[{**town.roads[0], "status": "Closed"}, *town.roads[1:]])

    def drives_it(result):
        return any((result.graph.line(path) == bend).all(axis=1).any() for path in result.paths)

    assert drives_it(town.result()) and not drives_it(by_field)
    corners = spot + 2e-4 * np.array([(-1, -1), (3, 1), (3, -1), (-1, 1), (-1, -1)])
    bow_tie = line(*corners).replace("LineString ", "Polygon (") + ")"
    for closure in (
        {"closure_points": (tuple(spot),)},
        {"closures": [{"wkt": point(spot)}]},
        {"closures": [{"wkt": line(spot - (2e-4, 0), np.add(spot, (2e-4, 0)))}]},
        {"closures": [{"wkt": bow_tie}]},
    ):
        assert_same_plans(town.result(**closure), by_field)


def test_a_status_that_is_not_understood_counts_as_closed_and_is_listed():
    area = area_with([{"closed": value} for value in ("no", None, "ask Ana")])
    assert area.roads.closed.tolist() == [False, False, True]
    assert '"ask Ana"' in warned(area)


@pytest.mark.parametrize(("field", "warns"), [("closed", False), ("survey", True)])
def test_the_report_says_which_values_close_roads(field, warns):
    rows = [{field: value, "speed": 30} for value in ("yes", "no", "yes")]
    area = area_with(rows, closed_field=field)
    assert area.roads.closed.tolist() == [True, False, True]
    assert 'closes the roads that have "yes" (roads: 2)' in said(area)
    assert ("which way round" in warned(area)) == warns


def test_a_long_closure_keeps_the_course_that_its_crs_gives_it():
    ends, middle = [(400_000, 5_000_000), (600_000, 5_000_000)], (500_000, 5_000_000)
    drawn = layer("LineString", [{"wkt": line(*ends)}], crs="EPSG:32633")
    (closure,) = Town().area(closures=drawn).closures
    (spot,) = (
        Town().area(closures=layer("Point", [{"wkt": point(middle)}], crs="EPSG:32633")).closures
    )
    assert closure.distance(spot) < 1e-5  # a metre; from its ends alone it would be 800


def test_a_closure_without_a_shape_is_reported():
    closures = [{"wkt": point((34.8, -19.8))}, {"wkt": None}]
    area = Town().area(closures=closures)
    assert len(area.closures) == 1 and "shut no road: 1" in warned(area)
    assert not Town().area(closures=layer("Polygon", [])).closures


def test_too_many_roads_are_refused_before_any_is_read(project, tmp_path):
    town = Town()
    file = saved(layer("LineString", town.roads), tmp_path / "roads.gpkg")
    vrt = tmp_path / "country.vrt"
    vrt.write_text(
        f'<OGRVRTDataSource><OGRVRTLayer name="roads"><SrcDataSource>{file}</SrcDataSource>'
        f"<FeatureCount>{MAX_ROADS + 1}</FeatureCount></OGRVRTLayer></OGRVRTDataSource>"
    )
    with pytest.raises(InputError, match=r"limit is .* Clip"):
        read_roads(InputSnapshot.for_roads(town.inputs(roads=opened(vrt)), project), Progress())
