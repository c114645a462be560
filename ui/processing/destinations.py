"""Where an algorithm's output goes: a GeoPackage of ours, a layer of any kind, and the map."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFileDestination,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QThread

from ...core.util.errors import InputError
from ...core.util.text import tr
from ..results.files.layer_files import Contents, check_layer_file
from ..results.files.output import check_not_input
from .base import Algorithm, Parameters

GEOPACKAGE = "GeoPackage (*.gpkg)"
_LOAD = "LOAD_LAYERS"
#: A provider's prefix, as in "memory:" or "postgres:", which is longer than a drive's letter.
_ADDRESS = re.compile(r"\w{2,}:|$")


def add_geopackage(algorithm: Algorithm, label: str, help: str) -> None:
    algorithm.add(QgsProcessingParameterFileDestination("OUTPUT", label, GEOPACKAGE), help)


def geopackage_path(
    algorithm: Algorithm, parameters: Parameters, context: QgsProcessingContext
) -> Path:
    return with_default_suffix(Path(algorithm.parameterAsFileOutput(parameters, "OUTPUT", context)))


def with_default_suffix(path: Path) -> Path:
    return path.with_suffix(".gpkg") if path.name and not path.suffix else path


def add_loading(algorithm: Algorithm, label: str) -> None:
    # On in the dialog, and off for scripts, which expect the project to stay as it is.
    load = QgsProcessingParameterBoolean(_LOAD, label, False)
    load.setGuiDefaultValueOverride(True)
    algorithm.add(load, tr("As a group of styled layers."))


def load_if_asked(
    algorithm: Algorithm,
    parameters: Parameters,
    context: QgsProcessingContext,
    add_to: Callable[[QgsProject], object],
) -> None:
    def load(context: QgsProcessingContext) -> None:
        # Inside a model this can run on the model's thread, which must not touch the project.
        if context.project() and QThread.currentThread() == QgsApplication.instance().thread():
            add_to(context.project())

    if algorithm.parameterAsBoolean(parameters, _LOAD, context):
        algorithm.afterwards = load


class LayerOutput:
    """The feature sink OUTPUT. A file is checked first, and the caller writes it whole."""

    def __init__(
        self,
        algorithm: Algorithm,
        parameters: Parameters,
        context: QgsProcessingContext,
        input_files: Iterable[Path],
        kind: str,
    ) -> None:
        self._algorithm, self._parameters, self._context = algorithm, parameters, context
        #: None for a temporary layer or a table in a database, which `fill` writes.
        self.file: Path | None = None
        # Asking has side effects: it books the output to be loaded, and invents temporary names.
        self.address = algorithm.parameterAsOutputLayer(
            parameters, "OUTPUT", QgsProcessingContext()
        )
        if not _ADDRESS.match(self.address):
            self.address = algorithm.parameterAsOutputLayer(parameters, "OUTPUT", context)
            self.file = Path(self.address)
            check_layer_file(self.file, input_files, kind)
        elif table := re.match(r"ogr:dbname='(.*?)' table", self.address):
            check_not_input(Path(table[1]), input_files)

    def fill(self, contents: Contents) -> None:
        fields, geometry_type, crs, _ = contents
        sink, self.address = self._algorithm.parameterAsSink(
            self._parameters, "OUTPUT", self._context, fields, geometry_type, crs
        )
        try:
            contents.write_to(sink)
        except OSError as error:
            message = tr("The layer cannot be written there ({cause}). Choose a GeoPackage.")
            raise InputError(message.format(cause=error)) from None

    def apply_style(self, style: Callable[[QgsVectorLayer], object]) -> None:
        """Processing goes on to load this very layer, and does not look for a style in its file."""
        address = self.address

        def apply(context: QgsProcessingContext) -> None:
            if (layer := QgsProcessingUtils.mapLayerFromString(address, context)) is not None:
                style(layer)

        if not self.file or self._context.willLoadLayerOnCompletion(address):
            self._algorithm.afterwards = apply
