"""From an area to its network: the roads joined, and every point snapped or accounted for."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..model.area import DEPOT_SITE, Area, Sites
from ..model.previous import StandingTank
from ..model.report import Note, Topic
from ..model.result import Stop
from ..model.road_graph import RoadGraph
from ..model.settings import Settings
from ..model.stored_network import StoredNetwork
from ..util.arrays import Array
from ..util.errors import InputError
from ..util.lines import Lines
from ..util.progress import Progress
from ..util.text import listed, tr
from .closures import close_roads
from .graphs import WalkGraph, road_graph, walk_graph
from .joining import join_roads
from .mesh import Mesh
from .road_notes import reach_note, road_notes
from .sites import SnappedSites, snap_sites
from .snapping import Snapped, SnapStatus, walking_snapper
from .sources import SnappedSources, snap_sources
from .stored import stored_network

_NETWORK_SETTINGS = (
    "default_speed_kmh",
    "truck_max_kmh",
    "unknown_hazard",
    "join_tolerance_m",
    "join_crossings",
    "max_offroad_m",
    "max_candidates",
    "max_hazard",
)


@dataclass(frozen=True, eq=False)
class Network:
    roads: RoadGraph
    walks: WalkGraph  # to the villages that are snapped, in their order
    stops: tuple[Stop, ...]  # the sources that trucks can use, then the sites
    sites: Sites  # every candidate and tank in use, usable or not, and the standing tanks
    sites_snapped: Snapped
    villages_snapped: Snapped
    #: Ids of population points that thinning passed over. The required among them are stops.
    thinned_out: frozenset[int]
    #: The previous plan's tanks that trucks can no longer reach where they stand.
    unreachable_tanks: tuple[StandingTank, ...]
    #: How much of the network the trucks can use, and what is amiss with the sources' places.
    source_notes: tuple[Note, ...]
    notes: tuple[Note, ...]
    closed_roads: Lines
    stored: StoredNetwork | None


def network_settings(area: Area, settings: Settings) -> list[object]:
    """The settings that the network depends on. A change of any other reuses it."""
    # Only one of several sources can lie apart from every site.
    apart_may_serve = settings.depot_serves and len(area.sources) > 1
    return [*(getattr(settings, name) for name in _NETWORK_SETTINGS), apart_may_serve]


def build_network(area: Area, settings: Settings, progress: Progress) -> Network:
    joined = join_roads(area.roads, settings, progress.part(0, 0.5))
    closed = close_roads(joined.mesh, area.closures, progress)
    mesh = closed.mesh
    # Let go of each mesh that is done with: they are most of the memory.
    joined = replace(joined, mesh=mesh)
    progress.tick(0.55)

    sources = snap_sources(mesh, area.sources, settings, progress)
    sites = snap_sites(area, sources, settings, progress)
    progress.tick(0.7)
    placed = sources.snapped.plus(sites.snapped.take(sites.stop_rows))
    water_points = placed.edge[0 if settings.depot_serves else len(sources.sources) :]
    on_foot = walking_snapper(sources.snapper, water_points, sources.connected, progress)
    villages = on_foot.snap(area.villages.lonlat, progress)
    on_foot.refuse_if_all_miss(
        tr("The population points miss the roads."), area.villages.lonlat, villages
    )
    sources.snapper.refuse_if_all_miss(
        tr("The candidate sites miss the roads."), sites.sites.lonlat, sites.snapped
    )
    _refuse_if_cut_off(area, sites, villages)
    source_notes = reach_note(sources), *sources.notes, *_idle_source_notes(sources, sites)
    notes = tuple(road_notes(area, settings, joined, sources.snapper, closed))
    progress.tick(0.8)

    cut = mesh.cut(placed.edge, placed.share, progress)
    stops = _stops(sources, sites, cut.mesh.lonlat[cut.vertex])
    drives, walks = sources.snapper.usable[cut.origin], on_foot.usable[cut.origin]
    closed_roads = _closed_roads(mesh)
    homes = villages.take(villages.usable)
    home_edge, home_share = cut.places(homes.edge, homes.share)
    stored = stored_network(sources.snapper, on_foot.usable, area.roads.names, placed, villages)
    del joined, closed, mesh, sources, on_foot

    roads = road_graph(cut.mesh, area.roads, drives, cut.vertex, progress)
    stop_vertices = cut.vertex
    cut = cut.mesh.cut(home_edge, home_share, progress)
    progress.tick(0.9)
    return Network(
        roads,
        walk_graph(cut.mesh, area.roads, walks[cut.origin], stop_vertices, cut.vertex, progress),
        stops,
        sites.sites,
        sites.snapped,
        villages,
        sites.thinned_out,
        sites.unreachable_tanks,
        source_notes,
        notes,
        closed_roads,
        stored,
    )


def _stops(sources: SnappedSources, sites: SnappedSites, lonlat: Array) -> tuple[Stop, ...]:
    places = [(lon, lat) for lon, lat in lonlat.tolist()]
    stops = [
        Stop(DEPOT_SITE, source.name, place, source=source.id, yield_litres=source.yield_litres)
        for source, place in zip(sources.sources, places)
    ]
    return (*stops, *map(sites.stop, sites.stop_rows, places[len(stops) :]))


def _closed_roads(mesh: Mesh) -> Lines:
    ends = mesh.ends[mesh.closed]
    return Lines(mesh.lonlat[ends.ravel()], 2 * np.arange(len(ends) + 1))


def _idle_source_notes(sources: SnappedSources, sites: SnappedSites) -> list[Note]:
    """Such a source stays a stop, as people may still fetch their water there."""
    names = sources.without_sites(sites.snapped.edge[sites.stop_rows])
    text = tr(
        "Sources that send no truck, as none can drive from them to any site and back: {names}. "
        'Check the closures and "Most hazard on a road", or run "Check network".'
    )
    return [Note(Topic.SITES, text.format(names=listed(names)), warning=True)] if names else []


def _refuse_if_cut_off(area: Area, sites: SnappedSites, villages: Snapped) -> None:
    if not len(sites.stop_rows):
        # A status that was not understood may be what closed the roads.
        doubts = [note.text for note in area.notes if note.warning and note.topic is Topic.ROADS]
        raise InputError(" ".join([_why_no_site(sites), *doubts]))
    if not area.villages.people[villages.usable].sum() > 0:
        raise InputError(
            tr(
                "Nobody lives by the roads that lead to a source. Check the head counts and the "
                'sources\' places, or run "Check network" to see where the roads are broken.'
            )
        )


def _why_no_site(sites: SnappedSites) -> str:
    if (sites.snapped.outcome == SnapStatus.HAZARD).any():
        return tr(
            'Every way to a site takes a road above "Most hazard on a road". Raise that limit, or '
            "add sites that safer roads lead to."
        )
    return tr(
        "No truck can drive from a source to any site and back. Check the closures and the "
        'sources\' places, or run "Check network" to see where the roads are broken.'
    )
