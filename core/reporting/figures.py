"""A plan's key figures in an officer's words, the same on screen, on paper and in files."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ..model.plan import Plan
from ..model.result import Ending, Result
from ..model.settings import SPECS, RiskMeasure, Settings
from ..util.text import (
    duration,
    grouped,
    litres_text,
    number_runs,
    percent,
    tr,
    translatable,
    whole,
)
from .highlights import highlights
from .unsupplied import supplied_by_village

_ENDINGS = {
    Ending.CONVERGED: translatable("The search ended when the plans stopped improving."),
    Ending.TIME: translatable("The search used all its time. A longer one may find better plans."),
    Ending.ITERATIONS: translatable(
        "The search ran the generations asked for. More may find better plans."
    ),
    Ending.STOPPED: translatable("The search was stopped early. A full one may find better plans."),
}
#: From this hazard on, a road is as good as closed.
_IMPASSABLE = 0.99
#: A little under a half, so that a road of unknown hazard and a skipped remainder raise no alarm.
_EVEN_ODDS = 0.48


@dataclass(frozen=True)
class Figure:
    """One thing to know about each plan of a result."""

    label: str
    short: str  # for a column's head
    unit: str  # of `value`; empty for counts and scores
    value: Callable[[Plan], float]  # NaN if unknown
    wording: Callable[[float], str]  # a value with its unit
    more_is_better: bool = False
    known: bool = True

    @property
    def heading(self) -> str:
        return f"{self.label} ({self.unit})" if self.unit else self.label

    def text(self, plan: Plan) -> str:
        return self.wording(self.value(plan))


def key_figures(result: Result) -> dict[str, Figure]:
    """In the order to show them. Every share is of all the people in need.

    "worst_hazard" is there only where "risk" is something else.
    """
    return {
        **_people_figures(result),
        **_risk_figures(result),
        **_walking_figures(result),
        **_effort_figures(),
    }


def _people_figures(result: Result) -> dict[str, Figure]:
    expected = Figure(
        tr("People who can count on water if roads fail"),
        tr("Can count on it"),
        "",
        lambda plan: plan.people_expected,
        whole,
        more_is_better=True,
    )
    return {
        "supplied": Figure(
            tr("People supplied"),
            tr("Supplied"),
            "",
            lambda plan: plan.people_supplied,
            whole,
            more_is_better=True,
        ),
        "expected": expected if result.has_hazard else _unknown(expected),
        "unsupplied": Figure(
            tr("People left without water"),
            tr("Without water"),
            "",
            # Of the rounded counts, so that they add up on screen.
            lambda plan: max(0, round(result.people_in_need) - round(plan.people_supplied)),
            whole,
        ),
        "ration": Figure(
            tr("Water per person and day"),
            tr("Ration"),
            tr("litres"),
            lambda plan: plan.litres_per_person,
            lambda litres: litres_text(round(litres, 2)),
            more_is_better=True,
        ),
    }


def _walking_figures(result: Result) -> dict[str, Figure]:
    limit = duration(result.settings.walk_limit_min)

    def pct(people: float) -> float:
        return 100 * people / result.people_in_need if result.people_in_need else 0.0

    def supplies_all(plan: Plan) -> bool:
        return math.isclose(plan.people_supplied, result.people_served)

    def mean_walk_min(plan: Plan) -> float:
        if supplies_all(plan):
            return plan.mean_walk_min
        people = supplied_by_village(result, plan)
        return float(np.nansum(people * plan.village_walk_min) / (people.sum() or 1))

    def longest_walk_min(plan: Plan) -> float:
        people = result.villages.people if supplies_all(plan) else supplied_by_village(result, plan)
        return float(np.fmax.reduce(plan.village_walk_min[people > 1e-6], initial=0))

    return {
        "within_limit": Figure(
            tr("People with water within a walk of {limit}").format(limit=limit),
            tr("Within limit"),
            "%",
            lambda plan: pct(plan.people_covered),
            _percent_points,
            more_is_better=True,
        ),
        "beyond_limit": Figure(
            tr("People whose walk to water is over {limit}").format(limit=limit),
            tr("Beyond limit"),
            "",
            lambda plan: max(0.0, result.people_served - plan.people_within_limit),
            whole,
        ),
        "mean_walk": Figure(
            tr("Mean walk of the supplied"), tr("Mean walk"), "min", mean_walk_min, _minutes
        ),
        "longest_walk": Figure(
            tr("Longest walk of the supplied"),
            tr("Longest walk"),
            "min",
            longest_walk_min,
            _minutes,
        ),
        "at_depot": Figure(
            tr("People who fetch water at a source"),
            tr("At a source"),
            "%",
            lambda plan: pct(sum(use.people for use in plan.at_sources)),
            _percent_points,
        ),
    }


def _effort_figures() -> dict[str, Figure]:
    return {
        "driving": Figure(
            tr("Driving, all trucks"),
            tr("Driving"),
            "h",
            lambda plan: plan.drive_h,
            lambda hours: duration(60 * hours),
        ),
        "tanks": Figure(tr("Tanks"), tr("Tanks"), "", lambda plan: len(plan.tanks), whole),
        "trucks": Figure(tr("Trucks"), tr("Trucks"), "", lambda plan: plan.trucks, whole),
        "litres": Figure(
            tr("Water trucked a day"),
            tr("Water"),
            tr("litres"),
            lambda plan: plan.litres,
            lambda litres: litres_text(round(litres)),
        ),
    }


def _risk_figures(result: Result) -> dict[str, Figure]:
    worst = Figure(
        tr("Chance of the worst road failing"),
        tr("Worst road"),
        "%",
        lambda plan: 100 * plan.worst_hazard,
        _percent_points,
    )
    measure = result.settings.risk_measure
    if measure == RiskMeasure.UNMET_NEED:
        unmet = Figure(
            tr("Need not met, allowing for road failures")
            if result.has_hazard
            else tr("Need not met, if no road fails"),
            tr("Need not met"),
            "%",
            lambda plan: 100 * plan.risk,
            _percent_points,
        )
        return {"risk": unmet, "worst_hazard": worst if result.has_hazard else _unknown(worst)}
    if not result.has_hazard:
        return {"risk": _unknown(worst)}
    score = "{:.2f}".format
    if measure == RiskMeasure.ALTERNATIVE_PATHS:
        names, wording = (tr("Lack of alternative ways, 0 to 1"), tr("Few ways")), score
    elif measure == RiskMeasure.UNREACHABILITY:
        names, wording = (tr("Unreachability, 0 to 1"), tr("Unreachability")), score
    elif measure == RiskMeasure.THRESHOLD:
        # Without detours the measure counts the worst of a leg's ways, driven or not.
        counted = (
            tr("Sections driven with a hazard of {alpha} or more")
            if result.settings.enrich
            else tr("Sections with a hazard of {alpha} or more, on the worst ways between stops")
        )
        names = (counted.format(alpha=percent(result.settings.alpha)), tr("Risky sections"))
        return {"risk": Figure(*names, "", lambda plan: plan.risk, whole), "worst_hazard": worst}
    else:
        return {"risk": worst}
    return {"risk": Figure(*names, "", lambda plan: plan.risk, wording), "worst_hazard": worst}


def _unknown(figure: Figure) -> Figure:
    """Without hazard data, a figure that rests on it must not read as safe."""
    unknown = tr("unknown")
    return replace(figure, value=lambda _: math.nan, wording=lambda _: unknown, known=False)


def _percent_points(points: float) -> str:
    return percent(points / 100)


def _minutes(minutes: float) -> str:
    return f"{minutes:.1f} min" if minutes < 9.95 else duration(minutes)


def ending_text(result: Result) -> str:
    """For a complete front, it says among which plans that was proved."""
    if result.ending is not Ending.PROVED:
        return tr(_ENDINGS[result.ending])
    settings = result.settings
    proved = (
        tr(
            "No plan is better among those that send full loads straight out and back, and each "
            "tank's remainder on one shared tour."
        )
        if settings.refill
        else tr(
            "No plan is better among those in which each truck makes one tour, and each tank gets "
            "one visit."
        )
    )
    if settings.risk_measure == RiskMeasure.THRESHOLD and settings.enrich and result.has_hazard:
        paths = tr("That holds where each leg takes a way that is fastest for its highest hazard.")
        return f"{proved} {paths}"
    return proved


def impassable_text(result: Result, plan: Plan) -> str:
    """Empty, unless the plan drives a road that is as good as closed."""
    if not result.has_hazard or plan.worst_hazard < _IMPASSABLE:
        return ""
    text = tr(
        "It drives a road that is probably impassable (hazard {hazard}). Check that road first."
    )
    return text.format(hazard=percent(plan.worst_hazard))


def unreliable_text(plan: Plan) -> str:
    """Empty, unless some tank's water is more likely to be lost on the way than to arrive."""
    numbers = [tank.number for tank in plan.tanks if tank.litres and tank.reliability < _EVEN_ODDS]
    if not numbers:
        return ""
    text = (
        tr("Tanks {numbers} can expect less than half their water: check their roads first.")
        if len(numbers) > 1
        else tr("Tank {numbers} can expect less than half its water: check its roads first.")
    )
    return text.format(numbers=number_runs(numbers))


def plan_title(plan: Plan) -> str:
    if plan.edited_from is not None:
        return tr("Plan {number} (edited)").format(number=plan.number)
    return tr("Plan {number}").format(number=plan.number) if plan.number else tr("Tanks in use")


def highlight_labels(result: Result) -> dict[int, str]:
    """What each highlighted plan stands out for, by plan number."""
    labels: dict[int, list[str]] = {}
    for highlight, plan in highlights(result).items():
        labels.setdefault(plan.number, []).append(tr(highlight.value))
    return {number: ", ".join(names) for number, names in labels.items()}


def setting_text(settings: Settings, name: str) -> str:
    """A setting's value as the panel shows it, with its unit."""
    spec, value = SPECS[name], getattr(settings, name)
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    if spec.choices:
        return tr(spec.choices[value])
    if spec.zero_means and not value:
        return tr(spec.zero_means)
    if spec.unit == "litres":
        return litres_text(value)
    number = grouped(value)
    return number + spec.unit if spec.unit in ("", "%") else f"{number} {tr(spec.unit)}"
