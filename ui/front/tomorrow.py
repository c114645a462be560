"""Carries a plan from one day to the next: what to change on the ground, and putting it in use."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QHeaderView, QPushButton, QTreeWidget, QTreeWidgetItem, QWidget

from ...core.reporting.changes import tank_changes
from ...core.util.text import tr, whole
from ..widgets.labels import tip
from .choice import Choice


class UseButton(QPushButton):
    def __init__(self, choice: Choice) -> None:
        super().__init__()
        self._choice = choice
        self._number_in_use: int | None = None
        self.setIcon(QgsApplication.getThemeIcon("/mIconSuccess.svg"))
        self.setToolTip(
            tip(tr("The next plans start from this one's tanks, which keep their numbers."))
        )
        choice.picked.connect(self._follow)
        self._follow()

    def mark(self, plan_number: int | None) -> None:
        self._number_in_use = plan_number
        self._follow()

    def _follow(self) -> None:
        in_use = self._choice.selected.number == self._number_in_use
        self.setText(tr("This plan is in use") if in_use else tr("Put this plan in &use"))
        self.setEnabled(not in_use)


class ChangeList(QTreeWidget):
    """The tanks to install, remove and keep, for the selected plan."""

    #: A tank has been clicked: its longitude and latitude.
    place_wanted = pyqtSignal(object)

    def __init__(self, choice: Choice, parent: QWidget) -> None:
        super().__init__(parent)
        self._choice = choice
        self.setHeaderLabels([tr("Tank"), tr("Action"), tr("Place"), tr("People")])
        self.setAccessibleName(tr("Tanks to install, remove and keep"))
        self.setRootIsDecorated(False)
        self.setAlternatingRowColors(True)
        self.setUniformRowHeights(True)
        self.setFrameShape(QTreeWidget.Shape.NoFrame)
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.header().setSectionResizeMode(2, QHeaderView.ResizeMode.Stretch)
        self.itemClicked.connect(self._ask_for_place)
        choice.picked.connect(self._follow)
        self._follow()

    def _follow(self) -> None:
        self._changes = tank_changes(self._choice.result, self._choice.selected)
        self.clear()
        for change in self._changes:
            people = whole(change.tank.people) if change.tank else ""
            row = QTreeWidgetItem(
                self, [str(change.number), tr(change.action.value), change.name, people]
            )
            row.setToolTip(2, tip(change.name))
            row.setTextAlignment(3, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)

    def _ask_for_place(self, row: QTreeWidgetItem) -> None:
        self.place_wanted.emit(self._changes[self.indexOfTopLevelItem(row)].lonlat)
