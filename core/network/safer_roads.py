"""Moves a stop from part of the way along a road to where that road meets a safer one."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..util.arrays import Array, least_of_each
from ..util.geodesy import metres_between
from ..util.progress import Progress
from .components import also_joining
from .mesh import SAME_PLACE_M, Mesh
from .snapping import Snapped, Snapper

#: Ways to two meeting points count as equally safe if their hazards lie in one band this wide.
_HAZARD_BAND = 0.05


def at_safer_roads(
    snapper: Snapper,
    snapped: Snapped,
    lonlat: Array,
    reach_m: float,
    source_edges: Array | None,
    progress: Progress,
) -> Snapped:
    """Of two meeting points, it takes the one with the safer way from a source, then the nearer."""
    mesh = snapper.mesh
    hazard = mesh.hazard[snapper.usable]
    if hazard.min() == hazard.max():
        return snapped
    rows = np.flatnonzero(snapped.usable)
    rows = rows[~_stays(mesh, snapped.take(rows), progress)]
    point, edge, side, along_m = _meeting_points(snapper, snapped.take(rows), reach_m, progress)
    rank = along_m
    has_two = np.bincount(point)[point] > 1
    if source_edges is not None and has_two.any():
        band = np.zeros(len(point))
        vertices = mesh.ends[edge, side][has_two]
        band[has_two] = _bottleneck_bands(snapper, source_edges, vertices, progress)
        rank = along_m + band * (reach_m + 1)
    best = least_of_each(point, rank)
    rows, edge, side = rows[point[best]], edge[best], side[best]
    metres = metres_between(lonlat[rows], mesh.lonlat[mesh.ends[edge, side]])
    return snapped.with_rows(
        rows, replace(snapped.take(rows), edge=edge, share=side, metres=metres)
    )


def _stays(mesh: Mesh, snapped: Snapped, progress: Progress) -> Array:
    """[point] whether its place is a junction or a meeting point, or it was put on a line's end."""
    vertex = mesh.vertex_at(snapped.edge, snapped.share)
    rows = np.flatnonzero(vertex >= 0)
    of, edge = mesh.drivable_incidence.edges_at(vertex[rows], progress)
    differs = mesh.hazard[edge] != mesh.hazard[snapped.edge[rows]][of]
    stays = np.zeros(len(vertex), bool)
    stays[rows] = (np.bincount(of) > 2) | (np.bincount(of, differs) > 0)
    return stays | (
        (snapped.metres <= SAME_PLACE_M) & mesh.at_line_end(snapped.edge, snapped.share, progress)
    )


def _meeting_points(
    snapper: Snapper, snapped: Snapped, reach_m: float, progress: Progress
) -> tuple[Array, Array, Array, Array]:
    """Follows each point's road both ways. Rows of point, edge, end of that edge, and metres."""
    mesh = snapper.mesh
    point = np.arange(len(snapped.edge)).repeat(2)
    edge, side = snapped.edge[point], np.arange(len(point)) % 2
    metres = np.abs(side - snapped.share[point]) * mesh.metres[edge]
    found = [(point[:0], edge[:0], side[:0], metres[:0])]
    while (near := metres <= reach_m).any():
        progress.tick()
        point, edge, side, metres = point[near], edge[near], side[near], metres[near]
        vertex = mesh.ends[edge, side]
        of, other = mesh.drivable_incidence.edges_at(vertex, progress)
        own, usable = edge[of], snapper.usable[other]
        meets = np.bincount(of, usable & (mesh.hazard[other] < mesh.hazard[own])) > 0
        found.append((point[meets], edge[meets], side[meets], metres[meets]))

        same_road = (np.bincount(of)[of] == 2) | (mesh.line[other] == mesh.line[own])
        onward = usable & same_road & (other != own) & (other != snapped.edge[point[of]])
        onward &= (mesh.hazard[other] == mesh.hazard[own]) & ~mesh.off_ground[other]
        onward &= (~meets & (np.bincount(of, onward) == 1))[of]
        of, edge = of[onward], other[onward]
        side = (mesh.ends[edge, 0] == vertex[of]).astype(int)
        point, metres = point[of], metres[of] + mesh.metres[edge]
    point, edge, side, metres = map(np.concatenate, zip(*found))
    return point, edge, side, metres


def _bottleneck_bands(
    snapper: Snapper, source_edges: Array, vertices: Array, progress: Progress
) -> Array:
    """[vertex] the worst hazard's band on the safest way from a source, one-way rules aside."""
    mesh = snapper.mesh
    band_of_edge = np.where(snapper.usable, mesh.hazard / _HAZARD_BAND, -1).astype(np.int8)
    component = np.arange(len(mesh.lonlat))
    sources, bands = mesh.ends[source_edges].ravel(), np.zeros(len(vertices))
    for band in np.flatnonzero(np.bincount(band_of_edge + 1)[1:]):
        progress.tick()
        tail, head = mesh.ends.compress(band_of_edge == band, axis=0).T
        component = also_joining(component, tail, head, progress)
        apart = ~np.isin(component[vertices], component[sources])
        if not apart.any():
            break
        bands += apart
    return bands
