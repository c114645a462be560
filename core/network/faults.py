"""Finds where a road network is broken, and how much road each break cuts off."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum
from operator import itemgetter

import numpy as np

from ..model.area import Roads
from ..model.settings import Settings
from ..util.arrays import Array, least_of_each
from ..util.geodesy import metres_between
from ..util.lines import Lines
from ..util.progress import Progress
from ..util.text import distance, tr, translatable
from .chains import chain_up
from .joining import LooseEnds, join_roads, level_crossings
from .mesh import Mesh
from .reach import connected_components, round_trip_components

#: A gap this wide is reported if closing it would join something. Otherwise most wide gaps are
#: true dead ends, and only the narrow ones are.
_JOINING_GAP_M, _ANY_GAP_M = 50.0, 5.0
_CROSSING_ARM_M = 15.0
_CAUSES_SHOWN = 2


class FaultKind(Enum):
    NEAR_MISS = translatable("Near miss")
    CROSSING = translatable("Crossing without a junction")
    ONE_WAY_TRAP = translatable("One-way trap")
    ISLAND = translatable("Island")


@dataclass(frozen=True, eq=False)
class Fault:
    kind: FaultKind
    lines: Lines
    lonlat: tuple[float, float]
    cut_off_m: float
    description: str


@dataclass(frozen=True, eq=False)
class _Parts:
    """The main network, each island, and each trap that hangs from the main network."""

    of_edge: Array
    metres: Array  # [part]
    main: int
    is_island: Array  # [part]

    def joined_by(self, one: Array, other: Array) -> Array:
        """The part that a junction between these edges would bring in; the main one if none."""
        one, other = self.of_edge[one], self.of_edge[other]
        smaller = np.where(self.metres[one] < self.metres[other], one, other)
        return np.where(
            one == other, self.main, np.where(smaller == self.main, one + other - smaller, smaller)
        )

    def cut_off_m(self, part: int) -> float:
        return 0.0 if part == self.main else float(self.metres[part])


Found = Iterator[tuple[int, Fault]]  # each with the part that it cuts off


def find_faults(roads: Roads, settings: Settings, progress: Progress) -> list[Fault]:
    """What is still wrong once the roads are joined as a run would join them, worst first."""
    mesh = join_roads(roads, settings, progress.part(0, 0.4)).mesh
    mesh = mesh.take(mesh.drivable)
    parts = _parts(mesh, progress)
    ranked = []
    causes: Counter[int] = Counter()
    for done, find in enumerate((_near_misses, _crossings, _cut_off)):
        progress.tick(0.5 + done / 6)
        for part, fault in find(mesh, parts, progress):
            progress.tick()
            causes[part] += 1
            # One flyover may cross fifty streets, which must not push all other faults down.
            repeats = find is not _cut_off and causes[part] > _CAUSES_SHOWN
            ranked.append(((repeats or not fault.cut_off_m, -round(fault.cut_off_m, 3)), fault))
    return [fault for _, fault in sorted(ranked, key=itemgetter(0))]


def _parts(mesh: Mesh, progress: Progress) -> _Parts:
    every = np.ones(len(mesh.ends), bool)
    joined = connected_components(mesh, every, progress)
    mainland = joined.of_edge == joined.longest
    round_trip = round_trip_components(mesh, mainland, progress)
    trapped = mainland & (round_trip.of_edge != round_trip.longest)
    traps = connected_components(mesh, trapped, progress)
    vertex_count = len(mesh.lonlat)
    of_edge = np.where(trapped, vertex_count + traps.of_edge, joined.of_edge)
    metres = np.bincount(of_edge, mesh.metres)
    return _Parts(of_edge, metres, joined.longest, np.arange(len(metres)) < vertex_count)


def _cut_off(mesh: Mesh, parts: _Parts, progress: Progress) -> Found:
    apart = parts.of_edge != parts.main
    if not apart.any():
        return
    chains = chain_up(mesh.ends, apart, np.empty(0, int), progress)
    lines = chains.lines(mesh.lonlat)
    part_of_chain = parts.of_edge[chains.edge[chains.offsets[:-1]]]
    order = np.argsort(part_of_chain, kind="stable")
    for group in np.split(order, np.flatnonzero(np.diff(part_of_chain[order])) + 1):
        part = part_of_chain[group[0]]
        if parts.is_island[part]:
            kind = FaultKind.ISLAND
            text = tr("{length} of road is not joined to the main network. Draw the missing link.")
        else:
            kind = FaultKind.ONE_WAY_TRAP
            text = tr(
                "One-way rules keep trucks from entering or leaving {length} of road. Check the "
                "directions, unless the data just ends here."
            )
        own = lines.take(group)
        metres = parts.cut_off_m(part)
        middle = tuple(own.lonlat[len(own.lonlat) // 2].tolist())
        yield part, Fault(kind, own, middle, metres, text.format(length=distance(metres)))


def _near_misses(mesh: Mesh, parts: _Parts, progress: Progress) -> Found:
    loose = LooseEnds(mesh, _JOINING_GAP_M, progress)
    near = loose.near
    part = parts.joined_by(loose.edge[near.point], near.segment)
    joins = part != parts.main
    rows = np.flatnonzero(joins | (near.metres <= _ANY_GAP_M))
    rows = rows[least_of_each(near.point[rows], (near.metres - _JOINING_GAP_M * joins)[rows])]
    rows = rows[np.argsort(near.metres[rows], kind="stable")]
    ends = mesh.lonlat[loose.vertex[near.point[rows]]]
    targets = mesh.place(near.segment[rows], near.share[rows])
    narrow = tr('A road stops {metres} m short of another. Extend it, or raise "Close gaps up to".')
    # A tolerance this wide would join carriageways, and both banks of a canal, all over the map.
    wide = tr("A road stops {metres} m short of another. If they meet on the ground, extend it.")
    seen = set()
    for end, target, gap_m, own in zip(ends, targets, metres_between(ends, targets), part[rows]):
        # Two ends that face each other are one gap.
        gap = frozenset([tuple(end.round(7)), tuple(target.round(7))])
        if gap not in seen:
            seen.add(gap)
            line, place = Lines.of([np.array([end, target])]), tuple(end.tolist())
            said = (narrow if gap_m <= _ANY_GAP_M else wide).format(metres=f"{gap_m:.1f}")
            yield own, Fault(FaultKind.NEAR_MISS, line, place, parts.cut_off_m(own), said)


def _crossings(mesh: Mesh, parts: _Parts, progress: Progress) -> Found:
    pairs, shares = level_crossings(mesh, progress)
    places = mesh.place(pairs[:, 0], shares[:, 0])
    # Roads that cross at a vertex of one of them are met once for each of its edges.
    once = np.sort(np.unique(places.round(7) @ [1, 1j], return_index=True)[1])
    arm = (_CROSSING_ARM_M / mesh.metres[pairs])[:, :, None] * [-1, 1]
    arms = mesh.place(pairs.repeat(2), (shares[:, :, None] + arm).clip(0, 1).ravel()).reshape(
        -1, 2, 2, 2
    )
    part = parts.joined_by(*pairs.T)
    text = tr(
        "Two roads cross without meeting. Unless one is a bridge, add a junction or turn on "
        '"Join roads where they cross".'
    )
    for row in once:
        cross, place = Lines.of(arms[row]), tuple(places[row].tolist())
        yield part[row], Fault(FaultKind.CROSSING, cross, place, parts.cut_off_m(part[row]), text)
