from collections import Counter

import numpy as np
import pytest

from relief_tours.core.search.evaluation.shifts import fewest_trucks, pack_shifts, spread_evenly


def busy(days, minutes):
    return [sum(minutes[trip] * times for trip, times in day.items()) for day in days]


def random_trips(seed, count, most_repeats):
    rng = np.random.default_rng(seed)
    return rng.uniform(40, 330, count).tolist(), rng.integers(1, most_repeats + 1, count).tolist()


def fewest_by_enumeration(trips, days=()):
    if not trips:
        return len(days)
    first, *rest = trips
    ways = [(*days[:i], day + first, *days[i + 1 :]) for i, day in enumerate(days)]
    return min(fewest_by_enumeration(rest, w) for w in [*ways, (*days, first)] if max(w) <= 600)


def test_packs_where_first_fit_decreasing_needs_a_truck_more():
    minutes = [300, 240, 180, 120]  # 300 + 180 + 120 and 240 + 240 + 120
    assert busy(pack_shifts(minutes, [1, 2, 1, 2], 600), minutes) == [600, 600]


@pytest.mark.parametrize("seed", range(10))
def test_hundreds_of_loads_pack_near_the_lower_bound(seed):
    minutes, repeats = random_trips(seed, 80, 9)
    days = pack_shifts(minutes, repeats, 600)
    assert sum(days, Counter()) == dict(enumerate(repeats))
    assert max(busy(days, minutes)) <= 600 + 1e-6
    bound = np.dot(minutes, repeats) / 600
    assert bound <= fewest_trucks(minutes, repeats, 600) <= len(days) <= 1.02 * bound + 1


@pytest.mark.parametrize("seed", range(20))
def test_a_few_trips_pack_as_well_as_by_enumeration(seed):
    minutes, repeats = random_trips(seed, 7, 1)
    fewest = fewest_by_enumeration(minutes)
    assert fewest_trucks(minutes, repeats, 600) <= fewest == len(pack_shifts(minutes, repeats, 600))


def test_the_bound_sees_that_long_trips_cannot_share_a_shift():
    assert fewest_trucks([310], [10], 600) == 10
    assert fewest_trucks([210], [10], 600) == 5


def test_a_trip_longer_than_the_shift_has_its_own_truck():
    assert pack_shifts([700, 0, 100], [2, 5, 1], 600) == [{0: 1}, {0: 1}, {2: 1, 1: 5}]


def test_trips_are_spread_evenly_and_no_truck_is_idle():
    assert sorted(busy(spread_evenly([50, 30, 20], [1, 2, 2], 3), [50, 30, 20])) == [50, 50, 50]
    assert len(spread_evenly([0], [2], 5)) == 2
    assert sorted(day[0] for day in spread_evenly([10], [1000], 3)) == [333, 333, 334]
