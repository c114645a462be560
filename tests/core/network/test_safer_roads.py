"""Where a tank stands: on the ground, and off a riskier road where a safer one is near."""

from dataclasses import replace

import numpy as np
import pytest

from relief_tours.core.model.area import Sites
from relief_tours.core.model.previous import PreviousPlan, StandingTank
from relief_tours.core.network.snapping import SnapStatus
from relief_tours.core.paths.martins import pareto_paths_from
from relief_tours.core.paths.walking import walking_metres
from relief_tours.core.util.progress import Progress
from support.areas import town
from support.sketches import at, metres_of, network_of, roads, sketch

MAIN = [(0, 0), (4000, 0), (9000, 0)]


def stands(area, stop=1, **settings):
    return pytest.approx(metres_of(network_of(area, **settings).stops[stop].lonlat), abs=0.1)


def safest(area, **settings):
    return pareto_paths_from(network_of(area, **settings).roads, 0)[1][0][0]


def side_road(*points, home, hazard=0.9):
    return sketch(roads(MAIN, [(4000, 0), *points], hazard=[0.05, hazard]), [home])


@pytest.mark.parametrize("kind", ["tunnel", "bridge"])
def test_neither_a_tank_nor_its_people_reach_a_tunnel_or_a_viaduct_from_the_side(kind):
    lines = [(0, 0), (3000, 0)], [(3000, 0), (6000, 0)], [(6000, 0), (6000, 400), (4000, 400)]
    area = sketch(roads(*lines, **{kind: [False, True, False]}), [(4500, 100)])
    assert stands(area) == (4500, 400)
    network = network_of(area)
    walk_m = walking_metres(network.walks, network.villages_snapped.metres, Progress())
    assert walk_m[1] == pytest.approx([300], abs=0.1)


def test_a_site_on_a_bridge_stands_at_its_nearer_foot():
    lines = [(0, 0), (3000, 0)], [(3000, 0), (3300, 0)], [(3300, 0), (6000, 0)]
    area = sketch(roads(*lines, bridge=[False, True, False]), [(3100, 0), (3200, 0)])
    assert (stands(area), stands(area, 2)) == ((3000, 0), (3300, 0))
    pier = roads(*lines[:2], bridge=[False, True])
    assert stands(sketch(pier, [(3350, 0)])) == (3300, 0)
    assert stands(sketch(roads(*lines[:2], tunnel=[False, True]), [(3350, 0)])) == (3000, 0)
    assert stands(sketch(roads(MAIN, bridge=True), [(6100, 0)])) == (9000, 0)
    assert stands(sketch(roads(MAIN, tunnel=True), [(6100, 0)])) == (6100, 0)


@pytest.mark.parametrize(("north_m", "expected"), [(1, 0), (99, 0), (101, 101)])
def test_a_tank_within_100_m_of_a_safer_road_stands_where_they_meet(north_m, expected):
    area = side_road((4000, 30), (4000, 60), (4000, 3000), home=(4000, north_m))
    assert stands(area) == (4000, expected)
    assert safest(area) == (0.9 if expected else 0.05)
    network = network_of(area)
    assert walking_metres(network.walks, 0, Progress())[1] == pytest.approx(
        north_m - expected, 1e-3
    )


def test_the_100_m_are_along_the_road_and_the_other_road_must_be_safer():
    hairpin = side_road((4000, 60), (4030, 60), (4030, 20), home=(4030, 40))
    assert stands(hairpin) == (4030, 40)
    for hazard in (0.05, 0.01):
        assert stands(side_road((4000, 3000), home=(4000, 50), hazard=hazard)) == (4000, 50)


def test_a_tank_just_inside_a_flood_stands_at_its_edge():
    lines = [(0, 0), (4000, 0)], [(4000, 0), (4030, 0)], [(4030, 0), (9000, 0)]
    area = sketch(roads(*lines, hazard=[0.05, 0.9, 0.9]), [(4080, 10)])
    assert (stands(area), safest(area)) == ((4000, 0), 0.05)


@pytest.mark.parametrize(("depot", "east_m"), [((0, 0), 4000), ((9000, 0), 4150)])
def test_of_two_dry_ends_it_takes_the_one_that_trucks_reach_dry(depot, east_m):
    lines = [(0, 0), (4000, 0)], [(4000, 0), (4150, 0)], [(4150, 0), (9000, 0)]
    area = sketch(roads(*lines, hazard=[0.05, 0.9, 0.05]), [(4090, 0)], depot=depot)
    assert (stands(area), safest(area)) == ((east_m, 0), 0.05)


def test_of_two_ends_that_are_as_safe_it_takes_the_nearer():
    ring = [(4000, 0), (4000, 500), (4150, 500), (4150, 0)]
    lines = [(0, 0), (4000, 0)], [(4000, 0), (4150, 0)], ring
    assert stands(sketch(roads(*lines, hazard=[0.05, 0.9, 0.05]), [(4090, 0)])) == (4150, 0)


def test_a_footpath_or_a_closed_road_is_no_safer_road():
    lines = MAIN, [(4000, 0), (4000, 3000)]
    for columns in ({"drivable": [True, False]}, {"closed": [False, True]}):
        assert stands(sketch(roads(*lines, hazard=[0.9, 0], **columns), [(4050, 0)])) == (4050, 0)


def test_a_site_on_the_end_of_a_short_road_stays_there():
    area = side_road((4000, 60), home=(4000, 60))
    assert stands(area) == (4000, 60)
    behind = replace(area, candidates=Sites(at((4000, 60), (4000, 40))))
    outcomes = network_of(behind, max_hazard=0.5).sites_snapped.outcome
    assert list(outcomes) == [SnapStatus.HAZARD, SnapStatus.MOVED]


@pytest.mark.parametrize("seed", range(3))
def test_sites_on_junctions_stay_and_those_beside_move_just_where_a_road_is_safer(seed):
    area = town(seed, size=5, sites=20, one_way_share=0)
    area.roads.bridge[:] = False
    stops = network_of(area).stops[1:]
    np.testing.assert_allclose([stop.lonlat for stop in stops], area.candidates.lonlat, atol=1e-9)

    lines = [area.roads.lines[road] for road in range(len(area.roads))]
    beside = np.array([0.8 * line[0] + 0.2 * line[1] for line in lines])
    network = network_of(replace(area, candidates=Sites(beside)))
    paths = pareto_paths_from(network.roads, 0)
    moved = network.sites_snapped.metres > 1
    assert 0 < moved.sum() < len(moved)
    for road, stop in enumerate(network.stops[1:]):
        at_start = [(line[[0, -1]] == lines[road][0]).all(axis=1).any() for line in lines]
        assert moved[road] == (area.roads.hazard[at_start].min() < area.roads.hazard[road])
        assert stop.lonlat == pytest.approx(lines[road][0] if moved[road] else beside[road])
        assert moved[road] or paths[road + 1][0][0] >= area.roads.hazard[road]


def test_a_source_moves_only_as_far_as_a_click_may_miss():
    area = side_road((4000, 3000), home=(9000, 0))
    for north_m, hazard in ((3, 0.05), (60, 0.9)):
        assert safest(replace(area, depot=tuple(at((4000, north_m))[0]))) == hazard


def test_a_standing_tank_stays_on_a_bridge_or_down_a_flooded_road():
    lines = [(0, 0), (3000, 0)], [(3000, 0), (3300, 0)], [(3000, 0), (3000, 900)]
    network = roads(*lines, bridge=[False, True, False], hazard=[0, 0, 0.9])
    places = at((3000, 50), (3200, 0))
    tanks = tuple(StandingTank(number, tuple(place)) for number, place in enumerate(places, 1))
    area = sketch(network, [(3000, 50)], previous=PreviousPlan(tanks))
    assert [stop.previous_number for stop in network_of(area).stops] == [0, 1, 2]
    assert (stands(area), stands(area, 2)) == ((3000, 50), (3200, 0))
