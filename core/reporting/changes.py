"""What to install, keep and remove, to get from the previous plan to a new one."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from enum import Enum

import numpy as np

from ..model.plan import Plan, Tank
from ..model.result import Result
from ..util.text import tr, translatable, whole
from .names import gazetteer, stop_name


class Action(Enum):
    """In the order of the list. Show a value through `tr`."""

    INSTALL = translatable("Install")
    REMOVE = translatable("Remove")
    CUT_OFF = translatable("Remove: trucks cannot reach it")
    KEEP = translatable("Keep")


@dataclass(frozen=True)
class TankChange:
    action: Action
    number: int
    name: str
    lonlat: tuple[float, float]
    #: As the new plan has it; None for one that goes.
    tank: Tank | None = None


def tank_changes(result: Result, plan: Plan) -> list[TankChange]:
    """By action, then by number. Empty without a previous plan."""
    if result.previous is None:
        return []
    changes = [
        TankChange(
            Action.KEEP if result.stops[tank.stop].previous_number else Action.INSTALL,
            tank.number,
            stop_name(result, tank.stop),
            result.stops[tank.stop].lonlat,
            tank,
        )
        for tank in plan.tanks
    ]
    kept = {result.stops[tank.stop].previous_number for tank in plan.tanks}
    stop_of = {stop.previous_number: index for index, stop in enumerate(result.stops)}
    for old in result.previous.tanks:
        if old.number not in stop_of:
            name = old.name or gazetteer(result).whereabouts(np.array(old.lonlat))
            changes.append(TankChange(Action.CUT_OFF, old.number, name, old.lonlat))
        elif old.number not in kept:
            name = stop_name(result, stop_of[old.number])
            changes.append(TankChange(Action.REMOVE, old.number, name, old.lonlat))
    return sorted(changes, key=lambda change: (list(Action).index(change.action), change.number))


def changes_text(result: Result, plan: Plan) -> str:
    """The list in one line. Empty without a previous plan."""
    counts = Counter(change.action for change in tank_changes(result, plan))
    if not counts:
        return ""
    if set(counts) == {Action.KEEP}:
        return tr("Every tank stays where it is.")
    text = (
        tr("Tanks to install: {install}; to keep: {keep}; to remove: {remove}.")
        if not counts[Action.CUT_OFF]
        else tr(
            "Tanks to install: {install}; to keep: {keep}; to remove: {remove}, of which trucks "
            "cannot reach {cut_off}."
        )
    )
    return text.format(
        install=whole(counts[Action.INSTALL]),
        keep=whole(counts[Action.KEEP]),
        remove=whole(counts[Action.REMOVE] + counts[Action.CUT_OFF]),
        cut_off=whole(counts[Action.CUT_OFF]),
    )
