"""Runs that go wrong or are disturbed, and the dock's other commands."""

import sys

import pytest
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QApplication

from relief_tours.core.model.settings import Settings
from relief_tours.core.util import text
from relief_tours.ui.results.files.geopackage import read_result
from relief_tours.ui.samples import SAMPLES
from relief_tours.ui.widgets.banner import Tone
from relief_tours.ui.widgets.layouts import Section
from support.desktop import PATIENCE_MS, plan_and_wait, settle, valley


def wait_for_the_end(qtbot, panel):
    qtbot.waitUntil(lambda: not panel.view.run_bar.busy, timeout=PATIENCE_MS)


def answer(words):
    def click():
        box = QApplication.activeModalWidget()
        next(button for button in box.buttons() if words in button.text()).click()

    QTimer.singleShot(0, click)


def test_stop_keeps_what_is_found(qtbot, panel, hold_runs, tmp_path):
    hold_runs()
    plan_and_wait(qtbot, panel, panel.view.run_bar.stop_button.click)
    assert read_result(next(tmp_path.glob("*.gpkg"))).plans


def test_cancel_leaves_no_file_and_a_second_run_has_to_wait(qtbot, panel, hold_runs, tmp_path):
    hold_runs()
    panel.plan()
    panel.plan()
    assert "still working" in panel.view.run_bar.banner.text
    panel.view.run_bar.cancel_button.click()
    wait_for_the_end(qtbot, panel)
    assert "Cancelled" in panel.view.run_bar.banner.text
    assert panel.view.run_bar.plan_button.isVisible()
    assert list(tmp_path.iterdir()) == []


def test_each_run_gets_its_own_file(qtbot, panel, tmp_path):
    plan_and_wait(qtbot, panel)
    plan_and_wait(qtbot, panel)
    assert len(list(tmp_path.glob("*.gpkg"))) == 2


def test_a_chosen_file_is_replaced_only_when_the_user_says_so(qtbot, panel, tmp_path):
    panel.output.set_path("day 1.5")
    path = tmp_path / "day 1.5.gpkg"
    plan_and_wait(qtbot, panel)
    panel.choices.edit_setting("litres_per_person", 7)

    answer("Cancel")
    panel.plan()
    assert not panel.view.run_bar.busy
    answer("Keep both")
    plan_and_wait(qtbot, panel)
    assert read_result(path).settings.litres_per_person == 15
    assert read_result(tmp_path / "day 1.5 (2).gpkg").settings.litres_per_person == 7
    answer("Replace")
    plan_and_wait(qtbot, panel)
    assert read_result(path).settings.litres_per_person == 7


def test_layers_may_be_edited_and_removed_during_a_run(qtbot, panel, project, layers, tmp_path):
    def meddle():
        layers[1].dataProvider().truncate()
        project.removeMapLayer(layers[0])

    plan_and_wait(qtbot, panel, meddle)
    assert read_result(next(tmp_path.glob("*.gpkg"))).people_served == 1200


def test_a_run_outlives_its_project_and_leaves_the_next_alone(qtbot, panel, project, tmp_path):
    with qtbot.assertNotEmitted(panel.result_shown):
        panel.plan()
        project.clear()
        wait_for_the_end(qtbot, panel)
    (path,) = tmp_path.glob("*.gpkg")
    assert read_result(path).plans
    assert str(path) in panel.view.run_bar.banner.text
    assert not project.isDirty()


def test_plans_that_cannot_be_saved_where_meant_still_open(qtbot, panel, hold_runs, tmp_path):
    path = tmp_path / "plans.gpkg"
    panel.output.set_path(path)
    begun = hold_runs()
    bar = panel.view.run_bar

    def block_the_file():
        qtbot.waitUntil(lambda: begun.is_set() or not bar.busy, timeout=PATIENCE_MS)
        path.mkdir()
        bar.stop_button.click()

    plan_and_wait(qtbot, panel, block_the_file)
    assert "plans (2).gpkg" in bar.banner.text
    assert read_result(tmp_path / "plans (2).gpkg").plans


def test_an_empty_project_gets_a_message(plugin):
    panel = plugin.show_panel()
    for command in (panel.plan, panel.check_network):
        panel.view.run_bar.banner.say("")
        command()
        assert "roads" in panel.view.run_bar.banner.text.lower()
        assert "fault of its own" not in panel.view.run_bar.banner.text


def test_a_file_that_is_no_result_reopens_the_panel_with_a_message(qtbot, panel, tmp_path):
    path = tmp_path / "notes.gpkg"
    path.write_text("not a GeoPackage")
    with qtbot.waitSignal(panel.failed, timeout=PATIENCE_MS) as failed:
        panel.open_result(path)
        panel.close()
    assert "notes.gpkg" in failed.args[0]
    assert panel.isVisible()


def test_a_missing_library_gives_the_install_command(plugin, layers, monkeypatch):
    monkeypatch.setitem(sys.modules, "networkx", None)
    panel = plugin.show_panel()
    assert "install" in panel.view.run_bar.banner.text
    panel.plan()
    assert "needs networkx" in panel.view.run_bar.banner.text
    assert not panel.view.run_bar.busy


def test_plans_need_no_chart_library(qtbot, panel, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    assert plan_and_wait(qtbot, panel).selected.tanks


def test_check_network_lists_the_worst_first_and_zooms(qtbot, panel, desktop, project, layers):
    roads, tab = layers[0], panel.view.network
    for wkt in ("LineString(30.1 10, 30.101 10)", "LineString(30.2 10, 30.22 10)"):
        island = QgsFeature(roads.fields())
        island.setAttributes(["primary", 0.1])
        island.setGeometry(QgsGeometry.fromWkt(wkt))
        roads.dataProvider().addFeature(island)
    desktop.canvas.setDestinationCrs(roads.crs())
    for _ in range(2):
        panel.view.check_action.trigger()
        wait_for_the_end(qtbot, panel)
    assert (tab.faults.count(), len(project.mapLayers())) == (2, 4)
    assert tab.faults.item(0).text().startswith("1. Island\n2.2 km of road")
    for row, lon in enumerate((30.21, 30.1005)):
        tab.faults.setCurrentRow(row)
        assert desktop.canvas.center().distance(QgsPointXY(lon, 10)) < 1e-4
    project.removeMapLayer(project.layerTreeRoot().children()[0].layerId())
    assert tab.faults.count() == 0


@pytest.mark.parametrize("index", range(len(SAMPLES)))
def test_the_menu_opens_a_sample_ready_to_plan(plugin, desktop, index):
    plugin.commands.samples[index].trigger()
    settle()
    choices = plugin.panel.choices
    assert choices.settings == SAMPLES[index].settings
    people = choices.layer("population")
    assert plugin.panel.view.setup.layers["population"].combo.currentLayer() is people
    on_map = desktop.canvas.mapSettings().layerExtentToOutputExtent(people, people.extent())
    assert desktop.canvas.extent().contains(on_map)


def test_a_sample_replaces_the_users_own_set_up_only_if_they_agree(panel, project, layers):
    panel.choices.edit_setting("trucks", 3)
    answer("Cancel")
    panel.open_sample(SAMPLES[0])
    assert (panel.choices.settings.trucks, len(project.mapLayers())) == (3, 3)
    answer("Open the sample")
    panel.open_sample(SAMPLES[0])
    assert panel.choices.settings == SAMPLES[0].settings


@pytest.mark.parametrize("way", ["chosen", "removed", "reopened"])
def test_a_samples_settings_go_with_its_people(panel, project, layers, tmp_path, way):
    choices, villages = panel.choices, layers[1].id()
    panel.open_sample(SAMPLES[0])
    choices.edit(closure_points=((-71.25, -29.9),))
    choices.edit_setting("walk_limit_min", 20)
    if way == "removed":
        project.removeMapLayer(choices.inputs.population)
        settle()
    elif way == "reopened":
        assert project.write(str(tmp_path / "a.qgs")) and project.read()
    choices.choose_layer("population", project.mapLayer(villages))
    assert choices.settings == Settings.recommended(walk_limit_min=20)
    assert choices.inputs.closure_points == ()
    assert way == "removed" or "People in need" in panel.view.run_bar.banner.text


def test_the_users_own_share_in_need_is_kept_with_a_warning(panel, desktop, project):
    panel.choices.edit_setting("need_pct", 10)
    panel.choices.choose_layer("population", project.addMapLayer(valley()[1]))
    panel.tools.actions["source_points"].trigger()
    desktop.click((30.02, 10.02))
    assert '"People in need" is still 10%' in panel.view.run_bar.banner.text


def test_long_words_and_messages_leave_the_plan_button_in_view(plugin, desktop, layers):
    text.use_translator(lambda words: f"{words} {'más largo ' * (len(words) // 20 + 1)}")
    panel = plugin.show_panel()
    for section in panel.findChildren(Section):
        section.setCollapsed(False)
    panel.view.run_bar.banner.say("<h1>A very long message.</h1> " * 200, Tone.ERROR)
    panel.view.run_bar.plans_button.show()
    desktop.window.resizeDocks([panel], [340], Qt.Orientation.Horizontal)
    settle()
    assert panel.width() == 340
    assert desktop.window.height() == 640
    button = panel.view.run_bar.plan_button
    assert button.visibleRegion().boundingRect() == button.rect()
    for column in (panel.view.setup, panel.view.adjust):
        panel.view.tabs.setCurrentWidget(column)
        settle()
        assert column.widget().width() <= column.viewport().width()
