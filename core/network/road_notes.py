"""The data report's lines on what became of the roads."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..area import Area, Roads
from ..report import Note, Topic
from ..settings import Settings
from ..text import distance, tr, whole
from .attaching import Ground
from .closures import POINT_REACH_M
from .joining import Joined

#: Any real extract has some loose bits. Below this share of usable road, it is broken.
_SOUND_SHARE = 0.9


def road_notes(
    area: Area, settings: Settings, joined: Joined, ground: Ground, idle_closures: int
) -> Iterator[Note]:
    mesh = ground.mesh
    total_m, usable_m = mesh.metres[ground.among].sum(), mesh.metres[ground.usable].sum()
    text = tr("Trucks can drive from the depot and back on {usable} of the {total} of road.")
    text = text.format(usable=distance(usable_m), total=distance(total_m))
    barred_m = mesh.metres[ground.behind_closure].sum()
    if usable_m + barred_m < _SOUND_SHARE * total_m:
        cure = tr('"Check network" shows where the rest is cut off.')
        yield Note(Topic.ROADS, f"{text} {cure}", warning=True)
    else:
        yield Note(Topic.ROADS, text)

    for count, text in (
        (joined.gaps, tr("Gaps of up to {metres} m closed: {count}.")),
        (joined.crossings, tr("Crossings made into junctions: {count}.")),
        (joined.duplicate_lines, tr("Lines drawn twice, and counted once: {count}.")),
        (joined.empty_lines, tr("Lines of no length, dropped: {count}.")),
    ):
        if count:
            yield Note(
                Topic.ROADS,
                text.format(count=whole(count), metres=f"{settings.join_tolerance_m:g}"),
            )
    if mesh.closed.any():
        text = tr("Closures shut or cut off {length} of road for trucks.")
        yield Note(Topic.ROADS, text.format(length=distance(barred_m)))
    if idle_closures:
        text = tr(
            "Closures that touch no road, and so shut none: {count}. Draw lines across the road, "
            "and points within {metres} m of it."
        )
        yield Note(
            Topic.ROADS,
            text.format(count=whole(idle_closures), metres=whole(POINT_REACH_M)),
            warning=True,
        )
    yield from _hazard_notes(area.roads, settings)


def _hazard_notes(roads: Roads, settings: Settings) -> Iterator[Note]:
    if not roads.has_hazard:
        text = tr(
            "No hazard was given, so the plans weigh only walking and driving. "
            "Their risk is unknown, not zero."
        )
        yield Note(Topic.HAZARD, text, warning=True)
    elif unknown := len(np.unique(roads.ids[np.isnan(roads.hazard) & roads.drivable])):
        text = tr(
            'Roads of unknown hazard: {count}. They count as {hazard}; see "Hazard where unknown".'
        )
        yield Note(
            Topic.HAZARD,
            text.format(count=whole(unknown), hazard=f"{settings.unknown_hazard:g}"),
            warning=True,
        )
