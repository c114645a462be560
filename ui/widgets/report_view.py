"""The data report of the last run: what may make the plans wrong, then all the rest by topic."""

from __future__ import annotations

import html
from collections.abc import Sequence
from pathlib import Path

from qgis.PyQt.QtWidgets import QFrame, QTextBrowser

from ...core.model.report import Note, Topic
from ...core.util.text import tr, translatable

_TOPICS = {
    Topic.ROADS: translatable("Roads"),
    Topic.HAZARD: translatable("Hazard"),
    Topic.PEOPLE: translatable("People"),
    Topic.SITES: translatable("Sites"),
    Topic.PLANS: translatable("Plans"),
}


class ReportView(QTextBrowser):
    def __init__(self) -> None:
        super().__init__()
        self.warnings: set[str] = set()
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.document().setDocumentMargin(8)
        self.setPlaceholderText(tr("After a run, this says what was read, assumed and left out."))

    def display(self, notes: Sequence[Note], path: Path) -> None:
        self.warnings = {note.text for note in notes if note.warning}
        parts = [_part(tr("Check these"), [f"⚠ {note.text}" for note in notes if note.warning])]
        for topic, title in _TOPICS.items():
            texts = [note.text for note in notes if note.topic is topic and not note.warning]
            parts.append(_part(tr(title), texts))
        parts.append(_part(tr("Result file"), [str(path)]))
        self.setHtml("".join(parts))

    def forget(self) -> None:
        self.warnings = set()
        self.clear()


def _part(title: str, texts: Sequence[str]) -> str:
    lines = "".join(f'<p style="margin: 4px 0">{html.escape(text)}</p>' for text in texts)
    return (
        f'<p style="margin: 12px 0 2px 0"><b>{html.escape(title)}</b></p>{lines}' if texts else ""
    )
