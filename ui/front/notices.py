"""What an officer must know about a result before trusting any of its plans."""

from __future__ import annotations

from ...core.model.omitted import omitted_text
from ...core.model.result import Ending, Result
from ...core.reporting.figures import ending_text, key_figures
from ...core.util.text import tr, whole

#: Letters of a warning that is quoted. A longer one would crowd out the plans, and half of one
#: would mislead.
_MOST_QUOTED = 110


def count_text(left: int, total: int) -> str:
    if total == 1:
        return tr("One plan")
    if left == total:
        return tr("{total} plans").format(total=whole(total))
    return tr("{left} of {total} plans").format(left=whole(left), total=whole(total))


def introduction(result: Result) -> str:
    """How far the plans can be trusted to be the best."""
    sentences = [ending_text(result)]
    figures = key_figures(result)
    if figures["risk"].unit != "%":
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
    if warnings := [note.text for note in result.notes if note.warning]:
        if len(warnings) > 1:
            text = tr("Read the {count} warnings in the data report.")
        elif len(warnings[0]) > _MOST_QUOTED:
            text = tr("Read the warning in the data report.")
        else:
            text = tr("From the data report: {warning}")
        sentences.append(text.format(count=len(warnings), warning=warnings[0]))
    if not result.has_hazard:
        sentences.append(tr("Road risk is unknown: there was no hazard data."))
    if people := round(sum(place.people for place in result.not_served)):
        sentences.append(
            tr("No plan can reach {people} of the people.").format(people=whole(people))
        )
    if result.ending is Ending.STOPPED:
        sentences.append(ending_text(result))
    return " ".join([*sentences, omitted_text(result.omitted)]).strip()
