"""Finds the roads behind chosen entries of the path table."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ..model.road_graph import Path, links_of
from ..util.arrays import Array
from ..util.progress import Progress
from .labels import BATCH_BYTES
from .splits import ARC, ROAD, Arcs, split_entries
from .table import PathTable, hazard_levels

Entry = tuple[int, int, int]  # level, from stop, to stop

_SPLITS_AT_ONCE = 30_000


def unpack_paths(
    table: PathTable, entries: Iterable[Entry], link_cost: Array, progress: Progress
) -> dict[Entry, Path]:
    """Of equally fast paths, the safest in every stretch. Raises ValueError where there is none."""
    wanted = sorted(set(entries))
    if not wanted:
        return {}
    arcs = Arcs(table, link_cost, progress.part(0, 0.1))
    ranked = np.array(wanted, np.int64)
    ranked[:, 1:] = arcs.tree.rank[table.graph.stop_nodes[ranked[:, 1:]]]
    # An entry has two labels at each depth, and they take a quarter of what a batch may.
    at_once = max(1, int(BATCH_BYTES / 64 / (arcs.tree.depth.max() + 1)))
    paths = {}
    for first in range(0, len(wanted), at_once):
        batch = wanted[first : first + at_once]
        share = progress.part(0.1, 1).part(first / len(wanted), (first + len(batch)) / len(wanted))
        splits = split_entries(arcs, ranked[first : first + at_once], share.part(0, 0.8))
        for entry, steps in zip(batch, _safest(table, splits, share.part(0.8, 1))[-len(batch) :]):
            progress.tick()
            paths[entry] = table.graph.path(np.frombuffer(steps, np.int32).copy())
    return paths


def _safest(table: PathTable, splits: Array, progress: Progress) -> list[bytes]:
    """The steps of every part, in order, as bytes, which join far faster than arrays.

    The safest way has the fewest links of the worst hazard level, then of the next, and so on.
    """
    progress.tick()
    splits = splits[np.argsort(splits[:, 0], kind="stable")]
    progress.tick()
    roads = np.unique(splits[(splits[:, 1] >= ROAD) & (splits[:, 1] < ARC), 1])
    wholes = splits[np.diff(splits[:, 0], prepend=0) != 0, 0]
    parts = np.concatenate([[0], roads, wholes])

    road_steps = table.shortcuts.road_step[roads - ROAD].astype(np.int32)
    steps = [b"", *road_steps.view("V4").tolist()]
    hazard = table.graph.hazard[links_of(road_steps)]
    levels = np.searchsorted(hazard_levels(table.graph.hazard), hazard)
    # Python's integers have any length, so each level has digits of its own, and the true hazards
    # have the last. Every link counts, which keeps out loops over roads that take no time.
    risk = [0]
    for level, last_digits in zip(levels.tolist(), (1e4 * hazard).astype(int).tolist()):
        risk.append((1 << (32 + 16 * level)) + last_digits)

    for first in range(0, len(splits), _SPLITS_AT_ONCE):
        progress.tick(first / len(splits))
        numbered = np.searchsorted(parts, splits[first : first + _SPLITS_AT_ONCE].T)
        for part, one, other in zip(*numbered.tolist()):
            total = risk[one] + risk[other]
            if part == len(risk):
                risk.append(total)
                steps.append(steps[one] + steps[other])
            elif total < risk[part]:
                risk[part], steps[part] = total, steps[one] + steps[other]
    return steps
