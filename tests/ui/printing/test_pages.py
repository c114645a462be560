"""Nothing is cut off: a word that QGIS leaves out or clips is not found whole in the PDF."""

import re
import subprocess

import pytest
from qgis.PyQt.QtCore import QLocale

from relief_tours.core.util.progress import Progress
from relief_tours.ui.printing.layouts import write_pdf
from relief_tours.ui.printing.lettering import width_mm, wrapped
from relief_tours.ui.printing.options import Paper
from relief_tours.ui.printing.pages import MARGIN_MM, Pages
from relief_tours.ui.printing.tables import (
    PrintedColumn,
    PrintedRow,
    PrintedTable,
    facts_table,
    numbers,
)
from support.packs import pdf_pages, xml_of


def printed(project, path, paper, *tables):
    pages = Pages(project, "Test", paper, Progress())
    pages.sections(*(("Heading", table) for table in tables))
    write_pdf([pages.layout], path, Progress())
    words = list(xml_of(subprocess.check_output(["pdftotext", "-bbox", path, "-"])).iter("word"))
    width_pt, height_pt = ((size - MARGIN_MM) * 72 / 25.4 for size in paper.value)
    assert max(float(word.get("xMax")) for word in words) < width_pt
    assert max(float(word.get("yMax")) for word in words) < height_pt
    return pdf_pages(path)


@pytest.mark.parametrize("paper", Paper)
def test_300_rows_run_on_once_each_under_repeated_headings(project, tmp_path, paper):
    rows = [
        PrintedRow([f"r{n}x", "Santa María " * (n % 7 == 0) * (n % 23), str(n)]) for n in range(300)
    ]
    table = PrintedTable(
        [PrintedColumn("Tank"), PrintedColumn("Place", stretch=1), numbers("Litres")], rows
    )
    pages = printed(project, tmp_path / "t.pdf", paper, table, PrintedTable.of_text(["The end."]))
    text = " ".join(pages)
    assert re.findall(r"r(\d+)x", text) == [str(n) for n in range(300)]
    assert text.count("María") == sum(row.cells[1].count("María") for row in rows)
    assert all("Tank Place Litres" in page for page in pages[:-1])
    assert text.endswith("Heading The end.")


def test_no_page_is_left_with_a_row_or_two(project, tmp_path):
    """The counts lie on both sides of what one page holds."""
    pages = Pages(project, "Test", Paper.A4, Progress())
    for count in range(38, 52, 2):
        table = PrintedTable(
            [PrintedColumn("Tank", stretch=1)], [PrintedRow([f"r{n}x"]) for n in range(count)]
        )
        pages.sections(("Tanks", table), ("Credits", PrintedTable.of_text(["r0x"])))
        pages.new_page()
    write_pdf([pages.layout], tmp_path / "t.pdf", Progress())
    rows = [len(re.findall(r"r\d+x", page)) for page in pdf_pages(tmp_path / "t.pdf")[:-1]]
    assert 7 < len(rows) < 14
    assert min(rows) >= 7
    assert sum(rows) == sum(range(39, 53, 2))


def test_a_short_table_stays_whole_and_tall_rows_fill_their_page(project, tmp_path):
    def table(letter, count, lines):
        rows = [PrintedRow([f"{letter}{n}x" + "\n." * (lines - 1)]) for n in range(count)]
        return PrintedTable([PrintedColumn("Tank", stretch=1)], rows)

    tables = table("a", 4, 16), table("b", 25, 1), table("c", 12, 1)
    pages = printed(project, tmp_path / "t.pdf", Paper.A4, *tables)
    rows = ["".join(re.findall(r"([abc])\d+x", page)) for page in pages]
    assert rows == ["aaa", "a" + "b" * 25, "c" * 12]


@pytest.mark.parametrize("count", [1, 2, 9, 260])
def test_two_columns_hold_every_row_once_and_in_order(project, tmp_path, count):
    pages = Pages(project, "Test", Paper.A4, Progress())
    rows = [PrintedRow([f"r{n}x " + "Santa María " * (n % 9)]) for n in range(count)]
    pages.in_columns(
        pages.prepare(PrintedTable([PrintedColumn(stretch=1)], rows), columns=2), [0, 5]
    )
    write_pdf([pages.layout], tmp_path / "t.pdf", Progress())
    found = re.findall(r"r(\d+)x", " ".join(pdf_pages(tmp_path / "t.pdf")))
    assert found == [str(n) for n in range(count)]


def test_no_row_is_lost_on_a_laptop_with_another_font(project, tmp_path):
    pages = Pages(project, "Test", Paper.A4, Progress())
    rows = [PrintedRow([f"r{n}x", "Santa María " * 12]) for n in range(40)]
    pages.table(PrintedTable([PrintedColumn("Tank"), PrintedColumn("Place", stretch=1)], rows))
    (table,) = pages.layout.multiFrames()
    larger = table.contentTextFormat()
    larger.setSize(1.15 * larger.size())
    table.setContentTextFormat(larger)
    write_pdf([pages.layout], tmp_path / "t.pdf", Progress())
    assert len(re.findall(r"r\d+x", " ".join(pdf_pages(tmp_path / "t.pdf")))) == 40


def test_endless_words_texts_and_headings_are_printed_whole(project, tmp_path):
    heading = "Capacité des réservoirs souples à installer"
    columns = [PrintedColumn("Lieu", stretch=1), *[numbers(heading)] * 4]
    rows = [PrintedRow(["W" * 300, *"1234"]), PrintedRow(["mot " * 2500, *"5678"])]
    text = " ".join(printed(project, tmp_path / "t.pdf", Paper.A4, PrintedTable(columns, rows)))
    assert (text.count("W"), text.count("mot")) == (300, 2500)
    assert text.count(heading) >= 8


def test_long_headings_break_no_time_or_number(project, tmp_path):
    facts = {"Source": "Usine", "Fin": "16:58", "l": "116\u00a0400"}
    facts |= {f"Carburant à {rate} litres aux 100 km": "46 litres" for rate in range(5)}
    (page,) = printed(project, tmp_path / "t.pdf", Paper.A4, facts_table(facts))
    assert "16:58 116 400" in page


@pytest.mark.parametrize("text", ["", "a\n\nb", "x" * 90, "قرية " * 30, "避難所" * 20, "a\x00b c"])
def test_wrapped_lines_fit_and_lose_no_letter(qapp, text):
    lines = wrapped(text, 25, 9)
    assert all(width_mm(line, 9) <= 25 for line in lines)
    assert "".join("".join(lines).split()) == "".join(text.replace("\x00", "").split())


def test_paper_goes_by_country():
    papers = [Paper.usual(QLocale(name)) for name in ("en_US", "es_CL", "es_ES", "fr_HT", "C")]
    assert papers == [Paper.LETTER, Paper.LETTER, Paper.A4, Paper.A4, Paper.A4]
