import math
from statistics import NormalDist

import numpy as np
import pytest

from relief_tours.core.hazard import shaking
from relief_tours.core.hazard.aftershocks import (
    SEQUENCES,
    AftershockSequence,
    chance_of_any,
    expected_number,
    from_aftershocks,
    hazard_at,
    mean_number,
    productivity_sigma,
)
from relief_tours.core.hazard.assumptions import Assumptions, DepthUnit, Quantity, Tectonics
from relief_tours.core.hazard.estimate import estimate_with_gaps
from relief_tours.core.hazard.quantities import check_values, hazard_of
from relief_tours.core.hazard.segments import Segments
from relief_tours.core.util.errors import InputError
from relief_tours.core.util.lines import Lines


def aftershocks(lines, epicentre, bridge=False, **assumed):
    segments = Segments.of(Lines.of(lines), np.arange(len(lines)), len(lines)).short_way().cut(0.05)
    bridges = np.broadcast_to(bridge, len(lines))
    return from_aftershocks(segments, bridges, epicentre, Assumptions(**assumed))


@pytest.mark.parametrize(
    ("setting", "number"), [(Tectonics.SUBDUCTION, 0.7952), (Tectonics.CALIFORNIA, 2.6446)]
)
def test_expected_aftershocks_meet_their_check_values(setting, number):
    assert expected_number(SEQUENCES[setting], 7, 5, 1, 8) == pytest.approx(number, abs=5e-5)


def test_the_mean_over_sequences_meets_its_check_values():
    sequence = SEQUENCES[Tectonics.SUBDUCTION]
    sigma, median = productivity_sigma(sequence, 7), expected_number(sequence, 7, 5, 1, 8)
    assert sigma == pytest.approx(0.5221, abs=5e-5)
    assert mean_number(median, sigma) == pytest.approx(1.638, abs=5e-4)
    assert chance_of_any(median, sigma) == pytest.approx(0.5574, abs=5e-5)
    assert "1.6 (Reasenberg" in aftershocks([[(0, 0), (0, 0.1)]], (0, 0)).notes[1].text


def test_the_spread_of_sequences_stops_growing_below_magnitude_6_and_california_has_none():
    stable = SEQUENCES[Tectonics.STABLE_CONTINENT]
    assert productivity_sigma(stable, 5) == pytest.approx(math.hypot(0.49, 0.87))
    sigma = productivity_sigma(SEQUENCES[Tectonics.CALIFORNIA], 7)
    assert chance_of_any(2.0, sigma) == pytest.approx(1 - math.exp(-2))


def test_decay_is_a_logarithm_at_p_1():
    assert expected_number(AftershockSequence(-2, 1, 1, 1), 7, 5, 0, 9) == pytest.approx(
        math.log(10)
    )


@pytest.mark.parametrize(
    ("magnitude", "km", "mmi"),
    [
        (5, 10, 5.9736099),
        (6, 20, 6.4046804),
        (6, 100, 4.2486195),
        (7, 50, 6.5368604),
        (7, 300, 4.2223319),
    ],
)
def test_intensity_meets_its_check_values(magnitude, km, mmi):
    assert shaking.intensity(magnitude, km) == pytest.approx(mmi, abs=1e-6)


def test_scatter_and_conversions():
    assert shaking.intensity_sigma(22.9) == pytest.approx(0.82 + 0.185)
    assert shaking.sa_g_of_intensity(7) == pytest.approx(0.226, abs=5e-4)
    assert shaking.intensity_of_pga(0.215) == pytest.approx(7, abs=5e-3)
    assert shaking.sa_g_of_intensity(4.01) == pytest.approx(10 / 980.665)
    assert shaking.intensity_of_pga(10 / 980.665) == pytest.approx(3.33)


def test_closure_is_lognormal_about_each_median():
    sa_g = np.array([0.45, 1.5, 0.45 * math.exp(0.6), 0, np.nan])
    chance = shaking.closure_chance(sa_g, np.array([1, 0, 1, 1, 1], bool), Assumptions())
    assert chance == pytest.approx([0.5, 0.5, 0.841345, 0, np.nan], nan_ok=True, abs=1e-6)


@pytest.mark.parametrize("km", [0, 30, 90])
def test_hazard_equals_a_simulation_of_single_aftershocks(km):
    rng = np.random.default_rng(1)
    count, distance = 400_000, math.hypot(km, 15)
    magnitude = np.minimum(5 + rng.exponential(1 / math.log(10), count), 7)
    mmi = rng.normal(shaking.intensity(magnitude, distance), shaking.intensity_sigma(distance))
    strength_g = 0.45 * np.exp(rng.normal(0, 0.6, count))
    share = (shaking.sa_g_of_intensity(mmi) > strength_g).mean()
    margin = 4 * math.sqrt(share / count)
    hazard = hazard_at(np.array([km]), True, Assumptions(magnitude=7))[0]
    numbers = 0.7952 * 10 ** rng.normal(0, 0.5221, count)
    assert hazard == pytest.approx(np.mean(1 - np.exp(-numbers * share)), abs=2 * margin)


def test_one_magnitude_far_above_the_knee_has_a_closed_form():
    assumed = Assumptions(smallest_magnitude=7, depth_km=10)
    ln_per_mmi = math.log(10) / 2.9
    mean = (shaking.intensity(7, 10) - 0.2) * ln_per_mmi - math.log(980.665 * 0.45)
    spread = math.hypot(0.6, shaking.intensity_sigma(10) * ln_per_mmi)
    median, variance = 0.007952 * NormalDist().cdf(mean / spread), (0.5221 * math.log(10)) ** 2
    # 1 - exp(-n) as a series, in the moments of a lognormal n.
    expected = -sum(
        (-median) ** k * math.exp(k**2 * variance / 2) / math.factorial(k) for k in (1, 2, 3)
    )
    assert hazard_at(np.zeros(1), True, assumed)[0] == pytest.approx(expected, rel=1e-3)


def test_the_worst_place_is_between_the_vertices_and_bridges_are_weaker():
    passing, at_epicentre = [(-1, 0), (1.03, 0)], [(0, 0), (0, 0.001)]
    far = [(1, 0), (1.001, 0)]
    lines = [passing, at_epicentre, far, far]
    hazard = aftershocks(lines, (0, 0), bridge=[False, False, False, True]).hazard
    assert hazard[0] == pytest.approx(hazard[1])
    assert hazard[2] == pytest.approx(hazard_at(np.array([111.319]), False, Assumptions())[0], 1e-3)
    assert hazard[3] > 10 * hazard[2]


def test_aftershocks_across_the_180th_meridian():
    there = aftershocks([[(179.8, -17), (-179.7, -17)]], (-179.9, -17.2)).hazard
    here = aftershocks([[(-0.2, -17), (0.3, -17)]], (0.1, -17.2)).hazard
    assert there == pytest.approx(here)


@pytest.mark.parametrize("epicentre", [(0.38, -79.9), (79.9, 0.38)])
def test_a_mistyped_epicentre_is_refused_with_the_likely_one(epicentre):
    with pytest.raises(InputError, match=r"Latitude 0.38 and longitude -79.9 would be near"):
        aftershocks([[(-80, 0), (-80.1, 0)]], epicentre)


def test_an_epicentre_in_metres_is_refused():
    with pytest.raises(InputError, match="not on the Earth"):
        aftershocks([[(-80, 0), (-80.1, 0)]], (620_000, 42_000))


def test_depth_curve_and_units():
    def hazards(depths, **assumed):
        return hazard_of(np.array(depths), Quantity.DEPTH, False, Assumptions(**assumed))

    assert hazards([-1, 0, 0.15, 0.3, 0.45, 0.6, 5]) == pytest.approx([0, 0, 0.25, 0.5, 0.75, 1, 1])
    assert hazards([15], depth_unit=DepthUnit.CENTIMETRES) == pytest.approx([0.25])
    assert hazards([1], depth_unit=DepthUnit.FEET) == pytest.approx([0.508])
    assert hazards([0.1, 0.15], safe_depth_m=0.1, wading_depth_m=0.2) == pytest.approx([0, 0.5])
    assert np.isnan(hazards([np.nan])).all()


@pytest.mark.parametrize(
    ("quantity", "value"),
    [(Quantity.PROBABILITY, 1.2), (Quantity.PERCENT, -5), (Quantity.INTENSITY, 35)],
)
def test_values_that_cannot_be_the_quantity_are_refused(quantity, value):
    with pytest.raises(InputError, match=f'"map" has the value {value}'):
        check_values(np.array([0.5, value]), quantity, "map", Assumptions())


@pytest.mark.parametrize(
    ("quantity", "value"),
    [(Quantity.DEPTH, 120), (Quantity.PERCENT, 0.9), (Quantity.INTENSITY, 0.8)],
)
def test_values_that_suggest_another_unit_are_warned_of(quantity, value):
    assert check_values(np.array([value]), quantity, "map", Assumptions())[-1].warning
    assert not any(
        note.warning for note in check_values(np.array([7.0]), quantity, "map", Assumptions())
    )


def test_a_partly_unknown_road_never_looks_safer_than_its_known_part():
    known, gaps = np.array([0.1, 0.1, 0.8, np.nan]), np.array([False, True, True, True])
    estimate = estimate_with_gaps(known, gaps, Assumptions(), [], shaking=False)
    assert estimate.hazard == pytest.approx([0.1, np.nan, 0.8, np.nan], nan_ok=True)
    assert "2 of 4" in estimate.notes[1].text
    assert [note.warning for note in estimate.notes] == [False, True, True]


@pytest.mark.parametrize(
    "wrong",
    [{"magnitude": 78}, {"safe_depth_m": 0.6}, {"largest_magnitude": 4.5}, {"beta": math.nan}],
)
def test_impossible_assumptions_are_refused(wrong):
    with pytest.raises(InputError):
        Assumptions(**wrong)
