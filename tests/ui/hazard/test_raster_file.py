from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsRasterLayer, QgsRasterRange

from support.hazard_maps import X, Y, layer_of, line, write_raster

DEPTHS = np.array([[0, 0.15, 0], [0, -1, 0], [0, 0.9, 0]])
ACROSS = [line((1, 5 + 10 * row), (29, 5 + 10 * row)) for row in range(3)]


@pytest.fixture
def tif(tmp_path):
    return tmp_path / "río crecido.tif"


@pytest.fixture
def roads(project):
    return layer_of("LineString", ACROSS)


def test_no_data_is_dry_but_outside_is_unknown(rate, tif):
    leaving, leaving_deep = line((5, 5), (-50, 5)), line((15, 25), (15, 90))
    roads = layer_of("LineString", [*ACROSS, leaving, leaving_deep, line((99, 0), (99, 9)), ""])
    source = write_raster(tif, DEPTHS, NoDataValue=-1)
    rated = rate("raster", roads, SOURCE=source)
    assert rated.hazards == [0.25, 0, 1, None, 1, None, None]
    assert rated.unknown == 3
    assert "cells without data: 1." in rated.log
    assert "in part: 3 of 7" in rated.log
    assert rate("raster", roads, SOURCE=source, NO_DATA=2).hazards[:3] == [0.25, None, 1]


@pytest.mark.parametrize("blank", [np.nan, -9999, -1, 3e38])
def test_undeclared_no_data_in_a_probability_is_unknown(rate, roads, tif, blank):
    source = write_raster(tif, np.where(DEPTHS < 0, blank, DEPTHS))
    assert rate("raster", roads, SOURCE=source, RASTER_VALUES=2).hazards == [0.15, None, 0.9]


def test_the_users_own_no_data_counts(rate, roads, tif):
    layer = QgsRasterLayer(write_raster(tif, DEPTHS.clip(0)))
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(0.9, 0.9)])
    assert rate("raster", roads, SOURCE=layer, NO_DATA=2).hazards == [0.25, 0, None]


@pytest.mark.parametrize(
    ("bands", "stored", "told"),
    [
        ([DEPTHS * 100], {"UnitType": "cm"}, {}),
        ([DEPTHS * 1000], {"UnitType": "cm"}, {"DEPTH_UNIT": 3}),
        ([DEPTHS * 100 + 200], {"Scale": 0.01, "Offset": -2}, {}),
        ([DEPTHS * 0, DEPTHS], {}, {"BAND": 2}),
        ([DEPTHS.T], {"placing": (X, 0, 10, Y, -10, 0)}, {}),
        ([DEPTHS[::-1]], {"placing": (X, 10, 0, Y - 30, 0, 10)}, {}),
    ],
    ids=["stated-unit", "told-unit", "packed", "band", "rotated", "south-up"],
)
def test_every_way_of_storing_gives_the_same(rate, roads, tif, bands, stored, told):
    source = write_raster(tif, *bands, **stored)
    assert rate("raster", roads, SOURCE=source, **told).hazards == pytest.approx([0.25, 0, 1])


def test_a_narrow_channel_in_another_crs_is_not_skipped(rate, tif):
    cells = np.zeros((40, 3000))
    cells[:, 1777] = 0.3
    source = write_raster(tif, cells, placing=(X - 1500, 1, 0, 20, 0, -1))
    # The zone's middle is at 15 degrees east, so the channel is 277 m east of that.
    lines = ["LINESTRING(14.99 0, 15.01 0)", "LINESTRING(14.99 0, 15.002 0)"]
    far_side = "LINESTRING(104.9 0, 105.1 0)"
    roads = layer_of("LineString", [*lines, far_side], "EPSG:4326")
    hazards = rate("raster", roads, SOURCE=source).hazards
    assert hazards[1:] == [0, None]
    assert hazards[0] == 0.5


@pytest.mark.parametrize(("west", "cell"), [(178, 1), (-182, 1), (-180, 90)])
def test_across_the_180th_meridian(rate, tif, west, cell):
    cells = [[0.3, 0, 0, 0.15]] if cell == 90 else [[0, 0.15, 0.3, 0]]
    source = write_raster(tif, cells, placing=(west, cell, 0, -16, 0, -2), crs="EPSG:4326")
    lines = ["LINESTRING(179.9 -17, -179.9 -17)", "LINESTRING(179.1 -17, 179.2 -17)"]
    roads = layer_of("LineString", lines, "EPSG:4326")
    assert rate("raster", roads, SOURCE=source).hazards == [0.5, 0.25]


def test_bridges_are_spared_only_if_asked(rate, tif):
    tags = ['"bridge"=>"viaduct"', '"bridge"=>"no"', None]
    roads = layer_of("LineString", [(ACROSS[2], tag) for tag in tags], fields="other_tags:string")
    source = write_raster(tif, DEPTHS)
    assert rate("raster", roads, SOURCE=source).hazards == [1, 1, 1]
    assert rate("raster", roads, SOURCE=source, SPARE_BRIDGES=True).hazards == [0, 1, 1]


@pytest.mark.parametrize(
    ("bands", "stored", "told", "cause"),
    [
        ([DEPTHS], {"placing": (0, 10, 0, 0, 0, -10)}, {}, "does not cover any"),
        ([DEPTHS], {"crs": ""}, {}, "has no CRS"),
        ([DEPTHS], {"placing": None}, {}, "not laid on a map grid"),
        ([DEPTHS], {}, {"BAND": 2}, "no band 2"),
        ([DEPTHS] * 3, {"options": ["PHOTOMETRIC=RGB"]}, {}, "colour picture"),
        ([DEPTHS * 10], {}, {"RASTER_VALUES": 2}, "has the value 9"),
        ([DEPTHS * np.nan], {}, {"RASTER_VALUES": 1}, "no data wherever"),
    ],
)
def test_a_wrong_raster_is_refused_by_its_cause(rate, roads, tif, bands, stored, told, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        rate("raster", roads, SOURCE=write_raster(tif, *bands, **stored), **told)


@pytest.mark.parametrize(("size", "cause"), [(4, "cannot be opened"), (9000, "cut short")])
def test_a_broken_file_is_refused(rate, tif, size, cause):
    path = Path(write_raster(tif, np.ones((300, 300))))
    path.write_bytes(path.read_bytes()[:size])
    with pytest.raises(QgsProcessingException, match=cause):
        rate("raster", layer_of("LineString", [line((5, 5), (5, 2900))]), SOURCE=str(path))
