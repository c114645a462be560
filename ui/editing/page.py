"""The page on which one plan is edited: what each edit changed, undo, and saving."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from qgis.core import QgsApplication
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, pyqtSignal, pyqtSlot
from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtWidgets import (
    QAction,
    QHBoxLayout,
    QMessageBox,
    QPushButton,
    QShortcut,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ...core.model.plan import Plan
from ...core.model.result import Result
from ...core.planning.editing.editor import Edit, PlanEditor, Revision, free_sites
from ...core.reporting.figures import plan_title
from ...core.util.progress import Progress
from ...core.util.text import tr
from ..results.maps.preview import PlanPreview
from ..tasks import Job
from ..widgets.banner import Banner, Tone
from ..widgets.job_bar import JobBar
from ..widgets.labels import scaled, text_label, tip
from ..widgets.layouts import ScrollColumn
from .figures import EditedFigures
from .saving import Saved, save_edited
from .tank_tool import TankTool


class EditPage(QWidget):
    """Made anew for each plan. Call `resume` when it is shown, and `leave` when it is hidden."""

    #: The result with the edited plan as its last, and where that has been saved.
    saved = pyqtSignal(object, object)
    discarded = pyqtSignal()

    def __init__(
        self,
        result: Result,
        plan: Plan,
        path: Path,
        keys: Sequence[str],
        canvas: QgsMapCanvas,
        preview: PlanPreview,
    ) -> None:
        """`keys` name the figures to show. Refuses a result that cannot be edited."""
        editor = PlanEditor(result, plan)
        super().__init__()
        self._editor, self._path, self._canvas = editor, path, canvas
        self._done, self._undone = [editor.original], list[Revision]()
        self._preview, self._saving = preview, False
        self.tool = TankTool(canvas, preview.labels_at)
        self.figures = EditedFigures(plan, keys)
        self.message = Banner(most_lines=9)
        self.jobs = JobBar(self.message)
        self._make_buttons()
        self._lay_out(plan)
        self.tool.edit_wanted.connect(self.apply)
        self.tool.undo_wanted.connect(self.undo)
        self.tool.redo_wanted.connect(self.redo)
        self.tool.answered.connect(self.message.say)
        self.jobs.busy_changed.connect(self._enable)
        self.message.failed.connect(self._display)
        self.destroyed.connect(partial(TankTool.shut_down, self.tool))

    @property
    def revision(self) -> Revision:
        return self._done[-1]

    def resume(self) -> None:
        if not self.tool.isActive():
            self.tool.switch()
        self._display()

    def leave(self) -> None:
        """Edits are saved rather than lost: a saved one changes no other plan."""
        self.jobs.abandon()
        self.tool.put_down()
        self.tool.show_places({}, [], None)
        if len(self._done) > 1:
            self.save()
        else:
            self.discarded.emit()

    def apply(self, edit: Edit) -> None:
        work = partial(self._editor.apply, self.revision, edit)
        self.jobs.start(tr("Re-routing the trucks"), work, self._applied)
        self.message.say(tr("Re-routing the trucks…"))

    @pyqtSlot()
    def undo(self) -> None:
        """An edit that is still being worked out is the one to go."""
        if self.jobs.busy:
            self.jobs.abandon()
            self.message.say(tr("Cancelled. Nothing was changed."))
        elif self.undo_button.isEnabled():
            self._undone.append(self._done.pop())
            self.message.say(tr("Undone: {edit}").format(edit=self._undone[-1].description))
        self._display()

    @pyqtSlot()
    def redo(self) -> None:
        if self.redo_button.isEnabled():
            self._show_next(self._undone.pop())

    @pyqtSlot()
    def save(self) -> None:
        if self._saving:
            return
        files = self.revision.result, self._editor.original.result, self._path

        def work(progress: Progress) -> Saved:
            # Not even unloading the plugin cancels it, as the edits are nowhere else.
            return save_edited(*files, replace(progress, is_cancelled=lambda: False))

        job = Job(tr("Saving the edited plan"), work)
        # Through plain functions, as the job may outlive this page.
        job.succeeded.connect(partial(_after_saving, self, self._canvas))
        job.failed.connect(partial(_after_failing, self, self._canvas))
        job.cancelled.connect(partial(_after_failing, self, self._canvas, tr("It was cancelled.")))
        self.set_saving(True)
        self.message.say(tr("Saving the edited plan…"))
        job.start()

    def set_saving(self, saving: bool) -> None:
        self._saving = saving
        self._enable()

    def _applied(self, revision: Revision) -> None:
        self._undone.clear()
        self._show_next(revision)

    def _show_next(self, revision: Revision) -> None:
        self._done.append(revision)
        self.message.say(revision.text)
        self._display()

    @pyqtSlot()
    def _discard(self) -> None:
        self.jobs.abandon()
        self.discarded.emit()

    @pyqtSlot()
    def _display(self) -> None:
        revision = self.revision
        result, plan = revision.result, revision.plan
        self.figures.display(revision)
        self._enable()
        if self.isVisible():
            free = free_sites(result, {tank.stop: tank.number for tank in plan.tanks})
            self.tool.show_places(
                {tank.number: result.stops[tank.stop].lonlat for tank in plan.tanks},
                (result.stops[stop].lonlat for stop in free),
                revision.lonlat,
            )
            self._preview.show(result, plan)

    @pyqtSlot()
    def _enable(self) -> None:
        edited, routing, saving = len(self._done) > 1, self.jobs.busy, self._saving
        self.tool.set_busy(routing or saving)
        self.undo_button.setEnabled((edited or routing) and not saving)
        self.redo_button.setEnabled(bool(self._undone) and not (routing or saving))
        self.save_button.setEnabled(edited and not (routing or saving))
        self.discard_button.setEnabled(not saving)
        self.discard_button.setText(
            tr("&Discard the edits") if edited else tr("&Back to the plans")
        )

    def _make_buttons(self) -> None:
        icon, keys = QgsApplication.getThemeIcon, QKeySequence.StandardKey
        self.undo_button = QPushButton(icon("/mActionUndo.svg"), tr("Undo"))
        self.redo_button = QPushButton(icon("/mActionRedo.svg"), tr("Redo"))
        QShortcut(QKeySequence(keys.Undo), self).activated.connect(self.undo)
        QShortcut(QKeySequence(keys.Redo), self).activated.connect(self.redo)
        self.discard_button = QPushButton()
        self.save_button = QPushButton(icon("/mActionFileSave.svg"), tr("&Save as a new plan"))
        self.save_button.setToolTip(
            tip(tr("Add it to the others, to compare, test and print. They stay as they are."))
        )
        for button, slot in (
            (self.undo_button, self.undo),
            (self.redo_button, self.redo),
            (self.discard_button, self._discard),
            (self.save_button, self.save),
        ):
            button.setAutoDefault(False)
            button.clicked.connect(slot)
        action = QAction(icon("/mActionMoveFeaturePoint.svg"), tr("Tank tool"), self)
        action.setCheckable(True)
        action.setToolTip(tip(tr("Take this up again after using another of the map's tools.")))
        action.triggered.connect(self.tool.switch)
        self.tool.setAction(action)
        self.tool_button = QToolButton()
        self.tool_button.setDefaultAction(action)
        self.tool_button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)

    def _lay_out(self, plan: Plan) -> None:
        title = scaled(text_label(), 1.1)
        title.setText(tr("Editing a copy of {plan}").format(plan=plan_title(plan)))
        how = text_label()
        how.setText(
            tr(
                "Click near a road to add a tank. Drag a tank to move it. Right-click one to "
                "remove it. Small white dots are free candidate sites."
            )
        )
        column = ScrollColumn()
        column.add(self.figures, self.message)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        head = QHBoxLayout()
        head.addWidget(title, 1)
        head.addWidget(self.tool_button)
        layout.addLayout(head)
        layout.addWidget(how)
        layout.addWidget(column, 1)
        layout.addWidget(self.jobs)
        for pair in ((self.undo_button, self.redo_button), (self.discard_button, self.save_button)):
            row = QHBoxLayout()
            for button in pair:
                row.addWidget(button)
            layout.addLayout(row)


def _after_saving(page: EditPage, canvas: QgsMapCanvas, saved: Saved) -> None:
    if saved.warning and (sip.isdeleted(page) or not page.isVisible()):
        _tell(canvas, saved.warning)
    if not sip.isdeleted(page):
        page.saved.emit(page.revision.result, saved)


def _after_failing(page: EditPage, canvas: QgsMapCanvas, why: str) -> None:
    if sip.isdeleted(page):
        _tell(canvas, tr("The edited plan could not be saved. {why}").format(why=why))
        return
    page.set_saving(False)
    page.window().show()
    message = tr("Not saved. {why} Your edits are still here: mend that, and save again.")
    page.message.say(message.format(why=why), Tone.ERROR)


def _tell(canvas: QgsMapCanvas, text: str) -> None:
    """For when the dialog has been closed."""
    if not sip.isdeleted(canvas):
        box = QMessageBox(QMessageBox.Icon.Warning, "Relief Tours", text, parent=canvas.window())
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        box.open()
