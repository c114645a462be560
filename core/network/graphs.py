"""Boils the mesh down to the graph for trucks and the graph for walkers."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..model.area import Direction, Roads
from ..model.road_graph import RoadGraph
from ..util.arrays import Array
from ..util.progress import Progress
from .chains import Chains, chain_up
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
    drivable = mesh.drivable
    sections = chain_up(mesh.ends, drivable, np.empty(0, int), progress)
    breaks = np.concatenate(
        [stop_vertices, sections.tail, sections.head, _rule_changes(mesh, sections)]
    )
    links = chain_up(mesh.ends, usable, breaks, progress)

    along, against = (links.total(mesh.minutes[links.edge, links.against ^ way]) for way in (0, 1))
    # Where the two ways differ, each is a one-way link of its own.
    alike = np.isclose(along, against, rtol=1e-12, atol=0)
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
    section = sections.of_edges(len(drivable))[links.edge[links.offsets[:-1]]][link]
    tail, head, stop_nodes = _renumbered(links.tail[link], links.head[link], stop_vertices)
    line = mesh.line[links.edge]
    named = links.highest(np.where((roads.names != "")[line], line, -1))
    return RoadGraph(
        lines=links.lines(mesh.lonlat).take(link),
        tail=tail,
        head=head,
        minutes=np.concatenate([along[forward], against[backward]]),
        direction=direction.astype(np.int8),
        hazard=links.highest(mesh.hazard[links.edge])[link],
        section=section,
        bridge=links.highest(mesh.bridge[links.edge])[link],
        names=np.append(roads.names, "")[named[link]],
        stop_nodes=stop_nodes,
    )


def walk_graph(
    mesh: Mesh,
    roads: Roads,
    usable: Array,
    stop_vertices: Array,
    village_vertices: Array,
    progress: Progress,
) -> WalkGraph:
    links = chain_up(mesh.ends, usable, np.append(stop_vertices, village_vertices), progress)
    tail, head, stops, villages = _renumbered(
        links.tail, links.head, stop_vertices, village_vertices
    )
    # The mesh knows the closures, and the lines know the state of footpaths.
    impassable = mesh.closed | (mesh.hazard > IMPASSABLE_HAZARD)
    impassable |= (roads.closed | (roads.hazard > IMPASSABLE_HAZARD))[mesh.line]
    metres = links.total(mesh.metres[links.edge])
    return WalkGraph(tail, head, metres, stops, villages, links.highest(impassable[links.edge]))


def _rule_changes(mesh: Mesh, sections: Chains) -> Array:
    """Vertices inside a section at which the one-way rule changes."""
    allowed = np.isfinite(mesh.minutes[sections.edge[:, None], sections.against[:, None] ^ [0, 1]])
    return sections.start[1:][(allowed[1:] != allowed[:-1]).any(axis=1)]


def _renumbered(*vertices: Array) -> list[Array]:
    nodes = np.unique(np.concatenate(vertices), return_inverse=True)[1]
    return np.split(nodes, np.cumsum([len(group) for group in vertices])[:-1])
