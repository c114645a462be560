"""The stress test in an officer's words, the same in the dialog, the log and the file."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

from ..model.failure import FailureModel
from ..model.plan import Plan
from ..model.result import Result
from ..reporting.figures import plan_title
from ..util.text import duration, number_runs, percent, tr, translatable, whole
from .assess import Assessment
from .backups import Backup
from .outlook import IntervalEstimate

MODEL_USES = {
    FailureModel.RISING_WATER: translatable(
        "Roads go under together, the most hazardous first. A route is as safe as its worst road."
    ),
    FailureModel.INDEPENDENT: translatable(
        "Each section fails by itself, so risks add up along a route. Too gloomy for floods."
    ),
}
NO_HAZARD = translatable(
    "This result has no hazard, so no chance of failing can be given, and no backup routes. "
    "The critical sections still show who depends on each road, and where there is no way round. "
    "For chances, give the roads a hazard and plan again."
)
#: Under this share of trucked water arriving, the figure looks like a fault unless explained.
_NEARLY_NONE = 0.1
_MANY_SECTIONS = 10
#: Of all the people in need.
_WORTH_SAYING = 0.01


def likely_model(result: Result) -> FailureModel:
    """The one stored with the hazard, or else that of the plan's own figures."""
    return result.failure_model or FailureModel.RISING_WATER


def expected_label() -> str:
    return tr("People who can count on water if roads fail")


def people_text(result: Result, estimate: IntervalEstimate) -> str:
    """A share of all in need as a head count, with its margin if it has one."""
    count = whole(estimate.value * result.people_in_need)
    if not estimate.margin:
        return count
    return f"{count} ± {whole(math.ceil(estimate.margin * result.people_in_need))}"


def headline(result: Result, plan: Plan) -> str:
    """The figure of the plan's card: rising water, with routes kept."""
    return tr(
        "{expected} of {all} people ({share}) can count on water if roads fail. If none fails, "
        "{covered} have it within a walk of {limit}."
    ).format(
        expected=whole(plan.people_expected),
        all=whole(result.people_in_need),
        share=percent(plan.people_expected / (result.people_in_need or 1.0)),
        covered=whole(plan.people_covered),
        limit=duration(result.settings.walk_limit_min),
    )


def estimate_text(estimate: IntervalEstimate) -> str:
    """With its margin, if it has one. That is rounded up, so that it never reads as none."""
    if not estimate.margin:
        return percent(estimate.value)
    return f"{100 * estimate.value:.1f}% ± {math.ceil(1000 * estimate.margin) / 10:.1f}"


def backup_mark(number: int) -> str:
    """With a letter, so that on a map it is not taken for a tank's number."""
    return tr("R{number}").format(number=number)


def extra_text(backup: Backup) -> str:
    minutes = backup.extra_minutes
    if minutes is None:
        return tr("no way round")
    size = f"{abs(minutes):.1f} min" if abs(minutes) < 9.95 else duration(abs(minutes))
    return f"−{size}" if minutes <= -0.05 else f"+{size}"


def condition_text(backup: Backup, marks: Mapping[int, str]) -> str:
    """What a backup holds for, if not always. `marks` names the others by their `section`."""
    clauses = []
    if others := [marks[section] for section in backup.relies_on if section in marks]:
        text = tr("only while {stretches} can be passed")
        clauses.append(text.format(stretches=", ".join(others)))
    if backup.cuts_off:
        many = len(backup.cuts_off) > 1
        text = tr("no way to tanks {tanks}") if many else tr("no way to tank {tanks}")
        if backup.route is not None:
            text = tr("but no way to tanks {tanks}") if many else tr("but no way to tank {tanks}")
        clauses.append(text.format(tanks=number_runs(backup.cuts_off)))
    return "; ".join(clauses)


def junctions_text(backup: Backup) -> str:
    if backup.route is None:
        return ""
    text = tr("Leave the route at {start}. Rejoin it at {end}.")
    return text.format(start=backup.leaves_at, end=backup.rejoins_at)


def backup_marks(backups: Sequence[Backup]) -> dict[int, str]:
    """By section, that of its first entry."""
    return {b.section: backup_mark(n) for n, b in reversed(list(enumerate(backups, 1)))}


def findings(assessment: Assessment) -> list[str]:
    """The plan's own figure first, then the other three, and the cautions."""
    result, lines = assessment.result, []
    if assessment.outlooks:
        rising, apart = (assessment.outlooks[model] for model in FailureModel)
        details = tr(
            "In detail: {detours} if trucks may detour. If each section fails by itself, as in "
            "aftershocks: {apart} on the planned routes, and {apart_detours} with detours."
        ).format(
            detours=people_text(result, rising.supplied_with_detours),
            apart=people_text(result, apart.supplied_on_routes),
            apart_detours=people_text(result, apart.supplied_with_detours),
        )
        lines = [headline(result, assessment.plan), details]
    counts = tr("Sections driven: {driven}. With no way round: {cut}. With a bridge: {bridges}.")
    return [
        *lines,
        counts.format(
            driven=whole(len(assessment.sections)),
            cut=whole(assessment.no_way_round),
            bridges=whole(assessment.bridges),
        ),
        *cautions(assessment),
    ]


def cautions(assessment: Assessment) -> list[str]:
    """What could mislead in the plan's own figure."""
    if not assessment.outlooks:
        return [tr(NO_HAZARD)]
    result, outlooks = assessment.result, assessment.outlooks
    kept = [outlooks[model].supplied_on_routes.value for model in FailureModel]
    if result.failure_model is FailureModel.INDEPENDENT and kept[0] - kept[1] >= _WORTH_SAYING:
        message = tr(
            "This hazard comes from shaking, which breaks roads one by one. Expect fewer people "
            'than that: see "Details".'
        )
        return [message]
    return []


def long_routes_text(assessment: Assessment) -> str:
    """Empty, unless the figure for independent failures is so low that it looks like a fault."""
    plan, outlook = assessment.plan, assessment.outlooks[FailureModel.INDEPENDENT]
    trucked = sum(tank.people_covered for tank in plan.tanks)
    left = outlook.supplied_on_routes.value * assessment.result.people_in_need
    arriving = left - (plan.people_covered - trucked)
    if len(assessment.sections) < _MANY_SECTIONS or arriving >= _NEARLY_NONE * trucked:
        return ""
    message = tr(
        "With independent failures nearly every route fails, as one failed section stops a "
        "trip ({plan}: {count} sections)."
    )
    return message.format(plan=plan_title(plan), count=whole(len(assessment.sections)))


def definitions(assessment: Assessment) -> list[tuple[str, str]]:
    """Each term, and exactly what it means."""
    sampled = tr(
        "For aftershocks. Each section fails by itself, with its hazard as its chance. Twenty "
        "sections at 10% leave a route open only 12% of the time, so in a town of short sections "
        "nearly every route fails. Trust it only if each hazard really is that one section's own "
        "chance. Figures with ± come from {samples} samples (seed {seed}): the true value lies "
        "within that many points, with at least 95% confidence. All others are exact."
    )
    sampling = assessment.sampling
    return [
        (
            expected_label(),
            tr(
                "Of the people supplied within the walking limit, those whose water is expected to "
                "arrive as water rises and trucks keep their routes. People who fetch it at a "
                "source always count, and a skipped remainder counts as lost. "
                "Nobody changes to another tank, and walking is never "
                "blocked. Every share is of all the people in need."
            ),
        ),
        (
            FailureModel.RISING_WATER.label,
            tr(
                "For floods, and any hazard that strikes a whole area at once. One number is drawn "
                "from 0 to 100%, and every section whose hazard is higher fails. The figures are "
                "exact averages over all such draws."
            ),
        ),
        (
            FailureModel.INDEPENDENT.label,
            sampled.format(samples=whole(sampling.samples), seed=sampling.seed),
        ),
        (
            tr("Trucks keep their routes"),
            tr(
                "A trip delivers only if its whole route is open, from its source and back. On a "
                "shared tour, one failure loses that tour's water for all its tanks. A tank with "
                "several trips keeps the water of those that get through, and its people count in "
                "that proportion. It is cut off when none gets through."
            ),
        ),
        (
            tr("Trucks may detour"),
            tr(
                "A source's water reaches a tank if any open way leads there and back, obeying "
                "one-way rules. No source stands in for another. This is the best case: drivers "
                "know what has failed, and have the time for any detour."
            ),
        ),
        (
            tr("Critical sections"),
            tr(
                "A section is the road between two junctions, and fails as a whole. People depend "
                "on it when their water is carried on a trip that drives it. It has no way round "
                "when its loss alone cuts a tank off from a source, whatever the detour."
            ),
        ),
        (
            tr("Backup routes"),
            tr(
                "For the riskiest stretches: the quickest way round on safer roads or, where there "
                "is none, on the least risky. Extra minutes are for each time it is driven, and "
                "are negative where the plan took a slower road. A backup keeps off the other "
                "stretches listed if it can, and otherwise says which it needs."
            ),
        ),
    ]
