"""Writes the roads with their hazard, style and assumptions, whole or not at all."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterable
from contextlib import closing
from pathlib import Path

from qgis.core import QgsVectorLayer

from ...core.util.progress import Progress
from ...core.util.text import tr
from ..qt import save_default_style
from ..results.files.layer_files import (
    check_layer_file,
    is_geopackage,
    whole_layer_file,
    write_features,
    writing_options,
)
from ..results.files.stamp import HAZARD, write_stamp
from .making import RatedRoads
from .style import style_by_hazard

_TABLE = "roads_with_hazard"


def check_destination(path: Path, input_files: Iterable[Path | None]) -> None:
    check_layer_file(path, input_files, HAZARD)


def save(rated: RatedRoads, path: Path, progress: Progress) -> None:
    """On any thread."""
    with whole_layer_file(path, HAZARD) as draft:
        _write(rated, draft, progress)
        layer = open_saved(draft, path.stem)
        if not layer.isValid():
            raise OSError(tr("QGIS cannot read it back"))
        apply_style(layer, rated)
        described = store_style(layer)
        del layer  # which closes the file
        if not described:
            raise OSError(tr("its assumptions cannot be stored"))
        progress.tick()
        if is_geopackage(path):
            with closing(sqlite3.connect(draft)) as database:
                database.execute("PRAGMA journal_mode = DELETE")
                write_stamp(database, HAZARD)
                database.commit()


def apply_style(layer: QgsVectorLayer, rated: RatedRoads) -> None:
    style_by_hazard(layer)
    layer.setMetadata(rated.metadata)


def store_style(layer: QgsVectorLayer) -> bool:
    """In a GeoPackage, or else in files beside the layer's. False if the metadata is lost."""
    if layer.storageType() == "GPKG":
        save_default_style(layer)
    else:
        layer.saveNamedStyle(layer.styleURI())
    return bool(layer.saveDefaultMetadata()[1])


def open_saved(path: Path, name: str) -> QgsVectorLayer:
    table = f"|layername={_TABLE}" if is_geopackage(path) else ""
    return QgsVectorLayer(f"{path}{table}", name, "ogr")


def _write(rated: RatedRoads, path: Path, progress: Progress) -> None:
    roads = rated.roads
    options = writing_options(path)
    if is_geopackage(path):
        options.layerName = _TABLE
        # A "fid" that is not the roads' key stays a plain field: after a merge it has repeats.
        taken = {name.lower() for name in roads.fields.names()}
        options.layerOptions = [
            f"FID={roads.key_field or _unused('fid', taken)}",
            f"GEOMETRY_NAME={_unused('geom', taken)}",
        ]
    write_features(path, rated.contents(progress), options)


def _unused(name: str, taken: set[str]) -> str:
    return _unused(f"{name}_", taken) if name in taken else name
