"""Keeps how a hazard was made in its layer's metadata, from where plans quote it."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from qgis.core import QgsLayerMetadata, QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

from ...core.model.failure import FailureModel, version_1_failure_model
from ...core.model.report import Note, Topic

FIELD = "hazard"

# Stored in users' files, so never translated or changed.
_ASSUMPTION = "Hazard assumption"
_WARNING = "Hazard warning"
_FAILURE_MODEL = "Hazard failure model"


def record(
    metadata: QgsLayerMetadata, notes: Sequence[Note], model: FailureModel | None = None
) -> None:
    """Put these in place of what was recorded of an earlier hazard."""
    kinds = _ASSUMPTION, _WARNING, _FAILURE_MODEL
    kept = [constraint for constraint in metadata.constraints() if constraint.type not in kinds]
    # A plan counts the roads of unknown hazard itself, and need not quote that too.
    lasting = [note for note in notes if note.topic is Topic.HAZARD]
    ours = [(note.text, _WARNING if note.warning else _ASSUMPTION) for note in lasting]
    if model:
        ours.append((model.value, _FAILURE_MODEL))
    metadata.setConstraints(kept + [QgsLayerMetadata.Constraint(*each) for each in ours])


def hazard_notes(layer: QgsVectorLayer, field: str) -> list[Note]:
    """How this field of the roads was made, if by us. For the main thread."""
    return _notes(_record_of(layer, field))


def failure_model(layer: QgsVectorLayer, field: str) -> FailureModel | None:
    """How the roads fail, if we made this field. For the main thread."""
    metadata = _record_of(layer, field)
    stored = [each.constraint for each in metadata.constraints() if each.type == _FAILURE_MODEL]
    if not stored:
        return version_1_failure_model(note.text for note in _notes(metadata))
    return next((model for model in FailureModel if model.value in stored), None)


def _record_of(layer: QgsVectorLayer, field: str) -> QgsLayerMetadata:
    if field.lower() != FIELD:
        return QgsLayerMetadata()
    return layer.metadata() if _notes(layer.metadata()) else _sidecar(layer)


def _sidecar(layer: QgsVectorLayer) -> QgsLayerMetadata:
    """Other formats than GeoPackage keep it in a file that QGIS does not always load."""
    metadata, document = QgsLayerMetadata(), QDomDocument()
    with suppress(OSError, ValueError):
        path = Path(layer.source().partition("|")[0]).with_suffix(".qmd")
        if layer.providerType() == "ogr" and layer.storageType() != "GPKG":
            document.setContent(path.read_bytes())
            metadata.readMetadataXml(document.documentElement())
    return metadata


def _notes(metadata: QgsLayerMetadata) -> list[Note]:
    return [
        Note(Topic.HAZARD, constraint.constraint, warning=constraint.type == _WARNING)
        for constraint in metadata.constraints()
        if constraint.type in (_ASSUMPTION, _WARNING)
    ]
