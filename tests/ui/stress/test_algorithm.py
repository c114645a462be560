from dataclasses import replace

import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from relief_tours.core.reporting.highlights import suggested
from relief_tours.core.util.progress import Progress
from relief_tours.ui.qt import plain
from relief_tours.ui.results.files.geopackage import write_result
from relief_tours.ui.results.files.stamp import read_stamp, reading
from support.algorithms import Feedback, run_algorithm
from support.areas import town_result


@pytest.fixture
def stress(project, tmp_path):
    def run(result, feedback=None, **parameters):
        source = tmp_path / "planes de agua ñ.gpkg"
        write_result(result, source, Progress())
        files = {"RESULT": str(source), "OUTPUT": str(tmp_path / "stress.gpkg")}
        return run_algorithm("stresstest", {**files, **parameters}, feedback)

    return run


def layer(outputs, name):
    return QgsVectorLayer(f"{outputs['OUTPUT']}|layername={name}", name, "ogr")


def rows(outputs, name, *fields):
    features = layer(outputs, name).getFeatures()
    return [tuple(plain(feature[field]) for field in fields) for feature in features]


def test_the_figures_are_those_worked_by_hand(stress, valley, project):
    outputs = stress(valley, PLAN=2)
    people = {
        name: 10.7 * pct for name, pct in outputs.items() if name.endswith("_PCT")
    }  # of 1,070
    assert people["RISING_ROUTES_PCT"] == pytest.approx(200 + 500 * 0.5 + 300 * 0.4)
    assert outputs["PEOPLE_EXPECTED"] == pytest.approx(570)
    assert people["RISING_DETOURS_PCT"] == pytest.approx(200 + 500 * 0.8 + 300 * 0.4)
    assert people["INDEPENDENT_ROUTES_PCT"] == pytest.approx(200 + 500 * 0.5 + 300 * 0.5 * 0.4)
    true = 200 + (1 - 0.5 * (1 - 0.9 * 0.8)) * (500 + 300 * 0.4)
    assert abs(people["INDEPENDENT_DETOURS_PCT"] - true) <= people["INDEPENDENT_MARGIN_PCT"]
    assert (outputs["PLAN"], outputs["NO_WAY_ROUND"], outputs["BRIDGES"]) == (2, 1, 1)

    fields = "rank", "name", "people", "bridge", "no_way_round", "people_cut_off", "tanks_cut_off"
    assert rows(outputs, "critical_sections", *fields) == [
        (1, "<b>Puente</b> [% 1+1 %]", 800, True, False, 0, ""),
        (2, "Camino", 300, False, True, 300, "2"),
    ]
    assert rows(outputs, "risky_stretches", "hazard", "extra_minutes") == [(0.6, None), (0.5, 6)]
    assert rows(outputs, "backup_routes", "backup", "backup_hazard") == [(2, 0.2)]
    assert rows(outputs, "tanks", "rising_routes_pct", "rising_detours_pct") == [(50, 20), (60, 60)]
    curve = rows(outputs, "water_levels", "hazard", "routes_pct", "detours_pct")
    left = [(0.6, 700, 700), (0.5, 200, 700), (0.2, 200, 200)]
    assert curve == [pytest.approx((hazard, a / 10.7, b / 10.7)) for hazard, a, b in left]
    assert not project.mapLayers()


def test_the_file_carries_its_styles_aliases_and_version(stress, valley, tmp_path):
    sections = layer(stress(valley), "critical_sections")
    assert "No way round" in [item.label() for item in sections.renderer().legendSymbolItems()]
    assert all(field.alias() for field in sections.fields() if field.name() != "fid")
    dead_end = next(sections.getFeatures('"no_way_round"'))
    assert dead_end.geometry().length() == pytest.approx(0.02)
    with reading(tmp_path / "stress.gpkg") as database:
        assert read_stamp(database)["format_version"] == "2"


@pytest.mark.parametrize("empty", [{}, {"PLAN": None}, {"PLAN": ""}])
def test_the_suggested_plan_of_a_real_run_is_the_default(stress, empty):
    result = town_result()
    outputs = stress(result, **empty)
    plan = suggested(result)
    assert outputs["PLAN"] == plan.number
    worst = max(hazard for (hazard,) in rows(outputs, "critical_sections", "hazard"))
    assert worst == plan.worst_hazard
    assert outputs["INDEPENDENT_ROUTES_PCT"] <= outputs["RISING_ROUTES_PCT"] + 1e-9
    assert outputs["RISING_ROUTES_PCT"] <= outputs["RISING_DETOURS_PCT"] + 1e-9


def test_plan_0_is_the_tanks_in_use(stress, valley):
    result = replace(valley, plan_in_use=replace(valley.plans[1], number=0))
    assert stress(result, PLAN=0)["PLAN"] == 0


def test_without_hazard_no_chance_is_claimed(stress, valley):
    feedback = Feedback()
    outputs = stress(replace(valley, has_hazard=False), feedback)
    assert any("no hazard" in line for line in feedback.said)
    assert (outputs["RISING_ROUTES_PCT"], outputs["NO_WAY_ROUND"]) == (None, 1)
    assert rows(outputs, "critical_sections", "hazard") == [(None,), (None,)]
    assert rows(outputs, "tanks", "independent_detours_pct") == [(None,), (None,)]


def test_the_layers_are_loaded_when_asked_for(stress, valley, project):
    stress(valley, LOAD_LAYERS=True, MODEL=2)
    (group,) = project.layerTreeRoot().findGroups()
    assert any("Aftershocks" in node.name() for node in group.findLayers())


def test_refusals_name_the_cause_and_lose_nothing(stress, valley, tmp_path):
    earlier = tmp_path / "stress.gpkg"
    stress(valley)
    before = earlier.read_bytes()
    with pytest.raises(QgsProcessingException, match="no plan 9"):
        stress(valley, PLAN=9)
    with pytest.raises(QgsProcessingException, match="one of the inputs"):
        stress(valley, OUTPUT=str(tmp_path / "planes de agua ñ.gpkg"))
    with pytest.raises(QgsProcessingException, match=r"stress\.gpkg"):
        stress(valley, RESULT=str(earlier), OUTPUT=str(tmp_path / "other.gpkg"))
    assert earlier.read_bytes() == before
    assert not (tmp_path / "other.gpkg").exists()
