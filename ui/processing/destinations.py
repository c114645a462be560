"""Where a feature sink leads, so that a file there can be checked and written whole."""

from __future__ import annotations

import re
from collections.abc import Iterable
from pathlib import Path

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext

from .base import Parameters

#: A provider's prefix, as in "memory:" or "postgres:", which is longer than a drive's letter.
_ADDRESS = re.compile(r"\w{2,}:|$")


def output_file(
    algorithm: QgsProcessingAlgorithm,
    parameters: Parameters,
    context: QgsProcessingContext,
    input_files: Iterable[Path],
) -> Path | None:
    """None for a temporary layer or a table in a database. Refuses an input's own file."""
    from ..results.output import check_not_input

    # Asking has side effects: it books the output to be loaded, and invents temporary names.
    output = algorithm.parameterAsOutputLayer(parameters, "OUTPUT", QgsProcessingContext())
    if _ADDRESS.match(output):
        if table := re.match(r"ogr:dbname='(.*?)' table", output):
            check_not_input(Path(table[1]), input_files)
        return None
    file = Path(algorithm.parameterAsOutputLayer(parameters, "OUTPUT", context))
    check_not_input(file, input_files)
    return file
