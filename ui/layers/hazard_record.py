"""Keeps how a hazard was made in its layer's metadata, from where plans quote it."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from qgis.core import QgsLayerMetadata, QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

from ...core.model.report import Note, Topic

FIELD = "hazard"

# Stored in users' files, so never translated or changed.
_ASSUMPTION = "Hazard assumption"
_WARNING = "Hazard warning"


def record(metadata: QgsLayerMetadata, notes: Sequence[Note]) -> None:
    """Put the notes in place of those of an earlier hazard."""
    kept = [c for c in metadata.constraints() if c.type not in (_ASSUMPTION, _WARNING)]
    ours = [
        QgsLayerMetadata.Constraint(note.text, _WARNING if note.warning else _ASSUMPTION)
        for note in notes
    ]
    metadata.setConstraints(kept + ours)


def hazard_notes(layer: QgsVectorLayer, field: str) -> list[Note]:
    """How this field of the roads was made, if by us. For the main thread."""
    if field.lower() != FIELD:
        return []
    return _notes(layer.metadata()) or _notes(_sidecar(layer))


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
