import sqlite3
from contextlib import closing

import pytest
from qgis.core import QgsProcessingException

from relief_tours.ui.study.page import check_page
from support.algorithms import run_algorithm
from support.layers import Town, layer


@pytest.fixture
def parameters(project, tmp_path):
    town = Town()
    town.villages.append({"wkt": "Point (35 -19)", "name": "<b>Far</b>", "population": 5})
    return {
        "ROADS": layer("LineString", town.roads),
        "POPULATION": layer("Point", town.villages),
        "DEPOT": layer("Point", town.depot),
        "MAX_PLANS": 0,
        "ITERATIONS": 1,
        "OUTPUT": str(tmp_path / "measures.gpkg"),
    }


def test_tables_and_report_agree(parameters, tmp_path):
    report = tmp_path / "report.html"
    run_algorithm("comparemeasures", {**parameters, "REPORT": str(report)})
    with closing(sqlite3.connect(parameters["OUTPUT"])) as tables:
        ranges = tables.execute("SELECT measure, enrich, plans, hazard_min FROM ranges").fetchall()
        fronts = tables.execute(
            "SELECT measure, enrich, count(*), min(worst_hazard) FROM fronts GROUP BY 1, 2"
        ).fetchall()
        best = tables.execute("SELECT pm FROM coverage WHERE measure = 0 AND enrich").fetchall()
        ((risk, need_met, supplied, expected),) = tables.execute(
            "SELECT risk_min, need_met_max, people_supplied, people_expected FROM ranges "
            "WHERE measure = 5"
        )
    assert risk == pytest.approx(1 - need_met)
    assert 0 < expected < supplied
    assert len(ranges) == 8
    assert ranges == fronts
    assert best == [(1,)] * 7
    page = report.read_text(encoding="utf-8")
    assert f"<td>2. Worst road driven, with detours</td><td>{ranges[1][2]}</td>" in page
    assert "data:image/png;base64,iVBOR" in page
    assert "&lt;b&gt;Far&lt;/b&gt;" in page
    check_page(report, [])


def test_the_report_replaces_neither_the_users_page_nor_the_tables(parameters, tmp_path):
    mine = tmp_path / "sitrep.html"
    mine.write_text("<html>Mine</html>")
    for report, words in ((mine, "not an earlier output"), (parameters["OUTPUT"], "would be lost")):
        with pytest.raises(QgsProcessingException, match=words):
            run_algorithm("comparemeasures", {**parameters, "REPORT": str(report)})
    assert list(tmp_path.iterdir()) == [mine] and mine.read_text() == "<html>Mine</html>"


def test_a_result_is_not_overwritten(parameters):
    run_algorithm("plan", parameters)
    with pytest.raises(QgsProcessingException, match="not an earlier output of this tool"):
        run_algorithm("comparemeasures", parameters)
