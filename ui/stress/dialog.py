"""Stress-tests one plan, or two side by side, while the map stays usable."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QSize, pyqtSignal
from qgis.PyQt.QtGui import QShowEvent
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDialog,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from ...core.model.plan import Plan
from ...core.model.result import Result
from ...core.reporting.figures import plan_title
from ...core.stress import wording
from ...core.stress.assess import Assessment, assess
from ...core.stress.sampling import Sampling
from ...core.util.progress import Progress
from ...core.util.text import tr
from ..results.files.drafts import stem_of
from ..results.files.lasting import lasting_folders
from ..widgets.banner import Banner, Tone
from ..widgets.job_bar import JobBar
from ..widgets.layouts import side_by_side
from ..widgets.placement import place_beside
from .details import Details
from .layers import StressFile, add_to_project, write_to_new_file
from .spotlight import Spotlight
from .summary import ModelFigures, Summary


class StressDialog(QDialog):
    """Modeless. `show` starts the test; `close` ends it and clears its marks from the map."""

    assessed = pyqtSignal()
    layers_added = pyqtSignal(object)  # their group

    def __init__(
        self,
        result: Result,
        plans: Sequence[Plan],
        result_path: Path,
        canvas: QgsMapCanvas,
        parent: QWidget | None = None,
    ) -> None:
        super().__init__(parent)
        self._result, self._plans, self._result_path = result, plans, Path(result_path)
        self._spotlight = Spotlight(canvas)
        self.assessments: list[Assessment] = []
        self.summary = Summary(result, plans)
        self.banner = Banner()
        self.models = ModelFigures(result, plans)
        self.details = Details(self.models)
        self.plan_box = QComboBox()
        self.plan_box.addItems([plan_title(plan) for plan in plans])
        self._jobs = JobBar(self.banner)
        self.cancel_button = _button(tr("Cancel"), self._jobs.cancel)
        self.again_button = _button(tr("Test again"), self._assess)
        self.zoom_button = _button(tr("Zoom to row"), self._zoom)
        self.add_button = _button(tr("Add layers to map"), self._write_layers)
        self._running = side_by_side(self._jobs, self.cancel_button)
        self._lay_out()
        place_beside(self, canvas, QSize(34, 39))
        self._update_buttons()

        self._jobs.stage_changed.connect(self._jobs.setFormat)
        self._jobs.busy_changed.connect(self._update_buttons)
        self.models.model_changed.connect(self._show_plan)
        self.plan_box.currentIndexChanged.connect(self._show_plan)
        self.details.picked.connect(self._mark)
        self.details.activated.connect(self._zoom)
        QgsProject.instance().cleared.connect(self.close)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if not (event.spontaneous() or self.assessments or self._jobs.busy):
            self._assess()

    def done(self, code: int) -> None:
        self._jobs.abandon()
        self._spotlight.clear()
        super().done(code)

    def _lay_out(self) -> None:
        self.setWindowTitle(tr("Stress test"))
        layout, buttons = QVBoxLayout(self), QHBoxLayout()
        layout.addWidget(self.summary)
        layout.addWidget(self.banner)
        if len(self._plans) > 1:
            label = QLabel(tr("Lists and layers for"))
            label.setBuddy(self.plan_box)
            choice = QHBoxLayout()
            choice.addWidget(label)
            choice.addWidget(self.plan_box)
            choice.addStretch()
            layout.addLayout(choice)
        layout.addWidget(self.details, 1)
        layout.addWidget(self._running)
        buttons.addWidget(self.zoom_button)
        buttons.addStretch()
        for button in (self.again_button, self.add_button, _button(tr("Close"), self.close)):
            buttons.addWidget(button)
        layout.addLayout(buttons)

    def _assess(self) -> None:
        work = partial(_assess_each, self._result, self._plans)
        self._jobs.start(self.windowTitle(), work, self._assessed)

    def _assessed(self, assessments: list[Assessment]) -> None:
        self.assessments = assessments
        self.summary.show_figures(assessments)
        self.models.show_figures(assessments)
        self.details.introduce(assessments)
        self._show_plan()
        self._update_buttons()
        self.assessed.emit()

    def _show_plan(self) -> None:
        if self.assessments:
            assessment = self.assessments[self.plan_box.currentIndex()]
            self.details.list_plan(assessment)
            self.banner.say(" ".join(wording.cautions(assessment)), Tone.WARNING)

    def _write_layers(self) -> None:
        assessment = self.assessments[self.plan_box.currentIndex()]
        folders = lasting_folders(QgsProject.instance(), self._result_path)
        name = f"{stem_of(self._result_path)} - stress {assessment.plan.number}.gpkg"
        work = partial(write_to_new_file, assessment, self.models.model, folders, name)
        self._jobs.start(self.windowTitle(), work, self._add_layers)

    def _add_layers(self, file: StressFile) -> None:
        group = add_to_project(QgsProject.instance(), file)
        message = tr('The layers are on the map, and saved in "{file}".')
        self.banner.say(message.format(file=file.path), Tone.SUCCESS)
        self.layers_added.emit(group)

    def _mark(self) -> None:
        row = self.details.row
        self.zoom_button.setEnabled(row is not None)
        if row is None:
            self._spotlight.clear()
        else:
            self._spotlight.mark(row.place())

    def _zoom(self) -> None:
        if row := self.details.row:
            self._spotlight.zoom(row.place(), self.frameGeometry())

    def _update_buttons(self) -> None:
        busy, ready = self._jobs.busy, bool(self.assessments)
        self._running.setVisible(busy)
        self.again_button.setVisible(not busy and not ready)
        self.add_button.setEnabled(ready and not busy)
        self.zoom_button.setEnabled(self.details.row is not None)
        self.details.setEnabled(ready)


def _assess_each(result: Result, plans: Sequence[Plan], progress: Progress) -> list[Assessment]:
    return [
        assess(result, plan, Sampling(), progress.part(done / len(plans), (done + 1) / len(plans)))
        for done, plan in enumerate(plans)
    ]


def _button(text: str, pressed: Callable[[], Any]) -> QPushButton:
    button = QPushButton(text)
    button.setAutoDefault(False)  # Enter belongs to the lists, where it zooms
    button.clicked.connect(lambda: pressed())
    return button
