"""What comes of a run: its result, and the file that it really is in."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from ...core.progress import Progress
from ...core.result import Result
from ...core.settings import Settings
from ..layers.sources import Sources
from ..planning import run_plan
from ..results.geopackage import SavedElsewhere


@dataclass(frozen=True)
class Outcome:
    path: Path
    result: Result
    #: Why the result is not where it was meant to go.
    mishap: str = ""


def plan_and_save(sources: Sources, settings: Settings, path: Path, progress: Progress) -> Outcome:
    try:
        return Outcome(path, run_plan(sources, settings, path, progress))
    except SavedElsewhere as rescue:
        return Outcome(rescue.path, rescue.result, str(rescue))
