"""The foot of the panel: the Plan button, the progress of the one running job, and its messages."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from qgis.PyQt.QtCore import pyqtSignal, pyqtSlot
from qgis.PyQt.QtWidgets import (
    QProgressBar,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from ...core.progress import Progress
from ...core.text import tr
from ..tasks import Job, explain
from .banner import Banner, Tone
from .widgets import hint_label, shrinkable, side_by_side, text_label, tip

# Its own colours, which stand out in a light theme and in a dark one.
_PLAN_STYLE = """
QPushButton {
    background: #0072b2; color: white; font-weight: bold;
    border: 2px solid #0072b2; border-radius: 3px;
}
QPushButton:hover { background: #1283c2; }
QPushButton:focus { border-color: #56b4e9; }
QPushButton:pressed { background: #005a8c; }
"""


class RunBar(QWidget):
    failed = pyqtSignal(str)
    busy_changed = pyqtSignal(bool)

    def __init__(self) -> None:
        super().__init__()
        self._job: Job | None = None
        self.banner = Banner()
        self.stage = text_label()
        self.bar = QProgressBar()
        self.outdated = hint_label(tr("Your changes are not in the plans yet."))
        self.plan_button = _plan_button()
        self.plans_button = QPushButton(tr("Show plans"))
        self.plans_button.setMinimumHeight(self.plan_button.minimumHeight())
        self._start = side_by_side(self.plan_button, self.plans_button)
        self.stop_button = QPushButton(tr("Stop and keep what is found"))
        self.stop_button.setToolTip(tip(tr("End the search now, and show the best plans so far.")))
        shrinkable(self.stop_button)
        self.cancel_button = QPushButton(tr("Cancel"))
        self._progress = side_by_side(self.stage, self.cancel_button)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 2, 4, 4)
        layout.setSpacing(4)
        # The bar takes the Plan button's place, so that a double click stops nothing.
        for widget in (self.banner, self.outdated, self.stop_button, self._progress, self.bar):
            layout.addWidget(widget)
        layout.addWidget(self._start)
        self.outdated.hide()
        self.plans_button.hide()
        self.stop_button.clicked.connect(self._stop)
        self.cancel_button.clicked.connect(self._cancel)
        self._set_job(None)

    @property
    def busy(self) -> bool:
        return self._job is not None

    @contextmanager
    def refusals(self) -> Iterator[None]:
        """Show what goes wrong inside as a message, and never as a traceback."""
        try:
            yield
        except Exception as error:
            self._fail(explain(error))

    def start(
        self,
        title: str,
        work: Callable[[Progress], Any],
        then: Callable[[Any], None],
        stoppable: bool = False,
    ) -> None:
        """Run `work` in a task, and hand its value to `then` on the main thread."""

        def succeeded(value: Any) -> None:
            self._set_job(None)
            with self.refusals():
                then(value)

        job = Job(title, work)
        job.stage_changed.connect(self._show_stage)
        job.progressChanged.connect(self._show_progress)
        job.succeeded.connect(succeeded)
        job.failed.connect(self._job_failed)
        job.cancelled.connect(self._job_cancelled)
        self.banner.say("")
        self.stage.setText(title)
        self.bar.setValue(0)
        self._set_job(job, stoppable)
        job.start()

    def _set_job(self, job: Job | None, stoppable: bool = False) -> None:
        self._job = job
        self._start.setVisible(not self.busy)
        self.stop_button.setVisible(stoppable)
        for widget in (self._progress, self.bar):
            widget.setVisible(self.busy)
        for button in (self.stop_button, self.cancel_button):
            button.setEnabled(True)
        self.busy_changed.emit(self.busy)

    def _stop(self) -> None:
        if self._job is not None:
            self._job.stop_and_keep()
            self.stop_button.setEnabled(False)

    def _cancel(self) -> None:
        if self._job is not None:
            for button in (self.stop_button, self.cancel_button):
                button.setEnabled(False)
            self._job.cancel()

    @pyqtSlot(str)
    def _show_stage(self, stage: str) -> None:
        if stage:
            self.stage.setText(stage)

    @pyqtSlot(float)
    def _show_progress(self, percent: float) -> None:
        self.bar.setValue(round(percent))

    def _job_failed(self, message: str) -> None:
        self._set_job(None)
        self._fail(message)

    def _job_cancelled(self) -> None:
        self._set_job(None)
        self.banner.say(tr("Cancelled. Nothing was changed."))

    def _fail(self, message: str) -> None:
        self.banner.say(message, Tone.ERROR)
        self.failed.emit(message)


def _plan_button() -> QPushButton:
    button = QPushButton(tr("Plan"))
    button.setStyleSheet(_PLAN_STYLE)
    button.setMinimumHeight(2 * button.fontMetrics().height())
    shrinkable(button)
    return button
