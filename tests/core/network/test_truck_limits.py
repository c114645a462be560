from dataclasses import replace
from math import nan

import numpy as np
import pytest

from relief_tours.core.model.fleet import VehicleType
from relief_tours.core.model.settings import Settings
from relief_tours.core.network.barriers import Barriers, with_barriers
from relief_tours.core.network.truck_limits import within_truck_limits
from relief_tours.core.paths.martins import pareto_paths_from
from relief_tours.core.planning.preprocessing import Cache
from relief_tours.core.util.errors import InputError
from relief_tours.core.util.progress import Progress
from support.sketches import at, roads, said, sketch

DIRECT, AROUND = [(0, 0), (2000, 0), (4000, 0)], [(0, 0), (0, 1000), (4000, 1000), (4000, 0)]


def minutes(network, cache=None, fleet=(), **settings):
    area = sketch(network, [(4000, 0)], fleet=fleet)
    found = (cache or Cache()).preprocess(area, Settings(**settings), Progress()).network
    return round(pareto_paths_from(found.roads, 0)[1][-1][1], 2)


@pytest.mark.parametrize(
    ("limit", "value", "fits"),
    [
        ("max_weight_t", 12, {"truck_litres": 6000}),
        ("max_weight_t", 12, {"truck_weight_t": 11}),
        ("max_weight_t", 12, {"fleet": [VehicleType(5000, 2)]}),
        ("max_height_m", 3, {"truck_height_m": 3}),
        ("max_width_m", 2.2, {"truck_width_m": 2}),
    ],
)
def test_a_limit_is_obeyed_and_the_cache_notices_another_truck(limit, value, fits):
    network, cache = roads(DIRECT, AROUND, **{limit: [value, nan]}), Cache()
    assert [minutes(network, cache, **truck) for truck in ({}, fits, {})] == [6, 4, 6]
    assert network.drivable.all()


def test_the_largest_truck_counts_and_the_report_says_so_each_time():
    fleet = [VehicleType(3000, 4), VehicleType(8000, 1)]
    network = roads(DIRECT, AROUND, max_weight_t=[12, nan])
    area, cache = sketch(network, [(4000, 0)], fleet=fleet), Cache()
    for weight_t, settings in ((16, Settings()), (30, Settings(truck_weight_t=30))):
        report = said(cache.preprocess(area, settings, Progress()).network)
        assert f"truck of {weight_t} t, 3.5 m high and 2.5 m wide: 1 (by weight: 1;" in report
    with pytest.raises(InputError, match="No road can take the largest truck"):
        within_truck_limits(replace(area, roads=roads(DIRECT, max_weight_t=2)), Settings())


@pytest.mark.parametrize(
    ("place", "limits", "expected"),
    [
        ((2000, 0), (0, 0, 0), 6),
        ((700, 0.4), (0, 0, 0), 6),
        ((2000, 0), (nan, 2.1, nan), 6),
        ((2000, 0), (nan, 4.5, nan), 4),
        ((2000, 3), (0, 0, 0), 4),
    ],
)
def test_a_barrier_stops_trucks_on_its_own_road_only(place, limits, expected):
    barriers = Barriers(at(place), np.array([limits], float))
    barriers = Barriers.from_texts([barriers.text(np.array([0])), "10.02 0 0"])
    assert minutes(with_barriers(roads(DIRECT, AROUND), barriers, Progress())[0]) == expected


def test_a_barrier_leaves_the_road_before_it_and_its_stated_minutes():
    barriers = Barriers(at((4000, 500), (4000, 800)), np.zeros((2, 3)))
    network, count = with_barriers(
        roads([(0, 0), (4000, 0), (4000, 1000)], minutes=10), barriers, Progress()
    )
    assert count == 2 and minutes(network) == 8
