"""Finds the roads behind chosen entries of the path table.

An entry is a climb and a fall, a climb is a shorter climb and an arc, and an arc is a road or two
lower arcs. All the equally fast ways to split each are found first. Then the safest are joined.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator

import numpy as np

from ..model.road_graph import Path, RoadGraph, links_of
from ..util.arrays import Array, offsets_of, ranges
from ..util.progress import Progress
from .customisation import customise
from .labels import BATCH_BYTES, climb
from .shortcuts import DOWN, UP
from .table import PathTable, hazard_levels, with_rounding

Entry = tuple[int, int, int]  # level, from stop, to stop

#: The kinds of part. A part is one number, with its kind in the top bits, and sorts after the
#: two that it is split into. Part 0 has no length.
_ROAD, _ARC, _CLIMB, _ENTRY = (np.int64(kind << 56) for kind in (1, 2, 3, 4))
#: How many parts are split between two checks for Cancel.
_AT_ONCE = 2048


def unpack_paths(
    table: PathTable, entries: Iterable[Entry], link_cost: Array, progress: Progress
) -> dict[Entry, Path]:
    """Of equally fast paths, the safest in every stretch. Raises ValueError where there is none."""
    wanted = sorted(set(entries))
    if not wanted:
        return {}
    splitter = _Splitter(table, link_cost, progress.part(0, 0.1))
    at_once = max(1, int(BATCH_BYTES / 64 / (table.shortcuts.hierarchy.depth.max() + 1)))
    paths = {}
    for first in range(0, len(wanted), at_once):
        batch = wanted[first : first + at_once]
        share = progress.part(0.1, 1).part(first / len(wanted), (first + len(batch)) / len(wanted))
        splits = splitter.splits(np.array(batch), share.part(0, 0.8))
        found = _safest(table.graph, table.shortcuts.road_step, splits, share.part(0.8, 1))
        for entry, steps in zip(batch, found[-len(batch) :]):
            progress.tick()
            paths[entry] = table.graph.path(np.frombuffer(steps, np.int32).copy())
    return paths


class _Splitter:
    """Gives splits as rows of (part, its first half, its second half), in driving order."""

    def __init__(self, table: PathTable, link_cost: Array, progress: Progress) -> None:
        self._shortcuts = shortcuts = table.shortcuts
        self._tree = tree = shortcuts.hierarchy
        self._stop_rank = tree.rank[table.graph.stop_nodes]
        if np.array_equal(link_cost, table.graph.minutes):
            self._costs, self._cost_level = table.costs, table.cost_level
            link_level = np.searchsorted(hazard_levels(table.graph.hazard), table.graph.hazard)
            self._as_fast = with_rounding
        else:
            link_level, level_count = table.link_level, len(table.hazards)
            self._costs = customise(shortcuts, link_cost, link_level, level_count, progress)
            self._cost_level = np.arange(level_count)
            # The counts of risky sections are in the last digits.
            self._as_fast = lambda minutes: minutes
        links = links_of(shortcuts.road_step)
        self._road_cost = link_cost[links]
        self._road_level = link_level[links]
        progress.tick()
        self._least = self._costs.least()
        self._from_below = np.argsort(tree.upper, kind="stable")
        self._below_offsets = offsets_of(np.bincount(tree.upper, minlength=tree.node_count))

    def splits(self, entries: Array, progress: Progress) -> Array:
        """Of these entries, and of all their parts."""
        splits = list(self._split_entries(entries, progress.part(0, 0.6)))
        halves = np.concatenate(splits)[:, 1:]
        arcs = np.unique(halves[(halves >= _ARC) & (halves < _CLIMB)])
        splits += _split_all(arcs, self._split_arcs, _ARC, progress)
        return np.concatenate(splits)

    def _split_entries(self, entries: Array, progress: Progress) -> Iterator[Array]:
        tree, costs = self._tree, self._costs
        nodes, ends = np.unique(self._stop_rank[entries[:, 1:]], return_inverse=True)
        ends, ways = ends.reshape(-1, 2), np.array([UP, DOWN])
        width = costs.way_count * costs.level_count
        columns = costs.column(ways, self._cost_level[entries[:, :1]])
        keys, rows = np.unique(ends * width + columns, return_inverse=True)
        rows, (end_of_row, column_of_row) = rows.reshape(-1, 2), np.divmod(keys, width)
        label = climb(tree, costs, nodes[end_of_row], column_of_row[:, None], progress)
        label = np.ascontiguousarray(label[..., 0].T)
        ancestors = tree.ancestors(nodes)
        depths = ancestors.shape[1]

        # [ancestor, depth of an upper neighbour] their pair, or -1
        above = tree.above(nodes)
        counts = np.diff(tree.pair_offsets)[above]
        pairs = ranges(tree.pair_offsets[above], counts)
        pair_at = np.full((len(above), depths), -1, np.int32)
        pair_at[np.repeat(np.arange(len(above)), counts), tree.depth[tree.upper[pairs]]] = pairs
        place = np.searchsorted(above, ancestors)

        def climbs(row: Array, way: Array | int, depth: Array) -> Array:
            is_empty = depth == tree.depth[nodes[end_of_row[row]]]
            return np.where(is_empty, 0, _CLIMB + (2 * row + way + 1) * depths - 1 - depth)

        def split_climbs(parts: Array) -> Array:
            row_and_way, from_bottom = np.divmod(parts - _CLIMB, depths)
            (row, way), depth = np.divmod(row_and_way, 2), depths - 1 - from_bottom
            most = self._as_fast(label[row, depth])
            is_near = (label[row] <= most[:, None]) & (np.arange(depths) > depth[:, None])
            part, lower = np.nonzero(is_near)
            pair = pair_at[place[end_of_row[row[part]], lower], depth[part]]
            part, lower, pair = part[pair >= 0], lower[pair >= 0], pair[pair >= 0]
            may_fit = label[row[part], lower] + self._least[pair, way[part]] <= most[part]
            part, lower, pair = part[may_fit], lower[may_fit], pair[may_fit]
            row, way = row[part], way[part]
            run = costs.runs(pair, way, column_of_row[row] % costs.level_count)
            fits = label[row, lower] + costs.values[run] <= most[part]
            row, way = row[fits], way[fits]
            rest, arc = climbs(row, way, lower[fits]), _ARC + 2 * run[fits] + way
            halves = np.where(way == UP, [rest, arc], [arc, rest])
            return np.column_stack([parts[part[fits]], *halves])

        splits = []
        for first in range(0, len(entries), _AT_ONCE):
            progress.tick()
            (start, end), (out, back) = (each[first : first + _AT_ONCE].T for each in (ends, rows))
            total = np.where(ancestors[start] == ancestors[end], label[out] + label[back], np.inf)
            least = total.min(axis=1, keepdims=True)
            if np.isinf(least).any():
                raise ValueError(f"no path for {entries[first + least.argmax()]}")
            entry, peak = np.nonzero(total <= self._as_fast(least))
            halves = climbs(out[entry], UP, peak), climbs(back[entry], DOWN, peak)
            splits.append(np.column_stack([_ENTRY + first + entry, *halves]))
        yield from splits
        peaks = np.unique(np.concatenate(splits)[:, 1:])
        yield from _split_all(peaks[peaks > 0], split_climbs, _CLIMB, progress)

    def _split_arcs(self, parts: Array) -> Array:
        """An arc is split at the first level that gives it its cost, as no later way is safer."""
        tree, costs, shortcuts = self._tree, self._costs, self._shortcuts
        run, way = np.divmod(parts - _ARC, 2)
        pair, level = costs.pair_of(run), costs.first_level(run)
        most = self._as_fast(costs.values[run])

        first, end = np.searchsorted(shortcuts.road_pair, [pair, pair + 1])
        part, road = np.repeat(np.arange(len(parts)), end - first), ranges(first, end - first)
        fits = (shortcuts.road_way[road] == way[part]) & (self._road_cost[road] <= most[part])
        fits &= self._road_level[road] <= level[part]
        roads = np.column_stack([parts[part], _ROAD + road, np.zeros_like(road)])[fits]

        first, end = (
            self._below_offsets[tree.lower[pair]],
            self._below_offsets[tree.lower[pair] + 1],
        )
        part = np.repeat(np.arange(len(parts)), end - first)
        low = self._from_below[ranges(first, end - first)]
        may_fit = self._least[low, 1 - way[part]] <= most[part]
        part, low = part[may_fit], low[may_fit]
        middle, top = tree.lower[low], tree.upper[pair][part]
        high = tree.pairs(middle, top)
        exists = (tree.lower[high] == middle) & (tree.upper[high] == top)
        part, low, high = part[exists], low[exists], high[exists]
        falls, rises = np.where(way[part] == UP, [low, high], [high, low])
        falls, rises = costs.runs(falls, DOWN, level[part]), costs.runs(rises, UP, level[part])
        fits = costs.values[falls] + costs.values[rises] <= most[part]
        halves = _ARC + 2 * falls[fits] + DOWN, _ARC + 2 * rises[fits] + UP
        return np.concatenate([roads, np.column_stack([parts[part[fits]], *halves])])


def _split_all(
    parts: Array, split: Callable[[Array], Array], kind: np.int64, progress: Progress
) -> Iterator[Array]:
    """The splits of these parts of one kind, then of their halves of that kind, and so on."""
    seen = parts
    while len(parts):
        halves = []
        for first in range(0, len(parts), _AT_ONCE):
            progress.tick()
            splits = split(parts[first : first + _AT_ONCE])
            halves.append(splits[:, 1:][splits[:, 1:] >= kind])
            yield splits
        parts = np.unique(np.concatenate(halves))
        parts = parts[seen[np.searchsorted(seen, parts) % len(seen)] != parts]
        seen = np.sort(np.append(seen, parts), kind="stable")


def _safest(graph: RoadGraph, road_step: Array, splits: Array, progress: Progress) -> list[bytes]:
    """The steps of every part, in order: fewest links of the worst level, then of the next…"""
    parts, index = np.unique(np.append(0, splits), return_inverse=True)
    splits = index[1:].reshape(-1, 3)
    splits = splits[np.argsort(splits[:, 0], kind="stable")]
    road_steps = road_step[parts[(parts >= _ROAD) & (parts < _ARC)] - _ROAD]
    hazard = graph.hazard[links_of(road_steps)]
    levels = np.searchsorted(hazard_levels(graph.hazard), hazard).tolist()
    # Python's integers have any length, so each level has digits of its own. Every link counts for
    # something, which keeps out loops over roads that take no time.
    risk = [0] + [
        (1 << 32 + 16 * level) + int(1e4 * h) for level, h in zip(levels, hazard.tolist())
    ]
    # As bytes, which join far faster than lists or arrays.
    steps = [b"", *road_steps.astype(np.int32).view("V4").tolist()]
    for first in range(0, len(splits), 16 * _AT_ONCE):
        progress.tick(first / len(splits))
        for part, one, other in zip(*splits[first : first + 16 * _AT_ONCE].T.tolist()):
            total = risk[one] + risk[other]
            if part == len(risk):
                risk.append(total)
                steps.append(steps[one] + steps[other])
            elif total < risk[part]:
                risk[part], steps[part] = total, steps[one] + steps[other]
    return steps
