"""Writes the roads with their hazard, style and assumptions, whole or not at all."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterable
from contextlib import closing
from pathlib import Path

from qgis.core import QgsFeatureSink, QgsVectorFileWriter, QgsVectorLayer
from qgis.PyQt import sip

from ...core.errors import InputError
from ...core.progress import Progress
from ...core.text import tr
from ..results.output import check_not_input, check_output, check_writable, whole_file
from ..results.stamp import write_stamp
from .making import RatedRoads
from .style import style_by_hazard

FORMAT_VERSION = 1
_KIND = "hazard"
_TABLE = "roads_with_hazard"
#: Indexes of an earlier shapefile, which would hide roads of the new one.
_STALE = (".qix", ".sbn", ".sbx")


def check_destination(path: Path, input_files: Iterable[Path | None]) -> None:
    inputs = [file for file in input_files if file]
    if _is_geopackage(path):
        check_output(path, inputs, _KIND)
        return
    check_not_input(path, inputs)
    if any(file.resolve().with_suffix("") == path.resolve().with_suffix("") for file in inputs):
        message = tr(
            '"{file}" has the name of one of the inputs, and they would share their style and '
            "other files. Choose another name."
        )
        raise InputError(message.format(file=path))
    if not QgsVectorFileWriter.driverForExtension(path.suffix):
        message = tr('QGIS writes no layers to files such as "{file}". End the name with .gpkg.')
        raise InputError(message.format(file=path.name))
    check_writable(path)


def save(rated: RatedRoads, path: Path, progress: Progress) -> None:
    """On any thread."""
    with whole_file(path) as draft:
        _write(rated, draft, progress)
        layer = open_saved(draft, path.stem)
        if not layer.isValid():
            raise OSError(tr("QGIS cannot read it back"))
        dress(layer, rated)
        described = store_dress(layer)
        del layer  # which closes the file
        if not described:
            raise OSError(tr("its assumptions cannot be stored"))
        progress.tick()
        if _is_geopackage(path):
            with closing(sqlite3.connect(draft)) as database:
                database.execute("PRAGMA journal_mode = DELETE")
                write_stamp(database, {"kind": _KIND, "format": str(FORMAT_VERSION)})
                database.commit()
            check_output(path, kind=_KIND)
        else:
            _move_sidecars(draft, path)


def fill(sink: QgsFeatureSink, rated: RatedRoads, progress: Progress) -> None:
    for feature in rated.features(progress):
        if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
            raise OSError(sink.lastError())


def dress(layer: QgsVectorLayer, rated: RatedRoads) -> None:
    style_by_hazard(layer)
    layer.setMetadata(rated.metadata)


def store_dress(layer: QgsVectorLayer) -> bool:
    """In a GeoPackage, or else in files beside the layer's. False if the metadata is lost."""
    if layer.storageType() == "GPKG":
        layer.saveStyleToDatabase(layer.name(), "", True, "")
    else:
        layer.saveNamedStyle(layer.styleURI())
    return bool(layer.saveDefaultMetadata()[1])


def open_saved(path: Path, name: str) -> QgsVectorLayer:
    table = f"|layername={_TABLE}" if _is_geopackage(path) else ""
    return QgsVectorLayer(f"{path}{table}", name, "ogr")


def _is_geopackage(path: Path) -> bool:
    return path.suffix.lower() == ".gpkg"


def _write(rated: RatedRoads, path: Path, progress: Progress) -> None:
    roads = rated.roads
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    options.fileEncoding = "UTF-8"
    if _is_geopackage(path):
        options.layerName = _TABLE
        # A "fid" that is not the roads' key stays a plain field: after a merge it has repeats.
        taken = {name.lower() for name in roads.fields.names()}
        options.layerOptions = [
            f"FID={roads.key_field or _unused('fid', taken)}",
            f"GEOMETRY_NAME={_unused('geom', taken)}",
        ]
    elif options.driverName == "CSV":
        options.layerOptions = ["GEOMETRY=AS_WKT", "CREATE_CSVT=YES"]
    source = roads.source
    writer = QgsVectorFileWriter.create(
        str(path), roads.fields, roads.geometry_type, source.crs, source.transform_context, options
    )
    try:
        if writer.errorMessage():
            raise OSError(writer.errorMessage())
        fill(writer, rated, progress)
    finally:
        sip.delete(writer)  # now, and not when a traceback lets go of it


def _unused(name: str, taken: set[str]) -> str:
    return _unused(f"{name}_", taken) if name in taken else name


def _move_sidecars(draft: Path, path: Path) -> None:
    check_writable(path)
    for ending in _STALE if path.suffix.lower() == ".shp" else ():
        path.with_suffix(ending).unlink(missing_ok=True)
    for file in list(draft.parent.iterdir()):
        if file != draft:
            file.replace(path.resolve().with_name(file.name))
