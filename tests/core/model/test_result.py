from dataclasses import replace

from relief_tours.core.model.previous import StandingTank
from support.networks import place
from support.saved_results import two_sources


def test_a_plan_put_in_use_keeps_its_numbers_and_places():
    result = two_sources()
    previous = result.as_previous(result.plan(1))
    assert previous.tanks == (
        StandingTank(4, place(1), "School", 21),
        StandingTank(12, place(2), "Clinic", 22),
    )
    assert previous.next_number == 13


def test_the_number_of_a_removed_tank_is_never_free_again():
    result = two_sources()
    only_tank_4 = replace(result.plan(1), tanks=result.plan(1).tanks[:1])
    for _ in range(3):
        result = replace(result, previous=result.as_previous(only_tank_4))
        assert result.previous.next_number == 12
