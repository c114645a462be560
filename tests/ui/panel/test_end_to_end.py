"""From loaded layers, through the task and the dialog, to styled layers."""

import pytest
from qgis.core import QgsRenderContext, QgsWkbTypes
from qgis.PyQt.QtCore import Qt

from relief_tours.core.model.settings import RECOMMENDED, Settings
from relief_tours.ui.results.files.geopackage import read_result
from support.desktop import (
    ESTE,
    LEJOS,
    NORTE,
    PATIENCE_MS,
    memory_layer,
    pictures,
    plan_and_wait,
    settle,
)


@pytest.fixture(autouse=True)
def papers_problem(panel):
    """Its risk is the worst road's hazard, which is easy to work out by hand."""
    for name in RECOMMENDED:
        panel.choices.edit_setting(name, getattr(Settings, name))


def planned(qtbot, panel, path):
    panel.output.set_path(path)
    plan_and_wait(qtbot, panel)
    return read_result(path)


def site_sets(result):
    return [{result.stops[tank.stop].site for tank in plan.tanks} for plan in result.plans]


def test_one_click_plans_and_one_more_puts_a_plan_on_the_map(qtbot, panel, project, tmp_path):
    before = set(project.mapLayers())
    inputs = panel.choices.inputs
    dialog = plan_and_wait(qtbot, panel)
    assert dialog.isVisible()
    assert not dialog.isModal()
    assert set(project.mapLayers()) == before

    (path,) = tmp_path.glob("*.gpkg")
    result = read_result(path)
    assert {round(plan.risk, 6) for plan in result.plans} == {0.1, 0.6}
    assert result.people_served == 1200
    assert result.notes
    report = panel.view.report.toPlainText()
    assert all(note.text.replace("\u00a0", " ") in report for note in result.notes)

    with qtbot.waitSignal(dialog.plan_chosen) as chosen:
        qtbot.mouseClick(dialog.add_button, Qt.MouseButton.LeftButton)
    settle()
    (group,) = project.layerTreeRoot().findGroups()
    added = [node.layer() for node in group.findLayers()]
    assert all(layer.isValid() for layer in added)
    assert all(layer.renderer().symbols(QgsRenderContext()) for layer in added if layer.isSpatial())
    assert any(layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry for layer in added)
    (tanks,) = [layer for layer in added if layer.name().startswith("Tanks")]
    assert tanks.labelsEnabled()
    assert sum(tank["litres"] for tank in tanks.getFeatures()) == pytest.approx(
        chosen.args[0].litres
    )
    assert panel.choices.inputs == inputs, "the plan's own layers must not become inputs"


def test_clicks_on_the_map_change_the_next_plans(qtbot, panel, desktop, layers, tmp_path):
    first = planned(qtbot, panel, tmp_path / "first.gpkg")
    assert any(3 in sites for sites in site_sets(first))
    assert not panel.view.run_bar.outdated.isVisible()

    panel.plans.dialog.close()
    desktop.look_at(layers[0])
    with qtbot.waitSignal(panel.plans.dialog.on_map.preview.drawn, timeout=PATIENCE_MS):
        panel.tools.actions["excluded_sites"].trigger()
    for tool, place in [
        ("closure_points", (30.02, 10.0)),
        ("required_sites", ESTE),
        ("excluded_sites", LEJOS),
    ]:
        panel.tools.actions[tool].trigger()
        desktop.click(place, off_px=(0, 3))
    assert panel.view.run_bar.outdated.isVisible()

    second = planned(qtbot, panel, tmp_path / "second.gpkg")
    assert all(2 in sites and 3 not in sites for sites in site_sets(second))
    assert {round(plan.worst_hazard, 6) for plan in second.plans} == {0.1}
    assert not panel.view.run_bar.outdated.isVisible()


def test_adjust_leads_back_to_the_panel_with_the_plan_on_the_map(qtbot, panel, desktop):
    dialog, view = plan_and_wait(qtbot, panel), panel.view
    panel.close()
    with qtbot.waitSignal(dialog.on_map.preview.drawn, timeout=PATIENCE_MS):
        dialog.adjust_button.click()
    assert view.adjust.isVisible() and not dialog.isVisible()
    panel.tools.actions["closure_points"].trigger()
    panel.tools.put_down()
    assert pictures(desktop)
    view.tabs.setCurrentWidget(view.setup)
    assert not pictures(desktop)

    with qtbot.waitSignal(dialog.on_map.preview.drawn, timeout=PATIENCE_MS):
        panel.tools.actions["closure_points"].trigger()
    panel.tools.actions["required_sites"].trigger()
    assert pictures(desktop), "a change of tool must not take the plan away"
    panel.tools.put_down()
    assert not pictures(desktop)


def test_tanks_in_use_are_scored(qtbot, panel, project, tmp_path):
    standing = memory_layer("Point", "old", [], [(f"Point({NORTE[0]} {NORTE[1]})",)])
    panel.choices.choose_layer("tanks_in_use", project.addMapLayer(standing))
    result = planned(qtbot, panel, tmp_path / "plans.gpkg")
    (tank,) = result.plan_in_use.tanks
    assert result.stops[tank.stop].lonlat == pytest.approx(NORTE)


def test_a_result_reopens_without_its_inputs(qtbot, panel, project, tmp_path):
    path = tmp_path / "planes de agua ñ.gpkg"
    panel.output.set_path(path)
    suggested = plan_and_wait(qtbot, panel).selected
    project.clear()
    settle()
    assert panel.view.report.toPlainText() == ""

    with qtbot.waitSignal(panel.result_shown, timeout=PATIENCE_MS) as shown:
        panel.open_result(path)
    assert shown.args[0].selected.objectives == pytest.approx(suggested.objectives)
    assert path.name in panel.view.report.toPlainText()
    shown.args[0].close()
    panel.view.run_bar.plans_button.click()
    assert shown.args[0].isVisible()


def test_a_saved_project_offers_its_last_plans_wherever_it_is_moved(
    qtbot, panel, project, tmp_path
):
    folder, button = tmp_path / "here", panel.view.run_bar.plans_button
    folder.mkdir()
    project.setPresetHomePath("")
    panel.output.set_path(folder / "plans.gpkg")
    suggested = plan_and_wait(qtbot, panel).selected
    assert project.write(str(folder / "day 1.qgs"))
    project.clear()
    assert not button.isVisible()

    assert project.read(str(folder.rename(tmp_path / "there") / "day 1.qgs"))
    assert button.isVisible()
    with qtbot.waitSignal(panel.result_shown, timeout=PATIENCE_MS) as shown:
        button.click()
    assert shown.args[0].selected.objectives == pytest.approx(suggested.objectives)
