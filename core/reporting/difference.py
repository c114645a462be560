"""What changes from one plan to another, in words, and which plans beat the tanks in use."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..model.plan import Plan
from ..model.result import Result
from ..util.pareto import TOLERANCE
from ..util.text import duration, listed, percent, tr, translatable, whole
from .figures import key_figures

_LESS, _SAME, _MORE = -1, 0, 1

# By the change in driving and in the worst hazard met, which is None without hazard data.
_DRIVING_AND_RISK = {
    (_MORE, _LESS): translatable(
        "{time} more driving avoids the road at {before} risk; the worst left is at {after}."
    ),
    (_SAME, _LESS): translatable(
        "The same driving avoids the road at {before} risk; the worst left is at {after}."
    ),
    (_LESS, _LESS): translatable(
        "{time} less driving also avoids the road at {before} risk; the worst left is at {after}."
    ),
    (_MORE, _MORE): translatable(
        "{time} more driving, and the worst road is at {after} risk instead of {before}."
    ),
    (_SAME, _MORE): translatable(
        "The same driving, but the worst road is at {after} risk instead of {before}."
    ),
    (_LESS, _MORE): translatable(
        "{time} less driving, but the worst road is at {after} risk instead of {before}."
    ),
    (_MORE, _SAME): translatable("{time} more driving, with the worst road still at {after} risk."),
    (_SAME, _SAME): translatable("The same driving, with the worst road still at {after} risk."),
    (_LESS, _SAME): translatable("{time} less driving, with the worst road still at {after} risk."),
    (_MORE, None): translatable("{time} more driving."),
    (_SAME, None): translatable("The same driving."),
    (_LESS, None): translatable("{time} less driving."),
}


def difference(result: Result, before: Plan, after: Plan) -> str:
    """What an officer gains and gives up by taking `after` in place of `before`."""
    figures = key_figures(result)

    def changes(*keys: str) -> Iterator[str]:
        for figure in (figures[key] for key in keys):
            was, becomes = figure.text(before), figure.text(after)
            if was != becomes:
                change = tr("{figure}: {after} instead of {before}.")
                yield change.format(figure=figure.short, after=becomes, before=was)

    beyond = ["supplied"] if result.settings.supply_beyond_limit else []
    own_measure = ["risk"] if "worst_hazard" in figures else []
    return " ".join(
        [
            _people(before, after),
            *changes(*beyond, "expected", "ration"),
            _driving_and_risk(result, before, after),
            *changes(*own_measure, "mean_walk", "tanks", "trucks"),
        ]
    )


def _driving_and_risk(result: Result, before: Plan, after: Plan) -> str:
    # Each is rounded first, so that the difference is that of the figures on screen.
    minutes = round(60 * after.drive_h) - round(60 * before.drive_h)
    was, becomes = _told_apart(before.worst_hazard, after.worst_hazard)
    risk = _SAME if was == becomes else _sign(after.worst_hazard - before.worst_hazard)
    sentence = _DRIVING_AND_RISK[_sign(minutes), risk if result.has_hazard else None]
    return tr(sentence).format(time=duration(abs(minutes)), before=was, after=becomes)


def _told_apart(first: float, second: float) -> tuple[str, str]:
    """Two chances, with the decimals that it takes to show a difference, if a few will do."""
    usual = percent(first), percent(second)
    if usual[0] == usual[1]:
        for decimals in (1, 2):
            finer = f"{first:.{decimals}%}", f"{second:.{decimals}%}"
            if finer[0] != finer[1] and all(0 < float(text[:-1]) < 100 for text in finer):
                return finer
    return usual


def _people(before: Plan, after: Plan) -> str:
    gained = round(after.people_covered) - round(before.people_covered)
    if abs(gained) > 1:
        sentence = (
            tr("{people} more people have water within the walking limit.")
            if gained > 0
            else tr("{people} fewer people have water within the walking limit.")
        )
        return sentence.format(people=whole(abs(gained)))
    if gained > 0:
        return tr("One more person has water within the walking limit.")
    if gained < 0:
        return tr("One person fewer has water within the walking limit.")
    return tr("As many people have water within the walking limit.")


def _sign(change: float) -> int:
    return int(math.copysign(1, change)) if change else _SAME


def plans_that_beat(result: Result, rival: Plan) -> list[Plan]:
    """No worse on any objective and better on one. What falls short never beats what fits."""
    objectives, theirs = np.array([plan.objectives for plan in result.plans]), rival.objectives
    equal = np.isclose(objectives, theirs, rtol=TOLERANCE, atol=0)
    beats = ((objectives < theirs) | equal).all(axis=1) & ~equal.all(axis=1)
    return [
        plan
        for plan, better in zip(result.plans, np.asarray(beats))
        if better and (rival.shortfalls or not plan.shortfalls)
    ]


def verdict_on_tanks_in_use(better: list[Plan]) -> str:
    if not better:
        return tr("No plan here beats the tanks in use without giving something up.")
    sentence = (
        tr("Plan {numbers} beats the tanks in use.")
        if len(better) == 1
        else tr("Plans {numbers} beat the tanks in use.")
    )
    return sentence.format(numbers=listed([str(plan.number) for plan in better], most=4))
