from dataclasses import replace
from pathlib import Path

import pytest
from qgis.core import QgsRectangle
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAbstractButton, QLabel

from relief_tours.core.model.omitted import OmittedPlace
from relief_tours.core.model.report import Note, Topic
from relief_tours.core.model.result import Ending
from relief_tours.core.reporting.highlights import Highlight
from relief_tours.core.util.errors import InputError
from relief_tours.ui import tasks
from relief_tours.ui.front import on_map
from relief_tours.ui.front.dialog import FrontDialog
from relief_tours.ui.results.maps.plan_layers import plan_extent
from relief_tours.ui.results.maps.plan_map import plan_groups
from support.areas import town_result
from support.desktop import pictures, settle, valley
from support.fronts import column, day_after, five_plans, highlighted_row, plan_with, short_of_water

WAIT_MS = 60_000


def new_picture(qtbot, desktop, old=()):
    qtbot.waitUntil(lambda: pictures(desktop) not in ([], old), timeout=WAIT_MS)
    return pictures(desktop)


def ticked_groups(project):
    groups = list(plan_groups(project.layerTreeRoot()))
    shown = [{node.isVisible() for node in group.findLayers()} for group in groups]
    assert {True, False} not in shown
    return [group.name() for group, states in zip(groups, shown) if True in states]


def test_each_notable_plan_is_one_click_or_one_key_away(open_front):
    dialog = open_front()
    for highlight, number in zip(dialog.shortcuts.buttons, (2, 1, 3, 5)):
        QTest.mouseClick(dialog.shortcuts.buttons[highlight], Qt.MouseButton.LeftButton)
        assert dialog.selected.number == number
        assert [h for h, b in dialog.shortcuts.buttons.items() if b.isChecked()] == [highlight]
    assert dialog.shortcuts.buttons[Highlight.SAFEST].shortcut().toString() == "Alt+2"


def test_the_map_follows_the_choice_and_the_project_is_left_alone(
    open_front, desktop, project, qtbot
):
    dialog = open_front(town_result())
    assert not dialog.isModal()
    suggested = new_picture(qtbot, desktop)
    dialog.shortcuts.buttons[Highlight.LEAST_DRIVING].click()
    alone = new_picture(qtbot, desktop, suggested)
    dialog.card.compare_button.click()
    assert "pick another plan" in dialog.card.sentence.text()
    dialog.shortcuts.buttons[Highlight.CLOSEST].click()
    first, second = dialog.choice.pair
    assert dialog.card.title.text() == f"Plan {second.number} instead of Plan {first.number}"
    assert "more driving" in dialog.card.sentence.text()
    both = new_picture(qtbot, desktop, alone)
    dialog.card.compare_button.click()
    assert dialog.choice.pair is None
    new_picture(qtbot, desktop, both)
    assert not project.mapLayers()


def test_the_key_explains_the_preview(open_front):
    menu = open_front().card.key_button.menu()
    menu.aboutToShow.emit()
    assert {"Water source", "Truck 1", "Truck 2"} <= {
        label.text() for label in menu.findChildren(QLabel)
    }


def test_it_finds_a_plan_that_is_out_of_view_and_leaves_a_good_view_alone(open_front, desktop):
    canvas = desktop.canvas
    canvas.setExtent(QgsRectangle(0, 0, 100, 100))
    dialog = open_front()
    plan = plan_extent(dialog.choice.result, dialog.selected, canvas.mapSettings().destinationCrs())
    assert canvas.extent().contains(plan.scaled(0.98))
    assert canvas.extent().height() < 3 * plan.height()
    dialog.close()
    canvas.zoomByFactor(1.02)
    view = canvas.extent()
    dialog.show()
    assert canvas.extent() == view


def test_enter_adds_the_plan_as_layers_in_place_of_the_preview(open_front, desktop, project, qtbot):
    dialog = open_front(town_result())
    new_picture(qtbot, desktop)
    with qtbot.waitSignal(dialog.plan_chosen, timeout=WAIT_MS) as chosen:
        QTest.keyClick(dialog.tabs.table, Qt.Key.Key_Return)
    assert chosen.args == [dialog.selected]
    assert ticked_groups(project) == [f"Plan {dialog.selected.number} – río plans"]
    assert not pictures(desktop)
    assert dialog.isVisible() and "Added" in dialog.message.text


def test_a_plan_added_before_never_shows_through_a_preview(open_front, project):
    dialog = open_front()
    dialog.add_button.click()
    dialog.shortcuts.buttons[Highlight.SAFEST].click()
    assert ticked_groups(project) == []
    dialog.close()
    assert ticked_groups(project) == ["Plan 2 – río plans"]
    dialog.show()
    dialog.add_button.click()
    dialog.close()
    assert ticked_groups(project) == ["Plan 1 – río plans"]


def test_a_project_saved_during_a_preview_keeps_its_plans_ticked(open_front, project, tmp_path):
    dialog = open_front()
    for highlight in (Highlight.SAFEST, Highlight.CLOSEST):
        dialog.add_button.click()
        dialog.shortcuts.buttons[highlight].click()
    assert project.write(str(tmp_path / "day 1.qgs"))
    assert ticked_groups(project) == []
    assert project.read()
    assert ticked_groups(project) == ["Plan 1 – río plans"]


def test_a_users_layer_in_a_plans_group_stays_in_view(open_front, project):
    dialog = open_front()
    dialog.add_button.click()
    (group,) = plan_groups(project.layerTreeRoot())
    own = group.addLayer(project.addMapLayer(valley()[0], False))
    dialog.shortcuts.buttons[Highlight.SAFEST].click()
    assert [node for node in group.findLayers() if node.isVisible()] == [own]
    dialog.add_button.click()
    assert [node for node in group.findLayers() if node.isVisible()] == [own]


def test_removing_a_hidden_plan_does_no_harm(open_front, project):
    dialog = open_front()
    dialog.add_button.click()
    dialog.shortcuts.buttons[Highlight.SAFEST].click()
    project.layerTreeRoot().removeAllChildren()
    dialog.close()
    assert ticked_groups(project) == []


def test_a_refusal_is_a_message_and_chooses_nothing(open_front, monkeypatch, qtbot):
    def full_disk(*_):
        raise InputError("The disk is full.")

    monkeypatch.setattr(on_map, "add_plan_to_project", full_disk)
    dialog = open_front()
    with qtbot.assertNotEmitted(dialog.plan_chosen):
        dialog.add_button.click()
    assert dialog.message.text == "The disk is full."


def test_the_field_pack_is_one_click_from_the_selected_plan(open_front):
    dialog = open_front()
    dialog.pack_button.click()
    first = dialog.windows.get("pack")
    assert first.isVisible() and first.windowTitle().endswith("Plan 2")
    dialog.pack_button.click()
    assert dialog.windows.get("pack") is first
    dialog.shortcuts.buttons[Highlight.SAFEST].click()
    dialog.pack_button.click()
    assert dialog.windows.get("pack").windowTitle().endswith("Plan 1")
    assert not first.isVisible()


def test_the_stress_test_takes_both_compared_plans(open_front, qtbot):
    dialog = open_front(town_result())
    other = next(plan for plan in dialog.choice.plans if plan is not dialog.selected)
    dialog.choice.select(other, compare=True)
    dialog.stress_button.click()
    stress = dialog.windows.get("stress")
    qtbot.waitUntil(lambda: bool(stress.assessments), timeout=WAIT_MS)
    assert tuple(assessment.plan for assessment in stress.assessments) == dialog.choice.pair


def test_the_preview_and_the_stress_tests_layers_take_turns(open_front, desktop, project, qtbot):
    dialog = open_front(town_result())
    new_picture(qtbot, desktop)
    dialog.stress_button.click()
    stress = dialog.windows.get("stress")
    qtbot.waitUntil(stress.add_button.isEnabled, timeout=WAIT_MS)
    with qtbot.waitSignal(stress.layers_added, timeout=WAIT_MS):
        stress.add_button.click()
    assert not pictures(desktop)
    nodes = project.layerTreeRoot().children()[0].findLayers()
    assert nodes and all(node.isVisible() for node in nodes)
    dialog.choice.select(next(p for p in dialog.choice.plans if p is not dialog.selected))
    assert not any(node.isVisible() for node in nodes)
    dialog.close()
    assert all(node.isVisible() for node in nodes)


@pytest.mark.parametrize("way", ["close", "escape", "new project"])
def test_nothing_outlives_the_dialog(open_front, desktop, project, qtbot, way):
    dialog = open_front(town_result())
    new_picture(qtbot, desktop)
    dialog.stress_button.click()
    dialog.pack_button.click()
    children = [dialog.windows.get(kind) for kind in ("stress", "pack")]
    {"close": dialog.close, "escape": dialog.reject, "new project": project.clear}[way]()
    qtbot.waitUntil(lambda: not tasks._unfinished, timeout=WAIT_MS)
    settle()
    assert not dialog.isVisible() and not pictures(desktop)
    assert all(map(sip.isdeleted, children))


def test_deleting_it_at_once_leaves_nothing_to_go_off_later(desktop, project, qtbot):
    dialog = FrontDialog(five_plans(), Path("plans.gpkg"), desktop.canvas, desktop.window)
    dialog.show()
    dialog.close()
    sip.delete(dialog)
    project.clear()
    qtbot.wait(100)
    assert not pictures(desktop)


def test_tab_reaches_every_control_from_top_to_bottom_and_each_has_a_name(open_front):
    dialog = open_front(five_plans(plan_in_use=plan_with(0, 0.62, 80, 6)))
    dialog.tabs.setCurrentWidget(dialog.tabs.limits)
    dialog.tabs.limits.sliders["risk"].setValue(3)
    first = dialog.shortcuts.buttons[Highlight.SUGGESTED]
    first.setFocus()
    visited = []
    while len(visited) < 50 and (not visited or dialog.focusWidget() is not first):
        visited.append(dialog.focusWidget())
        QTest.keyClick(dialog.focusWidget(), Qt.Key.Key_Tab)
    pane, card, tabs = dialog.chart_pane, dialog.card, dialog.tabs
    expected = [
        *dialog.shortcuts.buttons.values(),
        dialog.in_use.button,
        *(pane.up, pane.chart, pane.across, pane.colour),
        tabs.tabBar(),
        *(slider for slider in tabs.limits.sliders.values() if slider.isEnabled()),
        *(tabs.limits.only_better, tabs.reset_button),
        *(card.compare_button, card.zoom_button, card.key_button),
        *(dialog.adjust_button, dialog.stress_button, dialog.add_button),
        *(dialog.edit_button, dialog.use_button, dialog.pack_button),
    ]
    assert visited == expected
    for widget in visited:
        assert widget.accessibleName() or (isinstance(widget, QAbstractButton) and widget.text())


def test_it_fits_a_small_screen_with_five_rows_and_all_it_can_have_to_say(open_front):
    why = ("Needs 7 trucks, you have 4.", "Only 40% are within the limit, and you ask for 50%.")
    result = five_plans(
        plans=tuple(plan_with(n, 0, 40, n, shortfalls=why) for n in range(1, 9)),
        has_hazard=False,
        plan_in_use=plan_with(0, 0, 9, 9),
        notes=(Note(Topic.ROADS, "A road is cut. " * 7, True),),
        omitted=(OmittedPlace("La Unión", 300), OmittedPlace("El Salto")),
        ending=Ending.STOPPED,
    )
    dialog = open_front(result)
    dialog.choice.select(dialog.choice.plans[1], compare=True)
    dialog.resize(500, 690)
    settle()
    table = dialog.tabs.table
    assert dialog.height() == 690
    assert table.viewport().height() >= 5 * table.rowHeight(0)
    assert not dialog.card.problems.visibleRegion().isEmpty()


@pytest.mark.parametrize("message", ["", "Saved."])
def test_the_chart_yields_until_the_first_line_shows_whole(open_front, message):
    result = day_after(short_of_water(yields=(5250,)))
    dialog = open_front(replace(result, plans=(*result.plans, replace(result.plans[0], number=2))))
    dialog.resize(QSize(29, 48) * dialog.fontMetrics().height())
    settle()
    dialog.message.say(message)
    settle()
    assert dialog.chart_pane.isVisible()
    details = dialog.card.details
    assert details.visibleRegion().boundingRect().height() == details.height() > 0


def test_the_data_report_shows_its_warnings_first_and_whole(open_front):
    warnings = [Note(Topic.SITES, f"Site {n} is far from any road. " * 6, True) for n in range(4)]
    dialog = open_front(five_plans(notes=(Note(Topic.ROADS, "Four roads."), *warnings)))
    dialog.resize(500, 690)
    report = dialog.tabs.report
    dialog.tabs.setCurrentWidget(report)
    settle()
    assert report.find("Four roads.") and report.verticalScrollBar().value() == 0
    assert report.toPlainText().index("Site 3") < report.toPlainText().index("Four roads.")
    dialog.tabs.setCurrentWidget(dialog.tabs.table)
    assert dialog.card.isVisible() and dialog.chart_pane.isVisible()


def test_a_result_with_one_more_plan_keeps_the_axes_and_the_sorting(open_front):
    dialog = open_front()
    pane, result = dialog.chart_pane, dialog.choice.result
    pane.up.setCurrentIndex(pane.up.findData("tanks"))
    dialog.tabs.table.sortByColumn(0, Qt.SortOrder.DescendingOrder)
    dialog.tabs.limits.sliders["risk"].setValue(1)
    added = plan_with(6, 0.9, 70, 40, tanks=9)
    dialog.show_result(replace(result, plans=(*result.plans, added)), added)
    assert column(dialog) == ["6", "5", "4", "3", "2", "1"]
    assert (highlighted_row(dialog)[0], dialog.card.title.text()) == ("6", "Plan 6")
    assert dialog.tabs.limits.sliders["risk"].reading.text() == "at most 90%"
    assert pane.chart.plans_at(pane.chart.place_of(added)) == [added]
    assert pane.chart.rect().contains(pane.chart.place_of(added))
    assert pane.up.currentData() == "tanks"
    dialog.show_result(result, result.plan(3))
    assert column(dialog) == ["5", "4", "3", "2", "1"] and not dialog.grab().isNull()
