"""Accounts for every village and site: which are left out, and why."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from .area import Area, Sites, Villages, label
from .arrays import Array
from .network.attaching import Attached, Outcome
from .network.build import Network
from .plan import DEPOT, Plan
from .report import Note, Topic
from .result import LeftOut, Stop
from .search.limits import excess
from .settings import Settings
from .text import distance, duration, listed, tr, whole

#: A depot or a tank farther than this from its own point is not where the officer thinks it is.
_ASTRAY_M = 250.0


def left_out(points: Villages | Sites, attached: Attached) -> tuple[LeftOut, ...]:
    people = points.people if isinstance(points, Villages) else np.zeros(len(points))
    return tuple(
        LeftOut(
            int(points.ids[row]),
            points.names[row],
            tuple(points.lonlat[row].tolist()),
            _reason(attached.outcome[row], attached.metres[row], points.lonlat[row]),
            float(people[row]),
        )
        for row in np.flatnonzero(~attached.usable)
    )


def _reason(outcome: int, metres: float, lonlat: Array) -> str:
    if outcome == Outcome.ISLAND:
        return tr("Its roads do not lead to the depot and back")
    if outcome == Outcome.CLOSED:
        return tr("Cut off by a closure")
    if not lonlat.any():
        return tr("Lies at 0, 0: its coordinates are probably missing")
    if not np.isfinite(metres):
        return tr("Its coordinates are not on Earth")
    return tr("{distance} from the nearest road").format(distance=distance(metres))


def people_notes(villages: Villages, attached: Attached, plans: Sequence[Plan]) -> Iterator[Note]:
    served = villages.people[attached.usable].sum()
    text = tr("People in need: {all}. Served: {served}. Unreachable: {rest}.")
    # Rounded so that the two parts add up, and the unreachable match the lines below.
    everyone, rest = round(villages.people.sum()), round(villages.people[~attached.usable].sum())
    text = text.format(all=whole(everyone), served=whole(everyone - rest), rest=whole(rest))
    yield Note(Topic.PEOPLE, text)
    beyond = [round(max(0, served - plan.people_within_limit)) for plan in plans]
    text = (
        tr("Served, but beyond the walking limit: from {least} to {most} people, by plan.")
        if min(beyond) < max(beyond)
        else tr("People served, but beyond the walking limit: {most}.")
    )
    yield Note(Topic.PEOPLE, text.format(least=whole(min(beyond)), most=whole(max(beyond))))
    at_depot = [round(villages.people[plan.village_stop == DEPOT].sum()) for plan in plans]
    if max(at_depot):
        text = tr(
            "People who fetch their water at the depot, and get none by truck: up to {most}. If "
            'they cannot, turn off "People can fetch water at the depot".'
        )
        yield Note(Topic.PEOPLE, text.format(most=whole(max(at_depot))))


def village_notes(villages: Villages, attached: Attached, limit_m: float) -> Iterator[Note]:
    """Those that are left out, or not attached to their nearest road."""
    for outcome, text in (
        (
            Outcome.TOO_FAR,
            tr(
                "Left out, as more than {distance} from any road: {names} (people: {people}). They "
                'are in the layer "Not served". Add their tracks to the roads, or raise '
                '"Farthest from a road".'
            ),
        ),
        (
            Outcome.ISLAND,
            tr(
                "Left out, as their roads do not lead to the depot: {names} (people: {people}). "
                'They are in the layer "Not served". "Check network" shows where the roads break.'
            ),
        ),
        (
            Outcome.MOVED,
            tr(
                "Taken to walk straight to a farther road, as the nearest leads nowhere: {names} "
                "(people: {people}). Check that nothing, such as a river, is in their way."
            ),
        ),
    ):
        rows = np.flatnonzero((attached.outcome == outcome) & (villages.people > 0))
        if len(rows):
            rows = rows[np.argsort(-villages.people[rows], kind="stable")]
            people = villages.people[rows].sum()
            text = text.format(
                distance=distance(limit_m), names=_names(villages, rows), people=whole(people)
            )
            yield Note(Topic.PEOPLE, text, warning=True)


def depot_notes(depot: Attached) -> Iterator[Note]:
    (metres,) = depot.metres
    if depot.outcome[0] == Outcome.MOVED:
        text = tr(
            "Trucks start {distance} from the depot, as its nearest road is closed or leads "
            "nowhere. Check that they can get there."
        )
    elif metres > _ASTRAY_M:
        text = tr("The depot is {distance} from the road where the trucks start. Check its place.")
    else:
        return
    yield Note(Topic.SITES, text.format(distance=distance(metres)), bool(metres > _ASTRAY_M))


def site_notes(area: Area, network: Network) -> Iterator[Note]:
    sites, attached = network.sites, network.sites_attached
    text = tr("Sites that a truck can reach and return from: {usable} of {all}.")
    yield Note(Topic.SITES, text.format(usable=whole(attached.usable.sum()), all=whole(len(sites))))
    if network.thinned_out:
        text = tr(
            "The candidate sites were thinned to {count}, spread by where people live. Everyone "
            'still counts. Raise "Most sites from population" for finer plans.'
        )
        yield Note(Topic.SITES, text.format(count=whole(len(network.stops) - 1)))

    required = np.isin(sites.ids, list(area.required_sites))
    in_use = np.isin(sites.ids, area.tanks_in_use.ids if area.tanks_in_use else [])
    is_stop = np.isin(sites.ids, [stop.site for stop in network.stops])
    excluded = np.isin(sites.ids, list(area.excluded_sites))
    chosen = required | in_use
    moved = is_stop & (attached.outcome == Outcome.MOVED)
    astray = is_stop & (attached.metres > _ASTRAY_M)
    for rows, text, warning in (
        (
            attached.outcome == Outcome.TOO_FAR,
            tr("Sites left out, as too far from any road: {names}."),
            False,
        ),
        (
            attached.outcome == Outcome.ISLAND,
            tr("Sites left out, as their roads do not lead to the depot and back: {names}."),
            False,
        ),
        (
            attached.outcome == Outcome.CLOSED,
            tr("Sites left out, as closures cut them off: {names}."),
            False,
        ),
        (
            moved & ~astray,
            tr("Sites moved to a farther road, as trucks cannot use the nearest: {names}."),
            False,
        ),
        (
            astray & ~chosen,
            tr(
                "Sites whose tank would stand more than {distance} away, on a usable road: {names}."
            ),
            False,
        ),
        (
            astray & chosen,
            tr(
                "Tanks that are required or in use, but are planned on a usable road more than "
                "{distance} away: {names}. If trucks can get nearer, add that track to the roads."
            ),
            True,
        ),
        (excluded, tr("Sites that you ruled out: {names}."), False),
        (
            required & ~attached.usable,
            tr("Required, but in no plan, as no truck can reach them and return: {names}."),
            True,
        ),
        (
            in_use & ~attached.usable,
            tr("Tanks in use that no truck can reach, and that are not scored: {names}."),
            True,
        ),
    ):
        if rows.any():
            said = text.format(
                names=_names(sites, np.flatnonzero(rows)), distance=distance(_ASTRAY_M)
            )
            yield Note(Topic.SITES, said, warning)
    if gone := sorted(set(area.required_sites) - set(sites.ids.tolist())):
        text = tr("Required, but no longer among the sites: {names}.")
        yield Note(Topic.SITES, text.format(names=listed([label("", site) for site in gone])), True)


def shift_notes(stops: Sequence[Stop], fastest_min: Array, settings: Settings) -> Iterator[Note]:
    """Sites that no plan can use, although the roads lead there."""
    trip_min = settings.trip_min(fastest_min[DEPOT] + fastest_min[:, DEPOT], 1)
    allowed = [stop for stop in range(1, len(stops)) if not stops[stop].excluded]
    far = [stop for stop in allowed if excess(trip_min[stop], settings.shift_min)]
    if far:
        text = tr(
            "Too far to drive there and back in one shift of {shift}: {names}. A shift of {needed} "
            "would reach them all."
        )
        names = listed([label(stops[stop].name, stops[stop].site) for stop in far])
        shift, needed = duration(settings.shift_min), duration(np.ceil(trip_min[far].max()))
        yield Note(Topic.SITES, text.format(shift=shift, names=names, needed=needed), warning=True)


def _names(points: Villages | Sites, rows: Array) -> str:
    return listed([label(points.names[row], points.ids[row]) for row in rows])
