"""A path as lines that a driver can follow: turn, road, distance.

Between two lines the driver stays on the road (see `Junctions.obvious`), so bends and changes of
name need no line. A line's first turn is the first such turn once the distance before has run.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, groupby, takewhile
from typing import NamedTuple

import numpy as np

from ..model.result import Result
from ..model.road_graph import Path, links_of
from ..util.arrays import Array
from ..util.text import capitalised, tr
from .junctions import Junctions, Way
from .names import AT_PLACE_M, gazetteer
from .turns import Turn, heading_into, turn_into

#: Two turns as near each other as this share a line. The longer is for a road with no name.
_CLOSE_TURNS_M, _CLOSE_TURNS_UNNAMED_M = 60, 150
_MOST_TURNS_IN_A_LINE = 3
#: A road that the driver comes onto without turning is mentioned if it is followed this far.
_MENTIONED_M = 400
#: Where there is no choice, a corner of this many degrees gets a line unless the name goes on.
_CORNER_DEG = 45
_TOWARDS_PLACE_M = 3000


@dataclass(frozen=True, eq=False)
class Instruction:
    """One line of directions."""

    turn: str  # as in "Left, then keep right"
    road: str  # the name on the sign at the last of those turns; may be empty
    remark: str  # the roads that it becomes, or landmarks; may be empty
    distance: str  # from the first of those turns to the next line's
    metres: float
    steps: Array  # its part of the path

    @property
    def way(self) -> str:
        return ", ".join(filter(None, [self.road, self.remark]))


class _Manoeuvre(NamedTuple):
    at: int  # the place in the path of the step that it turns into
    onto: int  # of the step by which it leaves the junction: later, at a roundabout
    words: str
    turn: Turn | None = None
    #: False where no junction on the way there could be taken for this one.
    mistakable: bool = False


class Directions:
    def __init__(self, result: Result) -> None:
        self._graph = result.graph
        self._junctions = Junctions(result.graph)
        self._gazetteer = gazetteer(result)
        self._beside_closure = set(map(tuple, result.closed_roads.lonlat.round(6).tolist()))

    def along(self, path: Path, arrived_by: int | None = None) -> list[Instruction]:
        """`arrived_by` is the truck's last step. Without it, the first line goes by the compass."""
        steps = path.steps.tolist()
        if not steps:
            return []
        run_m = [0, *accumulate(map(self._junctions.metres, steps))]
        lines = self._grouped(list(self._manoeuvres(steps, arrived_by)), steps, run_m)
        instructions: list[Instruction] = []
        for line, following in zip(lines, [*lines[1:], []]):
            start, end = line[0].at, following[0].at if following else len(steps)
            metres = run_m[end] - run_m[start]
            rival_m = -np.inf
            if following:
                sign = self._junctions.name(steps[end]) if len(following) == 1 else ""
                rival = self._last_rival(following[0], line[-1], steps, sign)
                rival_m = rival_m if rival is None else run_m[rival] - run_m[start]
            words = line[0].words
            for later in line[1:]:
                words = tr("{turn}, then {next}").format(turn=words, next=later.words)
            last_turn = int(instructions[-1].steps[0]) if instructions else None
            instructions.append(
                Instruction(
                    capitalised(words),
                    self._junctions.name(steps[line[-1].onto]),
                    self._remark(steps[line[-1].onto : end], last_turn),
                    _distance_text(metres, rival_m),
                    metres,
                    path.steps[start:end],
                )
            )
        return instructions

    def _manoeuvres(self, steps: list[int], arrived_by: int | None) -> Iterator[_Manoeuvre]:
        junctions, at = self._junctions, 0
        if arrived_by is None:
            ways = junctions.ways_from(junctions.start_of(steps[0]))
            yield _Manoeuvre(0, 0, heading_into(_way_of(steps[0], ways), ways))
            at = 1
        while at < len(steps):
            before = steps[at - 1] if at else arrived_by or 0
            found = self._roundabout(steps, at, before) or self._turn(steps, at, before)
            if found:
                yield found
            at = (found.onto if found else at) + 1

    def _turn(self, steps: list[int], at: int, before: int) -> _Manoeuvre | None:
        junctions, step = self._junctions, steps[at]
        if step == ~before:
            return _Manoeuvre(at, at, tr("turn round"), mistakable=True)
        ways = junctions.ways_after(before)
        way = _way_of(step, ways)
        if at and junctions.obvious(before, ways) == way and not self._is_corner(before, way):
            return None
        return _Manoeuvre(at, at, *turn_into(way, ways), mistakable=True)

    def _is_corner(self, before: int, way: Way) -> bool:
        """The graph leaves out roads that trucks may not take, but the driver sees them."""
        junctions = self._junctions
        name = junctions.name(before)
        if abs(way.angle) > _CORNER_DEG and (not name or name != junctions.name(way.step)):
            return True
        position = self._gazetteer.position(junctions.end_of(before))
        return tuple(position.round(6).tolist()) in self._beside_closure

    def _roundabout(self, steps: list[int], at: int, before: int) -> _Manoeuvre | None:
        """Into a roundabout and out again."""
        junctions = self._junctions
        ring = junctions.roundabout(steps[at])
        if not ring or before in ring:
            return None
        passed = 0
        for onto in range(at + 1, len(steps)):
            exits = [w.step for w in junctions.ways_after(steps[onto - 1]) if w.step not in ring]
            if len(exits) > 1:
                return None  # they have no order to be counted in
            if steps[onto] not in ring:
                words = tr("roundabout exit {number}").format(number=passed + 1)
                return _Manoeuvre(at, onto, words)
            passed += len(exits)
        return None

    def _grouped(
        self, manoeuvres: list[_Manoeuvre], steps: list[int], run_m: list[float]
    ) -> list[list[_Manoeuvre]]:
        lines = [manoeuvres[:1]]
        for last, this in zip(manoeuvres, manoeuvres[1:]):
            named = any(map(self._junctions.name, steps[last.onto : this.at]))
            if (
                run_m[this.at] - run_m[last.onto]
                < (_CLOSE_TURNS_M if named else _CLOSE_TURNS_UNNAMED_M)
                and len(lines[-1]) < _MOST_TURNS_IN_A_LINE
                and self._last_rival(this, last, steps) is None
            ):
                lines[-1].append(this)
            else:
                lines.append([this])
        return lines

    def _last_rival(
        self, this: _Manoeuvre, last: _Manoeuvre, steps: list[int], sign: str = ""
    ) -> int | None:
        """The last junction on the way at which a driver could make this turn too early."""
        junctions = self._junctions
        for at in range(this.at - 1, last.onto, -1) if this.mistakable else ():
            if this.turn is None:
                return at
            fitting = this.turn.fitting(junctions.ways_after(steps[at - 1]))
            if any(not sign or junctions.name(way.step) == sign for way in fitting):
                return at
        return None

    def _remark(self, steps: list[int], last_turn: int | None) -> str:
        """`last_turn` is the first step of the line before."""
        junctions = self._junctions
        runs = [(n, sum(map(junctions.metres, run))) for n, run in groupby(steps, junctions.name)]
        (first, first_m), later = runs[0], [run for run in runs[1:] if run[0]]
        if not first and later and first_m < _CLOSE_TURNS_UNNAMED_M:
            first = later[0][0]
            remarks = [tr("towards {place}").format(place=first)]
        else:
            unnamed = list(takewhile(lambda step: not junctions.name(step), steps))
            remarks = [] if first else self._landmarks(unnamed, last_turn, ends=not later)
        # The last, as that is the road from which the next turn is made.
        long = [name for name, metres in later if metres >= _MENTIONED_M and name != first]
        long = long or ([] if first else [name for name, _ in later])
        return ", ".join(remarks + [tr("then {road}").format(road=name) for name in long[-1:]])

    def _landmarks(self, steps: list[int], last_turn: int | None, ends: bool) -> list[str]:
        """For a road with no name: the place at the turn, a bridge, and where it `ends`."""
        junctions, places = self._junctions, self._gazetteer
        nodes = [junctions.start_of(steps[0]), *map(junctions.end_of, steps)]
        here, here_m, _ = places.nearest_place(places.position(nodes[0]))
        there, there_m, _ = places.nearest_place(places.position(nodes[-1]))
        long = sum(map(junctions.metres, steps)) > AT_PLACE_M
        leads_there = long and (there != here or there_m < here_m - AT_PLACE_M)
        found = []
        if last_turn is not None and here_m <= AT_PLACE_M:
            # Of several turns in one village, only the first can be told by its name.
            before, before_m, _ = places.nearest_place(
                places.position(junctions.start_of(last_turn))
            )
            if before != here or before_m > AT_PLACE_M:
                found.append(tr("near {place}").format(place=here))
        if self._graph.bridge[links_of(np.array(steps))].any():
            found.append(tr("a bridge on the way") if long else tr("over a bridge"))
        if ends and (ahead := places.roads_at(nodes[-1])):
            found.append(tr("as far as {road}").format(road=ahead[0]))
        elif there_m <= _TOWARDS_PLACE_M and leads_there:
            found.append(tr("towards {place}").format(place=there))
        return found or [tr("unnamed road")]


def _way_of(step: int, ways: Sequence[Way]) -> Way:
    return next(way for way in ways if way.step == step)


def _distance_text(metres: float, rival_m: float) -> str:
    """As round as it can be without also fitting a like turn that comes after `rival_m`."""
    for unit_m in (100, 10) if metres >= 995 else (10,):
        rounded = round(metres / unit_m) * unit_m
        if rounded and rival_m < rounded - unit_m / 2:
            decimals = 1 if unit_m == 100 else 2
            return f"{rounded / 1000:.{decimals}f} km" if metres >= 995 else f"{rounded} m"
    return f"{metres:.0f} m"
