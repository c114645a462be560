"""However the roads are drawn, the plans are those of the clean town."""

from dataclasses import replace

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem

from relief_tours.core.util.errors import InputError
from relief_tours.core.util.geodesy import metres_between
from support.layers import (
    EXACT,
    Town,
    assert_same_plans,
    front,
    layer,
    line,
    opened,
    point,
    reprojected,
    run_of,
    said,
    saved,
    warned,
)

pytestmark = pytest.mark.usefixtures("project")
UTM, FEET = "EPSG:32736", "PROJ:+proj=utm +zone=36 +south +datum=WGS84 +units=us-ft"
METRE = 1 / 110_700  # in degrees of latitude


def whole_streets(town):
    """The vertices and attributes of each street's three stretches together."""
    for first in range(0, len(town.lines), 3):
        one, two, three = town.lines[first : first + 3]
        yield np.vstack([one, two[1:], three[1:]]), town.roads[first]


def test_ways_that_meet_at_inner_vertices_are_joined():
    town = Town()
    ways = [{**row, "wkt": line(*vertices)} for vertices, row in whole_streets(town)]
    assert_same_plans(town.result(roads=ways), town.result())


@pytest.mark.parametrize("short_m", [0, 1.5])
def test_an_end_on_or_just_short_of_a_road_is_joined_within_metres(short_m):
    town = Town()
    # A spur leaves northwards from the middle of a segment of the northern ring road.
    north = 3 * 7 + 1
    one, bend, other = town.lines[north]
    foot = (one + bend) / 2
    end = np.add(foot, (0, 500 * METRE))
    town.villages[0]["wkt"] = point(end)
    plain = {**town.roads[north], "wkt": line(foot, end)}
    twin = [*town.roads, plain]
    twin[north] = {**plain, "wkt": line(one, foot, bend, other)}
    loose = [*town.roads, {**plain, "wkt": line(np.add(foot, (0, short_m * METRE)), end)}]
    roads = layer("LineString", reprojected(loose, FEET), crs=FEET)

    assert_same_plans(town.result(roads=roads), town.result(roads=twin), within=2e-3)
    if short_m:  # 1.5 m is more than 1 m, and less than 2 m though it is 4.9 feet
        apart = town.result(replace(EXACT, join_tolerance_m=1, max_offroad_m=100), roads=roads)
        assert [village.name for village in apart.not_served] == ["Bairro 1"]


@pytest.mark.parametrize("structure", [None, "bridge", "tunnel"])
def test_crossings_are_joined_only_on_request_and_never_at_bridges(structure):
    town = Town()
    west, east = (34.79, -19.8), (34.81, -19.8)
    roads = [
        {"wkt": line(west, east)},
        {"wkt": line((34.8, -19.81), (34.8, -19.79)), structure or "ref": "yes"},
    ]
    villages = [
        {"wkt": point(east), "name": "On the road", "population": 10},
        {"wkt": point((34.8, -19.79)), "name": "Across", "population": 10},
    ]
    layers = {"roads": roads, "population": villages, "depot": [{"wkt": point(west)}]}
    near = replace(EXACT, max_offroad_m=100)
    apart = town.result(near, **layers)
    assert [village.name for village in apart.not_served] == ["Across"]
    assert "Check network" in warned(apart)
    joined = town.result(replace(near, join_crossings=True), **layers)
    assert len(joined.not_served) == (1 if structure else 0)


def test_multi_part_lines_from_a_shapefile(tmp_path):
    town = Town()
    streets = [
        {**town.roads[i], "wkt": f"MultiLineString ({', '.join(map(run_of, town.lines[i:j]))})"}
        for first in range(0, len(town.lines), 3)
        for i, j in ((first, first + 2), (first + 2, first + 3))
    ]
    shapefile = opened(saved(layer("MultiLineString", streets), tmp_path / "vías 1.shp"))
    assert_same_plans(town.result(roads=shapefile), town.result())


@pytest.mark.parametrize("more", ["Z", "M", "ZM"])
def test_z_and_m_are_ignored(more):
    town = Town()
    extra = np.random.default_rng(1).uniform(0, 900, (len(town.lines), 3, len(more)))
    roads = [
        {**row, "wkt": f"LineString{more} {run_of(np.hstack([vertices, heights]))}"}
        for row, vertices, heights in zip(town.roads, town.lines, extra)
    ]
    assert_same_plans(town.result(roads=roads), town.result())


def test_a_curve_is_as_long_as_its_arc():
    arc = "CompoundCurve (CircularString (499000 7800000, 500000 7801000, 501000 7800000))"
    vertices = Town().area(roads=layer("CompoundCurve", [{"wkt": arc}], crs=UTM)).roads.lines[0]
    # On its central meridian, UTM draws a metre as 0.9996.
    length = metres_between(vertices[:-1], vertices[1:]).sum()
    assert length == pytest.approx(np.pi * 1000 / 0.9996, rel=1e-4)


def test_duplicates_loops_and_empty_lines_change_nothing_and_are_counted():
    town = Town()
    corner, plain = town.at[3, 3], town.roads[0]
    litter = [
        plain,
        {
            **plain,
            "wkt": line(corner, np.add(corner, (0.001, 0)), np.add(corner, (0.001, 0.001)), corner),
        },
        {**plain, "wkt": line(corner, corner)},
        {**plain, "wkt": line(corner)},
        {**plain, "wkt": "LineString EMPTY"},
        {**plain, "wkt": None},
    ]
    result = town.result(roads=town.roads + litter)
    assert_same_plans(result, town.result())
    for count in ('roads": 30', "no line to them, dropped: 3", "no length, dropped: 1", "once: 1"):
        assert count in said(result)


@pytest.mark.parametrize("systems", [(UTM, "EPSG:3857", FEET), (FEET, UTM, "EPSG:4326")])
def test_each_layer_may_have_its_own_crs(systems):
    town = Town()
    kinds = {"roads": "LineString", "population": "Point", "depot": "Point"}
    layers = {
        role: layer(kinds[role], reprojected(rows, crs), crs=crs)
        for role, rows, crs in zip(kinds, (town.roads, town.villages, town.depot), systems)
    }
    result = town.result(**layers)
    assert_same_plans(result, town.result())
    assert QgsCoordinateReferenceSystem.fromWkt(result.crs_wkt) == layers["roads"].crs()


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3460", "EPSG:3857"])
def test_across_the_180th_meridian(crs):
    fiji = Town(origin=(179.993, -16.8))
    rows = reprojected(fiji.roads, crs)
    result = fiji.result(roads=layer("LineString", rows, crs=crs))
    assert_same_plans(result, Town(origin=(34.8, -16.8)).result(), within=1e-5)


def test_a_missing_or_wrong_crs_is_refused_by_name():
    town = Town()
    in_metres = reprojected(town.roads, UTM)
    for roads, cause in (
        (layer("LineString", town.roads, "Vias", crs=""), "has no CRS"),
        (layer("LineString", in_metres, "Vias"), "look like metres"),
        (layer("LineString", town.roads, "Vias", crs=UTM), "look like degrees"),
        (layer("LineString", [{"wkt": line((1e9, 0), (2e9, 0))}], "Vias", UTM), "cannot place"),
    ):
        with pytest.raises(InputError, match=f'"Vias".*{cause}.*Set CRS of Layer'):
            town.area(roads=roads)


def redrawn(town, rng):
    """Each street merged, then split at random vertices and new ones, reversed and shuffled."""
    backwards = {"no": "no", "yes": "-1", "-1": "yes"}
    rows = []
    for vertices, row in whole_streets(town):
        at = rng.integers(len(vertices) - 1)
        middle = vertices[at] + rng.uniform(0.2, 0.8) * (vertices[at + 1] - vertices[at])
        vertices = np.insert(vertices, at + 1, middle, axis=0)
        inner = np.arange(1, len(vertices) - 1)
        cuts = [0, *inner[rng.random(len(inner)) < 0.4], len(vertices) - 1]
        for start, end in zip(cuts, cuts[1:]):
            piece, oneway = vertices[start : end + 1], row["oneway"]
            if rng.random() < 0.5:
                piece, oneway = piece[::-1], backwards[oneway]
            rows.append({**row, "wkt": line(*piece), "oneway": oneway})
    return list(rng.permutation(rows))


@pytest.mark.parametrize("seed", range(15))
def test_redrawing_the_features_leaves_the_exact_front_unchanged(seed):
    rng, town = np.random.default_rng(seed), Town(seed)
    settings = replace(EXACT, risk_measure=seed % 5, alpha=0.3, refill=seed % 2 == 0)
    settings = replace(settings, truck_litres=10_000 if settings.refill else 60_000)
    crs, other = rng.choice(["EPSG:4326", UTM, FEET, "EPSG:3857"], 2)
    villages = reprojected(list(rng.permutation(town.villages)), other)
    result = town.result(
        settings,
        roads=layer("LineString", reprojected(redrawn(town, rng), crs), crs=crs),
        population=layer("Point", villages, crs=other),
    )
    assert result.ending.value == "proved"
    assert_same_plans(result, town.result(settings))


def test_the_twins_would_differ_if_a_rule_were_lost():
    town = Town()
    clean = front(town.result())
    for lost in ("oneway_field", "speed_field", "hazard_field"):
        other = front(town.result(**{lost: ""}))
        assert other.shape != clean.shape or not np.allclose(other, clean, rtol=1e-2)
