import gc
from dataclasses import replace
from functools import cache

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY, QgsRectangle
from qgis.gui import QgsMapToolPan, QgsRubberBand
from qgis.PyQt.QtCore import QEvent, QPoint, QPointF, Qt
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QMessageBox

from relief_tours.core.model.settings import Settings
from relief_tours.core.planning.pipeline import plan_deliveries
from relief_tours.core.reporting.highlights import Highlight, suggested
from relief_tours.ui import tasks
from relief_tours.ui.front.dialog import FrontDialog
from relief_tours.ui.results.files import geopackage
from relief_tours.ui.results.files.geopackage import read_result, write_result
from support.desktop import PATIENCE_MS, settle
from support.saved_results import plain, query
from support.strip import at, strip

LEFT, RIGHT = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton


@cache
def planned():
    return plan_deliveries(strip(), Settings.recommended(walk_limit_min=35, iterations=1))


class Officer:
    """Has opened a result from its file, with no input at hand."""

    def __init__(self, desktop, qtbot, path):
        self.desktop, self.canvas, self.qtbot, self.path = desktop, desktop.canvas, qtbot, path
        self.canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
        self.pan = QgsMapToolPan(self.canvas)
        self.canvas.setMapTool(self.pan)
        self.dialog = FrontDialog(read_result(path), path, self.canvas, desktop.window)
        self.dialog.show()
        self.dialog.move(desktop.window.frameGeometry().topRight())
        settle()
        self.canvas.setExtent(QgsRectangle(*at(-1, -3), *at(10, 3)))

    def edit(self):
        self.dialog.edit_button.click()
        return self.dialog.edit_page

    def wait(self):
        self.qtbot.waitUntil(lambda: not tasks._unfinished, timeout=PATIENCE_MS)
        settle()

    def click(self, lonlat, button=LEFT):
        self.desktop.click(lonlat, button=button)
        self.wait()

    def drag(self, start, end):
        to_px = self.canvas.getCoordinateTransform().transform
        first, last = (
            QPoint(round(p.x()), round(p.y()))
            for p in (to_px(QgsPointXY(*start)), to_px(QgsPointXY(*end)))
        )
        view, no_key = self.canvas.viewport(), Qt.KeyboardModifier.NoModifier
        QTest.mousePress(view, LEFT, pos=first)
        move = QMouseEvent(
            QEvent.Type.MouseMove, QPointF(last), Qt.MouseButton.NoButton, LEFT, no_key
        )
        QApplication.sendEvent(view, move)
        QTest.mouseRelease(view, LEFT, pos=last)
        self.wait()

    def save(self):
        self.dialog.edit_page.save_button.click()
        self.wait()

    @property
    def tanks(self):
        return [(tank.number, tank.people) for tank in self.dialog.edit_page.revision.plan.tanks]


@pytest.fixture
def officer(desktop, qtbot, tmp_path):
    write_result(planned(), tmp_path / "plans.gpkg")
    officer = Officer(desktop, qtbot, tmp_path / "plans.gpkg")
    yield officer
    officer.dialog.close()
    officer.wait()


def test_a_click_adds_a_drag_moves_and_a_right_click_removes_with_undo_and_redo(officer):
    page = officer.edit()
    assert not page.save_button.isEnabled()
    officer.click(at(7.2))
    assert officer.tanks == [(1, 300), (2, 200), (3, 100)]
    assert page.message.text.startswith("Tank 3 is added")
    assert [label.text() for label in page.figures.cells["tanks"]] == ["Tanks", "2", "3"]
    assert "600 of 600 people" in page.figures.supply.text()
    officer.drag(at(5), at(4.5))
    assert page.message.text.startswith("Tank 2 is moved")
    officer.click(at(2), RIGHT)
    assert officer.tanks == [(2, 200), (3, 100)]

    page.undo_button.click()
    assert page.message.text == "Undone: Tank 1 (School), which supplied 300 people, is removed."
    assert officer.tanks == [(1, 300), (2, 200), (3, 100)]
    page.redo_button.click()
    assert officer.tanks == [(2, 200), (3, 100)]
    for _ in range(4):
        QTest.keyClick(officer.canvas, Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier)
    assert page.revision.plan is officer.dialog.selected
    officer.click(at(7))
    assert not page.redo_button.isEnabled()


def test_what_cannot_be_done_is_said_and_changes_nothing(officer):
    page = officer.edit()
    for lonlat, button, said in (
        (at(1, 1.5), LEFT, "from the nearest road"),
        (at(2, -2), LEFT, "No truck can reach"),
        (at(3), LEFT, "would supply nobody"),
        (at(2), LEFT, "That is tank 1"),
        (at(3), RIGHT, "There is no tank there"),
    ):
        officer.click(lonlat, button)
        assert said in page.message.text
    officer.drag(at(2), at(40))
    assert "outside the map" in page.message.text
    page.message.say("")
    officer.dialog.move(officer.canvas.mapToGlobal(officer.canvas.rect().center()) - QPoint(0, 99))
    officer.drag(at(2), at(5.5))
    assert "outside the map" in page.message.text
    assert not page.undo_button.isEnabled()


def test_a_drag_on_open_ground_pans(officer):
    page, before = officer.edit(), officer.canvas.center().x()
    officer.drag(at(7), at(8))
    assert officer.canvas.center().x() == pytest.approx(before - 1 / 111.32, abs=5e-4)
    assert not page.undo_button.isEnabled()


def test_a_saved_edit_is_one_more_plan_and_the_suggested_one_stays(officer):
    dialog, count = officer.dialog, len(planned().plans)
    first = suggested(planned()).number
    officer.edit()
    officer.click(at(7.2))
    officer.save()
    assert dialog.edit_page is None
    assert dialog.card.title.text() == f"Plan {count + 1} (edited) · from Plan {first}"
    assert dialog.choice.marked[Highlight.SUGGESTED].number == first
    assert plain(read_result(officer.path)) == plain(dialog.choice.result)
    assert plain(dialog.choice.result.plans[:count]) == plain(planned().plans)
    edited = "SELECT plan, edited_from, highlights FROM plans WHERE edited_from NOT NULL"
    assert query(officer.path, edited) == [(count + 1, first, "")]
    assert query(officer.path, "SELECT count(*) FROM suggested_tanks") == [(2,)]

    # Limits that only the edited plan meets must not make it the suggested one.
    slider = dialog.tabs.limits.sliders["expected"]
    dialog.choice.select(dialog.choice.result.plan(first))
    slider.setValue(slider.maximum())
    assert (dialog.selected.number, dialog.choice.marked) == (count + 1, {})

    officer.edit()
    officer.click(at(2), RIGHT)
    officer.save()
    assert [len(plan.tanks) for plan in read_result(officer.path).plans[count:]] == [3, 2]


def test_discarding_leaves_the_file_and_gives_the_map_back(officer):
    before = officer.path.read_bytes()
    page = officer.edit()
    officer.click(at(7.2))
    QTest.keyClick(officer.dialog, Qt.Key.Key_Escape)
    assert page.isVisible()
    page.discard_button.click()
    officer.wait()
    assert officer.path.read_bytes() == before
    assert officer.canvas.mapTool() is officer.pan
    assert not [item for item in officer.canvas.scene().items() if isinstance(item, QgsRubberBand)]


def test_closing_the_dialog_saves_the_edits_even_if_it_is_then_deleted(officer, desktop, qtbot):
    other = Officer(desktop, qtbot, officer.path)
    other.edit()
    other.click(at(7.2))
    other.dialog.close()
    other.dialog.deleteLater()
    settle()
    gc.collect()
    other.wait()
    assert len(read_result(officer.path).plans[-1].tanks) == 3


def test_a_file_that_a_later_run_has_replaced_is_left_alone(officer):
    officer.edit()
    officer.click(at(7.2))
    write_result(plan_deliveries(strip(people=(50, 60, 70)), planned().settings), officer.path)
    later, paths = officer.path.read_bytes(), []
    officer.dialog.saved.connect(paths.append)
    officer.dialog.close()
    officer.wait()
    assert officer.path.read_bytes() == later
    assert read_result(paths[0]).plans[-1].edited_from
    (box,) = officer.desktop.window.findChildren(QMessageBox)
    assert str(paths[0]) in box.text()
    box.close()


def test_a_read_only_file_gets_a_copy_beside_it(officer):
    officer.edit()
    officer.click(at(7.2))
    officer.path.chmod(0o444)
    officer.save()
    assert "read-only" in officer.dialog.message.text
    assert officer.dialog.windowTitle().endswith("plans (2).gpkg")
    assert read_result(officer.path.with_name("plans (2).gpkg")).plans[-1].edited_from


def test_the_edits_outlast_a_save_that_fails_everywhere(officer, monkeypatch):
    page = officer.edit()
    officer.click(at(7.2))
    monkeypatch.setattr(geopackage, "_fallbacks", lambda path: [])
    officer.path.chmod(0o444)
    officer.dialog.close()
    officer.wait()
    assert page.isVisible()
    assert "Your edits are still here" in page.message.text
    officer.path.chmod(0o644)
    officer.save()
    assert len(read_result(officer.path).plans[-1].tanks) == 3


def test_a_result_without_its_network_says_why_it_cannot_be_edited(officer):
    result = replace(planned(), network=None)
    officer.dialog.show_result(result, result.plans[0])
    assert officer.edit() is None
    assert "cannot be edited" in officer.dialog.message.text


def test_a_tank_is_known_by_its_number_too(officer):
    page, preview = officer.edit(), officer.dialog.on_map.preview
    with officer.qtbot.waitSignal(preview.drawn, timeout=PATIENCE_MS):
        page.resume()
    px, (x, y) = officer.canvas.mapUnitsPerPixel(), at(5)
    around = [(x + i * px, y + j * px) for i in range(-30, 31, 2) for j in range(-30, 31, 2)]
    on_label = [p for p in around if "2" in map(str.strip, preview.labels_at(QgsPointXY(*p)))]
    on_label.sort(key=lambda p: abs(p[0] - x) + abs(p[1] - y))
    officer.click(on_label[-len(on_label) // 4], RIGHT)
    assert officer.tanks == [(1, 300)]
