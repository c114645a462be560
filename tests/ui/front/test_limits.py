import numpy as np
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

from relief_tours.core.model.settings import Settings
from relief_tours.core.reporting.highlights import Highlight
from support.desktop import settle
from support.fronts import column, five_plans, highlighted_row, many_plans, plan_with, result_with


def tighten(dialog, key, steps):
    slider = dialog.tabs.limits.sliders[key]
    for _ in range(steps):
        QTest.keyClick(slider, Qt.Key.Key_Right if key == "within_limit" else Qt.Key.Key_Left)
    return slider.reading.text()


def marks(dialog):
    return [plan.number for plan in dialog.choice.marked.values()]


def test_limits_add_up_are_counted_and_reset(open_front):
    dialog = open_front()
    assert dialog.tabs.count_label.text() == "5 plans"
    assert not dialog.tabs.reset_button.isVisible()
    assert tighten(dialog, "risk", 1) == "at most 55%"
    assert tighten(dialog, "within_limit", 2) == "at least 85%"
    assert tighten(dialog, "trucks", 1) == "at most 2"
    assert column(dialog) == ["2", "4"]
    assert dialog.tabs.count_label.text() == "2 of 5 plans"
    dialog.tabs.reset_button.click()
    assert column(dialog) == ["1", "2", "3", "4", "5"]
    assert highlighted_row(dialog)[0] == "2"


def test_a_mark_and_the_selection_move_only_when_their_plan_is_ruled_out(open_front):
    dialog = open_front()
    assert marks(dialog) == [2, 1, 3, 5]
    dialog.shortcuts.buttons[Highlight.CLOSEST].click()
    tighten(dialog, "driving", 1)
    assert marks(dialog) == [2, 1, 4, 5]
    assert dialog.card.title.text() == "Plan 4 · Closest for people within your limits"
    assert highlighted_row(dialog)[0] == "4"


def test_limits_that_leave_nothing_say_so(open_front):
    dialog = open_front()
    tighten(dialog, "risk", 4)
    tighten(dialog, "trucks", 2)
    assert column(dialog) == []
    assert dialog.tabs.count_label.text() == "0 of 5 plans"
    assert "No plan is within all your limits" in dialog.card.problems.text
    assert not any(button.isEnabled() for button in dialog.shortcuts.buttons.values())
    QTest.keyClick(dialog.chart_pane.chart, Qt.Key.Key_Right)
    assert not dialog.grab().isNull()
    dialog.tabs.reset_button.click()
    assert not dialog.card.problems.isVisible()
    assert highlighted_row(dialog)[0] == str(dialog.selected.number)


def test_a_limit_keeps_every_plan_that_reads_the_same(open_front):
    risks = (0.348, 0.352, 0.6)
    dialog = open_front(result_with(plan_with(n + 1, r, 80, 9 - n) for n, r in enumerate(risks)))
    assert tighten(dialog, "risk", 1) == "at most 35%"
    assert column(dialog) == ["1", "2"]
    assert not dialog.tabs.limits.sliders["trucks"].isEnabled()


def test_random_limits_leave_just_the_plans_that_meet_what_the_sliders_say(open_front):
    dialog = open_front(many_plans(200))
    result, rng, counts = dialog.choice.result, np.random.default_rng(2), set()
    shown = {
        "risk": lambda plan: round(100 * plan.risk),
        "tanks": lambda plan: len(plan.tanks),
        "trucks": lambda plan: plan.trucks,
    }
    for _ in range(20):
        most = {}
        for key in shown:
            slider = dialog.tabs.limits.sliders[key]
            slider.setValue(int(rng.integers(slider.maximum() // 3, slider.maximum() + 1)))
            most[key] = float(slider.reading.text().split()[-1].rstrip("%"))
        meet = [p for p in result.plans if all(shown[key](p) <= most[key] for key in shown)]
        assert column(dialog) == [str(plan.number) for plan in meet]
        assert not meet or dialog.selected in meet
        counts.add(len(meet))
    assert len(counts) > 10


def test_every_limit_shows_where_the_table_has_only_five_rows(open_front):
    dialog = open_front(five_plans(settings=Settings.recommended()))
    tabs = dialog.tabs
    tabs.setCurrentWidget(tabs.limits)
    tabs.setFixedHeight(tabs.minimumSizeHint().height())
    settle()
    assert len(tabs.limits.sliders) == 7
    assert tabs.limits.verticalScrollBar().maximum() == 0
