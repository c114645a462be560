import numpy as np
import pytest

from relief_tours.core.util.errors import InputError
from relief_tours.core.values.column import FieldValues
from relief_tours.core.values.conventions import DecimalMark
from relief_tours.core.values.head_counts import read_head_counts
from relief_tours.core.values.numbers import read_numbers


def counted(values, mark=DecimalMark.AUTOMATIC):
    labels = [f"V{row}" for row in range(len(values))]
    people, notes = read_head_counts(FieldValues("camps", "pop", values), labels, mark)
    return people, " ".join(note.text for note in notes)


@pytest.mark.parametrize(
    ("values", "people"),
    [
        (["1 234", "1\u00a0234", "1\u202f234,5", "1'234"], [1234, 1234, 1234.5, 1234]),
        (["1,234", "1,234,567"], [1234, 1234567]),
        (["1,234", "12.5"], [1234, 12.5]),
        (["1,234", "12,5"], [1.234, 12.5]),
        (["1.234", "1.234,5"], [1234, 1234.5]),
        (["1.234", "0.125"], [1.234, 0.125]),
        (["1,23,456", " 7 ", "1.2E+03", "+4", "١٢٣"], [123456, 7, 1200, 4, 123]),
        ([0, 2.5, 1200], [0, 2.5, 1200]),
    ],
)
def test_a_column_is_read_by_its_own_convention(values, people):
    assert counted(values) == (people, "")


@pytest.mark.parametrize("typed", ["1,234", "1.234"])
def test_a_mark_among_small_whole_counts_sets_thousands_apart_and_says_so(typed):
    people, warning = counted([typed, "850"])
    assert people == [1234, 850]
    assert f'"{typed}"' in warning and "Decimal mark" in warning


@pytest.mark.parametrize(
    "values", [["1,234"], ["1,234", "5678"], ["1,234", "1.234", "7"], ["1,234", "2,5", "2.5"]]
)
def test_a_doubtful_value_is_refused_until_the_user_says_which(values):
    with pytest.raises(InputError, match=r'"camps".*"pop".*"1,234".*1234 or 1\.234.*Decimal mark'):
        counted(values)
    assert counted(values, DecimalMark.POINT)[0][0] == 1234
    assert counted(values, DecimalMark.COMMA)[0][0] == 1.234


def test_unknown_and_negative_counts_are_named():
    people, warning = counted([None, "50 families", -5, 0, "12 34", "inf", 9])
    assert people == [None, None, None, 0, None, None, 9]
    assert "unknown (4): V0, V1 (50 families), V4 (12 34), V5 (inf)." in warning
    assert "negative (1): V2 (-5)." in warning


def test_an_estimate_counts():
    typed = ["~600", "approx. 1 200", "45 personas", "about 50 people"]
    assert counted(typed) == ([600, 1200, 45, 50], "")


def test_a_field_that_counts_nobody_is_refused():
    with pytest.raises(InputError, match=r'"pop" counts nobody.*"urban"'):
        counted(["urban", "rural", None])


def test_thousands_that_qgis_has_read_as_decimals_are_pointed_out():
    assert "without the point" in counted([850.0, 1.234, 96.0, 2.5])[1]
    assert counted([850.0, 164.24537, 96.0])[1] == ""


@pytest.mark.parametrize(("thousands", "decimal"), [",.", ".,", " ,", "'.", ("", ",")])
def test_any_column_reads_back_as_it_was_written_or_is_refused(thousands, decimal):
    rng = np.random.default_rng(1)
    marks = str.maketrans({",": thousands, ".": decimal})
    read = 0
    for _ in range(200):
        places = rng.integers(0, 5)
        numbers = (10 ** rng.uniform(-1, 7, rng.integers(1, 6))).round(places)
        typed = [f"{number:,.{places}f}".translate(marks) for number in numbers]
        try:
            found = read_numbers(FieldValues("a", "b", typed), DecimalMark.AUTOMATIC).of
        except InputError:
            continue
        assert [found[value] for value in typed] == pytest.approx(numbers)
        read += 1
    assert read > 150


@pytest.mark.parametrize(("thousands", "mark"), [*zip(", '\u202f", "...,"), (".", ","), ("", ",")])
def test_any_column_is_read_right_or_draws_a_question(thousands, mark):
    rng, unasked = np.random.default_rng(2), 0
    for _ in range(400):
        decimals = rng.integers(4)
        numbers = (10 ** rng.uniform(0, 7, rng.integers(1, 6))).round(decimals).tolist()
        marks = str.maketrans({",": thousands, ".": mark})
        typed = [f"{number:,.{decimals}f}".translate(marks) for number in numbers]
        told = DecimalMark.POINT if mark == "." else DecimalMark.COMMA
        assert counted(typed, told) == (numbers, "")
        try:
            assert counted(typed)[0] == numbers, typed
            unasked += 1
        except InputError as question:
            assert "Decimal mark" in str(question)
    assert unasked > 350
