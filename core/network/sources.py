"""Snaps the water sources to the roads, and so settles which roads the trucks can use."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..model.area import label
from ..model.report import Note, Topic
from ..model.settings import Settings
from ..model.sources import WaterSource
from ..util.arrays import Array
from ..util.errors import InputError
from ..util.progress import Progress
from ..util.text import distance, tr
from .mesh import Mesh
from .reach import Components, RoundTrips, connected_components, round_trips
from .safer_roads import at_safer_roads
from .snapping import Snapped, Snapper, SnapStatus

#: A source or a tank farther than this from its own point is not where the officer thinks it is.
ASTRAY_M = 250.0
#: A click on the map is no surer than this, so a source this near to a safer road is on it.
_CLICK_M = 15.0


@dataclass(frozen=True, eq=False)
class SnappedSources:
    """The sources that trucks can use, in their order."""

    sources: tuple[WaterSource, ...]
    snapped: Snapped
    #: For sites: the roads that a truck can reach from a source and return from.
    snapper: Snapper
    #: The drivable roads' connected components, and those in which trucks may drive round.
    connected: Components
    allowed: Components
    #: The road in the largest part that trucks could drive round if every road were open.
    largest_m: float
    notes: tuple[Note, ...]

    def without_sites(self, site_edges: Array) -> list[str]:
        """Names of the sources from which no truck can drive to any of these edges and back."""
        reaches = self.allowed.holding(site_edges)[self.snapped.edge]
        return [_name(source) for source, ok in zip(self.sources, reaches) if not ok]


def snap_sources(
    mesh: Mesh, sources: Sequence[WaterSource], settings: Settings, progress: Progress
) -> SnappedSources:
    """A source that no truck can use is left out with a warning, unless none would remain."""
    if not sources:
        raise InputError(tr("There is no source. Give at least one place where trucks load water."))
    trips = round_trips(mesh, settings.max_hazard, progress)
    _refuse_if_no_round_trip(trips)
    lonlat = np.array([source.lonlat for source in sources], float)
    snapped, snapper = _snap(mesh, trips, lonlat, settings.max_offroad_m, progress)
    snapped = at_safer_roads(snapper, snapped, lonlat, _CLICK_M, None, progress)
    several = len(sources) > 1
    notes = []
    for row, source in enumerate(sources):
        one, name = snapped.take([row]), _name(source) if several else None
        if one.usable[0]:
            notes += _placing_notes(name, one)
        else:
            notes.append(Note(Topic.SITES, _why_unusable(name, one, snapper, lonlat[[row]]), True))
    if not snapped.usable.any():
        opening = [tr("Trucks can use none of the sources.")] * several
        raise InputError(" ".join(opening + [note.text for note in notes[:3]]))

    kept = np.flatnonzero(snapped.usable)
    snapped = snapped.take(kept)
    connected = connected_components(mesh, mesh.drivable, progress, trips.drawn)
    return SnappedSources(
        tuple(sources[row] for row in kept),
        snapped,
        _site_snapper(mesh, trips, connected, snapped.edge, settings.max_offroad_m),
        connected,
        trips.allowed,
        float(trips.drawn.metres.max()),
        tuple(notes),
    )


def _name(source: WaterSource) -> str:
    return label(source.name, source.id or 0)


def _refuse_if_no_round_trip(trips: RoundTrips) -> None:
    if (trips.open.of_edge < 0).all():
        raise InputError(
            tr("No road lets a truck drive out and back. Check the closures and the one-way field.")
        )
    if (trips.allowed.of_edge < 0).all():
        raise InputError(
            tr(
                'No road within "Most hazard on a road" lets a truck drive out and back. Raise '
                "that limit, or check the hazard field."
            )
        )


def _snap(
    mesh: Mesh, trips: RoundTrips, lonlat: Array, limit_m: float, progress: Progress
) -> tuple[Snapped, Snapper]:
    drawn, is_open, allowed = (each.of_edge >= 0 for each in trips)

    def snapper_for(wanted: Array) -> Snapper:
        nowhere = np.zeros(len(wanted), bool)
        return Snapper.of(mesh, mesh.drivable, limit_m, wanted, is_open, allowed, island=nowhere)

    snapper = snapper_for(drawn)
    snapped = snapper.snap(lonlat, progress)
    # A source snaps to a stub only if nothing else is near. Stubs are found with every road
    # open, so that a source which closures cut off does not snap past them.
    no_stub = drawn & ((trips.drawn.of_edge == trips.drawn.longest) | ~trips.drawn.is_stub)
    if (no_stub & allowed).any() and (drawn & ~no_stub).any():
        better = snapper_for(no_stub).snap(lonlat, progress)
        rows = np.flatnonzero(better.outcome != SnapStatus.ISLAND)
        snapped = snapped.with_rows(rows, better.take(rows))
    return snapped, snapper


def _site_snapper(
    mesh: Mesh, trips: RoundTrips, connected: Components, source_edges: Array, limit_m: float
) -> Snapper:
    drawn, is_open, allowed = (each.holding(source_edges) for each in trips)
    island = ~connected.holding(source_edges) & ~connected.is_stub
    # A whole district that one-way rules cut off is no trap to step past.
    island |= ~drawn & ~trips.drawn.is_stub
    return Snapper.of(mesh, mesh.drivable, limit_m, drawn, is_open, allowed, island=island)


def _why_unusable(name: str | None, found: Snapped, snapper: Snapper, lonlat: Array) -> str:
    """`name` is None for a lone source."""
    outcome = SnapStatus(found.outcome[0])
    if name is None:
        text = {
            SnapStatus.TOO_FAR: tr("The source misses the roads."),
            SnapStatus.CLOSED: tr(
                "Closures shut the source's road, so no truck can leave and return. Open that "
                "road, or move the source to one that is open."
            ),
            SnapStatus.HAZARD: tr(
                'The source\'s road is above "Most hazard on a road", so no truck may leave. Raise '
                "that limit, or move the source to a safer road."
            ),
            SnapStatus.ISLAND: tr(
                "The source's road is one-way with no way back, and no usable road is near. Move "
                'the source, or run "Check network" and mend the roads.'
            ),
        }[outcome]
    else:
        text = {
            SnapStatus.TOO_FAR: tr("The source {name} is left out, as it misses the roads."),
            SnapStatus.CLOSED: tr(
                "The source {name} is left out, as closures shut its road. Open that road, or "
                "move the source to one that is open."
            ),
            SnapStatus.HAZARD: tr(
                'The source {name} is left out, as its road is above "Most hazard on a road". '
                "Raise that limit, or move the source to a safer road."
            ),
            SnapStatus.ISLAND: tr(
                "The source {name} is left out, as its road is one-way with no way back. Move the "
                'source, or run "Check network" and mend the roads.'
            ),
        }[outcome].format(name=name)
    return (
        f"{text} {snapper.cure_for_miss(lonlat, found)}" if outcome == SnapStatus.TOO_FAR else text
    )


def _placing_notes(name: str | None, found: Snapped) -> list[Note]:
    metres = float(found.metres[0])
    if found.outcome[0] == SnapStatus.MOVED:
        text = (
            tr(
                "Trucks start {distance} from the source, as its nearest road is closed or leads "
                "nowhere. Check that they can get there."
            )
            if name is None
            else tr(
                "Trucks start {distance} from the source {name}, as its nearest road is closed or "
                "leads nowhere. Check that they can get there."
            )
        )
    elif metres > ASTRAY_M:
        text = (
            tr("The source is {distance} from the road where the trucks start. Check its place.")
            if name is None
            else tr(
                "The source {name} is {distance} from the road where its trucks start. Check its "
                "place."
            )
        )
    else:
        return []
    return [Note(Topic.SITES, text.format(distance=distance(metres), name=name), metres > ASTRAY_M)]
