"""Rows of the population that no plan and no figure takes in."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..util.text import listed, tr, whole


@dataclass(frozen=True)
class OmittedPlace:
    """A place whose coordinates or head count could not be read."""

    name: str
    #: As its row has them. None if it is the head count that could not be read.
    people: float | None = None


def omitted_text(places: Sequence[OmittedPlace]) -> str:
    """For wherever the people in need are stated. Empty if nothing was omitted."""
    counted = [place for place in places if place.people is not None]
    uncounted = [place for place in places if place.people is None]
    sentences = []
    if counted:
        text = tr("Not in these figures, for lack of a location: {names} (people: {people}).")
        people = whole(sum(place.people or 0 for place in counted))
        sentences.append(text.format(names=_names(counted), people=people))
    if uncounted:
        text = tr("Not in these figures, for lack of a head count: {names}.")
        sentences.append(text.format(names=_names(uncounted)))
    return " ".join(sentences)


def _names(places: Sequence[OmittedPlace]) -> str:
    return listed([place.name for place in places], most=3)
