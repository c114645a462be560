from dataclasses import replace

import pytest

from relief_tours.core.reporting.schedule import MAX_TRIPS, clock, parse_clock, schedule
from relief_tours.core.util.errors import InputError
from support.areas import town_result
from support.saved_results import fork


def repeated(plan, repeats):
    return replace(plan, trips=tuple(replace(trip, repeats=repeats) for trip in plan.trips))


def test_times_of_a_shared_tour_by_hand():
    # 20 min to load and 15 to unload; the legs take 0, 6, 3 and 6 min.
    result = fork()
    (shift,) = schedule(result, result.plan(2), 7 * 60)
    assert [(c.tank, c.litres, clock(c.arrive_min), clock(c.leave_min)) for c in shift.calls] == [
        (3, 100, "07:20", "07:35"),
        (1, 300, "07:41", "07:56"),
        (2, 200, "07:59", "08:14"),
        (0, 0, "08:20", "08:20"),
    ]
    assert (shift.litres, shift.drive_min, shift.end_min - shift.start_min) == (600, 15, 80)


def test_repeats_are_written_out_and_run_past_midnight():
    result = fork()
    (shift,) = schedule(result, repeated(result.plan(2), 3), parse_clock("22:00"))
    assert [(trip.number, clock(trip.load_min)) for trip in shift.trips] == [
        (1, "22:00"),
        (2, "23:20"),
        (3, "00:40 day 2"),
    ]


@pytest.mark.parametrize("litres", [700, 2500, 10_000])
def test_the_schedule_adds_up_to_the_plan_and_fits_the_shift(litres):
    result = town_result(truck_litres=litres, shift_hours=4)
    for plan in result.plans:
        shifts = schedule(result, plan)
        calls = [call for shift in shifts for call in shift.deliveries]
        assert len(shifts) == plan.trucks
        assert sum(shift.drive_min for shift in shifts) == pytest.approx(60 * plan.drive_h)
        assert all(shift.end_min - shift.start_min <= 240 + 1e-6 for shift in shifts)
        for number, tank in enumerate(plan.tanks, 1):
            assert sum(c.litres for c in calls if c.tank == number) == pytest.approx(tank.litres)


def test_a_mistyped_load_is_refused_before_it_fills_the_memory():
    result = fork()
    with pytest.raises(InputError, match="Truck load"):
        schedule(result, repeated(result.plan(2), MAX_TRIPS + 1))


@pytest.mark.parametrize(
    ("minutes", "text"), [(59.6, "01:00"), (1439.6, "00:00 day 2"), (3000, "02:00 day 3")]
)
def test_the_clock_rounds_before_it_splits(minutes, text):
    assert clock(minutes) == text


@pytest.mark.parametrize("text", ["06:30", "6:30", " 6.30 ", "6h30", "6H30"])
def test_start_times_as_people_write_them(text):
    assert parse_clock(text) == 390


@pytest.mark.parametrize("text", ["", "24:00", "7:60", "7 pm", "7.5", "-1"])
def test_other_start_times_are_refused(text):
    with pytest.raises(InputError, match="24-hour"):
        parse_clock(text)
