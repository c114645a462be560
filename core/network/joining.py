"""Joins roads that were meant to meet but share no vertex."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from networkx.utils import UnionFind

from ..model.area import Roads
from ..model.settings import Settings
from ..util.arrays import Array, least_of_each
from ..util.geodesy import metres_between
from ..util.progress import Progress
from .chains import chain_up
from .components import connected
from .mesh import SAME_PLACE_M, Mesh, edge_keys, mesh_of, without_duplicates
from .spatial import Spots


@dataclass(frozen=True, eq=False)
class Joined:
    mesh: Mesh
    empty_lines: int
    duplicate_lines: int
    crossings: int
    gaps: int


def join_roads(roads: Roads, settings: Settings, progress: Progress) -> Joined:
    drawn = mesh_of(roads, settings, progress.part(0, 0.4))
    progress.tick()
    mesh = without_duplicates(drawn, progress)
    progress.tick(0.5)
    with_length, distinct = (np.count_nonzero(np.bincount(m.line)) for m in (drawn, mesh))
    del drawn
    crossings = gaps = 0
    if settings.join_crossings:
        mesh, crossings = _join_crossings(mesh, progress)
    if settings.join_tolerance_m > 0:
        mesh, gaps = _close_gaps(mesh, settings.join_tolerance_m, progress)
    return Joined(mesh, len(roads) - with_length, with_length - distinct, crossings, gaps)


def level_crossings(mesh: Mesh, progress: Progress) -> tuple[Array, Array]:
    """Pairs of edges that cross with no junction, bridge or tunnel, and the share along each."""
    among = ~mesh.off_ground
    edges = np.flatnonzero(among)
    start, end = mesh.xy.take(mesh.ends.take(edges, axis=0).T, axis=0)
    one, other, *shares = mesh.index(among).crossings(start, end, progress)
    pairs = np.column_stack([edges[one], other])
    touch = (mesh.ends[pairs[:, 0], :, None] == mesh.ends[pairs[:, 1], None, :]).any(axis=(1, 2))
    kept = (pairs[:, 0] < pairs[:, 1]) & ~touch
    return pairs[kept], np.column_stack(shares)[kept]


def _join_crossings(mesh: Mesh, progress: Progress) -> tuple[Mesh, int]:
    pairs, shares = level_crossings(mesh, progress)
    cut = mesh.cut(pairs.ravel(), shares.ravel(), progress)
    welded = connected(len(cut.mesh.lonlat), cut.vertex[::2], cut.vertex[1::2], progress)
    mesh = replace(cut.mesh, ends=welded[cut.mesh.ends])
    mesh = without_duplicates(mesh.take(mesh.ends[:, 0] != mesh.ends[:, 1], progress), progress)
    return mesh, len(np.unique(welded[cut.vertex]))


class LooseEnds:
    """Vertices where a line just stops, and the other lines near them."""

    def __init__(self, mesh: Mesh, reach_m: float, progress: Progress) -> None:
        every = np.ones(len(mesh.ends), bool)
        degree = np.bincount(mesh.ends.ravel())
        self.edge, side = np.divmod(np.flatnonzero((degree == 1)[mesh.ends]), 2)
        self.vertex = mesh.ends[self.edge, side]
        chains = chain_up(mesh.ends, every, np.empty(0, int), progress)
        self.chain_of_edge = chains.of_edges(len(every))
        progress.tick()
        near = mesh.index(every).within(mesh.xy[self.vertex], reach_m, progress)

        own, other = self.chain_of_edge[self.edge[near.point]], self.chain_of_edge[near.segment]
        # A short spur is near the road that it hangs from, and that is no gap.
        root = chains.tail[own] + chains.head[own] - self.vertex[near.point]
        spur = chains.total(mesh.metres[chains.edge])[own] <= 2 * reach_m
        hangs_from = spur & ((chains.tail[other] == root) | (chains.head[other] == root))
        progress.tick()
        # Nor does a road meet the middle of a bridge or a tunnel.
        off_ground = mesh.off_ground
        lands = degree == 1
        lands[mesh.ends.compress(~off_ground, axis=0)] = True
        corner = mesh.ends[near.segment, near.share.round().astype(int)]
        at_its_end = (near.share % 1 == 0) & lands[corner]
        passes_by = off_ground[near.segment] & ~off_ground[self.edge[near.point]] & ~at_its_end
        #: Spots whose `point` is a loose end.
        self.near = near.take((own != other) & ~hangs_from & ~passes_by)


def _close_gaps(mesh: Mesh, reach_m: float, progress: Progress) -> tuple[Mesh, int]:
    loose = LooseEnds(mesh, reach_m, progress)
    drivable = mesh.drivable
    # A road joins a road before it joins a nearer footpath.
    both_roads = drivable[loose.edge[loose.near.point]] & drivable[loose.near.segment]
    near = loose.near.take(np.lexsort((loose.near.metres, ~both_roads)))
    pairs, group = _pair_ends(mesh, loose, near, reach_m)
    onto = _onto_through_roads(loose, near, group)
    progress.tick()

    if not len(pairs) + len(onto.point):
        return mesh, 0
    cut = mesh.cut(onto.segment, onto.share, progress)
    progress.tick()
    own = np.concatenate([pairs[:, 0], onto.point])
    ends = np.column_stack([loose.vertex[own], np.append(loose.vertex[pairs[:, 1]], cut.vertex)])
    other_edge = np.concatenate([loose.edge[pairs[:, 1]], onto.segment])
    links = cut.mesh.take(np.searchsorted(cut.origin, loose.edge[own]))
    metres = np.maximum(metres_between(*cut.mesh.lonlat[ends.T]), SAME_PLACE_M / 1000)
    pace = np.where(drivable[other_edge], links.minutes.min(axis=1) / links.metres, np.inf)
    links = replace(links, ends=ends, metres=metres, minutes=np.outer(metres * pace, [1, 1]))
    mesh = cut.mesh.plus(links, progress)
    del cut
    # A link seldom doubles an edge, and then only one that shares its loose end.
    linked = np.zeros(len(mesh.lonlat), bool)
    linked[ends] = True
    keys = edge_keys(mesh.ends[linked[mesh.ends[:, 0]]], len(mesh.lonlat))
    if len(np.unique(keys)) < len(keys):
        mesh = without_duplicates(mesh, progress)
    return mesh, len(ends)


def _pair_ends(mesh: Mesh, loose: LooseEnds, near: Spots, reach_m: float) -> tuple[Array, Array]:
    """The fewest links that join all ends within reach of each other, and each end's group."""
    end_at = np.full(len(mesh.lonlat), -1)
    end_at[loose.vertex] = np.arange(len(loose.vertex))
    pairs = np.column_stack([near.point.repeat(2), end_at[mesh.ends[near.segment]].ravel()])
    pairs = pairs[pairs[:, 1] >= 0]
    one, other = mesh.xy[loose.vertex[pairs.T]]
    groups, links = UnionFind(), []
    for a, b in pairs[np.hypot(*(one - other).T) <= reach_m].tolist():
        if groups[a] != groups[b]:
            groups.union(a, b)
            links.append((a, b))
    group = np.arange(len(loose.vertex), dtype=np.int64)
    for members in groups.to_sets():
        group[list(members)] = min(members)
    return np.array(links, int).reshape(-1, 2), group


def _onto_through_roads(loose: LooseEnds, near: Spots, group: Array) -> Spots:
    """For each group of ends, the first of `near` that lies on none of the group's own lines."""
    chain_count = len(loose.chain_of_edge)
    own = group * chain_count + loose.chain_of_edge[loose.edge]
    near = near.take(
        ~np.isin(group[near.point] * chain_count + loose.chain_of_edge[near.segment], own)
    )
    return near.take(least_of_each(group[near.point], np.arange(len(near.point))))
