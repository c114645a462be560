"""Finds the plan that is on the ground: in a result file, or in the layer of tanks in use."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from ..core.model.area import Area
from ..core.model.previous import PreviousPlan, StandingTank
from ..core.model.report import Note, Topic
from ..core.reporting.highlights import suggested
from ..core.util.progress import Progress
from ..core.util.text import tr, whole
from ..core.values.numbers import small_number
from .layers.input_snapshot import InputSnapshot
from .layers.inputs import Inputs
from .layers.places import read_places
from .results.files.geopackage import read_result


def read_previous(inputs: Inputs, progress: Progress) -> tuple[PreviousPlan | None, list[Note]]:
    if not inputs.previous:
        said = tr("The plans start from the plan in use. Its tanks: {count}.")
        count = whole(len(inputs.standing.tanks)) if inputs.standing else ""
        return inputs.standing, [Note(Topic.SITES, said.format(count=count))] if count else []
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


def with_bound_on_changes(area: Area, sources: InputSnapshot) -> Area:
    """A bound needs tanks that stand. Without a previous plan, those of "Tanks in use" serve."""
    if area.previous is not None:
        return area
    if area.tanks_in_use is None:
        said = tr('"Most tanks changed" is not used: there is no previous plan and no tank in use.')
        return replace(area, notes=[*area.notes, Note(Topic.SITES, said, warning=True)])
    layer = sources.layers["tanks_in_use"]
    fields = {
        "name": layer.fields.guess("candidate_name_field"),
        "number": layer.fields.first("tank number numero"),
    }
    places = read_places(layer, fields, Topic.SITES, lambda count: None, Progress())
    own = places.columns["number"].read(small_number) if "number" in places.columns else []
    numbers = [int(number) for number in own if number and number >= 1 and not number % 1]
    if len(set(numbers)) == len(places.ids):
        message = tr('The tanks of layer "{layer}" are the previous plan, and keep their numbers.')
    else:
        numbers = list(range(1, len(places.ids) + 1))
        message = tr(
            'The tanks of layer "{layer}" are the previous plan, numbered in its order. For '
            'other numbers, give each tank its own in a field "tank".'
        )
    tanks = tuple(
        StandingTank(number, (lon, lat), name)
        for number, (lon, lat), name in zip(numbers, places.lonlat.tolist(), places.names)
    )
    note = Note(Topic.SITES, message.format(layer=layer.name))
    return replace(area, previous=PreviousPlan(tanks), notes=[*area.notes, note])
