"""Reported damage as a hazard."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..model.report import Note, Topic
from ..util.arrays import Array
from ..util.text import tr
from .hazards import class_hazard
from .status import Status
from .status_fields import Statuses, StatusReading

_DAMAGE = (Status.POSSIBLY_DAMAGED, Status.DAMAGED)


def with_damage(
    hazard: Array | None, statuses: Statuses, classes: Mapping[str, float]
) -> tuple[Array | None, list[Note]]:
    """The higher of each road's own hazard, if the layer has any, and that of its damage."""
    graded = [reading for reading in statuses.readings if _grades_roads(reading)]
    if not graded:
        return hazard, []
    possibly, damaged = (class_hazard(status.key, classes) or 0 for status in _DAMAGE)
    of_damage = np.select([statuses.of_rows == s for s in _DAMAGE], [possibly, damaged], np.nan)
    notes = []
    if not np.isnan(of_damage).all():
        message = tr(
            "A damaged road has a hazard of at least {damaged:g}, and a possibly damaged one of "
            '{possibly:g}. These are assumptions; change them under "Hazards by class".'
        )
        notes.append(Note(Topic.HAZARD, message.format(damaged=damaged, possibly=possibly)))
    if hazard is not None:
        return np.fmax(hazard, of_damage), notes

    unknown = statuses.of_rows == Status.UNKNOWN
    # A survey names the sound roads too, so a road that it leaves empty was not seen.
    if any(reading.values(Status.OPEN) for reading in graded):
        unknown |= statuses.of_rows == 0
    message = tr(
        "No hazard field was given, so risk counts only the damage reported so far. Roads with "
        "none have a hazard of 0. Use a hazard tool for what may still happen."
    )
    notes.append(Note(Topic.HAZARD, message, warning=True))
    return np.where(unknown, np.nan, np.nan_to_num(of_damage)), notes


def _grades_roads(reading: StatusReading) -> bool:
    found = set(reading.meanings.values())
    return not found.isdisjoint(_DAMAGE) or (Status.UNKNOWN in found and len(found) > 1)
