import csv
import io

import numpy as np
import pytest

from relief_tours.core.values.delimited import decode, records
from relief_tours.core.values.table import Row, find_table

HEADERS = (
    ["name", "lon", "lat", "population"],
    ["Nombre", "Longitud", "Latitud", "Población", "Observación"],
    ["truck", "litres", "count"],
    ["Ort", "Länge", "Breite", "Bewohner"],
)
NAMES = ["São José", "Beta, Norte", 'El "Alto"', "a;b", "two\nlines", "#4 Camp", "Soma", "Name"]
TITLES = ([], ["Flood, March 2024"], ["Source:", "IOM"], ["# exported 2024-03-01"], ["", "", ""])


def table_of(data):
    return find_table([Row(line, line, cells) for line, cells in records(decode(data).text)])


def test_any_table_is_found_among_what_people_put_around_it():
    rng = np.random.default_rng(1)

    def any_of(choices):
        return choices[rng.integers(len(choices))]

    for _ in range(1000):
        header, separator = any_of(HEADERS), any_of(",;\t|")
        mark = any_of(".,")
        rows = [
            [
                any_of(NAMES),
                *(f"{n:.2f}".replace(".", mark) for n in rng.normal(0, 30, len(header) - 1)),
            ]
            for _ in range(rng.integers(1, 7))
        ]
        if len(header) < 4 or "Ort" in header:
            titles = [any_of(TITLES[:2]) for _ in range(rng.integers(3))]
        else:
            titles = [any_of(TITLES) for _ in range(rng.integers(5))]
        under = any_of([[], [["#loc+name", "#geo +lon"]], [["", "(deg)", "°"]], [[]]])
        footer = any_of([[], [["Total", "", "5"]], [[], ["Source: census"]], [[""] * 3]])
        padding = any_of([0, len(header), len(header) + 2])
        text = io.StringIO(newline="")
        writer = csv.writer(text, delimiter=separator, lineterminator=any_of(["\r\n", "\n"]))
        for row in (*titles, header, *under, *rows, *footer):
            writer.writerow([*row, *[""] * (padding - len(row))])
        encoding = any_of(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
        table = table_of(text.getvalue().encode(encoding))
        assert table.names[: len(header)] == header, text.getvalue()
        assert [row.cells[: len(header)] for row in table.rows] == rows, text.getvalue()


def test_a_table_without_a_header_loses_no_row():
    table = table_of(b"30.1,1,600\n30.2,1,50\n")
    assert (table.names[0], len(table.rows)) == ("field_1", 2)


@pytest.mark.parametrize(
    ("rows", "kept"),
    [
        ("A,3\nB,4\nTOTAL,7", 2),
        ("A,3\nB,4\nSuma,7", 2),
        ("A,3\nB,4\nSuma,5", 3),
        ("Total,3\nMen,1\nTotal,4", 3),
        ("A,3\nTotal Station,4", 2),
    ],
)
def test_only_a_row_that_sums_the_others_is_skipped(rows, kept):
    assert len(table_of(f"name,people\n{rows}".encode()).rows) == kept


def test_a_file_pasted_together_from_two_encodings():
    assert decode("São ".encode() + "José".encode("cp1252")) == ("São José", "windows-1252")


def test_spaces_separate_only_where_nothing_else_does():
    assert table_of(b"x y z\n30.1  1 600\n").rows[0].cells == ["30.1", "1", "600"]
    assert table_of(b"site name,pop\nA b,600\n").rows[0].cells == ["A b", "600"]
