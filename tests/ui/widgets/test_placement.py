import numpy as np
from qgis.core import QgsRectangle
from qgis.PyQt.QtCore import QRect, QSize

from relief_tours.ui.widgets.placement import beside, fit, on_screen, uncovered

LAPTOP = QRect(0, 0, 1366, 728)
WANTED = QSize(480, 860)


def test_on_a_laptop_it_covers_the_wider_dock_and_leaves_most_of_the_map():
    canvas = QRect(260, 120, 750, 580)
    place = beside(canvas, LAPTOP, WANTED, 30)
    assert place.right() > 1360 and place.top() >= 30
    assert uncovered(canvas, place).width() > 0.8 * canvas.width()
    assert beside(QRect(400, 120, 966, 580), LAPTOP, WANTED, 30).left() < 5


def test_with_room_to_spare_it_stands_next_to_the_map():
    canvas = QRect(2200, 200, 900, 700)
    place = beside(canvas, QRect(1920, 0, 2560, 1400), WANTED, 30)
    assert (place.left(), place.size()) == (canvas.right() + 1, WANTED)
    assert uncovered(canvas, place) == canvas


def test_it_is_always_on_the_screen_with_its_title_bar():
    rng = np.random.default_rng(1)
    for _ in range(300):
        screen = QRect(*rng.integers(-2000, 2000, 2).tolist(), *rng.integers(400, 3000, 2).tolist())
        canvas = QRect(*rng.integers(-3000, 3000, 2).tolist(), *rng.integers(50, 2000, 2).tolist())
        assert screen.contains(beside(canvas, screen, WANTED, 30).adjusted(0, -30, 0, 0))


def test_a_sliver_of_map_is_not_worth_zooming_into():
    canvas = QRect(0, 0, 800, 600)
    assert uncovered(canvas, QRect(50, 0, 700, 600)) == canvas
    assert uncovered(canvas, QRect(-100, 0, 400, 600)) == QRect(300, 0, 500, 600)


def test_zooming_puts_the_extent_where_the_dialog_is_not(desktop):
    canvas, whole = desktop.canvas, on_screen(desktop.canvas)
    fit(canvas, QgsRectangle(0, 0, 1000, 100), whole.translated(whole.width() // 2, 0))
    view = canvas.extent()
    assert abs(view.xMinimum()) < 10 and abs(view.xMaximum() - 2000) < 20
    assert abs(view.center().y() - 50) < 5
