import sys

import numpy as np
import pytest
from qgis.PyQt.QtCore import QEvent, QPoint, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QHelpEvent, QImage, QPainter, QPalette
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QToolTip

from relief_tours.core.reporting.figures import key_figures
from relief_tours.ui.front.callouts import Callouts
from relief_tours.ui.front.choice import Choice
from relief_tours.ui.front.plot import Axis
from support.desktop import pick, settle
from support.fronts import five_plans, highlighted_row, plan_with, result_with, short_of_water

LEFT, NO_KEY = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier


def in_order(dialog, coordinate):
    chart = dialog.chart_pane.chart
    return [
        p.number for p in sorted(dialog.choice.plans, key=lambda p: coordinate(chart.place_of(p)))
    ]


def colour_at(chart, point):
    picture = chart.grab()
    return picture.toImage().pixelColor(point * picture.devicePixelRatio())


def test_clicking_a_dot_selects_its_row_and_a_miss_selects_nothing(open_front):
    dialog = open_front()
    chart = dialog.chart_pane.chart
    for plan in dialog.choice.plans:
        QTest.mouseClick(chart, LEFT, NO_KEY, chart.place_of(plan) + QPoint(2, -2))
        assert highlighted_row(dialog)[0] == str(plan.number)
    QTest.mouseClick(chart, LEFT, NO_KEY, QPoint(1, 1))
    assert dialog.selected.number == 5


def test_dots_are_drawn_where_clicks_find_them_and_fade_outside_the_limits(open_front):
    dialog = open_front()
    chart, risky = dialog.chart_pane.chart, dialog.choice.result.plan(4)
    for size in ((560, 900), (1100, 500)):
        dialog.resize(*size)
        settle()
        shade = colour_at(chart, chart.place_of(risky))
        assert shade.red() > 200 and shade.blue() < 80
    dialog.tabs.limits.sliders["risk"].setValue(1)
    assert colour_at(chart, chart.place_of(risky)).saturation() < 30
    assert risky not in chart.plans_at(chart.place_of(risky))


def test_a_name_never_hides_another_notable_plan(open_front):
    plans = [plan_with(1, 1, 51.5, 74, walk_min=1), plan_with(2, 1, 51, 66), plan_with(3, 1, 10, 6)]
    dialog = open_front(result_with(plans))
    dialog.resize(560, 900)
    settle()
    chart = dialog.chart_pane.chart
    for plan in plans:
        assert colour_at(chart, chart.place_of(plan)).name() == "#c8361b"


@pytest.mark.parametrize("least", [0.7, 0.8])
def test_the_least_of_grave_risks_is_not_coloured_as_safe(open_front, least):
    plans = (plan_with(1, least, 40, 9), plan_with(2, 0.8, 90, 5))
    chart = open_front(five_plans(plans=plans)).chart_pane.chart
    chart.grab()
    assert all(red > 2 * blue for red, _, blue, _ in chart.plot.colours)


def test_the_selection_is_ringed_in_the_chart(open_front):
    dialog = open_front()
    chart, plan = dialog.chart_pane.chart, dialog.choice.result.plan(4)
    on_ring = chart.place_of(plan) - QPoint(0, round(0.72 * chart.fontMetrics().height()))
    assert colour_at(chart, on_ring).saturation() < 30
    dialog.choice.select(plan)
    assert colour_at(chart, on_ring).saturation() > 60


def test_axes_can_be_chosen(open_front):
    dialog = open_front()
    assert in_order(dialog, QPoint.x) == [5, 4, 2, 1, 3]
    assert in_order(dialog, QPoint.y) == [3, 4, 2, 1, 5]
    pick(dialog.chart_pane.across, "Chance of the worst road failing")
    pick(dialog.chart_pane.up, "Tanks")
    assert in_order(dialog, QPoint.x) == [1, 2, 3, 4, 5]
    assert in_order(dialog, QPoint.y) == [3, 4, 2, 1, 5]


@pytest.mark.parametrize("count", [1, 5])
def test_every_figure_can_be_on_every_axis(open_front, count):
    dialog = open_front(result_with(five_plans().plans[:count]))
    pane = dialog.chart_pane
    for item in range(pane.up.count()):
        for box in (pane.across, pane.up, pane.colour):
            box.setCurrentIndex(item)
        assert all(pane.chart.rect().contains(pane.chart.place_of(p)) for p in dialog.choice.plans)


@pytest.mark.parametrize("has_hazard, people", [(True, "expected"), (False, "supplied")])
def test_it_opens_on_people_against_driving(open_front, has_hazard, people):
    pane = open_front(short_of_water(has_hazard=has_hazard)).chart_pane
    assert (pane.up.currentData(), pane.across.currentData()) == (people, "driving")


def test_arrow_keys_follow_the_axes_and_escape_still_closes(open_front):
    dialog = open_front()
    keys, visited = Qt.Key, []
    for key in (keys.Key_Right, keys.Key_End, keys.Key_Right, keys.Key_Down, keys.Key_Home):
        QTest.keyClick(dialog.chart_pane.chart, key)
        visited.append(dialog.selected.number)
    assert visited == [1, 3, 3, 4, 5]
    QTest.keyClick(dialog.chart_pane.chart, keys.Key_Escape)
    assert not dialog.isVisible()


def test_hovering_tells_the_figures(open_front):
    dialog = open_front()
    chart = dialog.chart_pane.chart
    place = chart.place_of(dialog.choice.result.plan(1))
    QApplication.sendEvent(chart, QHelpEvent(QEvent.Type.ToolTip, place, chart.mapToGlobal(place)))
    assert QToolTip.text().startswith("Plan 1 · Safest\nPeople who can count on water")
    assert "Chance of the worst road failing: 10%" in QToolTip.text()
    QToolTip.hideText()


def test_the_chart_follows_a_change_to_a_dark_theme(open_front):
    dialog = open_front()
    assert colour_at(dialog.chart_pane.chart, QPoint(1, 1)).lightness() > 200
    dialog.setPalette(QPalette(QColor("#303030")))
    assert colour_at(dialog.chart_pane.chart, QPoint(1, 1)).lightness() < 60


def test_every_plan_can_be_clicked_in_turn_where_dots_coincide(open_front):
    plans = [plan_with(n, 0.1 * n, 80, 9 - n / 1000) for n in (1, 2, 3)]
    dialog = open_front(result_with([*plans, plan_with(4, 0.9, 20, 1)]))
    chart, seen = dialog.chart_pane.chart, set()
    for _ in range(3):
        QTest.mouseClick(chart, LEFT, NO_KEY, chart.place_of(plans[0]))
        seen.add(dialog.selected.number)
    assert seen == {1, 2, 3}


def test_without_matplotlib_the_table_works_and_says_how_to_install(open_front, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    dialog = open_front()
    assert dialog.chart_pane.chart is None
    assert "needs matplotlib" in dialog.cautions.text
    assert "install" in dialog.cautions.text
    QTest.keyClick(dialog.tabs.table, Qt.Key.Key_Down)
    assert dialog.selected.number == 3


@pytest.mark.parametrize(
    "key, values, expected",
    [
        ("driving", [0.55, 1.6], ["30 min", "1 h", "1 h 30 min"]),
        ("within_limit", [2, 100], ["0%", "50%", "100%"]),
        ("trucks", [1, 2], ["1", "2"]),
        ("risk", [35, 35], ["35%"]),
    ],
)
def test_ticks_are_values_that_the_figure_can_take(key, values, expected):
    axis = Axis(key_figures(five_plans())[key], np.array(values, float))
    assert list(axis.ticks(*axis.span(0.3)).values()) == expected


@pytest.mark.parametrize("seed", range(8))
def test_in_a_crowd_a_name_is_nearest_its_own_plan_or_points_at_it(qapp, seed):
    choice = Choice(five_plans())
    places = np.random.default_rng(seed).uniform((330, 12), (385, 40), (5, 2))
    picture = QImage(400, 170, QImage.Format.Format_RGB32)
    painter = QPainter(picture)
    callouts = Callouts(painter, QPalette(), QRectF(picture.rect()))
    callouts.draw(choice, places, np.ones((5, 4)), ("driving", "expected"))
    half_em = painter.fontMetrics().height() / 2
    painter.end()
    centres = {plan: places[choice.row(plan)] for plan, _, _ in callouts.names}
    assert len(centres) == 4
    for plan, box, leader in callouts.names:
        if leader is None:
            corners = (box.left(), box.top()), (box.right(), box.bottom())
            away = {p: np.linalg.norm(np.clip(c, *corners) - c) for p, c in centres.items()}
            assert all(away[plan] + half_em < px for p, px in away.items() if p is not plan)
        else:
            assert np.linalg.norm(centres[plan] - (leader.x2(), leader.y2())) <= half_em
        assert not [1 for p, other, _ in callouts.names if p is not plan and other.intersects(box)]
