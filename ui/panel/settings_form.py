"""An editor for every setting, made from its declaration."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any

from qgis.PyQt.QtCore import QObject, QSignalBlocker, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QPushButton, QWidget

from ...core.settings import SPECS, Group, Settings, Spec
from ...core.text import tr
from .number_box import NumberBox
from .widgets import Section, choice_box, hint_label


class SettingsForm(QObject):
    """One section for each group of settings, for the panel to place."""

    edited = pyqtSignal(str, object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.editors: dict[str, QWidget] = {}
        self.resets: dict[Group, QPushButton] = {}
        self.sections = {group: self._section(group) for group in Group}

    def display(self, settings: Settings) -> None:
        for name, editor in self.editors.items():
            show_value(editor, getattr(settings, name))
        changed = {SPECS[n].group for n in SPECS if getattr(settings, n) != getattr(Settings, n)}
        for group, reset in self.resets.items():
            reset.setEnabled(group in changed)
            self.sections[group].mark_changed(group in changed)

    def _section(self, group: Group) -> Section:
        section = Section(tr(group.value), folded=group is not Group.MAIN)
        specs = {name: spec for name, spec in SPECS.items() if spec.group is group}
        for name, spec in specs.items():
            edited = partial(self.edited.emit, name)
            self.editors[name] = make_editor(spec, getattr(Settings, name), edited)
            label = f"{tr(spec.label)}\u00a0*" if spec.assumed else tr(spec.label)
            section.add_row(label, self.editors[name], tr(spec.help), stacked=bool(spec.choices))
        if any(spec.assumed for spec in specs.values()):
            section.add_wide(hint_label(tr("* The default is an assumption. Check it.")))
        if group is not Group.MAIN:
            self.resets[group] = QPushButton(tr("Restore defaults"))
            self.resets[group].clicked.connect(lambda: self._restore(specs))
            section.add_wide(self.resets[group])
        return section

    def _restore(self, names: Iterable[str]) -> None:
        for name in names:
            self.edited.emit(name, getattr(Settings, name))


def make_editor(spec: Spec, default: Any, edited: Callable[[Any], None]) -> QWidget:
    """`edited` gets a boolean, a choice's index or a float."""
    if isinstance(default, bool):
        check = QCheckBox()
        check.toggled.connect(edited)
        return check
    if spec.choices:
        combo = choice_box([tr(choice) for choice in spec.choices])
        combo.currentIndexChanged.connect(edited)
        return combo
    box = NumberBox(spec.minimum, spec.maximum, whole=isinstance(default, int))
    box.setSingleStep(0.05 if spec.maximum <= 1 else 500 if default >= 5000 else 1)
    if spec.unit:
        box.setSuffix(f" {tr(spec.unit)}")
    if spec.zero_means:
        box.setSpecialValueText(tr(spec.zero_means))
        line_px = box.fontMetrics().height()
        words_px = box.fontMetrics().horizontalAdvance(box.specialValueText())
        box.setMinimumWidth(min(words_px + 3 * line_px // 2, 10 * line_px))
    box.valueChanged.connect(edited)
    return box


def show_value(editor: QWidget, value: Any) -> None:
    """Without it counting as an edit."""
    with QSignalBlocker(editor):
        if isinstance(editor, QCheckBox):
            editor.setChecked(value)
        elif isinstance(editor, QComboBox):
            editor.setCurrentIndex(int(value))
        elif editor.value() != value:  # or it would rewrite what is being typed
            editor.setValue(value)
