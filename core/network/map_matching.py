"""Finds the roads that a line follows, though it was drawn beside them or from another map.

This is map matching by Viterbi's algorithm: each sample of the line takes a place on some road, so
that the places are near the line and their offset from it changes little.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..util.arrays import Array
from ..util.progress import Progress
from .mesh import Mesh
from .spatial import SegmentIndex, Spots

#: A line runs along a road within about 30 degrees.
PARALLEL_COSINE = 0.85
_STEP_M, _MOST_SAMPLES = 5.0, 5000
#: A nearer road is worth a change, and the change back, only if it runs on for twice this far.
_PERSISTENCE_M = 250.0
#: A road that runs across the line counts as this much further away.
_ACROSS_M = 100.0


class Match(NamedTuple):
    #: One for each sample that has a road running along it. Their `point` is the sample.
    spots: Spots
    headings: Array  # [sample, 2], of length 1

    @property
    def share(self) -> float:
        return len(self.spots.point) / len(self.headings)


def headings_of(mesh: Mesh, edges: Array) -> Array:
    return _unit(np.diff(mesh.xy[mesh.ends[edges]], axis=1)[:, 0])


def places_of(mesh: Mesh, spots: Spots) -> Array:
    return mesh.place_xy(spots.segment, spots.share)


def run_along(mesh: Mesh, edges: Array, headings: Array) -> Array:
    return np.abs((headings * headings_of(mesh, edges)).sum(axis=1)) > PARALLEL_COSINE


def match_line(
    mesh: Mesh, index: SegmentIndex, xy: Array, reach_m: float, progress: Progress
) -> Match:
    along_m = np.append(0, np.cumsum(np.hypot(*np.diff(xy, axis=0).T)))
    count = int(np.clip(along_m[-1] / _STEP_M, 4, _MOST_SAMPLES))
    marks = np.linspace(0, along_m[-1], count + 1)
    corners = np.column_stack([np.interp(marks, along_m, column) for column in xy.T])
    samples, headings = (corners[:-1] + corners[1:]) / 2, _unit(np.diff(corners, axis=0))

    spots = _nearest_on_each_road(mesh, index.within(samples, reach_m, progress))
    offsets = places_of(mesh, spots) - samples[spots.point]
    parallel = run_along(mesh, spots.segment, headings[spots.point])
    # Beyond a road's end, its last vertex is still the nearest place, but is no longer abreast.
    ahead_m = np.abs((offsets * headings[spots.point]).sum(axis=1))
    parallel &= ahead_m <= 0.6 * spots.metres + _STEP_M / 2
    costs = (spots.metres + _ACROSS_M * ~parallel) * (along_m[-1] / count / _PERSISTENCE_M)
    chosen = _cheapest_sequence(spots.point, offsets @ [1, 1j], costs)
    return Match(spots.take(chosen[parallel[chosen]]), headings)


def _unit(steps: Array) -> Array:
    return steps / np.hypot(*steps.T).clip(1e-9)[:, None]


def _nearest_on_each_road(mesh: Mesh, spots: Spots) -> Spots:
    """Without the edges that merely lead to a nearer one. In order of point."""
    is_end = spots.share % 1 == 0
    vertices = mesh.ends[spots.segment] + spots.point[:, None].astype(np.int64) * len(mesh.xy)
    own = vertices[np.arange(len(vertices)), spots.share.round().astype(int)]
    left_behind = vertices[(vertices != own[:, None]) | ~is_end[:, None]]
    spots = spots.take(~is_end | ~np.isin(own, left_behind))
    return spots.take(np.argsort(spots.point, kind="stable"))


def _cheapest_sequence(sample: Array, offsets: Array, costs: Array) -> Array:
    """One row for each sample, at the least sum of costs and changes of the (complex) offset."""
    if not len(sample):
        return np.empty(0, int)
    groups = np.split(np.arange(len(sample)), np.flatnonzero(np.diff(sample)) + 1)
    total, before = costs.copy(), np.zeros(len(sample), int)
    for last, rows in zip(groups, groups[1:]):
        moves = total[last] + np.abs(offsets[rows, None] - offsets[last])
        before[rows] = last[moves.argmin(axis=1)]
        total[rows] += moves.min(axis=1)
    chosen = [groups[-1][total[groups[-1]].argmin()]]
    for _ in groups[1:]:
        chosen.append(before[chosen[-1]])
    return np.array(chosen[::-1])
