"""Adds an edited plan to its result's file."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

from ...core.model.result import Result
from ...core.util.errors import InputError
from ...core.util.progress import Progress
from ...core.util.text import tr
from ..results.files.drafts import free_name
from ..results.files.geopackage import SavedElsewhere, read_result, write_result


class Saved(NamedTuple):
    path: Path
    #: Why it is not in the file that it came from.
    warning: str = ""


def save_edited(result: Result, original: Result, path: Path, progress: Progress) -> Saved:
    """On any thread. It replaces the file only while that still holds the original's plans."""
    saved = Saved(path)
    if path.exists() and not _holds(path, original, progress.part(0, 0.2)):
        message = tr(
            '"{file}" has changed since it was opened, and is left as it is. The plans are saved '
            'in "{other}" instead.'
        )
        other = free_name(path)
        saved = Saved(other, message.format(file=path.name, other=other))
    try:
        write_result(result, saved.path, progress.part(0.2, 1))
    except SavedElsewhere as rescue:
        return Saved(rescue.path, str(rescue))
    return saved


def _holds(path: Path, result: Result, progress: Progress) -> bool:
    try:
        found = read_result(path, progress)
    except InputError:
        return False
    return (found.settings, found.stops, [plan.trips for plan in found.plans]) == (
        result.settings,
        result.stops,
        [plan.trips for plan in result.plans],
    )
