"""The stress test and the search work out the people expected separately. They must agree."""

from dataclasses import replace

import pytest

from relief_tours.core.model.failure import FailureModel
from relief_tours.core.model.fleet import VehicleType
from relief_tours.core.model.settings import Settings
from relief_tours.core.model.sources import WaterSource
from relief_tours.core.planning.pipeline import plan_deliveries
from relief_tours.core.stress.assess import assess
from relief_tours.core.stress.sampling import Sampling
from relief_tours.core.util.progress import Progress
from support.areas import town


def short_of_trucks(seed):
    area = town(seed)
    sources = [
        WaterSource(area.depot, 15_000, id=1),
        WaterSource(tuple(area.villages.lonlat[-1]), id=2),
    ]
    area.candidates.fixed_litres[0] = 700
    # Tied to their sources, so that plans draw on both whatever the search prefers.
    fleet = [VehicleType(5000, 1, source=1), VehicleType(2000, 2, source=2)]
    return replace(area, depot=sources, fleet=fleet, failure_model=FailureModel.INDEPENDENT)


@pytest.mark.parametrize(
    ("seed", "changes"),
    [(1, {}), (2, {"supply_beyond_limit": True, "depot_serves": True}), (3, {"max_people": 600})],
)
def test_rising_water_with_routes_kept_is_measure_5(seed, changes):
    small = {"walk_limit_min": 20, "shift_hours": 3, "iterations": 2, "max_plans": 8}
    result = plan_deliveries(short_of_trucks(seed), Settings.recommended(**small, **changes))
    assert result.failure_model is FailureModel.INDEPENDENT
    assert any(plan.litres_per_person < 15 for plan in result.plans)
    assert any(len({truck.source for truck in plan.fleet}) == 2 for plan in result.plans)
    for plan in result.plans:
        found = assess(result, plan, Sampling(samples=100), Progress())
        rising = found.outlooks[FailureModel.RISING_WATER]
        share = rising.supplied_on_routes.value
        assert share * result.people_in_need == pytest.approx(plan.people_expected)
        assert 1 - share * plan.litres_per_person / 15 == pytest.approx(plan.risk)
        assert share <= rising.supplied_with_detours.value + 1e-9
