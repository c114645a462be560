"""The roads that trucks can use, as a graph."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..util.arrays import Array, ranges
from ..util.lines import Lines
from .area import Direction


def links_of(steps: Array) -> Array:
    """The links that these steps (see `Path`) drive, whichever way."""
    return np.maximum(steps, ~steps)


@dataclass(frozen=True, eq=False)
class RoadGraph:
    """Open roads that a truck can reach from a source and return from.

    A link is a section, or a part of one where a stop, a closure or a change of direction
    divides it. Each link carries the highest hazard along itself, so a path through a section
    meets the section's highest, and one that stops part of the way only what it drives.
    """

    lines: Lines  # each link, drawn from tail to head
    tail: Array  # [link] node
    head: Array  # [link] node
    minutes: Array  # [link]
    direction: Array  # [link] Direction
    hazard: Array  # [link] 0 to 1
    section: Array  # [link]
    bridge: Array  # [link] bool
    names: Array  # [link] str
    stop_nodes: Array  # [stop] node; two stops may share one

    @property
    def node_count(self) -> int:
        return int(np.concatenate([self.tail, self.head, self.stop_nodes]).max()) + 1

    @property
    def stops_apart(self) -> Array:
        """[from, to] False where a leg has no length, and so meets no hazard."""
        return self.stop_nodes[:, None] != self.stop_nodes

    @cached_property
    def subsections(self) -> Subsections:
        order = np.lexsort((self.hazard, self.section))
        section, hazard = self.section[order], self.hazard[order]
        first = (np.diff(section, prepend=-1) != 0) | (np.diff(hazard, prepend=-1) != 0)
        of_link = np.empty(len(order), int)
        of_link[order] = np.cumsum(first) - 1
        return Subsections(of_link, section[first], hazard[first])

    def arcs(self) -> tuple[Array, Array, Array]:
        """Each allowed way over each link: where from, where to, and the step (see `Path`)."""
        along = np.flatnonzero(self.direction != Direction.BACKWARD)
        against = np.flatnonzero(self.direction != Direction.FORWARD)
        return (
            np.concatenate([self.tail[along], self.head[against]]),
            np.concatenate([self.head[along], self.tail[against]]),
            np.concatenate([along, ~against]),
        )

    def path(self, steps: Array) -> Path:
        steps = np.asarray(steps, np.int32)
        links = links_of(steps)
        hazard = float(self.hazard[links].max(initial=0))
        return Path(steps, float(self.minutes[links].sum()), hazard)

    def nodes_along(self, steps: Array) -> Array:
        """The nodes of a path of one step or more, in driving order."""
        links = links_of(steps)
        tail, head = self.tail[links], self.head[links]
        return np.append(np.where(steps < 0, head, tail), (tail if steps[-1] < 0 else head)[-1])

    def line(self, path: Path) -> Array:
        """Every vertex of a path, in driving order. A path of no length has none."""
        if not len(path.steps):
            return np.empty((0, 2))
        lines = self.lines.take(path.links)
        counts = np.diff(lines.offsets)
        vertex = np.arange(len(lines.lonlat))
        mirrored = np.repeat(lines.offsets[:-1] + lines.offsets[1:] - 1, counts) - vertex
        driven = np.where(np.repeat(path.steps < 0, counts), mirrored, vertex)
        return lines.lonlat[np.delete(driven, lines.offsets[1:-1])]


@dataclass(frozen=True, eq=False)
class Subsections:
    """The links of one section that have one hazard, by section and then by rising hazard.

    Most sections are a single one. A section has one draw from 0 to 1, and its links of a higher
    hazard than the draw fail. So when a subsection fails, the riskier ones of its section do too.
    """

    of_link: Array
    section: Array  # [subsection]
    hazard: Array  # [subsection]

    def stopping(self, links: Array) -> Array:
        """The subsections whose failure shuts any of these links."""
        driven = np.unique(self.of_link[links])
        first = np.searchsorted(self.section, self.section[driven])
        return np.unique(ranges(first, driven - first + 1))

    def failing_with(self, subsection: int) -> range:
        return range(subsection, np.searchsorted(self.section, self.section[subsection], "right"))

    def conditional_hazard(self) -> Array:
        """Each one's chance of failing if the safer ones hold. These chances are independent."""
        safer = np.where(np.diff(self.section, prepend=-1) == 0, np.roll(self.hazard, 1), 0)
        return (self.hazard - safer) / (1 - safer)


@dataclass(frozen=True, eq=False)
class Path:
    """A way from one stop to another."""

    steps: Array  # link k driven as drawn is k, and against that ~k
    minutes: float
    hazard: float

    @property
    def links(self) -> Array:
        return links_of(self.steps)
