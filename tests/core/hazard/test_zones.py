import numpy as np
import pytest

from relief_tours.core.hazard.assumptions import Assumptions, Quantity
from relief_tours.core.hazard.zones import uniform_hazards, with_inferred_quantity, zone_hazards
from relief_tours.core.util.errors import InputError
from relief_tours.core.values.column import FieldValues

NAN = np.nan


def read(values, classes=None, field="value", **assumed):
    return zone_hazards(FieldValues("flood", field, values), classes or {}, Assumptions(**assumed))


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


def test_a_range_of_depths_counts_by_its_deep_end():
    expected = {"1.00 - 2.00": 1, "0,15-0,3 m": 0.5, "< 0.15": 0.25, "30 – 45 cm": 0.75}
    expected |= {"0 to 0.3": 0.5, "de 0,3 à 0,45 m": 0.75, "[0.15-0.3)": 0.5, "15 cm": 0.25}
    expected |= {"> 0.15": 1, "0.3+": 1, "1,200 mm": 1, "dry": 0, "Not flooded": 0, "deep": NAN}
    expected |= {"0 to 0.3 meters": 0.5, "(0.15, 0.3]": 0.5, "Low (0-15 cm)": 0.25, "0~0.3": 0.5}
    expected |= {"Mayor a 0,2 m": 1, "0,2 m et plus": 1}
    hazards, _ = read(list(expected), polygon_values=Quantity.DEPTH)
    assert dict(zip(expected, hazards[:, 0])) == pytest.approx(expected, nan_ok=True)
    in_cm, _ = read(["15-30", "0.15 m"], polygon_values=Quantity.DEPTH, depth_unit=2)
    assert in_cm[:, 0] == pytest.approx([0.5, 0.25])


def test_ranges_of_chances():
    assert read(["10-20%", "0.1 - 0.4", "> 50%"])[0][:, 0] == pytest.approx([0.2, 0.4, 1])


def test_roman_numerals_are_their_intensities():
    typed = ["IV", "vii", "VII-VIII", "MMI IX", "X - Extreme", "X+", "VI (Strong)", "6.5 - 7.5"]
    hazards, notes = read(typed, polygon_values=Quantity.INTENSITY)
    twin, _ = read([4, 7, 8, 9, 10, 11, 6, 7.5], polygon_values=Quantity.INTENSITY)
    assert hazards == pytest.approx(twin) and not any(note.warning for note in notes)


@pytest.mark.parametrize(
    ("values", "quantity"),
    [
        (["V", "VIII"], Quantity.INTENSITY),
        (["0-0.5 m"], Quantity.DEPTH),
        (["I", "II", "III"], Quantity.PROBABILITY),
        (["0.1-0.2"], Quantity.PROBABILITY),
    ],
)
def test_units_and_numerals_say_what_a_map_shows(values, quantity):
    assert (
        with_inferred_quantity(FieldValues("map", "zone", values), {}, Assumptions()).polygon_values
        is quantity
    )


def test_numbered_zones_are_not_taken_for_chances():
    with pytest.raises(InputError, match='no usable value: "I", "II"'):
        read(["I", "II"])


@pytest.mark.parametrize(
    ("field", "values", "expected"),
    [
        ("DN", [0, 3, 1], [0, 0.9, 0.9]),
        ("gridcode", ["1", "0", None], [0.9, 0, 0.9]),
        ("class", ["Dry", "Flooded area", "Water"], [0, 0.9, 0.9]),
        ("depth", [0, 1.5, 0.2], [0, 0.9, 0.9]),
        ("tipo", ["Seco", "Inundado", "Inundado"], [0, 0.9, 0.9]),
        ("code", [0, 1, 1], [0.9] * 3),
        ("hazard", ["low", "high", "high"], [0.9] * 3),
    ],
)
def test_with_no_field_a_dry_background_is_spared_and_grades_are_named(field, values, expected):
    hazards, notes = uniform_hazards("map", 3, [FieldValues("map", field, values)], Assumptions())
    assert hazards[:, 0].tolist() == expected
    assert notes[-1].warning and f'"{field}"' in notes[-1].text


def test_fields_that_tell_nothing_of_the_hazard_draw_no_warning():
    fields = {"OBJECTID": [0, 1], "name": ["Kemang", "Pluit"], "flooded": ["YES", "Yes"]}
    columns = [FieldValues("map", *field) for field in fields.items()]
    hazards, notes = uniform_hazards("map", 2, columns, Assumptions())
    assert hazards[:, 0].tolist() == [0.9, 0.9] and not any(note.warning for note in notes)
