from dataclasses import replace

import pytest

from relief_tours.core.reporting.highlights import suggested
from relief_tours.core.reporting.unsupplied import supplied_by_village
from relief_tours.core.util.progress import Progress
from relief_tours.ui.layers.guess import guess_inputs
from relief_tours.ui.layers.hazard_record import hazard_notes
from relief_tours.ui.layers.input_snapshot import InputSnapshot
from relief_tours.ui.planning import run_plan
from relief_tours.ui.qt import RESOURCES
from relief_tours.ui.samples import SAMPLES, open_sample
from support.hazard_maps import hazards

each_sample = pytest.mark.parametrize("sample", SAMPLES, ids=lambda sample: sample.key)


def shipped():
    return {file.name: file.read_bytes() for file in (RESOURCES / "samples").iterdir()}


@each_sample
def test_a_sample_opens_credited_and_leaves_the_plugin_alone(sample, project):
    before = shipped()
    inputs, _ = open_sample(sample, project)
    roads = project.mapLayer(inputs.roads)
    assert sample.path.stat().st_size < 3_000_000
    assert [group.name() for group in project.layerTreeRoot().children()] == [sample.title]
    assert not any(str(RESOURCES) in layer.source() for layer in project.mapLayers().values())
    assert shipped() == before
    assert "OpenStreetMap" in roads.metadata().rights()[0]
    assert project.mapLayer(inputs.population).metadata().licenses()
    assert " not " in hazard_notes(roads, inputs.hazard_field)[0].text
    assert all(0 < hazard < 1 for hazard in hazards(roads))
    assert guess_inputs(project) == replace(inputs, fleet_rows=())


@each_sample
def test_opening_again_adds_only_what_was_removed(sample, project):
    inputs, _ = open_sample(sample, project)
    project.removeMapLayer(inputs.depot)
    again, _ = open_sample(sample, project)
    assert again.roads == inputs.roads
    assert project.mapLayer(again.depot).featureCount() >= 1
    assert len(project.layerTreeRoot().findLayers()) == len(sample.layers)


def planned(sample, project, tmp_path):
    inputs, settings = open_sample(sample, project)
    sources = InputSnapshot.from_inputs(inputs, project)
    result = run_plan(sources, replace(settings, iterations=1), tmp_path / "a.gpkg", Progress())
    assert set(hazard_notes(project.mapLayer(inputs.roads), "hazard")) <= set(result.notes)
    return result


def test_coquimbo_is_short_of_trucks_and_serves_its_peninsula(project, tmp_path):
    result = planned(SAMPLES[0], project, tmp_path)
    plan, (lon, lat) = suggested(result), result.villages.lonlat.T
    assert len(result.sources) == 3 and len({trucks.litres for trucks in result.fleet}) == 2
    assert result.full_supply.trucks > sum(trucks.count for trucks in result.fleet)
    peninsula = (lon < -71.325) & (lat > -29.965)
    supplied = supplied_by_village(result, plan)[peninsula].sum()
    assert supplied > 0.9 * result.villages.people[peninsula].sum() > 1000


def test_manabi_trades_risk_against_walking_with_a_few_trucks(project, tmp_path):
    result = planned(SAMPLES[1], project, tmp_path)
    safest = min(result.plans, key=lambda plan: plan.risk)
    closest = min(result.plans, key=lambda plan: plan.access)
    assert safest.risk < closest.risk
    assert 4 <= closest.trucks <= 10
