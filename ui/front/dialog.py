"""The Pareto-front dialog, in which an officer weighs the plans and takes one further."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from qgis.core import QgsApplication, QgsProject
from qgis.gui import QgsGui, QgsMapCanvas
from qgis.PyQt.QtCore import QSize, Qt, pyqtSignal
from qgis.PyQt.QtGui import QHideEvent, QKeyEvent, QShowEvent
from qgis.PyQt.QtWidgets import (
    QDialog,
    QHBoxLayout,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from ...core.model.plan import Plan
from ...core.model.result import Result
from ...core.reporting.figures import plan_title
from ...core.util.text import tr
from ..editing.page import EditPage
from ..editing.saving import Saved
from ..widgets.banner import Banner, Tone
from ..widgets.labels import text_label, tip
from ..widgets.placement import place_beside
from ..widgets.windows import Windows
from . import notices
from .card import PlanCard
from .chart_pane import ChartPane
from .choice import Choice
from .in_use import InUseRow
from .on_map import OnMap
from .panes import Panes
from .shortcuts import HighlightButtons
from .tabs import Tabs
from .tomorrow import UseButton

#: In lines of text: tall and narrow, to stand beside the map on a screen of 1366 x 768.
_SIZE_EM = QSize(29, 48)


class FrontDialog(QDialog):
    """Modeless: `show` it, and `close` it to clear all that it has put on screen."""

    #: A plan has been added to the project.
    plan_chosen = pyqtSignal(object)
    #: The officer wants to go back to the panel, which a small screen hides behind this dialog.
    adjust_wanted = pyqtSignal()
    #: A result file and its plan, which the next plans are to start from.
    put_in_use = pyqtSignal(object, object)
    #: The file in which the plans now are, with one that was edited by hand.
    saved = pyqtSignal(object)

    def __init__(
        self, result: Result, result_path: Path, canvas: QgsMapCanvas, parent: QWidget | None = None
    ) -> None:
        super().__init__(parent)
        self._path, self._canvas = Path(result_path), canvas
        self.choice = Choice(result, self)
        self.on_map = OnMap(self.choice, canvas, self)
        self.windows = Windows()
        #: It takes the place of all else while a plan is being edited.
        self.edit_page: EditPage | None = None
        self._plans_in: dict[str, tuple[Plan, ...]] = {}  # each of those windows
        self.setObjectName("ReliefToursFrontDialog")
        self.setWindowFlag(Qt.WindowType.WindowContextHelpButtonHint, False)
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
        self.introduction = text_label()
        self.cautions, self.message = Banner(most_lines=4), Banner(most_lines=3)
        self.shortcuts = HighlightButtons(self.choice)
        self.chart_pane = ChartPane(self.choice)
        self.tabs = Tabs(self.choice, self._path)
        self.in_use = InUseRow(self.choice, self.tabs.limits)
        self.card = PlanCard(self.choice)
        self._make_buttons()
        self._lay_out()
        self._describe()
        self.tabs.changes.place_wanted.connect(self._centre_on)
        self.card.zoom_button.clicked.connect(self._zoom)
        self.choice.picked.connect(self._follow)
        QgsProject.instance().cleared.connect(self.close)
        place_beside(self, canvas, _SIZE_EM)
        QgsGui.enableAutoGeometryRestore(self)

    @property
    def selected(self) -> Plan:
        return self.choice.selected

    def show_result(self, result: Result, selected: Plan) -> None:
        """Other plans for the same problem, such as these and one more."""
        self.choice.reload(result, selected)
        self._describe()

    def mark_in_use(self, plan_number: int | None) -> None:
        self.use_button.mark(plan_number)

    def _describe(self) -> None:
        result = self.choice.result
        self.setWindowTitle(tr("Choose a plan – {file}").format(file=self._path.name))
        self.introduction.setText(notices.introduction(result))
        tone = Tone.ERROR if notices.none_fits(result) else Tone.WARNING
        self.cautions.say(
            f"{notices.cautions(result)}\n{self.chart_pane.chart_error}".strip(), tone
        )
        # It gives way to graver news, and is in the data report too.
        self.introduction.setVisible(not self.cautions.text)
        self.in_use.setVisible(result.plan_in_use is not None)
        self.shortcuts.setVisible(len(result.plans) > 1)

    def _make_buttons(self) -> None:
        self.adjust_button = _button(
            tr("Ad&just…"),
            tr("Back to the panel, to close roads or change settings, and plan again."),
            "/mActionArrowLeft.svg",
        )
        self.stress_button = _button(
            tr("&Stress test…"),
            tr("See who still gets water when roads fail, for this plan or the two compared."),
            "/mIconWarning.svg",
        )
        self.add_button = _button(
            tr("&Add to map"),
            tr("Keep the selected plan in the project, as a group of layers."),
            "/mActionAddLayer.svg",
        )
        self.pack_button = _button(
            tr("&Field pack…"),
            tr("Make the selected plan's maps, drivers' sheets and GPS files."),
            "/mActionFilePrint.svg",
        )
        self.edit_button = _button(
            tr("&Edit by hand"),
            tr("Add, move or remove tanks on the map, in a copy of the selected plan."),
            "/mActionToggleEditing.svg",
        )
        self.use_button = UseButton(self.choice)
        #: Above, to look into a plan. Below, to act on it.
        self._button_rows = (
            (self.adjust_button, self.stress_button, self.add_button),
            (self.edit_button, self.use_button, self.pack_button),
        )
        self.use_button.clicked.connect(self._put_in_use)
        self.edit_button.clicked.connect(self._edit)
        self.add_button.setDefault(True)
        self.adjust_button.clicked.connect(self.adjust_wanted)
        self.stress_button.clicked.connect(self._open_stress_test)
        self.add_button.clicked.connect(self._add_to_map)
        self.pack_button.clicked.connect(self._open_field_pack)

    def _lay_out(self) -> None:
        self._plans_page = QWidget()
        pages = QVBoxLayout(self)
        pages.setContentsMargins(8, 6, 8, 8)
        pages.addWidget(self._plans_page)
        layout = QVBoxLayout(self._plans_page)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(5)
        for widget in (self.introduction, self.cautions, self.shortcuts, self.in_use):
            layout.addWidget(widget)
        panes = Panes(self.chart_pane, self.tabs, self.card, self.message)
        self.choice.reloaded.connect(panes.show_what_fits)
        layout.addWidget(panes, 1)
        for row in self._button_rows:
            buttons = QHBoxLayout()
            for button in row:
                buttons.addWidget(button)
            layout.addLayout(buttons)
        for banner in (self.cautions, self.message):
            banner.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._order_tabbing()
        self.tabs.currentWidget().setFocus()

    def _order_tabbing(self) -> None:
        """As it reads, from the top down."""
        tabs, card = self.tabs, self.card
        chain = [
            *self.shortcuts.buttons.values(),
            self.in_use.button,
            *self.chart_pane.controls,
            *(tabs.tabBar(), tabs.table, *tabs.limits.sliders.values(), tabs.limits.only_better),
            *(tabs.changes, tabs.report, tabs.reset_button),
            *(card.compare_button, card.zoom_button, card.key_button),
            *(button for row in self._button_rows for button in row),
        ]
        for first, second in zip(chain, chain[1:]):
            self.setTabOrder(first, second)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if not event.spontaneous():
            self.on_map.show()
            self.on_map.bring_into_view(self.frameGeometry())
            if self.edit_page is not None:
                self.edit_page.resume()

    def hideEvent(self, event: QHideEvent) -> None:
        """However it was closed. Minimising is the one spontaneous way."""
        super().hideEvent(event)
        if not event.spontaneous():
            self.windows.close()
            if self.edit_page is not None:
                self.edit_page.leave()
            self.on_map.clear()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        # Escape and Enter act on the plans, which are out of sight during an edit.
        if self.edit_page is None:
            super().keyPressEvent(event)

    def _follow(self) -> None:
        if self.message.text:
            self.message.say("")
        if self.isVisible():
            self.on_map.show()

    def _zoom(self) -> None:
        self.on_map.zoom(self.frameGeometry())

    def _centre_on(self, lonlat: tuple[float, float]) -> None:
        self.on_map.centre_on(lonlat, self.frameGeometry())

    def _put_in_use(self) -> None:
        plan = self.selected
        self.tabs.currentWidget().setFocus()  # or it would fall to the next button
        self.mark_in_use(plan.number)
        self.message.say(
            tr("The next plans start from these tanks. Save the project."), Tone.SUCCESS
        )
        self.put_in_use.emit(self._path, plan)

    def _edit(self) -> None:
        with self.message.refusals():
            choice = self.choice
            page = EditPage(
                choice.result,
                self.selected,
                self._path,
                choice.main_keys,
                self._canvas,
                self.on_map.preview,
            )
            self.edit_page = page
            choice.compare_with(None)
            self.on_map.show()
            page.saved.connect(self._take_edited)
            page.discarded.connect(self._end_editing)
            self._plans_page.hide()
            self.layout().addWidget(page)
            page.show()
            page.resume()

    def _end_editing(self) -> None:
        page, self.edit_page = self.edit_page, None
        if page is not None:
            page.tool.put_down()
            page.tool.show_places({}, [], None)
            page.hide()
            page.deleteLater()
        self._plans_page.show()
        self.tabs.currentWidget().setFocus()
        self._follow()

    def _take_edited(self, result: Result, saved: Saved) -> None:
        self._path = saved.path
        self._end_editing()
        self.show_result(result, result.plans[-1])
        said = tr("Saved with the other plans: {plan}.").format(plan=plan_title(self.selected))
        self.message.say(saved.warning or said, Tone.WARNING if saved.warning else Tone.SUCCESS)
        self.saved.emit(saved.path)

    def _add_to_map(self) -> None:
        with self.message.refusals():
            self.choice.compare_with(None)
            self.on_map.add_selected(self._path)
            added = tr("Added to the Layers panel: {plan}.").format(plan=plan_title(self.selected))
            self.message.say(added, Tone.SUCCESS)
            self.plan_chosen.emit(self.selected)

    def _open_stress_test(self) -> None:
        def make() -> QDialog:
            from ..stress.dialog import StressDialog

            dialog = StressDialog(self.choice.result, plans, self._path, self._canvas, self)
            dialog.layers_added.connect(self.on_map.preview.clear)  # which would lie over them
            return dialog

        plans = self.choice.pair or (self.selected,)
        self._open("stress", plans, make)

    def _open_field_pack(self) -> None:
        def make() -> QDialog:
            from ..printing.dialog import FieldPackDialog

            result = self.choice.result
            return FieldPackDialog(result, self.selected, self._path, self._canvas, self)

        self._open("pack", (self.selected,), make)

    def _open(self, kind: str, plans: tuple[Plan, ...], make: Callable[[], QDialog]) -> None:
        """A second click brings the same dialog to the front, and leaves its job running."""
        with self.message.refusals():
            dialog = self.windows.get(kind)
            if dialog is None or not dialog.isVisible() or self._plans_in[kind] != plans:
                dialog = make()
            self._plans_in[kind] = plans
            self.windows.show(kind, dialog)


def _button(text: str, help: str, icon_name: str) -> QPushButton:
    button = QPushButton(QgsApplication.getThemeIcon(icon_name), text)
    button.setToolTip(tip(help))
    return button
