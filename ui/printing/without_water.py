"""Who gets no water: the figure for page one, and the places behind it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.model.plan import Plan
from ...core.model.result import Result
from ...core.reporting.unsupplied import Reason, unsupplied, unsupplied_totals
from ...core.util.text import listed, tr, whole
from .lettering import in_sentence


@dataclass(frozen=True)
class DryPlace:
    id: int
    name: str  # may be empty
    lonlat: tuple[float, float]
    people: float  # who get no water
    reason: str


def people_without_water(result: Result, plan: Plan) -> int:
    """With those of the rows that could not be read, where their number is known."""
    unread = sum(place.people or 0 for place in result.omitted)
    return max(0, round(result.people_in_need) - round(plan.people_supplied)) + round(unread)


def without_water_text(result: Result, plan: Plan) -> str:
    """Empty if everyone is supplied."""
    people = people_without_water(result, plan)
    uncounted = [place.name for place in result.omitted if place.people is None]
    if not people and not uncounted:
        return ""
    causes = [(tr(why.value), count) for why, count in unsupplied_totals(result, plan).items()]
    if counted := [place for place in result.omitted if place.people]:
        cause = tr("Rows whose location could not be read ({names})")
        names = _names([place.name for place in counted])
        causes.append((cause.format(names=names), sum(place.people or 0 for place in counted)))
    sentences = [tr("People who get no water in this plan: {people}.").format(people=whole(people))]
    for cause, count in causes:
        sentences.append(f"{cause}: {whole(count)}." if len(causes) > 1 else f"{cause}.")
    if uncounted:
        more = tr("Not counted, as their number of people could not be read: {names}.")
        sentences.append(more.format(names=_names(uncounted)))
    return "\n".join(filter(None, [sentences[0], " ".join(sentences[1:])]))


def dry_places(result: Result, plan: Plan) -> list[DryPlace]:
    """Those with the most people first, each with its main reason."""
    villages, by_reason = result.villages, unsupplied(result, plan)
    lacking, reasons = np.array(list(by_reason.values())), list(by_reason)
    people, main = lacking.sum(axis=0), lacking.argmax(axis=0).tolist()
    rows = np.flatnonzero((people > 0.005) | (plan.village_stop < 0))
    own_reason = {place.id: place.reason for place in result.not_served}
    places = []
    for row in rows[np.argsort(-people[rows], kind="stable")].tolist():
        number, reason = int(villages.ids[row]), reasons[main[row]]
        why = tr(reason.value)
        if reason is Reason.UNREACHABLE:
            why = own_reason.get(number, why)
        lon, lat = villages.lonlat[row].tolist()
        places.append(DryPlace(number, villages.names[row], (lon, lat), float(people[row]), why))
    return places


def _names(names: list[str]) -> str:
    short = [name if len(name) <= 60 else f"{name[:59]}…" for name in names]
    return listed([in_sentence(name) for name in short], 3)
