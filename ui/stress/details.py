"""The tabs under the headline figures: lists for one plan, the other figures, and the terms."""

from __future__ import annotations

import html
from collections.abc import Sequence

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QTabWidget, QTextBrowser, QVBoxLayout, QWidget

from ...core.model.report import Topic
from ...core.stress import wording
from ...core.stress.assess import Assessment
from ...core.util.errors import InputError
from ...core.util.text import tr
from .. import libraries
from ..widgets.editors import choice_box
from ..widgets.labels import hint_label, text_label
from . import rows
from .listing import Listing, ListRow
from .summary import ModelFigures


class Details(QTabWidget):
    picked = pyqtSignal()
    activated = pyqtSignal()

    def __init__(self, models: ModelFigures) -> None:
        super().__init__()
        self._models = models
        self._assessment: Assessment | None = None
        self.tanks = Listing(tr("Tanks"))
        self.chances = Listing(tr("Chances of being cut off"))
        self.sections = Listing(tr("Critical sections"))
        self.backups = Listing(tr("Backup routes"))
        self.section_filter = choice_box([tr(name) for name in rows.SECTION_FILTERS])
        self.section_filter.setAccessibleName(tr("Sections to list"))
        self.section_filter.currentIndexChanged.connect(self._list_sections)
        for listing in (self.tanks, self.sections, self.backups, self.chances):
            listing.picked.connect(self.picked)
            listing.activated.connect(self.activated)
        self.currentChanged.connect(self.picked)
        self.addTab(_page(self.tanks), tr("Tanks"))
        self.addTab(_page(self.section_filter, self.sections), tr("Critical sections"))
        key = hint_label(
            tr(
                "The riskiest stretches. → marks a backup for one direction only. "
                "Each is for the busiest trip; a truck's sheet gives its own."
            )
        )
        self.junctions = text_label()
        self.backups.picked.connect(self._name_junctions)
        self._backups_page = _page(key, self.backups, self.junctions)
        self.addTab(self._backups_page, tr("Backup routes"))
        self._models_page = _page(models, self.chances)
        self.addTab(self._models_page, tr("Details"))

    @property
    def row(self) -> ListRow | None:
        """The one picked in the list that is in view."""
        listing = self.currentWidget().findChild(Listing)
        return None if listing is None else listing.row

    def introduce(self, assessments: Sequence[Assessment]) -> None:
        """Once: add what holds for all the plans, and open on a list that is not empty."""
        first = assessments[0]
        if first.outlooks:
            self.addTab(_curve(assessments), tr("Rising water"))
        else:
            self.removeTab(self.indexOf(self._backups_page))
            self.removeTab(self.indexOf(self._models_page))
            self.setCurrentIndex(1)
        self.addTab(_terms(first), tr("Meaning"))
        if not all(each.no_way_round or each.bridges for each in assessments):
            self.section_filter.setCurrentIndex(self.section_filter.count() - 1)

    def list_plan(self, assessment: Assessment) -> None:
        if assessment.outlooks:
            self.chances.fill(*rows.chance_rows(assessment, self._models.model))
        if assessment is not self._assessment:
            self._assessment = assessment
            self.tanks.fill(*rows.tank_rows(assessment))
            self.backups.fill(*rows.backup_rows(assessment))
            self._list_sections()

    def _name_junctions(self) -> None:
        row = self.backups.row
        self.junctions.setText(row.remark if row else tr("Pick a row to see where to turn off."))

    def _list_sections(self) -> None:
        if self._assessment is not None:
            wanted = list(rows.SECTION_FILTERS.values())[self.section_filter.currentIndex()]
            self.sections.fill(*rows.section_rows(self._assessment, wanted))


def _page(*widgets: QWidget) -> QWidget:
    page = QWidget()
    layout = QVBoxLayout(page)
    layout.setContentsMargins(3, 3, 3, 3)
    layout.setSpacing(3)
    for widget in widgets:
        layout.addWidget(widget)
    return page


def _curve(assessments: Sequence[Assessment]) -> QWidget:
    try:
        libraries.require(libraries.FOR_CHARTS)
    except InputError as refusal:
        return _page(text_label(str(refusal)))
    from .curve import Curve

    return Curve(assessments)


def _terms(assessment: Assessment) -> QTextBrowser:
    entries = wording.definitions(assessment)
    if notes := [note.text for note in assessment.result.notes if note.topic is Topic.HAZARD]:
        entries.append((tr("The hazard in this result"), " ".join(notes)))
    browser = QTextBrowser()
    browser.setHtml(
        "".join(f"<p><b>{html.escape(t)}</b><br>{html.escape(text)}</p>" for t, text in entries)
    )
    return browser
