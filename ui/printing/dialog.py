"""Asks where and how to make a field pack, makes it, and offers to open it."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsMapLayer, QgsProject, QgsSettings
from qgis.gui import QgsFileWidget, QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QLocale, QStandardPaths, Qt, QTime, QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import (
    QApplication,
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QProgressDialog,
    QTimeEdit,
    QVBoxLayout,
    QWidget,
)

from ...core.model.plan import Plan
from ...core.model.result import Result
from ...core.reporting.figures import plan_title
from ...core.util.errors import Cancelled, InputError
from ...core.util.progress import Progress
from ...core.util.text import tr
from ..results.files.drafts import free_name, stem_of
from ..results.files.folders import check_folder
from ..results.files.lasting import is_temporary
from ..tasks import explain
from ..widgets.banner import Banner, Tone
from ..widgets.labels import text_label, tip
from . import background, wording
from .options import DEFAULT_START, Options, Paper
from .pack import PDF, Pack, add_layouts, make_pack

_PAPER_KEY, _START_KEY = "relief_tours/pack/paper", "relief_tours/pack/start"
_PHONE_KEY = "relief_tours/pack/phone"
_CLOCK = "HH:mm"
_LAYER_ID = Qt.ItemDataRole.UserRole


class FieldPackDialog(QDialog):
    #: The folder of a pack that has been written.
    made = pyqtSignal(object)

    def __init__(
        self,
        result: Result,
        plan: Plan,
        result_path: Path,
        canvas: QgsMapCanvas,
        parent: QWidget | None = None,
    ) -> None:
        super().__init__(parent)
        self._result, self._plan, self._result_path = result, plan, Path(result_path)
        self._project = canvas.project() or QgsProject.instance()
        self._written = Path()
        self._waiting: QProgressDialog | None = None
        self.setWindowTitle(tr("Field pack: {plan}").format(plan=plan_title(plan)))

        self.banner = Banner()
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        action = QDialogButtonBox.ButtonRole.ActionRole
        self.make_button = buttons.addButton(tr("Make the pack"), action)
        self.open_pdf_button = buttons.addButton(tr("Open the PDF"), action)
        self.open_folder_button = buttons.addButton(tr("Open the folder"), action)
        about = tr(
            "A PDF with maps, directions and waybills for each truck, GPX and KML files, the "
            "schedule as a spreadsheet, and a project for QGIS and QField. None of it needs the "
            "network or this plugin."
        )
        rows = QVBoxLayout(self)
        rows.addWidget(text_label(about))
        rows.addLayout(self._form())
        rows.addWidget(self.banner)
        rows.addWidget(buttons)
        self._offer_opening(False)
        self.resize(46 * self.fontMetrics().height() * 4 // 5, self.sizeHint().height())

        buttons.rejected.connect(self.reject)
        self.make_button.clicked.connect(self.make)
        self.open_pdf_button.clicked.connect(lambda: self._open(self._written / PDF))
        self.open_folder_button.clicked.connect(lambda: self._open(self._written))

    def _form(self) -> QFormLayout:
        stored = QgsSettings()
        self.folder = QgsFileWidget()
        self.folder.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self.folder.setFilePath(str(_default_folder(self._project, self._result_path, self._plan)))
        self.paper = QComboBox()
        self.paper.addItems([paper.label for paper in Paper])
        usual = Paper.usual(QLocale.system()).label
        self.paper.setCurrentText(str(stored.value(_PAPER_KEY, usual)))
        self.start = QTimeEdit(QTime.fromString(DEFAULT_START, _CLOCK))
        self.start.setDisplayFormat(_CLOCK)
        self.start.setTime(QTime.fromString(str(stored.value(_START_KEY, DEFAULT_START)), _CLOCK))
        self.phone = QLineEdit(str(stored.value(_PHONE_KEY, "")))
        self.phone.setPlaceholderText(tr("Empty leaves a box to fill in by hand"))
        self.layers = self._layer_list()
        self.clip = QCheckBox(tr("Copy the imagery into the offline project"))
        self.clip.setToolTip(tip(tr("The background's local rasters, clipped to the plan's area.")))
        self.keep_layouts = QCheckBox(tr("Add the layouts to this project, for editing"))
        self.keep_layouts.setChecked(True)
        self.layers.itemChanged.connect(self._offer_clipping)
        self._offer_clipping()

        form = QFormLayout()
        form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        form.addRow(tr("Folder"), self.folder)
        form.addRow(tr("Paper"), self.paper)
        form.addRow(tr("Loading starts at"), self.start)
        form.addRow(tr("Dispatcher's telephone"), self.phone)
        if self.layers.count():
            form.addRow(tr("Background"), self.layers)
            form.addRow("", self.clip)
        form.addRow("", self.keep_layouts)
        return form

    def _layer_list(self) -> QListWidget:
        layers = QListWidget()
        shown = background.visible_background(self._project)
        for layer in background.choices(self._project):
            online = tr("{name} (online: not printed)").format(name=layer.name())
            item = QListWidgetItem(layer.name() if background.is_local(layer) else online, layers)
            item.setData(_LAYER_ID, layer.id())
            item.setCheckState(Qt.CheckState.Checked if layer in shown else Qt.CheckState.Unchecked)
        layers.setMaximumHeight(layers.sizeHintForRow(0) * min(layers.count(), 6) + 8)
        return layers

    def _background(self) -> list[QgsMapLayer]:
        items = map(self.layers.item, range(self.layers.count()))
        ids = [item.data(_LAYER_ID) for item in items if item.checkState() == Qt.CheckState.Checked]
        # The dialog is modeless, so a layer may have left the project since.
        return [layer for layer in map(self._project.mapLayer, ids) if layer is not None]

    def _offer_clipping(self) -> None:
        local = filter(background.is_local, self._background())
        self.clip.setEnabled(any(map(background.readable_by_gdal, local)))

    def _offer_opening(self, offered: bool) -> None:
        self.open_pdf_button.setVisible(offered)
        self.open_folder_button.setVisible(offered)
        likeliest = self.open_pdf_button if offered else self.make_button
        likeliest.setDefault(True)
        likeliest.setFocus()

    def make(self) -> None:
        """Returns when it is done. Until then a modal window keeps the project as it is."""
        if self._waiting is not None:
            return
        # With no parent, as this dialog may be closed and deleted while events are let through.
        waiting = self._waiting = QProgressDialog("", tr("Cancel"), 0, 1000)
        waiting.setWindowTitle(self.windowTitle())
        waiting.setWindowModality(Qt.WindowModality.ApplicationModal)
        waiting.setAutoReset(False)
        waiting.setMinimumWidth(self.width() * 2 // 3)
        waiting.show()
        pack = None
        try:
            pack, text, tone = self._make(_progress_in(waiting))
        except Cancelled:
            text, tone = tr("Cancelled. Nothing was changed."), Tone.INFO
        except Exception as error:
            text, tone = explain(error), Tone.ERROR
        finally:
            waiting.hide()
            waiting.deleteLater()
            self._waiting = None
        if sip.isdeleted(self):
            return
        self.banner.say(text, tone)
        if pack is not None:
            self._written = pack.folder
            self._offer_opening(True)
            self.made.emit(pack.folder)

    def _make(self, progress: Progress) -> tuple[Pack, str, Tone]:
        folder = Path(self.folder.filePath().strip())
        if not folder.is_absolute():
            raise InputError(tr("Choose a folder for the pack, with its whole path."))
        start = self.start.time().toString(_CLOCK)
        clip = self.clip.isChecked() and self.clip.isEnabled()
        options = Options(list(Paper)[self.paper.currentIndex()], start, clip, self.phone.text())
        QgsSettings().setValue(_PHONE_KEY, options.phone)
        QgsSettings().setValue(_PAPER_KEY, options.paper.label)
        QgsSettings().setValue(_START_KEY, start)
        keep = self.keep_layouts.isChecked()
        share = 0.85 if keep else 1
        inputs = (self._result, self._plan, self._result_path)
        pack = make_pack(*inputs, folder, options, self._background(), progress.part(0, share))

        said = [tr("The pack is in {folder}").format(folder=pack.folder)]
        warnings = [*wording.alerts(pack.booklet.briefing), *pack.remarks]
        if keep:
            try:
                stage = progress.stage(tr("Adding the layouts to the project"), share, 1)
                add_layouts(pack, self._project, self._result_path, stage)
                said.append(tr("Its layouts are under Project > Layouts."))
            except (Cancelled, InputError) as error:
                warnings += [tr("Its layouts were not added to this project."), str(error)]
        text = "\n".join(filter(None, said + warnings))
        return pack, text, Tone.WARNING if warnings else Tone.SUCCESS

    def _open(self, path: Path) -> None:
        if not QDesktopServices.openUrl(QUrl.fromLocalFile(str(path))):
            message = tr("No program on this computer offered to open {file}")
            self.banner.say(message.format(file=path), Tone.WARNING)

    def done(self, code: int) -> None:
        if self._waiting is not None:
            self._waiting.cancel()
        super().done(code)


def _progress_in(window: QProgressDialog) -> Progress:
    def report(stage: str, done: float) -> None:
        window.setLabelText(stage)
        window.setValue(round(done * window.maximum()))

    def is_cancelled() -> bool:
        QApplication.processEvents()
        return window.wasCanceled()

    return Progress(report, is_cancelled)


def _default_folder(project: QgsProject, result_path: Path, plan: Plan) -> Path:
    """Beside the project or else the result, but not in Processing's folder, which QGIS empties."""
    parent = Path(project.homePath() or result_path.resolve().parent)
    if is_temporary(parent):
        documents = QStandardPaths.StandardLocation.DocumentsLocation
        parent = Path(QStandardPaths.writableLocation(documents))
    name = tr("{result} - {plan} - field pack")
    folder = parent / name.format(result=stem_of(result_path), plan=plan_title(plan))
    try:
        check_folder(folder)
    except InputError:
        return free_name(folder) if parent.is_dir() else free_name(Path.home() / folder.name)
    return folder
