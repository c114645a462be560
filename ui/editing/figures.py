"""The edited plan's first line, and its figures beside those of the plan it was made from."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QGridLayout, QLabel, QWidget

from ...core.model.plan import Plan
from ...core.planning.editing.editor import Revision
from ...core.reporting.changes import changes_text
from ...core.reporting.figures import impassable_text, key_figures, plan_title, unreliable_text
from ...core.reporting.headline import shortage_text, supply_text
from ...core.reporting.unsupplied import unsupplied_text
from ...core.util.text import tr
from ..widgets.banner import Banner, Tone
from ..widgets.labels import scaled, text_label

_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class EditedFigures(QWidget):
    def __init__(self, original: Plan, keys: Sequence[str]) -> None:
        super().__init__()
        self._original = original
        self.problems = Banner(most_lines=4)
        self.supply, self.details = scaled(text_label()), text_label()
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(3)
        for row, widget in enumerate((self.problems, self.supply, self.details)):
            grid.addWidget(widget, row, 0, 1, 3)
        grid.setRowMinimumHeight(3, 4)
        for column, title in enumerate((plan_title(original), tr("Edited")), 1):
            grid.addWidget(scaled(QLabel(title)), 4, column, _RIGHT)
            grid.setColumnStretch(column, 1)
        #: By figure: its name, its value before the edits, and its value now.
        self.cells = {key: (QLabel(), QLabel(), QLabel()) for key in ("supplied", *keys)}
        for row, labels in enumerate(self.cells.values(), 5):
            for column, label in enumerate(labels):
                if column:
                    label.setAlignment(_RIGHT)
                grid.addWidget(label, row, column)

    def display(self, revision: Revision) -> None:
        result, plan, figures = revision.result, revision.plan, key_figures(revision.result)
        problems = [impassable_text(result, plan)]
        if plan.shortfalls:
            problems[:0] = [tr("It does not fit your settings."), *plan.shortfalls]
        self.problems.say(" ".join(filter(None, problems)), Tone.ERROR)
        self.supply.setText(supply_text(result, plan))
        details = [shortage_text(result, plan), unreliable_text(plan)]
        details += [unsupplied_text(result, plan), changes_text(result, plan)]
        self.details.setText("\n".join(filter(None, details)))
        for key, (name, before, now) in self.cells.items():
            name.setText(figures[key].short)
            before.setText(figures[key].text(self._original))
            now.setText(figures[key].text(plan))
            font = now.font()
            font.setBold(now.text() != before.text())
            now.setFont(font)
