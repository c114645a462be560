"""What an officer must know about a result before trusting any of its plans."""

from __future__ import annotations

from ...core.model.result import Ending, Result
from ...core.reporting.figures import ending_text, key_figures
from ...core.util.text import tr, whole

#: Letters of a warning, which must leave room for the chart on a small screen.
_MOST_QUOTED = 160


def count_text(left: int, total: int) -> str:
    if total == 1:
        return tr("One plan")
    if left == total:
        return tr("{total} plans").format(total=whole(total))
    return tr("{left} of {total} plans").format(left=whole(left), total=whole(total))


def introduction(result: Result) -> str:
    if len(result.plans) == 1:
        sentences = [tr("There is one plan, so nothing to weigh it against.")]
    elif result.has_hazard:
        sentences = [tr("Each plan trades off road risk, walking and driving in its own way.")]
    else:
        sentences = [tr("Each plan trades off walking and driving in its own way.")]
    if result.ending is not Ending.STOPPED:  # which is among the cautions
        sentences.append(ending_text(result))
    figures = key_figures(result)
    if "worst_hazard" in figures:
        no_chance = tr("“{measure}” ranks the plans; it is not a probability.")
        sentences.append(no_chance.format(measure=figures["risk"].short))
    return " ".join(sentences)


def none_fits(result: Result) -> bool:
    return all(plan.shortfalls for plan in result.plans)


def cautions(result: Result) -> str:
    """The gravest first. Empty if there are none."""
    sentences = []
    if none_fits(result):
        sentences.append(tr("No plan found fits your settings. You see what comes closest."))
    if not result.has_hazard:
        sentences.append(tr("Road risk is unknown: there was no hazard data."))
    if people := round(sum(place.people for place in result.not_served)):
        sentences.append(
            tr("{people} people cannot be reached, and the figures leave them out.").format(
                people=whole(people)
            )
            if people > 1
            else tr("One person cannot be reached, and is left out of the figures.")
        )
    if result.ending is Ending.STOPPED:
        sentences.append(ending_text(result))
    if warnings := [note.text for note in result.notes if note.warning]:
        text = (
            tr("Read the {count} warnings in the data report. The first: {warning}")
            if len(warnings) > 1
            else tr("From the data report: {warning}")
        )
        first = warnings[0]
        short = (
            first if len(first) <= _MOST_QUOTED else f"{first[:_MOST_QUOTED].rsplit(' ', 1)[0]}…"
        )
        sentences.append(text.format(count=len(warnings), warning=short))
    return " ".join(sentences)
