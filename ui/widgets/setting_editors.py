"""The editor and the label of one setting, made from its declaration."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.PyQt.QtCore import QSignalBlocker
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QWidget

from ...core.model.settings import Spec
from ...core.util.text import tr
from .editors import choice_box
from .number_box import NumberBox


def label_of(spec: Spec) -> str:
    """With a star if its default is an assumption."""
    return f"{tr(spec.label)}\u00a0*" if spec.assumed else tr(spec.label)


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
