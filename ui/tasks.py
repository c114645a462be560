"""Runs work in a QgsTask, and brings its outcome back to the main thread."""

from __future__ import annotations

import traceback
from collections.abc import Callable
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsMessageLog, QgsTask
from qgis.PyQt.QtCore import pyqtSignal

from ..core.util.errors import Cancelled, InputError
from ..core.util.progress import Progress
from ..core.util.text import tr

# A task that Python holds no reference to never runs.
_unfinished: set[Job] = set()


class Job(QgsTask):
    """Connect to its signals, then `start` it. Exactly one of the last three is emitted."""

    stage_changed = pyqtSignal(str)
    succeeded = pyqtSignal(object)
    failed = pyqtSignal(str)
    cancelled = pyqtSignal()

    def __init__(self, title: str, work: Callable[[Progress], Any]) -> None:
        """`work` runs in another thread, so it must not touch layers, widgets or the project."""
        super().__init__(title, QgsTask.Flag.CanCancel)
        self._work = work
        self._stage = ""
        self._stop_requested = False
        self._abandoned = False
        self._value: Any = None
        self._message = ""

    def start(self) -> None:
        _unfinished.add(self)
        QgsApplication.taskManager().addTask(self)

    def stop_and_keep(self) -> None:
        self._stop_requested = True

    def abandon(self) -> None:
        """Cancel and stay silent, for when whoever listens is going away."""
        self._abandoned = True
        if self in _unfinished:
            self.cancel()

    def run(self) -> bool:
        try:
            self._value = self._work(
                Progress(self._report, self.isCanceled, lambda: self._stop_requested)
            )
        except Cancelled:
            return False
        except Exception as error:
            self._message = explain(error)
            return False
        return True

    def finished(self, succeeded: bool) -> None:
        _unfinished.discard(self)
        if self._abandoned:
            return
        if succeeded:
            self.succeeded.emit(self._value)
        elif self._message:
            self.failed.emit(self._message)
        else:
            self.cancelled.emit()

    def _report(self, stage: str, done: float) -> None:
        if stage != self._stage:
            self._stage = stage
            self.stage_changed.emit(stage)
        self.setProgress(100 * done)


def abandon_all() -> None:
    """End every job, and wait for them: their code is about to be unloaded."""
    for job in list(_unfinished):
        job.abandon()
    for job in list(_unfinished):
        job.waitForFinished()
    _unfinished.clear()


def explain(error: Exception) -> str:
    """What to tell the user. The traceback of a fault of ours goes to QGIS's log."""
    if isinstance(error, InputError):
        return str(error)
    if isinstance(error, MemoryError):
        return tr("The computer ran out of memory. Close other programs, or clip the layers.")
    details = "".join(traceback.format_exception(type(error), error, error.__traceback__))
    QgsMessageLog.logMessage(details, "Relief Tours", Qgis.MessageLevel.Critical)
    return tr(
        "Relief Tours met a fault of its own ({fault}). Your layers are unchanged. "
        "Please report it with the details under View > Panels > Log Messages."
    ).format(fault=f"{type(error).__name__}: {error}")
