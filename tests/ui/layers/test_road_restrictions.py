"""Damage, limits and lines that are not roads, from files given with no field named."""

import json
import sqlite3
from contextlib import closing
from math import nan
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException

from support.algorithms import Feedback, run_algorithm
from support.layers import Town, layer, line, opened, said, saved, warned

pytestmark = pytest.mark.usefixtures("project")

WEST, MIDDLE, EAST = (20, 0), (20.01, 0), (20.02, 0)
AROUND = [WEST, (20, 0.01), (20.02, 0.01), EAST]
# There and back at 50 km/h. At the equator a degree is 111.319 km east and 110.574 km north.
DIRECT_MIN = 2 * 0.02 * 111.319 / 50 * 60
AROUND_MIN = DIRECT_MIN + 4 * 0.01 * 110.574 / 50 * 60


def geojson(path, *features):
    rows = [
        {"type": "Feature", "properties": values, "geometry": {"type": kind, "coordinates": xy}}
        for kind, xy, values in features
    ]
    path.write_text(json.dumps({"type": "FeatureCollection", "features": rows}))
    return str(path)


def two_ways(path, direct, *others):
    road = {"class": "primary"}
    lines = [("LineString", [WEST, MIDDLE, EAST], road | direct), ("LineString", AROUND, road)]
    return geojson(path / "roads.geojson", *others, *lines)


def extract(path, way, node):
    def tags(values):
        return "".join(f'<tag k="{key}" v="{value}"/>' for key, value in values.items())

    xml = [
        f'<node id="{n}" lon="{x}" lat="{y}">{tags(node) if n == 5 else ""}</node>'
        for n, (x, y) in enumerate([*AROUND, MIDDLE], 1)
    ]
    for number, (nodes, own) in enumerate((((1, 5, 4), way), ((1, 2, 3, 4), {})), 1):
        refs = "".join(f'<nd ref="{n}"/>' for n in nodes)
        xml.append(f'<way id="{number}">{refs}{tags({"highway": "primary", **own})}</way>')
    file = path / "roads.osm"
    file.write_text(f'<?xml version="1.0"?><osm version="0.6">{"".join(xml)}</osm>')
    return str(file)


@pytest.fixture
def drive(tmp_path):
    """The least minutes of any plan. `drive.log` is what the run said."""

    def drive(roads, **parameters):
        people = geojson(tmp_path / "people.geojson", ("Point", EAST, {"population": 100}))
        output, feedback = tmp_path / "plans.gpkg", Feedback()
        given = {"ROADS": roads, "POPULATION": people, "DEPOT_POINT": "20,0 [EPSG:4326]"}
        given |= {"DEPOT_SERVES": False, "OUTPUT": str(output), **parameters}
        run_algorithm("plan", given, feedback)
        drive.log = "\n".join(feedback.said)
        with closing(sqlite3.connect(output)) as db:
            return pytest.approx(
                db.execute("select min(drive_h) * 60 from plans").fetchone()[0], 1e-3
            )

    return drive


@pytest.mark.parametrize(
    "direct",
    [
        {"damage_gra": "Destroyed"},
        {"remarks": "Pont effondré le 3 mars"},
        {"access": "yes", "hgv": "no"},
        {"motorcar": "no"},
        {"truck_access": "no"},
        {"acceso": "no"},
        {"barrier": "debris"},
        {"remarks": "Bridge limited to 5 t"},
        {"class": None, "route": "ferry"},
        {"max_weight": 7.5},
        {"maxheight": "9'6\""},
        {"subtype": "rail", "class": "standard_gauge"},
        {"subtype": "water", "class": None},
        {"access_restrictions": [{"access_type": "denied", "when": {"mode": ["hgv"]}}]},
    ],
    ids=str,
)
def test_a_column_rules_a_road_out(drive, tmp_path, direct):
    assert drive(two_ways(tmp_path, direct)) == AROUND_MIN


@pytest.mark.parametrize("stated", [{"maxweight": 2}, {"status": "Destroyed"}], ids=str)
def test_a_bridge_drawn_over_its_road_rules_that_out_too(drive, tmp_path, stated):
    bridge = {"class": "primary", "bridge": "yes", **stated}
    over = ("LineString", [(20.004, 0), (20.005, 0)], bridge)
    assert drive(two_ways(tmp_path, {}, over)) == AROUND_MIN
    across = ("LineString", [(20.004, -0.001), (20.004, 0.001)], bridge)
    (tmp_path / "other").mkdir()
    assert drive(two_ways(tmp_path / "other", {}, across)) == DIRECT_MIN


def test_overtures_headings_make_a_road_one_way(drive, tmp_path):
    rule = {"access_type": "denied", "when": {"heading": "backward", "mode": None}}
    roads = two_ways(tmp_path, {"access_restrictions": [rule]})
    assert drive(roads) == (DIRECT_MIN + AROUND_MIN) / 2


@pytest.mark.parametrize(
    ("way", "node", "expected"),
    [
        ({"impassable": "yes"}, {}, AROUND_MIN),
        ({"maxwidth": "2 m"}, {}, AROUND_MIN),
        ({"maxweight": "40", "access": "no", "hgv": "yes"}, {"barrier": "lift_gate"}, DIRECT_MIN),
        ({"hgv:conditional": "no @ (weight&gt;7.5)"}, {}, AROUND_MIN),
        ({"barrier": "guard_rail"}, {}, DIRECT_MIN),
        ({}, {"barrier": "concrete_block"}, AROUND_MIN),
        ({}, {"bridge": "collapsed"}, AROUND_MIN),
        ({}, {"barrier": "bollard"}, AROUND_MIN),
        ({}, {"barrier": "bollard", "motor_vehicle": "yes"}, DIRECT_MIN),
        ({}, {"highway": "crossing", "motor_vehicle": "no"}, DIRECT_MIN),
        ({}, {"barrier": "gate", "access": "no"}, AROUND_MIN),
        ({}, {"barrier": "gate", "locked": "yes"}, AROUND_MIN),
        ({}, {"barrier": "height_restrictor", "maxheight": "2.1"}, AROUND_MIN),
    ],
    ids=str,
)
def test_tags_and_barrier_nodes(drive, tmp_path, way, node, expected):
    assert drive(extract(tmp_path, way, node)) == expected


def test_barriers_outlast_a_hazard_tool_and_may_come_as_closures(drive, tmp_path):
    file, copy = extract(tmp_path, {}, {"barrier": "block"}), str(tmp_path / "copy.gpkg")
    quake = {"EPICENTRE": "20,1", "MAGNITUDE": 6}
    run_algorithm("hazardfromaftershocks", {"ROADS": file, "OUTPUT": copy, **quake})
    assert drive(copy) == AROUND_MIN
    plain = two_ways(tmp_path, {})
    assert drive(plain, CLOSURES=f"{file}|layername=points") == AROUND_MIN
    gate = ("Point", MIDDLE, {"osm_id": "5", "barrier": "gate"})
    assert drive(plain, CLOSURES=geojson(tmp_path / "nodes.geojson", gate)) == DIRECT_MIN


def test_points_and_areas_among_the_lines(drive, tmp_path):
    square = ("Polygon", [[WEST, MIDDLE, (20.01, 0.005), WEST]], {"class": "primary"})
    fallen = ("Point", (20.01, 0.0002), {"status": "Bridge collapsed"})
    roads = two_ways(tmp_path, {}, square, fallen)
    assert drive(roads) == DIRECT_MIN and 'say "closed" but are no lines' in drive.log
    copy, quake = str(tmp_path / "copy.gpkg"), {"EPICENTRE": "20,1", "MAGNITUDE": 6}
    run_algorithm("hazardfromaftershocks", {"ROADS": roads, "OUTPUT": copy, **quake})
    assert drive(copy) == DIRECT_MIN
    (tmp_path / "other").mkdir()
    assert (
        drive(two_ways(tmp_path / "other", {}, ("Point", MIDDLE, {"barrier": "block"})))
        == AROUND_MIN
    )


def test_a_csv_with_wkt_and_statuses(drive, tmp_path):
    file = tmp_path / "roads.csv"
    rows = [f'primary;"{line(WEST, EAST)}";Cortada', f'primary;"{line(*AROUND)}";Transitable']
    file.write_text("\n".join(["highway;geom;situación", *rows]), encoding="cp1252")
    assert drive(str(file)) == AROUND_MIN


def test_codes_draw_a_warning_until_the_table_says_what_they_mean(drive, tmp_path):
    roads = two_ways(tmp_path, {"status": 3})
    assert drive(roads) == DIRECT_MIN and '"status" looks like a status' in drive.log
    assert drive(roads, STATUS_MEANINGS=["3", "Cerrado"]) == AROUND_MIN
    assert "looks like a status" not in drive.log
    with pytest.raises(QgsProcessingException, match=r'"red" for "3".*open, possibly damaged'):
        drive(roads, STATUS_MEANINGS=["3", "red"])


def test_the_table_lifts_a_ban(drive, tmp_path):
    roads = two_ways(tmp_path, {"hgv": "no"})
    assert drive(roads, STATUS_MEANINGS=["hgv=no", "open"]) == DIRECT_MIN


def test_a_closure_layer_that_lists_open_roads_beside_their_lines(drive, tmp_path):
    closures = geojson(
        tmp_path / "closures.geojson",
        ("Point", (20.01, 0.01), {"etat": "Praticable"}),
        ("LineString", [(20.004, 0.0007), (20.016, 0.0007)], {"etat": "Route coupée"}),
    )
    assert drive(two_ways(tmp_path, {}), CLOSURES=closures) == AROUND_MIN
    table = tmp_path / "closures.csv"
    table.write_text("lon,lat,passable\n20.01,0.01,yes\n20.01,0,no\n")
    assert drive(two_ways(tmp_path, {}), CLOSURES=str(table)) == AROUND_MIN


def area_with(rows, **changes):
    town = Town()
    return town.area(
        roads=[{"wkt": r["wkt"], **row} for r, row in zip(town.roads, rows)], **changes
    )


def test_copernicus_grades_are_hazards():
    grades = ["No visible damage", "Possibly damaged", "Damaged", "Not Analysed", None, "Destroyed"]
    rows = [{"damage_gra": grade, "info": "21124-Cart Track"} for grade in grades]
    for changes in ({}, {"hazard_field": "damage_gra"}):
        roads = area_with(rows, **changes).roads
        assert roads.hazard[:5] == pytest.approx([0, 0.3, 0.6, nan, nan], nan_ok=True)
        assert roads.closed.tolist() == [0, 0, 0, 0, 0, 1] and set(roads.speed_kmh) == {12}
    both = area_with([row | {"hazard": 0.4} for row in rows], hazard_classes={"damaged": 0.8})
    assert both.roads.hazard[:5].tolist() == [0.4, 0.4, 0.8, 0.4, 0.4]


def test_a_few_damaged_roads_leave_the_rest_sound_and_closures_alone_claim_no_risk():
    area = area_with([{"note": "Road damaged"}, {}])
    assert area.roads.hazard.tolist() == [0.6, 0] and "only the damage reported" in warned(area)
    assert not area_with([{"status": "closed"}, {"status": "open"}]).roads.has_hazard


def test_railways_and_their_bridges_are_no_roads():
    bridge = {"obj_type": "214-Bridges", "info": "2141-Bridges and elevated highways"}
    road, rail = [WEST, MIDDLE], [(20.01, 0.01), (20.02, 0.01)]
    rows = [
        {"wkt": line(*road), "obj_type": "211-Highways", "info": "21122-Local Road"},
        {"wkt": line(*road), **bridge},
        {"wkt": line(*rail), "obj_type": "212-Railways", "info": "2122-Other"},
        {"wkt": line(*rail), **bridge},
    ]
    area = Town().area(roads=rows)
    assert area.roads.ids.tolist() == [1, 2] and area.roads.bridge.tolist() == [False, True]
    assert "left out as railways, rivers, planned roads and the like: 2" in said(area)


def test_overtures_flags():
    rules = [
        {"values": ["is_tunnel"]},
        {"values": ["is_bridge"], "between": [0.1, 0.2]},
        {"values": ["is_under_construction"], "between": None},
    ]
    roads = area_with([{"road_flags": json.dumps([rule])} for rule in rules]).roads
    assert roads.tunnel.tolist() == [True, False] and not roads.bridge.any()


def test_a_limit_that_cannot_be_read_is_named():
    assert '"maxweight" has limits that cannot be read' in warned(area_with([{"maxweight": "low"}]))


def test_names_in_a_code_page_that_the_file_does_not_state(tmp_path):
    name = "улица Мира"
    rows = [{"wkt": line(WEST, EAST), "name": "#" * len(name)}]
    file = saved(layer("LineString", rows), tmp_path / "roads.shp")
    table = file.with_suffix(".dbf")
    table.write_bytes(table.read_bytes().replace(b"#" * len(name), name.encode("cp1251")))
    file.with_suffix(".cpg").unlink()
    assert '"name" has garbled names' in warned(Town().area(roads=opened(file)))


def test_a_refusal_names_the_status_that_may_have_closed_every_road(drive, tmp_path):
    lines = [("LineString", xy, {"status": "green"}) for xy in ([WEST, EAST], AROUND)]
    with pytest.raises(QgsProcessingException, match='not understood: "green"'):
        drive(two_ways(tmp_path, {}), CLOSURES=geojson(tmp_path / "closures.geojson", *lines))


@pytest.mark.parametrize(
    ("marks", "kind"),
    [
        ({"brunnel": "tunnel"}, "tunnel"),
        ({"type": "Túnel"}, "tunnel"),
        ({"structure": "Viaduct"}, "bridge"),
        ({"viaduct": "yes"}, "bridge"),
    ],
    ids=str,
)
def test_tunnels_and_viaducts_however_they_are_marked(marks, kind, tmp_path):
    roads = Town().area(roads=opened(two_ways(tmp_path, marks))).roads
    assert getattr(roads, kind).tolist() == [True, False]


def test_a_feature_whose_type_is_misspelt_is_counted(drive, tmp_path):
    file = Path(two_ways(tmp_path, {}))
    file.write_text(file.read_text().replace('"Feature"', '"FEATURE"', 1))
    drive(str(file))
    assert 'misread some features of "roads.geojson" (1)' in drive.log


def test_roads_in_geometry_collections(drive, tmp_path):
    rows = [{"wkt": f"GeometryCollection (Point (20 1), {line(WEST, EAST)})", "class": "primary"}]
    assert (
        drive(str(saved(layer("GeometryCollection", rows), tmp_path / "r.geojson"))) == DIRECT_MIN
    )
