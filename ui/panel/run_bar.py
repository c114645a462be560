"""The foot of the panel: the Plan button, the progress of the one running job, and its messages."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import (
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from ...core.util.text import tr
from ..widgets.banner import Banner
from ..widgets.job_bar import JobBar
from ..widgets.labels import hint_label, text_label, tip
from ..widgets.layouts import shrinkable, side_by_side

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
    def __init__(self) -> None:
        super().__init__()
        self.banner = Banner()
        self.stage = text_label()
        self.jobs = JobBar(self.banner)
        self.outdated = hint_label(tr("Your changes are not in the plans yet."))
        self.reminder = hint_label()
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
        for widget in (
            self.banner,
            self.reminder,
            self.outdated,
            self.stop_button,
            self._progress,
            self.jobs,
        ):
            layout.addWidget(widget)
        layout.addWidget(self._start)
        self.reminder.hide()
        self.outdated.hide()
        self.plans_button.hide()
        self.stop_button.clicked.connect(self._stop)
        self.cancel_button.clicked.connect(self._cancel)
        self.jobs.stage_changed.connect(self.stage.setText)
        self.jobs.busy_changed.connect(self._show_buttons)
        self._show_buttons(False)

    @property
    def busy(self) -> bool:
        return self.jobs.busy

    def remind(self, text: str) -> None:
        self.reminder.setText(text)
        self.reminder.setVisible(bool(text))

    def _show_buttons(self, busy: bool) -> None:
        self._start.setVisible(not busy)
        self._progress.setVisible(busy)
        self.stop_button.hide()  # only a search can be stopped, and whoever starts one shows it
        for button in (self.stop_button, self.cancel_button):
            button.setEnabled(True)

    def _stop(self) -> None:
        self.stop_button.setEnabled(False)
        self.jobs.stop_and_keep()

    def _cancel(self) -> None:
        for button in (self.stop_button, self.cancel_button):
            button.setEnabled(False)
        self.jobs.cancel()


def _plan_button() -> QPushButton:
    # The accelerator also sets the verb apart from the noun, which other languages need.
    button = QPushButton(tr("Pla&n"))
    button.setStyleSheet(_PLAN_STYLE)
    button.setMinimumHeight(2 * button.fontMetrics().height())
    shrinkable(button)
    return button
