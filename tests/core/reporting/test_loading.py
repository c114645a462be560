from dataclasses import replace

import pytest

from relief_tours.core.reporting.loading import SourceDay, source_days
from relief_tours.core.reporting.schedule import schedule
from support.saved_results import two_sources


def test_each_source_has_the_loads_of_its_own_trucks():
    result = two_sources()
    days = source_days(result, schedule(result, result.plan(1)))
    assert [(len(day.loads), day.litres, day.trucks) for day in days] == [
        (2, 3000, {1}),
        (1, 4500, {2}),
    ]


@pytest.mark.parametrize(
    ("times", "most"),
    [([], 0), ([(0, 0)], 1), ([(0, 20), (20, 40)], 1), ([(0, 20), (5, 25), (19, 39), (30, 50)], 3)],
)
def test_trucks_that_load_at_once(times, most):
    result = two_sources()
    trip = schedule(result, result.plan(1))[0].trips[0]
    loads = [(1, replace(trip, load_min=start, leave_min=end)) for start, end in times]
    assert SourceDay(0, tuple(loads)).most_at_once == most
