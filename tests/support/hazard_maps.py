"""Small layers and rasters for the hazard tools."""

from contextlib import nullcontext

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry, QgsVectorLayer

from relief_tours.ui.qt import plain

UTM = "EPSG:32633"
#: The north-west corner of every raster, unless it is placed otherwise.
X, Y = 500_000, 4_500_000


def layer_of(kind, rows, crs=UTM, fields=""):
    """Each row is WKT, or WKT and then values for fields given as "name:string,depth:double"."""
    declared = "".join(f"&field={field}" for field in fields.split(",") if field)
    layer = QgsVectorLayer(f"{kind}?crs={crs}{declared}", kind.lower(), "memory")
    for row in rows:
        wkt, *values = [row] if isinstance(row, str) else row
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromWkt(wkt))
        feature.setAttributes(values)
        assert layer.dataProvider().addFeature(feature)
    return layer


def line(*points):
    """In metres east and south of the corner."""
    return "LINESTRING(" + ",".join(f"{X + x} {Y - y}" for x, y in points) + ")"


def area(*points):
    return line(*points, points[0]).replace("LINESTRING", "POLYGON(") + ")"


def square(x, y, side):
    return area((x, y), (x + side, y), (x + side, y + side), (x, y + side))


def write_raster(path, *bands, placing=(X, 10, 0, Y, 0, -10), crs=UTM, options=(), **band_settings):
    """Band settings are GDAL's, such as NoDataValue=-1 or Scale=0.01."""
    rows, columns = np.shape(bands[0])
    driver = gdal.GetDriverByName("GTiff")
    with getattr(gdal, "ExceptionMgr", nullcontext)():
        dataset = driver.Create(str(path), columns, rows, len(bands), gdal.GDT_Float32, [*options])
    if placing:
        dataset.SetGeoTransform(placing)
    if crs:
        dataset.SetProjection(QgsCoordinateReferenceSystem(crs).toWkt())
    for number, cells in enumerate(bands, 1):
        band = dataset.GetRasterBand(number)
        band.WriteRaster(0, 0, columns, rows, np.asarray(cells, np.float32).tobytes())
        for name, value in band_settings.items():
            getattr(band, f"Set{name}")(value)
    return str(path)


def hazards(layer):
    return [plain(feature["hazard"]) for feature in layer.getFeatures()]
