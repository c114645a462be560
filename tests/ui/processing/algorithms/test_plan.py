from dataclasses import replace

import pytest
from qgis.core import (
    QgsApplication,
    QgsFeatureRequest,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelParameter,
    QgsProcessingParameterFeatureSource,
)

from relief_tours.core.model.previous import PreviousPlan, StandingTank
from relief_tours.core.model.settings import SPECS, Settings
from relief_tours.core.values.conventions import DecimalMark
from relief_tours.core.values.fleet_table import FleetRow
from relief_tours.ui.layers.inputs import ClickedSource
from relief_tours.ui.layers.roles import LAYERS
from relief_tours.ui.processing.plan_parameters import read_plan_parameters, to_parameters
from relief_tours.ui.results.files.geopackage import read_result
from support.algorithms import Feedback, run_algorithm
from support.layers import (
    EXACT,
    Town,
    assert_same_plans,
    layer,
    osm_file,
    point,
    run_of,
    saved,
)

TOWN = Town()


@pytest.fixture
def parameters(project, tmp_path):
    inputs = TOWN.inputs()
    return {
        "ROADS": inputs.roads,
        "POPULATION": inputs.population,
        "DEPOT": inputs.depot,
        "OUTPUT": str(tmp_path / "plans año 1.gpkg"),
        "MAX_PLANS": 0,
        "WALK_LIMIT_MIN": EXACT.walk_limit_min,
        "MIN_COVERAGE_PCT": 0,
        "TIME_LIMIT_S": EXACT.time_limit_s,
    }


@pytest.fixture
def context(project):
    made = QgsProcessingContext()
    made.setProject(project)
    return made


def plan(parameters, feedback=None, context=None, **changes):
    return read_result(run_algorithm("plan", parameters | changes, feedback, context)["OUTPUT"])


def algorithm():
    return QgsApplication.processingRegistry().createAlgorithmById("relieftours:plan")


def test_layers_alone_give_plans_and_the_log_says_what_was_guessed(parameters, project):
    feedback, before = Feedback(), set(project.mapLayers())
    outputs = run_algorithm("plan", parameters, feedback)
    assert set(project.mapLayers()) == before
    result = read_result(outputs["OUTPUT"])
    assert_same_plans(result, TOWN.result())
    assert 1 <= outputs["SUGGESTED_PLAN"] <= outputs["PLANS"] == len(result.plans)
    assert {note.text for note in result.notes} <= set(feedback.said)
    log = "\n".join(feedback.said)
    assert 'Hazard = "hazard"' in log and 'Head count = "population"' in log
    assert f"Plan {outputs['SUGGESTED_PLAN']} (Suggested" in log


def test_guessing_can_be_turned_off_and_never_overrides_a_given_field(parameters, context):
    off = parameters | {"GUESS_FIELDS": False, "POPULATION_FIELD": "population"}
    inputs = read_plan_parameters(algorithm(), off, context)[0].inputs
    assert (inputs.hazard_field, inputs.speed_field, inputs.oneway_field) == ("", "", "")
    timed = layer("LineString", [{**road, "minutes": 1.0, "kph": 9} for road in TOWN.roads])
    given = parameters | {"ROADS": timed, "SPEED_FIELD": "kph"}
    inputs = read_plan_parameters(algorithm(), given, context)[0].inputs
    assert (inputs.speed_field, inputs.minutes_field, inputs.hazard_field) == ("kph", "", "hazard")


def test_a_shortfall_is_in_the_log(parameters):
    feedback = Feedback()
    result = plan(parameters, feedback, TRUCKS=1, TRUCK_LITRES=250, DEPOT_SERVES=False)
    assert result.plans[0].shortfalls[0] in "\n".join(feedback.said)


def test_the_dialog_adds_the_suggested_plan_as_a_group(parameters, project):
    assert algorithm().parameterDefinition("LOAD_LAYERS").defaultValueForGui() is True
    outputs = run_algorithm("plan", parameters | {"LOAD_LAYERS": True})
    (group,) = project.layerTreeRoot().findGroups()
    assert str(outputs["SUGGESTED_PLAN"]) in group.name()
    assert group.findLayers() and all(node.layer().isValid() for node in group.findLayers())


def test_raw_files_by_path_and_a_depot_by_its_place(parameters, tmp_path):
    table = tmp_path / "villages.csv"
    rows = [f"{lon},{lat},{v['population']}" for (lon, lat), v in zip(TOWN.homes, TOWN.villages)]
    table.write_text("\n".join(["lon,lat,pop", *rows]))
    lon, lat = TOWN.at[0, 0]
    files = {"ROADS": str(osm_file(TOWN, tmp_path / "town.osm")), "POPULATION": str(table)}
    result = plan(parameters | files, DEPOT=None, DEPOT_POINT=f"{lon},{lat} [EPSG:4326]")
    assert_same_plans(result, TOWN.result(hazard_field=""))

    table.write_text(table.read_text(), encoding="utf-16")
    assert_same_plans(plan(parameters | files), result)


def test_selections_and_feature_limits(parameters, project):
    project.mapLayer(parameters["POPULATION"]).selectByIds([2, 3, 5])
    for selected, limit, ids in ((True, -1, [2, 3, 5]), (False, 2, [1, 2])):
        source = QgsProcessingFeatureSourceDefinition(parameters["POPULATION"], selected, limit)
        assert plan(parameters, POPULATION=source).villages.ids.tolist() == ids


def test_an_invalid_zone_does_not_abort_the_run(parameters, context):
    corners = [(0, 0), (1e-3, 1e-3), (1e-3, 0), (0, 1e-3), (0, 0)]
    zones = [{"wkt": f"Polygon ({run_of(home + corners)})", "pop": 10} for home in TOWN.homes]
    context.setInvalidGeometryCheck(QgsFeatureRequest.InvalidGeometryCheck.GeometryAbortOnInvalid)
    assert plan(parameters, context=context, POPULATION=layer("Polygon", zones)).people_served == 50


def test_a_layer_may_be_removed_once_the_run_is_prepared(parameters, project, context):
    run, feedback = algorithm(), Feedback()
    assert run.prepare(parameters, context, feedback)
    project.removeAllMapLayers()
    outputs = run.runPrepared(parameters, context, feedback)
    run.postProcess(context, feedback)
    assert_same_plans(read_result(outputs["OUTPUT"]), TOWN.result())


def test_sites_can_be_required_and_ruled_out(parameters):
    result = plan(parameters, REQUIRED_SITES="4", EXCLUDED_SITES=[1, 3])
    for found in result.plans:
        assert {4} <= {result.stops[tank.stop].site for tank in found.tanks} <= {2, 4, 5}


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"DEPOT": None}, "no source"),
        ({"DEPOT_POINT": "695000,7806000"}, "Give its CRS"),
        ({"ROADS": "nowhere.shp"}, '"nowhere.shp" cannot be opened as a layer for "Roads"'),
        ({"HAZARD_FIELD": "risk"}, 'no field "risk"'),
        ({"REQUIRED_SITES": "2, school"}, '"school". Give feature ids'),
        ({"CLOSURE_POINTS": "34.8"}, "longitudes and latitudes"),
        ({"CLASS_SPEEDS": "track,slow"}, '"slow" for "track"'),
        ({"HAZARD_CLASSES": ["high", 60]}, "from 0 to 1"),
        ({"TRUCKS": 2.5}, "whole number"),
    ],
)
def test_refusals_name_the_cause_and_leave_an_earlier_result(parameters, changes, message):
    output = run_algorithm("plan", parameters | {"MAX_PLANS": 1})["OUTPUT"]
    with pytest.raises(QgsProcessingException, match=message) as refusal:
        run_algorithm("plan", parameters | changes)
    assert "Traceback" not in str(refusal.value)
    assert len(read_result(output).plans) == 1


def test_an_input_file_is_never_the_output(parameters, tmp_path):
    file = saved(layer("LineString", TOWN.roads), tmp_path / "roads.gpkg")
    with pytest.raises(QgsProcessingException, match="one of the inputs"):
        plan(parameters, ROADS=f"{file}|layername=roads", OUTPUT=str(file))


def test_the_panels_choices_make_the_same_run_as_parameters(project, context):
    inputs = TOWN.inputs(
        closures=[{"wkt": point(TOWN.at[1, 1])}],
        selected_only=frozenset({"population"}),
        speed_field="",
        decimal_mark=DecimalMark.COMMA,
        class_speeds={"track": 7.5, "camino": 12},
        hazard_classes={"low": 0.2},
        depot_point=(34.8012345678, -19.8),
        source_litres=5e4,
        source_points=(
            ClickedSource(34.81, -19.8, 0, "Poço, sul"),
            ClickedSource(34.8, -19.79, 9e3),
        ),
        fleet_rows=(FleetRow(8000, 2, "Red", "Poço, sul"), FleetRow(500, 0)),
        standing=PreviousPlan((StandingTank(7, (34.8, -19.79), "Sé", 3),), 9),
        closure_points=((34.81, -19.79), (34.8, -19.795)),
        required_sites=frozenset({2, -3}),
        excluded_sites=frozenset({4}),
    )
    project.mapLayer(inputs.population).selectByIds([2, 4])
    settings = Settings(trucks=3, refill=False, risk_measure=4, gamma=0.25)
    values = to_parameters(inputs, settings) | {"OUTPUT": "TEMPORARY_OUTPUT"}
    assert algorithm().checkParameterValues(values, context) == (True, "")
    sources, read = read_plan_parameters(algorithm(), values, context)
    assert read == settings
    assert sources.inputs == replace(inputs, **dict.fromkeys(LAYERS, ""), selected_only=frozenset())
    assert {role: source.count for role, source in sources.layers.items()} == {
        "roads": len(TOWN.roads),
        "population": 2,
        "closures": 1,
    }


def test_every_setting_is_a_parameter_with_its_default(parameters, context):
    needed = {key: parameters[key] for key in ("ROADS", "POPULATION", "DEPOT", "OUTPUT")}
    run = algorithm()
    assert all(run.parameterDefinition(name.upper()) for name in SPECS)
    assert run.checkParameterValues(needed, context) == (True, "")
    assert read_plan_parameters(run, needed, context)[1] == Settings()


def test_in_a_saved_model(parameters, context, tmp_path):
    source = QgsProcessingModelChildParameterSource
    model = QgsProcessingModelAlgorithm("Daily plan")
    model.addModelParameter(
        QgsProcessingParameterFeatureSource("streets"), QgsProcessingModelParameter("streets")
    )
    step = QgsProcessingModelChildAlgorithm("relieftours:plan")
    step.setChildId("plan")
    for key, value in parameters.items():
        step.addParameterSources(key, [source.fromStaticValue(value)])
    step.addParameterSources("ROADS", [source.fromModelParameter("streets")])
    model.addChildAlgorithm(step)
    assert model.toFile(str(tmp_path / "daily.model3"))

    reopened = QgsProcessingModelAlgorithm()
    assert reopened.fromFile(str(tmp_path / "daily.model3"))
    assert reopened.run({"streets": parameters["ROADS"]}, context, Feedback())[1]
    assert_same_plans(read_result(parameters["OUTPUT"]), TOWN.result())
