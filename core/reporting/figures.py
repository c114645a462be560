"""A plan's key figures in an officer's words, the same on screen, on paper and in files."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

import numpy as np

from ..model.area import label
from ..model.plan import DEPOT, Plan
from ..model.result import Ending, Result
from ..model.settings import SPECS, RiskMeasure, Settings
from ..util.text import duration, tr, translatable, whole
from .highlights import highlights

_ENDINGS = {
    Ending.PROVED: translatable("Every possibility was checked: no better plan exists."),
    Ending.CONVERGED: translatable("The search ended when the plans stopped improving."),
    Ending.TIME: translatable("The search used all its time. A longer one may find better plans."),
    Ending.ITERATIONS: translatable(
        "The search ran the generations asked for. More may find better plans."
    ),
    Ending.STOPPED: translatable("The search was stopped early. A full one may find better plans."),
}
#: From this hazard on, a road is as good as closed.
_IMPASSABLE = 0.99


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
    """In the order to show them. "worst_hazard" is there only where "risk" is something else."""
    served = result.people_served
    limit = duration(result.settings.walk_limit_min)
    inhabited = result.villages.people > 0
    reached = served / result.villages.people.sum() if inhabited.any() else 1.0
    # The share gets quoted by itself, so its label says when it is not of everyone.
    within = (
        tr("People within a walk of {limit}")
        if reached >= 0.995
        else tr("Of the {reached} reached, within a walk of {limit}")
    )

    def share_pct(plan: Plan) -> float:
        return 100 * result.share_within_limit(plan) if served else 100.0

    def longest_walk_min(plan: Plan) -> float:
        return float(np.fmax.reduce(plan.village_walk_min[inhabited], initial=0))

    def at_depot_pct(plan: Plan) -> float:
        people = float(result.villages.people[plan.village_stop == DEPOT].sum())
        return 100 * people / served if served else 0.0

    return {
        **_risk_figures(result),
        "within_limit": Figure(
            within.format(limit=limit, reached=percent(reached)),
            tr("Within limit"),
            "%",
            share_pct,
            _percent_points,
            more_is_better=True,
        ),
        "beyond_limit": Figure(
            tr("People who walk more than {limit}").format(limit=limit),
            tr("Beyond limit"),
            "",
            lambda plan: max(0.0, served - plan.people_within_limit),
            whole,
        ),
        "mean_walk": Figure(
            tr("Mean walk"), tr("Mean walk"), "min", lambda plan: plan.mean_walk_min, _minutes
        ),
        "longest_walk": Figure(
            tr("Longest walk"), tr("Longest walk"), "min", longest_walk_min, _minutes
        ),
        "at_depot": Figure(
            tr("People who fetch water at the depot"),
            tr("At the depot"),
            "%",
            at_depot_pct,
            _percent_points,
        ),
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
            lambda litres: _litres(whole(litres)),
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
    if not result.has_hazard:
        unknown = tr("unknown")
        return {
            "risk": replace(worst, value=lambda _: math.nan, wording=lambda _: unknown, known=False)
        }
    measure = result.settings.risk_measure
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


def percent(share: float) -> str:
    """A share from 0 to 1. Only nothing reads as 0%, and only everything as 100%."""
    points = round(100 * share, 7)
    if 0 < points < 0.1:
        return "<0.1%"
    if 99.9 < points < 100:
        return ">99.9%"
    return f"{round(points, 1):g}%" if 0 < points < 10 or points > 99 else f"{abs(points):.0f}%"


def _percent_points(points: float) -> str:
    return percent(points / 100)


def _litres(number: str) -> str:
    return tr("1 litre") if number == "1" else tr("{litres} litres").format(litres=number)


def _minutes(minutes: float) -> str:
    return f"{minutes:.1f} min" if minutes < 9.95 else duration(minutes)


def ending_text(result: Result) -> str:
    return tr(_ENDINGS[result.ending])


def impassable_text(result: Result, plan: Plan) -> str:
    """Empty, unless the plan drives a road that is as good as closed."""
    if not result.has_hazard or plan.worst_hazard < _IMPASSABLE:
        return ""
    text = tr(
        "It drives a road that is probably impassable (hazard {hazard}). Check that road first."
    )
    return text.format(hazard=percent(plan.worst_hazard))


def plan_title(plan: Plan) -> str:
    return tr("Plan {number}").format(number=plan.number) if plan.number else tr("Tanks in use")


def highlight_labels(result: Result) -> dict[int, str]:
    """What each highlighted plan stands out for, by plan number."""
    labels: dict[int, list[str]] = {}
    for highlight, plan in highlights(result).items():
        labels.setdefault(plan.number, []).append(tr(highlight.value))
    return {number: ", ".join(names) for number, names in labels.items()}


def stop_name(result: Result, stop: int) -> str:
    place = result.stops[stop]
    return place.name or tr("Depot") if stop == DEPOT else label(place.name, place.site)


def setting_text(settings: Settings, name: str) -> str:
    """A setting's value as the panel shows it, with its unit."""
    spec, value = SPECS[name], getattr(settings, name)
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    if spec.choices:
        return tr(spec.choices[value])
    if spec.zero_means and not value:
        return tr(spec.zero_means)
    number = f"{value:,.10g}".replace(",", "\u00a0")
    if spec.unit == "litres":
        return _litres(number)
    return number + spec.unit if spec.unit in ("", "%") else f"{number} {tr(spec.unit)}"


def number_runs(numbers: Iterable[int]) -> str:
    """Trucks or tanks in short, as in "1–4, 7, 8"."""
    runs: list[list[int]] = []
    for number in sorted(numbers):
        if runs and number == runs[-1][-1] + 1:
            runs[-1].append(number)
        else:
            runs.append([number])
    return ", ".join(
        f"{run[0]}–{run[-1]}" if len(run) > 2 else ", ".join(map(str, run)) for run in runs
    )
