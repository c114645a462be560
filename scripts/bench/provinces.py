"""Seeded road networks of any size, shaped like real ones: towns of streets, joined by roads."""

from __future__ import annotations

import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import ogr, osr

from relief_tours.core.model.area import Area, Roads, Sites, Villages
from relief_tours.core.util.arrays import Array
from relief_tours.core.util.lines import Lines
from relief_tours.ui.wkb import line_wkb, point_wkb

_BLOCK_DEGREES = 0.002
_TOWN_BLOCKS = 12
_TOWN_SPACING = 2.0  # town widths from one town to the next
_MISSING_STREETS = 0.15


def province(roads: int, villages: int, sites: int, seed: int = 1) -> Area:
    """About this many roads, with hazards that run in broad bands as a flood's do."""
    rng = np.random.default_rng(seed)
    n = _TOWN_BLOCKS
    across = max(1, round((roads / (2 * n * (n - 1) * (1 - _MISSING_STREETS))) ** 0.5))
    # [town east, town north, block east, block north]
    junction = np.arange((across * n) ** 2).reshape(across, across, n, n)
    town_x, town_y, x, y = np.indices(junction.shape).reshape(4, -1)
    blocks = np.column_stack([x, y]) + np.column_stack([town_x, town_y]) * n * _TOWN_SPACING
    places = _BLOCK_DEGREES * (blocks + rng.uniform(-0.3, 0.3, blocks.shape)) + (30, -10)

    streets = _pairs(
        (junction[:, :, 1:], junction[:, :, :-1]), (junction[..., 1:], junction[..., :-1])
    )
    streets = streets[rng.random(len(streets)) > _MISSING_STREETS]
    gates = [n // 4, 3 * n // 4]
    highways = _pairs(
        (junction[1:, :, 0, gates], junction[:-1, :, -1, gates]),
        (junction[:, 1:, gates, 0], junction[:, :-1, gates, -1]),
    )
    ends = np.vstack([streets, highways])
    is_street = np.arange(len(ends)) < len(streets)
    one, other = places[ends.T]
    bend = (one + other) / 2 + _BLOCK_DEGREES * rng.uniform(-0.1, 0.1, one.shape)
    lines = Lines(np.stack([one, bend, other], axis=1).reshape(-1, 2), 3 * np.arange(len(ends) + 1))
    waves = np.sin(bend @ rng.normal(0, 40, (2, 6)) + rng.uniform(0, 7, 6)).mean(axis=1)
    network = Roads(
        lines,
        hazard=np.clip(0.3 + 0.5 * waves + rng.normal(0, 0.05, len(ends)), 0.01, 0.99).round(2),
        speed_kmh=np.where(is_street, rng.uniform(15, 35, len(ends)), 60),
        direction=np.where(
            is_street & (rng.random(len(ends)) < 0.1), rng.choice([-1, 1], len(ends)), 0
        ),
    )
    homes = places[rng.integers(len(places), size=villages)] + rng.normal(0, 2e-4, (villages, 2))
    people = rng.lognormal(0, 0.8, villages)
    depot = places[junction[across // 2, across // 2, n // 2, n // 2]]
    return Area(
        network,
        Villages(homes, people * 150 * sites / people.sum()),
        tuple(depot),
        Sites(homes[:sites]),
    )


@contextmanager
def province_file(roads: int, villages: int, sites: int) -> Iterator[Path]:
    """The same as a temporary GeoPackage, with the layers roads, villages, sites and depot."""
    area = province(roads, villages, sites)
    network, homes = area.roads, area.villages.lonlat
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "generated.gpkg"
        ogr.UseExceptions()
        package = ogr.GetDriverByName("GPKG").CreateDataSource(str(file))
        lines = (line_wkb(network.lines[road].tobytes()) for road in range(len(network)))
        fields = {"hazard": network.hazard, "speed": network.speed_kmh, "oneway": network.direction}
        _add_layer(package, "roads", ogr.wkbLineString, lines, fields)
        for name, lonlat, fields in (
            ("villages", homes, {"people": area.villages.people}),
            ("sites", homes[:sites], {}),
            ("depot", np.array([area.depot]), {}),
        ):
            points = (point_wkb(point.tobytes()) for point in lonlat)
            _add_layer(package, name, ogr.wkbPoint, points, fields)
        del package, area, network  # which closes the file, and frees memory for the runs
        yield file


def _add_layer(
    package: Any, name: str, kind: int, shapes: Iterable[bytes], fields: dict[str, Any]
) -> None:
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(4326)
    layer = package.CreateLayer(name, crs, kind, ["SPATIAL_INDEX=NO"])
    for field, values in fields.items():
        is_real = values.dtype.kind == "f"
        layer.CreateField(ogr.FieldDefn(field, ogr.OFTReal if is_real else ogr.OFTInteger))
    layer.StartTransaction()
    columns = layer.GetLayerDefn()
    for wkb, *row in zip(shapes, *(values.tolist() for values in fields.values())):
        feature = ogr.Feature(columns)
        feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(wkb))
        for column, value in enumerate(row):
            feature.SetField(column, value)
        layer.CreateFeature(feature)
    layer.CommitTransaction()


def _pairs(*sides: tuple[Array, Array]) -> Array:
    return np.vstack([np.column_stack([one.ravel(), other.ravel()]) for one, other in sides])
