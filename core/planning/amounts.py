"""Catches absurd amounts before the search: a telephone number for a head count, m³ for litres."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..model.area import Area, Villages, label
from ..model.report import Note, Topic
from ..model.settings import Settings
from ..util.arrays import Array
from ..util.errors import InputError
from ..util.text import listed, tr, whole

#: More than live in the largest city.
_MOST_PEOPLE_AT_A_PLACE = 45e6
#: A place is suspect if it is a city, and this many times as large as the next.
_CITY_PEOPLE, _OUTLIER_RATIO = 100_000, 100
#: Less than a drum holds, so probably cubic metres. And more than a road tanker carries.
_FEWEST_LITRES, _MOST_TRUCK_LITRES = 200, 60_000
_MOST_TRUCKS = 1000
_MOST_LITRES_PER_PERSON = 100
_MOST_FIXED_LITRES = 500_000
#: Loads a day. The largest operations bring some hundreds.
_MANY_LOADS, _MOST_LOADS = 2000, 30_000
#: Tiny loads are refused if they take more than both of these. Small models may use any unit.
_MOST_TINY_LOADS, _MOST_TINY_LOADS_PER_PLACE = 200, 5
_MOST_RESCALING = 10


def check_amounts(area: Area, in_need: Villages, settings: Settings) -> list[Note]:
    """Raises InputError for what cannot be meant, and warns of what is merely unlikely."""
    _check_head_counts(area.villages)
    warnings = {
        Topic.PEOPLE: [*_people_doubts(area.villages)],
        Topic.PLANS: [*_load_doubts(area, in_need, settings), *_setting_doubts(area, settings)],
        Topic.SITES: [*_supply_doubts(area)],
        Topic.ROADS: [*_speed_doubts(area, settings)],
    }
    notes = [Note(topic, text, True) for topic, texts in warnings.items() for text in texts]
    return [*notes, *_rescaling_notes(area.villages.people.sum(), settings.total_people)]


def _check_head_counts(villages: Villages) -> None:
    possible = (villages.people >= 0) & (villages.people <= _MOST_PEOPLE_AT_A_PLACE)
    if not possible.all():
        message = tr(
            "These head counts cannot be right: {places}. Correct them, or choose another field "
            'under "Head count".'
        )
        places = _named(villages.names, villages.ids, villages.people, ~possible)
        raise InputError(message.format(places=places))


def _people_doubts(villages: Villages) -> Iterator[str]:
    largest = np.sort(villages.people[villages.people > 0])[::-1][:10]
    gaps = (largest[:-1] >= _CITY_PEOPLE) & (largest[:-1] > _OUTLIER_RATIO * largest[1:])
    if gaps.any():
        outliers = villages.people >= largest[gaps.argmax()]
        message = tr("These places have far more people than any other: {places}. Check them.")
        yield message.format(places=_named(villages.names, villages.ids, villages.people, outliers))


def _rescaling_notes(counted: float, known: float) -> Iterator[Note]:
    if not (known and counted):
        return
    text = tr(
        'The population adds up to {counted}, and is scaled to the "Known head count" of {known}.'
    )
    text = text.format(known=whole(known), counted=whole(counted))
    if is_far := bool(max(known / counted, counted / known) > _MOST_RESCALING):
        text += " " + tr("Check that both are for the same area.")
    yield Note(Topic.PEOPLE, text, is_far)


def _load_doubts(area: Area, in_need: Villages, settings: Settings) -> Iterator[str]:
    sizes = [row.litres for row in area.fleet if row.count] or [settings.truck_litres]
    fixed = area.candidates.fixed_litres.sum() if area.candidates else 0.0
    litres = in_need.people.sum() * settings.litres_per_person + fixed
    loads = litres / max(sizes)
    if min(sizes) < _FEWEST_LITRES:
        message = (
            tr("The fleet has a truck of {litres} litres. Give its load in litres: 1 m³ is 1 000.")
            if area.fleet
            else tr('"Truck load" is {litres} litres. Give it in litres: 1 m³ is 1 000.')
        )
        said = message.format(litres=f"{min(sizes):g}")
        many = loads > max(_MOST_TINY_LOADS, _MOST_TINY_LOADS_PER_PLACE * len(in_need))
        if many and max(sizes) < _FEWEST_LITRES:
            raise InputError(said)
        yield said
    if max(sizes) > _MOST_TRUCK_LITRES:
        message = tr(
            'A "Truck load" of {litres} litres is more than a road tanker holds. Check it.'
        )
        yield message.format(litres=whole(max(sizes)))

    # With a least ration, the trucks at hand bound the trips, however great the need.
    if settings.least_litres and settings.shift_hours and (area.fleet or settings.trucks):
        loads = fixed / max(sizes)
    if loads > _MANY_LOADS:
        message = tr(
            "This water would take {loads} truck loads a day. The most is for {places}. Check "
            'the head counts, "Own litres a day" and "Truck load", or plan for a smaller area.'
        )
        said = message.format(loads=whole(loads), places=_thirstiest(area, in_need, settings))
        if loads > _MOST_LOADS:
            raise InputError(said)
        yield said


def _thirstiest(area: Area, in_need: Villages, settings: Settings) -> str:
    sites, people = area.candidates, in_need.people
    if sites and sites.fixed_litres.max() > people.max(initial=0) * settings.litres_per_person:
        row = sites.fixed_litres.argmax()
        text = tr("{name} (litres: {litres})")
        name = label(sites.names[row], sites.ids[row])
        return text.format(name=name, litres=whole(sites.fixed_litres[row]))
    row = people.argmax()
    name = label(in_need.names[row], in_need.ids[row])
    return tr("{name} (people: {people})").format(name=name, people=whole(people[row]))


def _setting_doubts(area: Area, settings: Settings) -> Iterator[str]:
    trucks = sum(row.count for row in area.fleet) or settings.trucks
    if trucks > _MOST_TRUCKS:
        message = tr("There are {count} trucks. Check that this counts trucks, not litres.")
        yield message.format(count=whole(trucks))
    if settings.litres_per_person > _MOST_LITRES_PER_PERSON:
        message = tr(
            '"Water per person and day" is {litres} litres, where Sphere\'s minimum is 15. Check '
            "that it is for one person and one day."
        )
        yield message.format(litres=f"{settings.litres_per_person:g}")
    if settings.tank_litres < _FEWEST_LITRES:
        message = tr('"Bladder size" is {litres} litres. Give it in litres: 1 m³ is 1 000.')
        yield message.format(litres=f"{settings.tank_litres:g}")


def _supply_doubts(area: Area) -> Iterator[str]:
    small = [
        f"{label(source.name, source.id or 0)} ({source.yield_litres:g})"
        for source in area.sources
        if source.yield_litres < 5 * _FEWEST_LITRES
    ]
    if small:
        message = tr(
            "These sources yield next to nothing: {sources}. Give a yield in litres a day: 1 m³ "
            "is 1 000."
        )
        yield message.format(sources=listed(small))
    if sites := area.candidates:
        fixed = sites.fixed_litres
        odd = (fixed > _MOST_FIXED_LITRES) | ((fixed > 0) & (fixed < _FEWEST_LITRES / 4))
        if odd.any():
            message = tr(
                'These sites have unlikely "Own litres a day": {places}. Give them in litres: '
                "1 m³ is 1 000."
            )
            yield message.format(places=_named(sites.names, sites.ids, fixed, odd))


def _speed_doubts(area: Area, settings: Settings) -> Iterator[str]:
    """Only a script can give these: reading a layer turns them into unknowns, and says so."""
    roads = area.roads
    untimed = ~(np.isfinite(roads.minutes) & (roads.minutes >= 0))
    odd = untimed & ((roads.speed_kmh <= 0) | ~np.isnan(roads.minutes))
    if count := len(np.unique(roads.ids[odd & roads.drivable & ~roads.closed])):
        message = tr(
            "Roads with a speed of 0 or less, or with impossible minutes: {count}. They are "
            "driven at their own speed or else at {speed} km/h. Mark them closed if they are."
        )
        yield message.format(count=whole(count), speed=f"{settings.default_speed_kmh:g}")


def _named(names: Array, ids: Array, amounts: Array, chosen: Array) -> str:
    rows = np.flatnonzero(chosen)
    return listed([f"{label(names[row], ids[row])} ({amounts[row]:.12g})" for row in rows])
