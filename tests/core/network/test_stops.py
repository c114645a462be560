"""Which sources and sites become stops: several sources, the hazard limit, the previous plan."""

import math
from dataclasses import replace

import numpy as np
import pytest
from shapely.geometry import Point

from relief_tours.core.model.area import Sites
from relief_tours.core.model.previous import PreviousPlan, StandingTank
from relief_tours.core.model.settings import Settings
from relief_tours.core.model.sources import WaterSource
from relief_tours.core.network.snapping import SnapStatus
from relief_tours.core.paths.martins import pareto_paths_from
from relief_tours.core.paths.walking import walking_metres
from relief_tours.core.planning import accounting, limits
from relief_tours.core.planning.pipeline import plan_deliveries
from relief_tours.core.planning.preprocessing import Cache
from relief_tours.core.util.errors import InputError
from relief_tours.core.util.progress import Progress
from support.sketches import at, metres_of, network_of, roads, said, sketch

MAIN = [(0, 0), (10_000, 0)]


def place(x, y=0):
    return tuple(at((x, y))[0])


def with_sources(area, **places):
    return replace(area, depot=[WaterSource(place(*xy), name=name) for name, xy in places.items()])


def yesterday(*tanks):
    return PreviousPlan(tuple(StandingTank(n, place(*xy), *more) for n, xy, *more in tanks))


def warned(area, network):
    notes = [*accounting.placing_notes(network), *accounting.site_notes(area, network)]
    return " ".join(note.text for note in notes if note.warning)


def sites_of(network):
    """(id, previous number, metres east) of each stop but the sources."""
    sites = [stop for stop in network.stops if not stop.is_source]
    return [(stop.site, stop.previous_number, round(metres_of(stop.lonlat)[0])) for stop in sites]


def test_sources_on_separate_islands_each_reach_their_own_sites():
    islands = roads(MAIN, [(0, 8000), (9000, 8000)], [(0, 16_000), (9000, 16_000)])
    area = sketch(islands, [(3000, 0), (5000, 8000), (100, 16_000)])
    area = with_sources(area, South=(0, 0), North=(0, 8000))
    network = network_of(area)
    assert [stop.source for stop in network.stops] == [1, 2, None, None]
    assert pareto_paths_from(network.roads, 1)[3] == [pytest.approx((0, 5), rel=1e-4)]
    assert not pareto_paths_from(network.roads, 1)[2]
    metres = walking_metres(network.walks, 0, Progress())
    assert metres[:2] == pytest.approx(np.array([[3000, np.inf], [np.inf, 5000]]), rel=1e-4)
    said_of_sites = " ".join(note.text for note in accounting.site_notes(area, network))
    assert "do not lead to a source and back: C" in said_of_sites


@pytest.mark.parametrize(
    ("xy", "why"),
    [
        ((0, 20_000), "Well is left out, as it misses the roads. The nearest road is 17 km"),
        ((2000, 2000), "Well is left out, as closures shut its road"),
        ((4000, 2000), 'Well is left out, as its road is above "Most hazard'),
    ],
)
def test_a_source_that_trucks_cannot_use_is_left_out_while_others_remain(xy, why):
    spurs = [[(x, 0), (x, 3000)] for x in (2000, 4000)]
    network = roads(MAIN, *spurs, closed=[False, True, False], hazard=[0, 0, 0.95])
    area = with_sources(sketch(network, [(9000, 0)]), Well=xy, Plant=(0, 0))
    found = network_of(area, max_hazard=0.9)
    assert [(stop.name, stop.source) for stop in found.stops] == [("Plant", 2), ("A", None)]
    assert why in warned(area, found)
    with pytest.raises(InputError, match=f"none of the sources.*{why}.*Spring is left out"):
        network_of(with_sources(area, Well=xy, Spring=xy), max_hazard=0.9)


def test_a_source_that_is_walled_in_or_far_from_its_road_is_named():
    area = sketch(roads(MAIN), [(3000, 0)], closures=[Point(place(8000))])
    area = with_sources(area, Plant=(0, 400), Well=(10_000, 0))
    text = warned(area, network_of(area))
    assert "from them to any site and back: Well." in text
    assert "The source Plant is 400 m from the road" in text


def ford(hazard=(0.1, 0.95, 0.1)):
    """A flooded kilometre from 4 to 5 km, with a village before it and one beyond."""
    lines = [(0, 0), (4000, 0)], [(4000, 0), (5000, 0)], [(5000, 0), (9000, 0)]
    return sketch(roads(*lines, hazard=hazard), [(4000, 0), (8000, 0)])


def test_the_hazard_limit_stops_trucks_but_not_people():
    area = ford()
    network = network_of(area, max_hazard=0.9)
    assert list(network.sites_snapped.outcome) == [SnapStatus.SNAPPED, SnapStatus.HAZARD]
    assert network.roads.hazard.max() == 0.1
    assert walking_metres(network.walks, 0, Progress())[1] == pytest.approx([0, 4000], abs=0.1)
    assert not len(network.closed_roads)
    assert "the 1 km of road whose hazard is above 0.9" in said(network)
    assert "cuts off 4 km of other road" in said(network)
    (reach,) = network.source_notes
    assert reach.text.endswith(
        '4 km of the 9 km of road. "Most hazard on a road" keeps them off 5 km.'
    )
    assert 'above "Most hazard on a road" cut them off: B.' in warned(area, network)
    assert "Most hazard" in accounting.left_out(network.sites, network.sites_snapped)[0].reason


def test_the_hazard_limit_spares_roads_at_it_and_does_nothing_without_hazards():
    assert len(network_of(ford(np.float32([0.1, 0.3, 0.1])), max_hazard=0.3).stops) == 3
    assert len(network_of(ford(None), max_hazard=0).stops) == 3


@pytest.mark.parametrize(
    ("hazard", "error"),
    [
        ((0.95, 0.1, 0.1), "source's road is above"),
        ((0.95, 0.95, 0.95), 'No road within "Most hazard'),
    ],
)
def test_a_hazard_limit_that_leaves_no_way_is_named_as_the_cause(hazard, error):
    with pytest.raises(InputError, match=error):
        network_of(ford(hazard), max_hazard=0.9)
    with pytest.raises(InputError, match="Every way to a site takes a road above"):
        network_of(replace(ford(), candidates=Sites(at((8000, 0)))), max_hazard=0.9)


def test_stops_carry_their_sites_capacity_and_fixed_litres():
    sites = Sites(
        at((1000, 0), (2000, 0), (8000, 0)),
        names=["School", "Clinic", "Ward"],
        max_people=[300, np.nan, np.nan],
        fixed_litres=[0, 4000, 500],
    )
    area = replace(ford(), candidates=sites)
    network = network_of(area, max_hazard=0.9)
    found = [(stop.max_people, stop.fixed_litres) for stop in network.stops[1:]]
    assert found == [(300, 0), (math.inf, 4000)]
    text = " ".join(note.text for note in accounting.site_notes(area, network))
    assert "a tank in every plan: Clinic." in text
    assert "no truck can reach them and return: Ward." in text


def test_a_standing_tank_is_the_site_at_its_place_or_else_a_site_of_its_own():
    # Yesterday's ids are stale, and one of today's is the id that an extra site would get.
    sites = Sites(at((2000, 300), (6000, 0)), ids=[1, -2_000_000_009])
    previous = yesterday((4, (2000, 0), "", 77), (9, (5000, 0), "", 1))
    network = network_of(replace(ford(), candidates=sites, previous=previous))
    assert sites_of(network) == [(1, 4, 2000), (-2_000_000_009, 0, 6000), (-2_000_000_010, 9, 5000)]
    assert network.stops[-1].name == "Tank 9"


def test_tanks_at_one_place_each_keep_their_own_site():
    previous = yesterday((1, (2000, 0), "C"), (2, (2000, 0), "A"))
    area = sketch(roads(MAIN), [(2000, 10), (2000, 20), (2000, 30)], previous=previous)
    assert sites_of(network_of(area)) == [(0, 2, 2000), (1, 0, 2000), (2, 1, 2000)]


def test_a_site_that_now_snaps_a_little_aside_stays_where_its_tank_stands():
    area = sketch(roads(MAIN), [(2040, 0)], previous=yesterday((3, (2000, 0), "A", 0)))
    assert sites_of(network_of(area)) == [(0, 3, 2000)]


def test_a_standing_tanks_site_is_never_thinned_away():
    area = sketch(roads(MAIN), [(100 * x, 0) for x in range(1, 60)])
    dropped = min(network_of(area, max_candidates=5).thinned_out)
    east = 100 * (dropped + 1)
    network = network_of(replace(area, previous=yesterday((2, (east, 0)))), max_candidates=5)
    assert (dropped, 2, east) in sites_of(network)
    assert len(sites_of(network)) == 6


def test_a_standing_tank_that_trucks_cannot_reach_is_reported_and_not_moved():
    # Just past a closure, on a road above the limit, and where there is no road any more.
    previous = yesterday((1, (1000, 0)), (2, (2020, 0), "Mill"), (5, (4500, 0)), (6, (500, 900)))
    area = replace(ford(), closures=[Point(place(2000))], previous=previous)
    network = network_of(area, max_hazard=0.9)
    assert [stop.previous_number for stop in network.stops] == [0, 1]
    assert "removed from every plan: 2 (Mill), 5, 6." in warned(area, network)


def crowd(count):
    return sketch(roads(MAIN), [(5 * x, 0) for x in range(1, count + 1)])


def test_required_sites_and_standing_tanks_count_against_the_limit_on_sites():
    many, settings = limits.MAX_SITES + 1, Settings(max_candidates=5)
    required = replace(crowd(many), required_sites=frozenset(range(many)))
    standing = replace(crowd(1), previous=yesterday(*((n, (5 * n, 0)) for n in range(1, many + 1))))
    for area in (required, standing):
        with pytest.raises(InputError, match="there are 1\u00a0001 sites"):
            Cache().preprocess(area, settings, Progress())


def test_required_sites_count_in_the_memory_check(monkeypatch):
    monkeypatch.setattr(limits, "installed_memory", lambda: 1e6)
    area, settings = crowd(300), Settings(max_candidates=5)
    assert len(Cache().preprocess(area, settings, Progress()).network.stops) == 6
    with pytest.raises(InputError, match="of memory"):
        Cache().preprocess(
            replace(area, required_sites=frozenset(range(300))), settings, Progress()
        )


def test_a_whole_run_with_islands_a_lost_source_and_a_lost_tank():
    network = roads(MAIN, [(0, 8000), (9000, 8000)], hazard=[0.1, 0.2])
    previous = yesterday((3, (3000, 0)), (4, (6000, 8000)), (7, (4000, 3000), "Mill"))
    area = sketch(network, [(3000, 0), (5000, 8000), (0, 8000)], previous=previous)
    area = with_sources(area, Lost=(0, 30_000), South=(0, 0), North=(0, 8000))
    result = plan_deliveries(area, Settings(iterations=1, max_changes=0))
    for plan in result.plans:
        assert [tank.number for tank in plan.tanks] == [3, 4]
        assert plan.drive_h * 60 == pytest.approx(2 * 3 + 2 * 6, rel=1e-4)
    for text in ("Lost is left out", "every plan: 7 (Mill)", "their water at a source in plan 1"):
        assert text in said(result)


def test_people_who_can_walk_only_to_a_source_that_serves_nobody_are_unreachable():
    area = sketch(roads(MAIN, [(0, 8000), (9000, 8000)]), [(3000, 0), (5000, 8000)], [(3000, 0)])
    area, cache = with_sources(area, South=(0, 0), North=(0, 8000)), Cache()
    for serves, left_out in ((True, []), (False, ["B"])):
        result = plan_deliveries(area, Settings(iterations=1, depot_serves=serves), cache=cache)
        assert [place.name for place in result.not_served] == left_out
        assert result.plans[0].people_supplied == result.people_served


def test_no_usable_site_is_refused_also_where_the_depot_serves_nobody():
    area = replace(ford(), candidates=Sites(at((8000, 0))))
    with pytest.raises(InputError, match="Every way to a site takes a road above"):
        network_of(area, max_hazard=0.9, depot_serves=False)
