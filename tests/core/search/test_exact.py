from dataclasses import replace

import numpy as np
import pytest

from relief_tours.core.model.result import Ending
from relief_tours.core.model.settings import Settings
from relief_tours.core.planning.pipeline import plan_deliveries
from relief_tours.core.util.pareto import coverage
from relief_tours.core.util.progress import Progress
from support.areas import town
from support.brute_force import PAPERS_MEASURES, true_front

BASE = {"max_plans": 0, "iterations": 2, "walk_limit_min": 12, "min_coverage_pct": 30, "alpha": 0.4}
RULES = {
    "one tour": {"refill": False, "trucks": 2, "truck_litres": 20_000, "depot_serves": False},
    "refill": {"truck_litres": 9000},
}


def small_town(seed):
    return town(seed, size=4, sites=4, villages=7)


def splits_a_load(plan, settings):
    """Whether some tank has more than its full loads and one remainder, or shares those."""
    for tank in plan.tanks:
        trips = [t for t in plan.trips for _ in range(t.repeats) if tank.stop in stops_of(t)]
        alone = sum(stops_of(trip) == [tank.stop] for trip in trips)
        full, rest = divmod(tank.litres, settings.truck_litres)
        if len(trips) > full + (rest > 0) or alone < full:
            return True
    return False


def stops_of(trip):
    return [leg.stop for leg in trip.legs[:-1]]


def check(area, **settings):
    settings = Settings(**BASE | settings)
    result = plan_deliveries(area, settings)
    expected = true_front(area, settings)
    assert expected
    assert result.ending is Ending.PROVED
    found = sorted(tuple(round(value, 7) for value in plan.objectives) for plan in result.plans)
    # A plan that splits a load may beat the enumerated ones; all others are just those.
    unsplit = [plan.objectives for plan in result.plans if not splits_a_load(plan, settings)]
    assert coverage(found, np.add(expected, 1e-6)) == 1
    assert not unsplit or coverage(expected, np.add(unsplit, 1e-6)) == 1
    assert len(unsplit) < len(found) or len(found) == len(expected)
    assert not any(plan.shortfalls for plan in result.plans)
    return result


@pytest.mark.parametrize("rule", RULES)
@pytest.mark.parametrize(("measure", "enrich"), PAPERS_MEASURES)
@pytest.mark.parametrize("seed", [1, 2])
def test_front_equals_brute_force(seed, measure, enrich, rule):
    check(small_town(seed), risk_measure=measure, enrich=enrich, **RULES[rule])


@pytest.mark.parametrize("measure", [0, 4])
@pytest.mark.parametrize("cap", ["max_risk", "max_drive_h", "max_tanks", "shift_hours"])
def test_front_under_a_binding_cap_equals_brute_force(measure, cap):
    area = small_town(3)
    rule = {"risk_measure": measure, "truck_litres": 15_000}
    free = plan_deliveries(area, Settings(**BASE | rule)).plans
    caps = {
        "max_risk": np.quantile([plan.risk for plan in free], 0.2),
        "max_drive_h": np.median([plan.drive_h for plan in free]) + 1e-4,
        "max_tanks": 2,
        "shift_hours": 0.9,
    }
    capped = check(area, **rule, **{cap: caps[cap]}).plans
    assert [plan.objectives for plan in capped] != [plan.objectives for plan in free]


def test_required_and_excluded_sites_equal_brute_force():
    area = replace(small_town(4), required_sites=frozenset({2}), excluded_sites=frozenset({3}))
    result = check(area, risk_measure=3)
    for plan in result.plans:
        sites = {result.stops[tank.stop].site for tank in plan.tanks}
        assert 2 in sites
        assert 3 not in sites


def test_nothing_is_proved_where_the_fleet_binds():
    area = small_town(1)
    settings = Settings(**BASE, truck_litres=3000, shift_hours=2)
    needs = sorted({plan.trucks for plan in plan_deliveries(area, settings).plans})
    assert len(needs) > 1
    result = plan_deliveries(area, replace(settings, trucks=needs[0]))
    assert result.ending is not Ending.PROVED
    assert max(plan.trucks for plan in result.plans) == needs[0]


def test_nothing_is_proved_on_rounded_hazards():
    area = town(size=12, sites=3, hazard_levels=5000)
    assert (
        plan_deliveries(area, Settings(**BASE | {"min_coverage_pct": 0})).ending
        is not Ending.PROVED
    )


def test_a_stopped_enumeration_gives_plans_and_claims_no_proof():
    result = plan_deliveries(small_town(1), Settings(**BASE), Progress(wants_stop=lambda: True))
    assert result.plans
    assert result.ending is Ending.STOPPED


def test_many_full_loads_on_different_roads_equal_brute_force():
    check(
        town(5, size=4, sites=2, villages=5), risk_measure=4, truck_litres=700, depot_serves=False
    )
