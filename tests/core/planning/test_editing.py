"""An edited plan is held against a whole new run in which its sites are required."""

import re
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from relief_tours.core.model.area import Sites
from relief_tours.core.model.fleet import VehicleType
from relief_tours.core.model.settings import Settings
from relief_tours.core.model.sources import WaterSource
from relief_tours.core.network import stored
from relief_tours.core.planning.editing.editor import Edit, PlanEditor
from relief_tours.core.planning.editing.truck_numbers import with_lasting_truck_numbers
from relief_tours.core.planning.pipeline import plan_deliveries
from relief_tours.core.reporting.changes import Action, tank_changes
from relief_tours.core.reporting.figures import plan_title
from relief_tours.core.reporting.headline import first_line
from relief_tours.core.reporting.highlights import highlights, suggested
from relief_tours.core.util.errors import Cancelled, InputError
from relief_tours.core.util.geodesy import metres_between
from relief_tours.core.util.progress import Progress
from support.areas import BLOCK_DEGREES, ORIGIN, town
from support.strip import at, strip

QUICK = {"iterations": 1, "min_coverage_pct": 0, "depot_serves": False, "walk_limit_min": 20}


def editing(area, **settings):
    """An editor of the plan with the most tanks, and that plan's first revision."""
    result = plan_deliveries(area, Settings(**{**QUICK, **settings}))
    editor = PlanEditor(result, max(result.plans, key=lambda plan: len(plan.tanks)))
    return editor, editor.original


@cache
def strip_editing():
    return editing(strip(), risk_measure=5, supply_beyond_limit=False, walk_limit_min=35)


def test_a_new_tank_has_the_figures_worked_out_by_hand():
    editor, start = strip_editing()
    added = editor.apply(start, Edit(None, at(7.2, -0.05)))
    tank = added.plan.tanks[-1]
    assert (tank.number, tank.people, tank.litres) == (3, 100, 1500)
    assert tank.reliability == pytest.approx(0.6)
    # 200 m back along the road, then 2 km of footpath, at 4 km/h.
    assert added.plan.village_walk_min[2] == pytest.approx(33, abs=0.01)
    # It gets a trip of its own, so that the others' water stays off the risky track.
    assert 60 * added.plan.drive_h == pytest.approx(2 * 5 + 2 * (6 + 1.2 * 3), abs=0.01)
    assert added.plan.people_expected == pytest.approx(500 * 0.9 + 100 * 0.6)
    assert added.text.startswith(
        "Tank 3 is added (Track), and supplies 100 people.\n100 more people have water"
    )


def test_a_tank_short_of_a_risky_stretch_meets_only_the_hazard_that_it_drives():
    editor, start = strip_editing()
    moved = editor.apply(start, Edit(2, at(5.5)))
    assert moved.plan.worst_hazard == 0.1
    assert moved.text.startswith("Tank 2 is moved 500 m (")


@pytest.mark.parametrize(
    ("edit", "why"),
    [
        (Edit(None, at(1, 0.8)), "800 m from the nearest road"),
        (Edit(None, at(7.9, 1)), "from the nearest road for trucks"),
        (Edit(None, at(2, -2)), "does not lead to a source"),
        (Edit(2, at(4, 3)), "a closure cuts it off"),
        (Edit(None, at(3)), "shorter walk to other water"),
        (Edit(None, at(9)), "no people are within a walk of 35 min"),
        (Edit(None, at(2, 0.01)), "Tank 1 stands there already"),
        (Edit(1, at(2, 0.01)), "Tank 1 stays"),
        (Edit(None, (30, 95)), "off the Earth"),
        (Edit(9), "no tank 9"),
    ],
)
def test_an_edit_that_cannot_be_made_says_why(edit, why):
    editor, start = strip_editing()
    with pytest.raises(InputError, match=why):
        editor.apply(start, edit)


@pytest.mark.parametrize(
    ("settings", "why"),
    [({"max_hazard": 0.3}, "Most hazard on a road"), ({"shift_hours": 0.85}, "in one shift")],
)
def test_the_settings_bound_where_a_tank_can_go(settings, why):
    editor, start = editing(strip(), **settings)
    with pytest.raises(InputError, match=why):
        editor.apply(start, Edit(None, at(7)))


def test_the_last_tank_and_a_required_one_stay():
    editor, start = strip_editing()
    with pytest.raises(InputError, match="A plan needs a tank"):
        editor.apply(editor.apply(start, Edit(1)), Edit(2))
    editor, start = editing(strip(required_sites=[1]))
    for edit in (Edit(1), Edit(1, at(1))):
        with pytest.raises(InputError, match="Tank 1 must stay"):
            editor.apply(start, edit)


def test_numbers_last_and_none_is_given_twice():
    editor, start = strip_editing()
    removed = editor.apply(start, Edit(2))
    assert removed.text.startswith(
        "Tank 2 (Market), which supplied 200 people, is removed.\n200 fewer"
    )
    editor = PlanEditor(removed.result, removed.plan)
    back = editor.apply(editor.original, Edit(None, at(5)))
    assert [(t.number, back.result.stops[t.stop].name) for t in back.plan.tanks] == [
        (1, "School"),
        (3, "Market"),
    ]
    assert (back.plan.edited_from, back.plan.number) == (
        removed.plan.number,
        len(back.result.plans),
    )


def test_a_tank_that_loses_all_its_people_goes_and_the_text_says_so():
    editor, start = strip_editing()
    added = editor.apply(editor.apply(start, Edit(1, at(1.5))), Edit(None, at(2.1)))
    assert [tank.number for tank in added.plan.tanks] == [2, 3]
    assert "would now supply nobody, and are removed: 1." in added.text


def test_a_town_that_cannot_be_split_keeps_its_water_when_its_tank_moves():
    editor, start = editing(strip(people=(900, 200, 100)), max_people=400)
    moved = editor.apply(start, Edit(1, at(2.2)))
    result, plan = moved.result, moved.plan
    for _ in range(3):  # today, and on the days after
        assert result.stops[plan.tanks[0].stop].name != "School"
        assert plan.tanks[0].people == 900
        area = strip(people=(900, 200, 100), previous=result.as_previous(plan))
        result = plan_deliveries(area, replace(result.settings, max_changes=0))
        plan = suggested(result)


def test_a_far_tank_gets_water_although_the_trucks_could_supply_more_people_nearer():
    short = {"trucks": 1, "truck_litres": 1000, "least_litres": 15, "shift_hours": 4}
    editor, start = editing(strip(people=(3000, 2000, 100)), risk_measure=5, **short)
    added = editor.apply(start, Edit(None, at(7)))
    assert all(tank.litres >= 500 for tank in added.plan.tanks)
    assert not added.plan.shortfalls


def test_an_edited_plan_is_never_suggested_although_it_is_better():
    editor, start = strip_editing()
    added = editor.apply(start, Edit(None, at(7)))
    assert added.plan.people_expected > 1.1 * suggested(start.result).people_expected
    assert highlights(added.result) == highlights(start.result)
    assert plan_title(added.plan) == f"Plan {len(start.result.plans) + 1} (edited)"


def test_an_edited_plan_carries_into_tomorrow_and_can_be_edited_there():
    editor, start = strip_editing()
    today = editor.apply(start, Edit(None, at(7.2)))
    area = strip(previous=today.result.as_previous(today.plan))
    result = plan_deliveries(area, replace(start.result.settings, max_changes=0))
    plan = suggested(result)
    assert [(t.number, t.people) for t in plan.tanks] == [(1, 300), (2, 200), (3, 100)]

    editor = PlanEditor(result, plan)
    moved = editor.apply(editor.original, Edit(3, at(7)))
    changes = [(c.action, c.number) for c in tank_changes(moved.result, moved.plan)]
    assert changes[:2] == [(Action.INSTALL, 3), (Action.REMOVE, 3)]
    back = editor.apply(moved, Edit(3, at(7.2)))
    assert {c.action for c in tank_changes(back.result, back.plan)} == {Action.KEEP}


def test_a_network_too_large_to_keep_says_that_it_cannot_be_edited(monkeypatch):
    monkeypatch.setattr(stored, "MOST_STORED_EDGES", 3)
    with pytest.raises(InputError, match="cannot be edited"):
        editing(strip())


def test_an_edit_can_be_cancelled():
    editor, start = strip_editing()
    with pytest.raises(Cancelled):
        editor.apply(start, Edit(1), Progress(is_cancelled=lambda: True))


def check_paths(result, plan):
    """Each trip is an unbroken drive past its stops, whose figures are those of its links."""
    graph = result.graph
    allowed = set(graph.arcs()[2].tolist())
    for trip in plan.trips:
        node = graph.stop_nodes[trip.source]
        for leg in trip.legs:
            path = result.paths[leg.path]
            for step in path.steps.tolist():
                ends = graph.tail[max(step, ~step)], graph.head[max(step, ~step)]
                start, end = ends if step >= 0 else ends[::-1]
                assert step in allowed
                assert start == node
                node = end
            assert node == graph.stop_nodes[leg.stop]
            again = graph.path(path.steps)
            assert (again.minutes, again.hazard) == pytest.approx((path.minutes, path.hazard))


@pytest.mark.parametrize("seed", range(12))
def test_random_edits_give_the_figures_of_a_new_run_with_those_sites_required(seed):
    rng, area = np.random.default_rng(seed), town(seed, sites=3)
    settings = {"risk_measure": seed % 6, "truck_litres": 30_000}
    if seed >= 6:
        sources = [WaterSource(area.depot), WaterSource(area.villages.lonlat[-1], 9_000)]
        area = replace(area, depot=sources, fleet=[VehicleType(30_000, 2), VehicleType(8000, 1)])
        settings.update(depot_serves=True, supply_beyond_limit=False, max_people=900)
    editor, revision = editing(area, **settings)
    first, made = revision.result, 0
    while made < 3:
        number = rng.choice([tank.number for tank in revision.plan.tanks]) if made else None
        place = tuple(ORIGIN + 5 * BLOCK_DEGREES * rng.random(2)) if made < 2 else None
        try:
            revision, made = editor.apply(revision, Edit(number, place, 400)), made + 1
        except InputError:
            made += made == 2
    result, plan = revision.result, revision.plan
    for each in result.plans:
        check_paths(result, each)
    assert result.plans[:-1] == first.plans
    assert result.km(first.plans[0].trips) == pytest.approx(first.km(first.plans[0].trips))

    tanks = {tank.stop for tank in plan.tanks}
    kept = [s for i, s in enumerate(result.stops) if i in tanks or not (s.is_source or s.by_hand)]
    required = {result.stops[stop].site for stop in tanks}
    area = replace(
        area,
        candidates=Sites(
            [stop.lonlat for stop in kept],
            ids=[stop.site for stop in kept],
            max_people=[min(stop.max_people, 1e9) for stop in kept],
        ),
        required_sites=required,
        excluded_sites={stop.site for stop in kept} - required,
    )
    fresh = plan_deliveries(area, replace(result.settings, iterations=3, max_plans=0))
    sites = [[stop.lonlat for stop in each] for each in (kept, fresh.stops[len(fresh.sources) :])]
    assert metres_between(*map(np.array, sites)).max() < 0.01
    rival = min(fresh.plans, key=lambda other: (other.risk > plan.risk + 1e-9, other.drive_h))
    assert plan.access == pytest.approx(rival.access)
    assert plan.village_walk_min == pytest.approx(rival.village_walk_min, abs=1e-4)
    assert {result.stops[t.stop].site: t.litres for t in plan.tanks} == pytest.approx(
        {fresh.stops[t.stop].site: t.litres for t in rival.tanks}
    )
    assert plan.shortfalls == rival.shortfalls == ()
    assert plan.drive_h <= 1.02 * rival.drive_h or plan.risk < rival.risk - 1e-9
    if seed % 6 == 5:
        assert plan.risk == pytest.approx(1 - result.need_met(plan))
    elif seed % 6 < 4:
        assert min(abs(other.risk - plan.risk) for other in fresh.plans) < 1e-9


def test_a_small_move_leaves_a_stretched_fleet_its_ration_trips_and_trucks():
    area = town(3, size=8, sites=14, villages=30)
    short = {"trucks": 3, "truck_litres": 5000, "shift_hours": 5, "least_litres": 3}
    editor, start = editing(area, risk_measure=5, iterations=4, **short)
    before, tank = start.plan, start.plan.tanks[0]
    assert before.litres_per_person < 15
    lon, lat = start.result.stops[tank.stop].lonlat
    link = np.flatnonzero(start.result.graph.tail == start.result.graph.stop_nodes[tank.stop])[0]
    bend = start.result.graph.lines[link][1]
    moved = editor.apply(start, Edit(tank.number, tuple(0.5 * (bend + np.array([lon, lat])))))
    assert moved.plan.litres_per_person >= before.litres_per_person - 0.1
    assert moved.plan.people_supplied == pytest.approx(before.people_supplied)
    assert (moved.plan.fleet, moved.plan.shortfalls) == (before.fleet, ())
    kept, count = map(int, re.search(r"keep their stops: (\d+) of (\d+)", moved.text).groups())
    assert kept >= count / 2


def test_trucks_take_the_numbers_of_those_that_went_to_the_same_tanks():
    _, start = editing(strip(), refill=False, truck_litres=5000)
    plan = start.plan
    assert plan.trucks == 2
    swapped = replace(plan, trips=tuple(replace(t, truck=3 - t.truck) for t in plan.trips))
    assert with_lasting_truck_numbers(swapped, plan).trips == plan.trips


def test_the_first_line_claims_no_bound_that_an_edit_has_passed():
    settings = {"supply_beyond_limit": False, "walk_limit_min": 35, "least_litres": 1}
    editor, start = editing(strip(), trucks=1, truck_litres=300, **settings)
    assert "The 500 whom tanks can serve" in first_line(start.result, start.plan)
    added = editor.apply(start, Edit(None, at(7)))
    assert "600 of 600" in first_line(added.result, added.plan)
    assert "500" not in first_line(added.result, added.plan)


def test_a_new_tank_has_room_for_a_town_only_as_its_nearest_site():
    editor, start = editing(strip(people=(300, 900, 900)), max_people=400)
    assert editor.apply(start, Edit(None, at(7))).plan.tanks[-1].people == 900
    beside = editor.apply(editor.apply(start, Edit(2)), Edit(None, at(4.6)))
    assert beside.plan.tanks[-1].people == 400
