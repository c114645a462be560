from dataclasses import replace

import pytest

from relief_tours.core.model.settings import Settings
from relief_tours.core.search.problem import Tour
from relief_tours.core.search.service import serve, split_litres
from relief_tours.core.search.solutions import fits, solution_of, trips_of
from support.problems import audit, on_a_line


def solution_with(problem, route):
    """One shared tour through all the tanks."""
    service = serve(problem, route)
    trips = trips_of(problem.settings, route, service.litres, [route])
    tours = [Tour(0, *trip, (0,) * (len(trip[1]) + 1)) for trip in trips]
    return solution_of(problem, tours, service.access)


def test_a_tie_goes_to_the_depot_and_then_to_the_earlier_stop():
    problem = on_a_line([6, 12, 18, 24], [1, 10, 100, 1000])
    service = serve(problem, [4, 2])
    assert service.village_stop.tolist() == [0, 2, 2, 4]
    assert service.litres.tolist() == [0, 0, 110, 0, 1000]
    assert service.access == 1 * 1 + 100 * 1


def test_people_at_the_walking_limit_are_within_it():
    problem = on_a_line([6, 12, 18], [50, 30, 20], walk_limit_min=60, gamma=0.25)
    service = serve(problem, [1])
    assert service.coverage_pct == pytest.approx(80)
    assert service.access == 0.25 * (30 * 1 + 20 * 2) + 0.75 * 20


@pytest.mark.parametrize(
    ("litres", "with_refill", "without"),
    [
        (0, (0, 0), (0, 0)),
        (40, (0, 40), (0, 40)),
        (100, (1, None), (0, 100)),
        (250, (2, 50), (2, 50)),
        (300 - 1e-10, (3, None), (2, 100)),
        (300 + 1e-10, (3, None), (2, 100)),
    ],
)
def test_full_loads_and_remainder(litres, with_refill, without):
    assert split_litres(litres, Settings(truck_litres=100)) == with_refill
    assert split_litres(litres, Settings(truck_litres=100, refill=False)) == without


def two_tanks(**settings):
    """Trips of 55 minutes twice, for the full loads, and one of 110 for the rest."""
    problem = on_a_line([10, 30], [230, 60], **{"truck_litres": 100, "shift_hours": 2} | settings)
    return problem, solution_with(problem, [1, 2])


def test_a_solution_by_hand():
    _, solution = two_tanks()
    assert solution.drive_h == pytest.approx(100 / 60)
    assert solution.tours == (
        Tour(1, 1, (1, 2), (30, 60), (0, 0, 0)),
        Tour(2, 2, (1,), (100,), (0, 0)),
    )


@pytest.mark.parametrize(
    ("settings", "trucks", "broken"),
    [
        ({"trucks": 2}, 2, set()),
        ({"trucks": 1}, 2, {"trucks"}),
        ({"shift_hours": 0}, 1, set()),
        ({"shift_hours": 0, "trucks": 5}, 3, set()),
        ({"shift_hours": 1}, 3, {"shift"}),
        ({"refill": False}, 3, {"one visit"}),
        ({"max_tanks": 1}, 2, {"tanks"}),
        ({"max_drive_h": 1.6}, 2, {"driving"}),
    ],
)
def test_trucks_and_fit(settings, trucks, broken):
    problem, solution = two_tanks(**settings)
    assert audit(problem, solution) == broken
    assert solution.tours[-1].truck == trucks
    assert fits(problem, solution) == (not broken)


def test_a_plan_over_the_risk_or_under_the_coverage_does_not_fit():
    problem, solution = two_tanks(max_risk=0.3, min_coverage_pct=90)
    assert fits(problem, replace(solution, risk=0.3))
    assert not fits(problem, replace(solution, risk=0.31))
    assert not fits(problem, solution_with(problem, [1]))
