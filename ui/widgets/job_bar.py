"""Runs a window's jobs, one at a time, and shows how far they are."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from qgis.PyQt.QtCore import pyqtSignal, pyqtSlot
from qgis.PyQt.QtWidgets import QProgressBar

from ...core.util.progress import Progress
from ...core.util.text import tr
from ..tasks import Job
from .banner import Banner


class JobBar(QProgressBar):
    """In view only while a job runs. A job that fails or is cancelled says so in the banner."""

    busy_changed = pyqtSignal(bool)
    stage_changed = pyqtSignal(str)

    def __init__(self, banner: Banner) -> None:
        super().__init__()
        self._banner = banner
        self._job: Job | None = None
        self.hide()

    @property
    def busy(self) -> bool:
        return self._job is not None

    def start(
        self, title: str, work: Callable[[Progress], Any], then: Callable[[Any], None]
    ) -> None:
        """Run `work` in a task, and hand its value to `then` on the main thread."""
        job = Job(title, work)
        job.stage_changed.connect(self._show_stage)
        job.progressChanged.connect(self._show_progress)
        job.succeeded.connect(partial(self._succeeded, then))
        job.failed.connect(self._failed)
        job.cancelled.connect(self._cancelled)
        self._banner.say("")
        self.setValue(0)
        self.stage_changed.emit(title)
        self._set_job(job)
        job.start()

    def stop_and_keep(self) -> None:
        if self._job is not None:
            self._job.stop_and_keep()

    def cancel(self) -> None:
        if self._job is not None:
            self._job.cancel()

    def abandon(self) -> None:
        """Cancel without a word, as the window is closing."""
        if self._job is not None:
            self._job.abandon()
            self._set_job(None)

    def _set_job(self, job: Job | None) -> None:
        self._job = job
        self.setVisible(self.busy)
        self.busy_changed.emit(self.busy)

    def _succeeded(self, then: Callable[[Any], None], value: Any) -> None:
        self._set_job(None)
        with self._banner.refusals():
            then(value)

    def _failed(self, message: str) -> None:
        self._set_job(None)
        self._banner.fail(message)

    def _cancelled(self) -> None:
        self._set_job(None)
        self._banner.say(tr("Cancelled. Nothing was changed."))

    @pyqtSlot(str)
    def _show_stage(self, stage: str) -> None:
        if stage:
            self.stage_changed.emit(stage)

    @pyqtSlot(float)
    def _show_progress(self, percent: float) -> None:
        self.setValue(round(percent))
