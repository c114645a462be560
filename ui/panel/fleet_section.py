"""The table of trucks, for a fleet of several sizes or one that is tied to its sources."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QEvent, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QFileDialog, QHBoxLayout, QPushButton, QWidget

from ...core.util.text import tr, whole
from ...core.values import cells
from ...core.values.fleet_table import FleetRow
from .. import libraries
from ..layers.source_names import source_names
from ..widgets.editor_table import EditorTable, TableColumn, number_cell, text_cell
from ..widgets.editors import choice_box, widen_list
from ..widgets.files import results_folder
from ..widgets.labels import hint_label, tip
from ..widgets.layouts import Section, shrinkable
from .choices import Choices
from .clicked_sources import clicked_names, source_keys

_COLUMNS = ("trucks", "litres", "name", "source")


class FleetSection(Section):
    #: A spreadsheet, to be read where its faults can be shown.
    file_chosen = pyqtSignal(object)

    def __init__(self, choices: Choices) -> None:
        super().__init__(tr("Fleet"))
        self._choices = choices
        self.table = EditorTable(
            [
                TableColumn(tr("Count"), 5, lambda: number_cell(0, 100_000)),
                TableColumn(tr("Litres"), 6, lambda: number_cell(1, 1e9, step=500)),
                TableColumn(tr("Name"), 7, text_cell),
                TableColumn(tr("Source"), 9, lambda: choice_box([])),
            ]
        )
        self.add_button = QPushButton(tr("Add a size"))
        self.read_button = QPushButton(tr("Read a file…"))
        self.read_button.setToolTip(
            tip(
                tr(
                    'A spreadsheet with the columns "litres" and "count", and perhaps "name" and '
                    '"source". It takes the place of these rows.'
                )
            )
        )
        buttons = QWidget()
        row = QHBoxLayout(buttons)
        row.setContentsMargins(0, 0, 0, 0)
        for button in (self.add_button, self.read_button):
            shrinkable(button)
            row.addWidget(button)
        self._hint = hint_label(tr("For trucks of several sizes, or tied to one source."))
        for widget in (self._hint, self.table, buttons):
            self.add_wide(widget)
        self.table.edited.connect(self._edit)
        self.table.removal_wanted.connect(self._remove)
        self.add_button.clicked.connect(self._add)
        self.read_button.clicked.connect(self._choose_file)

    def display(self) -> None:
        rows = self._choices.inputs.fleet_rows
        self.mark_changed(bool(rows))
        self._hint.setVisible(not rows)
        self.table.resize_to(len(rows))
        sources = self._sources() if rows else {}
        for trucks, editors in zip(rows, self.table.rows):
            _offer(editors[_COLUMNS.index("source")], sources, trucks.source)
        self.table.display([[getattr(trucks, name) for name in _COLUMNS] for trucks in rows])

    def enterEvent(self, event: QEvent) -> None:
        """The sources' layer may have been edited meanwhile."""
        super().enterEvent(event)
        self.display()

    def read(self, path: Path) -> None:
        libraries.require()
        from ..layers.fleet import read_fleet_file

        rows = read_fleet_file(path, self._choices.inputs.decimal_mark)
        keys = {cells.word(key): key for key in self._sources()}
        self._choices.edit(
            fleet_rows=tuple(
                row._replace(source=keys.get(cells.word(row.source), row.source)) for row in rows
            )
        )

    def _sources(self) -> dict[str, str]:
        """Each source's label, by what the table holds for it."""
        named = clicked_names(self._choices.inputs.source_points)
        if not named and (layer := self._choices.layer("depot")) is not None:
            named = source_names(layer, self._choices.project.transformContext())
        return {
            key: key if key == name or not name else f"{name} ({key})"
            for key, name in zip(source_keys(named), named.values())
        }

    def _edit(self, row: int, column: int, value: Any) -> None:
        rows = list(self._choices.inputs.fleet_rows)
        name = _COLUMNS[column]
        rows[row] = FleetRow(
            **{**rows[row]._asdict(), name: int(value) if name == "trucks" else value}
        )
        self._choices.edit(fleet_rows=tuple(rows))

    def _add(self) -> None:
        """The first row is what "Trucks" and "Truck load" said."""
        rows, settings = self._choices.inputs.fleet_rows, self._choices.settings
        added = FleetRow(round(settings.truck_litres), 1 if rows else settings.trucks or 1)
        self._choices.edit(fleet_rows=(*rows, added))
        count = self.table.rows[-1][0]
        count.setFocus()
        count.selectAll()

    def _remove(self, row: int) -> None:
        rows = self._choices.inputs.fleet_rows
        self._choices.edit(fleet_rows=(*rows[:row], *rows[row + 1 :]))

    def _choose_file(self) -> None:
        kinds = tr("Spreadsheets") + " (*.xlsx *.ods *.xls *.csv *.tsv *.txt)"
        folder = str(results_folder(self._choices.project))
        name, _ = QFileDialog.getOpenFileName(self, tr("Read the table of trucks"), folder, kinds)
        if name:
            self.file_chosen.emit(Path(name))


def fleet_summary(rows: Sequence[FleetRow]) -> str:
    trucks_by_size: dict[float, int] = {}
    for row in rows:
        trucks_by_size[row.litres] = trucks_by_size.get(row.litres, 0) + row.trucks
    sizes = sorted(((size, n) for size, n in trucks_by_size.items() if n), reverse=True)
    lines = [f"{count}\u00a0×\u00a0{whole(litres)}\u00a0L" for litres, count in sizes]
    return ", ".join(lines) or tr("none")


def _offer(combo: QComboBox, sources: dict[str, str], chosen: str) -> None:
    """One that the sources lack stays on show, and the run refuses it by name."""
    offered = {"": tr("any"), **sources}
    offered.setdefault(chosen, chosen)
    shown = [(combo.itemData(index), combo.itemText(index)) for index in range(combo.count())]
    if shown != list(offered.items()):
        combo.clear()
        for key, label in offered.items():
            combo.addItem(label, key)
        widen_list(combo)
    combo.setToolTip(tip(offered[chosen]))
