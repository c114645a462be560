import pytest

from relief_tours.core.util.progress import Progress
from relief_tours.ui.layers.guess import guess_inputs
from relief_tours.ui.layers.input_snapshot import InputSnapshot
from relief_tours.ui.layers.inputs import Inputs
from relief_tours.ui.layers.roles import LAYERS
from relief_tours.ui.planning import run_plan
from relief_tours.ui.results.maps.plan_map import add_plan_to_project
from support.layers import EXACT, Town, layer, opened

pytestmark = pytest.mark.usefixtures("project")


def guessed_names(project):
    inputs = guess_inputs(project)
    chosen = {role: project.mapLayer(getattr(inputs, role)) for role in LAYERS}
    return {role: found.name() for role, found in chosen.items() if found}


def test_nothing_is_guessed_from_unlikely_layers(project):
    layer("Point", [{"mag": 7.8}], "epicentre")
    layer("LineString", [{"name": "Pungwe"}], "Rivers")
    layer("Polygon", [{"mmi_min": 8.0}], "shaking")
    assert guess_inputs(project) == Inputs()


def test_each_layer_finds_its_role(project):
    layer("LineString", [{"highway": "primary", "other_tags": ""}], "extract — lines")
    layer("LineString", [{"name": "x"}], "Closed roads")
    layer("MultiLineString", [{"other_tags": ""}], "extract — multilinestrings")
    layer("Point", [{"other_tags": "", "place": "town"}], "extract — points")
    layer("None", [{"lon": "1", "lat": "2", "population": "3"}], "hexgrid")
    layer("Point", [{"name": "Plant"}], "Dépôt")
    layer("Point", [{"name": "School"}], "Candidate sites")
    layer("Point", [{"name": "T1"}], "Tanks in use")
    assert guessed_names(project) == {
        "roads": "extract — lines",
        "population": "hexgrid",
        "depot": "Dépôt",
        "candidates": "Candidate sites",
        "tanks_in_use": "Tanks in use",
        "closures": "Closed roads",
    }
    inputs = guess_inputs(project)
    assert (inputs.class_field, inputs.oneway_field) == ("highway", "other_tags")


def test_roads_with_a_hazard_are_preferred(project):
    layer("LineString", [{"highway": "primary", "hazard": 0.2}], "Output")
    layer("LineString", [{"highway": "primary"}], "Roads")
    assert guessed_names(project)["roads"] == "Output"
    assert guess_inputs(project).hazard_field == "hazard"


def test_our_results_are_never_inputs(project, tmp_path):
    file, inputs = tmp_path / "plans.gpkg", Town().inputs()
    result = run_plan(InputSnapshot.from_inputs(inputs, project), EXACT, file, Progress())
    project.clear()
    add_plan_to_project(project, result, result.plans[0], file)
    for table in ("paths", "tanks"):
        opened(f"{file}|layername={table}")
    assert guess_inputs(project) == Inputs()
