"""The words for a turn, chosen so that they fit only the way that is meant."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..util.text import tr, translatable
from .junctions import Way, wrapped
from .names import compass

#: Two ways within this many degrees of straight ahead are a fork.
_FORK = 50
#: Words fit one way only if they fit every other worse by this many degrees.
_MARGIN = 12
#: An angle within this many degrees of where a word's meaning ends could be read either way.
_DOUBT = 3


@dataclass(frozen=True)
class Turn:
    """Words, and the angles that a driver would take them to mean."""

    words: str
    least: float
    usual: float
    most: float
    at_fork: bool = False

    def fitting(self, ways: Sequence[Way], doubt: float = _DOUBT) -> list[Way]:
        """The ways that a driver might take it to mean, the best first."""
        found = [way for way in ways if self.least - doubt <= way.angle <= self.most + doubt]
        if self.at_fork and len(found) < 2:
            return []
        return sorted(found, key=lambda way: abs(way.angle - self.usual))

    def singles_out(self, way: Way, ways: Sequence[Way]) -> bool:
        found = self.fitting(ways)
        if found[:1] != [way] or way not in self.fitting(ways, -_DOUBT):
            return False
        worse = abs(way.angle - self.usual) + (0 if self.at_fork else _MARGIN)
        return all(abs(other.angle - self.usual) > worse for other in found[1:])


_STRAIGHT = Turn(translatable("straight on"), -30, 0, 30)
_FORKS = (
    Turn(translatable("keep left"), -_FORK, -_FORK, _FORK, at_fork=True),
    Turn(translatable("keep right"), -_FORK, _FORK, _FORK, at_fork=True),
)
_TURNS = (
    _STRAIGHT,
    Turn(translatable("bear left"), -70, -35, -15),
    Turn(translatable("bear right"), 15, 35, 70),
    Turn(translatable("left"), -140, -90, -40),
    Turn(translatable("right"), 40, 90, 140),
    Turn(translatable("sharp left"), -180, -160, -110),
    Turn(translatable("sharp right"), 110, 160, 180),
)


def turn_into(way: Way, ways: Sequence[Way]) -> tuple[str, Turn | None]:
    """The words, and what else they could mean. With None, they could mean a way anywhere."""
    turns = sorted(_TURNS, key=lambda turn: abs(turn.usual - way.angle))
    others = [abs(other.angle) for other in ways if other != way]
    plainly_straight = abs(way.angle) < 12 and min(others, default=180) > 30
    for turn in turns if plainly_straight else (*_FORKS, *turns):
        if turn.singles_out(way, ways):
            return tr(turn.words), turn
    return tr("road {number} from the left").format(number=ways.index(way) + 1), None


def heading_into(way: Way, ways: Sequence[Way]) -> str:
    """For a truck that stands still. The ways' angles are from north."""
    point = 45 * round(way.angle / 45)
    off = abs(wrapped(way.angle - point))
    if all(abs(wrapped(w.angle - point)) > off + _MARGIN for w in ways if w != way):
        return tr("head {direction}").format(direction=compass(way.angle))
    return tr("head {direction} ({degrees}°)").format(
        direction=compass(way.angle), degrees=round(way.angle) % 360
    )
