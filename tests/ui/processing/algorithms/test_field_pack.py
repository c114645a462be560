import subprocess

import pytest
from qgis.core import QgsProcessingContext, QgsProcessingException

from relief_tours.core.reporting.highlights import suggested
from relief_tours.ui.results.files.geopackage import write_result
from support.algorithms import Feedback, run_algorithm
from support.packs import pdf_pages, sheets_of
from support.saved_results import fork


@pytest.fixture
def given(project, tmp_path):
    write_result(fork(), tmp_path / "flood.gpkg")
    return {"RESULT": str(tmp_path / "flood.gpkg"), "OUTPUT": str(tmp_path / "new" / "pack")}


def test_with_no_project_and_no_plan_it_packs_the_suggested_one(given):
    feedback = Feedback()
    outputs = run_algorithm("fieldpack", given, feedback, QgsProcessingContext())
    assert outputs["OUTPUT"] == given["OUTPUT"]
    assert f"Plan {suggested(fork()).number} · flood" in pdf_pages(outputs["PDF"])[0]
    assert any("get no water" in text for text in feedback.said)


def test_tanks_in_use_on_letter_paper_from_another_start(given):
    choices = {"PLAN": 0, "PAPER": 1, "START_TIME": "5h45", "PHONE": "0800 [% 1 %]"}
    pdf = run_algorithm("fieldpack", given | choices)["PDF"]
    pages = pdf_pages(pdf)
    assert "Tanks in use · flood" in pages[0]
    assert "1 05:45 300 06:05" in sheets_of(pages, "Truck 1")
    assert "0800 [% 1 %]" in sheets_of(pages, "Truck 1")
    assert b"612 x 792 pts" in subprocess.check_output(["pdfinfo", pdf])


@pytest.mark.parametrize(
    ("wrong", "words"),
    [
        ({"PLAN": 9}, "no plan 9"),
        ({"START_TIME": "dawn"}, "24-hour"),
        ({"RESULT": "no.gpkg"}, "no.gpkg"),
    ],
)
def test_refusals_name_the_cause(given, wrong, words, tmp_path):
    with pytest.raises(QgsProcessingException, match=words):
        run_algorithm("fieldpack", {**given, **wrong})
    assert not (tmp_path / "new" / "pack").exists()
