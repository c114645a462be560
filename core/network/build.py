"""From an area to its network: the roads joined, and every point attached or accounted for."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..model.area import DEPOT_SITE, Area, Sites
from ..model.report import Note
from ..model.result import Stop
from ..model.road_graph import RoadGraph
from ..model.settings import Settings
from ..util.arrays import Array
from ..util.errors import InputError
from ..util.lines import Lines
from ..util.progress import Progress
from ..util.text import tr
from .closures import close_roads
from .graphs import WalkGraph, road_graph, walk_graph
from .joining import join_roads
from .road_notes import reach_note, road_notes
from .snapping import Snapped, Snapper, snap_sources, walking_snapper
from .thinning import spread_by_people

#: The settings that the network depends on. A change of any other reuses it.
NETWORK_SETTINGS = (
    "default_speed_kmh",
    "truck_max_kmh",
    "unknown_hazard",
    "join_tolerance_m",
    "join_crossings",
    "max_offroad_m",
    "max_candidates",
)


@dataclass(frozen=True, eq=False)
class Network:
    roads: RoadGraph
    walks: WalkGraph  # to the villages that are snapped, in their order
    stops: tuple[Stop, ...]
    sources_snapped: Snapped
    sites: Sites  # every candidate and tank in use, usable or not
    sites_snapped: Snapped
    villages_snapped: Snapped
    #: Ids of population points that thinning passed over. The required among them are stops.
    thinned_out: frozenset[int]
    #: How much of the network the trucks can use.
    reach: Note
    notes: tuple[Note, ...]
    closed_roads: Lines


def build_network(area: Area, settings: Settings, progress: Progress) -> Network:
    joined = join_roads(area.roads, settings, progress.part(0, 0.5))
    closed = close_roads(joined.mesh, area.closures, progress)
    mesh = closed.mesh
    progress.tick(0.55)

    sources = area.sources
    source_lonlat = np.array([source.lonlat for source in sources], float)
    depot, snapper = snap_sources(mesh, source_lonlat, settings.max_offroad_m, progress)
    sites = _all_sites(area)
    snapped = snapper.snap(sites.lonlat, progress)
    thinned_out = _thin(area, sites, snapped, snapper, settings, progress)
    chosen = np.flatnonzero(
        snapped.usable & ~np.isin(sites.ids, list(thinned_out - area.required_sites))
    )
    cut = mesh.cut(
        np.append(depot.edge, snapped.edge[chosen]), np.append(depot.share, snapped.share[chosen])
    )
    progress.tick(0.7)

    on_foot = walking_snapper(
        cut.mesh, cut.vertex[: len(sources)], settings.max_offroad_m, progress
    )
    villages = on_foot.snap(area.villages.lonlat, progress)
    on_foot.refuse_if_all_miss(
        tr("The population points miss the roads."), area.villages.lonlat, villages
    )
    snapper.refuse_if_all_miss(tr("The candidate sites miss the roads."), sites.lonlat, snapped)
    _refuse_if_cut_off(area, chosen, villages)
    homes = cut.mesh.cut(villages.edge[villages.usable], villages.share[villages.usable])
    progress.tick(0.8)

    places = [(lon, lat) for lon, lat in cut.mesh.lonlat[cut.vertex].tolist()]
    stops = [
        Stop(DEPOT_SITE, source.name, place, source=source.id, yield_litres=source.yield_litres)
        for source, place in zip(sources, places)
    ]
    stops += map(Stop, sites.ids[chosen].tolist(), sites.names[chosen], places[len(sources) :])
    return Network(
        road_graph(cut.mesh, area.roads, snapper.usable[cut.origin], cut.vertex, progress),
        walk_graph(homes.mesh, on_foot.usable[homes.origin], cut.vertex, homes.vertex, progress),
        tuple(stops),
        depot,
        sites,
        snapped,
        villages,
        thinned_out,
        reach_note(snapper),
        tuple(road_notes(area, settings, joined, snapper, closed)),
        Lines.of(mesh.lonlat[mesh.ends[mesh.closed]]),
    )


def _all_sites(area: Area) -> Sites:
    groups = [area.villages if area.candidates is None else area.candidates]
    if area.tanks_in_use is not None:
        groups.append(area.tanks_in_use)
    sites = Sites(
        np.vstack([group.lonlat for group in groups]),
        names=np.concatenate([group.names for group in groups]),
        ids=np.concatenate([group.ids for group in groups]),
    )
    if len(np.unique(np.append(sites.ids, DEPOT_SITE))) <= len(sites):
        raise InputError(tr("Two sites share an id, or one has the depot's -1. Give each its own."))
    return sites


def _thin(
    area: Area,
    sites: Sites,
    snapped: Snapped,
    snapper: Snapper,
    settings: Settings,
    progress: Progress,
) -> frozenset[int]:
    usable = np.flatnonzero(snapped.usable[: len(area.villages)])
    if area.candidates is not None or len(usable) <= settings.max_candidates:
        return frozenset()
    xy = snapper.mesh.plane.project(sites.lonlat[usable])
    kept = spread_by_people(xy, area.villages.people[usable], settings.max_candidates, progress)
    return frozenset(sites.ids[np.delete(usable, kept)].tolist())


def _refuse_if_cut_off(area: Area, chosen_sites: Array, villages: Snapped) -> None:
    if not len(chosen_sites):
        raise InputError(
            tr(
                "No truck can drive from the depot to any site and back. Check the closures and "
                'the depot\'s place, or run "Check network" to see where the roads are broken.'
            )
        )
    if not area.villages.people[villages.usable].sum() > 0:
        raise InputError(
            tr(
                "Nobody lives by the roads that lead to the depot. Check the head counts and the "
                'depot\'s place, or run "Check network" to see where the roads are broken.'
            )
        )
