"""The headline figures, with a column for each plan. Both models show, so neither misleads."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QGridLayout, QLabel, QRadioButton, QWidget

from ...core.model.plan import Plan
from ...core.model.result import Result
from ...core.reporting.figures import key_figures, plan_title
from ...core.stress import wording
from ...core.stress.assess import Assessment
from ...core.stress.models import Model
from ...core.util.text import tr, whole
from ..widgets.labels import hint_label, scaled, text_label, tip


class Summary(QWidget):
    model_changed = pyqtSignal()

    def __init__(self, result: Result, plans: Sequence[Plan]) -> None:
        super().__init__()
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setVerticalSpacing(1)
        self._grid.setColumnStretch(0, 1)
        self._plans = len(plans)
        self.buttons: dict[Model, QRadioButton] = {}
        #: By model and whether trucks may detour: a label for each plan.
        self.figures: dict[tuple[Model, bool], list[QLabel]] = {}

        question = tr("People still supplied, however far they walk") if result.has_hazard else ""
        for label, plan in zip(self._add_row(scaled(text_label(question))), plans):
            label.setText(plan_title(plan))
        if result.has_hazard:
            for model in Model:
                self._add_model(model)
            self.buttons[wording.likely_model(result)].setChecked(True)
            self._add_gap()
        # Or a plan of few tanks, to which many walk too far, would only look the sturdier.
        near = key_figures(result)["within_limit"]
        title = tr("{figure}, if no road fails").format(figure=near.label)
        self.within_limit = self._add_row(text_label(title))
        for label, plan in zip(self.within_limit, plans):
            label.setText(near.text(plan))
        self.no_way_round = self._add_row(text_label(tr("Sections with no way round")))

    @property
    def model(self) -> Model:
        checked = (model for model, button in self.buttons.items() if button.isChecked())
        return next(checked, Model.RISING_WATER)

    def show_figures(self, assessments: Sequence[Assessment]) -> None:
        for column, assessment in enumerate(assessments):
            self.no_way_round[column].setText(whole(assessment.no_way_round))
            for model, outlook in assessment.outlooks.items():
                estimates = {False: outlook.supplied_on_routes, True: outlook.supplied_with_detours}
                for detours, estimate in estimates.items():
                    self.figures[model, detours][column].setText(wording.estimate_text(estimate))

    def _add_model(self, model: Model) -> None:
        button = self.buttons[model] = scaled(QRadioButton(tr(model.label)))
        button.setToolTip(tip(tr("Use this for the list of tanks and for the map.")))
        button.clicked.connect(self.model_changed)
        self._add_gap()
        use = hint_label(tr(wording.MODEL_USES[model]))
        on_routes = text_label(tr("If trucks keep their routes"))
        with_detours = text_label(tr("If trucks may detour"))
        for label in (use, on_routes, with_detours):
            label.setIndent(self.fontMetrics().height() * 5 // 4)
        for widget in (button, use):
            self._grid.addWidget(widget, self._grid.rowCount(), 0, 1, 1 + self._plans)
        self.figures[model, False] = self._add_row(on_routes)
        self.figures[model, True] = self._add_row(with_detours)

    def _add_row(self, title: QLabel) -> list[QLabel]:
        row = self._grid.rowCount()
        self._grid.addWidget(title, row, 0)
        labels = [scaled(QLabel("…")) for _ in range(self._plans)]
        for column, label in enumerate(labels, 1):
            label.setAlignment(Qt.AlignmentFlag.AlignCenter)
            label.setMinimumWidth(self.fontMetrics().horizontalAdvance("100.0% ± 10.00"))
            self._grid.addWidget(label, row, column)
        return labels

    def _add_gap(self) -> None:
        self._grid.setRowMinimumHeight(self._grid.rowCount(), self.fontMetrics().height() // 4)
