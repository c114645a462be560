"""The data report in an algorithm's log."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import QgsProcessingFeedback

from ...core.model.report import Note, Topic


def log_notes(feedback: QgsProcessingFeedback, notes: Iterable[Note]) -> None:
    for note in sorted(notes, key=lambda note: list(Topic).index(note.topic)):
        (feedback.pushWarning if note.warning else feedback.pushInfo)(note.text)
