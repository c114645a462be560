import numpy as np
import pytest
from qgis.PyQt.QtCore import QObject, QPoint, QPointF, Qt
from qgis.PyQt.QtGui import QWheelEvent
from qgis.PyQt.QtWidgets import QApplication

from relief_tours.core.model.settings import SPECS, Group, Settings
from relief_tours.ui.panel.settings_form import SettingsForm
from support.desktop import type_into


@pytest.fixture
def form(qapp):
    owner = QObject()
    form = SettingsForm(owner)
    form.edits = {}
    form.edited.connect(form.edits.__setitem__)
    form.display(Settings.recommended())
    yield form
    for section in form.sections.values():
        section.close()


def test_every_setting_has_an_editor_and_only_the_main_ones_show(form):
    assert form.editors.keys() == SPECS.keys() - {"max_changes"}
    assert [group for group in Group if not form.sections[group].isCollapsed()] == [Group.MAIN]
    assert form.editors["truck_litres"].text() == "10000 litres"
    assert form.editors["trucks"].text() == "as many as needed"
    assert form.editors["walk_kmh"].accessibleName().endswith("*")
    assert not form.editors["litres_per_person"].accessibleName().endswith("*")
    assert form.edits == {}


def test_no_value_is_rounded_by_being_shown_and_entered(qtbot, form):
    random = np.random.default_rng(1)
    floats = [name for name in SPECS if type(getattr(Settings, name)) is float]
    floats.remove("rest_min")  # which the shift bounds
    for power in (1, 5, 25):
        values = {
            name: SPECS[name].minimum
            + random.random() ** power * (SPECS[name].maximum - SPECS[name].minimum)
            for name in floats
        }
        form.display(Settings(**values))
        for name, value in values.items():
            qtbot.keyClick(form.editors[name], Qt.Key.Key_Return)
            assert form.editors[name].value() == value, name


def test_the_wheel_changes_nothing(form):
    for editor in form.editors.values():
        for turn in (120, -120):
            event = QWheelEvent(
                QPointF(5, 5),
                QPointF(5, 5),
                QPoint(),
                QPoint(0, turn),
                Qt.MouseButton.NoButton,
                Qt.KeyboardModifier.NoModifier,
                Qt.ScrollPhase.NoScrollPhase,
                False,
            )
            QApplication.sendEvent(editor, event)
    assert form.edits == {}


def test_typing_and_stepping_give_round_values(qtbot, form):
    type_into(qtbot, form.editors["trucks"], "12")
    form.editors["alpha"].stepBy(1)
    form.editors["alpha"].stepBy(1)
    assert form.edits == {"trucks": 12, "alpha": 0.6}


def test_a_number_can_be_typed_straight_into_no_limit(qtbot, form):
    form.editors["trucks"].lineEdit().setCursorPosition(3)
    qtbot.keyClicks(form.editors["trucks"], "16")
    assert form.edits == {"trucks": 16}


def test_what_is_on_show_is_in_force(qtbot, form):
    box = form.editors["need_pct"]
    box.selectAll()
    qtbot.keyClicks(box, "150x")
    assert (box.text(), form.edits) == ("15 %", {"need_pct": 15})


def test_a_folded_group_says_that_it_is_changed_and_can_be_restored(form):
    form.display(Settings.recommended(walk_kmh=3))
    assert form.sections[Group.WALKING].title() == "Walking (changed)"
    assert form.sections[Group.RISK].title() == "Risk"
    form.resets[Group.WALKING].click()
    assert form.edits == {"walk_kmh": 4, "min_coverage_pct": 0, "gamma": 0.5}
