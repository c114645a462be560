"""Accounts for every village and site: which are left out, and why."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..model.area import Area, Sites, Villages, label
from ..model.report import Note, Topic
from ..model.result import LeftOut, Result
from ..network.build import Network
from ..network.snapping import Snapped, SnapStatus
from ..network.sources import ASTRAY_M
from ..reporting.highlights import suggested
from ..util.arrays import Array
from ..util.text import distance, listed, tr, whole
from .place_lists import listed_places

#: From this share on, what is harmless in a few people or sites shapes the whole plan.
_MANY = 1 / 3


def left_out(points: Villages | Sites, snapped: Snapped) -> tuple[LeftOut, ...]:
    people = points.people if isinstance(points, Villages) else np.zeros(len(points))
    return tuple(
        LeftOut(
            int(points.ids[row]),
            points.names[row],
            tuple(points.lonlat[row].tolist()),
            _reason(snapped.outcome[row], snapped.metres[row], points.lonlat[row]),
            float(people[row]),
        )
        for row in np.flatnonzero(~snapped.usable)
    )


def _reason(outcome: int, metres: float, lonlat: Array) -> str:
    if outcome == SnapStatus.ISLAND:
        return tr("Its roads do not link it with a source")
    if outcome == SnapStatus.CLOSED:
        return tr("Cut off by a closure")
    if outcome == SnapStatus.HAZARD:
        return tr('Cut off by a road above "Most hazard on a road"')
    if not lonlat.any():
        return tr("Lies at 0, 0: its coordinates are probably missing")
    if not np.isfinite(metres):
        return tr("Its coordinates are not on Earth")
    return tr("{distance} from the nearest road").format(distance=distance(metres))


def people_notes(result: Result, snapped: Snapped) -> Iterator[Note]:
    people, plans, need_pct = result.villages.people, result.plans, result.settings.need_pct
    served = result.people_served
    text = (
        tr("People in need: {all}. Can reach a site: {served}. Unreachable: {rest}.")
        if need_pct == 100
        else tr(
            "People in need: {all}, which is {share}% of {population}. Can reach a site: "
            "{served}. Unreachable: {rest}."
        )
    )
    # Rounded so that the two parts add up, and the unreachable match the lines below.
    everyone, rest = round(people.sum()), round(people[~snapped.usable].sum())
    text = text.format(
        all=whole(everyone),
        share=f"{need_pct:g}",
        population=whole(people.sum() * 100 / need_pct),
        served=whole(everyone - rest),
        rest=whole(rest),
    )
    yield Note(Topic.PEOPLE, text)
    beyond = [round(max(0, served - plan.people_within_limit)) for plan in plans]
    text = (
        tr("Can reach a site, but beyond the walking limit: {least} to {most} people, by plan.")
        if min(beyond) < max(beyond)
        else tr("People who can reach a site, but beyond the walking limit: {most}.")
    )
    yield Note(Topic.PEOPLE, text.format(least=whole(min(beyond)), most=whole(max(beyond))))
    plan = suggested(result)
    if at_sources := round(sum(use.people for use in plan.at_sources)):
        text = tr(
            "People who fetch their water at a source in plan {number}, and get none by truck: "
            '{people}. If they cannot, turn off "People can fetch water at a source".'
        )
        text = text.format(number=plan.number, people=whole(at_sources))
        yield Note(Topic.PEOPLE, text, warning=at_sources > _MANY * served)


def village_notes(villages: Villages, snapped: Snapped, limit_m: float) -> Iterator[Note]:
    """Those that are left out, or not snapped to their nearest road."""
    for outcome, text in (
        (
            SnapStatus.TOO_FAR,
            tr(
                "Left out, as more than {distance} from any road: {names} (people: {people}). They "
                'are in the layer "Not served". Add their tracks to the roads, or raise '
                '"Farthest from a road".'
            ),
        ),
        (
            SnapStatus.ISLAND,
            tr(
                "Left out, as their roads lead to no source: {names} (people: {people}). "
                'They are in the layer "Not served". "Check network" shows where the roads break.'
            ),
        ),
        (
            SnapStatus.MOVED,
            tr(
                "Taken to walk straight to a farther road, as the nearest leads nowhere: {names} "
                "(people: {people}). Check that nothing, such as a river, is in their way."
            ),
        ),
    ):
        rows = np.flatnonzero((snapped.outcome == outcome) & (villages.people > 0))
        if len(rows):
            rows = rows[np.argsort(-villages.people[rows], kind="stable")]
            people = villages.people[rows].sum()
            text = text.format(
                distance=distance(limit_m),
                names=listed_places(villages, rows),
                people=whole(people),
            )
            yield Note(Topic.PEOPLE, text, warning=True)


def placing_notes(network: Network) -> Iterator[Note]:
    """Whether trucks can use the roads where the sources and the sites lie."""
    yield from network.source_notes
    sites = network.sites_snapped
    far = np.count_nonzero((sites.outcome == SnapStatus.MOVED) & (sites.metres > ASTRAY_M))
    if far > _MANY * sites.usable.sum():
        text = tr(
            "Sites moved more than {distance}, as trucks cannot use their nearest road: {count} of "
            '{all}. "Check network" shows why.'
        )
        text = text.format(
            distance=distance(ASTRAY_M), count=whole(far), all=whole(sites.usable.sum())
        )
        yield Note(Topic.SITES, text, warning=True)


def site_notes(area: Area, network: Network) -> Iterator[Note]:
    sites, snapped = network.sites, network.sites_snapped
    text = tr("Sites that a truck can reach and return from: {usable} of {all}.")
    yield Note(Topic.SITES, text.format(usable=whole(snapped.usable.sum()), all=whole(len(sites))))
    if network.thinned_out:
        text = tr(
            "The candidate sites were thinned to {count}, spread by where people live. Everyone "
            'still counts. Raise "Most sites from population" for finer plans.'
        )
        count = sum(not stop.is_source for stop in network.stops)
        yield Note(Topic.SITES, text.format(count=whole(count)))

    required = np.isin(sites.ids, list(area.required_sites)) | (sites.fixed_litres > 0)
    in_use = np.isin(sites.ids, area.tanks_in_use.ids if area.tanks_in_use else [])
    is_stop = np.isin(sites.ids, [stop.site for stop in network.stops])
    excluded = np.isin(sites.ids, list(area.excluded_sites))
    chosen = required | in_use
    moved = is_stop & (snapped.outcome == SnapStatus.MOVED)
    astray = is_stop & (snapped.metres > ASTRAY_M)
    for rows, text, warning in (
        (
            snapped.outcome == SnapStatus.TOO_FAR,
            tr("Sites left out, as too far from any road: {names}."),
            False,
        ),
        (
            snapped.outcome == SnapStatus.ISLAND,
            tr("Sites left out, as their roads do not lead to a source and back: {names}."),
            False,
        ),
        (
            snapped.outcome == SnapStatus.CLOSED,
            tr("Sites left out, as closures cut them off: {names}."),
            False,
        ),
        (
            snapped.outcome == SnapStatus.HAZARD,
            tr('Sites left out, as roads above "Most hazard on a road" cut them off: {names}.'),
            True,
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
        (required & is_stop, tr("Sites that get a tank in every plan: {names}."), False),
        (excluded, tr("Sites that you ruled out: {names}."), False),
        (
            required & ~snapped.usable,
            tr("Required, but in no plan, as no truck can reach them and return: {names}."),
            True,
        ),
        (
            in_use & ~snapped.usable,
            tr("Tanks in use that no truck can reach, and that are not scored: {names}."),
            True,
        ),
    ):
        if rows.any():
            said = text.format(
                names=listed_places(sites, np.flatnonzero(rows)), distance=distance(ASTRAY_M)
            )
            yield Note(Topic.SITES, said, warning)
    if gone := sorted(set(area.required_sites) - set(sites.ids.tolist())):
        text = tr("Required, but no longer among the sites: {names}.")
        yield Note(Topic.SITES, text.format(names=listed([label("", site) for site in gone])), True)
    if tanks := network.unreachable_tanks:
        text = tr(
            "Tanks of the previous plan that no truck can reach and return from, and that are "
            "removed from every plan: {tanks}."
        )
        names = [
            f"{tank.number} ({tank.name})" if tank.name else str(tank.number) for tank in tanks
        ]
        yield Note(Topic.SITES, text.format(tanks=listed(names, most=len(names))), warning=True)
