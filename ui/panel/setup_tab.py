"""The panel's first tab: layers, fields and settings. The few that matter most show at first."""

from __future__ import annotations

from functools import partial

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QAction, QComboBox, QMenu, QToolButton, QWidget

from ...core.model.settings import Group
from ...core.util.text import tr
from ...core.values.hazards import HAZARD_CLASSES
from ...core.values.road_classes import CLASS_SPEEDS
from ...core.values.tags import TAG_FIELDS
from ..hazard.kinds import KINDS
from ..layers.inputs import Inputs
from ..layers.roles import CHOICES, FIELDS, LAYERS
from ..qt import icon
from ..widgets.editors import choice_box
from ..widgets.labels import Notice, text_label, tip
from ..widgets.layouts import ScrollColumn, Section, action_button, side_by_side
from .choices import Choices
from .class_table import ClassTable
from .fleet_section import FleetSection, fleet_summary
from .output import OutputSection
from .pickers import FieldPicker, LayerPicker
from .settings_form import SettingsForm
from .sources_section import SourcesSection
from .status_table import StatusSection

#: The trucks have a table of their own.
_PICKED = {role: layer for role, layer in LAYERS.items() if role != "fleet"}
#: The yields have a section of their own.
_AT_FIRST = [name for name, field in FIELDS.items() if field.main and name != "yield_field"]
_ONE_SIZE = ("trucks", "truck_litres")


class SetupTab(ScrollColumn):
    hazard_wanted = pyqtSignal(object)

    def __init__(self, choices: Choices, source_tool: QAction, compare: QAction) -> None:
        super().__init__()
        self._choices = choices
        self.layers = {role: LayerPicker(choices, role) for role in _PICKED}
        self.fields = {name: FieldPicker(choices, name) for name in FIELDS}
        self.readings = {name: self._reading(name) for name in CHOICES}
        self.tables = {
            "class_speeds": ClassTable(choices, "class_speeds", CLASS_SPEEDS, 200),
            "hazard_classes": ClassTable(choices, "hazard_classes", HAZARD_CLASSES, 1),
        }
        self.statuses = StatusSection(choices)
        self.settings = SettingsForm(self)
        self.sources = SourcesSection(choices, self.fields["yield_field"])
        self.fleet = FleetSection(choices)
        self.output = OutputSection(choices)
        self.hazard_button = self._hazard_button()
        self.guesses = Notice()
        self.layers["depot"].row.addWidget(action_button(source_tool))
        self.settings.sections[Group.RISK].add_wide(action_button(compare, with_text=True))
        self.optional_layers = self._layer_section(tr("Sites, closures, affected area"), True)
        self._optional_ids: list[str] = []
        self._clicked = 0

        main, *further = self.settings.sections.values()
        layers = self._layer_section(tr("Layers"), False)
        layers.add_wide(self.guesses)
        self.fleet_summary = text_label()
        self.fleet_button = QToolButton()
        # An icon, as a word would leave the summary too little room in some languages.
        self.fleet_button.setIcon(QgsApplication.getThemeIcon("/mActionToggleEditing.svg"))
        self.fleet_button.setToolTip(tr("Edit…"))
        self.fleet_button.setAccessibleName(tr("Fleet"))
        self.fleet_button.clicked.connect(lambda: self.reveal(self.fleet))
        summary = side_by_side(self.fleet_summary, self.fleet_button)
        self._fleet_row = (main.add_row(tr("Trucks"), summary), summary)
        self.add(layers, main, self.fleet, self.sources, self.optional_layers)
        self.add(self._field_section(), *self.tables.values())
        self.add(self.statuses, *further, self.output)
        self.settings.edited.connect(choices.edit_setting)
        choices.changed.connect(self.display)
        self._source_tool = source_tool

    def display(self) -> None:
        inputs = self._choices.inputs
        for picker in (*self.layers.values(), *self.fields.values()):
            picker.display()
        for table in (*self.tables.values(), self.statuses, self.sources, self.fleet):
            table.display()
        for name, combo in self.readings.items():
            combo.setCurrentIndex(int(getattr(inputs, name)))
        self.settings.display(self._choices.settings)
        self._show_trucks()
        if len(inputs.source_points) > self._clicked and self._source_tool.isChecked():
            self.reveal(self.sources)
        self._clicked = len(inputs.source_points)
        self.output.display()
        self.hazard_button.setEnabled(bool(inputs.roads))
        if inputs.roads or inputs.population:
            self.guesses.say(self._about_guesses(), icon("guessed"))
        else:
            advice = tr("Add layers of roads and population to the project, or open a sample.")
            self.guesses.say(advice, QgsApplication.getThemeIcon("/mActionPropertiesWidget.svg"))
        # A layer that changes the plans never comes into use out of sight.
        ids = [getattr(inputs, role) for role in LAYERS if LAYERS[role].optional]
        if any(ids) and ids != self._optional_ids:
            self.optional_layers.setCollapsed(False)
        self._optional_ids = ids

    def _show_trucks(self) -> None:
        """The fleet's table takes the place of the two settings for one size of truck."""
        rows = self._choices.inputs.fleet_rows
        self.fleet_summary.setText(fleet_summary(rows))
        for widget in self._fleet_row:
            widget.setVisible(bool(rows))
        for name in _ONE_SIZE:
            self.settings.labels[name].setVisible(not rows)
            self.settings.editors[name].setVisible(not rows)

    def _about_guesses(self) -> str:
        guessed, inputs = self._choices.setup.guessed, self._choices.inputs
        labels: dict[str, list[str]] = {}  # by the field that is guessed for them
        for name, role in FIELDS.items():
            if name in guessed and name not in _AT_FIRST and not LAYERS[role.layer].optional:
                field = getattr(inputs, name)
                source = tr("the OpenStreetMap tags") if field in TAG_FIELDS else field
                labels.setdefault(source, []).append(tr(role.label))
        folded = [f"{', '.join(names)} = {source}" for source, names in labels.items()]
        for key, kind in _PICKED.items():
            layer = self._choices.map_layer(key)
            if kind.optional and key in guessed and layer is not None:
                folded.append(f"{tr(kind.label)} = {layer.name()}")
        if folded:
            text = tr("Guessed, so please check. Also guessed, further down: {fields}.")
            return text.format(fields="; ".join(folded))
        return tr("Guessed, so please check.") if guessed else ""

    def _layer_section(self, title: str, optional: bool) -> Section:
        section = Section(title, folded=optional, editor_share=2)
        for role, layer in _PICKED.items():
            if layer.optional is optional:
                section.add_row(tr(layer.label), self.layers[role], tr(layer.help))
                for name, field in FIELDS.items():
                    if field.layer == role and (name in _AT_FIRST or optional):
                        label = section.add_row(tr(field.label), self._editor(name), tr(field.help))
                        label.setIndent(label.fontMetrics().height() // 2)
        return section

    def _editor(self, name: str) -> QWidget:
        if name == "hazard_field":
            return side_by_side(self.fields[name], self.hazard_button)
        return self.fields[name]

    def _field_section(self) -> Section:
        section = Section(tr("More fields"), editor_share=2)
        for name, field in FIELDS.items():
            if not field.main and not LAYERS[field.layer].optional:
                section.add_row(tr(field.label), self.fields[name], tr(field.help))
        for name, choice in CHOICES.items():
            section.add_row(tr(choice.label), self.readings[name], tr(choice.help))
        return section

    def _reading(self, name: str) -> QComboBox:
        combo = choice_box([tr(choice) for choice in CHOICES[name].choices])
        kind = type(getattr(Inputs, name))
        combo.activated.connect(lambda index: self._choices.edit(**{name: kind(index)}))
        return combo

    def _hazard_button(self) -> QToolButton:
        button = QToolButton()
        button.setText(tr("From…"))
        button.setToolTip(tip(tr("Work out each road's hazard from an earthquake or a flood map.")))
        button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        menu = QMenu(button)
        for kind in KINDS:
            menu.addAction(tr(kind.label), partial(self.hazard_wanted.emit, kind))
        button.setMenu(menu)
        return button
