"""Population rasters, the affected area, and large zones."""

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsRasterLayer

from relief_tours.core.util.errors import InputError
from relief_tours.ui.layers.guess import guess_inputs
from relief_tours.ui.projection import projected
from relief_tours.ui.results.files.geopackage import read_result
from support.algorithms import run_algorithm
from support.layers import Town, layer, line, point, reprojected, run_of, said, warned

pytestmark = pytest.mark.usefixtures("project")
TOWN = Town()
CORNER = np.array([34.8, -19.78])  # north-west of the town
CELL = 0.001
PEOPLE = np.random.default_rng(1).integers(0, 9, (20, 20)).astype(float)


@pytest.fixture
def raster(tmp_path):
    def made(values=PEOPLE, corner=CORNER, cell=CELL, crs="EPSG:4326", name="people", **more):
        file = tmp_path / f"{name}{len(list(tmp_path.iterdir()))}.tif"
        height, width = more.get("size", values.shape)
        kind = more.get("kind", gdal.GDT_Float32)
        options = ["SPARSE_OK=YES", "TILED=YES"]
        dataset = gdal.GetDriverByName("GTiff").Create(str(file), width, height, 1, kind, options)
        dataset.SetGeoTransform((corner[0], cell, 0, corner[1], 0, -cell))
        system = osr.SpatialReference()
        system.SetFromUserInput(crs)
        dataset.SetProjection(system.ExportToWkt())
        band = dataset.GetRasterBand(1)
        if "no_data" in more:
            band.SetNoDataValue(more["no_data"])
        window = (*more.get("at", (0, 0)), *values.shape[::-1])
        band.WriteRaster(*window, values.astype(float).tobytes(), buf_type=gdal.GDT_Float64)
        band = dataset = None
        return QgsProject.instance().addMapLayer(QgsRasterLayer(str(file), name))

    return made


def box(west, south, east, north, **values):
    ring = [(west, south), (east, south), (east, north), (west, north), (west, south)]
    return {"wkt": f"Polygon ({run_of(ring)})", **values}


def within(*rows, crs="EPSG:4326"):
    return layer("Polygon", reprojected(rows, crs), "Area of interest", crs).id()


WEST_HALF = box(34.7, -19.9, 34.81, -19.7)


def test_each_cell_is_a_place_and_no_data_or_negative_cells_are_empty(raster):
    values = np.array([[5, -99999, 0], [np.nan, -2, 0.25]])
    area = TOWN.area(population=raster(values, no_data=-99999))
    assert area.villages.people.tolist() == [5, 0.25]
    np.testing.assert_allclose(area.villages.lonlat, [(34.8005, -19.7805), (34.8025, -19.7815)])
    assert "taken as empty: 1." in said(area) and not warned(area)


@pytest.mark.parametrize("crs", ["EPSG:32736", "EPSG:3857", "ESRI:54009"])
def test_a_raster_in_any_crs(crs, raster):
    corner = projected(CORNER[None], QgsCoordinateReferenceSystem(crs))[0]
    villages = TOWN.area(population=raster(corner=corner, cell=100, crs=crs)).villages
    assert villages.people.sum() == PEOPLE.sum()
    assert np.abs(villages.lonlat - CORNER - (0.01, -0.01)).max() < 0.02


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:32736"])
def test_only_the_affected_area_is_in_need_and_overlaps_count_once(crs, raster):
    people = raster()
    area = TOWN.area(population=people, affected_area=within(WEST_HALF, WEST_HALF, crs=crs))
    assert area.villages.people.sum() == PEOPLE[:, :10].sum()
    assert set(area.villages.ids) < set(TOWN.area(population=people).villages.ids)
    assert "ends short of" in warned(area)


def test_a_large_cell_is_shared_by_area(raster):
    coarse = raster(np.array([[800.0]]), cell=0.02)
    assert TOWN.area(population=coarse, affected_area=within(WEST_HALF)).villages.people == [400]


def test_of_a_country_only_the_window_is_read_and_its_cells_are_summed(raster):
    values = np.random.default_rng(2).random((300, 300)).astype(np.float32) / 10
    corner = CORNER + np.array([-2, 2])
    country = raster(values, corner, CELL / 10, size=(40_000, 40_000), at=(20_000, 20_000))
    area = TOWN.area(population=country)
    assert area.villages.people.sum() == pytest.approx(values.sum(dtype=float))
    assert 2000 < len(area.villages) <= 5004
    assert "reaches far beyond the roads" in warned(area)


def test_people_beyond_the_roads_are_counted_in_a_warning(raster):
    values = np.zeros((20, 400))
    values[5, [3, 390]] = 10, 77
    area = TOWN.area(population=raster(values))
    assert area.villages.people.tolist() == [10] and "as in need: 77." in warned(area)


@pytest.mark.parametrize("west", [-180, 0])
def test_a_world_raster_across_the_180th_meridian(west, raster):
    town = Town(origin=(179.995, -17))
    values = np.zeros((4, 36_000))
    values[1, [int((lon - west) % 360 * 100) for lon in (179.995, 180.005)]] = 30, 40
    area = town.area(population=raster(values, (west, -16.98), 0.01))
    assert sorted(area.villages.people) == [30, 40]


@pytest.mark.parametrize(
    ("values", "more", "doubt"),
    [
        (PEOPLE * 2000, {}, "may hold a density"),
        (PEOPLE, {"name": "moz_pd_2020"}, "may hold a density"),
        (np.ones((20, 20)), {}, "only mark where people live"),
        (np.array([[3, 65535]]), {"kind": gdal.GDT_UInt16}, "means no data, skipped: 1."),
    ],
)
def test_values_that_may_be_no_counts_draw_a_warning(values, more, doubt, raster):
    assert doubt in warned(TOWN.area(population=raster(values, **more)))


def test_what_leaves_nobody_in_need_is_refused(raster):
    elsewhere = within(box(10, 10, 11, 11))
    for changes, cause in (
        ({"population": raster(corner=(10, 10))}, "no people near the roads"),
        ({"population": raster(), "affected_area": elsewhere}, "no people in the affected area"),
        ({"affected_area": elsewhere}, "No place of the population lies in"),
        ({"affected_area": layer("Polygon", []).id()}, "has no polygon"),
        ({"affected_area": layer("Point", TOWN.depot).id()}, "needs polygons"),
    ):
        with pytest.raises(InputError, match=cause):
            TOWN.area(**changes)


def test_places_outside_the_affected_area_are_not_in_need():
    area = TOWN.area(affected_area=within(box(34.7, -19.9, 34.8075, -19.7)))
    assert area.villages.people.tolist() == [1234, 95] and "3 of 5" in said(area)


def test_a_raster_takes_the_place_of_points_and_says_so(raster):
    area = TOWN.area(population_raster=raster().id())
    assert area.villages.people.sum() == PEOPLE.sum()
    assert 'Layer "population" is not used' in warned(area)


ZONES = [
    box(34.8, -19.8, 34.81, -19.78, name="West", pop=1000),
    box(34.81, -19.8, 34.82, -19.78, name="East", pop=300),
]


def test_zones_keep_their_totals_and_are_spread_as_in_the_raster(raster):
    values = np.zeros((20, 20))
    values[[2, 15, 4], [1, 8, 10]] = 1, 3, 50
    area = TOWN.area(population=ZONES, population_raster=raster(values).id())
    villages = area.villages
    assert villages.people.tolist() == pytest.approx([750, 250, 300])
    np.testing.assert_allclose(villages.lonlat[0], (34.8085, -19.7955))
    assert villages.names.tolist() == ["West", "West (2)", "East"]
    assert villages.ids[[0, 2]].tolist() == [1, 2] and not warned(area)
    north = within(box(34.7, -19.79, 34.9, -19.7))
    area = TOWN.area(population=ZONES, population_raster=raster(values).id(), affected_area=north)
    assert area.villages.people.tolist() == pytest.approx([250, 300])
    assert "outside the affected area: 750." in said(area)


def test_zones_are_spread_by_the_length_of_their_streets():
    roads = [
        {"wkt": line((34.801, -19.799), (34.801, -19.784))},
        {"wkt": line((34.809, -19.799), (34.809, -19.794))},
        {"wkt": line((34.801, -19.799), (34.809, -19.799)), "bridge": "yes"},
    ]
    area = TOWN.area(population=ZONES, roads=roads)
    lon, people = area.villages.lonlat[:, 0], area.villages.people
    by_street = [people[np.isclose(lon, x, rtol=0)].sum() for x in (34.801, 34.809, 34.815)]
    assert by_street == pytest.approx([750, 250, 300], rel=1e-4)
    assert len(set(area.villages.ids)) == len(people) > 10
    assert "along their streets: 1." in warned(area) and "on one point: East." in warned(area)


def test_a_zone_that_reaches_far_beyond_the_roads_does_not_crowd_onto_them():
    villages = TOWN.area(population=[box(34.8, -19.8, 35.8, -19.78, pop=1000)]).villages
    assert villages.people.sum() == pytest.approx(1000)
    assert 30 < villages.people[villages.lonlat[:, 0] < 34.82].sum() < 100


def test_a_raster_and_an_area_of_interest_are_guessed(project, raster):
    people, affected = raster(name="moz_ppp_2020"), within(WEST_HALF)
    raster(name="flood depth")
    layer("Point", [{"wkt": point(CORNER), "name": "A"}], "places")
    inputs = guess_inputs(project)
    assert (inputs.population, inputs.affected_area) == (people.id(), affected)


def test_processing_scales_the_affected_people_to_a_known_total(raster, tmp_path):
    parameters = {
        "ROADS": layer("LineString", TOWN.roads),
        "DEPOT": layer("Point", TOWN.depot),
        "POPULATION_RASTER": raster().source(),
        "AFFECTED_AREA": within(WEST_HALF),
        "TOTAL_PEOPLE": 5000,
        "NEED_PCT": 50,
        "MAX_CANDIDATES": 3,
        "OUTPUT": str(tmp_path / "plans.gpkg"),
    }
    result = read_result(run_algorithm("plan", parameters)["OUTPUT"])
    west = PEOPLE[:, :10]
    np.testing.assert_allclose(result.villages.people, west[west > 0] * 2500 / west.sum())
