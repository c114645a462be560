from dataclasses import replace

import numpy as np
import pytest

from relief_tours.core.model.plan import Truck
from relief_tours.core.reporting.metering import metered
from relief_tours.core.reporting.schedule import schedule
from support.networks import network, result_on, road


def poured(amounts, load, repeats=1, yield_litres=np.inf):
    roads = [road(node, node + 1) for node in range(len(amounts))]
    graph = network(roads, range(len(amounts) + 1))
    result = result_on(graph, list(amounts), [dict(enumerate(amounts, 1))])
    source, *sites = result.stops
    result = replace(result, stops=(replace(source, yield_litres=yield_litres), *sites))
    plan = result.plans[0]
    trips = (replace(plan.trips[0], repeats=repeats),)
    plan = replace(plan, trips=trips, fleet=(Truck(1, load, 0),))
    (shift,) = metered(result, plan, schedule(result, plan))
    assert shift.calls[-1].litres == 0
    return [call.litres for call in shift.deliveries]


@pytest.mark.parametrize(
    ("amounts", "load", "expected"),
    [
        ([2495.0, 3573.0, 3631.0], 10_000, [2500, 3600, 3600]),
        ([3386.0, 923.0], 10_000, [3400, 900]),
        ([94.0], 10_000, [90]),
        ([3350.0, 3350.0, 3290.0], 10_000, [3400, 3300, 3300]),
        ([3785.0], 3785, [3785]),  # a thousand US gallons
        ([3770.0], 3785, [3700]),
        ([0.3], 10_000, [0.3]),
    ],
)
def test_amounts_are_round_and_fit_the_truck(amounts, load, expected):
    assert poured(amounts, load) == expected


def test_rounding_up_never_overdraws_a_source():
    assert poured([2460.0], 5000, repeats=4) == [2500] * 4
    assert poured([2460.0], 5000, repeats=4, yield_litres=9900) == [2500, 2400, 2500, 2500]


def test_no_delivery_moves_far_and_no_truck_is_overloaded():
    rng = np.random.default_rng(3)
    for _ in range(60):
        amounts = (10 ** rng.uniform(1, 4, rng.integers(1, 5))).tolist()
        load = sum(amounts) * rng.choice([1, 1.001, 1.5])
        legs = poured(amounts, load)
        assert sum(legs) <= load + 1e-6
        assert legs == pytest.approx(amounts, rel=0.2)
        assert legs == pytest.approx(amounts, abs=200)
