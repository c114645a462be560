"""An editor for every setting, made from its declaration."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial

from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QLabel, QPushButton, QWidget

from ...core.model.settings import SPECS, Group, Settings
from ...core.util.text import tr
from ..widgets.labels import hint_label
from ..widgets.layouts import Section
from ..widgets.number_box import NumberBox
from ..widgets.setting_editors import label_of, make_editor, show_value

_RECOMMENDED = Settings.recommended()
#: Chosen beside the plan in use, without which it means nothing.
_ELSEWHERE = "max_changes"


class SettingsForm(QObject):
    """One section for each group of settings, for the panel to place."""

    edited = pyqtSignal(str, object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.editors: dict[str, QWidget] = {}
        self.labels: dict[str, QLabel] = {}
        self._shown = _RECOMMENDED
        self.resets: dict[Group, QPushButton] = {}
        self.sections = {group: self._section(group) for group in Group}

    def display(self, settings: Settings) -> None:
        self._shown = settings
        for name, editor in self.editors.items():
            show_value(editor, getattr(settings, name))
        changed = {
            SPECS[n].group for n in self.editors if getattr(settings, n) != getattr(_RECOMMENDED, n)
        }
        for group, reset in self.resets.items():
            reset.setEnabled(group in changed)
            self.sections[group].mark_changed(group in changed)

    def _section(self, group: Group) -> Section:
        section = Section(tr(group.value), folded=group is not Group.MAIN)
        specs = {
            name: spec for name, spec in SPECS.items() if spec.group is group and name != _ELSEWHERE
        }
        for name, spec in specs.items():
            edited = partial(self.edited.emit, name)
            self.editors[name] = make_editor(spec, getattr(Settings, name), edited)
            if isinstance(self.editors[name], NumberBox):  # a refused value must not stay on show
                self.editors[name].editingFinished.connect(lambda: self.display(self._shown))
            label = label_of(spec)
            self.labels[name] = section.add_row(
                label, self.editors[name], tr(spec.help), stacked=bool(spec.choices)
            )
        if any(spec.assumed for spec in specs.values()):
            section.add_wide(hint_label(tr("* The default is an assumption. Check it.")))
        if group is not Group.MAIN:
            self.resets[group] = QPushButton(tr("Use the recommended"))
            self.resets[group].clicked.connect(lambda: self._restore(specs))
            section.add_wide(self.resets[group])
        return section

    def _restore(self, names: Iterable[str]) -> None:
        for name in names:
            self.edited.emit(name, getattr(_RECOMMENDED, name))
