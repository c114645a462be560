"""Reads the plan that is on the ground."""

from __future__ import annotations

from pathlib import Path

from ...core.model.previous import PreviousPlan
from ...core.model.report import Note, Topic
from ...core.reporting.highlights import suggested
from ...core.util.progress import Progress
from ...core.util.text import tr, whole
from ..results.files.geopackage import read_result
from .inputs import Inputs


def read_previous(inputs: Inputs, progress: Progress) -> tuple[PreviousPlan | None, list[Note]]:
    if not inputs.previous:
        return inputs.standing, []
    path = Path(inputs.previous)
    result = read_result(path, progress)
    unsaid = inputs.previous_plan < 0
    plan = suggested(result) if unsaid else result.plan(inputs.previous_plan)
    message = tr('The previous plan is plan {number} of "{file}". Its tanks: {count}.')
    said = message.format(number=plan.number, file=path.name, count=whole(len(plan.tanks)))
    notes = [Note(Topic.SITES, said)]
    if unsaid and len(result.plans) > 1:
        message = tr(
            "The suggested plan is taken for the one on the ground. If another was sent out, "
            'give its number under "Number of the previous plan".'
        )
        notes.append(Note(Topic.SITES, message, warning=True))
    return result.as_previous(plan), notes
