from collections import Counter

import pytest

from relief_tours.ui.results.tables.stretches import AGAINST, ALONG, BOTH_WAYS, stretches
from support.areas import town_result
from support.networks import place, random_result
from support.saved_results import fork


def driven(plan):
    return [(trip.truck, leg.path) for trip in plan.trips for leg in trip.legs]


def segments(line):
    points = list(map(tuple, line.tolist()))
    return list(zip(points, points[1:]))


def test_by_hand():
    result = fork()
    found = [
        (road.lonlat.tolist(), road.ways) for road in stretches(result, driven(result.plan(1)))
    ]
    assert found == [
        ([list(place(0)), list(place(1))], {1: BOTH_WAYS, 2: BOTH_WAYS}),
        ([list(place(1)), list(place(2))], {1: ALONG}),  # to its tank
        ([list(place(2)), list(place(5))], {1: ALONG}),
        ([list(place(5)), list(place(1))], {1: ALONG, 2: BOTH_WAYS}),
    ]
    assert stretches(result, [pair for pair in driven(result.plan(1)) if pair[0] == 3]) == []


@pytest.mark.parametrize("seed", [None, *range(20)])
def test_stretches_hold_just_what_each_truck_drives_in_its_direction(seed):
    result = town_result() if seed is None else random_result(seed)
    for plan in result.plans[:10]:
        expected = {
            (truck, segment)
            for truck, path in driven(plan)
            for segment in segments(result.graph.line(result.paths[path]))
        }
        drawn = Counter(
            (truck, segment)
            for road in stretches(result, driven(plan))
            for truck, ways in road.ways.items()
            for way, line in ((ALONG, road.lonlat), (AGAINST, road.lonlat[::-1]))
            if ways & way
            for segment in segments(line)
        )
        assert set(drawn) == expected
        assert seed is not None or set(drawn.values()) == {1}
