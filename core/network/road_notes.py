"""The data report's lines on what became of the roads."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..model.area import Area, Roads
from ..model.report import Note, Topic
from ..model.settings import Settings
from ..util.text import distance, tr, whole
from .closures import BESIDE_M, POINT_REACH_M, Closed
from .joining import Joined
from .snapping import Snapper
from .sources import SnappedSources

#: Any real extract has some loose bits. Below this share of usable road, it is broken.
_SOUND_SHARE = 0.9
#: A cause that bars less of the road than this does not explain what trucks cannot use.
_NOTABLE_SHARE = 0.01


def reach_note(sources: SnappedSources) -> Note:
    snapper, metres = sources.snapper, sources.snapper.mesh.metres
    total_m, usable_m = metres[snapper.among].sum(), metres[snapper.usable].sum()
    own_m = usable_m + metres[snapper.behind_closure | snapper.behind_hazard].sum()
    if sources.largest_m > own_m + 1:
        text = (
            tr(
                "The sources are on small parts of the network: {usable} of road, where the "
                "largest part has {largest}. Move them, or see the breaks and one-way traps in "
                '"Check network".'
            )
            if len(sources.sources) > 1
            else tr(
                "The source is on a small part of the network: {usable} of road, where the largest "
                "part has {largest}. Move it, or see the breaks and one-way traps in "
                '"Check network".'
            )
        )
        text = text.format(usable=distance(own_m), largest=distance(sources.largest_m))
        return Note(Topic.ROADS, text, warning=True)
    text = tr("Trucks can drive from a source and back on {usable} of the {total} of road.")
    sentences = [text.format(usable=distance(usable_m), total=distance(total_m))]
    for barred, cause in (
        (snapper.behind_closure, tr("Closures keep them off {length}.")),
        (snapper.behind_hazard, tr('"Most hazard on a road" keeps them off {length}.')),
    ):
        if (barred_m := metres[barred].sum()) >= _NOTABLE_SHARE * total_m:
            sentences.append(cause.format(length=distance(barred_m)))
    if broken := bool(own_m < _SOUND_SHARE * total_m):
        text = tr('Breaks and one-way traps cut off {length}: "Check network" shows where.')
        sentences.append(text.format(length=distance(total_m - own_m)))
    return Note(Topic.ROADS, " ".join(sentences), warning=broken)


def road_notes(
    area: Area, settings: Settings, joined: Joined, snapper: Snapper, closed: Closed
) -> Iterator[Note]:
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
    yield from _closure_notes(closed, snapper)
    yield from _hazard_notes(area.roads, settings)
    yield from _hazard_limit_notes(snapper, settings.max_hazard)


def _closure_notes(closed: Closed, snapper: Snapper) -> Iterator[Note]:
    if closed.mesh.closed.any():
        barred_m = closed.mesh.metres[snapper.behind_closure].sum()
        text = (
            tr("Closures shut or cut off {length} of road for trucks.")
            if barred_m >= POINT_REACH_M
            else tr("No truck passes a closure. The closures cut off no other road.")
        )
        yield Note(Topic.ROADS, text.format(length=distance(barred_m)))
    if closed.idle:
        text = tr(
            "Closures that touch no road, and so shut none: {count}. Draw lines across the road, "
            "and points within {metres} m of it."
        )
        text = text.format(count=whole(closed.idle), metres=whole(POINT_REACH_M))
        yield Note(Topic.ROADS, text, warning=True)
    if closed.bypassed:
        text = tr(
            "Closures with another road beside them, within {metres} m, that trucks may still "
            "take: {count}. Zoom in, and close that road too if it is blocked."
        )
        text = text.format(count=whole(closed.bypassed), metres=whole(BESIDE_M))
        yield Note(Topic.ROADS, text, warning=True)
    if closed.short:
        text = tr(
            "Closure lines that shut much less road than their own length: {count}. Where a line "
            "follows no road, it shuts only the spots where it crosses one. To shut a stretch, "
            "draw the line along it, within 100 m."
        )
        yield Note(Topic.ROADS, text.format(count=whole(closed.short)), warning=True)
    if closed.ambiguous:
        text = tr(
            "Closure lines that shut the road beside them, and leave open one that they cross: "
            "{count}. Zoom in, and close that road too if it was meant."
        )
        yield Note(Topic.ROADS, text.format(count=whole(closed.ambiguous)), warning=True)


def _hazard_limit_notes(snapper: Snapper, max_hazard: float) -> Iterator[Note]:
    mesh = snapper.mesh
    above = mesh.above(max_hazard)
    if (snapper.behind_hazard & above).any():
        text = tr(
            'No truck drives the {length} of road whose hazard is above {limit} ("Most hazard on '
            'a road"). That cuts off {beyond} of other road. People still walk there.'
        )
        text = text.format(
            length=distance(mesh.metres[snapper.behind_hazard & above].sum()),
            limit=f"{max_hazard:g}",
            beyond=distance(mesh.metres[snapper.behind_hazard & ~above].sum()),
        )
        yield Note(Topic.HAZARD, text)


def _hazard_notes(roads: Roads, settings: Settings) -> Iterator[Note]:
    if not roads.has_hazard:
        text = tr(
            "No hazard was given, so the plans take every open road to be passable. "
            "The risk on the roads is unknown, not zero."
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
