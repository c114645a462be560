"""Seeded areas that are as awkward as can be, and an audit of plans against the lines as drawn.

Lines run between the points of a small lattice, so that they often coincide, overlap and cross.
"""

from collections import Counter

import numpy as np
import pytest
from pyproj import Geod
from shapely.geometry import LineString, Point, Polygon

from relief_tours.core.model.area import Area, Roads, Sites, Villages
from relief_tours.core.model.settings import Settings

ORIGINS = [(10, 0), (179.99, -17), (-70, 78), (-0.01, -0.01)]
#: Gaps that were closed are up to 2 m wide.
SLACK_M = 2.5


class Mess:
    def __init__(self, seed):
        self.rng = rng = np.random.default_rng(seed)
        self.origin = np.array(self.pick(*ORIGINS))
        self.metres_per_degree = 111_200 * np.array([np.cos(np.radians(self.origin[1])), 1])
        self.size, self.block_m = self.pick(2, 3, 4), self.pick(20, 300, 900)
        homes, sites = rng.integers(1, 7), rng.integers(1, 6)
        self.area = Area(
            self._roads(),
            Villages(self._points(homes), rng.choice([0, 0.5, 100, 700, 2000], homes)),
            tuple(self._points(1)[0]),
            self.pick(None, Sites(self._points(sites))),
            required_sites=frozenset(self.pick([], [], [0], [1, 2])),
            excluded_sites=frozenset(self.pick([], [], [3])),
            tanks_in_use=self.pick(None, None, Sites(self._points(2), ids=[-2, -3])),
            closures=[self._closure() for _ in range(self.pick(0, 0, 1, 2))],
        )
        self.settings = Settings(
            iterations=1,
            max_plans=self.pick(0, 0, 2),
            risk_measure=int(rng.integers(5)),
            enrich=self.pick(True, True, False),
            refill=self.pick(True, True, False),
            depot_serves=self.pick(True, False),
            trucks=self.pick(0, 0, 2),
            shift_hours=self.pick(10, 0, 1),
            walk_limit_min=self.pick(120, 10),
            max_candidates=self.pick(300, 2),
            max_risk=self.pick(0, 0, 0, 0.4),
            join_tolerance_m=self.pick(2, 2, 0),
            join_crossings=self.pick(True, False),
        )

    def pick(self, *choices):
        return choices[self.rng.integers(len(choices))]

    def metres(self, lonlat):
        return ((np.asarray(lonlat) - self.origin + 180) % 360 - 180) * self.metres_per_degree

    def _points(self, count, astray_m=(0, 0, 1, 40)):
        xy = self.block_m * self.rng.integers(self.size, size=(count, 2))
        xy = xy + self.pick(*astray_m) * self.rng.uniform(-1, 1, xy.shape)
        return (self.origin + xy / self.metres_per_degree + 180) % 360 - 180

    def _roads(self):
        count = self.pick(1, 3, 8, 20)

        def column(*mixes):
            return self.rng.choice(self.pick(*mixes), count)

        return Roads(
            [self._points(self.pick(1, 2, 2, 3, 5), (0, 0, 0, 1)) for _ in range(count)],
            hazard=self.pick(None, *[column([0], [1], *[[0, 0.2, 0.5, 0.9, np.nan]] * 4)] * 6),
            minutes=column([np.nan], [np.nan], [0], [np.nan, 0, 3]),
            direction=column([0], [0, 0, 1, -1], [1]),
            drivable=column([1], [1, 1, 1, 0]),
            closed=column([0], [0], [0, 0, 0, 1]),
            bridge=column([0], [0, 1]),
        )

    def _closure(self):
        shape, corners = self.pick((Point, 1), (LineString, 2), (Polygon, 3), (Polygon, 4))
        points = self._points(corners, (0, 30))
        return Point(points[0]) if shape is Point else shape(points)


def audit(mess, result):
    area = mess.area
    lost = sum(village.people for village in result.not_served)
    assert result.people_served + lost == pytest.approx(area.villages.people.sum())
    for plan in filter(None, (*result.plans, result.plan_in_use)):
        _audit_trips(result, plan)
        _audit_walks(area, result, plan)
    for plan in result.plans:
        sites = {result.stops[tank.stop].site for tank in plan.tanks}
        assert not sites & area.excluded_sites
        unusable = {site.id for site in result.sites_left_out}
        assert area.required_sites & set((area.candidates or area.villages).ids) <= sites | unusable
    for path in result.paths:
        _audit_path(mess, mess.metres(result.graph.line(path)), path.hazard)


def _audit_trips(result, plan):
    settings = result.settings
    litres, busy_min, drive_min = Counter(), Counter(), 0
    for trip in plan.trips:
        here, minutes = 0, sum(result.paths[leg.path].minutes for leg in trip.legs)
        for leg in trip.legs:
            ends = result.leg_line(leg.path, leg.stop)[[0, -1]].tolist()
            assert ends == [list(result.stops[stop].lonlat) for stop in (here, leg.stop)]
            here = leg.stop
            litres[here] += trip.repeats * leg.litres
        assert here == 0
        assert sum(leg.litres for leg in trip.legs) <= settings.truck_litres + 1e-6
        drive_min += trip.repeats * minutes
        minutes += settings.loading_min + settings.unloading_min * (len(trip.legs) - 1)
        busy_min[trip.truck] += trip.repeats * minutes
    assert plan.drive_h == pytest.approx(drive_min / 60)
    for tank in plan.tanks:
        users = result.villages.people[plan.village_stop == tank.stop].sum()
        assert litres[tank.stop] == pytest.approx(users * settings.litres_per_person)
    fits = [
        max(busy_min.values(), default=0) <= settings.shift_min + 1e-6,
        len(busy_min) <= (settings.trucks or np.inf),
        settings.refill or max(litres.values(), default=0) <= settings.truck_litres + 1e-6,
        100 * plan.people_within_limit / result.people_served >= settings.min_coverage_pct - 1e-9,
        plan.risk <= (settings.max_risk or np.inf) + 1e-9,
    ]
    assert all(fits) != bool(plan.shortfalls)


def _audit_walks(area, result, plan):
    for home, stop, minutes in zip(area.villages.lonlat, plan.village_stop, plan.village_walk_min):
        if stop >= 0:
            straight_m = Geod(ellps="WGS84").line_length(*zip(home, result.stops[stop].lonlat))
            assert minutes / 60 * 1000 * result.settings.walk_kmh >= straight_m - SLACK_M


def _audit_path(mess, xy, hazard):
    """Each stretch lies on an open road that runs that way, and outside every closed area."""
    roads = mess.area.roads
    first, line = roads.lines.segments()
    start, end = (mess.metres(roads.lines.lonlat[vertex]) for vertex in (first, first + 1))
    step = end - start
    squared = (step**2).sum(axis=1).clip(1e-9)
    for one, other in zip(xy, xy[1:]):
        if np.hypot(*(other - one)) > 2 * SLACK_M:
            middle = (one + other) / 2
            share = (((middle - start) * step).sum(axis=1) / squared).clip(0, 1)
            under = np.hypot(*(start + share[:, None] * step - middle).T) < SLACK_M
            under &= roads.drivable[line] & ~roads.closed[line]
            under &= roads.direction[line] * (step @ (other - one)) >= 0
            assert (np.nan_to_num(roads.hazard[line[under]], nan=0.5) <= hazard).any()
    for closure in mess.area.closures:
        if closure.geom_type == "Polygon" and len(xy):
            zone = Polygon(mess.metres(closure.exterior.coords)).convex_hull
            if len(closure.exterior.coords) == 4:  # a triangle is its own hull
                assert not zone.buffer(-SLACK_M).intersects(LineString(xy))
