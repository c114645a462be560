from collections import Counter
from dataclasses import replace

import numpy as np
import pytest

from relief_tours.core.model.area import Sites, Villages
from relief_tours.core.model.report import Note, Topic
from relief_tours.core.model.result import Ending
from relief_tours.core.model.settings import Settings
from relief_tours.core.planning import limits
from relief_tours.core.planning.pipeline import Cache, plan_deliveries
from relief_tours.core.util.errors import Cancelled, InputError
from relief_tours.core.util.progress import Progress
from support.areas import town
from support.sketches import at, roads, said, sketch

MAIN = [(0, 0), (30_000, 0)]


def plan(area, **settings):
    return plan_deliveries(area, Settings(**{"iterations": 2, **settings}))


def one_village(**more):
    """1,500 people, 1 km off the road at 30 km from the depot."""
    return sketch(roads(MAIN, hazard=0.2), [(30_000, 1000)], people=1500, **more)


def test_one_village_by_hand():
    (only,) = plan(one_village()).plans
    # 22,500 litres are two full loads and a part load: three round trips of an hour.
    assert only.objectives == pytest.approx((0.2, 0.5 * 1500 * 0.25, 3), rel=1e-4)
    assert (only.mean_walk_min, only.people_within_limit) == pytest.approx((15, 1500), rel=1e-4)
    assert sorted((trip.repeats, trip.legs[0].litres) for trip in only.trips) == [
        (1, 2500),
        (2, 10_000),
    ]
    (tank,) = only.tanks
    assert (only.trucks, tank.taps(Settings())) == (1, 6)


def test_the_share_in_need_scales_the_water():
    result = plan(one_village(), need_pct=20)
    assert result.plans[0].litres == pytest.approx(4500)
    assert "in need: 300, which is 20% of 1\u00a0500." in said(result)


@pytest.mark.parametrize(
    ("settings", "shortfall"),
    [
        ({"trucks": 2, "shift_hours": 2}, "Needs 3 trucks, you have 2."),
        ({"walk_limit_min": 10}, "Only 0% of people are within the walking limit"),
        ({"shift_hours": 1}, "needs a shift of 1 h 3"),
        ({"refill": False}, "largest tank needs 22\u00a0500 litres"),
        ({"max_risk": 0.1}, "Its risk is 0.2, you allow 0.1."),
        ({"max_drive_h": 2}, "you allow 2 h."),
    ],
)
def test_a_plan_that_cannot_fit_says_what_it_needs(settings, shortfall):
    result = plan(one_village(), **settings)
    assert shortfall in " ".join(result.plans[0].shortfalls)
    assert any(note.warning and shortfall in note.text for note in result.notes)
    assert result.plans[0].litres == pytest.approx(22_500)


def test_sites_beyond_a_shift_are_named():
    area = sketch(roads(MAIN), [(3000, 0), (30_000, 0)])
    assert "one shift of 1 h: B." in said(plan(area, shift_hours=1))


def test_everyone_is_served_or_listed():
    area = sketch(roads(MAIN), [(9000, 0), (9000, 8000), (0, 0)], people=[10.5, 20.25, 4])
    area.villages.lonlat[2] = 0
    result = plan(area)
    assert [(lost.name, lost.reason[:12]) for lost in result.not_served] == [
        ("B", "8 km from th"),
        ("C", "Lies at 0, 0"),
    ]
    assert result.people_served + sum(lost.people for lost in result.not_served) == 34.75
    assert list(result.plans[0].village_stop) == [1, -1, -1]
    assert "B, C (people: 24)" in said(result)


def test_a_village_on_the_depot_has_a_leg_of_no_length():
    area = sketch(roads(MAIN, hazard=0.4), [(0, 0), (0, 0)])
    result = plan(area, depot_serves=False)
    assert result.plans[0].objectives == (0, 0, 0)
    leg = result.plans[0].trips[0].legs[0]
    np.testing.assert_allclose(result.leg_line(leg.path, leg.stop), at((0, 0), (0, 0)))


def test_without_hazard_no_measure_makes_up_a_risk():
    area = town()
    area.roads.has_hazard, area.roads.hazard[:] = False, 0
    result = plan(area, risk_measure=3)
    assert {each.risk for each in result.plans} == {0}
    assert "unknown, not zero" in said(result)


@pytest.mark.parametrize("measure", range(5))
@pytest.mark.parametrize("levels", [8, 5000])
def test_every_figure_follows_from_the_lines_driven(measure, levels):
    area = town(2, size=11, sites=16, villages=30, hazard_levels=levels)
    result = plan(area, risk_measure=measure, walk_limit_min=25, max_plans=12)
    for each in result.plans:
        delivered, minutes, hazards = Counter(), 0, []
        for trip in each.trips:
            here = result.stops[0]
            for leg in trip.legs:
                line = result.leg_line(leg.path, leg.stop)
                assert (tuple(line[0]), tuple(line[-1])) == (
                    here.lonlat,
                    result.stops[leg.stop].lonlat,
                )
                here = result.stops[leg.stop]
                delivered[leg.stop] += trip.repeats * leg.litres
                minutes += trip.repeats * result.graph.minutes[result.paths[leg.path].links].sum()
                hazards += list(result.graph.hazard[result.paths[leg.path].links])
        assert (each.drive_h, each.worst_hazard) == pytest.approx((minutes / 60, max(hazards)))
        assert measure > 1 or each.risk == each.worst_hazard
        for tank in each.tanks:
            users = area.villages.people[each.village_stop == tank.stop].sum()
            assert delivered[tank.stop] == pytest.approx(15 * users) == tank.litres


def test_tanks_in_use_are_scored_apart_from_the_front():
    in_use = Sites(at((20_000, 0)), names="Old", ids=-2)
    result = plan(one_village(tanks_in_use=in_use))
    # 11 km on foot is 2.75 h, which is past the limit; three round trips of 40 minutes.
    assert result.plan(0).objectives == pytest.approx((0.2, 750 * 2.75 + 750, 2), rel=1e-4)
    assert [result.stops[each.tanks[0].stop].site for each in result.plans] == [0]


def test_a_required_site_that_cannot_be_reached_is_a_warning():
    area = sketch(roads(MAIN), [(9000, 0), (9000, 8000)], required_sites=frozenset({1, 99}))
    warnings = warnings_of(plan(area))
    assert "Required, but in no plan, as no truck can reach them and return: B." in warnings
    assert "no longer among the sites: #99" in warnings


def test_contrary_choices_are_refused():
    with pytest.raises(InputError, match="Both required and ruled out: A"):
        plan(one_village(required_sites=frozenset({0}), excluded_sites=frozenset({0})))
    with pytest.raises(InputError, match="Allow at least one"):
        plan(one_village(excluded_sites=frozenset({0})))


def stages_of(area, cache, **settings):
    stages = set()
    progress = Progress(lambda stage, done: stages.add(stage))
    result = plan_deliveries(area, Settings(iterations=1, **settings), progress, cache)
    return "Joining roads" in stages, [each.objectives for each in result.plans]


@pytest.mark.parametrize(
    "change",
    [
        {"trucks": 1},
        {"litres_per_person": 7},
        {"risk_measure": 4},
        {"walk_kmh": 2},
        {"need_pct": 9},
    ],
)
def test_the_network_is_reused_and_gives_the_same_plans(change):
    cache = Cache()
    stages_of(town(), cache, risk_measure=4, alpha=0.2)
    assert stages_of(town(), cache, **change) == (False, stages_of(town(), Cache(), **change)[1])


@pytest.mark.parametrize("column", ["hazard", "speed_kmh", "direction", "closed", "names"])
def test_any_change_to_a_road_is_noticed(column):
    cache, area = Cache(), town()
    stages_of(area, cache)
    getattr(area.roads, column)[20] = "x" if column == "names" else 1
    assert stages_of(area, cache)[0]


def test_thinning_keeps_a_required_village_and_counts_everyone():
    area, cache = replace(town(villages=30), candidates=None), Cache()
    settings = Settings(max_candidates=4, iterations=1)
    first = plan_deliveries(area, settings, cache=cache)
    assert len(first.stops) == 5
    assert first.people_served == area.villages.people.sum()
    other = min(set(area.villages.ids) - {stop.site for stop in first.stops})
    second = plan_deliveries(
        replace(area, required_sites=frozenset({other})), settings, cache=cache
    )
    assert [stop.site for stop in second.stops if stop.required] == [other]
    assert len(plan_deliveries(area, settings, cache=cache).stops) == 5


def test_every_stage_can_be_cancelled():
    stages = {}
    settings = Settings(risk_measure=4, iterations=1)
    plan_deliveries(town(), settings, Progress(stages.setdefault))
    assert len(stages) == 6
    assert list(stages.values()) == sorted(stages.values())
    for stage in stages:
        seen = {}
        with pytest.raises(Cancelled):
            plan_deliveries(
                town(), settings, Progress(seen.setdefault, lambda s=stage, n=seen: s in n)
            )
        assert list(seen)[-1] == stage


def test_too_much_is_refused_before_any_work():
    crowd = Villages(np.zeros((limits.MAX_VILLAGES + 1, 2)), 1)
    with pytest.raises(InputError, match="sum it into a coarser grid"):
        plan(replace(town(), villages=crowd))
    needed = limits.memory_needed(8_000_000, 1_000_000, 100_000, 1000, 100)
    limits.check_memory(needed, 32e9)
    with pytest.raises(InputError, match=r"the computer has 4\.0 GB"):
        limits.check_memory(needed, 4e9)


def warnings_of(result):
    return " ".join(note.text for note in result.notes if note.warning)


@pytest.mark.parametrize(("seed", "stopped"), [(1, False), (6, True)])
def test_tanks_in_use_get_their_least_driving_however_the_search_is_cut_short(seed, stopped):
    area = town(seed, sites=6)
    area = replace(area, tanks_in_use=Sites(area.candidates.lonlat, ids=-2 - np.arange(6)))
    area = replace(area, candidates=Sites(area.candidates.lonlat[:1]))
    least_h = plan(area, max_plans=0).plan_in_use.drive_h
    settings = Settings(iterations=1, max_plans=1)
    result = plan_deliveries(area, settings, Progress(wants_stop=lambda: stopped))
    assert result.plan_in_use.drive_h == pytest.approx(least_h)


def test_a_depot_or_required_tank_far_from_its_point_is_a_warning():
    network = roads(MAIN, [(-50, 900), (50, 900)])
    area = sketch(network, [(9000, 400), (20_000, 400)], depot=(0, 900))
    result = plan(replace(area, required_sites=frozenset({1})))
    assert "Trucks start 900 m from the source" in warnings_of(result)
    assert "usable road more than 250 m away: B." in warnings_of(result)
    assert "would stand more than 250 m away, on a usable road: A." in said(result)


def test_nothing_is_proved_among_thinned_sites():
    area = replace(town(villages=5), candidates=None)
    assert plan(area).ending is Ending.PROVED
    assert plan(area, max_candidates=4).ending is not Ending.PROVED


@pytest.mark.parametrize("measure", [0, 4])
def test_no_path_loops_over_roads_that_take_no_time(measure):
    for seed in range(4):
        area = town(seed, size=5, sites=4)
        area.roads.minutes[:] = np.arange(len(area.roads)) % 4 == 0
        result = plan(area, risk_measure=measure, alpha=1, max_plans=0)
        for path in result.paths:
            nodes = result.graph.nodes_along(path.steps) if len(path.steps) else []
            assert len(set(nodes)) == len(nodes)


def test_the_report_says_how_many_people_rely_on_the_depot():
    area = sketch(roads(MAIN), [(100, 0), (20_000, 0)], sites=[(20_000, 0)], people=[70, 100])
    assert "get none by truck: 70." in warnings_of(plan(area))
    assert "get none by truck" not in said(plan(area, depot_serves=False))


def test_a_depot_in_a_one_way_pocket_is_the_first_warning_and_draws_no_sites_in():
    lines = [(0, 0), (3000, 0)], [(3000, 0), (3100, 0)], [(3100, 0), (20_000, 0)]
    earlier = [Note(Topic.ROADS, "Another.", warning=True)]
    area = sketch(roads(*lines, direction=[0, 1, 0]), [(2000, 0), (6000, 0)], notes=earlier)
    result = plan(area)
    assert warnings_of(result).startswith("The source is on a small part of the network: 3 km")
    assert [site.name for site in result.sites_left_out] == ["B"]


def test_many_sites_moved_far_are_a_warning():
    area = sketch(roads(MAIN, [(9000, 900), (9100, 900)]), [(9050, 900), (20_000, 0)])
    assert "cannot use their nearest road: 1 of 2." in warnings_of(plan(area))
