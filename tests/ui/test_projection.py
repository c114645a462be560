import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem

from relief_tours.ui.projection import projected


def test_a_place_out_of_reach_takes_no_other_with_it(qapp):
    lonlat = np.tile([33.0, 0.0], (250_000, 1))  # where zone 36's middle meets the equator
    strays = [0, 7, 100_000, 249_999]
    lonlat[strays] = (33, 200)
    xy = projected(lonlat, QgsCoordinateReferenceSystem("EPSG:32636"))
    assert np.flatnonzero(np.isnan(xy).any(axis=1)).tolist() == strays
    assert np.nanmax(np.abs(xy - (500_000, 0))) == pytest.approx(0, abs=1e-6)


def test_nothing_is_placed_without_a_crs(qapp):
    assert np.isnan(projected(np.ones((3, 2)), QgsCoordinateReferenceSystem())).all()
