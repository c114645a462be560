"""The plan that is on the ground, and how far the next plans may depart from it."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtWidgets import (
    QGridLayout,
    QGroupBox,
    QPushButton,
    QRadioButton,
    QVBoxLayout,
    QWidget,
)

from ...core.util.text import tr, whole
from ..widgets.labels import hint_label, text_label
from ..widgets.layouts import shrinkable
from ..widgets.number_box import NumberBox
from ..widgets.prompts import ask
from ..widgets.setting_editors import show_value
from .choices import Choices
from .storage import Setup

_KEEP, _ANY = 0, -1
_FIRST_OFFER = 3


class TomorrowBox(QGroupBox):
    def __init__(self, choices: Choices) -> None:
        super().__init__()
        self._choices = choices
        self.about = text_label()
        self.keep = QRadioButton(tr("Keep the tanks, re-route the trucks"))
        self.some = QRadioButton(tr("Tank changes, at most"))
        self.any = QRadioButton(tr("Any number of changes"))
        self.changes = NumberBox(1, 100_000, whole=True)
        self.changes.setValue(_FIRST_OFFER)
        self.changes.setAccessibleName(tr("Most tanks changed"))
        self.forget_button = QPushButton(tr("Start afresh, without this plan"))
        # One parent makes the three exclusive.
        self._options = QWidget()
        grid = QGridLayout(self._options)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(2)
        grid.addWidget(self.keep, 0, 0, 1, 2)
        grid.addWidget(self.some, 1, 0)
        grid.addWidget(self.changes, 1, 1)
        grid.addWidget(self.any, 2, 0, 1, 2)
        hint = tr("Each tank added or removed is one change, even by a lock or by ruling it out.")
        grid.addWidget(hint_label(hint), 3, 0, 1, 2)
        grid.setColumnStretch(1, 1)
        rows = QVBoxLayout(self)
        for widget in (self.about, self._options, self.forget_button):
            rows.addWidget(widget)
        for widget in (self.keep, self.any, self.forget_button):
            shrinkable(widget)
        self.keep.clicked.connect(lambda: self._allow(_KEEP))
        self.some.clicked.connect(lambda: self._allow(self.changes.value()))
        self.any.clicked.connect(lambda: self._allow(_ANY))
        self.changes.valueChanged.connect(self._allow)
        self.forget_button.clicked.connect(self._forget)
        choices.changed.connect(self._display)

    def _allow(self, changes: float) -> None:
        self._choices.edit_setting("max_changes", changes)

    def _forget(self) -> None:
        question = tr("The next plans will ignore the tanks in use, and number their own from 1.")
        if ask(self, question, tr("Start afresh")):
            self._choices.take_out_of_use()

    def _display(self) -> None:
        setup = self._choices.setup
        self.setVisible(bool(setup.inputs.standing or setup.inputs.tanks_in_use))
        self.forget_button.setVisible(setup.inputs.standing is not None)
        self.about.setText(self._about())
        most = setup.settings.max_changes
        {_KEEP: self.keep, _ANY: self.any}.get(most, self.some).setChecked(True)
        if most > 0:
            show_value(self.changes, most)

    def _about(self) -> str:
        setup = self._choices.setup
        if setup.inputs.standing and setup.in_use:
            return tr('In use: plan {number} of "{file}". Tanks: {count}.').format(
                number=setup.in_use.plan,
                file=Path(setup.in_use.file).name,
                count=whole(len(setup.inputs.standing.tanks)),
            )
        layer = self._choices.layer("tanks_in_use")
        return (
            tr('In use: the tanks of layer "{layer}".').format(layer=layer.name())
            if layer is not None
            else ""
        )


def reminder(setup: Setup) -> str:
    """For beside the Plan button: tanks in use shape every plan, from another tab."""
    most = setup.settings.max_changes
    if not (setup.inputs.standing or (setup.inputs.tanks_in_use and most != _ANY)):
        return ""
    if most == _KEEP:
        return tr('The tanks in use are kept. See "Adjust".')
    if most == _ANY:
        return tr('The tanks in use may all change. See "Adjust".')
    return tr('Tanks in use that may change: {count}. See "Adjust".').format(count=whole(most))
