"""Contracts the mesh into the graph for trucks and the graph for walkers."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..model.area import Direction, Roads
from ..model.road_graph import RoadGraph
from ..util.arrays import Array
from ..util.progress import Progress
from .chains import Chains, chain_up
from .components import renumbered
from .mesh import Mesh

#: A road of a higher hazard is more likely impassable than not.
IMPASSABLE_HAZARD = 0.5


@dataclass(frozen=True, eq=False)
class WalkGraph:
    tail: Array  # [link] node
    head: Array
    metres: Array
    stop_nodes: Array
    village_nodes: Array
    impassable: Array  # [link] closed, or probably impassable. People are taken to walk it still.


def road_graph(
    mesh: Mesh, roads: Roads, usable: Array, stop_vertices: Array, progress: Progress
) -> RoadGraph:
    # Closed roads still make junctions, so that shutting one joins no two sections into one.
    sections = chain_up(mesh.ends, mesh.drivable, np.empty(0, int), progress)
    progress.tick()
    minutes = _minutes_each_way(mesh, sections)
    is_stop = np.zeros(len(mesh.lonlat), bool)
    is_stop[stop_vertices] = True
    starts = is_stop[sections.start]
    for barred in map(np.isinf, minutes):
        starts[1:] |= barred[1:] != barred[:-1]
    progress.tick()
    kept = usable[sections.edge]
    links = sections.split(starts, kept)
    section = np.repeat(np.arange(len(sections)), np.diff(sections.offsets))[kept]
    along, against = (links.total(way[kept]) for way in minutes)
    del sections, minutes
    progress.tick()

    # Where the two ways differ, each is a one-way link of its own.
    alike = (along <= against * (1 + 1e-12)) & (against <= along * (1 + 1e-12))
    forward, backward = (
        np.flatnonzero(np.isfinite(along)),
        np.flatnonzero(np.isfinite(against) & ~alike),
    )
    link = np.concatenate([forward, backward])
    direction = np.concatenate(
        [
            np.where(alike[forward], Direction.BOTH, Direction.FORWARD),
            np.full(len(backward), Direction.BACKWARD),
        ]
    )
    tail, head, stop_nodes = renumbered(
        len(mesh.lonlat), links.tail[link], links.head[link], stop_vertices
    )[1]
    line = mesh.line[links.edge]
    named = links.highest(np.where((roads.names != "")[line], line, -1))
    progress.tick()
    return RoadGraph(
        lines=links.lines(mesh.lonlat).take(link),
        tail=tail,
        head=head,
        minutes=np.concatenate([along[forward], against[backward]]),
        direction=direction.astype(np.int8),
        hazard=links.highest(mesh.hazard[links.edge])[link],
        section=section[links.offsets[link]],
        bridge=links.highest(mesh.bridge[links.edge])[link],
        names=np.append(roads.names, "")[named[link]],
        stop_nodes=stop_nodes,
    )


def walk_graph(
    mesh: Mesh,
    roads: Roads | None,
    usable: Array,
    stop_vertices: Array,
    village_vertices: Array,
    progress: Progress,
) -> WalkGraph:
    """Without `roads`, no footpath counts as impassable."""
    links = chain_up(mesh.ends, usable, np.append(stop_vertices, village_vertices), progress)
    progress.tick()
    tail, head, stops, villages = renumbered(
        len(mesh.lonlat), links.tail, links.head, stop_vertices, village_vertices
    )[1]
    # The mesh knows the closures, and the lines know the state of footpaths.
    impassable = mesh.closed | (mesh.hazard > IMPASSABLE_HAZARD)
    if roads is not None:
        impassable |= (roads.closed | (roads.hazard > IMPASSABLE_HAZARD))[mesh.line]
    metres = links.total(mesh.metres[links.edge])
    return WalkGraph(tail, head, metres, stops, villages, links.highest(impassable[links.edge]))


def _minutes_each_way(mesh: Mesh, chains: Chains) -> tuple[Array, Array]:
    """[row] with the chain, and against it."""
    way = 2 * chains.edge + chains.against
    return mesh.minutes.take(way), mesh.minutes.take(way ^ 1)
