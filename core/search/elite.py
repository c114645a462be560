"""The best plans so far: those that fit or, until one does, those nearest to fitting."""

from __future__ import annotations

import math

import numpy as np

from ..model.plan import DEPOT
from ..util.arrays import Array, offsets_of
from ..util.pareto import Archive, nondominated, thin
from .draft import Draft
from .enrichment import enrich
from .leg_costs import Stances
from .limits import Misfit, misfit_of
from .member import Member
from .problem import Problem
from .shifts import fewest_trucks, pack_shifts

#: The archive is thinned from the first size to the second, each with room for the plans wanted.
_MOST_MEMBERS, _MEMBERS_KEPT = 3000, 300


class _Nearest:
    """The nondominated among the plans that are least far from fitting, by one of two orders."""

    def __init__(self, coverage_first: bool) -> None:
        self._coverage_first = coverage_first
        self.distance = (math.inf, math.inf)
        self.archive: Archive[Member] = Archive()

    def add(self, member: Member) -> bool:
        distance = member.misfit.distance(self._coverage_first)
        if distance < self.distance:
            self.distance, self.archive = distance, Archive()
        return distance == self.distance and self.archive.add(member.point, member)


class Elite:
    """While nothing fits, an officer is shown both ways out: the plans that reach the people
    with the least excess over the limits, and those that reach most within the limits."""

    def __init__(self, problem: Problem, stances: Stances) -> None:
        self._settings, self._stances = problem.settings, stances
        self._nearest = (_Nearest(coverage_first=True), _Nearest(coverage_first=False))

    @property
    def distances(self) -> tuple[tuple[float, float], ...]:
        return tuple(nearest.distance for nearest in self._nearest)

    @property
    def has_fit(self) -> bool:
        return not any(self._nearest[0].distance)

    @property
    def fitting(self) -> Archive[Member]:
        return self._nearest[0].archive if self.has_fit else Archive()

    def best(self, most: int = 0) -> list[Member]:
        """Safest first, and thinned unless `most` is 0."""
        members = self._nearest[0].archive.items
        if not self.has_fit:
            members += self._nearest[1].archive.items
            members = [members[i] for i in nondominated([member.point for member in members])]
        members.sort(key=lambda member: member.point)
        return [members[i] for i in thin([member.point for member in members], most)]

    def add(self, member: Member) -> bool:
        if not self.has_fit:
            return any([nearest.add(member) for nearest in self._nearest])  # noqa: C419
        archive = self.fitting
        wanted = self._settings.max_plans
        if wanted and len(archive) >= _MOST_MEMBERS + 4 * wanted:
            archive.keep(thin(archive.points, _MEMBERS_KEPT + 2 * wanted))
        return self._nearest[0].add(member)

    def offer(self, draft: Draft, stance: int) -> list[Member]:
        """Enriches a draft. Returns the ways that were kept, and the one that it was made for."""
        sites = draft.sites
        full = sorted(sites.full_loads.items())
        trips = [(tank, DEPOT) for tank, _ in full] + draft.routes.stops
        repeats = [times for _, times in full] + [1] * len(draft.routes.stops)
        legs: Array = np.array([len(trip) for trip in trips])
        walk = np.array([DEPOT, *(stop for trip in trips for stop in trip)])
        ways = enrich(self._stances, walk[:-1], walk[1:], np.repeat(repeats, legs), stance)

        own = max(0, int((ways.stance <= stance).sum()) - 1)
        new = ~self.fitting.covers_each(ways.risk, sites.service.access, ways.drive_min / 60)
        new[own] = True
        drive_min: Array = np.add.reduceat(ways.leg_min, offsets_of(legs)[:-1], axis=1)
        trip_min: Array = self._settings.trip_min(drive_min, legs - 1)
        routes = [route[:-1] for route in draft.routes.stops]
        found = []
        for way in np.flatnonzero(new).tolist():
            risk, drive_h = ways.risk.item(way), ways.drive_min.item(way) / 60
            member = Member(
                (risk, sites.service.access, drive_h),
                self._misfit(draft, risk, drive_h, trip_min[way], repeats),
                ways.stance.item(way),
                sites.tanks,
                sites.service.litres,
                routes,
                ways.options[way],
            )
            if self.add(member) or way == own:
                found.append(member)
        return found

    def _misfit(
        self, draft: Draft, risk: float, drive_h: float, trip_min: Array, repeats: list[int]
    ) -> Misfit:
        settings, lengths = self._settings, trip_min.tolist()
        trucks = 1 if settings.refill else sum(repeats)
        if settings.refill and settings.trucks and settings.shift_hours:
            trucks = fewest_trucks(lengths, repeats, settings.shift_min)
            if trucks <= settings.trucks or not self.has_fit:
                trucks = len(pack_shifts(lengths, repeats, settings.shift_min, settings.trucks))
        return misfit_of(
            settings,
            draft.sites.service,
            tanks=len(draft.sites.tanks),
            risk=risk,
            drive_h=drive_h,
            trucks=trucks,
            longest_trip_min=max(lengths),
        )
