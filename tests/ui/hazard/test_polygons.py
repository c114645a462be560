import numpy as np
import pytest
from qgis.core import QgsProcessingException
from shapely import wkt
from shapely.ops import unary_union

from support.hazard_maps import area, layer_of, line, square


def zones(rows, fields="value:string"):
    return layer_of("MultiPolygon", rows, fields=fields)


def roads_at(*xs):
    return layer_of("LineString", [line((x, 4), (x, 6)) for x in xs])


def test_one_value_for_all_and_the_worst_place_between_vertices(rate):
    roads = layer_of("LineString", [line((-900, 5), (900, 5)), line((0, 50), (9, 50))])
    flood = zones([square(0, 0, 10)], fields="")
    rated = rate("polygons", roads, SOURCE=flood, INSIDE_HAZARD=0.7)
    assert rated.hazards == [0.7, 0]
    assert "Assumed: outside them, the hazard is 0" in rated.log
    assert "beyond the extent of the polygons: 1" in rated.log
    assert rate("polygons", roads, SOURCE=flood, OUTSIDE_UNKNOWN=True).hazards == [0.9, None]


def test_classes_overlaps_and_unknown_values(rate):
    rows = [(square(0, 0, 25), "Low"), (square(10, 0, 10), "zona roja"), (square(30, 0, 10), "?")]
    rated = rate(
        "polygons",
        roads_at(5, 15, 35),
        SOURCE=zones(rows),
        VALUE_FIELD="value",
        HAZARD_CLASSES=["Zona Roja", 0.8],
    )
    assert rated.hazards == [0.1, 0.8, None]


def test_invalid_polygons_lose_no_ground(rate):
    bow = area((0, 0), (20, 10), (20, 0), (0, 10))
    rings = [square(x, 0, 10).removeprefix("POLYGON") for x in (30, 35)]
    rated = rate(
        "polygons",
        roads_at(2, 18, 37, 25),
        SOURCE=zones([bow, f"MULTIPOLYGON({','.join(rings)})", ""], fields=""),
    )
    assert rated.hazards == [0.9, 0.9, 0.9, 0]
    assert "mended for this run: 1" in rated.log
    assert "left out: 1" in rated.log


def test_depths_in_another_crs_across_the_180th_meridian(rate):
    wet = "POLYGON((-180 -18, -179.95 -18, -179.95 -16, -180 -16, -180 -18))"
    flood = layer_of("Polygon", [(wet, 30)], "EPSG:4326", "depth:double")
    # In this Pacific Mercator the meridian is at 3,339,585 m.
    lines = [f"LINESTRING(3330000 -1900000, {x} -1900000)" for x in (3_339_000, 3_339_600)]
    roads = layer_of("LineString", lines, "EPSG:3832")
    rated = rate(
        "polygons", roads, SOURCE=flood, VALUE_FIELD="depth", POLYGON_VALUES=0, DEPTH_UNIT=2
    )
    assert rated.hazards == [0, 0.5]


@pytest.mark.parametrize("seed", range(3))
def test_hazards_equal_a_brute_force(rate, seed):
    rng = np.random.default_rng(seed)
    tiles = [square(x, y, 400) for x in range(0, 1600, 400) for y in range(0, 1600, 400)]
    shapes = [*rng.choice(tiles, 13, replace=False).tolist(), square(130, 270, 610)]
    values = rng.uniform(0, 1, len(shapes)).round(2).tolist()
    lines = [line(*points) for points in rng.uniform(0, 1600, (60, 2, 2)).tolist()]
    rated = rate(
        "polygons",
        layer_of("LineString", lines),
        SOURCE=zones(zip(shapes, values), "p:double"),
        VALUE_FIELD="p",
        OUTSIDE_HAZARD=0.85,
    )
    mapped = unary_union([wkt.loads(shape) for shape in shapes])
    for road, hazard in zip(map(wkt.loads, lines), rated.hazards):
        met = [value for shape, value in zip(shapes, values) if road.intersects(wkt.loads(shape))]
        assert hazard == max(met if mapped.contains(road) else [*met, 0.85])


def test_wrong_polygons_are_refused_by_their_cause(rate, tmp_path):
    for source, told, cause in [
        (zones([(square(9000, 0, 10), "")]), {}, "lie away from the roads"),
        (zones([]), {}, "has no polygons"),
        (roads_at(1), {}, "has no polygons"),
        (zones([(square(0, 0, 10), "")]), {"VALUE_FIELD": "level"}, 'no field "level"'),
        (layer_of("Polygon", [square(0, 0, 10)], "EPSG:4326"), {}, "check the CRS"),
        (str(tmp_path / "gone.shp"), {}, "cannot be opened"),
    ]:
        with pytest.raises(QgsProcessingException, match=cause):
            rate("polygons", roads_at(5), SOURCE=source, **told)


def test_a_dry_background_is_no_flood(rate):
    flood = zones([(square(0, 0, 40), 0), (square(10, 0, 10), 3)], "DN:integer")
    rated = rate("polygons", roads_at(5, 15), SOURCE=flood)
    assert rated.hazards == [0, 0.9] and '"DN" is "0"' in rated.log


def test_bands_in_roman_numerals_need_only_their_field(rate):
    def hazards(values, **told):
        bands = zones(zip((square(0, 0, 10), square(10, 0, 10)), values))
        return rate("polygons", roads_at(5, 15), SOURCE=bands, VALUE_FIELD="value", **told).hazards

    assert hazards(["VII", "IX"]) == hazards(["7", "9"], POLYGON_VALUES=1)
