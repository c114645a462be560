import numpy as np
import pytest
from qgis.core import QgsVectorLayer

from relief_tours.core.hazard.assumptions import Assumptions
from relief_tours.core.hazard.estimate import estimate_with_gaps
from relief_tours.core.model.failure import FailureModel
from relief_tours.core.model.report import Note, Topic
from relief_tours.ui.layers.hazard_record import failure_model, hazard_notes, record
from relief_tours.ui.results.files.geopackage import read_result
from support.algorithms import run_algorithm
from support.layers import Town, layer

SHAKING = Note(Topic.HAZARD, "Damage goes by Sa(1.0 s).")


def recorded(*records):
    roads = QgsVectorLayer("LineString?field=hazard:double", "roads", "memory")
    metadata = roads.metadata()
    for note, model in records:
        record(metadata, [note], model)
    roads.setMetadata(metadata)
    return roads


@pytest.mark.parametrize("model", FailureModel)
def test_the_last_model_stored_counts_whatever_the_notes_say(qapp, model):
    roads = recorded(*((SHAKING, each) for each in (*FailureModel, model)))
    assert failure_model(roads, "HAZARD") is model
    assert failure_model(roads, "another") is None


def test_plans_do_not_quote_a_count_of_roads_that_they_make_themselves(qapp):
    estimate = estimate_with_gaps(
        np.array([0.2, np.nan]), np.array([False, True]), Assumptions(), [], False
    )
    roads = QgsVectorLayer("LineString?field=hazard:double", "roads", "memory")
    metadata = roads.metadata()
    record(metadata, estimate.notes)
    roads.setMetadata(metadata)
    assert [note.warning for note in estimate.notes] == [False, True]
    assert hazard_notes(roads, "hazard") == [estimate.notes[0]]


def test_a_hazard_made_by_version_1_has_only_its_notes(qapp):
    assert failure_model(recorded((SHAKING, None)), "hazard") is FailureModel.INDEPENDENT
    assert failure_model(recorded((Note(Topic.HAZARD, "Depths."), None)), "hazard") is None
    assert failure_model(recorded(), "hazard") is None


@pytest.mark.parametrize("suffix", [".gpkg", ".shp"])
def test_the_model_goes_from_a_hazard_tool_into_the_result_file(project, tmp_path, suffix):
    town = Town()
    roads, plans = layer("LineString", town.roads), tmp_path / "plans.gpkg"
    centre = roads.extent().center()
    quake = {"EPICENTRE": f"{centre.x()},{centre.y() + 0.5} [EPSG:4326]", "MAGNITUDE": 6.5}
    files = {"ROADS": roads, "OUTPUT": str(tmp_path / f"roads{suffix}")}
    rated = QgsVectorLayer(run_algorithm("hazardfromaftershocks", {**files, **quake})["OUTPUT"])
    places = {"POPULATION": layer("Point", town.villages), "DEPOT": layer("Point", town.depot)}
    run_algorithm("plan", {"ROADS": rated, **places, "ITERATIONS": 1, "OUTPUT": str(plans)})
    assert read_result(plans).failure_model is FailureModel.INDEPENDENT
