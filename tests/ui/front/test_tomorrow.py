from dataclasses import replace

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

from support.desktop import settle
from support.fronts import day_after, short_of_water


def test_putting_a_plan_in_use_hands_it_on_and_marks_only_that_plan(open_front, qtbot, tmp_path):
    dialog = open_front()
    plan = dialog.selected
    with qtbot.waitSignal(dialog.put_in_use) as put:
        QTest.mouseClick(dialog.use_button, Qt.MouseButton.LeftButton)
    assert put.args == [tmp_path / "río plans.gpkg", plan]
    assert dialog.use_button.text() == "This plan is in use"
    dialog.choice.select(dialog.choice.result.plan(4))
    assert dialog.use_button.isEnabled()
    dialog.choice.select(plan)
    assert not dialog.use_button.isEnabled()


def test_changes_are_listed_and_a_click_finds_the_tank_on_the_map(open_front, desktop):
    assert open_front().tabs.count() == 3
    dialog = open_front(day_after(short_of_water()))
    changes = dialog.tabs.changes
    dialog.tabs.setCurrentWidget(changes)
    settle()
    rows = [changes.topLevelItem(row) for row in range(changes.topLevelItemCount())]
    assert [(row.text(0), row.text(1)) for row in rows[:2]] == [("8", "Install"), ("4", "Remove")]
    assert "to install: 1; to keep: 1; to remove: 2" in dialog.card.details.text()
    before, place = desktop.canvas.extent(), changes.visualItemRect(rows[2]).center()
    QTest.mouseClick(changes.viewport(), Qt.MouseButton.LeftButton, pos=place)
    assert desktop.canvas.extent().center().y() > before.yMaximum() - before.height() / 4


def test_a_lone_plan_opens_on_its_changes_and_gets_a_chart_with_a_second(open_front):
    result = day_after(short_of_water())
    dialog = open_front(result)
    assert dialog.tabs.changes.isVisible() and not dialog.chart_pane.isVisible()
    edited = replace(result.plans[0], number=2, edited_from=1)
    dialog.show_result(replace(result, plans=(*result.plans, edited)), edited)
    assert dialog.chart_pane.isVisible()
