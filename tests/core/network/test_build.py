from dataclasses import replace

import numpy as np
import pytest
from shapely.geometry import LineString, MultiPoint, Point, Polygon, box

from relief_tours.core.model.area import Area, Direction, Roads, Villages
from relief_tours.core.model.settings import Settings
from relief_tours.core.network.mesh import mesh_of, without_duplicates
from relief_tours.core.network.snapping import SnapStatus
from relief_tours.core.paths.martins import pareto_paths_from
from relief_tours.core.paths.walking import walking_metres
from relief_tours.core.util.errors import InputError
from relief_tours.core.util.progress import Progress
from support.sketches import at, metres_of, network_of, roads, said, sketch

MAIN = [(0, 0), (10_000, 0)]


def way(area, start=0, end=1, **settings):
    """(hazard, minutes) of the fastest way between two stops."""
    found = pareto_paths_from(network_of(area, **settings).roads, start)[end][-1]
    return pytest.approx(found, rel=1e-4)


def outcomes(area, **settings):
    return list(network_of(area, **settings).sites_snapped.outcome)


def to_branch(gap_m, **columns):
    """A road that starts this far north of the main one; a site at its end, and one on the main."""
    network = roads(MAIN, [(4000, gap_m), (4000, 3000)], **columns)
    return sketch(network, [(4000, 3000), (9000, 0)])


def test_roads_join_at_an_inner_vertex():
    network = roads([(0, 0), (4000, 0), (9000, 0)], [(4000, -1000), (4000, 0), (4000, 3000)])
    assert way(sketch(network, [(4000, 3000)]), join_tolerance_m=0) == (0, 7)


@pytest.mark.parametrize(("gap_m", "minutes"), [(0, 7), (1.5, 7), (-1.5, 7.003)])
def test_an_end_on_or_near_a_road_joins_it(gap_m, minutes):
    assert way(to_branch(gap_m)) == (0, minutes)
    assert outcomes(to_branch(gap_m), join_tolerance_m=0)[0] == SnapStatus.ISLAND


def test_a_wider_gap_and_the_middle_of_a_bridge_stay_apart():
    assert outcomes(to_branch(2.5))[0] == SnapStatus.ISLAND
    assert outcomes(to_branch(1, bridge=[True, False]))[0] == SnapStatus.ISLAND


def test_four_loose_ends_make_one_junction():
    arms = [
        [(3000 + 0.6 * x, 0.6 * y), (3000 + 3000 * x, 3000 * y)]
        for x, y in ((-1, 0), (1, 0), (0, 1), (0, -1))
    ]
    area = sketch(roads(*arms), [arm[1] for arm in arms[1:]])
    for site in (1, 2, 3):
        assert pareto_paths_from(network_of(area).roads, 0)[site][0][1] == pytest.approx(
            6, abs=0.01
        )


def test_a_footpath_does_not_steal_a_roads_junction_or_carry_trucks():
    lines = MAIN, [(4000, 1.8), (4000, 3000)], [(3000, 1), (5000, 1)]
    assert way(sketch(roads(*lines, drivable=[True, True, False]), [(4000, 3000)])) == (0, 7)
    area = sketch(roads(MAIN, [(0, 0), (0, 3000)], drivable=[True, False]), [(0, 3000)])
    assert metres_of(network_of(area).stops[1].lonlat) == pytest.approx((0, 0), abs=0.1)


def test_crossings_join_only_if_asked_and_never_at_a_bridge():
    assert outcomes(to_branch(-500))[0] == SnapStatus.ISLAND
    assert way(to_branch(-500), join_crossings=True) == (0, 7)
    assert (
        outcomes(to_branch(-500, bridge=[False, True]), join_crossings=True)[0] == SnapStatus.ISLAND
    )


def test_a_path_meets_only_the_hazards_of_the_part_of_a_section_that_it_drives():
    network = roads([(0, 0), (1000, 0)], [(1000, 0), (3000, 0)], hazard=[0.1, 0.7])
    area = sketch(network, [(500, 0), (2000, 0)])
    assert (way(area), way(area, end=2)) == ((0.1, 0.5), (0.7, 2))
    assert len(set(network_of(area).roads.section)) == 1


def test_a_footpath_makes_no_junction():
    lines = [(0, 0), (1000, 0)], [(1000, 0), (3000, 0)], [(1000, 0), (1000, 500)]
    network = roads(*lines, hazard=[0.1, 0.7, 0.9], drivable=[True, True, False])
    assert len(network_of(sketch(network, [(3000, 0)])).roads.section) == 1


def test_duplicates_are_one_road_with_each_ways_own_time():
    network = roads(
        MAIN,
        MAIN[::-1],
        MAIN,
        minutes=[10, 25, 10],
        direction=Direction.FORWARD,
        hazard=[0.1, 0.3, 0.2],
    )
    area = sketch(network, [(10_000, 0)])
    assert (way(area), way(area, 1, 0)) == ((0.3, 10), (0.3, 25))
    assert "counted once: 2" in said(network_of(area))


def test_a_features_minutes_are_shared_among_its_parts_by_length():
    network = roads([(0, 0), (1000, 0)], [(1000, 0), (4000, 0)], minutes=20, ids=7)
    assert way(sketch(network, [(2000, 0)])) == (0, 10)


def test_speeds_are_capped_and_defaulted_and_unknown_hazard_is_not_safe():
    network = roads(
        [(0, 0), (7000, 0)], [(7000, 0), (9500, 0)], speed_kmh=[140, np.nan], hazard=[0.1, np.nan]
    )
    area = sketch(network, [(9500, 0)])
    assert way(area) == (0.5, 12)
    assert "unknown hazard: 1" in said(network_of(area))


def test_a_one_way_ring_is_driven_round():
    ring = [(0, 0), (1000, 0), (1000, 1000), (0, 1000), (0, 0)]
    area = sketch(roads(ring, direction=Direction.BACKWARD), [(1000, 0)])
    assert (way(area), way(area, 1, 0)) == ((0, 3), (0, 1))


def test_points_attach_on_the_road_and_people_walk_to_it():
    network = network_of(sketch(roads(MAIN), [(6000, 400)], sites=[(2500, -900)]))
    assert metres_of(network.stops[1].lonlat) == pytest.approx((2500, 0), abs=0.1)
    metres = walking_metres(network.walks, network.villages_snapped.metres, Progress())
    assert metres[:, 0] == pytest.approx([6400, 3900], abs=0.1)


@pytest.mark.parametrize("direction", [Direction.FORWARD, Direction.BACKWARD])
def test_a_site_by_a_one_way_trap_moves_to_a_usable_road(direction):
    network = roads(
        [(0, 0), (4000, 0), (9000, 0)], [(4000, 0), (4000, 3000)], direction=[0, direction]
    )
    area = sketch(network, [(4010, 2900)])
    assert outcomes(area) == [SnapStatus.MOVED]
    assert way(area) == (0, 4.01)


def test_a_stub_is_passed_over_but_an_island_is_cut_off():
    network = roads(MAIN, [(2000, 1000), (2100, 1000)], [(5000, 1000), (9000, 1000)])
    found = network_of(sketch(network, [(2050, 990), (7000, 990), (3000, 6500)]))
    expected = [SnapStatus.MOVED, SnapStatus.ISLAND, SnapStatus.TOO_FAR]
    assert list(found.villages_snapped.outcome) == list(found.sites_snapped.outcome) == expected


def test_the_depot_passes_over_a_stub():
    area = sketch(roads(MAIN, [(-50, 90), (50, 90)]), [(5000, 0)], depot=(0, 100))
    assert way(area) == (0, 5)


def test_roads_join_across_the_180th_meridian():
    east, west = [(179.99, 0), (180, 0)], [(-180, 0), (-179.98, 0)]
    area = Area(Roads([east, west], speed_kmh=60), Villages([(-179.99, 0.001)], 5), (179.99, 0))
    assert way(area, join_tolerance_m=0) == (0, 2.2264)


def bypassed(*closures, **columns):
    """The main road, a bypass 2 km longer round its middle, and sites at 3.5 and 9 km."""
    main = [(0, 0), (3000, 0), (7000, 0), (10_000, 0)]
    network = roads(main, [(3000, 0), (3000, 1000), (7000, 1000), (7000, 0)], **columns)
    return sketch(network, [(3500, 0), (9000, 0)], closures=closures)


@pytest.mark.parametrize(
    "closure",
    [
        Point(at((5000, 20))[0]),
        MultiPoint(at((5000, 0), (6000, 0)).tolist()),
        LineString(at((5000, -30), (5010, 30))),
        LineString(at((4000, 3), (6500, -4))),
        Polygon(at((4000, -50), (6000, -50), (6000, 50), (4000, 50))),
    ],
    ids=["point", "points", "barrier", "trace", "polygon"],
)
def test_a_closure_shuts_its_spot_and_no_more(closure):
    assert way(bypassed(), end=2) == (0, 9)
    assert (way(bypassed(closure)), way(bypassed(closure), end=2)) == ((0, 3.5), (0, 11))


def test_a_traced_road_leaves_the_roads_at_its_ends_open():
    area = bypassed(LineString(at((3000, 0), (7000, 0))))
    assert outcomes(area) == [SnapStatus.CLOSED, SnapStatus.SNAPPED]
    assert way(area) == (0, 11)


def test_a_polygons_hole_stays_open_and_people_still_walk_through():
    outer, hole = (
        [(5000 + x * r, y * r / 10) for x, y in ((-1, -1), (1, -1), (1, 1), (-1, 1))]
        for r in (1800, 1000)
    )
    found = network_of(bypassed(Polygon(at(*outer), [at(*hole)])))
    assert list(found.sites_snapped.outcome) == [SnapStatus.CLOSED, SnapStatus.SNAPPED]
    assert walking_metres(found.walks, 0, Progress())[0] == pytest.approx([3500, 9000], abs=0.1)


def test_a_closed_road_keeps_its_junctions():
    network = roads(
        [(0, 0), (1000, 0)],
        [(1000, 0), (2000, 0)],
        [(1000, 0), (1000, 900)],
        hazard=[0.1, 0.8, 0.2],
        closed=[0, 0, 1],
    )
    assert len(set(network_of(sketch(network, [(500, 0)])).roads.section)) == 2


def test_a_closure_that_misses_is_reported():
    assert "touch no road, and so shut none: 1" in said(
        network_of(bypassed(Point(at((5000, 400))[0])))
    )


def test_swapped_axes_are_named():
    area = sketch(roads(MAIN), [(5000, 100)])
    with pytest.raises(InputError, match=r"population points miss the roads.*swapped"):
        network_of(replace(area, villages=Villages(area.villages.lonlat[:, ::-1], 10)))
    with pytest.raises(InputError, match=r"source misses the roads.*swapped"):
        network_of(replace(area, depot=area.depot[::-1]))
    with pytest.raises(InputError, match=r"source misses the roads.* 20 km away"):
        network_of(replace(area, depot=tuple(at((0, 20_000))[0])))


def test_a_walled_in_depot_is_refused():
    with pytest.raises(InputError, match="No truck can drive from a source"):
        network_of(bypassed(Point(at((200, 0))[0])))


def test_a_depot_inside_a_closure_does_not_leap_out():
    flood = Polygon(at((-100, -100), (1000, -100), (1000, 100), (-100, 100)))
    with pytest.raises(InputError, match="Closures shut the source's road"):
        network_of(bypassed(flood))


def test_a_small_camp_keeps_its_own_roads_where_no_others_are_near():
    network = roads([(0, 0), (1500, 0)], [(0, 9000), (10_000, 9000)])
    assert way(sketch(network, [(1500, 0)])) == (0, 1.5)


@pytest.mark.parametrize(
    ("start_m", "closures", "outcome"),
    [(10_100, [], SnapStatus.ISLAND), (10_000, [Point(at((10_050, 0))[0])], SnapStatus.CLOSED)],
)
def test_a_stub_is_no_way_out_of_an_area_that_is_cut_off(start_m, closures, outcome):
    network = roads(MAIN, [(start_m, 0), (15_000, 0)], [(13_000, 50), (13_100, 50)])
    area = sketch(network, [(13_050, 60), (500, 0)], closures=closures)
    assert outcomes(area) == [outcome, SnapStatus.SNAPPED]


def test_an_end_does_not_join_a_bridge_at_an_inner_vertex_but_does_at_its_foot():
    bridge = [(0, 0), (4000, 0), (10_000, 0)]
    for x, outcome in ((4000.5, SnapStatus.ISLAND), (10_000.5, SnapStatus.SNAPPED)):
        network = roads(bridge, [(x, 1), (x, 3000)], bridge=[True, False])
        assert outcomes(sketch(network, [(x, 3000), (9000, 0)]))[0] == outcome


@pytest.mark.parametrize(
    "closure",
    [Point(at((5000, 20))[0]), LineString(at((4000, -3), (6500, -4)))],
    ids=["point", "trace"],
)
def test_a_closure_shuts_both_copies_of_a_road_drawn_twice_with_other_vertices(closure):
    network = roads(MAIN, [(0, 0), (2000, 0.1), (10_000, 0)])
    area = sketch(network, [(9000, 0), (500, 0)], closures=[closure])
    assert outcomes(area) == [SnapStatus.CLOSED, SnapStatus.SNAPPED]


@pytest.mark.parametrize("shape", [Point, lambda place: LineString([place, place])])
def test_a_point_on_a_junction_shuts_all_its_arms(shape):
    ends = [(-3000, 0), (3000, 0), (0, 3000), (0, -3000)]
    network = roads(*([(0, 0), end] for end in ends))
    for depot in ends:
        area = sketch(network, ends, depot=depot, closures=[shape(at((0, 0))[0])])
        assert outcomes(area) == [
            SnapStatus.SNAPPED if e == depot else SnapStatus.CLOSED for e in ends
        ]


def test_a_vast_polygon_shuts_what_the_map_shows_inside_it():
    # Its southern side follows the parallel, 110 m north of the site that stays open.
    road = Roads([[(10, 59.99), (10, 60.01)]])
    homes = Villages([(10, 59.999), (10, 60.005)], 5)
    area = Area(road, homes, (10, 59.99), closures=[box(0, 60, 20, 70)])
    assert outcomes(area) == [SnapStatus.SNAPPED, SnapStatus.CLOSED]
    with pytest.raises(InputError, match="No road lets a truck drive out"):
        network_of(replace(area, closures=[box(-180, -90, 180, 90)]))


def test_a_polygon_may_lie_across_the_180th_meridian():
    road, homes = Roads([[(179.9, 0), (-179.9, 0)]]), Villages([(179.95, 0), (-179.95, 0)], 5)
    flood = Polygon([(-179.99, -1), (179.99, -1), (179.99, 1), (-179.99, 1)])
    assert outcomes(Area(road, homes, (179.9, 0), closures=[flood])) == [0, SnapStatus.CLOSED]


def test_a_closure_on_the_far_side_of_the_earth_shuts_nothing_and_one_off_it_is_refused():
    opposite = at((5000, 0))[0] - [180, 0]
    barrier = LineString(opposite + np.array([[0, -0.005], [0, 0.005]]))
    assert "and so shut none: 1" in said(network_of(bypassed(barrier)))
    with pytest.raises(InputError, match="closures' coordinates are not on Earth"):
        network_of(bypassed(Point(500_000, 4_000_000)))


@pytest.mark.parametrize("closure", [Point(10.5, 60), box(10.5, 59.9999, 10.501, 60.0001)])
def test_a_closure_finds_a_long_straight_road_far_from_the_equator(closure):
    road, homes = Roads([[(10, 60), (11, 60)]]), Villages([(10.01, 60), (11, 60)], 5)
    area = Area(road, homes, (10, 60), closures=[closure])
    assert outcomes(area) == [SnapStatus.SNAPPED, SnapStatus.CLOSED]


def divided(closure, direction):
    """Two roads 12 m apart from 3 to 7 km. The site at 9 km lies beyond them."""
    north = [(3000, 0), (3010, 12), (6990, 12), (7000, 0)]
    lines = [(0, 0), (3000, 0)], [(3000, 0), (7000, 0)], north, [(7000, 0), (9000, 0)]
    bypass = [(3000, 0), (3000, -1000), (7000, -1000), (7000, 0)]
    network = roads(*lines, bypass, direction=[0, *direction, 0, 0])
    return sketch(network, [(9000, 0)], closures=[closure])


@pytest.mark.parametrize("closure", [Point(at((5000, 2))[0]), LineString(at((4000, 1), (5000, 1)))])
def test_a_closure_shuts_both_halves_of_a_divided_road(closure):
    area = divided(closure, direction=[1, -1])
    assert (way(area), way(area, 1, 0)) == ((0, 11), (0, 11))
    assert "beside them" not in said(network_of(area))


def test_a_road_left_open_beside_a_closure_is_reported():
    area = divided(Point(at((5000, 2))[0]), direction=[0, 0])
    assert way(area) == (0, 9.0112)
    assert "that trucks may still take: 1." in said(network_of(area))


def test_roads_are_not_taken_for_duplicates_where_integers_have_32_bits():
    mesh = mesh_of(roads([(0, 0), (10, 0), (20, 0)]), Settings(), Progress())
    ends = np.int32([[0, 70_000], [2**15, 70_000]])  # their keys are 2**32 apart
    assert len(without_duplicates(replace(mesh, lonlat=np.zeros((2**17, 2)), ends=ends)).ends) == 2
