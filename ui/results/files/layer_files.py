"""One layer in any format that QGIS writes, whole or not at all."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import AbstractContextManager
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsVectorFileWriter,
)
from qgis.PyQt import sip

from ....core.util.errors import InputError
from ....core.util.text import tr
from .output import atomic_write, check_not_input, check_output, check_writable

#: Indexes of an earlier shapefile, which would hide roads of the new one.
_STALE = (".qix", ".sbn", ".sbx")


class Contents(NamedTuple):
    fields: QgsFields
    geometry_type: Any
    crs: QgsCoordinateReferenceSystem
    features: Iterable[QgsFeature]

    def write_to(self, sink: QgsFeatureSink) -> None:
        for feature in self.features:
            if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                raise OSError(sink.lastError())


def is_geopackage(path: Path) -> bool:
    return path.suffix.lower() == ".gpkg"


def check_layer_file(path: Path, input_files: Iterable[Path | None], kind: str) -> None:
    inputs = [file for file in input_files if file]
    if is_geopackage(path):
        check_output(path, inputs, kind)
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


def whole_layer_file(path: Path, kind: str) -> AbstractContextManager[Path]:
    """As `atomic_write`, for a layer that may be several files, as a shapefile is."""
    outdated = _STALE if path.suffix.lower() == ".shp" else ()
    return atomic_write(path, lambda: check_layer_file(path, [], kind), outdated=outdated)


def writing_options(path: Path) -> QgsVectorFileWriter.SaveVectorOptions:
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    options.fileEncoding = "UTF-8"
    if options.driverName == "CSV":
        options.layerOptions = ["GEOMETRY=AS_WKT", "CREATE_CSVT=YES"]
    return options


def write_features(
    draft: Path, contents: Contents, options: QgsVectorFileWriter.SaveVectorOptions
) -> None:
    fields, geometry_type, crs, _ = contents
    writer = QgsVectorFileWriter.create(
        str(draft), fields, geometry_type, crs, QgsCoordinateTransformContext(), options
    )
    try:
        if writer.errorMessage():
            raise OSError(writer.errorMessage())
        contents.write_to(writer)
    finally:
        sip.delete(writer)  # now, and not when a traceback lets go of it
