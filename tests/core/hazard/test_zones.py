import numpy as np
import pytest

from relief_tours.core.hazard.assumptions import Assumptions, Quantity
from relief_tours.core.hazard.zones import zone_hazards
from relief_tours.core.util.errors import InputError
from relief_tours.core.values.column import Column

NAN = np.nan


def read(values, classes=None, field="value", **assumed):
    return zone_hazards(Column("flood", field, values), classes or {}, Assumptions(**assumed))


@pytest.mark.parametrize(
    ("values", "classes", "expected"),
    [
        ([0.35, "0,35", "35%", None, -9999], {}, [0.35, 0.35, 0.35, NAN, NAN]),
        (["YES", "Yes", "no", "maybe"], {}, [0.9, 0.9, 0, NAN]),
        ([True, False], {}, [0.9, 0]),
        (["Low", "ALTO", "0.5-1 m"], {"0.5-1 m": 0.8, "high": 0.7}, [0.1, 0.7, 0.8]),
        ([1, 2.0, "3"], {"1": 0.1, "2": 0.2, "3": 0.7}, [0.1, 0.2, 0.7]),
    ],
)
def test_values_classes_and_codes(values, classes, expected):
    hazards, notes = read(values, classes)
    assert hazards[:, 0] == pytest.approx(expected, nan_ok=True)
    assert any(note.warning for note in notes) == np.isnan(expected).any()


def test_intensity_is_worse_for_bridges():
    hazards, _ = read([0.2 + 2.9 * np.log10(0.45 * 980.665)], polygon_values=Quantity.INTENSITY)
    assert hazards[0] == pytest.approx([0.0224, 0.5], abs=1e-4)


def test_depths_are_not_taken_for_chances_in_silence():
    assert read([0.2, 0.4], field="Depth_m")[1][-1].warning
    with pytest.raises(InputError, match=r"has the value 1\.4"):
        read([0.2, 1.4])


def test_a_field_of_names_is_refused():
    with pytest.raises(InputError, match='no usable value: "Kemang"'):
        read(["Kemang"])
