"""What each water source gives in a day: a field of their layer, or a row for each click."""

from __future__ import annotations

from ...core.util.text import tr
from ..layers.roles import FIELDS
from ..widgets.editor_table import EditorTable, TableColumn, number_cell, text_cell
from ..widgets.labels import hint_label
from ..widgets.layouts import Section
from ..widgets.number_box import NumberBox
from .choices import Choices
from .clicked_sources import change_source, remove_source
from .pickers import FieldPicker


class SourcesSection(Section):
    def __init__(self, choices: Choices, field: FieldPicker) -> None:
        super().__init__(tr("Yields of the sources"), editor_share=2)
        self._choices = choices
        role = FIELDS["yield_field"]
        self._field_row = (self.add_row(tr(role.label), field, tr(role.help)), field)
        self.table = EditorTable(
            [TableColumn(tr("Name"), 3, text_cell), TableColumn(tr(role.label), 2, _yield_cell)]
        )
        self._hint = hint_label()
        self.add_wide(self.table)
        self.add_wide(self._hint)
        self.table.edited.connect(self._edit)
        self.table.removal_wanted.connect(lambda row: remove_source(choices, row))

    def display(self) -> None:
        inputs = self._choices.inputs
        clicked = inputs.source_points
        self.mark_changed(bool(inputs.yield_field) or any(each.litres for each in clicked))
        self.table.display([(each.name, each.litres) for each in clicked])
        for widget in self._field_row:
            widget.setVisible(not clicked)
        self._hint.setText(
            tr("A field of the sources' layer. Where it is empty, water has no limit.")
        )
        self._hint.setVisible(not clicked)

    def _edit(self, row: int, column: int, value: object) -> None:
        change_source(self._choices, row, **{("name", "litres")[column]: value})


def _yield_cell() -> NumberBox:
    box = number_cell(0, 1e9, step=10_000)
    box.setSpecialValueText(tr("no limit"))
    return box
