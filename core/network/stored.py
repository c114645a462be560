"""Keeps a network with its result, and places new stops on it later."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..model.stored_network import MOST_STORED_EDGES, StoredNetwork
from ..util.arrays import Array
from ..util.geodesy import LocalPlane
from ..util.progress import Progress
from .graphs import WalkGraph, walk_graph
from .mesh import Mesh
from .safer_roads import at_safer_roads
from .sites import TO_SAFER_ROAD_M
from .snapping import Snapped, Snapper

_OF_MESH = ("lonlat", "ends", "line", "metres", "minutes", "hazard", "closed", "bridge", "tunnel")
_OF_SNAPPER = ("usable", "island", "behind_closure", "behind_hazard")


def stored_network(
    trucks: Snapper, walkable: Array, names: Array, stops: Snapped, villages: Snapped
) -> StoredNetwork | None:
    """None if it is too large to keep. The walks to the nearest sites are left to fill in."""
    if len(trucks.mesh.ends) > MOST_STORED_EDGES:
        return None
    homes = villages.take(villages.usable)
    return StoredNetwork(
        centre=np.array(trucks.mesh.plane.centre),
        **{name: getattr(trucks.mesh, name) for name in _OF_MESH},
        **{name: getattr(trucks, name) for name in _OF_SNAPPER},
        names=names,
        walkable=walkable,
        stop_edge=stops.edge,
        stop_share=stops.share,
        reached=villages.usable,
        home_edge=homes.edge,
        home_share=homes.share,
        home_metres=homes.metres,
        nearest_site_m=np.full(len(homes.edge), np.inf),
    )


def restored_snapper(stored: StoredNetwork, limit_m: float) -> Snapper:
    """The one that the sites were snapped with."""
    plane = LocalPlane(tuple(stored.centre.tolist()))
    columns = {name: getattr(stored, name) for name in _OF_MESH}
    mesh = Mesh(plane, xy=plane.project(stored.lonlat), **columns)
    masks = {name: getattr(stored, name) for name in _OF_SNAPPER}
    return Snapper(mesh, mesh.drivable, limit_m=limit_m, **masks)


def snap_site(
    snapper: Snapper,
    lonlat: tuple[float, float],
    limit_m: float,
    source_edges: Array,
    progress: Progress,
) -> Snapped:
    """Where a candidate site at this point would stand."""
    snapper, point = replace(snapper, limit_m=limit_m), np.array([lonlat], float)
    nearest = snapper.snap(point, progress)
    return at_safer_roads(snapper, nearest, point, TO_SAFER_ROAD_M, source_edges, progress)


def restored_walks(
    stored: StoredNetwork, mesh: Mesh, stops: Array, progress: Progress
) -> WalkGraph:
    """From the villages that are reached to some of the stops."""
    at_stops = mesh.cut(stored.stop_edge, stored.stop_share, progress)
    cut = at_stops.mesh.cut(*at_stops.places(stored.home_edge, stored.home_share), progress)
    walkable = stored.walkable[at_stops.origin][cut.origin]
    return walk_graph(cut.mesh, None, walkable, at_stops.vertex[stops], cut.vertex, progress)
