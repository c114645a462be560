"""What the panel's jobs do in their thread.

They import their modules there too: the first import of numpy and the rest takes seconds, for
which QGIS would otherwise stand still.
"""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from ...core.model.settings import Settings
from ...core.util.progress import Progress
from .. import libraries
from ..layers.input_snapshot import InputSnapshot

if TYPE_CHECKING:
    from ...core.model.result import Result
    from ..results.tables.faults import NetworkCheck


@dataclass(frozen=True)
class SavedResult:
    """A result, and the file that it really is in."""

    path: Path
    result: Result
    #: Why the result is not where it was meant to go.
    warning: str = ""


def plan(sources: InputSnapshot, settings: Settings, path: Path, progress: Progress) -> SavedResult:
    from ..planning import run_plan
    from ..results.files.geopackage import SavedElsewhere

    libraries.load_charts()
    try:
        return SavedResult(path, run_plan(sources, settings, path, progress))
    except SavedElsewhere as rescue:
        return SavedResult(rescue.path, rescue.result, str(rescue))


def reopen(path: Path, progress: Progress) -> SavedResult:
    from ..results.files.geopackage import read_result

    libraries.load_charts()
    return SavedResult(path, read_result(path, progress))


def check(sources: InputSnapshot, settings: Settings, progress: Progress) -> NetworkCheck:
    from ..planning import check_network

    return check_network(sources, settings, progress)
