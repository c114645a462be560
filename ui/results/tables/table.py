"""A layer as plain data with a style, ready to go into memory or into a GeoPackage."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from operator import itemgetter
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ....core.util.arrays import Array
from ....core.util.geodesy import on_earth
from ....core.util.lines import Lines
from ....core.util.progress import Progress
from ...crs import crs_of
from ...own_layers import mark_as_ours
from ...projection import projected
from ...qt import make_field
from ...wkb import VERTEX_BYTES, WKB_POINTS, collection_wkb, line_wkb, point_wkb

_MEMORY_TYPES = {int: "long", float: "double", str: "string(0)", bool: "bool"}


@dataclass(frozen=True, eq=False)
class Column:
    name: str
    kind: type  # int, float, str or bool
    alias: str
    values: Sequence[Any] | Array  # None or NaN where unknown

    def plain_values(self) -> list[Any]:
        values = self.values.tolist() if isinstance(self.values, np.ndarray) else list(self.values)
        kind = self.kind
        if kind is not float and set(map(type, values)) == {kind}:
            return values
        return [None if value is None or value != value else kind(value) for value in values]


def columns_of(rows: Sequence[Sequence[Any]], *heads: tuple[str, type, str]) -> list[Column]:
    """Rows turned into columns, given the name, kind and alias of each."""
    return [Column(*head, list(map(itemgetter(at), rows))) for at, head in enumerate(heads)]


@dataclass(frozen=True, eq=False)
class Shapes:
    """One geometry for each row, in longitude and latitude."""

    kind: str  # "Point", "MultiPoint" or "LineString"
    vertices: Lines
    #: The vertices are instead in the CRS that the table is written in.
    is_projected: bool = False

    @classmethod
    def points(cls, lonlat: Any) -> Shapes:
        lonlat = np.asarray(lonlat, float).reshape(-1, 2)
        return cls("Point", Lines(lonlat, np.arange(len(lonlat) + 1)))

    @classmethod
    def lines(cls, lines: Lines) -> Shapes:
        return cls("LineString", lines)

    def coordinates(self, crs: QgsCoordinateReferenceSystem, progress: Progress) -> Array:
        """Every vertex in this CRS. NaN where it has no place on a map."""
        lonlat = self.vertices.lonlat
        if self.kind != "LineString":
            lonlat = np.where(on_earth(lonlat)[:, None], lonlat, np.nan)
        xy = lonlat if self.is_projected else projected(lonlat, crs, progress)
        if crs.isGeographic() and self.kind == "LineString" and len(xy) and np.ptp(xy[:, 0]) > 180:
            # A line over the 180th meridian runs on past it, instead of back round the world.
            offsets = self.vertices.offsets
            first_x = np.repeat(xy[offsets[:-1], 0], np.diff(offsets))
            xy = np.column_stack([xy[:, 0] - 360 * np.round((xy[:, 0] - first_x) / 360), xy[:, 1]])
        return xy

    def wkb(self, xy: Array) -> Iterator[bytes]:
        """Each shape as well-known binary, given its `coordinates`."""
        data = np.ascontiguousarray(xy, "<f8").reshape(-1).view(np.uint8).data
        offsets = (VERTEX_BYTES * self.vertices.offsets).tolist()
        for start, end in zip(offsets, offsets[1:]):
            if self.kind == "Point":
                yield point_wkb(data[start:end])
            elif self.kind == "LineString":
                yield line_wkb(data[start:end])
            else:
                firsts = range(start, end, VERTEX_BYTES)
                points = [point_wkb(data[at : at + VERTEX_BYTES]) for at in firsts]
                yield collection_wkb(WKB_POINTS, points)


@dataclass(frozen=True, eq=False)
class Table:
    name: str  # in the file
    title: str  # in the legend
    columns: Sequence[Column]
    shapes: Shapes | None = None
    style: Callable[[QgsVectorLayer], None] | None = None

    def __len__(self) -> int:
        return len(self.columns[0].values)

    def fields(self) -> QgsFields:
        fields = QgsFields()
        for column in self.columns:
            fields.append(make_field(column.name, column.kind))
        return fields

    @property
    def geometry_type(self) -> Any:
        return (
            QgsWkbTypes.parseType(self.shapes.kind) if self.shapes else QgsWkbTypes.Type.NoGeometry
        )

    def rows(self) -> Iterator[tuple[Any, ...]]:
        return zip(*(column.plain_values() for column in self.columns))

    def features(self, crs: QgsCoordinateReferenceSystem) -> list[QgsFeature]:
        features = [QgsFeature() for _ in range(len(self))]
        for feature, row in zip(features, self.rows()):
            feature.setAttributes(list(row))
        if self.shapes:
            xy = self.shapes.coordinates(crs, Progress())
            for feature, wkb in zip(features, self.shapes.wkb(xy)):
                geometry = QgsGeometry()
                geometry.fromWkb(wkb)
                feature.setGeometry(geometry)
        return features

    def apply_style(self, layer: QgsVectorLayer) -> None:
        """Give a layer of this table its aliases and style."""
        for column in self.columns:
            layer.setFieldAlias(layer.fields().indexOf(column.name), column.alias)
        mark_as_ours(layer)
        if self.style:
            self.style(layer)


def empty_layer(table: Table, crs: QgsCoordinateReferenceSystem) -> QgsVectorLayer:
    """A memory layer with the table's fields and style, and no rows. On any thread."""
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    kind = table.shapes.kind if table.shapes else "None"
    # Not through dataProvider(): off the main thread, PyQt hears late of a provider's end, and
    # then takes the next one at that address for deleted.
    fields = "&".join(f"field={c.name}:{_MEMORY_TYPES[c.kind]}" for c in table.columns)
    layer = QgsVectorLayer(f"{kind}?{fields}", table.title, "memory", options)
    layer.setCrs(crs)
    table.apply_style(layer)
    return layer


def memory_layer(table: Table, crs_wkt: str = "") -> QgsVectorLayer:
    """A styled layer that is in no project and no file. On the main thread."""
    crs = crs_of(crs_wkt)
    layer = empty_layer(table, crs)
    layer.dataProvider().addFeatures(table.features(crs))
    layer.updateExtents()
    return layer
