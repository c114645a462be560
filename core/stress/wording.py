"""The stress test in an officer's words, the same in the dialog, the log and the file."""

from __future__ import annotations

import math

from ..model.report import Topic
from ..model.result import Result
from ..reporting.figures import percent, plan_title
from ..util.text import duration, tr, translatable, whole
from .assess import Assessment
from .backups import Backup
from .models import Model
from .outlook import Estimate

MODEL_USES = {
    Model.RISING_WATER: translatable(
        "Roads go under together, the most hazardous first. A route is as safe as its worst road."
    ),
    Model.INDEPENDENT: translatable(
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
#: In the notes of every hazard made from shaking, whatever the language of whoever made it.
_SHAKING = "Sa(1.0 s)"


def likely_model(result: Result) -> Model:
    """Independent failures if the hazard's notes speak of shaking. It only preselects."""
    shaken = any(_SHAKING in note.text for note in result.notes if note.topic is Topic.HAZARD)
    return Model.INDEPENDENT if shaken else Model.RISING_WATER


def estimate_text(estimate: Estimate) -> str:
    """With its margin, if it has one. That is rounded up, so that it never reads as none."""
    if not estimate.margin:
        return percent(estimate.value)
    return f"{100 * estimate.value:.1f}% ± {math.ceil(1000 * estimate.margin) / 10:.1f}"


def road_name(name: str) -> str:
    return name or tr("Unnamed road")


def backup_mark(number: int) -> str:
    """With a letter, so that on a map it is not taken for a tank's number."""
    return tr("R{number}").format(number=number)


def extra_text(backup: Backup) -> str:
    minutes = backup.extra_minutes
    if minutes is None:
        return tr("no way round")
    size = f"{abs(minutes):.1f} min" if abs(minutes) < 9.95 else duration(abs(minutes))
    return f"−{size}" if minutes <= -0.05 else f"+{size}"


def findings(assessment: Assessment) -> list[str]:
    """The headline figures of both models, and their cautions."""
    sentence = tr(
        "{model}. People still supplied: {on_routes} if trucks keep their routes, "
        "{with_detours} if they may detour."
    )
    lines = [
        sentence.format(
            model=tr(model.label),
            on_routes=estimate_text(outlook.supplied_on_routes),
            with_detours=estimate_text(outlook.supplied_with_detours),
        )
        for model, outlook in assessment.outlooks.items()
    ]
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
    """What could mislead in the figures."""
    if not assessment.outlooks:
        return [tr(NO_HAZARD)]
    people, found = assessment.people, []
    floor = float(people.share_left(people.at_tanks.sum()))
    supplied = assessment.outlooks[Model.INDEPENDENT].supplied_on_routes.value
    if len(assessment.sections) >= _MANY_SECTIONS and supplied - floor < _NEARLY_NONE * (1 - floor):
        message = tr(
            "With independent failures nearly every route fails, as one failed section stops a "
            "trip ({plan}: {count} sections)."
        )
        plan, count = plan_title(assessment.plan), whole(len(assessment.sections))
        found.append(message.format(plan=plan, count=count))
    if people.at_depot:
        message = tr("The {share} who fetch water at the depot always count as supplied.")
        found.append(message.format(share=percent(floor)))
    beyond = people.total - assessment.plan.people_within_limit
    if beyond >= 1:
        message = tr(
            "The {share} who are beyond the walking limit also count as supplied while their water "
            "arrives."
        )
        found.append(message.format(share=percent(beyond / people.total)))
    unreachable = assessment.result.villages.people[assessment.plan.village_stop < 0].sum()
    if round(unreachable):
        message = tr("People whom no plan can serve ({count}) are not counted.")
        found.append(message.format(count=whole(unreachable)))
    return found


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
            tr(Model.RISING_WATER.label),
            tr(
                "For floods, and any hazard that strikes a whole area at once. One number is drawn "
                "from 0 to 100%, and every section whose hazard is higher fails. The figures are "
                "exact averages over all such draws."
            ),
        ),
        (
            tr(Model.INDEPENDENT.label),
            sampled.format(samples=whole(sampling.samples), seed=sampling.seed),
        ),
        (
            tr("Trucks keep their routes"),
            tr(
                "A trip delivers only if its whole route is open, from the depot and back. On a "
                "shared tour, one failure loses that tour's water for all its tanks. A tank with "
                "several trips keeps the water of those that get through, and its people count in "
                "that proportion. It is cut off when none gets through."
            ),
        ),
        (
            tr("Trucks may detour"),
            tr(
                "A tank is supplied in full if any open way leads there from the depot and back, "
                "obeying one-way rules. This is the best case: drivers know what has failed, and "
                "have the time for any detour."
            ),
        ),
        (
            tr("People still supplied"),
            tr(
                "A share of the people whom the plan serves, however far they walk. Those who "
                "fetch water at the depot always count as supplied. Those whom no plan can serve "
                "are left out. Nobody changes to another tank, and walking is never blocked."
            ),
        ),
        (
            tr("Critical sections"),
            tr(
                "A section is the road between two junctions, and fails as a whole. People depend "
                "on it when their water is carried on a trip that drives it. It has no way round "
                "when its loss alone cuts a tank off, whatever the detour."
            ),
        ),
        (
            tr("Backup routes"),
            tr(
                "For the riskiest stretches: the quickest way round on safer roads or, where there "
                "is none, on the least risky. Extra minutes are for each time it is driven, and "
                "are negative where the plan took a slower road."
            ),
        ),
    ]
