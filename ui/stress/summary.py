"""The figures, with a column for each plan: the one on the plan's card, and the other three."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QGridLayout, QLabel, QRadioButton, QWidget

from ...core.model.failure import FailureModel
from ...core.model.plan import Plan
from ...core.model.result import Result
from ...core.reporting.figures import key_figures, plan_title
from ...core.stress import wording
from ...core.stress.assess import Assessment
from ...core.util.text import duration, percent, tr, whole
from ..widgets.labels import hint_label, scaled, text_label, tip


class _PlanColumns(QWidget):
    def __init__(self, plans: Sequence[Plan]) -> None:
        super().__init__()
        self._plans = plans
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setVerticalSpacing(1)
        self._grid.setColumnStretch(0, 1)

    def _add_row(self, title: QWidget, text: Callable[[Plan], str] = lambda _: "…") -> list[QLabel]:
        row = self._grid.rowCount()
        self._grid.addWidget(title, row, 0)
        labels = [QLabel(text(plan)) for plan in self._plans]
        for column, label in enumerate(labels, 1):
            label.setAlignment(Qt.AlignmentFlag.AlignCenter)
            label.setMinimumWidth(self.fontMetrics().horizontalAdvance("000 000 ± 0 000"))
            self._grid.addWidget(label, row, column)
        return labels


class Summary(_PlanColumns):
    def __init__(self, result: Result, plans: Sequence[Plan]) -> None:
        super().__init__(plans)
        for label in self._add_row(QLabel(), plan_title):
            scaled(label)
        figure, everyone = key_figures(result)["expected"], result.people_in_need
        self.expected = self._add_row(scaled(text_label(figure.label), 1.1), figure.text)
        for label in self.expected:
            scaled(label, 1.4)
        self.share: list[QLabel] = []
        if result.has_hazard:
            title = tr("As a share of all {count} people in need").format(count=whole(everyone))
            self.share = self._add_row(
                text_label(title), lambda plan: percent(plan.people_expected / (everyone or 1.0))
            )
        title = tr("With water within a walk of {limit}, if no road fails")
        self.covered = self._add_row(
            text_label(title.format(limit=duration(result.settings.walk_limit_min))),
            lambda plan: whole(plan.people_covered),
        )
        self.no_way_round = self._add_row(text_label(tr("Sections with no way round")))

    def show_figures(self, assessments: Sequence[Assessment]) -> None:
        for label, assessment in zip(self.no_way_round, assessments):
            label.setText(whole(assessment.no_way_round))


class ModelFigures(_PlanColumns):
    """The people expected under each model of failure, with and without detours."""

    model_changed = pyqtSignal()

    def __init__(self, result: Result, plans: Sequence[Plan]) -> None:
        super().__init__(plans)
        self.buttons: dict[FailureModel, QRadioButton] = {}
        #: By model and whether trucks may detour: a label for each plan.
        self.figures: dict[tuple[FailureModel, bool], list[QLabel]] = {}
        self._add_row(text_label(wording.expected_label()), plan_title)
        for model in FailureModel:
            self._add_model(model)
        self.buttons[wording.likely_model(result)].setChecked(True)
        self.remark = hint_label()
        self._grid.addWidget(self.remark, self._grid.rowCount(), 0, 1, 1 + len(plans))

    @property
    def model(self) -> FailureModel:
        return next(model for model, button in self.buttons.items() if button.isChecked())

    def show_figures(self, assessments: Sequence[Assessment]) -> None:
        for column, assessment in enumerate(assessments):
            for model, outlook in assessment.outlooks.items():
                estimates = {False: outlook.supplied_on_routes, True: outlook.supplied_with_detours}
                for detours, estimate in estimates.items():
                    text = wording.people_text(assessment.result, estimate)
                    self.figures[model, detours][column].setText(text)
        remarks = (wording.long_routes_text(each) for each in assessments if each.outlooks)
        self.remark.setText(next(filter(None, remarks), ""))
        self.remark.setVisible(bool(self.remark.text()))

    def _add_model(self, model: FailureModel) -> None:
        button = self.buttons[model] = scaled(QRadioButton(model.label))
        use = tr("Use this for the list below and for the map.")
        button.setToolTip(tip(f"{tr(wording.MODEL_USES[model])} {use}"))
        button.clicked.connect(self.model_changed)
        self._grid.addWidget(button, self._grid.rowCount(), 0, 1, 1 + len(self._plans))
        on_routes = (
            tr("If trucks keep their routes, as above")
            if model is FailureModel.RISING_WATER
            else tr("If trucks keep their routes")
        )
        for detours, title in ((False, on_routes), (True, tr("If trucks may detour"))):
            label = text_label(title)
            label.setIndent(self.fontMetrics().height() * 5 // 4)
            self.figures[model, detours] = self._add_row(label)
