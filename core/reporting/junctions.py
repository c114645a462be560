"""The road graph as a driver sees it: the ways on from each junction, and their angles."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..model.area import Direction
from ..model.road_graph import RoadGraph
from ..util.arrays import Array, offsets_of
from ..util.geodesy import metres_between
from .names import offsets_m

#: A road's direction is judged over this length, so that a kink at the junction does not count.
_SIGHT_M = 20
#: Nobody asks the way round a bend of this many degrees, unless another road is nearly as straight.
_BEND_DEG, _BEND_OF_MAIN_ROAD_DEG, _CLEAR_MARGIN_DEG = 35, 60, 20
#: A side road that is driven at no more than this share of the speed is plainly a lesser road.
_LESSER_SPEED = 0.8
_LONGEST_RING_M, _MOST_RING_LINKS = 500, 16
#: A small ring's links are shorter than the sight, so three of them seem to meet at 120 degrees.
_SHARPEST_IN_RING_DEG = 130
#: Area over that of a circle of the same perimeter. A square block of one-way streets has 0.79.
_LEAST_ROUNDNESS = 0.88


class Way(NamedTuple):
    """One way on from a junction."""

    angle: float  # degrees from straight ahead; to the right is positive
    step: int  # see `Path`


class _Course(NamedTuple):
    """A link in the direction in which it is driven."""

    metres: float
    first_bearing: float
    last_bearing: float


def wrapped(degrees: float) -> float:
    return (degrees + 180) % 360 - 180


class Junctions:
    """Works out only what is asked for, as a plan drives few of a large network's roads."""

    def __init__(self, graph: RoadGraph) -> None:
        self._graph = graph
        start, _, step = graph.arcs()
        self._leaving = step[np.argsort(start, kind="stable")]
        self._first = offsets_of(np.bincount(start, minlength=graph.node_count))
        self._courses: dict[int, _Course] = {}
        self._rings: dict[int, frozenset[int]] = {}

    def start_of(self, step: int) -> int:
        return int(self._graph.tail[step] if step >= 0 else self._graph.head[~step])

    def end_of(self, step: int) -> int:
        return self.start_of(~step)

    def name(self, step: int) -> str:
        return str(self._graph.names[max(step, ~step)])

    def metres(self, step: int) -> float:
        return self._course(step).metres

    def ways_from(self, node: int, facing: float = 0) -> list[Way]:
        """From left to right."""
        steps = self._steps_from(node)
        return sorted(Way(wrapped(self._course(s).first_bearing - facing), s) for s in steps)

    def ways_after(self, step: int) -> list[Way]:
        """At the end of this step, other than back along it."""
        ways = self.ways_from(self.end_of(step), self._course(step).last_bearing)
        return [way for way in ways if way.step != ~step]

    def obvious(self, step: int, ways: Sequence[Way]) -> Way | None:
        """The way that a driver takes untold: the same name, else the main road, else straight."""
        if len(ways) == 1:
            return ways[0]
        name, speed = self.name(step), self._speed(step)
        pool = [way for way in ways if name and self.name(way.step) == name]
        most = _BEND_OF_MAIN_ROAD_DEG
        if not pool:
            pool = [way for way in ways if self._speed(way.step) > _LESSER_SPEED * speed]
            if len(pool) != 1 or not math.isclose(self._speed(pool[0].step), speed, rel_tol=0.02):
                most = _BEND_DEG
                if min(ways, key=lambda way: abs(way.angle), default=None) not in pool:
                    return None
        best, *others = sorted(pool, key=lambda way: abs(way.angle))
        clear = all(abs(way.angle) >= abs(best.angle) + _CLEAR_MARGIN_DEG for way in others)
        return best if clear and abs(best.angle) <= most else None

    def roundabout(self, step: int) -> frozenset[int]:
        """The steps of the small, round ring of one-way links that this is on. Empty if none."""
        if step not in self._rings:
            ring = frozenset(self._close_ring([step], 0))
            self._rings.update(dict.fromkeys(ring | {step}, ring))
        return self._rings[step]

    def _close_ring(self, steps: list[int], metres: float) -> list[int]:
        last = steps[-1]
        if self._graph.direction[max(last, ~last)] == Direction.BOTH:
            return []
        metres += self.metres(last)
        if metres > _LONGEST_RING_M or len(steps) > _MOST_RING_LINKS:
            return []
        if self.end_of(last) == self.start_of(steps[0]):
            return steps if self._roundness(steps, metres) >= _LEAST_ROUNDNESS else []
        for way in self.ways_after(last):
            smooth = abs(way.angle) < _SHARPEST_IN_RING_DEG and way.step not in steps
            if smooth and (ring := self._close_ring([*steps, way.step], metres)):
                return ring
        return []

    def _roundness(self, steps: list[int], metres: float) -> float:
        line = np.concatenate([self._line(step) for step in steps])
        x, y = offsets_m(line[0], line).T
        area = abs(float(x[:-1] @ y[1:] - x[1:] @ y[:-1])) / 2
        return 4 * math.pi * area / metres**2 if metres else 0

    def _steps_from(self, node: int) -> list[int]:
        return self._leaving[self._first[node] : self._first[node + 1]].tolist()

    def _speed(self, step: int) -> float:
        return self.metres(step) / max(float(self._graph.minutes[max(step, ~step)]), 1e-9)

    def _line(self, step: int) -> Array:
        return self._graph.lines[step] if step >= 0 else self._graph.lines[~step][::-1]

    def _course(self, step: int) -> _Course:
        if step not in self._courses:
            line = self._line(step)
            along = np.append(0, np.cumsum(metres_between(line[:-1], line[1:])))
            metres = float(along[-1])
            marks = [0, _SIGHT_M, metres - _SIGHT_M, metres]
            x, y = (np.interp(marks, along, axis) for axis in offsets_m(line[0], line).T)
            first, last = np.degrees(np.arctan2(x[1::2] - x[::2], y[1::2] - y[::2])).tolist()
            self._courses[step] = _Course(metres, first, last)
            self._courses[~step] = _Course(metres, last + 180, first + 180)
        return self._courses[step]
