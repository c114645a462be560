from math import nan

import pytest

from relief_tours.core.util.errors import InputError
from relief_tours.core.values.column import FieldValues
from relief_tours.core.values.conventions import HazardScale
from relief_tours.core.values.hazards import read_hazards


def read(values, field="risk", scale=HazardScale.AUTOMATIC, classes=None):
    return read_hazards(FieldValues("roads", field, values), scale, classes or {})


@pytest.mark.parametrize(
    ("values", "chances", "stated"),
    [
        ([0.35, 0, 1, None], [0.35, 0, 1, nan], "0 to 1"),
        (["0,35", "0.2", "0,125", "nan", "None"], [0.35, 0.2, 0.125, nan, nan], "0 to 1"),
        (["35%", "2,5 %", "5"], [0.35, 0.025, 0.05], "percentages"),
        ([35, 1, 0, 100], [0.35, 0.01, 0, 1], "percentages"),
        ([35.5, 0.4, 61.2], [0.355, 0.004, 0.612], "percentages"),
        (["Low", "HIGH ", "very-high", "None"], [0.1, 0.6, 0.9, 0], "Low = 0.1, HIGH = 0.6"),
        (["Très élevé", "baja"], [0.9, 0.1], "baja = 0.1"),
    ],
)
def test_hazards_are_read_and_their_scale_is_stated(values, chances, stated):
    found, notes = read(values)
    assert found == pytest.approx(chances, nan_ok=True)
    assert [note.warning for note in notes] == [False]
    assert stated in notes[0].text


@pytest.mark.parametrize(
    "values", [[1.2, 7.5], [1, 2, 5], [0.4, 1.2, 14.5], [0.35, 0.2, 35], [20, 250], [1, 2, 3, 99]]
)
def test_depths_intensities_codes_and_mixed_scales_are_not_taken_for_percentages(values):
    with pytest.raises(InputError, match=rf'"roads".*"risk".*"{values[-1]}".*hazard tool'):
        read(values)


def test_the_name_of_the_field_can_tell():
    assert read([0.5, 2], "hazard_pct")[0] == [0.005, 0.02]
    with pytest.raises(InputError, match=r'"0.35", "1".*Hazard scale'):
        read([0.35, 1], "hazard_pct")
    for depths in ([0.2, 0.8], [20, 80]):
        with pytest.raises(InputError, match="depths"):
            read(depths, "depth")


def test_the_user_can_say_what_the_values_are():
    assert read([1.2, 7.5], scale=HazardScale.PERCENT)[0] == [0.012, 0.075]
    assert read([0.2], "depth", HazardScale.FRACTION)[0] == [0.2]
    classes = {"1": 0.2, "2": 0.7, "Flooded": 1, "low": 0.15}
    assert read([1, "2", 2.0, "flooded", "bajo"], classes=classes)[0] == [0.2, 0.7, 0.7, 1, 0.15]
    with pytest.raises(InputError, match='"35": more than certain'):
        read([0.2, 35], scale=HazardScale.FRACTION)


def test_odd_values_are_unknown_and_listed():
    found, notes = read([0.2, -9999, "ask Ana", -9999])
    assert found == pytest.approx([0.2, nan, nan, nan], nan_ok=True)
    assert notes[-1].warning and '"-9999", "ask Ana" (roads: 3)' in notes[-1].text


def test_a_field_of_other_words_is_refused():
    with pytest.raises(InputError, match=r'"YES".*Hazards by class'):
        read(["YES", None])
