import pytest

from relief_tours.core.model.settings import Settings
from relief_tours.core.network.faults import FaultKind, find_faults
from relief_tours.core.util.progress import Progress
from support.areas import town
from support.sketches import metres_of, roads

BROKEN = [
    [(0, 0), (2000, 0), (20_000, 0)],
    [(5000, 12), (5000, 3012)],  # stops 12 m short
    [(9000, -500), (9000, 1500)],  # crosses with no junction
    [(2000, 0), (2000, 700)],  # one-way into a dead end
    [(12_000, 5000), (12_100, 5000)],  # far from all
]


def faults_of(network, **settings):
    return find_faults(network, Settings(**settings), Progress())


def test_each_fault_is_found_worst_first_with_its_cause_before_it():
    faults = faults_of(roads(*BROKEN, direction=[0, 0, 0, 1, 0]))
    assert [(fault.kind, round(fault.cut_off_m)) for fault in faults] == [
        (FaultKind.NEAR_MISS, 3000),
        (FaultKind.ISLAND, 3000),
        (FaultKind.CROSSING, 2000),
        (FaultKind.ISLAND, 2000),
        (FaultKind.ONE_WAY_TRAP, 700),
        (FaultKind.ISLAND, 100),
    ]
    assert "12.0 m short of another. If they meet" in faults[0].description
    assert metres_of(faults[2].lonlat) == pytest.approx((9000, 0), abs=0.1)


def test_what_a_run_would_mend_is_no_fault():
    faults = faults_of(roads(*BROKEN), join_tolerance_m=15, join_crossings=True)
    assert [round(fault.cut_off_m) for fault in faults] == [100]


def test_a_bridge_is_no_missing_junction():
    faults = faults_of(roads(BROKEN[0], BROKEN[2], bridge=[False, True]))
    assert [fault.kind for fault in faults] == [FaultKind.ISLAND]


def test_two_ends_that_face_each_other_are_one_gap():
    faults = faults_of(roads([(0, 0), (900, 0)], [(910, 0), (1200, 0)]))
    assert [fault.kind for fault in faults] == [FaultKind.NEAR_MISS, FaultKind.ISLAND]


def test_a_sound_network_has_none():
    assert faults_of(town().roads) == []


def test_one_flyovers_many_crossings_do_not_bury_the_next_fault():
    spine = [(x, 0) for x in range(0, 9001, 1000)]
    streets = [[(x, 0), (x, 900)] for x in range(1000, 6000, 1000)]
    faults = faults_of(roads(spine, *streets, [(500, 450), (5500, 450)], BROKEN[-1]))
    assert [round(fault.cut_off_m) for fault in faults] == [5000] * 3 + [100] + [5000] * 3
