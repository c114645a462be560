"""A run reads the layers as the user saw them when it began."""

import json
from concurrent.futures import ThreadPoolExecutor
from dataclasses import fields, replace

import pytest

from relief_tours.core.planning.pipeline import plan_deliveries
from relief_tours.core.util.errors import Cancelled, InputError
from relief_tours.core.util.progress import Progress
from relief_tours.core.values.conventions import HazardScale
from relief_tours.ui.layers.area import read_area
from relief_tours.ui.layers.input_snapshot import InputSnapshot
from relief_tours.ui.layers.inputs import Inputs
from relief_tours.ui.layers.roles import CHOICES, FIELDS, LAYERS, TABLES
from relief_tours.ui.planning import check_network
from relief_tours.ui.results.tables.faults import fault_layer
from support.layers import EXACT, Town, area_of, feature, layer, opened, point, said, saved, warned

pytestmark = pytest.mark.usefixtures("project")


@pytest.fixture
def villages(project, tmp_path):
    return opened(saved(layer("Point", Town().villages), tmp_path / "villages.gpkg"))


def test_a_filter_is_honoured_and_stated(villages):
    villages.setSubsetString("population > 1000")
    area = Town().area(population=villages)
    assert area.villages.ids.tolist() == [1, 3]
    assert "filtered by: population > 1000" in said(area)


def test_a_selection_counts_only_when_asked_for(villages):
    only = {"selected_only": frozenset({"population"})}
    with pytest.raises(InputError, match='Nothing is selected in layer "file"'):
        Town().area(population=villages, **only)
    villages.selectByIds([4, 2])
    assert len(Town().area(population=villages).villages) == 5
    area = Town().area(population=villages, **only)
    assert area.villages.ids.tolist() == [2, 4] and "selected features" in said(area)


def test_unsaved_edits_are_read_and_their_ids_collide_with_nothing(villages):
    town = Town()
    villages.startEditing()
    villages.deleteFeature(1)
    villages.changeAttributeValue(2, villages.fields().indexOf("population"), 7)
    villages.addFeature(feature(villages, {"wkt": point(town.at[2, 2]), "population": 50}))
    tanks = [{"wkt": point(town.at[1, 1])}, {"wkt": point(town.at[3, 1])}]
    area = town.area(population=villages, tanks_in_use=tanks)
    assert area.villages.people.tolist() == [7, 2500, 95, 640, 50]
    assert "Unsaved edits" in said(area) and villages.isModified()

    result = plan_deliveries(area, EXACT)
    assert len({stop.site for stop in result.stops}) == 1 + 5 + 2
    names = [result.stops[tank.stop].name for tank in result.plan_in_use.tanks]
    assert sorted(names) == ["Tank in use 1", "Tank in use 2"]
    villages.rollBack()


def test_layers_may_be_edited_and_removed_once_the_run_has_begun(project, villages):
    town = Town()
    inputs = town.inputs(population=villages)
    sources = InputSnapshot.from_inputs(inputs, project)
    project.mapLayer(inputs.roads).dataProvider().truncate()
    villages.startEditing()
    villages.deleteFeature(1)
    project.clear()
    with ThreadPoolExecutor() as threads:
        area = threads.submit(read_area, sources, Progress()).result()
    assert (len(area.roads), len(area.villages)) == (len(town.roads), 5)
    assert [file.name for file in sources.files] == ["villages.gpkg"]


def test_reading_can_be_cancelled(project):
    sources = InputSnapshot.from_inputs(Town().inputs(), project)
    stages = []
    progress = Progress(
        lambda stage, _: stages.append(stage), lambda: "Reading the roads" in stages
    )
    with pytest.raises(Cancelled):
        read_area(sources, progress)


def test_unusable_choices_are_refused_by_name():
    town = Town()
    inputs = town.inputs()
    for changes, message in (
        ({"roads": ""}, 'Choose a layer for "Roads"'),
        ({"population": "gone"}, '"Population" is no longer in the project'),
        ({"roads": inputs.depot}, '"Roads" needs lines.*"depot"'),
        ({"population": inputs.roads}, '"Population" needs points or polygons'),
        ({"speed_field": "kph"}, '"roads" has no field "kph".*speed, oneway, hazard'),
        ({"candidates": layer("Point", [], "Schools").id()}, '"Schools" has no feature'),
    ):
        with pytest.raises(InputError, match=message):
            area_of(replace(inputs, **changes))
    with pytest.raises(InputError, match='"Empty" has no lines'):
        town.area(roads=layer("LineString", [], "Empty"))


def test_credits_come_from_the_layers(villages):
    metadata = villages.metadata()
    metadata.setRights(["Census 2017"])
    villages.setMetadata(metadata)
    assert Town().area(population=villages).credits == ["Census 2017"]


def test_inputs_are_stored_as_json_and_a_newer_format_is_refused():
    inputs = Inputs(
        roads="a",
        selected_only=frozenset({"roads"}),
        hazard_scale=HazardScale.PERCENT,
        class_speeds={"track": 8},
        depot_point=(1.5, 2.5),
        closure_points=((3.0, 4.0),),
        required_sites=frozenset({4, -2}),
    )
    stored = json.loads(json.dumps(inputs.to_dict()))
    assert Inputs.from_dict(stored) == inputs
    assert Inputs.from_dict({"format": 1, "roads": "a"}) == Inputs(roads="a")
    with pytest.raises(InputError, match="newer"):
        Inputs.from_dict({**stored, "format": stored["format"] + 1})
    assert {*LAYERS, *FIELDS, *CHOICES, *TABLES} < {field.name for field in fields(Inputs)}


def test_the_network_can_be_checked_whatever_the_hazard_field_holds(project):
    town = Town()
    inputs = town.inputs(roads=[{**road, "hazard": 7.5} for road in town.roads], depot=None)
    checked = check_network(InputSnapshot.for_roads(inputs, project), EXACT, Progress())
    faults = fault_layer(checked)
    assert faults.isValid() and faults.featureCount() == 0


def test_a_slip_in_choosing_a_field_is_a_warning():
    town = Town()
    assert not warned(town.area())
    assert 'both as "Hazard" and as "Speed"' in warned(town.area(hazard_field="speed"))
    numbered = [{**row, "OBJECTID": number} for number, row in enumerate(town.villages, 1)]
    area = town.area(population=numbered, population_field="OBJECTID")
    assert '"OBJECTID" is chosen as "Head count"' in warned(area)
