"""Reads OpenStreetMap's barrier nodes, which lie in the roads' file but not in their layer."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import reduce
from itertools import islice
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsWkbTypes

from ...core.model.report import Note
from ...core.network.barriers import Barriers
from ...core.util.progress import Progress
from ...core.values.access import stopped_by_barriers
from ...core.values.attributes import attributes_of
from ...core.values.cells import Cell, text, word
from ...core.values.column import FieldValues
from ...core.values.status import Status
from ...core.values.status_fields import Statuses, StatusTable
from ...core.values.tags import holds_tags
from ...core.values.vehicle_limits import read_limits
from .attributes import cell
from .coordinates import to_lonlat
from .input_snapshot import InputSnapshot
from .layer_snapshot import LayerSnapshot
from .shapes import one_point

#: Where a copy of the roads, made without the nodes, keeps each road's barriers.
BARRIERS_FIELD = "barrier_at"
#: Formats that hold points beside lines, and what converters call their layer of nodes.
_SUFFIXES = (".osm", ".pbf", ".gpkg", ".sqlite", ".geojson", ".json")
_NODE_LAYERS = ("points", "nodes")
_Node = tuple[tuple[float, float], dict[str, Cell]]


def read_barriers(
    sources: InputSnapshot, kept: FieldValues | None, progress: Progress
) -> tuple[Barriers, list[Note]]:
    """From the roads' file, from their field BARRIERS_FIELD, and from nodes given as closures."""
    table = StatusTable(sources.inputs.status_meanings)
    found = [barriers_beside(sources.layers["roads"], table, progress)]
    if (closures := sources.layers.get("closures")) and holds_barrier_nodes(closures):
        found.append(_barriers_of(list(_nodes_of(closures, progress)), closures, table, progress))
    if kept is not None:
        found.append((Barriers.from_texts(map(text, kept.counts)), []))
    joined = reduce(Barriers.plus, (each for each, _ in found))
    return joined, [note for _, notes in found for note in notes]


def holds_barrier_nodes(source: LayerSnapshot) -> bool:
    """Such a layer has gates, kerbs and bollards on footpaths, which close no road."""
    if not (source.fields.first("barrier") and source.fields.first("osm_id osmid")):
        return False
    point = QgsWkbTypes.GeometryType.PointGeometry
    return any(
        each.geometry().type() == point for each in islice(source.features([], Progress()), 1)
    )


def barriers_beside(
    roads: LayerSnapshot, table: StatusTable, progress: Progress
) -> tuple[Barriers, list[Note]]:
    """Those in the same file as the roads."""
    nodes: list[_Node] = []
    may_have_any = roads.fields.from_openstreetmap or roads.fields.first("barrier")
    if may_have_any and roads.file and roads.file.suffix.lower() in _SUFFIXES:
        gdal.PushErrorHandler("CPLQuietErrorHandler")
        try:
            with suppress(RuntimeError):  # where another plugin has turned GDAL's exceptions on
                nodes += _nodes_in(roads.file, progress)
        finally:
            gdal.PopErrorHandler()
    return _barriers_of(nodes, roads, table, progress)


def _barriers_of(
    nodes: Sequence[_Node], source: LayerSnapshot, table: StatusTable, progress: Progress
) -> tuple[Barriers, list[Note]]:
    names = dict.fromkeys(name for _, values in nodes for name in values)
    columns = [
        FieldValues(source.name, name, [row.get(name) for _, row in nodes]) for name in names
    ]
    attributes = attributes_of(columns, lambda name: True, progress)
    by_kind, notes = read_limits(attributes, len(nodes))
    limits = np.column_stack(list(by_kind.values()))
    closed = Statuses.read(attributes, len(nodes), table).of_rows == Status.CLOSED
    limits[closed | stopped_by_barriers(attributes, len(nodes), table)] = 0
    bars = ~np.isnan(limits).all(axis=1)
    xy = np.array([place for place, _ in nodes], float).reshape(-1, 2)[bars]
    return Barriers(to_lonlat(xy, source, progress), limits[bars]), notes


def _nodes_of(source: LayerSnapshot, progress: Progress) -> Iterator[_Node]:
    names = source.fields.names
    for feature in source.features(range(len(names)), progress):
        if place := one_point(feature.geometry()):
            yield place, dict(zip(names, map(cell, feature.attributes())))


def _nodes_in(file: Path, progress: Progress) -> Iterator[_Node]:
    dataset = ogr.Open(str(file))
    if dataset is None:
        return
    if dataset.GetDriver().GetName() == "OSM":
        # A query spares GDAL from building the ways, which it would pile up unread.
        found = dataset.ExecuteSQL(
            "SELECT * FROM points WHERE barrier IS NOT NULL "
            "OR other_tags LIKE '%impassable%' OR other_tags LIKE '%\"max%' "
            "OR other_tags LIKE '%\"bridge\"%'"
        )
        if found is not None:
            try:
                yield from _points_of(found, progress)
            finally:
                dataset.ReleaseResultSet(found)
        return
    for layer in map(dataset.GetLayer, range(dataset.GetLayerCount())):
        fields = [field.GetName() for field in layer.schema]
        mixed = layer.GetGeomType() == ogr.wkbUnknown
        has_tags = any(word(name) == "barrier" or holds_tags(name) for name in fields)
        if has_tags and (mixed or word(layer.GetName()) in _NODE_LAYERS):
            yield from _points_of(layer, progress)


def _points_of(layer: ogr.Layer, progress: Progress) -> Iterator[_Node]:
    names = list(enumerate(field.GetName() for field in layer.schema))
    for row, feature in enumerate(layer):
        if row % 1000 == 0:
            progress.tick()
        point = feature.GetGeometryRef()
        if point is not None and ogr.GT_Flatten(point.GetGeometryType()) == ogr.wkbPoint:
            plain = {
                k: feature.GetFieldAsString(i) for i, k in names if feature.IsFieldSetAndNotNull(i)
            }
            yield (point.GetX(), point.GetY()), plain
