"""Random days of shortage, with every figure and limit worked out again from the inputs."""

import math
import random
from collections import Counter
from dataclasses import replace

import networkx as nx
import pytest
from pyproj import Geod
from pytest import approx

from relief_tours.core import (
    Area,
    Roads,
    Settings,
    Sites,
    VehicleType,
    Villages,
    WaterSource,
    plan_deliveries,
)

SIDE = 4


def node(lonlat):
    return round(float(lonlat[0]), 6), round(float(lonlat[1]), 6)


class Day:
    """A crooked grid. Its rows and first column are safe and two-way, so nothing is cut off."""

    def __init__(self, seed):
        draw = self.draw = random.Random(seed)
        at = {
            (x, y): node(
                (30 + 0.008 * x + draw.uniform(0, 0.004), 0.008 * y + draw.uniform(0, 0.004))
            )
            for x in range(SIDE)
            for y in range(SIDE)
        }
        self.walks, self.drives, rows = nx.Graph(), {}, []
        for (x, y), start in at.items():
            for end, is_spare in ((at.get((x + 1, y)), False), (at.get((x, y + 1)), x > 0)):
                if end:
                    hazard = draw.choice([0, 0.1, 0.3, 0.95 if is_spare else 0.6])
                    minutes, one_way = draw.randint(2, 15), is_spare and draw.random() < 0.3
                    rows.append(([start, end], hazard, minutes, int(one_way)))
                    self.walks.add_edge(start, end, weight=Geod(ellps="WGS84").inv(*start, *end)[2])
                    for arc in [(start, end), (end, start)][: 2 - one_way]:
                        self.drives[arc] = minutes, hazard
        lines, hazard, minutes, direction = zip(*rows)

        places = draw.sample(list(at.values()), 9)
        self.sites, wells = places[:6], places[6 : 6 + draw.randint(1, 3)]
        homes = self.sites + draw.choices(list(at.values()), k=4)
        self.villages = [(home, draw.choice([33.3, 200, 660, 1500, 4000])) for home in homes]
        self.capacity = [300 if draw.random() < 0.15 else None for _ in self.sites]
        self.fixed = [500 * (draw.random() < 0.3), 0, 0, 0, 0, 0]
        self.yields = [draw.choice([math.inf, 20_000, 20_000, 60_000]) for _ in wells]
        self.fleet = [
            VehicleType(litres, draw.randint(1, 2), str(litres), draw.choice([None, None, 1]))
            for litres in draw.sample([3000, 5000, 10_000], draw.randint(1, 2))
        ]
        self.area = Area(
            Roads(lines, hazard=hazard, minutes=minutes, direction=direction),
            Villages(*zip(*self.villages)),
            [WaterSource(*well) for well in zip(wells, self.yields)],
            Sites(self.sites, max_people=self.capacity, fixed_litres=self.fixed),
            fleet=self.fleet,
        )
        self.settings = Settings.recommended(
            refill=draw.random() < 0.8,
            depot_serves=seed % 2 == 0,
            supply_beyond_limit=draw.random() < 0.4,
            max_people=draw.choice([500, 2000]),
            skip_under_pct=draw.choice([0, 3]),
            shift_hours=draw.choice([5, 10]),
            iterations=1,
            seed=seed,
        )
        self.places = wells + self.sites  # by stop
        self.metres = [nx.single_source_dijkstra_path_length(self.walks, p) for p in self.places]
        self.sources = range(len(wells))

    def nearest(self, stops, home):
        return min(sorted(stops), key=lambda stop: self.metres[stop][home])

    def most_people(self, stop):
        if stop in self.sources:
            return self.settings.max_people
        sites = range(len(self.sources), len(self.places))
        towns = [people for home, people in self.villages if self.nearest(sites, home) == stop]
        return self.capacity[stop - len(self.sources)] or max([self.settings.max_people, *towns])

    def walkers(self, plan):
        """By stop, those within the limit and those who may be supplied; and all hours walked."""
        settings, near, eligible, hours = self.settings, Counter(), Counter(), 0
        points = [tank.stop for tank in plan.tanks] + list(self.sources) * settings.depot_serves
        for home, people in self.villages:
            stop = self.nearest(points, home)
            walk_h = self.metres[stop][home] / 1000 / settings.walk_kmh
            is_near = 60 * walk_h <= settings.walk_limit_min
            near[stop] += people * is_near
            eligible[stop] += people * (is_near or settings.supply_beyond_limit)
            hours += people * walk_h
        return near, eligible, hours

    def driven(self, result, trip):
        """Its minutes and its worst hazard, road by road."""
        route = [self.places[trip.source]]
        for leg in trip.legs:
            first, *rest = map(node, result.leg_line(leg.path, leg.stop))
            assert (first, rest[-1]) == (route[-1], self.places[leg.stop])
            route += rest
        minutes, hazards = zip(*(self.drives[a, b] for a, b in zip(route, route[1:]) if a != b))
        return sum(minutes), max(hazards)


def check_trucks(day, result, plan):
    """Gives the litres that each stop gets, those that it can expect, and those drawn there."""
    settings, trucks = day.settings, {truck.number: truck for truck in plan.fleet}
    for row in day.fleet:
        used = [truck for truck in plan.fleet if truck.litres == row.litres]
        assert len(used) <= row.count
        assert row.source is None or all(truck.source == row.source - 1 for truck in used)
    litres, expected, drawn, work_min, drive_min = Counter(), Counter(), Counter(), Counter(), 0
    for trip in plan.trips:
        minutes, hazard = day.driven(result, trip)
        truck, visits = trucks[trip.truck], trip.legs[:-1]
        assert hazard <= settings.max_hazard
        assert trip.source == truck.source and trip.litres <= truck.litres + 1e-6
        for leg in visits:
            assert leg.litres > 0
            litres[leg.stop] += trip.repeats * leg.litres
            expected[leg.stop] += trip.repeats * leg.litres * (1 - hazard)
        drawn[trip.source] += trip.repeats * trip.litres
        drive_min += trip.repeats * minutes
        work_min[trip.truck] += trip.repeats * (minutes + 20 + 15 * len(visits))
    assert max(work_min.values()) <= 60 * settings.shift_hours
    assert plan.drive_h == approx(drive_min / 60)
    if not settings.refill:
        assert sum(trip.repeats for trip in plan.trips) == len(trucks)
        assert sum(len(trip.legs) - 1 for trip in plan.trips) == len(litres)
    return litres, expected, drawn


def check_plan(day, result, plan):
    settings, ration = day.settings, plan.litres_per_person
    assert not plan.shortfalls
    assert 7.5 <= ration <= 15 and ration == approx(round(ration, 1))
    litres, expected_litres, drawn = check_trucks(day, result, plan)
    near, eligible, hours = day.walkers(plan)
    supplied, reliability = {}, dict.fromkeys(day.sources, 1)
    for stop in day.sources:
        supplied[stop] = min(eligible[stop], day.most_people(stop), day.yields[stop] / ration)
        assert drawn[stop] + supplied[stop] * ration <= day.yields[stop] + 1e-3
    for tank in plan.tanks:
        stop, fixed = tank.stop, day.fixed[tank.stop - len(day.sources)]
        coming = min(eligible[stop], day.most_people(stop))
        assert tank.people == approx(coming) or (tank.people < coming and ration == 7.5)
        assert tank.people > 0 or fixed or result.stops[stop].previous_number
        due = tank.people * ration + fixed
        skippable = tank.people * ration * settings.skip_under_pct / 100
        assert due - skippable - 1e-3 <= litres[stop] <= due + 1e-3
        assert tank.litres == approx(litres[stop])
        supplied[stop], reliability[stop] = tank.people, expected_litres[stop] / (due or 1)
    assert litres[len(day.sources)] >= day.fixed[0] - 1e-3

    in_need = sum(people for _, people in day.villages)
    covered = {stop: min(people, near[stop]) for stop, people in supplied.items()}
    expected = sum(people * reliability[stop] for stop, people in covered.items())
    assert (plan.people_supplied, plan.people_expected) == approx(
        (sum(supplied.values()), expected)
    )
    assert plan.risk == approx(1 - expected * ration / (in_need * 15), abs=1e-6)
    assert plan.access == approx((hours + in_need - sum(covered.values())) / 2, abs=0.02)


@pytest.mark.parametrize("seed", range(12))
def test_every_plan_of_today_and_tomorrow_keeps_the_rules(seed):
    day = Day(seed)
    today = plan_deliveries(day.area, day.settings)
    assert [node(stop.lonlat) for stop in today.stops] == day.places
    for plan in today.plans:
        check_plan(day, today, plan)

    sent, most = day.draw.choice(today.plans), seed % 3
    numbers = {tank.stop: tank.number for tank in sent.tanks}
    area = replace(day.area, previous=today.as_previous(sent))
    tomorrow = plan_deliveries(area, replace(day.settings, max_changes=most))
    for plan in tomorrow.plans:
        check_plan(day, tomorrow, plan)
        assert len(set(numbers) ^ {tank.stop for tank in plan.tanks}) <= most
        for tank in plan.tanks:
            assert tank.number == numbers.get(tank.stop, max(tank.number, len(numbers) + 1))
