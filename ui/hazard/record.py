"""Keeps how a hazard was made in its layer's metadata, from where plans quote it."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsLayerMetadata, QgsMapLayer

from ...core.report import Note, Topic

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


def hazard_notes(layer: QgsMapLayer, field: str) -> list[Note]:
    """How this field of the roads was made, if by us. For the main thread."""
    if field.lower() != FIELD:
        return []
    return [
        Note(Topic.HAZARD, constraint.constraint, warning=constraint.type == _WARNING)
        for constraint in layer.metadata().constraints()
        if constraint.type in (_ASSUMPTION, _WARNING)
    ]
