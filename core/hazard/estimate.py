"""Each road's hazard, with the rule for what is unknown and the account of it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..model.failure import FailureModel
from ..model.report import Note, Topic
from ..util.arrays import Array
from ..util.text import tr, whole
from .assumptions import Assumptions


@dataclass(frozen=True, eq=False)
class HazardEstimate:
    hazard: Array  # [road], 0 to 1, or NaN where unknown
    notes: Sequence[Note]
    #: Whether a road would have got another hazard if it were a bridge.
    bridges_matter: bool
    failure_model: FailureModel


def note(text: str) -> Note:
    return Note(Topic.HAZARD, text)


def warning(text: str) -> Note:
    return Note(Topic.HAZARD, text, warning=True)


def estimate_with_gaps(
    known: Array, gaps: Array, assumed: Assumptions, notes: Sequence[Note], shaking: bool
) -> HazardEstimate:
    """From the hazard of each road's known part, and whether it has an unknown part too.

    Such a road is unknown, as its worst place may be the unseen one. But where the known part is
    bad, that is kept, or the value that plans give to unknown roads would make it look safer.
    """
    kept = gaps & (known >= assumed.partial_from)
    hazard = np.where(gaps & ~kept, np.nan, known)
    unknown = np.isnan(hazard)
    notes = list(notes)
    if not unknown.all():
        text = tr(
            "Each road has the hazard of its worst place. The highest is {highest:.2g}. "
            "Roads at 0.5 or more: {risky} of {roads}."
        )
        risky, highest = whole((hazard >= 0.5).sum()), np.nanmax(hazard)
        notes.append(note(text.format(highest=highest, risky=risky, roads=whole(len(hazard)))))
    if unknown.any():
        text = tr(
            "Roads whose hazard is unknown, wholly or in part: {unknown} of {roads}. They are "
            'left empty, and plans give them "Hazard where unknown".'
        )
        said = text.format(unknown=whole(unknown.sum()), roads=whole(len(hazard)))
        notes.append(Note(Topic.ROADS, said, warning=True))
    if at_least := (kept & (known < 1)).sum():
        text = tr(
            "Roads that are partly unknown, but keep the hazard of their known part as it is "
            "{least:g} or more: {count}. They may be worse."
        )
        notes.append(warning(text.format(least=assumed.partial_from, count=whole(at_least))))
    if shaking and assumed.spare_bridges:
        notes.append(warning(tr("Bridges were spared, though shaking harms them most.")))
    model = FailureModel.INDEPENDENT if shaking else FailureModel.RISING_WATER
    return HazardEstimate(hazard, notes, shaking or assumed.spare_bridges, model)
