import pytest
from qgis.core import QgsVectorLayer

from relief_tours.core.model.failure import FailureModel
from relief_tours.core.model.report import Note, Topic
from relief_tours.ui.layers.hazard_record import failure_model, record

SHAKING = Note(Topic.HAZARD, "Damage goes by Sa(1.0 s).")


def recorded(*records):
    layer = QgsVectorLayer("LineString?field=hazard:double", "roads", "memory")
    metadata = layer.metadata()
    for note, model in records:
        record(metadata, [note], model)
    layer.setMetadata(metadata)
    return layer


@pytest.mark.parametrize("model", FailureModel)
def test_the_last_model_stored_counts_whatever_the_notes_say(qapp, model):
    layer = recorded(*((SHAKING, each) for each in (*FailureModel, model)))
    assert failure_model(layer, "HAZARD") is model
    assert failure_model(layer, "another") is None


def test_a_hazard_made_by_version_1_has_only_its_notes(qapp):
    assert failure_model(recorded((SHAKING, None)), "hazard") is FailureModel.INDEPENDENT
    assert failure_model(recorded((Note(Topic.HAZARD, "Depths."), None)), "hazard") is None
    assert failure_model(recorded(), "hazard") is None
